//! The marks behind `check()`, joint setters and life cycles. The curated crates show what they give.

use serde_json::Value;

use crate::generate::{from_body, whole};
use crate::specs::assert_problems;

const KIND: &str = "kind: {type: integer, enum: [0, 1]}";
const FINE: &str = "{description: d, setter: fine, kind: kind, variants: {None: {when: 0, description: d}, Some: {when: 1, holds: fee, description: d}}}";

/// `order` is on line 8, and `groups` on line 5.
#[track_caller]
fn assert_refused(groups: &str, order: &str, line: usize, words: &str) {
    let body = format!(
        "x-sdk: {{crate: shop}}\npaths: {{}}\nx-groups: {{{groups}}}\ncomponents:\n  schemas:\n    {order}\n"
    );
    assert_problems(from_body(&body).map(|_| Value::Null), &[(line, words)]);
}

/// The crate of a curated spec, without its white space.
fn compact(body: &str) -> String {
    let generated = from_body(&format!("x-sdk: {{crate: shop}}\n{body}"));
    whole(&generated.unwrap()).replace([' ', '\n'], "")
}

#[test]
fn a_mark_that_would_check_nothing_is_reported() {
    for (property, words) in [
        ("{type: integer, x-holds: cpf}", "takes a string"),
        ("{type: string, x-holds: rg}", "cannot be `rg`"),
        ("{type: string, x-kind-in: kind}", "needs `x-holds"),
        (
            "{type: string, x-holds: tax-id, x-kind-in: kind}",
            "has no value `cpf`",
        ),
        ("{type: string, x-needed: {kind: [2]}}", "has no value `2`"),
        ("{type: string, x-needed: [knid]}", "`knid` is no property"),
        ("{type: string, x-needed: always}", "is `true`, a list"),
        ("{type: string, x-needed: []}", "is `true`, a list"),
        ("{type: string, x-needed: {}}", "is `true`, a list"),
        (
            "{type: array, items: {type: string, x-holds: cpf}}",
            "inside a list",
        ),
        (
            "{type: number, format: money, x-amount-of: kind}",
            "x-holds: boleto-code",
        ),
    ] {
        assert_refused(
            "",
            &format!("NewOrder: {{properties: {{{KIND}, a: {property}}}}}"),
            8,
            words,
        );
    }
    assert_refused(
        "",
        "Order: {properties: {a: {type: string, x-holds: cpf}}}",
        8,
        "nothing in a response",
    );
    assert_refused(
        "",
        "State: {type: string, enum: [a], x-life-cycle: {final: [b]}}",
        8,
        "not in `enum`",
    );
}

#[test]
fn a_group_that_does_not_fit_its_request_is_reported() {
    let order = |more: &str| {
        format!(
            "NewOrder: {{x-together: [Fine], properties: {{{KIND}, {more}: {{type: number}}}}}}"
        )
    };
    let group = |from: &str, to: &str| format!("Fine: {}", FINE.replace(from, to));
    assert_refused("", &order("fee"), 8, "lacks it");
    assert_refused(
        "",
        "NewOrder: {x-amends: true, properties: {}}",
        8,
        "without `x-together`",
    );
    assert_refused(
        &group("when: 1", "when: 0"),
        &order("fee"),
        8,
        "two variants have",
    );
    assert_refused(
        &group("kind: kind", "kind: kind, unchecked: [fe]"),
        &order("fee"),
        8,
        "`unchecked` names `fe`",
    );
    assert_refused(&group("", ""), &order("other"), 8, "`fee` is no property");
    assert_refused(
        &group("when: 1", "when: 2"),
        &order("fee"),
        8,
        "a `when` from its enum",
    );
    assert_refused(
        &group("setter: fine", "setter: fee"),
        &order("fee"),
        8,
        "that no field has",
    );
    assert_refused(
        &group("holds:", "hold:"),
        &order("fee"),
        8,
        "unknown field `hold`",
    );
    assert_refused(
        &group("", ""),
        "NewOrder: {properties: {}}",
        5,
        "no request lists it",
    );
}

#[test]
fn a_secret_is_found_however_a_write_reaches_it() {
    let output = compact(
        "\
paths:
  /logins:
    post:
      operationId: logins.create
      requestBody: {content: {application/json: {schema: {$ref: '#/components/schemas/NewLogin'}}}}
      responses: {'204': {description: Done.}}
components:
  schemas:
    Token: {type: string, x-secret: true}
    NewLogin:
      properties:
        described: {$ref: '#/components/schemas/Token', description: A token.}
        listed: {type: array, items: {$ref: '#/components/schemas/Token'}}
        banks: {type: object, additionalProperties: {properties: {mapped: {type: string, x-secret: true}}}}
        card: {x-partial-of: CardInput}
    CardInput: {properties: {partial: {type: string, x-secret: true}}}
",
    );
    let secrets = r#".secrets(&["described","listed","mapped","partial""#;
    assert!(output.contains(secrets), "{output}");
    assert!(output.contains(r#"new("listed").sensitive()"#), "{output}");
}

#[test]
fn a_field_of_several_alternatives_is_checked_and_hidden_for_all() {
    let output = compact(
        "\
paths: {}
components:
  schemas:
    NewPayer:
      properties: {note: {type: string}}
      oneOf:
        - properties: {document: {type: string, maxLength: 11}, name: {type: string, maxLength: 50}, pin: {type: string}}
        - properties: {document: {type: string, maxLength: 14}, name: {type: string, maxLength: 50}, pin: {type: string, format: password}}
",
    );
    assert!(output.contains("MaxLength(50)"), "{output}");
    assert!(!output.contains("MaxLength(11)"), "{output}");
    assert!(output.contains(r#"new("pin").sensitive()"#), "{output}");
}

#[test]
fn alternatives_ask_for_nothing_where_one_is_empty() {
    let asks = |first: &str| {
        let body = "\
paths: {}
x-groups: {Fine: {description: d, setter: fine, variants: {First: FIRST, Fee: {holds: fee, description: d}}}}
components: {schemas: {NewOrder: {x-together: [Fine], properties: {rate: {type: number}, fee: {type: number}}}}}
";
        compact(&body.replace("FIRST", first)).contains("NeededWithout")
    };
    assert!(asks("{holds: rate, description: d}"));
    assert!(!asks("{description: d}"));
}

#[test]
fn an_exclusive_bound_is_checked_as_one() {
    let output = compact(
        "\
paths: {}
components:
  schemas:
    NewOrder:
      properties:
        fee: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false}
        days: {type: integer, minimum: 1, maximum: 30, exclusiveMaximum: true}
",
    );
    for rule in [
        r#"Above("0")"#,
        r#"Maximum("9")"#,
        r#"Minimum("1")"#,
        r#"Below("30")"#,
    ] {
        assert!(output.contains(rule), "{rule} in {output}");
    }
}
