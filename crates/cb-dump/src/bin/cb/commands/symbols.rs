//! `cb symbols`.

use crate::failure::Failure;
use crate::output::Output;
use crate::{json, symbols};

pub fn run(out: &mut Output) -> Result<(), Failure> {
    // A name of ours would pass for IBM's here, so it is listed only where IBM's map has no names at all.
    let listed = cb_dump::entries().flat_map(|entry| {
        symbols::of(entry.block)
            .filter(move |symbol| entry.block.coined || !symbol.is_coined())
            .map(move |symbol| (entry, symbol))
    });
    if out.json {
        write!(out, "[")?;
        listed.enumerate().try_for_each(|(index, (entry, symbol))| out.element(index, &json::symbol(entry, symbol)))?;
        return writeln!(out, "\n]");
    }
    writeln!(out, "system\tarea\tdsect\tsymbol\tkind\toffset\tlength\tvalue\tdescription")?;
    for (entry, symbol) in listed {
        let place = symbol.field().map_or("\t".into(), |field| format!("{}\t{}", field.offset, field.ty.size));
        write!(out, "{}\t{}\t{}\t{}\t", entry.system.name, entry.area.name, entry.block.symbol, symbol.name())?;
        writeln!(out, "{}\t{place}\t{}\t{}", symbol.kind(), symbol.hex().unwrap_or_default(), symbol.description())?;
    }
    Ok(())
}
