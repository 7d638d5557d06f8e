//! `cb show`.

use cb_areas::format::Offset;
use cb_areas::reflect::{BlockInfo, FieldInfo, Placement};

use crate::failure::Failure;
use crate::input::block_name;
use crate::output::Output;
use crate::symbols::Symbol;
use crate::{json, table};

pub fn run(name: &str, out: &mut Output) -> Result<(), Failure> {
    let entry = cb_dump::find_block(name)?;
    if out.json {
        return out.value(&json::block(entry));
    }
    let block = entry.block;
    out.heading(format_args!("{entry}: {}", entry.area.title))?;
    writeln!(out, "{}\n", block.description)?;
    for (label, value) in facts(block) {
        value.map_or(Ok(()), |value| writeln!(out, "{label:14} {value}"))?;
    }
    writeln!(out)?;
    let mut rows = Vec::new();
    for field in block.fields {
        rows.push(field_row(field));
        rows.extend(field.masks.iter().map(|mask| value_row(Symbol::Mask(field, mask), field.depth + 1)));
    }
    rows.extend(block.equates.iter().map(|equate| value_row(Symbol::Equate(equate), 0)));
    table::write(["HEX", "DEC", "LEN", "TYPE", "SYMBOL", "MEANING"], &rows, out)
}

fn facts(block: &BlockInfo) -> [(&'static str, Option<String>); 10] {
    let origin = Offset(block.start + block.prefix as isize);
    [
        ("DSECT", Some(block.symbol.into())),
        ("Size", (!block.fields.is_empty()).then(|| format!("{0} bytes (X'{0:X}')", block.size))),
        ("Prefix", (block.prefix > 0).then(|| format!("{} bytes; pointers point at offset X'{origin}'", block.prefix))),
        ("Eye-catcher", block.eye_catcher.map(|eye| format!("'{}' in {}", eye.text, eye.symbol))),
        ("Macro", block.macro_id.map(String::from)),
        ("Component", block.component.map(String::from)),
        ("Release", block.release.map(String::from)),
        ("Pointed to by", block.pointed_to_by.map(String::from)),
        ("Interface", block.interface.map(|interface| json::interface(interface).into())),
        ("Rust", Some(block.rust_path.into())),
    ]
}

fn indented(depth: u8, name: &str) -> String {
    " ".repeat(depth.into()) + name
}

fn field_row(field: &FieldInfo) -> [String; 6] {
    let (ty, name) = if field.reserved { (String::new(), "(reserved)") } else { (field.ty.to_string(), field.symbol) };
    let overlay = if field.placement == Placement::Overlay { "(overlay) " } else { "" };
    let target = field.target().map(|target| format!(" -> {}", block_name(target))).unwrap_or_default();
    let meaning = format!("{overlay}{}{target}", field.description);
    [
        Offset(field.offset).to_string(),
        field.offset.to_string(),
        field.ty.size.to_string(),
        ty,
        indented(field.depth, name),
        meaning,
    ]
}

fn value_row(symbol: Symbol, depth: u8) -> [String; 6] {
    let blank = String::new;
    [blank(), blank(), blank(), symbol.definition(), indented(depth, symbol.name()), symbol.description().into()]
}
