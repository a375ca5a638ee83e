//! Our `x-` extensions: where each may stand and what it holds. A new one starts here, and is read in `codegen/model`.

use serde_json::Value;

use crate::grammar::Kind::{self, Operation, Parameter, RequestBody, Response, Root, Schema};
use crate::spelling;

/// What an extension holds.
#[derive(Clone, Copy)]
pub enum Holds {
    /// Whoever reads it checks it.
    Anything,
    Flag,
    /// Text that is not blank.
    Text,
    TextOrFalse,
    Word(&'static [&'static str]),
    /// A string, number or boolean.
    Scalar,
    ListOf(&'static Holds),
    /// A mapping with any keys.
    MapOf(&'static Holds),
    /// A mapping with some of these keys.
    Record(&'static [(&'static str, Holds)]),
}

use Holds::{Anything, Flag, ListOf, MapOf, Record, Scalar, Text, TextOrFalse, Word};

const JSON_TYPE: Holds = Word(&["string", "integer", "number", "boolean", "array", "object"]);
const ENUM_VALUE: Holds = Record(&[
    ("name", Text),
    ("description", Text),
    ("deprecated", Text),
    ("aliases", ListOf(&Scalar)),
    ("x-departure", Text),
    ("x-ahead", Text),
    ("x-guess", Text),
    ("x-undescribed", Flag),
]);
const CHOICE: Holds = Record(&[
    ("fields", ListOf(&Text)),
    ("required", Flag),
    ("description", Text),
    ("title", Text),
]);

const METHOD: Holds = Record(&[
    ("description", Text),
    ("first-of", ListOf(&Text)),
    ("lacks", ListOf(&Text)),
]);
const BY_STATUS: Holds = Record(&[
    ("title", Text),
    ("description", Text),
    ("variants", MapOf(&Text)),
]);

const SEARCH: Holds = Record(&[
    ("with", Text),
    ("by", Text),
    ("since", Text),
    ("id", Text),
    ("created", Text),
    ("same", ListOf(&Text)),
]);

const MEANING: Holds = Word(&["cpf", "cnpj", "tax-id", "pix-key", "boleto-code", "txid"]);

const LIFE_CYCLE: Holds = Record(&[
    ("final", ListOf(&Scalar)),
    ("money-moved", ListOf(&Scalar)),
    ("description", Text),
]);

/// Every extension that the generator reads. `docs/maintaining/spec.md` gives their meanings.
pub const KNOWN: &[(&str, &[Kind], Holds)] = &[
    ("x-sdk", &[Root], Anything),
    ("x-events", &[Root, Schema], Anything),
    ("x-event-families", &[Root], Anything),
    ("x-event-codes", &[Root, Schema, Parameter], Anything),
    ("x-groups", &[Root], MapOf(&MapOf(&Anything))),
    ("x-webhooks", &[Root], Anything),
    ("x-repeat", &[Operation], Word(&["never", "always"])),
    ("x-pagination", &[Operation], Text),
    ("x-envelope", &[Operation], TextOrFalse),
    ("x-by-status", &[Operation], BY_STATUS),
    ("x-filtered", &[Operation], Anything),
    ("x-read-back", &[Operation], Text),
    ("x-search", &[Operation], SEARCH),
    ("x-skip", &[Operation], Text),
    ("x-vendor-path", &[Operation], Text),
    ("x-period", &[Parameter], Word(&["start", "end"])),
    ("x-id", &[Schema], Text),
    ("x-sensitive", &[Schema, Parameter], Flag),
    ("x-secret", &[Schema], Flag),
    ("x-free-form", &[Schema], Flag),
    ("x-decimal-comma", &[Schema], Flag),
    ("x-boxed", &[Schema], Flag),
    ("x-values", &[Schema], MapOf(&ENUM_VALUE)),
    ("x-constant", &[Schema], Flag),
    ("x-choice", &[Schema], MapOf(&CHOICE)),
    ("x-methods", &[Schema], MapOf(&METHOD)),
    ("x-partial-of", &[Schema], Text),
    ("x-name", &[Schema, Parameter], Text),
    ("x-reads-also", &[Schema], ListOf(&JSON_TYPE)),
    ("x-holds", &[Schema], MEANING),
    ("x-kind-in", &[Schema], Text),
    ("x-needed", &[Schema], Anything),
    ("x-amount-of", &[Schema], Text),
    ("x-warns", &[Schema], Text),
    ("x-together", &[Schema], ListOf(&Text)),
    ("x-amends", &[Schema], Flag),
    ("x-life-cycle", &[Schema], LIFE_CYCLE),
    ("x-was-integer", &[Schema], Text),
    ("x-deprecated", &[Operation, Parameter, Schema], Text),
    (
        "x-departure",
        &[Operation, Parameter, RequestBody, Response, Schema],
        Text,
    ),
    ("x-ahead", &[Operation, Parameter, Schema], Text),
    (
        "x-guess",
        &[Operation, Parameter, RequestBody, Schema],
        Text,
    ),
    ("x-undescribed", &[Operation, Parameter, Schema], Flag),
    ("x-omits", &[Operation, Schema], MapOf(&Text)),
];

/// Those of format version 1. Any other name was then a vendor's to use, so its spec must still generate.
#[rustfmt::skip]
const FIRST: [&str; 24] = [
    "x-boxed", "x-by-status", "x-choice", "x-constant", "x-departure", "x-deprecated", "x-envelope", "x-event-codes",
    "x-event-families", "x-events", "x-free-form", "x-id", "x-name", "x-omits", "x-pagination", "x-partial-of",
    "x-reads-also", "x-repeat", "x-sdk", "x-sensitive", "x-skip", "x-values", "x-vendor-path", "x-webhooks",
];

impl Holds {
    pub fn admits(self, value: &Value) -> bool {
        match (self, value) {
            (Anything, _) | (Flag, Value::Bool(_)) | (TextOrFalse, Value::Bool(false)) => true,
            (Scalar, Value::Bool(_) | Value::Number(_) | Value::String(_)) => true,
            (Text | TextOrFalse, Value::String(text)) => !text.trim().is_empty(),
            (Word(words), Value::String(word)) => words.contains(&word.as_str()),
            (ListOf(inner), Value::Array(items)) => items.iter().all(|it| inner.admits(it)),
            (MapOf(inner), Value::Object(entries)) => entries.values().all(|it| inner.admits(it)),
            (Record(fields), Value::Object(entries)) => entries.iter().all(|(name, value)| {
                (fields.iter()).any(|(field, inner)| field == name && inner.admits(value))
            }),
            _ => false,
        }
    }
}

/// The later extension of ours that `key` resembles without being it, by its spelling, its place or its value.
pub fn namesake(kind: Kind, key: &str, value: impl Fn() -> Value) -> Option<&'static str> {
    let name = match KNOWN.iter().find(|(name, ..)| *name == key) {
        Some((_, kinds, holds)) if kinds.contains(&kind) && holds.admits(&value()) => None,
        Some((name, ..)) => Some(*name),
        None => nearest(kind, key),
    };
    name.filter(|name| !FIRST.contains(name))
}

/// The extension of ours, allowed on `kind`, that `key` is or could be a slip for.
pub fn nearest(kind: Kind, key: &str) -> Option<&'static str> {
    spelling::nearest(
        key,
        KNOWN
            .iter()
            .filter(|(_, kinds, _)| kinds.contains(&kind))
            .map(|(name, ..)| *name),
    )
}

/// Whether `key` is an extension of ours.
pub fn is_known(key: &str) -> bool {
    KNOWN.iter().any(|(name, ..)| *name == key)
}
