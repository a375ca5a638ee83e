//! The sampler, on which the other checks' coverage rests.

use sdk_tests::sample::{self, Extent};
use sdk_tests::spec::Spec;
use serde_json::{Value, json};

fn bodies(ours: &Value, vendors: &Value, extent: Extent) -> Vec<Value> {
    let spec = |schema| {
        let body = json!({"required": true, "content": {"application/json": {"schema": schema}}});
        Spec {
            root: json!({"paths": {"/a": {"post": {"operationId": "a", "requestBody": body}}}}),
        }
    };
    let (ours, vendors) = (spec(ours), spec(vendors));
    let samples = sample::arguments(
        &ours.operation("a").unwrap(),
        vendors.operation("a").as_ref(),
        extent,
    );
    samples
        .into_iter()
        .map(|arguments| arguments.body.unwrap())
        .collect()
}

#[test]
fn every_alternative_and_choice_is_used() {
    let value = |text: &str| json!({"enum": [text]});
    let schema = json!({
        "required": ["a"],
        "x-choice": {"payer": {"fields": ["id", "name"], "required": true}},
        "properties": {
            "a": value("a"),
            "id": value("id"),
            "name": value("name"),
            "b": {"nullable": true, "oneOf": [value("x"), {"oneOf": [value("y"), value("z")]}]},
            "c": {"type": "string", "readOnly": true},
        },
    });
    let bodies = |extent| Value::from(bodies(&schema, &json!({}), extent));
    assert_eq!(
        bodies(Extent::Required),
        json!([{"a": "a", "id": "id"}, {"a": "a", "name": "name"}])
    );
    assert_eq!(
        bodies(Extent::Cleared)[0],
        json!({"a": "a", "id": "id", "b": null})
    );
    let everything = json!([{"a": "a", "id": "id", "b": "x"}, {"a": "a", "name": "name", "b": "y"}, {"a": "a", "id": "id", "b": "z"}]);
    assert_eq!(bodies(Extent::Everything), everything);
}

#[test]
fn the_vendors_constraints_are_kept_but_not_its_types() {
    let text = json!({"type": "string"});
    let ours = json!({"properties": {"amount": {"type": "number", "format": "money"}, "state": text, "code": text, "kind": text, "days": text}});
    let vendors = json!({"properties": {
        "amount": {"maximum": 50},
        "state": {"maxLength": 2},
        "code": {"pattern": "^E\\d{3}$"},
        "kind": {"enum": ["fast"]},
        "days": {"type": "integer", "enum": [1]},
        "other": {"type": "string"},
    }});
    let body = &bodies(&ours, &vendors, Extent::Everything)[0];
    assert_eq!(
        (&body["amount"], &body["kind"]),
        (&json!(50.0), &json!("fast"))
    );
    assert_eq!(body["state"].as_str().unwrap().len(), 2);
    let digits = body["code"].as_str().unwrap().strip_prefix('E').unwrap();
    assert!(digits.len() == 3 && digits.parse::<u16>().is_ok(), "{body}");
    assert!(
        body["days"].is_string() && body.get("other").is_none(),
        "{body}"
    );
}
