//! `cb chain`.

use cb_areas::storage::{DynLink, Stop};
use cb_dump::{Fetched, PathError, SpaceError, Storage};
use serde_json::{Value, json};

use crate::args::ChainArgs;
use crate::failure::Failure;
use crate::input::{self, Request, block_name, in_space};
use crate::json;
use crate::output::Output;

pub fn run(args: &ChainArgs, out: &mut Output) -> Result<(), Failure> {
    let request = Request::new(&args.place)?;
    let field = cb_dump::find_field(request.block, &args.link)?;
    let link = DynLink::new(request.block, field).ok_or(PathError::NotAPointer(field.symbol))?;
    let file = input::open(&args.place.input, out)?;
    let (space, blocks) = request.locate(&file, out)?;
    let mut anchors: Vec<u64> = blocks.iter().map(Fetched::address).collect();
    let start = anchors.pop().expect("a path has at least its first block");
    anchors.retain(|&anchor| anchor != start);
    anchors.extend(args.until);

    let chain = space.chain(start, link).exact().limit(args.limit).until(|address| anchors.contains(&address));
    let mut chain = if args.ignore_eye_catcher { chain.ignore_eye_catcher() } else { chain };
    let name = block_name(request.block);
    if out.json {
        write!(
            out,
            "{{\"block\":{},\"link\":{},\"space\":{},\"blocks\":[",
            json!(name),
            json!(field.symbol),
            json::space(space.id())
        )?;
    } else {
        out.heading(format_args!("{name} by {}{}", field.symbol, in_space(space.id())))?;
    }
    let mut count = 0;
    for address in chain.by_ref() {
        let block = if request.fields.is_empty() { None } else { Some(space.fetch(request.block, address)?) };
        let (view, code_page) = (block.as_ref().map(Fetched::view), args.place.codepage);
        if out.json {
            let fields = view
                .iter()
                .flat_map(|&view| request.fields.iter().map(move |field| json::contents(view, field, code_page)));
            out.element(count, &json!({"address": json::address(address), "fields": fields.collect::<Value>()}))?;
        } else {
            writeln!(out, "{address:08X}")?;
            let text = view.map(|view| view.format().code_page(code_page).only(&request.fields).to_string());
            text.unwrap_or_default().lines().try_for_each(|line| writeln!(out, "  {line}"))?;
        }
        if let Some(block) = &block {
            super::format::warn(space, block, out);
        }
        count += 1;
    }

    let stop = chain.stop().expect("the chain has ended");
    let (reason, address) = reason(stop);
    if out.json {
        let stop = json!({"reason": reason, "address": address.map(json::address), "message": stop.to_string()});
        return writeln!(out, "\n],\"stop\":{stop}}}");
    }
    writeln!(out, "Stopped after {count} block{}: {stop}.", if count == 1 { "" } else { "s" })?;
    if let Stop::MissingStorage(address) = stop
        && let Err(error @ SpaceError::Missing { .. }) = space.fetch(request.block, address)
    {
        out.remark("note", error);
    }
    Ok(())
}

fn reason(stop: Stop) -> (&'static str, Option<u64>) {
    match stop {
        Stop::Null => ("null", None),
        Stop::BackAtStart => ("back_at_start", None),
        Stop::Loop(address) => ("loop", Some(address)),
        Stop::MissingStorage(address) => ("missing_storage", Some(address)),
        Stop::WrongEyeCatcher(address) => ("wrong_eye_catcher", Some(address)),
        Stop::Limit(address) => ("limit", Some(address)),
        Stop::Condition(address) => ("until", Some(address)),
        _ => ("other", None),
    }
}
