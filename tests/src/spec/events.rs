//! What the spec says of an event code.

use serde_json::{Map, Value, json};

use super::{Spec, entries, items};

impl Spec {
    /// The schema of a whole webhook body with that code, if the spec gives it a type.
    pub fn event_body(&self, code: &str) -> Option<Value> {
        let typed = entries(&self.root["x-events"]).find_map(|(_, resource)| {
            let mut found: Vec<_> = entries(&resource["codes"])
                .filter(|(key, _)| self.covers(key, code))
                .collect();
            found.sort_by_key(|(key, _)| *key != code);
            let is_here = resource["code"] == code || !found.is_empty();
            let mut sayings = found
                .into_iter()
                .map(|(_, entry)| entry)
                .chain(is_here.then_some(resource));
            sayings.find(|entry| entry.get("object").or(entry.get("body")).is_some())
        })?;
        let settings = &self.root["x-sdk"]["webhooks"];
        let code_fields = items(&settings["code"]["fields"])
            .iter()
            .filter_map(Value::as_str);
        let mut properties: Map<_, _> = code_fields
            .map(|name| (name.to_owned(), json!({"type": "string"})))
            .collect();
        if let Some(body) = typed.get("body") {
            return Some(json!({"allOf": [body], "properties": properties}));
        }
        let envelope = &settings["envelope"];
        properties.extend(
            entries(&envelope["beside"])
                .map(|(name, member)| (name.to_owned(), member["schema"].clone())),
        );
        let named = [
            (&envelope["object"], &typed["object"]),
            (&envelope["also"]["object"], &typed["object"]),
            (&envelope["also"]["code"], &json!({"type": "string"})),
            (&envelope["changes"], &json!({"x-free-form": true})),
        ];
        properties.extend(
            named
                .into_iter()
                .filter_map(|(name, schema)| Some((name.as_str()?.to_owned(), schema.clone()))),
        );
        Some(json!({"type": "object", "properties": properties}))
    }

    /// Every event code.
    pub fn event_codes(&self) -> impl Iterator<Item = &str> {
        let schema = self.schema(&self.root["x-sdk"]["webhooks"]["code"]["schema"]);
        schema.values().into_iter().filter_map(Value::as_str)
    }

    /// Whether a key of `codes`, such as `pix.{operation=register|cancel}.{step}`, stands for `code`.
    fn covers(&self, pattern: &str, code: &str) -> bool {
        let Some((literal, rest)) = pattern.split_once('{') else {
            return pattern == code;
        };
        let (Some(code), Some((placeholder, rest))) =
            (code.strip_prefix(literal), rest.split_once('}'))
        else {
            return false;
        };
        let members: Vec<&str> = match placeholder.split_once('=') {
            Some((_, members)) => members.split('|').collect(),
            None => entries(&self.root["x-event-families"][placeholder])
                .map(|(member, _)| member)
                .collect(),
        };
        members
            .iter()
            .filter_map(|member| code.strip_prefix(member))
            .any(|code| self.covers(rest, code))
    }
}
