//! What a payer's PSP copies from a code or a payload into its payment order.

use std::fmt;

use crate::brcode::Kind;
use crate::{BrCode, InvalidValue};

/// The fields of an ISO 20022 pacs.008 message that come from a static code or from a charge's payload.
///
/// Values are passed on exactly as the receiver wrote them. `Debug` shows only the txid.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Pacs008 {
    key: String,
    txid: Option<String>,
    payer_reply: Option<String>,
}

impl Pacs008 {
    /// Maps a static code. Any other gives `None`, since only its payload may be mapped.
    pub fn from_static_code(code: &BrCode) -> Option<Self> {
        let key = code.key().filter(|_| code.kind() == Kind::Static)?;
        Some(Self {
            key: key.to_owned(),
            txid: code.txid().map(str::to_owned),
            payer_reply: None,
        })
    }

    /// Maps the `chave` and `txid` of a verified payload.
    pub fn from_payload(chave: impl Into<String>, txid: impl Into<String>) -> Self {
        Self {
            key: chave.into(),
            txid: Some(txid.into()),
            payer_reply: None,
        }
    }

    /// Adds what the payer typed in answer to the payload's `solicitacaoPagador`.
    ///
    /// # Errors
    ///
    /// If it is over 140 characters.
    pub fn with_payer_reply(mut self, reply: &str) -> Result<Self, InvalidValue> {
        if reply.chars().count() > 140 {
            return Err(InvalidValue::new(
                "the payer's reply",
                "must have at most 140 characters",
            ));
        }
        self.payer_reply = (!reply.is_empty()).then(|| reply.to_owned());
        Ok(self)
    }

    /// `CdtrAcct/Prxy/Id`: the receiver's key.
    pub fn creditor_proxy_id(&self) -> &str {
        &self.key
    }

    /// `PmtId/TxId`: the txid, unless a static code has none.
    pub fn transaction_id(&self) -> Option<&str> {
        self.txid.as_deref()
    }

    /// `RmtInf`: the payer's reply.
    pub fn remittance_information(&self) -> Option<&str> {
        self.payer_reply.as_deref()
    }
}

impl fmt::Debug for Pacs008 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pacs008")
            .field("transaction_id", &self.txid)
            .finish_non_exhaustive()
    }
}
