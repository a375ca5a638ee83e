//! Records that a test puts in from outside the API.

use serde_json::{Value, json};

use super::financial::ledger;
use super::machinery::Checker;
use crate::http::Refusal;
use crate::spec::Schema;
use crate::value::ValueExt;
use crate::world::{Id, World};

/// Checks fields against a reply's schema. None is required, and unlike the API this refuses one it does not know.
fn checked(schema: Schema, fields: &Value) -> Result<Value, Refusal> {
    if !fields.is_object() && !fields.is_null() {
        return Err(Refusal::invalid("base", "must be an object"));
    }
    let mut checker = Checker::for_parameters();
    let mut checked = json!({});
    for (name, value) in fields.members() {
        let property = known(schema, name, value, name)?;
        checked.set(name, checker.field(property, Some(value), false, name));
    }
    checker.finish().map(|()| checked)
}

/// The schema of a field, unless the field or one inside it is unknown.
fn known(owner: Schema, name: &str, value: &Value, path: &str) -> Result<Schema, Refusal> {
    let schema = owner.property(name);
    let schema = schema.ok_or_else(|| Refusal::invalid(path, "is not a field of this type"))?;
    let (inner, objects) = match value {
        Value::Array(items) => (schema.item(), &items[..]),
        object => (schema, std::slice::from_ref(object)),
    };
    if inner.properties().next().is_some() && !inner.is_free_form() {
        for (name, member) in objects.iter().flat_map(ValueExt::members) {
            known(inner, name, member, &format!("{path}.{name}"))?;
        }
    }
    Ok(schema)
}

pub fn insert(world: &mut World, name: &str, fields: &Value) -> Result<Id, Refusal> {
    let kind = world.spec.kind(name).filter(|kind| *kind == name);
    let kind = kind.ok_or_else(|| Refusal::not_found(&format!("type of resource as {name:?}")))?;
    let fields = checked(world.spec.schema(kind), fields)?;
    if fields.get("id").is_some() {
        return Err(Refusal::invalid("id", "is chosen by the sandbox"));
    }
    if world.store.has_uid(&fields["uid"].text()) {
        return Err(Refusal::invalid("uid", "is already in use"));
    }
    Ok(world.create(kind, &fields))
}

pub fn add_statement_entry(
    world: &mut World,
    account: &str,
    fields: &Value,
) -> Result<Id, Refusal> {
    let fields = checked(world.spec.schema("StatementTransaction"), fields)?;
    let amount = fields["amount"]
        .money()
        .filter(|amount| !amount.is_zero())
        .ok_or_else(|| Refusal::invalid("amount", "must not be zero or blank"))?;
    let rule = "must be one that the sandbox's statement categories list";
    let category = ledger::CATEGORIES
        .into_iter()
        .find(|category| fields["category"].or(ledger::OTHER.0) == category.0)
        .ok_or_else(|| Refusal::invalid("category", rule))?;
    let entry = ledger::Entry {
        amount,
        category,
        description: fields["description"].text().into(),
        person: fields["person"].clone(),
        about: 0,
    };
    let mut posting = ledger::prepare(world, &account.into(), &entry)?;
    for name in [
        "occurrence_date",
        "document_number",
        "financial_provider_external_id",
    ] {
        if !fields[name].is_null() {
            posting.line.set(name, fields[name].clone());
        }
    }
    Ok(posting.post(world))
}
