//! The ways to read a success.

use std::time::Duration;

use bytes::Bytes;
use http::{HeaderMap, StatusCode};

use super::{Download, Redirect, Route};
use crate::wire::{self, Spelling, Wire};
use crate::{DecodeError, Extra, Mismatch};

/// What the send path must deliver.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wants {
    Json,
    Text,
    /// The status alone, so a body that breaks off is no failure.
    Status,
    Stream,
    Redirect,
}

/// A reply, with what reading it has found beside the value.
pub struct Received {
    pub(super) route: &'static Route,
    pub(super) status: StatusCode,
    pub(super) headers: HeaderMap,
    pub(super) body: Bytes,
    pub(super) stream: Option<Box<Unread>>,
    pub(super) meta: Extra,
    pub(super) mismatches: Vec<Mismatch>,
}

/// A body still on the connection.
pub(super) struct Unread {
    pub(super) response: reqwest::Response,
    pub(super) timeout: Duration,
    pub(super) max_size: usize,
}

pub trait Reply<T> {
    const WANTS: Wants;

    fn read(received: &mut Received) -> Result<T, DecodeError>;
}

pub enum Json {}
pub enum OptionalJson {}
pub enum ByStatus {}
pub enum Empty {}
pub enum Text {}
pub enum File {}
pub enum Location {}

impl<T: Wire> Reply<T> for Json {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<T, DecodeError> {
        let (json, path) = open_envelope(&received.body, received.route, &mut received.meta)?;
        let (value, mismatches) = wire::decode(&json, &path, Spelling::Json)?;
        received.mismatches = mismatches;
        Ok(value)
    }
}

impl<T: Wire> Reply<Option<T>> for OptionalJson {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<Option<T>, DecodeError> {
        if received.body.trim_ascii().is_empty() {
            return Ok(None);
        }
        <Json as Reply<Option<T>>>::read(received)
    }
}

/// An enum with a variant for each of an operation's successes.
pub trait Statuses: Sized {
    fn read(received: &mut Received) -> IfDeclared<Self>;
}

/// `None` for a status that has no variant.
pub type IfDeclared<T> = Option<Result<T, DecodeError>>;

impl Received {
    pub fn status(&self) -> u16 {
        self.status.as_u16()
    }

    pub fn json<T: Wire>(&mut self) -> Result<T, DecodeError> {
        Json::read(self)
    }
}

impl<T: Statuses> Reply<T> for ByStatus {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<T, DecodeError> {
        T::read(received).unwrap_or_else(|| {
            let cause = format!(
                "the status {} does not say what was done",
                received.status()
            );
            Err(DecodeError::new("$", cause))
        })
    }
}

/// The value that the call gives, and its path. What stands beside it goes to `meta`.
fn open_envelope<'a>(
    body: &'a [u8],
    route: &Route,
    meta: &mut Extra,
) -> Result<(wire::Json<'a>, String), DecodeError> {
    if body.is_empty() {
        return Err(DecodeError::new("$", "the body is empty"));
    }
    let json = wire::Json::parse(body)?;
    let Some(envelope) = route.envelope else {
        return Ok((json, "$".to_owned()));
    };
    let wire::Json::Object(members) = json else {
        let cause = format!(
            "expected an object with `{envelope}`, found {}",
            json.kind()
        );
        return Err(DecodeError::new("$", cause));
    };
    let (mut data, mut beside) = (wire::Json::Null, Extra::default());
    for (name, value) in members {
        if name == envelope {
            data = value;
        } else {
            beside.keep(&name, value.to_value(), false);
        }
    }
    *meta = beside.sorted();
    Ok((data, ["$.", envelope].concat()))
}

impl Reply<()> for Empty {
    const WANTS: Wants = Wants::Status;

    fn read(received: &mut Received) -> Result<(), DecodeError> {
        if let Ok(wire::Json::Object(members)) = wire::Json::parse(&received.body) {
            let mut meta = Extra::default();
            for (name, value) in &members {
                meta.keep(name, value.to_value(), false);
            }
            received.meta = meta.sorted();
        }
        Ok(())
    }
}

impl Reply<String> for Text {
    const WANTS: Wants = Wants::Text;

    /// Bank files that are not UTF-8 are Latin-1. Reading them so loses no byte and moves no column.
    fn read(received: &mut Received) -> Result<String, DecodeError> {
        Ok(match std::str::from_utf8(&received.body) {
            Ok(text) => text.to_owned(),
            Err(_) => received.body.iter().copied().map(char::from).collect(),
        })
    }
}

impl Reply<Download> for File {
    const WANTS: Wants = Wants::Stream;

    fn read(received: &mut Received) -> Result<Download, DecodeError> {
        let unread = received.stream.take();
        let unread = unread.ok_or_else(|| DecodeError::new("$", "the reply holds no file"))?;
        Ok(Download::new(received, *unread))
    }
}

impl Reply<Redirect> for Location {
    const WANTS: Wants = Wants::Redirect;

    fn read(received: &mut Received) -> Result<Redirect, DecodeError> {
        Redirect::new(&received.headers)
            .ok_or_else(|| DecodeError::new("$", "expected a redirect with a `Location` header"))
    }
}
