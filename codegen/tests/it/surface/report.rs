//! What the report says of each change.

use std::collections::BTreeMap;

use codegen::surface::{Report, Section};

use super::cases::{ADDITIONS, BREAKS, LOST_FEATURE};
use super::store::{BEFORE, Edit, edited, report};

fn after(edits: &[Edit]) -> Report {
    report(&BEFORE, &edited(edits))
}

/// The report, unless it is one entry of this section that holds these words.
fn unless_only(report: &Report, section: Section, words: &str) -> Option<String> {
    let text = report.to_string();
    let count = text.lines().filter(|line| line.starts_with("- ")).count();
    let fits = matches!(report.entries(section), [entry] if entry.contains(words));
    (!fits || count != 1).then(|| format!("expected only {words:?} in:\n{text}\n"))
}

#[track_caller]
fn assert_none(faults: impl IntoIterator<Item = Option<String>>) {
    let faults: String = faults.into_iter().flatten().collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn each_break_is_one_entry() {
    assert_none(
        (BREAKS.iter()).map(|it| unless_only(&after(it.edits), Section::Breaking, it.says)),
    );
}

#[test]
fn each_addition_is_one_entry_at_either_end_of_its_list() {
    assert_none(ADDITIONS.iter().flat_map(|it| {
        [it.first, it.last].map(|edit| unless_only(&after(&[edit]), Section::Added, it.says))
    }));
}

#[test]
fn a_field_that_refers_back_leaves_the_others_unboxed() {
    let edits = [
        (
            "# <last buyer field>",
            "last_order: {$ref: '#/components/schemas/Order', x-boxed: true}",
        ),
        (
            "# <first field>",
            "parent: {$ref: '#/components/schemas/Order'}",
        ),
    ];
    assert_none(edits.map(|edit| unless_only(&after(&[edit]), Section::Added, "of type `Order`")));
}

#[test]
fn an_operation_moves_no_box() {
    let cycle = (
        "# <last buyer field>",
        "last_order: {$ref: '#/components/schemas/Order'}",
    );
    let operation = "/buyer: {get: {operationId: sales.buyers.get, responses: {'200': {description: One., content: {application/json: {schema: {$ref: '#/components/schemas/Buyer'}}}}}}}";
    let report = report(
        &edited(&[cycle]),
        &edited(&[cycle, ("# <first operation>", operation)]),
    );
    assert_none([unless_only(&report, Section::Added, "buyers().get")]);
}

#[test]
fn an_appended_name_that_clashes_leaves_the_older_one() {
    let edits = [
        ("[opened, paid]", "[opened, paid, PAID]"),
        ("# <last field>", "Count: {type: string}"),
        ("# <last request field>", "clear_notes: {type: boolean}"),
        (
            "# <last parameter>",
            "- {name: City, in: query, schema: {type: integer}}",
        ),
    ];
    assert_none(edits.map(|edit| unless_only(&after(&[edit]), Section::Added, "")));
}

#[test]
fn a_name_taken_from_an_older_value_is_a_break() {
    assert!(after(&[("[opened, paid]", "[PAID, opened, paid]")]).is_breaking());
}

#[test]
fn an_operation_a_field_a_value_and_an_event_are_four_additions() {
    let edits: Vec<_> = ADDITIONS.iter().take(4).map(|it| it.last).collect();
    let report = after(&edits);
    assert_eq!(report.entries(Section::Added).len(), 4, "{report}");
    assert!(!report.is_breaking(), "{report}");
}

#[test]
fn a_removed_operation_takes_its_types_with_it() {
    let with_refunds = edited(&[ADDITIONS[0].last]);
    let report = report(&with_refunds, &BEFORE);
    let [removed, narrowed] = {
        let mut entries =
            <[String; 2]>::try_from(report.entries(Section::Breaking).to_vec()).unwrap();
        entries.sort();
        entries
    };
    assert!(
        removed.contains("operation removed, with") && removed.contains("`RefundUid`"),
        "{report}"
    );
    assert!(
        narrowed.contains("`stock::Tally`") && narrowed.ends_with("with only `sales`"),
        "{report}"
    );
}

#[test]
fn a_lost_feature_and_a_removed_feature_are_breaks() {
    let lost = after(&[LOST_FEATURE]).to_string();
    assert!(
        lost.contains("`common::Unit`: is no longer compiled with only `stock`"),
        "{lost}"
    );
    let removed = after(&[
        ("stock: Goods.", "depot: Goods."),
        ("stock/goods", "depot/goods"),
        ("stock.count", "depot.count"),
    ]);
    let entries = removed.entries(Section::Breaking);
    assert!(
        entries.contains(&"**store** `stock`: feature removed".to_owned()),
        "{removed}"
    );
}

#[test]
fn each_deprecation_is_one_entry() {
    let edits = [
        (
            "sales.orders.delete",
            "sales.orders.delete\n      deprecated: true\n      x-deprecated: Retired.",
        ),
        (
            "coupon: {type: string}",
            "coupon: {type: string, deprecated: true, x-deprecated: Retired.}",
        ),
        (
            "[opened, paid]",
            "[opened, paid]\n      x-values: {paid: {deprecated: Retired.}}",
        ),
        (
            "{description: Paid.}",
            "{description: Paid., deprecated: Retired.}",
        ),
    ];
    assert_none(edits.map(|edit| unless_only(&after(&[edit]), Section::Deprecated, "Retired.")));
}

#[test]
fn a_new_route_for_the_same_call_is_no_break() {
    let report = after(&[("/goods:", "/wares:")]);
    assert_none([unless_only(
        &report,
        Section::Changed,
        "calls `GET /wares`, was `GET /goods`",
    )]);
}

#[test]
fn prose_and_order_are_no_change() {
    let report = after(&[
        ("[opened, paid]", "[paid, opened]"),
        ("description: Paid.", "description: Settled."),
    ]);
    assert_eq!(report.to_string(), "0 breaking, 0 added, 0 deprecated.\n");
}

#[test]
fn a_whole_crate_is_one_entry() {
    let (none, one) = (
        BTreeMap::new(),
        BTreeMap::from([("store".to_owned(), BEFORE.clone())]),
    );
    assert_none([
        unless_only(
            &Report::new(&none, &one).unwrap(),
            Section::Added,
            "**store**: crate",
        ),
        unless_only(
            &Report::new(&one, &none).unwrap(),
            Section::Breaking,
            "crate removed",
        ),
    ]);
}

#[test]
fn the_markdown() {
    let mut edits: Vec<_> = ADDITIONS.iter().map(|it| it.last).collect();
    edits.extend(BREAKS[0].edits);
    edits.push((
        "{description: Paid.}",
        "{description: Paid., deprecated: No longer sent.}",
    ));
    insta::assert_snapshot!("markdown", after(&edits));
}
