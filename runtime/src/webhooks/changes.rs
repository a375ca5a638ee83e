//! What an update changed.

use std::collections::{BTreeMap, HashMap};
use std::fmt;

use serde_json::Value;

use super::protocol::Envelope;
use crate::wire::{Decoder, Encoder, Fault, Json, Wire};

/// The fields that an event changed, by name. `Debug` shows only the names.
#[derive(Clone, Default)]
pub struct Changes {
    fields: BTreeMap<String, Value>,
    /// Whether the body had the member, so that an empty one is written back.
    was_sent: bool,
}

/// A field's value on both sides of a change. `Debug` shows neither.
///
/// To get an amount or a status from one, deserialise it: `Money::deserialize(change.after)`.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change<'a> {
    /// The old value, null if there was none.
    pub before: &'a Value,
    /// The new value, null if it was cleared.
    pub after: &'a Value,
}

impl Changes {
    /// The change to that field, if it came as a pair of values.
    pub fn get(&self, field: &str) -> Option<Change<'_>> {
        Change::from_pair(self.raw(field)?)
    }

    /// Whether that field changed.
    pub fn contains(&self, field: &str) -> bool {
        self.fields.contains_key(field)
    }

    /// What was sent for that field, whatever its shape.
    pub fn raw(&self, field: &str) -> Option<&Value> {
        self.fields.get(field)
    }

    /// The names of the fields that changed, in alphabetical order.
    pub fn fields(&self) -> impl Iterator<Item = &str> {
        self.fields.keys().map(String::as_str)
    }

    /// Every change that came as a pair of values, with its field's name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, Change<'_>)> {
        self.fields
            .iter()
            .filter_map(|(field, pair)| Some((field.as_str(), Change::from_pair(pair)?)))
    }

    /// Whether the event reports no change.
    pub fn is_empty(&self) -> bool {
        self.fields.is_empty()
    }
}

impl<'a> Change<'a> {
    fn from_pair(pair: &'a Value) -> Option<Self> {
        let [before, after] = pair.as_array()?.as_slice() else {
            return None;
        };
        Some(Self { before, after })
    }
}

impl PartialEq for Changes {
    fn eq(&self, other: &Self) -> bool {
        self.fields == other.fields
    }
}

impl Eq for Changes {}

impl fmt::Debug for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.fields()).finish()
    }
}

impl fmt::Debug for Change<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Change").finish_non_exhaustive()
    }
}

impl Wire for Changes {
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<Self, Fault> {
        let fields: Option<_> = Wire::decode(json, decoder)?;
        Ok(Self {
            was_sent: fields.is_some(),
            fields: fields.unwrap_or_default(),
        })
    }

    fn blank() -> Self {
        Self::default()
    }

    fn encode(&self, encoder: &mut Encoder) -> Json<'_> {
        self.fields.encode(encoder)
    }

    fn is_absent(&self) -> bool {
        !self.was_sent
    }
}

crate::impl_serde!(Changes);

/// Gives the changes in a form the types that they have in JSON: null for empty text, and a number or a boolean where
/// the object's field is one. `rewrite` decodes a body and writes its object back, which shows those types.
pub(super) fn restore_types(
    body: &mut Json<'_>,
    envelope: &Envelope,
    rewrite: &dyn Fn(&Json<'_>) -> Option<Value>,
) {
    let Some(name) = envelope.changes else { return };
    let (Some(Json::Object(changes)), Some(Json::Object(object))) =
        (body.get(name), body.get(envelope.object))
    else {
        return;
    };
    let mut changes = changes.clone();
    let current: HashMap<_, _> = object.iter().map(|(field, value)| (field, value)).collect();
    for (field, change) in &mut changes {
        if let (Some(before), Some(after)) = (change.get("0"), change.get("1")) {
            *change = Json::Array(vec![before.clone(), after.clone()]);
        } else if let Some(pair) = current.get(&*field).and_then(|now| part_lists(change, now)) {
            *change = pair;
        }
    }
    for side in 0..2 {
        let mut values: Vec<_> = changes
            .iter_mut()
            .filter_map(|(field, change)| match change {
                Json::Array(pair) if pair.len() == 2 => Some((&*field, pair.get_mut(side)?)),
                _ => None,
            })
            .collect();
        let given = values
            .iter()
            .filter(|(_, value)| value.as_str().is_some_and(|text| !text.is_empty()))
            .map(|(field, value)| ((*field).clone(), (*value).clone()));
        let changed = Json::Object(object.iter().cloned().chain(given).collect());
        let typed = rewrite(&Json::Object(vec![(envelope.object.into(), changed)]));
        for (field, value) in &mut values {
            let typed = typed.as_ref().and_then(|typed| typed.get(field.as_ref()));
            if let Some(restored) = value.as_str().and_then(|text| restore(text, typed)) {
                **value = restored;
            }
        }
    }
    if let Json::Object(members) = body {
        members.retain(|(member, _)| member != name);
        members.push((name.into(), Json::Object(changes)));
    }
}

/// A form runs a pair of lists together into one. The list that the object has now shows where the second begins.
fn part_lists<'a>(change: &Json<'a>, now: &Json<'a>) -> Option<Json<'a>> {
    let (Json::Array(sides), Json::Array(after)) = (change, now) else {
        return None;
    };
    let [Json::Array(both)] = sides.as_slice() else {
        return None;
    };
    let empty = [Json::String("".into())];
    let before = both.strip_suffix(if after.is_empty() { &empty[..] } else { after })?;
    let before = if before == empty { &[] } else { before };
    Some(Json::Array(vec![Json::Array(before.to_vec()), now.clone()]))
}

fn restore(text: &str, typed: Option<&Value>) -> Option<Json<'static>> {
    match (typed, Json::parse(text.as_bytes())) {
        _ if text.is_empty() => Some(Json::Null),
        (Some(Value::Bool(flag)), _) => Some(Json::Bool(*flag)),
        (Some(Value::Number(_)), Ok(Json::Number(digits))) => {
            Some(Json::Number(digits.into_owned().into()))
        }
        _ => None,
    }
}
