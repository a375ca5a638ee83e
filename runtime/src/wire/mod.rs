//! How typed values become JSON and back. Only generated code should name anything here.
//!
//! A generated type gives a table of its fields and two one-expression functions. The work is done here, once, which is
//! what keeps a crate of hundreds of types quick to compile.

mod builder;
mod collections;
mod decode;
mod encode;
mod generated;
mod index;
mod json;
mod macros;
mod numbers;
mod open_enum;
mod parse;
mod record;
#[cfg(feature = "client")]
mod rows;
mod rules;
mod scalars;
mod serde_bridge;
mod shape;
mod union;
mod violation;

pub use builder::{Given, Kinds, Provides, list, map};
pub use decode::{DecodeError, Decoder, Fault, Mismatch, Spelling, decode, resembles};
pub use encode::{EncodeError, Encoder, encode};
pub use generated::{AsId, Codec, Generated, Id};
pub use json::Json;
pub(crate) use json::Members;
pub use open_enum::{AsEnum, OpenEnum, enum_from_str, enum_to_str};
pub use parse::MAX_DEPTH;
pub use record::{AsRecord, Reader, Record, Visit, debug_record};
#[cfg(feature = "client")]
pub(crate) use rows::{path_of, read_list};
#[cfg(feature = "client")]
pub(crate) use rules::violations;
pub use rules::{Holds, Rule, check};
pub use serde_bridge::{Scalar, deserialize, serialize};
pub use shape::{Field, Shape};
pub use union::{AsUnion, Offer, Union};
pub use violation::{Violation, Violations};
pub use {serde_core as serde, serde_json};

/// A type that crosses the wire.
pub trait Wire: std::fmt::Debug {
    /// Reads the value.
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<Self, Fault>
    where
        Self: Sized;

    /// Fills a field that a builder has yet to set, or whose reading failed. Users never see one.
    fn blank() -> Self
    where
        Self: Sized;

    /// How well `json` suits this type, to choose among a union's alternatives: `None` if not at all. Containers look
    /// only at their surface, so that nested unions cost no more than their size.
    fn fit(json: &Json<'_>, spelling: Spelling) -> Option<u32>
    where
        Self: Sized,
    {
        Self::decode(json, &mut Decoder::new(spelling))
            .ok()
            .map(|_| 2)
    }

    /// What to ask of a serde format for a value that is stored on its own, if it is a single one.
    fn scalar() -> Option<Scalar>
    where
        Self: Sized,
    {
        None
    }

    /// How to read this type a row at a time, if it is a list.
    #[cfg(feature = "client")]
    fn by_rows() -> Option<rows::ReadRows<Self>>
    where
        Self: Sized,
    {
        None
    }

    /// Writes the value.
    fn encode(&self, encoder: &mut Encoder) -> Json<'_>;

    /// Whether a field holding this value is left out.
    fn is_absent(&self) -> bool {
        false
    }
}
