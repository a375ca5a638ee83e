//! Creating, changing and deleting records, with the events that Kobana sends for each.

use brpay_runtime::wire::Json;
use serde_json::{Value, json};

use super::{Id, World, link};
use crate::spec::{Kind, render};
use crate::value::{ValueExt, merged};
use crate::webhooks::{Event, publish};

impl World {
    /// Adds a record and tells nobody.
    pub fn insert(&mut self, kind: Kind, fields: &Value) -> Id {
        let schema = self.spec.schema(kind);
        let mut defaults = json!({"created_at": self.now(), "updated_at": self.now(), "created_via_api": true, "tags": []});
        // A spec lists a resource's first state first.
        for (name, property) in schema
            .properties()
            .filter(|(name, _)| schema.requires(name))
        {
            defaults.set(name, property.get("enum")[0].clone());
        }
        let fields = merged(defaults, &self.with_derived(kind, fields));
        self.store.insert(kind, fields)
    }

    pub fn create(&mut self, kind: Kind, fields: &Value) -> Id {
        let id = self.insert(kind, fields);
        self.announce_write(id, "created", None);
        id
    }

    pub fn update(&mut self, id: Id, fields: &Value) {
        self.change(id, fields);
    }

    /// Updates a record, and also sends the event that names this change.
    pub fn transition(&mut self, id: Id, fields: &Value, code: &str) {
        let changes = self.change(id, fields);
        self.announce(id, code, changes);
    }

    pub fn delete(&mut self, id: Id) {
        self.announce_write(id, "deleted", None);
        self.store.remove(id);
    }

    /// Sends an event whose object is the record.
    pub fn announce(&mut self, id: Id, code: &str, changes: Option<Json<'static>>) {
        if let Some(kind) = self.store.kind(id) {
            let object = render(&self.store, self.spec.schema(kind), &link(id));
            publish(
                self,
                Event {
                    code,
                    about: id,
                    object,
                    changes,
                },
            );
        }
    }

    /// Gives the old and the new value of each visible field that changed, if any did.
    fn change(&mut self, id: Id, fields: &Value) -> Option<Json<'static>> {
        let kind = self.store.kind(id)?;
        let fields = merged(
            self.with_derived(kind, fields),
            &json!({"updated_at": self.now()}),
        );
        let (schema, old) = (self.spec.schema(kind), self.store.get(id));
        let changed = fields
            .members()
            .filter(|(name, new)| old[name] != **new)
            .filter_map(|(name, new)| {
                let property = schema.property(name)?;
                Some((
                    name.clone().into(),
                    Json::Array(
                        [&old[name], new]
                            .map(|value| render(&self.store, property, value))
                            .into(),
                    ),
                ))
            });
        let changed: Vec<_> = changed.collect();
        self.store.set(id, &fields);
        let changes = (!changed.is_empty()).then_some(Json::Object(changed))?;
        self.announce_write(id, "updated", Some(changes.clone()));
        Some(changes)
    }

    fn announce_write(&mut self, id: Id, verb: &str, changes: Option<Json<'static>>) {
        let Some(prefix) = self
            .store
            .kind(id)
            .and_then(|kind| self.spec.event_prefix(kind))
        else {
            return;
        };
        let codes = [format!("{prefix}.db.{verb}"), format!("{prefix}.{verb}")];
        if let Some(code) = codes.iter().find(|code| self.spec.has_event(code)) {
            self.announce(id, code, changes);
        }
    }

    /// Adds what follows from the fields: `tag_list` from `tags`, and `enabled_at` from `enabled`.
    fn with_derived(&self, kind: Kind, fields: &Value) -> Value {
        let mut derived = json!({});
        if let Some(tags) = fields.get("tags") {
            derived.set(
                "tag_list",
                tags.items()
                    .iter()
                    .map(ValueExt::text)
                    .collect::<Vec<_>>()
                    .join(","),
            );
        }
        for (name, flag) in fields
            .members()
            .filter_map(|(name, value)| Some((format!("{name}_at"), value.as_bool()?)))
        {
            if self.spec.schema(kind).property(&name).is_some() {
                derived.set(&name, flag.then(|| self.now()));
            }
        }
        merged(derived, fields)
    }
}
