//! The state of one encoding.

use std::fmt;

use super::{Json, Wire};

/// Writes a value for a request.
pub fn encode(value: &dyn Wire) -> Result<Json<'_>, EncodeError> {
    let mut encoder = Encoder::default();
    let json = value.encode(&mut encoder);
    encoder
        .sub_cent_field
        .map_or(Ok(json), |field| Err(EncodeError { field }))
}

#[derive(Debug, Default)]
pub struct Encoder {
    /// Through serde, a number passes as a float.
    pub(super) is_for_serde: bool,
    pub(super) field: &'static str,
    /// Whether the field being written spells decimals as text.
    pub(super) is_text: bool,
    pub(super) sub_cent_field: Option<&'static str>,
}

/// An amount that the API's two decimals cannot spell.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct EncodeError {
    field: &'static str,
}

impl fmt::Display for EncodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "`{}` holds a fraction of a cent, and this API takes two decimals",
            self.field
        )
    }
}

impl std::error::Error for EncodeError {}
