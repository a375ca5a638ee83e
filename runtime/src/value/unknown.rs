//! What arrives that the spec did not foresee. It is kept, and serialised again.

use std::fmt;

use serde_json::Value;

/// The fields of an object that have no typed place: those this crate does not know, and optional ones that came in an
/// unexpected shape. `Debug` shows only their names.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Extra(Vec<Entry>);

#[derive(Clone, PartialEq, Eq)]
struct Entry {
    name: String,
    value: Value,
    is_mismatched: bool,
}

impl Extra {
    /// The raw value of that field.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.iter()
            .find(|(known, _)| *known == name)
            .map(|(_, value)| value)
    }

    /// Every field kept here, by name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.0
            .iter()
            .map(|entry| (entry.name.as_str(), &entry.value))
    }

    /// The known fields that read as `None` because of their shape.
    pub fn mismatched(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.0
            .iter()
            .filter(|entry| entry.is_mismatched)
            .map(|entry| (entry.name.as_str(), &entry.value))
    }

    /// Whether every field had its typed place.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn keep(&mut self, name: &str, value: Value, is_mismatched: bool) {
        self.0.push(Entry {
            name: name.to_owned(),
            value,
            is_mismatched,
        });
    }

    /// Sorts by name, so that equality ignores the order of arrival. Of a repeated name, the last stays.
    pub(crate) fn sorted(mut self) -> Self {
        self.0.reverse();
        self.0.sort_by(|a, b| a.name.cmp(&b.name));
        self.0.dedup_by(|a, b| a.name == b.name);
        self
    }
}

impl fmt::Debug for Extra {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.iter().map(|(name, _)| name))
            .finish()
    }
}

/// An enum value that this version of the crate has no variant for.
///
/// A later version may name it, so compare the enum's `as_str()` rather than matching on this.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct UnknownValue {
    pub(crate) text: Box<str>,
    pub(crate) is_number: bool,
}

impl UnknownValue {
    /// The value as it was spelled.
    pub fn as_str(&self) -> &str {
        &self.text
    }
}

impl fmt::Debug for UnknownValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.text, f)
    }
}

impl fmt::Display for UnknownValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// A value that fits none of its enum's alternatives. `Debug` does not show it.
#[derive(Clone, PartialEq, Eq)]
pub struct UnknownShape(pub(crate) Value);

impl UnknownShape {
    /// The raw value.
    pub fn as_json(&self) -> &Value {
        &self.0
    }
}

impl fmt::Debug for UnknownShape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
