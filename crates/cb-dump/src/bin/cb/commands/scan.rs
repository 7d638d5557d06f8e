//! `cb scan`.

use std::collections::HashMap;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use cb_areas::reflect::BlockInfo;
use cb_dump::{AddressSpace, Entry, ScanEvent, Scanner, SpaceError};
use serde_json::json;

use crate::args::ScanArgs;
use crate::failure::Failure;
use crate::input::{self, in_space};
use crate::json;
use crate::output::{self, Output};

pub fn run(args: &ScanArgs, out: &mut Output) -> Result<(), Failure> {
    let sought = sought(args.block.as_deref())?;
    let names: HashMap<*const BlockInfo, String> =
        sought.iter().map(|entry| (&raw const *entry.block, entry.to_string())).collect();
    let scanner = Scanner::new(sought.iter().map(|entry| entry.block));
    let file = input::open(&args.input, out)?;
    let dump = input::dump(&file, &args.input, out)?;
    let spaces: Vec<&AddressSpace> = match args.input.asid {
        Some(id) => vec![dump.space(id)?],
        None if dump.spaces().is_empty() => return Err(SpaceError::NoStorage.into()),
        None => dump.spaces().iter().collect(),
    };

    let mut progress = Progress::new(&spaces);
    let (mut count, mut result) = (0, if out.json { write!(out, "[") } else { Ok(()) });
    for space in spaces {
        scanner.scan(space, |event| {
            match event {
                ScanEvent::Progress(bytes) => progress.advance(bytes),
                ScanEvent::Found { block, address } if address.is_multiple_of(args.align) => {
                    progress.clear();
                    let name = &names[&&raw const *block];
                    result = if out.json {
                        out.element(count, &json!({"block": name, "address": json::address(address), "space": json::space(space.id())}))
                    } else {
                        writeln!(out, "{address:08X}  {name}{}", in_space(space.id()))
                    };
                    count += 1;
                }
                _ => {}
            }
            if result.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        progress.clear();
        std::mem::replace(&mut result, Ok(()))?;
    }
    if count == 0 {
        out.remark("note", "no eye-catcher was found");
    }
    if out.json { writeln!(out, "\n]") } else { Ok(()) }
}

fn sought(name: Option<&str>) -> Result<Vec<Entry>, Failure> {
    let Some(name) = name else {
        return Ok(cb_dump::entries().filter(|entry| entry.block.eye_catcher.is_some()).collect());
    };
    let entry = cb_dump::find_block(name)?;
    match entry.block.eye_catcher {
        Some(_) => Ok(vec![entry]),
        None => Err(Failure::Usage(format!("{entry} has no eye-catcher to scan for"))),
    }
}

/// A percentage on standard error: redrawn often on a terminal, and elsewhere a line now and then.
struct Progress {
    done: u128,
    total: u128,
    in_place: bool,
    on_screen: bool,
    last_shown: Instant,
}

impl Progress {
    fn new(spaces: &[&AddressSpace]) -> Self {
        let total = spaces.iter().copied().map(super::info::total_bytes).sum();
        Self {
            done: 0,
            total,
            in_place: output::is_lively(&io::stderr()),
            on_screen: false,
            last_shown: Instant::now(),
        }
    }

    fn advance(&mut self, bytes: u64) {
        self.done += u128::from(bytes);
        if self.last_shown.elapsed() >= Duration::from_millis(if self.in_place { 100 } else { 2000 }) {
            let end = if self.in_place { "\r" } else { "\n" };
            let _ = write!(io::stderr(), "cb: scanned {}%{end}", 100 * self.done / self.total);
            (self.on_screen, self.last_shown) = (self.in_place, Instant::now());
        }
    }

    fn clear(&mut self) {
        if std::mem::take(&mut self.on_screen) {
            let _ = write!(io::stderr(), "\x1B[K");
        }
    }
}
