//! Checks each `x-` extension against the table of them.

use serde_json::Value;

use super::shapes::described;
use super::{Object, Report, quoted, suggest};
use crate::extensions::Holds::{
    self, Anything, Flag, ListOf, MapOf, Record, Scalar, Text, TextOrFalse, Word,
};
use crate::extensions::{KNOWN, nearest};
use crate::grammar::Kind::Schema;
use crate::{pointer, spelling};

pub(super) fn check(object: &Object<'_>, report: &mut Report<'_>) {
    for (key, value) in object
        .entries
        .iter()
        .filter(|(key, _)| key.starts_with("x-"))
    {
        let at = object.at(key);
        match KNOWN.iter().find(|(name, ..)| name == key) {
            Some((_, kinds, holds)) if kinds.contains(&object.kind) => {
                check_value(&at, key, value, *holds, report)
            }
            Some((_, kinds, _)) => {
                let places = kinds
                    .iter()
                    .map(|kind| kind.noun())
                    .collect::<Vec<_>>()
                    .join(" or ");
                report.add(
                    &at,
                    format!("`{key}` means nothing on {}", object.kind.noun()),
                    format!("move it to {places}"),
                );
            }
            None => {
                let meant = nearest(object.kind, key);
                if meant.is_some() || report.document.is_curated() {
                    let meant = meant
                        .or_else(|| spelling::nearest(key, KNOWN.iter().map(|(name, ..)| *name)));
                    report.add(
                        &at,
                        format!("unknown extension `{key}`"),
                        suggest(meant, "remove it, or use one from docs/maintaining/spec.md"),
                    );
                }
            }
        }
    }
    if object.kind == Schema {
        check_subjects(object, report);
    }
}

fn check_value(at: &str, key: &str, value: &Value, holds: Holds, report: &mut Report<'_>) {
    let wanted = match (holds, value) {
        (Anything, _) => return,
        _ if holds.admits(value) => return,
        (ListOf(inner), Value::Array(items)) => {
            for (index, item) in items.iter().enumerate() {
                check_value(&format!("{at}/{index}"), key, item, *inner, report);
            }
            return;
        }
        (MapOf(inner), Value::Object(entries)) => {
            for (name, item) in entries {
                check_value(
                    &pointer::join(at, name),
                    &format!("{key}.{name}"),
                    item,
                    *inner,
                    report,
                );
            }
            return;
        }
        (Record(fields), Value::Object(entries)) => {
            let names = || fields.iter().map(|(name, _)| *name);
            for (name, item) in entries {
                let at = pointer::join(at, name);
                match fields.iter().find(|(field, _)| field == name) {
                    Some((_, inner)) => {
                        check_value(&at, &format!("{key}.{name}"), item, *inner, report)
                    }
                    None => {
                        let otherwise = format!(
                            "use {}, and quote a text that holds a comma",
                            quoted(names())
                        );
                        report.add(
                            &at,
                            format!("unknown key `{name}` in `{key}`"),
                            suggest(spelling::nearest(name, names()), otherwise),
                        );
                    }
                }
            }
            return;
        }
        (Flag, _) => "`true` or `false`".into(),
        (Text, _) => "text".into(),
        (TextOrFalse, _) => "a name or `false`".into(),
        (Scalar, _) => "a string, number or boolean".into(),
        (Word(words), _) => format!("one of {}", quoted(words.iter().copied())),
        (ListOf(_), _) => "a list".into(),
        (MapOf(_) | Record(_), _) => "a mapping".into(),
    };
    report.add(
        at,
        format!("`{key}` cannot be {}", described(value)),
        format!("make it {wanted}"),
    );
}

/// Checks that the values and properties which a schema's extensions name are there.
fn check_subjects(schema: &Object<'_>, report: &mut Report<'_>) {
    let entries_of = |key: &str| {
        schema
            .entries
            .get(key)
            .and_then(Value::as_object)
            .into_iter()
            .flatten()
    };
    if schema.entries.contains_key("x-values") || schema.entries.contains_key("x-life-cycle") {
        let spelled = |value: &Value| {
            value
                .as_str()
                .map_or_else(|| value.to_string(), str::to_owned)
        };
        let values: indexmap::IndexSet<String> = schema.list("enum").iter().map(spelled).collect();
        let stages = entries_of("x-life-cycle").filter_map(|(_, list)| list.as_array());
        for name in stages
            .flatten()
            .map(spelled)
            .filter(|name| !values.contains(name))
        {
            let message = format!("`x-life-cycle` names `{name}`, which is not in `enum`");
            report.add(
                &schema.at("x-life-cycle"),
                message,
                "correct it, or remove it",
            );
        }
        for (name, _) in entries_of("x-values").filter(|(name, _)| !values.contains(*name)) {
            let fix = suggest(
                report.nearest(name, values.iter().map(String::as_str)),
                "add it to the `enum` beside it, or remove it",
            );
            report.add(
                &pointer::join(&schema.at("x-values"), name),
                format!("`x-values` names `{name}`, which is not in `enum`"),
                fix,
            );
        }
    }
    if schema.entries.contains_key("x-methods") && !schema.entries.contains_key("properties") {
        report.add(
            &schema.at("x-methods"),
            "`x-methods` means nothing without `properties`",
            "move it to the object that declares them",
        );
    }
    if schema.entries.contains_key("allOf") || schema.entries.contains_key("x-partial-of") {
        return;
    }
    if schema.entries.get("x-constant") == Some(&Value::Bool(true))
        && schema.list("enum").len() != 1
    {
        report.add(
            &schema.at("x-constant"),
            "`x-constant` needs an `enum` of one value",
            "give it one, or remove `x-constant`",
        );
    }
    for (name, choice) in entries_of("x-choice") {
        let at = pointer::join(&schema.at("x-choice"), name);
        let fields = choice
            .get("fields")
            .and_then(Value::as_array)
            .map_or(&[][..], Vec::as_slice);
        if fields.len() < 2 {
            report.add(
                &at,
                format!("the choice `{name}` has fewer than two `fields`"),
                "list the properties to choose between",
            );
        }
        let properties = || entries_of("properties").map(|(name, _)| name.as_str());
        for field in fields
            .iter()
            .filter_map(Value::as_str)
            .filter(|field| schema.value["properties"].get(field).is_none())
        {
            let fix = suggest(
                report.nearest(field, properties()),
                "declare it, or take it off the list",
            );
            report.add(
                &at,
                format!("the choice `{name}` names `{field}`, which is not a property"),
                fix,
            );
        }
    }
}
