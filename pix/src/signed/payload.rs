//! The typed content of a verified payload.

use brpay_runtime::wire::{self, Json, Spelling, Wire};
use pix_api::payload::{CobPayload, CobvPayload, RecPayload};

use super::{Error, ErrorKind, Verified};
use crate::Pacs008;

/// What a location served. Before paying a charge, check that its `status` is `ATIVA`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Payload {
    /// A charge to pay now.
    Cob(Box<CobPayload>),
    /// A charge with a due date, priced for one day.
    Cobv(Box<CobvPayload>),
    /// A recurrence to authorise.
    Rec(Box<RecPayload>),
}

impl Verified {
    /// Reads the content as the payload that it is.
    ///
    /// The content decides the variant, so that an overdue charge can never be taken for one to pay at its face value.
    ///
    /// # Errors
    ///
    /// If it lacks what identifies or prices it, or any part of its `valor` is in an unexpected shape.
    pub fn payload(&self) -> Result<Payload, Error> {
        let json = Json::parse(self.content()).map_err(|cause| unreadable().because(cause))?;
        let has = |object: &str, member: &str| {
            json.get(object)
                .and_then(|object| object.get(member))
                .is_some_and(|value| !matches!(value, Json::Null))
        };
        if json.get("idRec").is_some() && json.get("txid").is_none() {
            read(&json).map(Payload::Rec)
        } else if has("valor", "final") || has("calendario", "dataDeVencimento") {
            read(&json).map(Payload::Cobv)
        } else {
            read(&json).map(Payload::Cob)
        }
    }
}

fn read<T: Wire>(json: &Json<'_>) -> Result<Box<T>, Error> {
    let (payload, mismatches) =
        wire::decode(json, "$", Spelling::Json).map_err(|cause| unreadable().because(cause))?;
    match mismatches
        .iter()
        .find(|mismatch| mismatch.path().starts_with("$.valor"))
    {
        Some(mismatch) => Err(unreadable().because(mismatch.to_string())),
        None => Ok(Box::new(payload)),
    }
}

fn unreadable() -> Error {
    Error::new(
        ErrorKind::Payload,
        "the signed content is not a readable charge or recurrence",
    )
}

impl Payload {
    /// What a charge puts in the payment order. A recurrence gives `None`.
    pub fn to_pacs008(&self) -> Option<Pacs008> {
        match self {
            Self::Cob(cob) => Some(Pacs008::from_payload(&cob.chave, cob.txid.as_str())),
            Self::Cobv(cobv) => Some(Pacs008::from_payload(&cobv.chave, cobv.txid.as_str())),
            Self::Rec(_) => None,
        }
    }
}
