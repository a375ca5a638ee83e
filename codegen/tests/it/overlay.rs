//! OpenAPI Overlays. Line 4 is the first of each overlay's actions.

use std::path::Path;

use codegen::load::{LeaveOut, Mending, load_mended};
use codegen::problem::Problems;
use codegen::{Crate, Target, generate};
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::notices::assert_notices;
use crate::specs::{HEAD, assert_problems, folder};

const SPEC: &str = "\
tags: [{name: a}, {name: b}, {name: c}]
paths:
  /a: {get: {tags: [a], x-vendor: 1, responses: {'204': {description: Done.}}}}
components:
  schemas:
    Order:
      $defs: {Line: {properties: {count: {type: string}}}}
      properties: {line: {$ref: '#/components/schemas/Order/$defs/Line'}}
";

fn saved(actions: &str) -> TempDir {
    let overlay =
        format!("overlay: 1.1.0\ninfo: {{title: Mine, version: '1'}}\nactions:\n{actions}");
    folder(&[
        ("vendor/api.yaml", format!("{HEAD}{SPEC}")),
        ("mine.yaml", overlay),
    ])
}

fn generated(folder: &Path) -> Result<Crate, Problems> {
    let target = Target {
        overlays: vec![folder.join("mine.yaml")],
        ..Target::default()
    };
    generate(&folder.join("vendor/api.yaml"), &target)
}

#[test]
fn actions_merge_append_replace_copy_and_remove_in_order() {
    let folder = saved(
        "\
- {target: \"$.tags[?@.name != 'b']\", remove: true}
- {target: $.tags, update: {name: d}}
- {target: $.tags, update: [{name: e}]}
- {target: '$.paths.*.get', update: {tags: [z], summary: Mine.}}
- {target: $.paths, update: {/b: {}}}
- {target: \"$.paths['/b']\", copy: \"$.paths['/a']\"}
- {target: $..count.type, update: integer}
",
    );
    let mending = Mending {
        overlays: &[folder.path().join("mine.yaml")],
        leave_out: LeaveOut::None,
    };
    let (document, problems) = load_mended(&folder.path().join("vendor"), mending).unwrap();
    assert_eq!(problems, []);
    let root = &document.root;
    assert_eq!(
        root["tags"],
        json!([{"name": "b"}, {"name": "d"}, {"name": "e"}])
    );
    assert_eq!(root["paths"]["/b"]["get"]["tags"], json!(["a", "z"]));
    assert_eq!(root["paths"]["/b"], root["paths"]["/a"]);
    assert_eq!(
        root["components"]["schemas"]["Line"]["properties"]["count"]["type"],
        "integer"
    );
}

#[test]
fn a_target_that_matches_nothing_is_said() {
    let folder =
        saved("- {target: $.paths.gone, remove: true}\n- {target: $.gone, update: {a: 1}}\n");
    let generated = generated(folder.path()).unwrap();
    assert_notices(
        &generated,
        &[
            (4, "`$.paths.gone` matches nothing"),
            (5, "matches nothing"),
        ],
    );
}

#[test]
fn a_setting_of_ours_leaves_the_spec_a_vendor_s() {
    let folder = saved("- {target: $, update: {x-sdk: {crate: mine}}}\n");
    let output = assert_notices(&generated(folder.path()).unwrap(), &[]);
    assert!(output.contains("name = \"mine\"") && output.contains("pub mod types;"));
}

#[test]
fn a_problem_is_reported_at_the_overlay_s_own_line() {
    let folder = saved(
        "\
- target: $.components.schemas.Order.properties
  update:
    next: {$ref: '#/components/schemas/Order'}
    total: {type: strng}
- {target: '$.paths./a', remove: true}
- {target: $.info, updte: {}}
- {target: $.info, update: {title: [a]}}
- {target: $.info, copy: '$.tags[*]'}
- {target: $.info}
- {target: $.*, update: {}}
- {target: $, remove: true}
",
    );
    let problems = generated(folder.path()).unwrap_err();
    assert!(
        problems.iter().all(|it| it.file().ends_with("mine.yaml")),
        "{problems}"
    );
    let expected = [
        (7, "did you mean `string`?"),
        (8, "not a JSONPath"),
        (9, "did you mean `update`?"),
        (10, "a list cannot be merged into a single value"),
        (11, "matches 3 nodes"),
        (12, "just one of"),
        (13, "matches both"),
        (14, "cannot be removed"),
    ];
    assert_problems(Err(problems), &expected);
}

#[test]
fn what_is_no_overlay_is_refused() {
    let doubling = "- {target: $.tags, copy: $.tags}\n".repeat(17);
    for (text, line, words) in [
        (HEAD.to_owned(), 1, "not an overlay"),
        ("overlay: 2.0.0".to_owned(), 1, "version `2.0.0`"),
        (
            "overlay: 1.0.0\nactions: []".to_owned(),
            2,
            "no list of `actions`",
        ),
        (
            format!("overlay: 1.1.0\nactions:\n{doubling}"),
            19,
            "limit of 500000",
        ),
    ] {
        let folder = saved("");
        std::fs::write(folder.path().join("mine.yaml"), text).unwrap();
        assert_problems(
            generated(folder.path()).map(|_| Value::Null),
            &[(line, words)],
        );
    }
}

#[test]
fn a_slip_in_an_extension_of_ours_is_an_error() {
    for (slip, words) in [
        ("x-secrte: true", "did you mean `x-secret`?"),
        ("x-secret: sure", "`true` or `false`"),
    ] {
        let folder = saved(&format!("- {{target: $..line, update: {{{slip}}}}}\n"));
        assert_problems(generated(folder.path()).map(|_| Value::Null), &[(4, words)]);
    }
}
