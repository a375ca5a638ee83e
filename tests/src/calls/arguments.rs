//! The arguments of a call, as JSON.

use std::collections::BTreeMap;
use std::fmt;

use runtime::wire::{Json, Spelling, Wire};
use serde_json::Value;

use crate::spec::Location;

/// Parameters by their names on the wire, and a body. A file is `{file_name, content_type, base64}`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Arguments {
    /// The path, query and header parameters.
    pub parameters: BTreeMap<(Location, String), Value>,
    /// The body.
    pub body: Option<Value>,
}

/// Arguments that an operation does not take.
#[derive(Debug)]
pub struct BadArgument(pub(super) String);

impl fmt::Display for BadArgument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Arguments {
    /// Sets a parameter.
    #[must_use]
    pub fn with(mut self, location: Location, name: &str, value: impl Into<Value>) -> Self {
        self.parameters
            .insert((location, name.to_owned()), value.into());
        self
    }

    /// Sets the body.
    #[must_use]
    pub fn with_body(self, body: Value) -> Self {
        Self {
            body: Some(body),
            ..self
        }
    }

    /// The value of a parameter.
    pub fn get(&self, location: Location, name: &str) -> Option<&Value> {
        self.parameters.get(&(location, name.to_owned()))
    }

    /// Takes a required parameter as its type.
    ///
    /// # Errors
    /// If it is missing or does not fit the type.
    pub fn required<T: Wire>(&mut self, location: Location, name: &str) -> Result<T, BadArgument> {
        typed(
            &self.take(location, name).ok_or_else(|| missing(name))?,
            name,
        )
    }

    /// Takes an optional parameter as its type.
    ///
    /// # Errors
    /// If it does not fit the type.
    pub fn optional<T: Wire>(
        &mut self,
        location: Location,
        name: &str,
    ) -> Result<Option<T>, BadArgument> {
        match self.take(location, name) {
            Some(value) => Ok(Some(typed(&value, name)?)),
            None => Ok(None),
        }
    }

    /// Takes the body as its type.
    ///
    /// # Errors
    /// If it is missing or does not fit the type.
    pub fn take_body<T: Wire>(&mut self) -> Result<T, BadArgument> {
        typed(&self.body.take().ok_or_else(|| missing("body"))?, "body")
    }

    fn take(&mut self, location: Location, name: &str) -> Option<Value> {
        self.parameters.remove(&(location, name.to_owned()))
    }

    pub(super) fn expect_none_left(&self) -> Result<(), BadArgument> {
        let mut left = self
            .parameters
            .keys()
            .map(|(_, name)| name.as_str())
            .chain(self.body.as_ref().map(|_| "body"));
        left.next().map_or(Ok(()), |name| {
            Err(BadArgument(format!(
                "the operation has no way to set `{name}`"
            )))
        })
    }
}

/// A field that the type lacks would be kept in its `extra` and sent all the same, so that must not pass for typed.
fn typed<T: Wire>(value: &Value, name: &str) -> Result<T, BadArgument> {
    match runtime::wire::decode(&Json::from_value(value), name, Spelling::Json) {
        Ok((value, mismatches)) => expect_typed(&value, &mismatches, name).map(|()| value),
        Err(error) => Err(BadArgument(error.to_string())),
    }
}

fn expect_typed(
    value: &dyn Wire,
    mismatches: &[runtime::Mismatch],
    name: &str,
) -> Result<(), BadArgument> {
    let shown = format!("{value:?}");
    match mismatches.first() {
        Some(mismatch) => Err(BadArgument(mismatch.to_string())),
        None if shown.contains("extra: [") => Err(BadArgument(format!(
            "`{name}` has fields that its type lacks: {shown}"
        ))),
        None => Ok(()),
    }
}

fn missing(name: &str) -> BadArgument {
    BadArgument(format!("`{name}` is required"))
}
