//! A schema, seen through its `$ref`s and `allOf`s.

use serde_json::Value;

use super::{Spec, entries, items, plain_text};

/// Everything that a document says of one value.
#[derive(Clone)]
pub struct Schema<'s> {
    spec: &'s Spec,
    /// The most specific first.
    layers: Vec<&'s Value>,
    /// The `oneOf`s and `anyOf`s from which an alternative has been taken.
    settled: Vec<&'s Value>,
}

/// Properties of which at most one is set.
#[derive(Debug, Clone)]
pub struct Choice<'s> {
    /// The properties.
    pub fields: Vec<&'s str>,
    /// Whether one must be.
    pub is_required: bool,
}

impl<'s> Schema<'s> {
    pub(super) fn new(spec: &'s Spec, parts: impl IntoIterator<Item = &'s Value>) -> Self {
        let mut schema = Self {
            spec,
            layers: Vec::new(),
            settled: Vec::new(),
        };
        parts.into_iter().for_each(|part| schema.add(part));
        schema
    }

    fn add(&mut self, layer: &'s Value) {
        if layer.is_object() && !self.layers.iter().any(|known| std::ptr::eq(*known, layer)) {
            self.layers.push(layer);
            self.spec
                .target(layer)
                .into_iter()
                .chain(items(&layer["allOf"]))
                .for_each(|base| self.add(base));
        }
    }

    /// The name of the component that it refers to.
    pub fn name(&self) -> Option<&'s str> {
        self.text("$ref")?.rsplit('/').next()
    }

    /// A keyword's value.
    pub fn get(&self, key: &str) -> Option<&'s Value> {
        self.layers.iter().find_map(|layer| layer.get(key))
    }

    /// A keyword's value, if it is a string.
    pub fn text(&self, key: &str) -> Option<&'s str> {
        self.get(key)?.as_str()
    }

    /// A keyword's text where the schema is used, and not in what it refers to.
    pub fn own_text(&self, key: &str) -> Option<&'s str> {
        self.layers.first()?[key].as_str()
    }

    /// Whether a keyword is `true`.
    pub fn flag(&self, key: &str) -> bool {
        self.get(key).is_some_and(|value| value == true)
    }

    /// Whether a keyword's list has `text`.
    pub fn lists(&self, key: &str, text: &str) -> bool {
        self.layers
            .iter()
            .flat_map(|layer| items(&layer[key]))
            .any(|item| item == text)
    }

    /// The schema under a keyword such as `items`.
    pub fn nested(&self, key: &str) -> Option<Self> {
        let nested = Self::new(self.spec, self.layers.iter().map(|layer| &layer[key]));
        (!nested.layers.is_empty()).then_some(nested)
    }

    /// The JSON type, declared or evident.
    pub fn json_type(&self) -> Option<&'s str> {
        let declared = self.get("type").and_then(|declared| {
            declared.as_str().or_else(|| {
                items(declared)
                    .iter()
                    .filter_map(Value::as_str)
                    .find(|name| *name != "null")
            })
        });
        let has = |key| self.get(key).is_some();
        declared
            .or_else(|| {
                ["properties", "additionalProperties", "x-partial-of"]
                    .into_iter()
                    .any(has)
                    .then_some("object")
            })
            .or_else(|| has("items").then_some("array"))
            .or_else(|| {
                self.values().first().map(|value| {
                    if value.is_number() {
                        "integer"
                    } else {
                        "string"
                    }
                })
            })
    }

    /// Each property, in the order written.
    pub fn properties(&self) -> Vec<(&'s str, Self)> {
        let whole = self.text("x-partial-of").map(|name| {
            self.spec
                .schema(&self.spec.root["components"]["schemas"][name])
        });
        let layers = self
            .layers
            .iter()
            .chain(whole.iter().flat_map(|whole| &whole.layers));
        let mut parts: Vec<(&str, Vec<&Value>)> = Vec::new();
        for (name, part) in layers.flat_map(|layer| entries(&layer["properties"])) {
            match parts.iter_mut().find(|(known, _)| *known == name) {
                Some((_, parts)) => parts.push(part),
                None => parts.push((name, vec![part])),
            }
        }
        parts
            .into_iter()
            .map(|(name, parts)| (name, Self::new(self.spec, parts)))
            .collect()
    }

    /// The property of that name, here or in any alternative.
    pub fn property(&self, name: &str) -> Option<Self> {
        let own = self
            .properties()
            .into_iter()
            .find(|(known, _)| *known == name)
            .map(|(_, schema)| schema);
        own.or_else(|| {
            self.alternatives()
                .iter()
                .find_map(|alternative| alternative.property(name))
        })
    }

    /// The alternatives of a `oneOf` or `anyOf`, each with what stands beside them.
    pub fn alternatives(&self) -> Vec<Self> {
        let mut groups = self
            .layers
            .iter()
            .flat_map(|layer| [&layer["oneOf"], &layer["anyOf"]]);
        let is_open = |group: &&Value| {
            group.is_array()
                && !self
                    .settled
                    .iter()
                    .any(|known| std::ptr::eq(*known, *group))
        };
        let Some(group) = groups.find(is_open) else {
            return Vec::new();
        };
        let alternative = |part| Self {
            settled: self.settled.iter().copied().chain([group]).collect(),
            ..Self::new(
                self.spec,
                std::iter::once(part).chain(self.layers.iter().copied()),
            )
        };
        items(group).iter().map(alternative).collect()
    }

    /// The entries of `x-choice`.
    pub fn choices(&self) -> Vec<Choice<'s>> {
        let choice = |(_, choice): (_, &'s Value)| Choice {
            fields: items(&choice["fields"])
                .iter()
                .filter_map(Value::as_str)
                .collect(),
            is_required: choice["required"] == true,
        };
        self.layers
            .iter()
            .flat_map(|layer| entries(&layer["x-choice"]))
            .map(choice)
            .collect()
    }

    /// The values of an enum, without null.
    pub fn values(&self) -> Vec<&'s Value> {
        self.get("enum")
            .map_or(&[][..], items)
            .iter()
            .filter(|value| !value.is_null())
            .collect()
    }

    /// What `x-values` says of a value of an enum; null if nothing.
    pub fn about(&self, value: &str) -> &'s Value {
        self.get("x-values")
            .map_or(&Value::Null, |values| &values[value])
    }

    /// The value of an enum that `text` spells, itself or as an alias.
    pub fn value_spelled(&self, text: &str) -> Option<String> {
        let values: Vec<_> = self.values().into_iter().map(plain_text).collect();
        let is_alias = |value: &&String| {
            items(&self.about(value)["aliases"])
                .iter()
                .any(|alias| plain_text(alias) == text)
        };
        values
            .iter()
            .find(|value| *value == text)
            .or_else(|| values.iter().find(is_alias))
            .cloned()
    }
}

impl std::fmt::Debug for Schema<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.layers.first().fmt(f)
    }
}
