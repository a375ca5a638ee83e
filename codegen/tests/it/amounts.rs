//! What the tables say about amounts.

use serde_json::Value;

use crate::generate::{from_body, whole};
use crate::specs::assert_problems;

fn spec(schemas: &str) -> String {
    format!("x-sdk: {{crate: shop}}\npaths: {{}}\ncomponents:\n  schemas:\n{schemas}")
}

fn compact(schemas: &str) -> String {
    whole(&from_body(&spec(schemas)).unwrap()).replace([' ', '\n'], "")
}

#[test]
fn only_multiple_of_lets_an_amount_be_finer_than_a_cent() {
    let output = compact(
        "    NewOrder:
      properties:
        total: {type: number, format: money, multipleOf: 0.01}
        unit: {type: number, format: money, multipleOf: 0.0001}
        parts: {type: array, items: {type: number, format: money, multipleOf: 0.005}}
        fee: {type: string, format: money, x-decimal-comma: true}\n",
    );
    for row in [
        r#"new("total"),"#,
        r#"new("unit").with_decimals(4),"#,
        r#"new("parts").with_decimals(3),"#,
        r#"new("fee").written_as_text().decimal_comma(),"#,
    ] {
        assert!(output.contains(row), "{row}");
    }
}

#[test]
fn a_decimal_comma_needs_an_amount_in_text() {
    let order =
        "    NewOrder: {properties: {fee: {type: number, format: money, x-decimal-comma: true}}}\n";
    let result = from_body(&spec(order)).map(|_| Value::Null);
    assert_problems(result, &[(7, "`x-decimal-comma` means nothing here")]);
}

#[test]
fn a_type_holds_money_however_deep_it_is() {
    let output = compact(
        "    Order: {properties: {parent: {$ref: '#/components/schemas/Order'}, price: {$ref: '#/components/schemas/Price'}}}
    Price: {properties: {amount: {type: number, format: money}}}
    Note: {properties: {reply: {$ref: '#/components/schemas/Note'}, rate: {type: number}}}\n",
    );
    for (name, holds_money) in [("Order", true), ("Price", true), ("Note", false)] {
        let (_, shape) = output.split_once(&format!("name:\"{name}\",")).unwrap();
        let (shape, _) = shape.split_once("..wire::Shape::").unwrap();
        assert_eq!(shape.contains("holds_money:true"), holds_money, "{name}");
    }
}
