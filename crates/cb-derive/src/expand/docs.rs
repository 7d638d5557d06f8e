//! What the docs and reflection say of a symbol beyond its description.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::Symbol;

/// What a reader should know about the name itself.
pub fn caveat(symbol: &Symbol) -> Option<String> {
    match &symbol.uncertain {
        Some(Some(other)) => Some(format!("The spelling is uncertain: it may be {other}.")),
        Some(None) => Some("The spelling is uncertain.".into()),
        None => symbol.coined.then(|| "The manual prints no name for this.".into()),
    }
}

pub fn description(text: &str, symbol: &Symbol) -> String {
    match caveat(symbol) {
        Some(caveat) if text.is_empty() => caveat,
        Some(caveat) => format!("{text} {caveat}"),
        None => text.into(),
    }
}

/// Lets rustdoc's search find a constant by spellings that are not its Rust name.
pub fn aliases(symbol: &Symbol) -> TokenStream {
    let spellings = [Some(&symbol.text), symbol.uncertain.as_ref().and_then(Option::as_ref)];
    let searchable = |text: &&String| !text.is_empty() && !text.contains(['"', '\'', ' ']) && symbol.constant != text;
    spellings.into_iter().flatten().filter(searchable).map(|alias| quote!(#[doc(alias = #alias)])).collect()
}

/// An offset in hex as the manuals print it.
pub fn hex_offset(offset: i64) -> String {
    format!("{}{:X}", if offset < 0 { "-" } else { "" }, offset.unsigned_abs())
}
