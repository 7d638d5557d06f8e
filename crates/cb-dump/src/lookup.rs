//! Finding blocks and fields by the names that people type.

use std::fmt;

use cb_areas::catalogue::{Area, SYSTEMS, System};
use cb_areas::reflect::{BlockInfo, FieldInfo};

const MAX_SUGGESTIONS: usize = 5;
/// Longer than any symbol, so longer text is near to none.
const MAX_NAME: usize = 80;

/// A block or a set of constants, with its place in the catalogue. `Display` gives a name that finds it again.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// Its system.
    pub system: &'static System,
    /// Its area.
    pub area: &'static Area,
    /// Its declaration.
    pub block: &'static BlockInfo,
}

impl Entry {
    /// The entry of a block, if it is one of the catalogue's.
    pub fn of(block: &BlockInfo) -> Option<Self> {
        entries().find(|entry| std::ptr::eq(entry.block, block))
    }

    /// Whether it is what its area's name stands for: constants of that name, or else the first block or constants.
    fn is_main(&self) -> bool {
        let namesakes = self.area.equates().filter(|equates| equates.symbol == self.area.name);
        let main = namesakes.chain(self.area.blocks()).chain(self.area.equates()).next();
        main.is_some_and(|main| std::ptr::eq(main, self.block))
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (system, area) = (self.system.name, self.area.name);
        f.pad(&if self.is_main() {
            format!("{system}/{area}")
        } else {
            format!("{system}/{area}/{}", self.block.symbol)
        })
    }
}

/// Every block and set of constants in the catalogue.
pub fn entries() -> impl Iterator<Item = Entry> {
    SYSTEMS.iter().flat_map(|system| {
        system
            .areas()
            .flat_map(move |area| area.blocks().chain(area.equates()).map(move |block| Entry { system, area, block }))
    })
}

/// Why a name did not lead to one thing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LookupError {
    /// No block has the name.
    #[error("there is no block {name:?}{}", did_you_mean(.suggestions))]
    NoSuchBlock {
        /// The name.
        name: String,
        /// Names that are near to it.
        suggestions: Vec<String>,
    },
    /// Several blocks have the name.
    #[error("{name:?} names several blocks; choose one of {}", .choices.join(", "))]
    Ambiguous {
        /// The name.
        name: String,
        /// A name for each.
        choices: Vec<String>,
    },
    /// The area is known, but its manual gives no map of it.
    #[error("the manual has no map of {0}")]
    Unmapped(String),
    /// The block has no such field.
    #[error("{block} has no field {name:?}{}", did_you_mean(.suggestions))]
    NoSuchField {
        /// The block's symbol.
        block: &'static str,
        /// The name.
        name: String,
        /// Fields that are near to it.
        suggestions: Vec<String>,
    },
}

fn did_you_mean(suggestions: &[String]) -> String {
    if suggestions.is_empty() { String::new() } else { format!("; did you mean {}?", suggestions.join(", ")) }
}

fn same(symbol: &str, typed: &str) -> bool {
    symbol.trim_start_matches('$').eq_ignore_ascii_case(typed.trim_start_matches('$'))
}

/// Finds `NAME`, `SYSTEM/NAME` or `SYSTEM/AREA/DSECT`, in either case and with or without a leading `$`.
///
/// A `NAME` is an area's, standing for its main block, or a DSECT's. Within one system the area's comes first.
///
/// # Errors
///
/// A [`LookupError`] that lists the choices or the near misses.
pub fn find_block(name: &str) -> Result<Entry, LookupError> {
    let parts: Vec<&str> = name.trim().split('/').collect();
    let last = parts[parts.len() - 1];
    let in_scope = |system: &System, area: &Area| match parts[..] {
        [_] => true,
        [wanted, _] => same(system.name, wanted),
        [wanted, wanted_area, _] => same(system.name, wanted) && same(area.name, wanted_area),
        _ => false,
    };
    let is_area = |entry: &Entry| parts.len() < 3 && same(entry.area.name, last) && entry.is_main();
    let named: Vec<Entry> = entries()
        .filter(|entry| in_scope(entry.system, entry.area) && (is_area(entry) || same(entry.block.symbol, last)))
        .collect();
    let is_outranked = |entry: &Entry| {
        !is_area(entry) && named.iter().any(|other| is_area(other) && other.system.name == entry.system.name)
    };
    let found: Vec<Entry> = named.iter().filter(|entry| !is_outranked(entry)).copied().collect();
    match found[..] {
        [entry] => Ok(entry),
        [] => {
            let mut areas = SYSTEMS.iter().flat_map(|system| system.areas().map(move |area| (system, area)));
            if let Some((system, area)) =
                areas.find(|(system, area)| parts.len() < 3 && in_scope(system, area) && same(area.name, last))
            {
                return Err(LookupError::Unmapped(format!("{}/{}", system.name, area.name)));
            }
            let names =
                entries().map(|entry| (if entry.is_main() { entry.area.name } else { entry.block.symbol }, entry));
            let suggestions = near_misses(last, names).iter().map(Entry::to_string).collect();
            Err(LookupError::NoSuchBlock { name: name.into(), suggestions })
        }
        _ => Err(LookupError::Ambiguous { name: name.into(), choices: found.iter().map(Entry::to_string).collect() }),
    }
}

/// Finds a field of `block`, in either case and with or without a leading `$`.
///
/// # Errors
///
/// [`LookupError::NoSuchField`], with the near misses.
pub fn find_field(block: &'static BlockInfo, name: &str) -> Result<&'static FieldInfo, LookupError> {
    let name = name.trim();
    block.field(name).or_else(|| block.named_fields().find(|field| same(field.symbol, name))).ok_or_else(|| {
        let suggestions = near_misses(name, block.named_fields().map(|field| (field.symbol, field.symbol.into())));
        LookupError::NoSuchField { block: block.symbol, name: name.into(), suggestions }
    })
}

/// The items whose symbols are a slip or two from `typed`, or hold it: at most five, the nearest first.
pub fn near_misses<T>(typed: &str, candidates: impl IntoIterator<Item = (&'static str, T)>) -> Vec<T> {
    if typed.len() > MAX_NAME {
        return Vec::new();
    }
    let typed = typed.trim_start_matches('$').to_ascii_uppercase();
    let allowed = if typed.len() > 4 { 2 } else { 1 };
    let rank = |(symbol, item): (&str, T)| {
        let distance = strsim::osa_distance(&typed, symbol.trim_start_matches('$'));
        (distance <= allowed || (typed.len() > 2 && symbol.contains(&typed))).then_some((distance, item))
    };
    let mut ranked: Vec<(usize, T)> = candidates.into_iter().filter_map(rank).collect();
    ranked.sort_by_key(|(distance, _)| *distance);
    ranked.into_iter().take(MAX_SUGGESTIONS).map(|(_, item)| item).collect()
}
