//! `cb export`: the catalogue for tools in other languages.

pub mod c;
pub mod json;

use cb_dump::{Entry, LookupError};

/// The named blocks, each once; or all, if none is named.
fn chosen(names: &[String]) -> Result<Vec<Entry>, LookupError> {
    let named = names.iter().map(|name| cb_dump::find_block(name)).collect::<Result<Vec<_>, _>>()?;
    let is_named = |entry: &Entry| named.iter().any(|other| std::ptr::eq(other.block, entry.block));
    Ok(cb_dump::entries().filter(|entry| named.is_empty() || is_named(entry)).collect())
}
