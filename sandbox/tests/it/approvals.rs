//! A batch is approved and reproved an item at a time.

use kobana_sandbox::Sandbox;
use serde_json::{Value, json};

use crate::support::*;

const WAITING: &str = "awaiting_approval";

/// Three transfers of R$ 10,10.
fn three(sandbox: &Sandbox) -> (String, Vec<String>) {
    batch(sandbox, vec![transfer(json!({})); 3].into())
}

/// Gives the path of the command.
fn decide(sandbox: &Sandbox, path: &str, action: &str) -> String {
    let command = act(sandbox, path, action).data();
    format!("/v2/admin/commands/{}", command["uid"].as_str().unwrap())
}

#[track_caller]
fn assert_state(sandbox: &Sandbox, path: &str, own: &str, items: [&str; 3]) {
    let batch = sandbox.get(path).data();
    assert_eq!(column(&batch["transfers"], "status"), json!(items));
    assert_eq!(batch["status"], own);
}

#[test]
fn a_command_is_confirmed_at_the_first_item_and_the_batch_after_the_last() {
    for (action, item, last) in [
        ("approve", "confirmed", "approved"),
        ("reprove", "reproved", "reproved"),
    ] {
        let (receiver, sandbox) = Receiver::with_sandbox();
        let (path, _) = three(&sandbox);
        receiver.take(&sandbox);
        sandbox.pause_bank();
        let command = decide(&sandbox, &path, action);
        assert_eq!(sandbox.status_of(&command), "pending");
        assert_eq!(decide(&sandbox, &path, action), command);

        sandbox.post("/_sandbox/bank/step", Value::Null).data();
        assert_eq!(sandbox.status_of(&command), "confirmed");
        assert_state(&sandbox, &path, WAITING, [item, WAITING, WAITING]);
        assert_eq!(decide(&sandbox, &path, action), command);

        sandbox.resume_bank();
        assert_state(&sandbox, &path, last, [item; 3]);
        assert_eq!(act(&sandbox, &path, action).status(), 422);
        assert!(sandbox.step_bank().is_err());
        let mut steps = receiver.codes(&sandbox);
        steps.retain(|code| code.contains(action));
        let expected = [
            "pix_batch.requested",
            "pix.requested",
            "pix.requested",
            "pix.requested",
            "pix.confirmed",
            "pix_batch.confirmed",
            "pix.confirmed",
            "pix.confirmed",
        ];
        let in_full =
            |step: &str| format!("transfer.{}", step.replace('.', &format!(".{action}.")));
        assert_eq!(steps, expected.map(in_full));
    }
}

#[test]
fn after_a_confirmed_reproval_an_item_can_still_be_paid() {
    let (receiver, sandbox) = Receiver::with_sandbox();
    let (path, items) = three(&sandbox);
    let route = format!("/_sandbox/transfers/{}/refuse_decision", key(&items[1]));
    sandbox.post(&route, json!({"reason": "Too late"})).data();
    let command = decide(&sandbox, &path, "reprove");
    assert_eq!(sandbox.status_of(&command), "confirmed");
    assert_state(&sandbox, &path, WAITING, ["reproved", WAITING, "reproved"]);
    assert!(
        receiver
            .codes(&sandbox)
            .contains(&"transfer.pix.reprove.failed".into())
    );
    let failed = sandbox.get("/v2/admin/commands?status=failed").data();
    assert_eq!(column(&failed, "error_message"), json!(["Too late"]));

    // A repeat sends only what has become eligible since.
    assert_eq!(decide(&sandbox, &path, "reprove"), command);
    assert_eq!(sandbox.status_of(&items[1]), WAITING);

    decide(&sandbox, &path, "approve");
    assert_state(
        &sandbox,
        &path,
        WAITING,
        ["reproved", "confirmed", "reproved"],
    );
    assert_eq!(sandbox.balance(), -10.1);
}

#[test]
fn a_command_fails_only_if_the_bank_refuses_every_item() {
    for action in ["approve", "reprove"] {
        let (receiver, sandbox) = Receiver::with_sandbox();
        let (path, items) = three(&sandbox);
        for item in items.iter().chain(&items[..1]) {
            sandbox.refuse_decision(key(item), "No").unwrap();
        }
        let first = decide(&sandbox, &path, action);
        assert_eq!(sandbox.status_of(&first), "failed");
        assert_state(&sandbox, &path, WAITING, [WAITING; 3]);
        let last = receiver.codes(&sandbox).pop().unwrap();
        assert_eq!(last, format!("transfer.pix_batch.{action}.failed"));

        let second = decide(&sandbox, &path, action);
        assert_ne!(second, first);
        assert_eq!(sandbox.status_of(&second), "confirmed");
        assert_eq!(
            [sandbox.status_of(&path), sandbox.status_of(&items[0])],
            [WAITING; 2]
        );
        assert!(sandbox.refuse_decision(key(&items[1]), "No").is_err());
    }
}

#[test]
fn the_opposite_decision_interrupts_one_that_has_taken_no_item() {
    for (action, opposite, item, own) in [
        ("approve", "reprove", "confirmed", "approved"),
        ("reprove", "approve", "reproved", "reproved"),
    ] {
        let sandbox = start();
        let (path, _) = three(&sandbox);
        sandbox.pause_bank();
        let commands = [action, opposite, action].map(|action| decide(&sandbox, &path, action));
        sandbox.resume_bank();
        assert_eq!(
            commands.map(|command| sandbox.status_of(&command)),
            ["interrupted", "interrupted", "confirmed"]
        );
        assert_state(&sandbox, &path, own, [item; 3]);
    }
}

#[test]
fn a_reproval_stops_only_the_releases_that_are_still_pending() {
    let sandbox = start();
    let (path, _) = three(&sandbox);
    sandbox.pause_bank();
    let approval = decide(&sandbox, &path, "approve");
    sandbox.step_bank().unwrap();
    let reproval = decide(&sandbox, &path, "reprove");
    sandbox.resume_bank();
    assert_eq!(
        [sandbox.status_of(&approval), sandbox.status_of(&reproval)],
        ["confirmed"; 2]
    );
    assert_state(
        &sandbox,
        &path,
        WAITING,
        ["confirmed", "reproved", "reproved"],
    );
    assert_eq!(sandbox.balance(), -10.1);
}

#[test]
fn an_item_registered_later_is_covered_by_an_approval_and_by_a_repeated_reproval() {
    for (action, later) in [("approve", "confirmed"), ("reprove", WAITING)] {
        let sandbox = start();
        sandbox.pause_bank();
        let (path, items) = three(&sandbox);
        assert_eq!(act(&sandbox, &path, action).status(), 422);
        assert_eq!(act(&sandbox, &items[0], "approve").status(), 422);
        sandbox.step_bank().unwrap();
        let command = decide(&sandbox, &path, action);
        sandbox.resume_bank();
        assert_eq!(sandbox.status_of(&items[2]), later);
        if action == "reprove" {
            assert_eq!(decide(&sandbox, &path, action), command);
            assert_state(&sandbox, &path, "reproved", ["reproved"; 3]);
        }
    }
}

#[test]
fn a_batch_skips_an_item_whose_own_approval_is_under_way() {
    let sandbox = start();
    let (path, items) = three(&sandbox);
    decide(&sandbox, &items[0], "approve");
    assert_state(&sandbox, &path, WAITING, ["confirmed", WAITING, WAITING]);
    sandbox.pause_bank();
    let own = decide(&sandbox, &items[1], "approve");
    decide(&sandbox, &path, "approve");
    sandbox.resume_bank();
    assert_eq!(sandbox.status_of(&own), "confirmed");
    assert_eq!(sandbox.count("/v2/admin/commands?operation=approve"), 4);
    assert_state(&sandbox, &path, "approved", ["confirmed"; 3]);
    assert_eq!(sandbox.balance(), -30.3);
}

#[test]
fn an_unknown_batch_is_404_and_one_with_nothing_eligible_422() {
    let sandbox = start();
    let (path, items) = batch(&sandbox, json!([transfer(json!({}))]));
    act(&sandbox, &items[0], "cancel").data();
    for action in ["approve", "reprove"] {
        assert_eq!(act(&sandbox, &path, action).status(), 422);
        for area in ["payment", "transfer"] {
            assert_eq!(
                act(&sandbox, &format!("/v2/{area}/batches/none"), action).status(),
                404
            );
        }
    }
    assert!(sandbox.refuse_decision("none", "No").is_err());
    let unregistered =
        json!({"kind": "pix", "status": WAITING, "registration_status": "requested"});
    let uid = &sandbox.insert("Transfer", unregistered).unwrap()["uid"];
    let path = format!("/v2/transfer/pix/{}", uid.as_str().unwrap());
    assert_eq!(act(&sandbox, &path, "approve").status(), 422);
}

#[test]
fn an_internal_transfer_is_approved_only_with_its_batch() {
    let sandbox = start();
    let item = transfer(
        json!({"internal": {"agency_number": "1", "account_number": "2", "account_digit": "3"}}),
    );
    let body = json!({"financial_account_uid": ACCOUNT, "transfers": [item]});
    let batch = sandbox.post("/v2/transfer/internal_batches", body).data();
    let item = format!(
        "/v2/transfer/internal/{}",
        batch["transfers"][0]["uid"].as_str().unwrap()
    );
    assert_eq!(act(&sandbox, &item, "approve").status(), 422);
    decide(
        &sandbox,
        &format!("/v2/transfer/batches/{}", batch["uid"].as_str().unwrap()),
        "approve",
    );
    assert_eq!(sandbox.status_of(&item), "confirmed");
}

#[test]
fn payments_are_reproved_one_by_one_too() {
    let (receiver, sandbox) = Receiver::with_sandbox();
    let payments = vec![json!({"amount": 5, "code": "8".repeat(44)}); 2];
    let body = json!({"financial_account_uid": ACCOUNT, "payments": payments});
    let batch = sandbox.post("/v2/payment/utility_batches", body).data();
    let path = format!("/v2/payment/batches/{}", batch["uid"].as_str().unwrap());
    sandbox
        .refuse_decision(batch["payments"][0]["uid"].as_str().unwrap(), "No")
        .unwrap();
    decide(&sandbox, &path, "reprove");
    let payments = &sandbox.get(&path).data()["payments"];
    assert_eq!(column(payments, "status"), json!([WAITING, "reproved"]));
    let codes = receiver.codes(&sandbox);
    for code in [
        "utility.reprove.failed",
        "utility.reprove.confirmed",
        "utility_batch.reprove.confirmed",
    ] {
        assert!(codes.contains(&format!("payment.{code}")), "{code}");
    }
}

#[test]
fn a_batch_is_decided_when_its_last_undecided_item_leaves() {
    for (action, item, last) in [
        ("approve", "confirmed", "approved"),
        ("reprove", "reproved", "reproved"),
    ] {
        let sandbox = start();
        let (path, items) = three(&sandbox);
        sandbox.refuse_decision(key(&items[1]), "No").unwrap();
        decide(&sandbox, &path, action);
        assert_state(&sandbox, &path, WAITING, [item, WAITING, item]);
        act(&sandbox, &items[1], "cancel").data();
        assert_state(&sandbox, &path, last, [item, "canceled", item]);
    }
}
