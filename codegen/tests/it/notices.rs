//! What is mended, guessed or ignored in a vendor's spec, and that each is said. Line 3 is the first of each body.

use codegen::Crate;
use serde_json::Value;

use crate::generate::{from_body, whole};
use crate::specs::{HEAD, assert_problems, folder};

const DONE: &str = "responses: {'204': {description: Done.}}";

/// Asserts the notices, each by its line and words from it, and gives the crate's text.
#[track_caller]
pub fn assert_notices(generated: &Crate, expected: &[(usize, &str)]) -> String {
    match generated.notices.deny() {
        Ok(()) => assert_eq!(expected, []),
        denied => assert_problems(denied.map(|()| Value::Null), expected),
    }
    whole(generated)
}

#[track_caller]
fn noticed(body: &str, expected: &[(usize, &str)]) -> String {
    let generated = from_body(body).unwrap_or_else(|problems| panic!("{problems}"));
    assert_notices(&generated, expected)
}

fn slips() -> String {
    format!(
        "\
paths:
  /a/{{id}}/{{line_id}}:
    get:
      operationId: read
      security: [{{key: null}}]
      parameters:
        - {{name: lineId, in: path, required: true, schema: {{type: integer}}}}
        - {{name: gone, in: path, required: true, schema: {{type: integer}}}}
        - {{name: Trace-Id, in: header, schema: {{type: string}}}}
        - {{name: trace-id, in: header, schema: {{type: string}}}}
      {DONE}
  /b: {{get: {{operationId: read, {DONE}}}}}
components: {{securitySchemes: {{key: {{type: http, scheme: bearer}}}}}}
"
    )
}

#[test]
fn an_operation_s_slips_are_mended() {
    let expected = [
        (5, "`{id}` in `/a/{id}/{line_id}` is not declared"),
        (7, "scopes of `key`"),
        (9, "is taken for `line_id`"),
        (10, "is left out"),
        (12, "listed twice"),
        (14, "the id `read` is taken"),
    ];
    let output = noticed(&slips(), &expected);
    assert!(
        output.contains("id: impl Into<String>, line_id: i64)"),
        "{output}"
    );
    assert!(output.contains("pub fn get_b("));
    assert!(output.contains("\"Trace-Id\"") && !output.contains("\"trace-id\""));
}

#[test]
fn a_curated_spec_is_not_mended() {
    let problems = from_body(&(slips() + "x-sdk: {}\n")).unwrap_err();
    let lines: Vec<_> = problems.iter().filter_map(|it| it.line()).collect();
    assert_eq!(lines, [5, 7, 9, 10, 12, 14], "{problems}");
}

#[test]
fn a_header_of_a_path_is_overridden_in_any_case() {
    let header =
        |name| format!("parameters: [{{name: {name}, in: header, schema: {{type: string}}}}]");
    let body = format!(
        "paths: {{/a: {{{}, get: {{{}, {DONE}}}}}}}",
        header("Trace"),
        header("trace")
    );
    let output = noticed(&body, &[]);
    assert!(output.contains("\"trace\"") && !output.contains("\"Trace\""));
}

#[test]
fn a_schema_that_cannot_be_reached_is_free_form() {
    let body = "\
components:
  schemas:
    Order:
      properties:
        a: {$ref: '#/components/schemas/Ordre'}
        b: {$ref: 'https://example.com/b.yaml'}
        c: {$ref: gone.yaml}
        d: {oneOf: [{type: string}, {$ref: '#/definitions/D'}]}
        e: {allOf: [{$ref: '#/components/schemas/Base'}, {properties: {kept: {type: boolean}}}]}
";
    let expected = [
        (7, "is it `Order`?"),
        (8, "nothing is fetched"),
        (9, "cannot be read"),
        (10, "free-form"),
        (11, "free-form"),
    ];
    let output = noticed(body, &expected);
    for text in [
        "a: Option<serde_json::Value>",
        "b: Option<serde_json::Value>",
        "c: Option<serde_json::Value>",
        "Other(serde_json::Value)",
        "kept: Option<bool>",
    ] {
        assert!(output.contains(text), "{text}");
    }
}

#[test]
fn what_a_schema_loses_is_said() {
    let body = "\
components:
  schemas:
    A: {type: string, if: {}, x-go-name: A, $comment: c}
    B: {type: string, colour: red}
    C: {type: string, format: datetime}
    D: {type: string, nullable: 'true'}
    E: {type: string, enum: []}
    F: {enum: [a-b, a_b]}
    G: {properties: {userId: {type: string}, user_id: {type: string}}}
    H: {required: [h], properties: {h: {$ref: '#/components/schemas/H'}}}
    I: {properties: {i: {}}, additionalProperties: {type: integer}}
    J: {required: [k], properties: {j: {}}}
    j: {properties: {j: {}}}
    K: {enum: [a-b, a_b], x-values: {a_b: {name: Joined}}}
";
    let expected = [
        (5, "`if` does not shape"),
        (6, "unknown key `colour`"),
        (7, "`date-time`"),
        (8, "`nullable` is text"),
        (9, "`enum` is empty"),
        (10, "x-values"),
        (11, "`userId` and `user_id`"),
        (12, "would require itself"),
        (13, "stay plain JSON"),
        (14, "`k` is required"),
        (15, "also named `J`"),
    ];
    noticed(body, &expected);
}

#[test]
fn the_list_groups_what_repeats() {
    let repeats = (0..9).map(|at| format!("    A{at}: {{if: {{}}}}\n"));
    let others = (0..6).map(|at| format!("    B{at}: {{odd{at}: 1}}\n"));
    let body = format!(
        "components:\n  schemas:\n{}",
        String::from_iter(repeats.chain(others))
    );
    let list = from_body(&body).unwrap().notices.to_string();
    for text in [
        "api.yaml:5: ignored: `if` does not shape the type (also at 6, 7, 8 and 5 more)",
        "and 2 more of this kind",
        "15 mended, guessed or ignored",
    ] {
        assert!(list.contains(text), "{list}");
    }
    assert_eq!(list.lines().count(), 9, "{list}");
}

#[test]
fn x_skip_gets_past_any_fault_of_its_operation() {
    let sound = format!(
        "  /kept/{{id}}:
    get:
      x-skip: Its types are wanted.
      responses: {{'200': {{content: {{application/json: {{schema: {{properties: {{wanted: {{}}}}}}}}}}}}}}
  /b: {{get: {{{DONE}}}}}
"
    );
    for fault in [
        "parameters: [{$ref: gone.yaml}]",
        "parameters: [{name: a, in: body}]",
        "parameters: [{name: a, in: cookie, required: true, schema: {}}]",
        "requestBody: {$ref: '#/components/requestBodies/Gone'}",
        "responses: {ok: {}}",
        "x-envelope: 3",
        "tags: []\n      tags: []",
    ] {
        let body =
            format!("paths:\n  /a:\n    put:\n      x-skip: Broken.\n      {fault}\n{sound}");
        let output = noticed(&body, &[(5, "gives no types")]);
        assert!(
            output.contains("pub fn get_b(") && output.contains("pub wanted:"),
            "{fault}"
        );
        assert!(
            from_body(&body.replace("x-skip: Broken.", "summary: A.")).is_err(),
            "{fault}"
        );
    }
    noticed(
        "paths:\n  /a/{b:\n    put: {x-skip: Broken.}\n",
        &[(5, "gives no types")],
    );
}

#[test]
fn openapi_3_2_is_read_as_far_as_it_is_3_1() {
    let body = format!(
        "\
$self: https://example.com/api
tags: [{{name: a, kind: nav}}]
paths:
  /a:
    query: {{{DONE}}}
    get: {{responses: {{'200': {{summary: A., content: {{application/json: {{$ref: '#/components/mediaTypes/Count'}}}}}}}}}}
components: {{mediaTypes: {{Count: {{schema: {{type: integer}}}}}}}}
"
    );
    let spec = folder(&[("api.yaml", HEAD.replace("3.0.3", "3.2.0") + &body)]);
    let generated = codegen::generate(spec.path(), &codegen::Target::default()).unwrap();
    let output = assert_notices(&generated, &[(7, "`query` in a path gives nothing")]);
    assert!(output.contains("type Output = i64;"));
}

#[test]
fn a_webhook_renames_no_type_and_says_what_it_lacks() {
    let body = format!(
        "\
paths: {{/a: {{put: {{requestBody: &order {{content: {{application/json: {{schema: {{$ref: '#/components/schemas/Order'}}}}}}}}, {DONE}}}}}}}
webhooks:
  placed: {{post: {{requestBody: *order}}}}
  counted: {{post: {{requestBody: {{content: {{application/json: {{schema: {{type: integer}}}}}}}}}}}}
  pinged: {{get: {{}}}}
components: {{schemas: {{Order: {{properties: {{id: {{type: string}}}}}}}}}}
"
    );
    let output = noticed(&body, &[(3, "no enum of events"), (7, "no JSON body")]);
    for text in [
        "pub struct OrderBuilder",
        "pub type PlacedPayload = crate::types::OrderOutput;",
        "pub type CountedPayload = i64;",
    ] {
        assert!(output.contains(text), "{text}");
    }
}

#[test]
fn a_discriminator_knows_an_alternative_by_each_of_its_names() {
    let body = "\
components:
  schemas:
    Pet:
      oneOf: [{$ref: '#/components/schemas/Puss'}, {$ref: '#/components/schemas/Dog'}]
      discriminator: {propertyName: kind, mapping: {cat: Puss}}
    Named: {properties: {kind: {enum: [cat, Dog]}}}
    Puss: {$ref: '#/components/schemas/Cat'}
    Cat: {allOf: [{$ref: '#/components/schemas/Named'}], properties: {lives: {}}}
    Dog: {allOf: [{$ref: '#/components/schemas/Named'}], properties: {tricks: {}}}
";
    let output = noticed(body, &[]);
    assert!(
        output.contains(r#"tagged("kind", &["cat"], Self::Cat)"#),
        "{output}"
    );
    assert!(output.contains(r#"tagged("kind", &["Dog"], Self::Dog)"#));
}

#[test]
fn a_webhook_s_id_costs_no_operation_its_name() {
    let body = format!(
        "\
webhooks: {{paid: {{post: {{operationId: pay, requestBody: {{content: {{application/json: {{schema: {{}}}}}}}}}}}}}}
paths: {{/a: {{put: {{operationId: pay, {DONE}}}}}}}
"
    );
    assert!(noticed(&body, &[]).contains("pub fn pay("));
}

#[test]
fn a_vendor_s_extension_with_a_later_name_of_ours_is_passed_over() {
    let body = format!(
        "\
x-groups: [{{name: Orders}}]
paths:
  /a:
    get: {{x-search: true, x-secret: true, {DONE}}}
components:
  schemas:
    A:
      x-methods: [get, put]
      properties:
        pin: {{type: string, x-secret: true}}
        x-holds: {{type: string, x-secrets: [a]}}
"
    );
    let expected = [
        (3, "`x-groups` is taken for the vendor's own"),
        (6, "`x-search`"),
        (6, "`x-secret`"),
        (10, "`x-methods`"),
        (13, "not for our `x-secret`"),
    ];
    let output = noticed(&body, &expected);
    assert!(output.contains(r#"new("pin").sensitive()"#), "{output}");
    assert!(output.contains(r#"new("x-holds")"#), "{output}");
    assert!(from_body(&(body + "x-sdk: {}\n")).is_err());
}
