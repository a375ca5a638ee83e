//! Enums that stand for a choice of fields, or for an operation's successes.

use serde_json::Value;

use crate::generate::{from_body, whole};
use crate::specs::assert_problems;

fn two_choices(second_field: &str) -> String {
    let request = |name: &str, field: &str| {
        format!(
            "    {name}:
      x-choice: {{buyer: {{title: Buyer, fields: [buyer_id, {field}]}}}}
      properties: {{buyer_id: {{type: integer, x-id: BuyerId}}, {field}: {{type: string}}}}\n"
        )
    };
    let requests = request("NewOrder", "buyer_name") + &request("NewQuote", second_field);
    format!("x-sdk: {{crate: shop}}\npaths: {{}}\ncomponents:\n  schemas:\n{requests}")
}

#[test]
fn equal_choices_with_one_title_share_an_enum() {
    let output = whole(&from_body(&two_choices("buyer_name")).unwrap());
    assert_eq!(output.matches("pub enum Buyer ").count(), 1);
    assert_eq!(output.matches("pub buyer: Option<Buyer>").count(), 2);
}

#[test]
fn different_choices_cannot_have_one_title() {
    let result = from_body(&two_choices("buyer_email"));
    assert_problems(result.map(|_| Value::Null), &[(11, "also named `Buyer`")]);
}

#[test]
fn each_success_needs_a_variant_and_a_body_of_its_own() {
    let body = "\
x-sdk: {crate: shop}
paths:
  /a:
    post:
      operationId: sales.close
      x-by-status:
        variants:
          '200': Closed
          '202': Queued
          '203': Copied
          '206': Listed
      responses:
        '200': {description: A.}
        '202': {description: B.}
        '204': {description: C.}
  /b:
    post:
      operationId: sales.print
      x-by-status: {title: Printing, variants: {'200': Printed}}
      responses:
        '200': {description: A., content: {text/plain: {schema: {type: string}}}}
";
    let expected = [
        (8, "give it a `title`"),
        (8, "`204` has no variant"),
        (12, "no success `203`"),
        (13, "no success `206`"),
        (16, "the body of another"),
        (23, "JSON or empty"),
    ];
    assert_problems(from_body(body).map(|_| Value::Null), &expected);
}
