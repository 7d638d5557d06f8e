//! A declaration, parsed.

use proc_macro2::{Span, TokenStream};
use syn::{Attribute, Ident, LitInt, LitStr, Path, Type, Visibility};

use crate::shape::Shape;

#[derive(Clone, Copy, PartialEq)]
pub enum Derive {
    ControlBlock,
    Equates,
}

pub struct Block<'a> {
    pub derive: Derive,
    /// The annotated struct.
    pub declaration: &'a Ident,
    pub view: Ident,
    pub visibility: Visibility,
    /// The path of the crate that has `__private`.
    pub home: TokenStream,
    pub symbol: String,
    pub size: Constant,
    pub prefix: Option<Constant>,
    pub heading: Heading,
    pub coined: bool,
    pub docs: Docs<'a>,
    pub fields: Vec<Field<'a>>,
    pub equates: Vec<Equate>,
}

impl Block<'_> {
    pub fn field(&self, ident: &Ident) -> Option<&Field<'_>> {
        self.fields.iter().find(|field| field.ident == ident)
    }

    /// Whether offsets count from the end of the prefix, not from its start.
    pub fn has_negative_offsets(&self) -> bool {
        self.fields.first().is_some_and(|field| field.at.negative)
    }
}

/// What the manual says of a block above its map.
#[derive(Default)]
pub struct Heading {
    pub macro_id: Option<String>,
    pub component: Option<String>,
    pub release: Option<String>,
    pub pointed_to_by: Option<String>,
    pub interface: Option<Interface>,
}

#[derive(Clone, Copy)]
pub enum Interface {
    Yes,
    Partly,
    No,
}

#[derive(Default)]
pub struct Docs<'a> {
    /// The `doc` attributes, which pass to the view or the getter.
    pub attributes: Vec<&'a Attribute>,
    pub deprecated: Option<&'a Attribute>,
    /// The first paragraph, on one line.
    pub summary: String,
}

/// An offset or a size: a literal, or any constant expression.
pub struct Constant {
    pub tokens: TokenStream,
    pub value: Option<i64>,
    pub negative: bool,
    pub span: Span,
}

pub struct Symbol {
    /// The vendor's spelling.
    pub text: String,
    /// The name of its constant.
    pub constant: Ident,
    pub coined: bool,
    /// Set if the spelling is in doubt, with the other candidate if there is one.
    pub uncertain: Option<Option<String>>,
}

pub struct Field<'a> {
    pub ident: &'a Ident,
    pub ty: &'a Type,
    pub shape: Shape<'a>,
    pub symbol: Symbol,
    pub reserved: bool,
    pub at: Constant,
    pub place: Place,
    pub group: bool,
    pub target: Option<Path>,
    pub eye_catcher: Option<LitStr>,
    pub docs: Docs<'a>,
    pub masks: Vec<Mask>,
    /// Stays set when a faulty mask is dropped, so that the masks' type is still defined.
    pub declares_masks: bool,
}

pub enum Place {
    Next,
    Overlay(Anchor),
    Org(Anchor),
    After(Anchor),
    Resume,
}

/// An earlier field, and a distance into it.
pub struct Anchor {
    pub field: Ident,
    pub plus: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum MaskKind {
    Bit,
    Mask,
    Code,
    Number,
}

pub struct Mask {
    pub kind: MaskKind,
    pub symbol: Symbol,
    pub value: MaskValue,
    pub under: Option<u64>,
    pub description: String,
}

pub enum MaskValue {
    Bits(u64),
    Characters(String),
}

pub struct Equate {
    pub symbol: Symbol,
    pub value: EquateValue,
    /// If the equate is the block's size: the bytes in its unit.
    pub size_unit: Option<usize>,
    pub description: String,
}

pub enum EquateValue {
    Integer { ty: Ident, negative: bool, magnitude: LitInt },
    Text(String),
}
