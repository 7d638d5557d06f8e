//! One field and its attributes.

use syn::parse::ParseStream;
use syn::{Ident, LitInt, LitStr, Path, Token};

use super::options::{self, Options, equals};
use super::{attribute_name, symbols};
use crate::diagnostics::Diagnostics;
use crate::model::{Anchor, Constant, Docs, Equate, Field, Place, Symbol};
use crate::names::unraw;
use crate::shape::Shape;

const OPTIONS: &str = "at, symbol, group, overlay, org, after, resume, to, eye_catcher, coined, uncertain";

#[derive(Default)]
struct FieldOptions {
    at: Option<Constant>,
    symbol: Option<String>,
    place: Option<Place>,
    group: bool,
    target: Option<Path>,
    eye_catcher: Option<LitStr>,
    coined: bool,
    uncertain: Option<Option<String>>,
}

impl FieldOptions {
    fn take(&mut self, name: &str, key: &Ident, input: ParseStream<'_>) -> syn::Result<()> {
        match name {
            "at" => self.at = Some(options::constant(input)?),
            "symbol" => self.symbol = Some(options::string(input)?),
            "group" => self.group = true,
            "overlay" | "org" | "after" | "resume" if self.place.is_some() => {
                return Err(syn::Error::new(key.span(), "keep one of `overlay`, `org`, `after` and `resume`"));
            }
            "overlay" => self.place = Some(Place::Overlay(anchor(input)?)),
            "org" => self.place = Some(Place::Org(anchor(input)?)),
            "after" => self.place = Some(Place::After(Anchor { field: equals(input)?.parse()?, plus: 0 })),
            "resume" => self.place = Some(Place::Resume),
            "to" => self.target = Some(equals(input)?.parse()?),
            "eye_catcher" => {
                let text = equals(input)?.parse()?;
                options::ascii(&text)?;
                self.eye_catcher = Some(text);
            }
            "coined" => self.coined = true,
            "uncertain" => self.uncertain = Some(options::other_spelling(input)?),
            _ => return Err(options::unknown(key, "a field", OPTIONS)),
        }
        Ok(())
    }
}

fn anchor(input: ParseStream<'_>) -> syn::Result<Anchor> {
    let field = equals(input)?.parse()?;
    let plus = match input.parse::<Option<Token![+]>>()? {
        Some(_) => input.parse::<LitInt>()?.base10_parse()?,
        None => 0,
    };
    Ok(Anchor { field, plus })
}

/// Parses a field. Equates that stand on it belong to the block, and go to `equates`.
pub fn field<'a>(field: &'a syn::Field, equates: &mut Vec<Equate>, diagnostics: &mut Diagnostics) -> Option<Field<'a>> {
    let ident = field.ident.as_ref()?;
    let errors_before = diagnostics.len();
    let (mut given, mut seen, mut docs, mut masks) =
        (FieldOptions::default(), Options::default(), Docs::default(), Vec::new());
    let mut declares_masks = false;
    for attribute in &field.attrs {
        match attribute_name(attribute).as_str() {
            "cb" => diagnostics.report(seen.parse(attribute, |name, key, rest| given.take(name, key, rest))),
            "equ" => equates.extend(diagnostics.keep(symbols::equates(attribute)).unwrap_or_default()),
            name => match symbols::mask_kind(name) {
                Some(kind) => {
                    declares_masks = true;
                    masks.extend(diagnostics.keep(symbols::masks(kind, attribute)).unwrap_or_default());
                }
                None => docs.take(name, attribute),
            },
        }
    }
    docs.summarize();

    let name = unraw(ident);
    let upper = name.to_uppercase();
    let reserved = name.starts_with('_');
    let constant = Ident::new(&upper, ident.span());
    let text = given.symbol.unwrap_or(if reserved { name } else { upper });
    if given.at.is_none() && diagnostics.len() == errors_before {
        diagnostics.error(ident.span(), format!("give the published offset of {text}: `#[cb(at = ...)]`"));
    }
    Some(Field {
        ident,
        ty: &field.ty,
        shape: Shape::of(&field.ty),
        symbol: Symbol { text, constant, coined: given.coined, uncertain: given.uncertain },
        reserved,
        at: given.at.unwrap_or_else(|| Constant::zero(ident.span())),
        place: given.place.unwrap_or(Place::Next),
        group: given.group,
        target: given.target,
        eye_catcher: given.eye_catcher,
        docs,
        masks,
        declares_masks,
    })
}
