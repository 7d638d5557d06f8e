//! `cb format`.

use cb_areas::Error;
use cb_dump::{AddressSpace, Fetched, SpaceId, Storage};
use serde_json::{Value, json};

use crate::args::Place;
use crate::failure::Failure;
use crate::input::{self, Request, block_name, in_space};
use crate::json;
use crate::output::Output;

/// The most conflicts that are spelled out for one block.
const CONFLICTS_SHOWN: usize = 5;

pub fn run(place: &Place, out: &mut Output) -> Result<(), Failure> {
    let request = Request::new(place)?;
    let file = input::open(&place.input, out)?;
    let (space, blocks) = request.locate(&file, out)?;
    let (last, passed) = blocks.split_last().expect("a path has at least its first block");
    for block in passed {
        warn_of_eye_catcher(block, out);
    }
    let view = last.view();
    let formatted = view.format().code_page(place.codepage);
    let formatted = if request.fields.is_empty() { formatted } else { formatted.only(&request.fields) };
    if out.json {
        out.value(&json!({
            "block": block_name(request.block),
            "address": json::address(last.address()),
            "space": json::space(space.id()),
            "size": request.block.size,
            "bytes_present": view.bytes_present(),
            "via": passed.iter().map(|block| json!({"block": block_name(block.view().info()), "address": json::address(block.address())})).collect::<Value>(),
            "fields": formatted.fields().map(|field| json::contents(view, field, place.codepage)).collect::<Value>(),
        }))?;
    } else {
        let way: Vec<String> = blocks.iter().map(title).collect();
        out.heading(way.join(" -> ") + &in_space(space.id()))?;
        write!(out, "{formatted}")?;
    }
    warn(space, last, out);
    if request.fields.is_empty() && view.bytes_present() < request.block.size {
        let (present, size) = (view.bytes_present(), request.block.size);
        out.remark(
            "note",
            format_args!("the file has {present} of the block's {size} bytes; absent fields are left out"),
        );
    }
    let absent = request.fields.iter().find_map(|field| view.bytes(field).err());
    // Some of a block can be in the dump though its address is not, and that is most often a wrong address.
    if (request.fields.is_empty() || absent.is_some()) && !is_readable(space, last.address()) {
        return Err(space.missing(last.address()).into());
    }
    absent.map_or(Ok(()), |absent| Err(Failure::Data(absent.to_string())))
}

fn is_readable(space: &AddressSpace, address: u64) -> bool {
    space.read_exact(address, &mut [0])
}

fn title(block: &Fetched) -> String {
    format!("{} at {:08X}", block_name(block.view().info()), block.address())
}

fn warn_of_eye_catcher(block: &Fetched, out: &mut Output) {
    if let Err(error @ Error::EyeCatcher { .. }) = block.view().check_eye_catcher() {
        out.remark("warning", format_args!("at {:08X}: {error}", block.address()));
    }
}

/// Says what makes a block's bytes doubtful.
pub fn warn(space: &AddressSpace, block: &Fetched, out: &mut Output) {
    warn_of_eye_catcher(block, out);
    let (first, last) = block.extent().into_inner();
    let candidates =
        &space.conflicts()[..space.conflicts().partition_point(|conflict| *conflict.range.start() <= last)];
    for conflict in candidates.iter().filter(|conflict| *conflict.range.end() >= first).take(CONFLICTS_SHOWN) {
        out.remark("warning", format_args!("given twice, and the first is shown: {}", super::info::describe(conflict)));
    }
    let is_borrowed = |address: &u64| !space.contains(*address) && is_readable(space, *address);
    if let (SpaceId::Asid(_), Some(address)) =
        (space.id(), [first, block.address(), last].into_iter().find(is_borrowed))
    {
        out.remark(
            "note",
            format_args!("{address:08X} is read from ASID 0001, on the assumption that it is common storage"),
        );
    }
}
