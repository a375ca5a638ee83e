//! One request from the sender, decoded.

use std::fmt;

use bytes::Bytes;
use http::HeaderMap;

use super::catalog::ApiEvent;
use super::error::Remains;
use super::{Unreadable, read};
use crate::{Mismatch, wire};

/// An event, with the body that it came in.
///
/// The parts are fields so that the others stay at hand once `match delivery.event` has moved the event out. `Debug`
/// does not show the body.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Delivery<E: ApiEvent> {
    /// What happened.
    pub event: E,
    /// The event's code. It is taken from the body, never from a header.
    pub code: E::Code,
    /// The body as it was received. This is the thing to store.
    pub body: Bytes,
    /// The delivery's id. It comes from a header, which the signature may not cover.
    pub id: Option<String>,
    /// The sender's environment, such as `sandbox`. It comes from a header, which the signature may not cover.
    pub environment: Option<String>,
    /// The optional fields that read as `None` because they came in an unexpected shape.
    pub mismatches: Vec<Mismatch>,
}

impl<E: ApiEvent> Delivery<E> {
    /// Reads a body that was verified before it was stored. **It checks no signature**: a request from the network
    /// goes to [`Verifier::verify`](super::Verifier::verify).
    pub fn parse(body: &[u8]) -> Result<Self, Unreadable> {
        Self::read(&HeaderMap::new(), Bytes::copy_from_slice(body))
    }

    pub(super) fn read(headers: &HeaderMap, body: Bytes) -> Result<Self, Unreadable> {
        let header = |name: Option<&str>| Some(headers.get(name?)?.to_str().ok()?.to_owned());
        let id = header(E::PROTOCOL.id_header);
        let environment = header(E::PROTOCOL.environment_header);
        match read::read_body::<E>(&body) {
            (code, Ok((event, mismatches))) => {
                let code = code.unwrap_or_default();
                log(&code, &mismatches);
                Ok(Self {
                    event,
                    code: wire::enum_from_str(&code),
                    body,
                    id,
                    environment,
                    mismatches,
                })
            }
            (code, Err(cause)) => Err(Unreadable(Box::new(Remains {
                cause,
                code,
                body,
                id,
                environment,
            }))),
        }
    }
}

fn log(code: &str, mismatches: &[Mismatch]) {
    for mismatch in mismatches {
        tracing::warn!(code, %mismatch, "a webhook's field has an unexpected shape");
    }
}

impl<E: ApiEvent + fmt::Debug> fmt::Debug for Delivery<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Delivery")
            .field("event", &self.event)
            .field("code", &self.code)
            .field("id", &self.id)
            .field("environment", &self.environment)
            .field("mismatches", &self.mismatches)
            .finish_non_exhaustive()
    }
}
