//! The block's static data. Each field's entry is made by the location counter, which checks it on the way.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::{docs, equates, masks};
use crate::model::{Anchor, Block, Derive, EquateValue, Field, Interface, Place};
use crate::names::unraw;

pub fn block_info(block: &Block<'_>, sound: bool) -> TokenStream {
    let Block { view, symbol, coined, heading, .. } = block;
    let (name, description) = (unraw(view), &block.docs.summary);
    let layout = (block.derive == Derive::ControlBlock && sound).then(|| {
        let (count, fields) = (block.fields.len(), checked_fields(block));
        quote! {
            static FIELDS: [__cb::FieldInfo; #count] = #fields;
            info.fields = &FIELDS;
            info.size = <#view as __cb::ControlBlock>::SIZE;
            info.prefix = <#view as __cb::ControlBlock>::PREFIX;
            info.start = <#view as __cb::ControlBlock>::START;
            info.eye_catcher = <#view as __cb::ControlBlock>::EYE_CATCHER;
        }
    });
    let texts = [
        (quote!(macro_id), &heading.macro_id),
        (quote!(component), &heading.component),
        (quote!(release), &heading.release),
        (quote!(pointed_to_by), &heading.pointed_to_by),
    ];
    let texts =
        texts.into_iter().filter_map(|(key, text)| text.as_ref().map(|text| quote!(info.#key = __cb::Some(#text);)));
    let interface = heading.interface.into_iter().map(|interface| match interface {
        Interface::Yes => quote!(Yes),
        Interface::Partly => quote!(Partly),
        Interface::No => quote!(No),
    });
    let equates = block.equates.iter().map(equates::entry);
    quote! {
        static __INFO: __cb::BlockInfo = {
            let mut info = __cb::block(#symbol, ::core::concat!(::core::module_path!(), "::", #name), #description);
            #layout
            #(#texts)*
            #(info.interface = __cb::Some(__cb::Interface::#interface);)*
            info.coined = #coined;
            const EQUATES: &[__cb::EquateInfo] = &[#(#equates),*];
            info.equates = EQUATES;
            info
        };
    }
}

/// A span that points errors at the user's token, but resolves names as the rest of the expansion does.
fn blame(span: Span) -> Span {
    Span::call_site().located_at(span)
}

fn checked_fields(block: &Block<'_>) -> TokenStream {
    let Block { view, symbol, .. } = block;
    let entries = block.fields.iter().map(|field| entry(block, field));
    let groups = block.fields.iter().enumerate().filter(|(_, field)| field.group);
    let groups =
        groups.map(|(index, field)| quote_spanned!(blame(field.ident.span())=> c.check_group(&fields[#index]);));
    let size = quote_spanned!(blame(block.size.span)=> c.check_size(););
    let prefix = block.prefix.as_ref().map(|prefix| {
        let bytes = &prefix.tokens;
        quote_spanned!(blame(prefix.span)=> c.check_prefix(#bytes);)
    });
    let size_equates = block.equates.iter().filter_map(|equate| {
        let (Some(unit), EquateValue::Integer { magnitude, .. }) = (equate.size_unit, &equate.value) else {
            return None;
        };
        let symbol = &equate.symbol.text;
        Some(quote_spanned!(blame(magnitude.span())=> c.check_size_equate(#symbol, #magnitude, #unit);))
    });
    quote!({
        let mut c = __cb::Counter::new(#symbol, <#view as __cb::ControlBlock>::START, <#view as __cb::ControlBlock>::SIZE);
        let fields = [#(#entries),*];
        c.close_groups();
        #(#groups)*
        #size
        #prefix
        #(#size_equates)*
        fields
    })
}

fn entry(block: &Block<'_>, field: &Field<'_>) -> TokenStream {
    let span = blame(field.at.span);
    let (ty, symbol, at) = (field.ty, &field.symbol.text, &field.at.tokens);
    let description = docs::description(&field.docs.summary, &field.symbol);
    let anchored = |anchor: &Anchor| block.field(&anchor.field).expect("validation has found every anchor");
    let location = |anchor: &Anchor| {
        let (at, plus) = (&anchored(anchor).at.tokens, anchor.plus as isize);
        quote!({ let at: __cb::isize = #at; at + #plus })
    };
    let counter = match &field.place {
        Place::Next | Place::Overlay(_) => quote_spanned!(span=> c),
        Place::Resume => quote_spanned!(span=> c.resume()),
        Place::Org(anchor) => {
            let location = location(anchor);
            quote_spanned!(span=> c.org(#symbol, #location))
        }
        Place::After(anchor) => {
            let Field { ty, at, .. } = anchored(anchor);
            let at = &at.tokens;
            quote_spanned!(span=> c.after::<#ty>(#symbol, #at))
        }
    };
    let mut entry = match &field.place {
        Place::Overlay(anchor) => {
            let location = location(anchor);
            quote_spanned!(span=> #counter.overlay::<#ty>(#location, #symbol, #at, #description))
        }
        _ if field.group => quote_spanned!(span=> #counter.group::<#ty>(#symbol, #at, #description)),
        _ => quote_spanned!(span=> #counter.field::<#ty>(#symbol, #at, #description)),
    };
    entry.extend(field.reserved.then(|| quote!(.__reserved())));
    entry.extend(field.symbol.coined.then(|| quote!(.__coined())));
    entry.extend(masks::defined_by(field).map(|(name, _)| quote!(.__masks::<#name>())));
    entry.extend(field.target.as_ref().map(|target| quote!(.__to::<#target>())));
    entry.extend(field.eye_catcher.as_ref().map(|text| {
        let length = text.value().len();
        quote_spanned!(span=> .__eye_catcher(#length))
    }));
    entry
}
