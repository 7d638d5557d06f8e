//! Blocks, fields and equates.

use core::ops::Range;

use super::{Kind, MaskInfo, TypeInfo};

/// One DSECT, or one set of constants.
#[derive(Debug)]
#[non_exhaustive]
pub struct BlockInfo {
    /// The name of the DSECT.
    pub symbol: &'static str,
    /// The path of the Rust type.
    pub rust_path: &'static str,
    /// What the block is.
    pub description: &'static str,
    /// The length in bytes, prefix included and tail left out.
    pub size: usize,
    /// How many bytes lie in front of the address that pointers hold.
    pub prefix: usize,
    /// The offset that the manual gives to the first byte: 0, or minus the prefix.
    pub start: isize,
    /// The text that identifies the block.
    pub eye_catcher: Option<EyeCatcher>,
    /// The macro that maps the block.
    pub macro_id: Option<&'static str>,
    /// The component that owns it.
    pub component: Option<&'static str>,
    /// The release that the map is for.
    pub release: Option<&'static str>,
    /// What points to it.
    pub pointed_to_by: Option<&'static str>,
    /// Whether IBM marks it a programming interface, where the manual says.
    pub interface: Option<Interface>,
    /// IBM prints no names for this block, so all of them are ours.
    pub coined: bool,
    /// The fields and gaps, in the order of the map.
    pub fields: &'static [FieldInfo],
    /// The constants that are not masks.
    pub equates: &'static [EquateInfo],
}

impl BlockInfo {
    /// The fields that have names.
    pub fn named_fields(&self) -> impl Iterator<Item = &'static FieldInfo> + Clone + use<> {
        self.fields.iter().filter(|field| !field.reserved)
    }

    /// The field with this symbol, in either case.
    pub fn field(&self, symbol: &str) -> Option<&'static FieldInfo> {
        self.named_fields().find(|field| field.symbol.eq_ignore_ascii_case(symbol))
    }

    /// The distance of one of this block's offsets from the address that pointers hold.
    pub const fn displacement(&self, offset: isize) -> isize {
        offset - self.start - self.prefix as isize
    }
}

/// Whether IBM promises to keep a block as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interface {
    /// It is a programming interface.
    Yes,
    /// Some of its fields are.
    Partly,
    /// It is for diagnosis only.
    No,
}

/// The text that identifies a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EyeCatcher {
    /// The field that holds it.
    pub symbol: &'static str,
    /// That field's offset.
    pub offset: isize,
    /// The text.
    pub text: &'static str,
    /// The text in EBCDIC.
    pub bytes: &'static [u8],
}

impl EyeCatcher {
    pub(crate) const fn range(&self, start: isize) -> Range<usize> {
        let position = (self.offset - start) as usize;
        position..position + self.bytes.len()
    }
}

/// One field, label or gap.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct FieldInfo {
    /// IBM's spelling of the name; for a gap, its name in the declaration.
    pub symbol: &'static str,
    /// The offset as the manual prints it.
    pub offset: isize,
    /// The size and kind.
    pub ty: &'static TypeInfo,
    /// What the field holds.
    pub description: &'static str,
    /// Whether it is the first to cover its bytes.
    pub placement: Placement,
    /// Whether the fields that follow are its parts.
    pub group: bool,
    /// How many groups it lies in.
    pub depth: u8,
    /// Whether it is a gap with no name.
    pub reserved: bool,
    /// Whether the name is ours, because IBM prints none.
    pub coined: bool,
    /// The masks declared on this field. One that shares another's has them in its [`Kind`] alone.
    pub masks: &'static [MaskInfo],
    pub(crate) target: Option<fn() -> &'static BlockInfo>,
}

impl FieldInfo {
    /// The block that this pointer, or each pointer of this array, is declared to point at.
    pub fn target(&self) -> Option<&'static BlockInfo> {
        self.target.map(|info| info())
    }

    /// The address in `bytes`, without flag bits, if this field is an address and `bytes` are its bytes.
    pub fn address_in(&self, bytes: &[u8]) -> Option<u64> {
        match self.ty.kind {
            Kind::Address { bits } if bytes.len() == self.ty.size => Some(crate::types::read_address(bytes, bits)),
            _ => None,
        }
    }
}

/// How a field relates to those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// It starts at bytes that no earlier field has filled.
    Fresh,
    /// It redefines bytes of earlier fields.
    Overlay,
}

/// A named constant.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct EquateInfo {
    /// IBM's spelling of the name.
    pub symbol: &'static str,
    /// The value.
    pub value: EquateValue,
    /// What it means.
    pub description: &'static str,
    /// Whether the name is ours, because IBM prints none.
    pub coined: bool,
}

/// The value of an equate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EquateValue {
    /// A number from zero up.
    Unsigned(u128),
    /// A number below zero.
    Negative(i64),
    /// EBCDIC text.
    Text(&'static [u8]),
}
