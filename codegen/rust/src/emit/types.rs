//! The impls that put a type on the wire: a table and a few one-expression functions each.

use std::collections::HashSet;

use codegen_model::{
    Alternative, Api, Direction, Enumeration, Field, Form, Kind, Record, Sign, TypeDef,
};
use proc_macro2::Literal;
use quote::{ToTokens, quote};
use syn::Item;

use super::{Chunk, builders, checks, life_cycle, methods};
use crate::tokens::ident;
use crate::wrappers::type_argument;

/// The definition of a type, then its impls.
pub fn items(api: &Api, def: &TypeDef, mut definition: Item) -> Vec<Chunk> {
    let name = ident(&def.name);
    let mut items = Vec::new();
    let impls = match (&def.kind, &mut definition) {
        (Kind::Record(record), Item::Struct(item)) => {
            if def.direction == Some(Direction::Request) {
                items.extend(
                    builders::items(api, def, record, item)
                        .into_iter()
                        .map(Chunk::Tokens),
                );
            }
            items.extend(methods::block(def, record).map(Chunk::Tokens));
            vec![
                record_impl(def, record),
                quote!(runtime::impl_record!(#name);),
            ]
        }
        (Kind::Enum(enumeration), _) => {
            items.extend(life_cycle::block(def, enumeration).map(Chunk::Tokens));
            vec![
                enum_impl(def, enumeration),
                quote!(runtime::impl_enum!(#name);),
            ]
        }
        (Kind::Union(alternatives), Item::Enum(item)) => {
            let mut impls = conversions(alternatives, item);
            if alternatives.iter().any(|one| one.is_sensitive) {
                drop_debug(item);
                impls.push(redacting_debug(def, alternatives));
            }
            let as_text = as_text(api, def, alternatives);
            impls.extend([
                union_impl(api, def, alternatives, as_text.is_some()),
                quote!(runtime::impl_union!(#name);),
            ]);
            impls.extend(from_integer(api, def, alternatives));
            impls.extend(as_text);
            impls
        }
        (Kind::Id { is_integer: true }, _) => vec![quote!(runtime::impl_id!(#name, i64);)],
        _ => vec![quote!(runtime::impl_id!(#name, String);)],
    };
    let request =
        (def.direction == Some(Direction::Request)).then(|| quote!(runtime::impl_request!(#name);));
    items.extend(impls.into_iter().chain(request).map(Chunk::Tokens));
    items.insert(0, Chunk::Parsed(Box::new(definition)));
    items
}

fn drop_debug(item: &mut syn::ItemEnum) {
    for attribute in &mut item.attrs {
        let parser = syn::punctuated::Punctuated::<syn::Path, syn::Token![,]>::parse_terminated;
        if attribute.path().is_ident("derive")
            && let Ok(traits) = attribute.parse_args_with(parser)
        {
            let kept = traits.iter().filter(|name| !name.is_ident("Debug"));
            *attribute = syn::parse_quote!(#[derive(#(#kept),*)]);
        }
    }
}

/// `Debug` for a union, without the values of its sensitive alternatives.
fn redacting_debug(def: &TypeDef, alternatives: &[Alternative]) -> proc_macro2::TokenStream {
    let name = ident(&def.name);
    let arms = alternatives.iter().map(|alternative| {
        let (variant, shown) = (ident(&alternative.name), &alternative.name);
        if alternative.is_sensitive {
            let redacted = format!("{shown}(<redacted>)");
            quote!(Self::#variant(_) => f.write_str(#redacted),)
        } else {
            quote!(Self::#variant(value) => f.debug_tuple(#shown).field(value).finish(),)
        }
    });
    quote! {
        impl ::core::fmt::Debug for #name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match self {
                    #(#arms)*
                    Self::Unknown(value) => f.debug_tuple("Unknown").field(value).finish(),
                }
            }
        }
    }
}

fn record_impl(def: &TypeDef, record: &Record) -> proc_macro2::TokenStream {
    let (name, shown_name) = (ident(&def.name), &def.name);
    let kind = if def.direction == Some(Direction::Request) {
        quote!(REQUEST)
    } else {
        quote!(RESPONSE)
    };
    let rows = record.fields.iter().map(field_row);
    let fields: Vec<_> = record
        .fields
        .iter()
        .map(|field| ident(&field.name))
        .collect();
    let constants = record
        .constants
        .iter()
        .map(|(member, value)| quote!((#member, #value)));
    let constants = (!record.constants.is_empty()).then(|| quote!(constants: &[#(#constants),*],));
    let money = (def.direction != Some(Direction::Request) && record.holds_money)
        .then(|| quote!(holds_money: true,));
    let rules = checks::rules(record);
    quote! {
        impl wire::Record for #name {
            const SHAPE: &'static wire::Shape = &wire::Shape {
                name: #shown_name,
                fields: &[#(#rows),*],
                #constants
                #money
                #rules
                ..wire::Shape::#kind
            };
            #[inline]
            fn read(from: &mut wire::Reader<'_, '_>) -> Self {
                Self { #(#fields: from.field(),)* extra: from.extra() }
            }
            #[inline]
            fn fields<'a>(&'a self, visit: wire::Visit<'_, 'a>) {
                visit(&[#(&self.#fields),*], &self.extra);
            }
        }
    }
}

fn field_row(field: &Field) -> proc_macro2::TokenStream {
    let (name, members) = (&field.wire_name, &field.members);
    let start = if members.is_empty() {
        quote!(new(#name))
    } else {
        quote!(choice(#name, &[#(#members),*]))
    };
    let marks = [
        ("required", field.is_required),
        ("sensitive", field.is_sensitive),
        ("written_as_text", field.is_written_as_text),
        ("decimal_comma", field.has_decimal_comma),
    ];
    let marks = marks
        .into_iter()
        .filter_map(|(mark, is_set)| is_set.then_some(mark));
    let marks = marks
        .chain(field.other_spellings.iter().copied())
        .map(ident);
    let decimals = field.decimals.map(Literal::u8_unsuffixed).into_iter();
    quote!(wire::Field::#start #(.#marks())* #(.with_decimals(#decimals))*)
}

fn enum_impl(def: &TypeDef, enumeration: &Enumeration) -> proc_macro2::TokenStream {
    let name = ident(&def.name);
    let values = enumeration
        .variants
        .iter()
        .map(|variant| (&variant.value, variant));
    let aliases = enumeration
        .variants
        .iter()
        .flat_map(|variant| variant.aliases.iter().map(move |it| (it, variant)));
    let rows = values.chain(aliases).map(|(spelling, variant)| {
        let variant = ident(&variant.name);
        quote!((#spelling, Self::#variant))
    });
    let numeric = enumeration.is_numeric.then(|| {
        quote!(
            const IS_NUMERIC: bool = true;
        )
    });
    quote! {
        impl wire::OpenEnum for #name {
            const VALUES: &'static [(&'static str, Self)] = &[#(#rows),*];
            const UNKNOWN: fn(UnknownValue) -> Self = Self::Unknown;
            #numeric
            #[inline]
            fn as_unknown(&self) -> Option<&UnknownValue> {
                if let Self::Unknown(value) = self { Some(value) } else { None }
            }
        }
    }
}

fn union_impl(
    api: &Api,
    def: &TypeDef,
    alternatives: &[Alternative],
    is_text: bool,
) -> proc_macro2::TokenStream {
    let name = ident(&def.name);
    let (offers, arms): (Vec<_>, Vec<_>) = (alternatives.iter())
        .map(|alternative| {
            let variant = ident(&alternative.name);
            let (offer, member) = match &alternative.sign {
                Sign::Status {
                    has_body: false, ..
                } => {
                    return (
                        quote!(offer.shape(|()| Self::#variant);),
                        quote!(Self::#variant => (None, &()),),
                    );
                }
                Sign::Shape | Sign::Status { .. } => (quote!(shape(Self::#variant)), quote!(None)),
                Sign::Tag { member, values } => (
                    quote!(tagged(#member, &[#(#values),*], Self::#variant)),
                    quote!(None),
                ),
                Sign::Member(member) => (
                    quote!(member(#member, Self::#variant)),
                    quote!(Some(#member)),
                ),
            };
            (
                quote!(offer.#offer;),
                quote!(Self::#variant(value) => (#member, value),),
            )
        })
        .unzip();
    let scalar = is_text.then(|| {
        quote!(
            const SCALAR: Option<wire::Scalar> = Some(wire::Scalar::TextOrNumber);
        )
    });
    let tag = tag_method(api, def, alternatives);
    quote! {
        impl wire::Union for #name {
            const UNKNOWN: fn(UnknownShape) -> Self = Self::Unknown;
            #scalar
            #[inline]
            fn alternatives(offer: &mut wire::Offer<'_, Self>) {
                #(#offers)*
            }
            #[inline]
            fn held(&self) -> (Option<&'static str>, &dyn wire::Wire) {
                match self {
                    #(#arms)*
                    Self::Unknown(value) => (None, value),
                }
            }
            #tag
        }
    }
}

/// Sends the discriminator of each alternative that can be built without it.
fn tag_method(
    api: &Api,
    def: &TypeDef,
    alternatives: &[Alternative],
) -> Option<proc_macro2::TokenStream> {
    let arm = |alternative: &Alternative| {
        let (Sign::Tag { member, values }, Form::Named(id)) =
            (&alternative.sign, &alternative.form)
        else {
            return None;
        };
        let Kind::Record(record) = &api.types[id.0].kind else {
            return None;
        };
        let field = record.fields.iter().find(|it| it.wire_name == *member);
        let is_text = |form: &Form| match form {
            Form::Named(id) => matches!(&api.types[id.0].kind, Kind::Enum(it) if !it.is_numeric),
            other => *other == Form::Text,
        };
        let is_fixed = record.constants.iter().any(|(name, _)| name == member);
        let may_lack = !is_fixed && field.is_none_or(|it| !it.is_required && is_text(&it.form));
        // Among several values, only the caller knows which is meant.
        let ([value], variant) = (&values[..], ident(&alternative.name)) else {
            return None;
        };
        may_lack.then(|| quote!(Self::#variant(_) => Some((#member, #value)),))
    };
    let arms: Vec<_> = alternatives.iter().filter_map(arm).collect();
    (def.direction == Some(Direction::Request) && !arms.is_empty()).then(|| {
        quote! {
            #[inline]
            fn tag(&self) -> Option<(&'static str, &'static str)> {
                match self {
                    #(#arms)*
                    _ => None,
                }
            }
        }
    })
}

/// A union of enums of text is itself parsed and shown as text.
fn as_text(
    api: &Api,
    def: &TypeDef,
    alternatives: &[Alternative],
) -> Option<proc_macro2::TokenStream> {
    let is_text_enum = |alternative: &Alternative| {
        let (Form::Named(id), Sign::Shape) = (&alternative.form, &alternative.sign) else {
            return false;
        };
        matches!(&api.types[id.0].kind, Kind::Enum(enumeration) if !enumeration.is_numeric)
    };
    let name = ident(&def.name);
    let variants = alternatives
        .iter()
        .map(|alternative| ident(&alternative.name));
    alternatives
        .iter()
        .all(is_text_enum)
        .then(|| quote!(runtime::impl_text_union!(#name, #(#variants),*);))
}

/// A choice between an integer id and records takes a literal, as the id itself does.
fn from_integer(
    api: &Api,
    def: &TypeDef,
    alternatives: &[Alternative],
) -> Option<proc_macro2::TokenStream> {
    let kind = |alternative: &Alternative| match (&alternative.form, &alternative.sign) {
        (Form::Named(id), Sign::Member(_)) => Some(&api.types[id.0].kind),
        _ => None,
    };
    let mut others = alternatives
        .iter()
        .filter(|it| !matches!(kind(it), Some(Kind::Record(_))));
    let (Some(id), None) = (others.next(), others.next()) else {
        return None;
    };
    let (name, variant) = (ident(&def.name), ident(&id.name));
    matches!(kind(id), Some(Kind::Id { is_integer: true })).then(|| {
        quote! {
            impl From<i64> for #name {
                #[inline]
                fn from(id: i64) -> Self {
                    Self::#variant(id.into())
                }
            }
        }
    })
}

/// `From` for each named type, to the first variant that holds it.
fn conversions(
    alternatives: &[Alternative],
    item: &syn::ItemEnum,
) -> Vec<proc_macro2::TokenStream> {
    let name = &item.ident;
    let mut seen = HashSet::from([name.to_string()]);
    let mut impls = Vec::new();
    for (alternative, variant) in alternatives.iter().zip(&item.variants) {
        let (Form::Named(_), Some(field)) = (&alternative.form, variant.fields.iter().next())
        else {
            continue;
        };
        let boxed = type_argument(&field.ty, "Box");
        let (ty, variant) = (boxed.unwrap_or(&field.ty), &variant.ident);
        let value = if boxed.is_some() {
            quote!(Box::new(value))
        } else {
            quote!(value)
        };
        if seen.insert(ty.to_token_stream().to_string()) {
            impls.push(quote! {
                impl From<#ty> for #name {
                    #[inline]
                    fn from(value: #ty) -> Self {
                        Self::#variant(#value)
                    }
                }
            });
        }
    }
    impls
}
