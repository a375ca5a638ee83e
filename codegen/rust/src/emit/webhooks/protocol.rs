//! Quotes what `x-sdk.webhooks` says: the runtime's tables, the envelope, and the runtime's types named for this API.

use codegen_model::events::{Algorithm, Envelope, HeaderName, Settings};
use codegen_model::names::{Namespace, snake};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::PathOf;
use crate::prose;
use crate::tokens::{ident, optional};

pub fn quote(settings: &Settings, path_of: PathOf<'_>) -> TokenStream {
    let signed = settings.signature.as_ref().map(|_| {
        quote! {
            pub use runtime::webhooks::{EmptySecret, SignatureError};

            /// Signs bodies as the API does, to test a receiver.
            pub type Signer = runtime::webhooks::Signer<super::Event>;
        }
    });
    let verifier_docs = prose::markdown(match signed {
        Some(_) => {
            "Checks a request's signature, then decodes its event: `Verifier::new(secret)?.verify(&headers, &body)`."
        }
        None => {
            "Decodes a request's event: `Verifier::without_signature().verify(&headers, &body)`.\n\n\
                 This API signs nothing, so the server must authenticate the sender."
        }
    });
    let envelope = settings
        .envelope
        .as_ref()
        .map(|envelope| payload(envelope, path_of));
    quote! {
        pub use runtime::webhooks::{UnknownEvent, Unreadable, VerifyError};
        #signed

        #verifier_docs
        pub type Verifier = runtime::webhooks::Verifier<super::Event>;

        /// An event, with its code and the body that it came in. `Delivery::parse` reads a stored body.
        pub type Delivery = runtime::webhooks::Delivery<super::Event>;

        /// An axum extractor that gives an authentic delivery, decoded or not. The router's state must give a
        /// [`Verifier`].
        #[cfg(feature = "axum")]
        pub type Incoming = runtime::webhooks::Incoming<super::Event>;

        #envelope
    }
}

/// The `table::Protocol`.
pub fn constant(settings: &Settings) -> TokenStream {
    let code = if settings.code.keys.is_empty() {
        let fields = &settings.code.fields;
        quote!(Fields(&[#(#fields),*]))
    } else {
        let keys = settings
            .code
            .keys
            .iter()
            .map(|(key, code)| quote!((#key, #code)));
        quote!(Keys(&[#(#keys),*]))
    };
    let envelope = optional(settings.envelope.as_ref().map(
        |Envelope {
             object,
             changes,
             also,
             ..
         }| {
            let changes = optional(changes.as_ref());
            let also = optional(also.as_ref().map(|also| {
                let (code, object) = (&also.code, &also.object);
                quote!((#code, #object))
            }));
            quote!(table::Envelope { object: #object, changes: #changes, also: #also })
        },
    ));
    let header = |name: &Option<HeaderName>| optional(name.as_ref().map(|name| &name.0));
    let (id, environment) = (
        header(&settings.headers.id),
        header(&settings.headers.environment),
    );
    let form = optional(settings.form.as_ref());
    quote! {
        table::Protocol {
            code: table::CodeSource::#code,
            envelope: #envelope,
            form: #form,
            id_header: #id,
            environment_header: #environment,
        }
    }
}

/// Marks `Event` as signed, with its scheme, or as unsigned.
pub fn signing(settings: &Settings) -> TokenStream {
    let Some(signature) = &settings.signature else {
        return quote!(impl table::Unsigned for Event {});
    };
    let algorithm = match signature.algorithm {
        Algorithm::HmacSha1 => quote!(HmacSha1),
        Algorithm::HmacSha256 => quote!(HmacSha256),
    };
    let (header, prefix) = (&signature.header.0, &signature.prefix);
    let signed_headers = signature.signed_headers.iter().map(|name| &name.0);
    let refusal = Literal::u16_unsuffixed(signature.refusal.unwrap_or(401));
    quote! {
        impl table::Signed for Event {
            const SCHEME: &'static table::Scheme = &table::Scheme {
                algorithm: table::Algorithm::#algorithm,
                header: #header,
                prefix: #prefix,
                signed_headers: &[#(#signed_headers),*],
                refusal: #refusal,
            };
        }
    }
}

/// `Payload<T>`, the envelope.
fn payload(envelope: &Envelope, path_of: PathOf<'_>) -> TokenStream {
    let mut members = vec![(
        &envelope.object,
        "What the event is about.",
        quote!(T),
        quote!(.required()),
    )];
    if let Some(name) = &envelope.changes {
        let docs = "The fields of the object that changed. It is empty if the event does not say.";
        members.push((name, docs, quote!(Changes), quote!()));
    }
    for (name, member) in &envelope.beside {
        let schema = path_of(&member.schema.0);
        let flags = if member.sensitive {
            quote!(.sensitive())
        } else {
            quote!()
        };
        members.push((name, &member.description, quote!(Option<#schema>), flags));
    }
    let mut namespace = Namespace::reserving(&["extra"]);
    let names: Vec<_> = members
        .iter()
        .map(|(name, ..)| ident(&namespace.claim(name, snake, "field")))
        .collect();
    let docs = members.iter().map(|(_, docs, ..)| prose::docs(docs));
    let types = members.iter().map(|(_, _, rust_type, _)| rust_type);
    let rows = members
        .iter()
        .map(|(name, .., flags)| quote!(runtime::wire::Field::new(#name) #flags));
    let changes = envelope.changes.as_ref().map(|_| {
        quote!(
            pub use runtime::webhooks::{Change, Changes};
        )
    });
    quote! {
        #changes

        /// An event's object, and what stands beside it.
        #[derive(Clone, PartialEq)]
        #[non_exhaustive]
        pub struct Payload<T> {
            #(#docs pub #names: #types,)*
            /// Members that this crate does not know, and those that came in an unexpected shape.
            pub extra: runtime::Extra,
        }

        impl<T: runtime::wire::Wire> runtime::wire::Record for Payload<T> {
            const SHAPE: &'static runtime::wire::Shape = &runtime::wire::Shape {
                name: "Payload",
                fields: &[#(#rows),*],
                ..runtime::wire::Shape::RESPONSE
            };

            fn read(reader: &mut runtime::wire::Reader<'_, '_>) -> Self {
                Self { #(#names: reader.field(),)* extra: reader.extra() }
            }

            fn fields<'a>(&'a self, visit: runtime::wire::Visit<'_, 'a>) {
                visit(&[#(&self.#names),*], &self.extra);
            }
        }

        runtime::impl_envelope!(Payload);
    }
}
