//! The ways to read a success.

use std::time::Duration;

use bytes::Bytes;
use http::{HeaderMap, StatusCode};
use serde_json::Value;

use super::origin;
use crate::client::api::Effect;
use crate::client::sending::hooks::Watch;
use crate::client::{Download, Redirect, Route};
use crate::wire::{self, Spelling, Wire};
use crate::{DecodeError, Extra, Mismatch};

/// What the send path must deliver.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wants {
    Json,
    Text,
    /// The status alone, so JSON that breaks off is no failure.
    Status,
    Stream,
    Redirect,
}

/// A reply, with what reading it has found beside the value.
pub struct Received {
    pub(crate) route: &'static Route,
    pub(crate) status: StatusCode,
    pub(crate) headers: HeaderMap,
    pub(crate) body: Bytes,
    pub(crate) stream: Option<Box<Unread>>,
    pub(crate) meta: Extra,
    pub(crate) mismatches: Vec<Mismatch>,
    /// Whether a body that could not be read is still known to be the API's, and so proves that the call took effect.
    pub(crate) is_the_apis: bool,
    /// How many items the value has, if it is a list.
    pub(crate) rows: usize,
    /// The attempt, whose outcome is known only once the body has been read.
    pub(crate) watch: Watch,
}

/// A body still on the connection.
pub(crate) struct Unread {
    pub(crate) response: reqwest::Response,
    pub(crate) timeout: Duration,
    pub(crate) max_size: usize,
}

pub trait Reply<T> {
    const WANTS: Wants;

    fn read(received: &mut Received) -> Result<T, DecodeError>;
}

pub enum Json {}
pub enum OptionalJson {}
pub enum AnyJson {}
pub enum ByStatus {}
pub enum OptionalByStatus {}
pub enum Empty {}
pub enum Text {}
pub enum File {}
pub enum Location {}

impl<T: Wire> Reply<T> for Json {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<T, DecodeError> {
        received.refuse_complaint()?;
        let (body, route) = (&received.body, received.route);
        if let Some(read) = T::by_rows()
            && let Some(list) = wire::read_list(body, route.envelope, read)
        {
            received.meta = meta_of(&list.beside);
            (received.rows, received.mismatches) = (list.count, list.mismatches);
            return Ok(list.value);
        }
        let (json, path) = open_envelope(body, route, &mut received.meta).inspect_err(|_| {
            // JSON that is cut short or malformed is no page of a proxy's.
            received.is_the_apis = origin::opens_as_json(body) && wire::Json::parse(body).is_err();
        })?;
        let is_the_apis = || match route.envelope {
            Some(_) => json != wire::Json::Null,
            None => wire::resembles::<T>(&json),
        };
        let (value, mismatches) = wire::decode(&json, &path, Spelling::Json)
            .inspect_err(|_| received.is_the_apis = is_the_apis())?;
        // An enum of alternatives keeps any JSON at all as `Unknown`.
        let is_unknown = mismatches.first().is_some_and(|it| it.path() == path);
        if is_unknown && route.effect != Effect::Read && !is_the_apis() {
            return Err(DecodeError::new(
                &path,
                "expected one of the known alternatives",
            ));
        }
        received.mismatches = mismatches;
        if let wire::Json::Array(rows) = &json {
            received.rows = rows.len();
        }
        Ok(value)
    }
}

impl<T: Wire> Reply<Option<T>> for OptionalJson {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<Option<T>, DecodeError> {
        if origin::is_blank(&received.body) {
            return Ok(None);
        }
        <Json as Reply<Option<T>>>::read(received)
    }
}

impl Reply<Value> for AnyJson {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<Value, DecodeError> {
        if origin::is_blank(&received.body) {
            return Ok(Value::Null);
        }
        received.json()
    }
}

/// An enum with a variant for each of an operation's successes.
pub trait Statuses: Wire + Sized {
    /// The successes that have neither a body nor a variant.
    const EMPTY: &[u16] = &[];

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

    /// Checks the body of a success that gives no value. It is empty or JSON, so anything else is not the API's.
    pub fn nothing(&mut self) -> Result<(), DecodeError> {
        if !origin::is_blank(&self.body) && !origin::opens_as_json(&self.body) {
            return Err(DecodeError::new("$", "expected no body, or JSON"));
        }
        self.refuse_complaint()
    }

    /// A write whose value may be absent, or has only optional fields, would read it as a success.
    fn refuse_complaint(&self) -> Result<(), DecodeError> {
        if self.route.effect != Effect::Read && origin::is_bare_complaint(&self.body) {
            return Err(DecodeError::new("$", "expected a result, found an error"));
        }
        Ok(())
    }
}

impl<T: Statuses> Reply<T> for ByStatus {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<T, DecodeError> {
        T::read(received).unwrap_or_else(|| {
            let opened = open_envelope(&received.body, received.route, &mut received.meta);
            received.is_the_apis = opened.is_ok_and(|(json, _)| wire::resembles::<T>(&json));
            let status = received.status();
            let cause = format!("the status {status} does not say what was done");
            Err(DecodeError::new("$", cause))
        })
    }
}

impl<T: Statuses> Reply<Option<T>> for OptionalByStatus {
    const WANTS: Wants = Wants::Json;

    fn read(received: &mut Received) -> Result<Option<T>, DecodeError> {
        if origin::is_blank(&received.body) || T::EMPTY.contains(&received.status()) {
            return received.nothing().map(|()| None);
        }
        let opened = open_envelope(&received.body, received.route, &mut received.meta);
        if opened.is_ok_and(|(json, _)| json == wire::Json::Null) {
            return received.nothing().map(|()| None);
        }
        ByStatus::read(received).map(Some)
    }
}

/// The value that the call gives, and its path. What stands beside it goes to `meta`.
pub(crate) fn open_envelope<'a>(
    body: &'a [u8],
    route: &Route,
    meta: &mut Extra,
) -> Result<(wire::Json<'a>, String), DecodeError> {
    if body.is_empty() {
        return Err(DecodeError::new("$", "the body is empty"));
    }
    let (json, path) = (wire::Json::parse(body)?, wire::path_of(route.envelope));
    let Some(envelope) = route.envelope else {
        return Ok((json, path));
    };
    let wire::Json::Object(members) = json else {
        let found = json.kind();
        let cause = format!("expected an object with `{envelope}`, found {found}");
        return Err(DecodeError::new("$", cause));
    };
    let (mut data, beside): (Vec<_>, Vec<_>) = members.into_iter().partition(|it| it.0 == envelope);
    *meta = meta_of(&beside);
    let data = data.pop().map_or(wire::Json::Null, |(_, data)| data);
    Ok((data, path))
}

fn meta_of(members: &wire::Members<'_>) -> Extra {
    let mut meta = Extra::default();
    for (name, value) in members {
        meta.keep(name, value.to_value(), false);
    }
    meta.sorted()
}

impl Reply<()> for Empty {
    const WANTS: Wants = Wants::Status;

    fn read(received: &mut Received) -> Result<(), DecodeError> {
        received.nothing()?;
        if let Ok(wire::Json::Object(members)) = wire::Json::parse(&received.body) {
            received.meta = meta_of(&members);
        }
        Ok(())
    }
}

impl Reply<String> for Text {
    const WANTS: Wants = Wants::Text;

    /// Bank files that are not UTF-8 are Latin-1. Reading them so loses no byte and moves no column.
    fn read(received: &mut Received) -> Result<String, DecodeError> {
        if origin::is_web_page(&received.headers, &received.body) && !received.route.may_give_html {
            return Err(DecodeError::new("$", "expected text, found a web page"));
        }
        Ok(match std::str::from_utf8(&received.body) {
            Ok(text) => text.to_owned(),
            Err(_) => received.body.iter().copied().map(char::from).collect(),
        })
    }
}

impl Reply<Download> for File {
    const WANTS: Wants = Wants::Stream;

    fn read(received: &mut Received) -> Result<Download, DecodeError> {
        if origin::announces_web_page(&received.headers) && !received.route.may_give_html {
            return Err(DecodeError::new("$", "expected a file, found a web page"));
        }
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
