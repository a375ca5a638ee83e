//! From a raw request to a typed event. A client crate's `webhooks` module names these types with its own `Event`.

#[doc(hidden)]
mod catalog;
mod changes;
mod delivery;
mod error;
#[cfg(feature = "axum")]
mod extract;
mod form;
mod macros;
#[doc(hidden)]
mod protocol;
#[doc(hidden)]
mod read;
mod signature;
mod unknown;
mod verifier;

pub use changes::{Change, Changes};
pub use delivery::Delivery;
pub use error::{EmptySecret, SignatureError, Unreadable, VerifyError};
#[cfg(feature = "axum")]
pub use extract::Incoming;
pub use signature::Signer;
pub use unknown::UnknownEvent;
pub use verifier::Verifier;

/// What only generated code needs.
#[doc(hidden)]
pub mod table {
    pub use super::catalog::{
        ApiEvent, Catalog, Held, Resource, ResourceEvent, Signed, Source, Unsigned, Variant,
        clone_event, debug_event, encode_event, events_are_equal,
    };
    pub use super::protocol::{Algorithm, CodeSource, Envelope, Protocol, Scheme};
    pub use super::read::{decode_event, deserialize_event};
}
