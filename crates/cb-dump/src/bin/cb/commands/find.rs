//! `cb find`.

use std::collections::BTreeSet;

use cb_areas::format::Offset;
use cb_areas::reflect::ConstantName;
use cb_dump::Entry;

use crate::failure::Failure;
use crate::output::Output;
use crate::symbols::{self, Symbol};
use crate::{json, table};

pub fn run(typed: &str, out: &mut Output) -> Result<(), Failure> {
    let all = || cb_dump::entries().flat_map(|entry| symbols::of(entry.block).map(move |symbol| (entry, symbol)));
    let typed = typed.trim();
    let is_typed = |name: &str| {
        name.trim_start_matches('$').eq_ignore_ascii_case(typed.trim_start_matches('$'))
            || (name.contains(['$', '#', '@']) && ConstantName(name).to_string().eq_ignore_ascii_case(typed))
    };
    let found: Vec<(Entry, Symbol)> = all().filter(|(_, symbol)| is_typed(symbol.name())).collect();
    if found.is_empty() {
        let names: BTreeSet<&str> = all().map(|(_, symbol)| symbol.name()).collect();
        let near = cb_dump::near_misses(typed, names.into_iter().map(|name| (name, name)));
        let hint = match cb_dump::find_block(typed) {
            Ok(entry) => format!("; it is a block: try `cb show '{entry}'`"),
            Err(_) if near.is_empty() => String::new(),
            Err(_) => format!("; did you mean {}?", near.join(", ")),
        };
        return Err(Failure::Data(format!("there is no symbol {typed:?}{hint}")));
    }
    if out.json {
        return out.value(&found.into_iter().map(|(entry, symbol)| json::symbol(entry, symbol)).collect());
    }
    let row = |(entry, symbol): (Entry, Symbol)| {
        let place = symbol
            .field()
            .map(|field| (format!("X'{}' ({})", Offset(field.offset), field.offset), field.ty.size.to_string()));
        let (offset, length) = place.unwrap_or_default();
        let owner = if let Symbol::Mask(field, _) = symbol { format!(" in {}", field.symbol) } else { String::new() };
        [
            symbol.name().into(),
            entry.to_string(),
            offset,
            length,
            symbol.definition() + &owner,
            symbol.description().into(),
        ]
    };
    table::write(
        ["SYMBOL", "BLOCK", "OFFSET", "LEN", "TYPE", "MEANING"],
        &found.into_iter().map(row).collect::<Vec<_>>(),
        out,
    )
}
