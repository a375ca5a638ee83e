use kobana_sandbox::Sandbox;
use serde_json::{Value, json};

use crate::support::*;

fn add(sandbox: &Sandbox, day: &str, amount: &str, description: &str) {
    sandbox
        .add_statement_entry(
            ACCOUNT,
            day.parse().unwrap(),
            amount.parse().unwrap(),
            description,
        )
        .unwrap();
}

fn read(sandbox: &Sandbox, rest: &str) -> Message {
    sandbox.get(&format!(
        "/v2/financial/accounts/{ACCOUNT}/statement_transactions{rest}"
    ))
}

fn with_three_lines() -> Sandbox {
    let sandbox = start();
    add(&sandbox, "2026-12-15", "0.10", "Depósito");
    add(&sandbox, "2026-11-30", "-50.00", "Tarifa");
    add(&sandbox, "2026-12-20", "0.20", "Juros");
    sandbox
}

#[test]
fn lines_are_filtered() {
    let sandbox = with_three_lines();
    for (query, amounts) in [
        ("", json!([0.2, 0.1, -50.0])),
        ("kind=debit", json!([-50.0])),
        ("q=DEPOSITO", json!([0.1])),
        ("amount_abs_from=0.2", json!([0.2, -50.0])),
        ("amount_to=0.1", json!([0.1, -50.0])),
        (
            "occurrence_date_from=2026-12-01&occurrence_date_to=2026-12-15",
            json!([0.1]),
        ),
        ("category=223", json!([])),
        (
            "category=223,9999&updated_since=2027-01-04T08:00:00-03:00",
            json!([0.2, 0.1, -50.0]),
        ),
    ] {
        assert_eq!(
            column(&read(&sandbox, &format!("?{query}")).data(), "amount"),
            amounts,
            "{query}"
        );
    }
    let reply = read(&sandbox, "?fields=amount&kind=debit").json();
    assert_eq!(
        [&reply["data"], &reply["meta"]],
        [
            &json!([{"amount": -50.0}]),
            &json!({"current_balance": -49.7})
        ]
    );
}

#[test]
fn a_cursor_is_not_shifted_by_new_lines() {
    let sandbox = with_three_lines();
    let first = read(&sandbox, "?pagination=keyset&per_page=2").json();
    add(&sandbox, "2026-12-31", "9.00", "Later");
    let cursor = first["pagination"]["next_cursor"].as_str().unwrap();
    let second = read(
        &sandbox,
        &format!("?pagination=keyset&per_page=2&cursor={cursor}"),
    )
    .json();
    assert_eq!(
        (column(&second["data"], "amount"), &second["pagination"]),
        (json!([-50.0]), &json!({"next_cursor": null}))
    );
    assert_eq!(
        read(&sandbox, "?pagination=keyset&cursor=x").refusal()["param"],
        "cursor"
    );
}

#[test]
fn the_window_of_180_days_is_warned_of_and_then_enforced() {
    let sandbox = with_three_lines();
    assert_eq!(read(&sandbox, "").header("deprecation"), None);
    add(&sandbox, "2026-01-01", "1.00", "Old");
    let whole = read(&sandbox, "");
    assert_eq!(
        (
            whole.header("deprecation"),
            whole.data()[3]["amount"].clone()
        ),
        (Some("true"), json!(1.0))
    );
    assert_eq!(read(&sandbox, "?date_window=strict").data()[3], Value::Null);
    let year = "?occurrence_date_from=2026-01-01&occurrence_date_to=2026-12-31";
    assert_eq!(read(&sandbox, year).status(), 200);
    sandbox.advance(40 * DAY).unwrap();
    assert_eq!(read(&sandbox, year).status(), 422);
}

#[test]
fn the_summary_adds_exactly() {
    let sandbox = with_three_lines();
    let months = read(&sandbox, "/summary").data();
    assert_eq!(
        months[1],
        json!({"month": "2026-12", "count": 2, "credit_total": 0.3, "debit_total": 0.0, "net_total": 0.3})
    );
    assert_eq!(
        column(&read(&sandbox, "/summary?group_by=week").data(), "week"),
        json!(["2026-11-30", "2026-12-14"])
    );
    assert_eq!(
        read(&sandbox, "/summary?group_by=year").refusal()["param"],
        "group_by"
    );
}
