//! A view of an OpenAPI document that shares no code with the generator, so that it can judge the generator's output.

mod events;
mod operation;
mod schema;

use serde_json::Value;

pub use operation::{Body, Location, Operation, Parameter, Success};
pub use schema::{Choice, Schema};

const METHODS: [&str; 8] = [
    "get", "put", "post", "delete", "options", "head", "patch", "trace",
];

/// An OpenAPI document, ours or a vendor's.
#[derive(Debug)]
pub struct Spec {
    /// The whole document.
    pub root: Value,
}

impl Spec {
    /// Every operation, in the order written.
    pub fn operations(&self) -> impl Iterator<Item = Operation<'_>> {
        entries(&self.root["paths"]).flat_map(move |(path, item)| {
            let operations = entries(item).filter(|(method, _)| METHODS.contains(method));
            operations.map(move |(method, value)| Operation::new(self, method, path, item, value))
        })
    }

    /// The operation with that `operationId`.
    pub fn operation(&self, id: &str) -> Option<Operation<'_>> {
        self.operations().find(|operation| operation.id == id)
    }

    /// The operations that a concrete path could belong to, those with the most literal text first.
    pub fn routes(&self, method: &str, path: &str) -> Vec<Operation<'_>> {
        let fits = |operation: &Operation<'_>| {
            operation.method.eq_ignore_ascii_case(method) && operation.path_values(path).is_some()
        };
        let mut found: Vec<_> = self.operations().filter(fits).collect();
        found.sort_by_key(|operation| {
            std::cmp::Reverse(operation.outline().replace("{}", "").len())
        });
        found
    }

    /// The schema written at `value`, whose `$ref`s point into this document.
    pub fn schema<'s>(&'s self, value: &'s Value) -> Schema<'s> {
        Schema::new(self, [value])
    }

    fn target(&self, value: &Value) -> Option<&Value> {
        self.root
            .pointer(value["$ref"].as_str()?.strip_prefix('#')?)
    }

    fn resolve<'s>(&'s self, value: &'s Value) -> &'s Value {
        std::iter::successors(Some(value), |value| self.target(value))
            .take(64)
            .last()
            .unwrap_or(value)
    }
}

/// The members of an object; none for any other value.
pub fn entries(value: &Value) -> impl Iterator<Item = (&str, &Value)> {
    value
        .as_object()
        .into_iter()
        .flatten()
        .map(|(name, value)| (name.as_str(), value))
}

/// The items of an array; none for any other value.
pub fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A string's content, or any other value as JSON.
pub fn plain_text(value: &Value) -> String {
    value
        .as_str()
        .map_or_else(|| value.to_string(), str::to_owned)
}
