//! From a body to its event.

use serde_core::{Deserialize, Deserializer, de};

use super::catalog::{ApiEvent, Entry};
use super::protocol::{CodeSource, Envelope, Protocol};
use super::unknown::FORM_MARK;
use super::{UnknownEvent, changes, form};
use crate::wire::{Encoder, Fault, Json, Members, Spelling};
use crate::{DecodeError, Mismatch};

/// An event with its mismatches, or why there is none.
pub(super) type Reading<E> = Result<(E, Vec<Mismatch>), DecodeError>;

/// Reads a body, and gives its code even if the rest fails. `Content-Type` is neither signed nor stored, so the bytes
/// alone tell a form from JSON.
pub(super) fn read_body<E: ApiEvent>(body: &[u8]) -> (Option<String>, Reading<E>) {
    let parsed = match E::PROTOCOL.form {
        Some(root) if form::is_form(body) => {
            form::parse(body, root).map(|json| (json, Spelling::Text))
        }
        _ => Json::parse(body).map(|json| (json, Spelling::Json)),
    };
    match parsed {
        Ok((json, spelling)) => read_json(json, spelling),
        Err(error) => (None, Err(error)),
    }
}

pub fn deserialize_event<'de, E: ApiEvent, D: Deserializer<'de>>(from: D) -> Result<E, D::Error> {
    let (_, reading) = read_json(Json::deserialize(from)?, Spelling::Stored);
    reading.map(|(event, _)| event).map_err(de::Error::custom)
}

pub fn decode_event<E: ApiEvent>(json: &Json<'_>) -> Result<E, Fault> {
    let (_, reading) = read_json(json.clone(), Spelling::Json);
    reading
        .map(|(event, _)| event)
        .map_err(|_| Fault::expected("an event", json))
}

fn read_json<E: ApiEvent>(
    mut json: Json<'_>,
    mut spelling: Spelling,
) -> (Option<String>, Reading<E>) {
    if json.get(FORM_MARK) == Some(&Json::Bool(true)) {
        remove(&mut json, &[FORM_MARK]);
        spelling = Spelling::Text;
    }
    let unknown = |code: &str, json: &Json<'_>| {
        let event = E::unknown(UnknownEvent::new(code, json, spelling));
        Ok((event, Vec::new()))
    };
    match code_of(E::PROTOCOL, &json) {
        Ok(code) => {
            let reading = match E::catalog().find(&code) {
                Some(entry) if E::UNCONFIRMED.contains(&code.as_str()) => {
                    read_typed(entry, json.clone(), spelling).or_else(|cause| {
                        tracing::warn!(code, %cause, "an event does not fit its type, and is kept as unknown");
                        unknown(&code, &json)
                    })
                }
                Some(entry) => read_typed(entry, json, spelling),
                None => unknown(&code, &json),
            };
            (Some(code), reading)
        }
        Err(error) => {
            let Some((code, usual)) = from_second_envelope(E::PROTOCOL, &json) else {
                return (None, Err(error));
            };
            let typed = E::catalog()
                .find(code)
                .and_then(|entry| read_typed(entry, usual, spelling).ok());
            let reading = typed.map_or_else(|| unknown(code, &json), Ok);
            (Some(code.to_owned()), reading)
        }
    }
}

fn read_typed<E: ApiEvent>(entry: &Entry<E>, mut json: Json<'_>, spelling: Spelling) -> Reading<E> {
    if let CodeSource::Fields(fields) = E::PROTOCOL.code {
        // The variant stands for them, and writes them again.
        remove(&mut json, fields);
    }
    if spelling == Spelling::Text
        && let Some(envelope) = &E::PROTOCOL.envelope
    {
        changes::restore_types(&mut json, envelope, &|body| {
            let (event, _) = entry.decode(body, spelling).ok()?;
            let written = event.held().1.encode(&mut Encoder::default());
            written.get(envelope.object).map(Json::to_value)
        });
    }
    entry.decode(&json, spelling)
}

fn code_of(protocol: &Protocol, json: &Json<'_>) -> Result<String, DecodeError> {
    if !matches!(json, Json::Object(_)) {
        let cause = format!("expected an object, found {}", json.kind());
        return Err(DecodeError::new("$", cause));
    }
    match protocol.code {
        CodeSource::Keys(keys) => {
            let has = |key| json.get(key).is_some_and(|value| *value != Json::Null);
            let found = keys.iter().find(|(key, _)| has(key));
            Ok(found.map_or("", |(_, code)| code).to_owned())
        }
        CodeSource::Fields(fields) => {
            let parts = fields.iter().map(|field| {
                let value = json.get(field);
                value.and_then(Json::as_str).ok_or_else(|| {
                    let found = value.map_or("nothing", Json::kind);
                    let cause = format!("expected the event's code, found {found}");
                    DecodeError::new(&format!("$.{field}"), cause)
                })
            });
            Ok(parts.collect::<Result<Vec<_>, _>>()?.join("."))
        }
    }
}

/// The code of a body in the second envelope, and that body in the usual one.
fn from_second_envelope<'j>(
    protocol: &Protocol,
    json: &'j Json<'_>,
) -> Option<(&'j str, Json<'j>)> {
    let (Json::Object(members), Envelope { object, also, .. }) =
        (json, protocol.envelope.as_ref()?)
    else {
        return None;
    };
    let (code_name, object_name) = (*also)?;
    let code = json.get(code_name)?.as_str()?;
    let mut usual: Members<'j> = members.clone();
    usual.retain(|(name, _)| name != code_name);
    for (name, _) in usual.iter_mut().filter(|(name, _)| name == object_name) {
        *name = (*object).into();
    }
    Some((code, Json::Object(usual)))
}

fn remove(json: &mut Json<'_>, names: &[&str]) {
    if let Json::Object(members) = json {
        members.retain(|(name, _)| !names.contains(&name.as_ref()));
    }
}
