//! Why a request gave no event.

use std::error::Error;
use std::fmt;

use bytes::Bytes;
use http::StatusCode;

use super::protocol::Scheme;
use crate::DecodeError;

/// Why [`Verifier::verify`](super::Verifier::verify) gave no delivery.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum VerifyError {
    /// The request is not proven to come from the sender. Its body was not parsed.
    Signature(SignatureError),
    /// The body is over the verifier's limit. It was neither verified nor parsed.
    #[non_exhaustive]
    TooLarge {
        /// The limit, in bytes.
        limit: usize,
    },
    /// The request is authentic, but this crate cannot decode it. Store it: it may not be sent again.
    Unreadable(Unreadable),
}

impl VerifyError {
    /// The status to answer with. For [`Unreadable`](Self::Unreadable) it is 500, which asks for the delivery again;
    /// answer 200 instead once you have stored the body.
    pub fn status(&self) -> StatusCode {
        match self {
            Self::Signature(error) => error.status,
            Self::TooLarge { .. } => StatusCode::PAYLOAD_TOO_LARGE,
            Self::Unreadable(_) => StatusCode::INTERNAL_SERVER_ERROR,
        }
    }
}

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Signature(error) => error.fmt(f),
            Self::TooLarge { limit } => {
                write!(f, "the webhook's body is over the limit of {limit} bytes")
            }
            Self::Unreadable(error) => error.fmt(f),
        }
    }
}

impl Error for VerifyError {}

impl From<Unreadable> for VerifyError {
    fn from(error: Unreadable) -> Self {
        Self::Unreadable(error)
    }
}

/// A signature that is missing, malformed or wrong.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SignatureError {
    header: &'static str,
    flaw: Flaw,
    status: StatusCode,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Flaw {
    Missing,
    Malformed { prefix: &'static str, digits: usize },
    Wrong,
}

impl SignatureError {
    pub(super) fn new(scheme: &Scheme, header: &'static str, flaw: Flaw) -> Self {
        Self {
            header,
            flaw,
            status: StatusCode::from_u16(scheme.refusal).unwrap_or(StatusCode::UNAUTHORIZED),
        }
    }
}

impl fmt::Display for SignatureError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let header = self.header;
        f.write_str("bad webhook signature: ")?;
        match self.flaw {
            Flaw::Missing => write!(f, "the request has no `{header}` header"),
            Flaw::Malformed { prefix, digits } => {
                write!(f, "`{header}` is not `{prefix}<{digits} hex digits>`")
            }
            Flaw::Wrong => write!(
                f,
                "`{header}` does not match; check the secret, and that the body is the bytes as received"
            ),
        }
    }
}

impl Error for SignatureError {}

/// A body that could not be decoded, with all that is needed to store it. `Debug` and `Display` do not show the body.
#[derive(Clone, PartialEq, Eq)]
pub struct Unreadable(pub(super) Box<Remains>);

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Remains {
    pub(super) cause: DecodeError,
    pub(super) code: Option<String>,
    pub(super) body: Bytes,
    pub(super) id: Option<String>,
    pub(super) environment: Option<String>,
}

impl Unreadable {
    /// Where decoding failed: `$.object.amount`, or `$` for the body as a whole.
    pub fn path(&self) -> &str {
        self.0.cause.path()
    }

    /// The event's code, if the body could be read that far.
    pub fn code(&self) -> Option<&str> {
        self.0.code.as_deref()
    }

    /// The body as it was received.
    pub fn body(&self) -> &Bytes {
        &self.0.body
    }

    /// The delivery's id, as in [`Delivery::id`](super::Delivery::id).
    pub fn id(&self) -> Option<&str> {
        self.0.id.as_deref()
    }

    /// The sender's environment, as in [`Delivery::environment`](super::Delivery::environment).
    pub fn environment(&self) -> Option<&str> {
        self.0.environment.as_deref()
    }
}

impl fmt::Debug for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Unreadable")
            .field("code", &self.0.code)
            .field("cause", &self.0.cause)
            .field("id", &self.0.id)
            .finish_non_exhaustive()
    }
}

impl fmt::Display for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cannot decode the webhook")?;
        if let Some(code) = self.code() {
            write!(f, " `{code}`")?;
        }
        write!(f, " at {}", self.0.cause)
    }
}

impl Error for Unreadable {}

/// A secret that is empty or blank, with which anyone could sign.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct EmptySecret;

impl fmt::Display for EmptySecret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the webhook secret is empty, so anyone could sign with it")
    }
}

impl Error for EmptySecret {}
