//! Each field's getter, setter and constant.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::docs;
use crate::model::{Block, Field};
use crate::names::unraw;
use crate::shape::Shape;

pub fn all(block: &Block<'_>) -> TokenStream {
    let (mut getters, mut setters, mut constants) = (TokenStream::new(), TokenStream::new(), TokenStream::new());
    for field in block.fields.iter().filter(|field| !field.reserved) {
        if !matches!(field.shape, Shape::Empty) {
            let position = position(block, field);
            getters.extend(getter(field, &position));
            setters.extend(setter(field, &position));
        }
        constants.extend(constant(field));
        constants.extend(link(field));
    }
    let view = &block.view;
    quote! {
        /// Getters.
        impl #view { #getters }
        /// Setters.
        impl #view { #setters }
        /// Fields as constants, for offsets, partial views and storage.
        impl #view { #constants }
    }
}

/// The field's index in the view's bytes: as a literal where that is plain, which compiles faster.
fn position(block: &Block<'_>, field: &Field<'_>) -> TokenStream {
    match field.at.value.filter(|_| !block.has_negative_offsets()).and_then(|at| usize::try_from(at).ok()) {
        Some(at) => Literal::usize_suffixed(at).into_token_stream(),
        None => {
            let constant = &field.symbol.constant;
            quote!(Self::#constant.position())
        }
    }
}

/// The declaration's own docs, with any caveat on the name.
fn described(field: &Field<'_>) -> TokenStream {
    let attributes = &field.docs.attributes;
    let addition = docs::caveat(&field.symbol)
        .map(|caveat| format!(" {caveat}"))
        .or_else(|| field.docs.summary.is_empty().then(|| format!("`{}`.", field.symbol.text)))
        .into_iter();
    quote!(#(#attributes)* #(#[doc = #addition])*)
}

fn getter(field: &Field<'_>, position: &TokenStream) -> TokenStream {
    let Field { ident, ty, .. } = field;
    let (docs, deprecated) = (described(field), field.docs.deprecated);
    // Spelling the result out keeps the projection from rustdoc's readers.
    let value = match field.shape {
        Shape::Value(_) | Shape::Flags { .. } => ty.to_token_stream(),
        Shape::Borrowed(_) => quote!(&#ty),
        Shape::Array { element, .. } => quote!(__cb::Array<'_, #element>),
        Shape::Empty | Shape::Other => quote!(<#ty as __cb::FieldType>::Value<'_>),
    };
    quote!(#docs #deprecated #[inline] pub fn #ident(&self) -> #value { __cb::get::<#ty, _>(&self.0, #position) })
}

fn setter(field: &Field<'_>, position: &TokenStream) -> TokenStream {
    let (ty, deprecated) = (field.ty, field.docs.deprecated);
    let name = format_ident!("set_{}", unraw(field.ident), span = field.ident.span());
    let doc = format!("Sets `{}`.", field.symbol.text);
    quote! {
        #[doc = #doc] #deprecated #[inline]
        pub fn #name(&mut self, value: #ty) { __cb::set(&mut self.0, #position, value) }
    }
}

fn constant(field: &Field<'_>) -> TokenStream {
    let (ty, deprecated, at) = (field.ty, field.docs.deprecated, &field.at.tokens);
    let (symbol, constant, aliases) = (&field.symbol.text, &field.symbol.constant, docs::aliases(&field.symbol));
    let offset = field.at.value.map_or_else(|| at.to_string(), |offset| format!("X'{}'", docs::hex_offset(offset)));
    let doc = format!("At `{offset}`. {}", docs::description(&field.docs.summary, &field.symbol));
    quote! {
        #[doc = #doc] #aliases #deprecated
        pub const #constant: __cb::Field<Self, #ty> = __cb::field(#symbol, #at);
    }
}

fn link(field: &Field<'_>) -> Option<TokenStream> {
    let target = field.target.as_ref()?;
    // An array of pointers has its target in reflection alone; `element(i)?.to()` makes a link.
    if matches!(field.shape, Shape::Array { .. } | Shape::Empty) {
        return None;
    }
    let (ty, deprecated, constant) = (field.ty, field.docs.deprecated, &field.symbol.constant);
    let (name, doc) = (format_ident!("{constant}_LINK"), format!("`{}` as a pointer to follow.", field.symbol.text));
    Some(quote!(#[doc = #doc] #deprecated pub const #name: __cb::Link<Self, #ty, #target> = Self::#constant.to();))
}
