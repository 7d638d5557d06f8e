//! `cb export json`.

use serde_json::{Value, json};

use crate::failure::Failure;
use crate::output::Output;

/// Goes up only when a key is removed or changes its meaning.
const VERSION: u32 = 1;

pub fn run(names: &[String], out: &mut Output) -> Result<(), Failure> {
    let blocks: Value = super::chosen(names)?.into_iter().map(crate::json::block).collect();
    out.value(&json!({"version": VERSION, "catalogue_version": env!("CARGO_PKG_VERSION"), "blocks": blocks}))
}
