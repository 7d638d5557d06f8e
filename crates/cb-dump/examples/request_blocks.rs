//! Walks a task's request blocks, newest first.
//!
//! `cargo run --example request_blocks -- fixtures/abend.txt 9A1028`

use std::error::Error;
use std::io::{self, Write};

use cb_dump::areas::vs2::cde::Cde;
use cb_dump::areas::vs2::rb::{Rb, Rbstab1};
use cb_dump::areas::vs2::tcb::Tcb;
use cb_dump::{DumpFile, Storage};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [file, tcb] = arguments.as_slice() else { return Err("usage: request_blocks FILE TCB-ADDRESS".into()) };
    let (file, tcb) = (DumpFile::open(file)?, cb_dump::parse_address(tcb)?);
    list(file.first().space_holding(tcb)?, tcb, &mut io::stdout())
}

fn list(storage: &impl Storage, tcb: u64, out: &mut impl Write) -> Result<(), Box<dyn Error>> {
    let newest = storage.view_at::<Tcb>(tcb)?.get(Tcb::TCBRBP)?.address();
    // The oldest request block links back to the task.
    let mut chain = storage.chain(newest, Rb::RBLINK).until(|address| address == tcb);
    for address in &mut chain {
        let rb = storage.view_at::<Rb>(address)?;
        let kind = rb.get(Rb::RBSTAB1)?;
        write!(out, "{address:06X}  code {:04X}  {}  {kind}", rb.get(Rb::RBINTCOD)?, rb.get(Rb::RBOPSW)?)?;
        if kind.is(Rbstab1::RBFTPRB)
            && let Ok(module) = rb.follow(Rb::RBCDE_LINK)
        {
            write!(out, "  runs {}", module.get(Cde::CDNAME)?)?;
        }
        writeln!(out)?;
    }
    chain.stop().map_or(Ok(()), |stop| writeln!(out, "{stop}"))?;
    Ok(())
}

#[test]
fn lists_the_fixture() {
    let (file, mut out) = (DumpFile::open("../../fixtures/abend.txt").unwrap(), Vec::new());
    list(file.first().storage().unwrap(), 0x9A1028, &mut out).unwrap();
    let text = String::from_utf8(out).unwrap();
    let lines: Vec<_> = text.lines().collect();
    assert!(lines[0].starts_with("9A2040  code 000D  key 0 supervisor") && lines[0].contains("RBFTSVRB"), "{text}");
    assert!(lines[1].starts_with("9A2140  code 0004  key 8 problem") && lines[1].ends_with("runs PAYROLL"), "{text}");
    assert_eq!(lines[2..], ["the chain came to 009A1028, where it was to stop"]);
}
