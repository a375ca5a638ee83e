//! The table behind a request's `check()`.

use codegen_model::{Check, Holds, Record};
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{ident, number};

pub fn rules(record: &Record) -> Option<TokenStream> {
    let rows = record.checks.iter().map(|(name, check)| {
        let rule = rule(check);
        quote!((#name, wire::Rule::#rule))
    });
    (!record.checks.is_empty()).then(|| quote!(rules: &[#(#rows),*],))
}

/// The name of its variant, and of its type.
pub fn name(holds: Holds) -> syn::Ident {
    ident(&format!("{holds:?}"))
}

fn rule(check: &Check) -> TokenStream {
    let count = |rule: TokenStream, count: &u64| {
        let count = number(*count);
        quote!(#rule(#count))
    };
    match check {
        Check::MinLength(least) => count(quote!(MinLength), least),
        Check::MaxLength(most) => count(quote!(MaxLength), most),
        Check::Minimum(least) => quote!(Minimum(#least)),
        Check::Maximum(most) => quote!(Maximum(#most)),
        Check::Above(bound) => quote!(Above(#bound)),
        Check::Below(bound) => quote!(Below(#bound)),
        Check::Holds(holds) => {
            let holds = name(*holds);
            quote!(Holds(wire::Holds::#holds))
        }
        Check::HoldsKind(holds, kind) => {
            let holds = name(*holds);
            quote!(HoldsKind(wire::Holds::#holds, #kind))
        }
        Check::Needed => quote!(Needed),
        Check::NeededWhen(kind, values) => quote!(NeededWhen(#kind, &[#(#values),*])),
        Check::UsualWhen(kind, values) => quote!(UsualWhen(#kind, &[#(#values),*])),
        Check::NeededWith(others) => quote!(NeededWith(&[#(#others),*])),
        Check::NeededWithout(others) => quote!(NeededWithout(&[#(#others),*])),
        Check::UnusedWhen(kind, values) => quote!(UnusedWhen(#kind, &[#(#values),*])),
        Check::UnusedWithout(others) => quote!(UnusedWithout(&[#(#others),*])),
        Check::OnlyWarns => quote!(OnlyWarns),
        Check::AmountOf(path) => quote!(AmountOf(&[#(#path),*])),
    }
}
