//! A JSON tree that borrows its strings and keeps each number's text.

use std::borrow::Cow;

use base64::Engine;
use serde_json::Value;

use crate::Upload;
use crate::value::Numeral;

pub(crate) type Members<'a> = Vec<(Cow<'a, str>, Json<'a>)>;

/// A JSON value.
#[derive(Clone, PartialEq)]
pub enum Json<'a> {
    Null,
    Bool(bool),
    /// The text of a valid JSON number.
    Number(Cow<'a, str>),
    /// A number that came through serde as a float of over 15 digits. It may have been rounded, so it is no amount.
    Float(Cow<'a, str>),
    String(Cow<'a, str>),
    Array(Vec<Json<'a>>),
    Object(Vec<(Cow<'a, str>, Json<'a>)>),
    /// A part of a multipart body. As JSON it is an object with the content in base64.
    File(Box<Upload>),
}

impl<'a> Json<'a> {
    /// The member of that name; of a repeated name, the last.
    pub fn get(&self, name: &str) -> Option<&Json<'a>> {
        let Self::Object(members) = self else {
            return None;
        };
        members
            .iter()
            .rev()
            .find(|(key, _)| key == name)
            .map(|(_, value)| value)
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Self::String(text) = self {
            Some(text)
        } else {
            None
        }
    }

    /// The text of a string, a number or a boolean.
    pub fn scalar_text(&self) -> Option<&str> {
        match self {
            Self::String(text) | Self::Number(text) | Self::Float(text) => Some(text),
            Self::Bool(flag) => Some(if *flag { "true" } else { "false" }),
            _ => None,
        }
    }

    /// The kind of value, for messages that must not show the value.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Bool(_) => "a boolean",
            Self::Number(_) => "a number",
            Self::Float(_) => "a number of over 15 digits",
            Self::String(_) => "a string",
            Self::Array(_) => "an array",
            Self::Object(_) | Self::File(_) => "an object",
        }
    }

    pub fn from_value(value: &'a Value) -> Self {
        match value {
            Value::Null => Self::Null,
            Value::Bool(flag) => Self::Bool(*flag),
            Value::Number(number) => Self::Number(number.to_string().into()),
            Value::String(text) => Self::String(text.into()),
            Value::Array(items) => Self::Array(items.iter().map(Self::from_value).collect()),
            Value::Object(members) => Self::Object(
                members
                    .iter()
                    .map(|(key, value)| (key.into(), Self::from_value(value)))
                    .collect(),
            ),
        }
    }

    /// A number that `Value` would round becomes a string of its digits instead.
    pub fn to_value(&self) -> Value {
        match self {
            Self::Null => Value::Null,
            Self::Bool(flag) => Value::Bool(*flag),
            Self::Number(text) | Self::Float(text) => {
                exact_number(text).unwrap_or_else(|| text.as_ref().into())
            }
            Self::String(text) => text.as_ref().into(),
            Self::Array(items) => items.iter().map(Self::to_value).collect(),
            Self::Object(members) => members
                .iter()
                .map(|(key, value)| (key.as_ref(), value.to_value()))
                .collect(),
            Self::File(upload) => serde_json::json!({
                "file_name": upload.file_name(),
                "content_type": upload.content_type(),
                "base64": base64::engine::general_purpose::STANDARD.encode(upload.bytes()),
            }),
        }
    }

    /// Compact JSON text, with each number as it is spelled here.
    pub fn to_vec(&self) -> Vec<u8> {
        let mut out = Vec::with_capacity(256);
        self.write(&mut out);
        out
    }

    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Self::Number(text) | Self::Float(text) => out.extend_from_slice(text.as_bytes()),
            Self::Array(items) => write_all(out, *b"[]", items, |out, item| item.write(out)),
            Self::Object(members) => write_all(out, *b"{}", members, |out, (key, value)| {
                write_leaf(out, key);
                out.push(b':');
                value.write(out);
            }),
            leaf => write_leaf(out, leaf),
        }
    }
}

fn write_all<T>(
    out: &mut Vec<u8>,
    [open, close]: [u8; 2],
    items: &[T],
    write: impl Fn(&mut Vec<u8>, &T),
) {
    out.push(open);
    for (index, item) in items.iter().enumerate() {
        if index > 0 {
            out.push(b',');
        }
        write(out, item);
    }
    out.push(close);
}

fn write_leaf(out: &mut Vec<u8>, leaf: &impl serde_core::Serialize) {
    // Writing a string, a boolean or null into memory cannot fail.
    let _ = serde_json::to_writer(out, leaf);
}

/// The number as a `Value`, unless that would change a digit.
pub(super) fn exact_number(text: &str) -> Option<Value> {
    if let Ok(integer) = text.parse::<i64>() {
        return Some(integer.into());
    }
    if let Ok(integer) = text.parse::<u64>() {
        return Some(integer.into());
    }
    let number = serde_json::Number::from_f64(text.parse().ok()?)?;
    let is_exact =
        Numeral::json(text)?.significant() == Numeral::json(&number.to_string())?.significant();
    is_exact.then(|| number.into())
}

/// Shows no content, since any of it may be personal.
impl std::fmt::Debug for Json<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.kind())
    }
}
