//! Declarations and values as JSON. Addresses and masks are strings of hex, since JSON readers round big numbers.

use cb_areas::CodePage;
use cb_areas::format::{Hex, Value as Decoded};
use cb_areas::reflect::{DynView, EquateInfo, EquateValue, FieldInfo, Interface, Kind, MaskKind, Placement, TypeInfo};
use cb_dump::{Entry, SpaceId};
use serde_json::{Value, json};

use crate::input::block_name;
use crate::symbols::{self, Symbol};

pub fn address(address: u64) -> Value {
    format!("{address:08X}").into()
}

/// An address space as `--asid` takes it.
pub fn space(id: SpaceId) -> Value {
    match id {
        SpaceId::Asid(asid) => format!("{asid:04X}").into(),
        SpaceId::Real => "real".into(),
        SpaceId::Virtual => "virtual".into(),
        _ => Value::Null,
    }
}

/// A block's whole declaration.
pub fn block(entry: Entry) -> Value {
    let block = entry.block;
    json!({
        "name": entry.to_string(),
        "system": entry.system.name,
        "area": entry.area.name,
        "dsect": block.symbol,
        "rust_path": block.rust_path,
        "description": block.description,
        "size": block.size,
        "prefix": block.prefix,
        "start": block.start,
        "eye_catcher": block.eye_catcher.map(|eye| json!({"offset": eye.offset, "text": eye.text, "hex": Hex(eye.bytes).to_string()})),
        "macro": block.macro_id,
        "component": block.component,
        "release": block.release,
        "pointed_to_by": block.pointed_to_by,
        "interface": block.interface.map(interface),
        "coined": block.coined,
        "fields": block.fields.iter().map(field).collect::<Value>(),
        "equates": block.equates.iter().map(equate).collect::<Value>(),
    })
}

pub fn interface(interface: Interface) -> &'static str {
    match interface {
        Interface::Yes => "yes",
        Interface::Partly => "partly",
        Interface::No => "no",
    }
}

fn field(field: &'static FieldInfo) -> Value {
    let masks = match field.ty.kind {
        Kind::Flags(masks) => masks.masks,
        _ => &[],
    };
    let masks = masks.iter().map(|mask| {
        json!({
            "symbol": mask.symbol,
            "kind": symbols::mask_kind(mask.kind),
            "value": symbols::mask_hex(field, mask.value),
            "mask": symbols::mask_hex(field, mask.mask),
            "coined": mask.coined,
            "description": mask.description,
        })
    });
    json!({
        "symbol": (!field.reserved).then_some(field.symbol),
        "offset": field.offset,
        "length": field.ty.size,
        "type": field_type(field.ty),
        "group": field.group,
        "overlay": field.placement == Placement::Overlay,
        "depth": field.depth,
        "target": field.target().map(block_name),
        "coined": field.coined,
        "description": field.description,
        "masks": masks.collect::<Value>(),
    })
}

fn field_type(ty: &TypeInfo) -> Value {
    let (kind, mut details) = match ty.kind {
        Kind::Unsigned => ("unsigned", json!({})),
        Kind::Signed => ("signed", json!({})),
        Kind::Address { bits } => ("address", json!({"bits": bits})),
        Kind::Text => ("text", json!({})),
        Kind::Flags(_) => ("flags", json!({})),
        Kind::Packed { signed } => ("packed", json!({"signed": signed})),
        Kind::PackedDate => ("packed_date", json!({})),
        Kind::Tod => ("tod", json!({})),
        Kind::Psw | Kind::Psw128 => ("psw", json!({})),
        Kind::Ccw0 => ("ccw", json!({"format": 0})),
        Kind::Ccw1 => ("ccw", json!({"format": 1})),
        Kind::Label => ("label", json!({})),
        Kind::Array { element, count } => ("array", json!({"count": count, "element": field_type(element)})),
        Kind::Tail { element } => ("tail", json!({"element": field_type(element)})),
        Kind::Block(block) => ("block", json!({"block": block_name(block())})),
        _ => ("bytes", json!({})),
    };
    details["kind"] = kind.into();
    details["size"] = ty.size.into();
    details
}

fn equate(equate: &'static EquateInfo) -> Value {
    let value = match equate.value {
        EquateValue::Unsigned(value) => u64::try_from(value).ok().into(),
        EquateValue::Negative(value) => value.into(),
        EquateValue::Text(bytes) => symbols::characters(bytes).into(),
        _ => Value::Null,
    };
    let hex = Symbol::Equate(equate).hex();
    json!({"symbol": equate.symbol, "value": value, "hex": hex, "coined": equate.coined, "description": equate.description})
}

/// A row of `cb symbols` or `cb find`.
pub fn symbol(entry: Entry, symbol: Symbol) -> Value {
    json!({
        "system": entry.system.name,
        "area": entry.area.name,
        "dsect": entry.block.symbol,
        "symbol": symbol.name(),
        "kind": symbol.kind(),
        "offset": symbol.field().map(|field| field.offset),
        "length": symbol.field().map(|field| field.ty.size),
        "value": symbol.hex(),
        "description": symbol.description(),
    })
}

/// What a field holds in a dump.
pub fn contents(view: DynView<'_>, field: &FieldInfo, code_page: CodePage) -> Value {
    let hex: String =
        view.each_byte(field).map(|byte| byte.map_or("--".into(), |byte| format!("{byte:02X}"))).collect();
    let bytes = view.bytes(field).ok();
    json!({
        "symbol": (!field.reserved).then_some(field.symbol),
        "offset": field.offset,
        "length": field.ty.size,
        "present": bytes.is_some(),
        "hex": hex,
        "value": bytes.map(|bytes| value(field, bytes, code_page)),
    })
}

fn value(field: &FieldInfo, bytes: &[u8], code_page: CodePage) -> Value {
    let text = || Decoded::new(field.ty, bytes, code_page).map(|value| value.to_string());
    match field.ty.kind {
        Kind::Unsigned | Kind::Signed => text().and_then(|digits| digits.parse::<serde_json::Number>().ok()).into(),
        Kind::Address { .. } => field.address_in(bytes).map(address).into(),
        Kind::Text => code_page.text(bytes).chars().collect::<String>().into(),
        Kind::Flags(masks) => {
            let bits = bytes.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
            let names = masks.matching(bits).map(|mask| match mask.kind {
                MaskKind::Number => format!("{}={}", mask.symbol, mask.number(bits)),
                _ => mask.symbol.into(),
            });
            names.collect()
        }
        _ => text().into(),
    }
}
