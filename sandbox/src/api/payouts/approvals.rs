//! Approval and reproval, which the bank does an item at a time.
//!
//! A batch's command is a standing permission. Each item that it covers gets a command of its own, which names it in `_under`.
//!
//! Schemas: Command, PaymentBatch, TransferBatch

use serde_json::{Value, json};

use super::{batch_items, life_cycle};
use crate::api::machinery::rules::expect;
use crate::api::machinery::{Answer, Call, Served, commands};
use crate::http::Refusal;
use crate::value::ValueExt;
use crate::world::{Id, Job, World};

const UNDECIDED: [&str; 2] = ["pending", "awaiting_approval"];

#[derive(Clone, Copy, PartialEq)]
struct Decision {
    /// Of its command.
    operation: &'static str,
    /// What it leaves its batch.
    status: &'static str,
}

const APPROVE: Decision = Decision {
    operation: "approve",
    status: "approved",
};
const REPROVE: Decision = Decision {
    operation: "reprove",
    status: "reproved",
};

pub fn decide_batch(world: &mut World, call: &Call<'_>) -> Served {
    let batch = call.target()?;
    let (decision, opposite) = match call.operation.action {
        "approve" => (APPROVE, REPROVE),
        _ => (REPROVE, APPROVE),
    };
    expect(world, batch, &UNDECIDED, &format!("be {}", decision.status))?;
    let eligible: Vec<Id> = batch_items::of(world, batch)
        .filter(|&item| check_eligible(world, item, decision).is_ok())
        .collect();
    let standing = standing(world, batch, decision);
    if standing.is_none() && eligible.is_empty() {
        return Err(Refusal::unprocessable(format!(
            "No item of this batch can be {}: none is registered and awaiting approval.",
            decision.status
        )));
    }
    overrule(world, batch, opposite);
    let command = standing.unwrap_or_else(|| commands::open(world, batch, decision.operation));
    world
        .store
        .set(batch, &json!({"_latest_decision": command}));
    for item in eligible {
        cover(world, command, item, decision);
    }
    Ok(Answer::record(command))
}

pub fn approve_item(world: &mut World, call: &Call<'_>) -> Served {
    let item = call.target()?;
    if world.store.get(item)["kind"] == "internal" {
        return Err(Refusal::unprocessable(
            "No bank approves an internal transfer singly. Approve its batch.",
        ));
    }
    check_eligible(world, item, APPROVE)?;
    Ok(Answer::record(send(world, item, APPROVE)))
}

/// An approval also covers an item that is registered after it. A reproval does so only when it is repeated.
pub fn cover_latecomer(world: &mut World, batch: Id, item: Id) {
    let approval = standing(world, batch, APPROVE);
    if let Some(command) = approval.filter(|&it| world.store.get(batch)["_latest_decision"] == it) {
        cover(world, command, item, APPROVE);
    }
}

/// The bank will refuse the next decision on the transfer or payment.
pub fn script_refusal(world: &mut World, key: &str, reason: &str) -> Result<Id, Refusal> {
    let item = ["Transfer", "Payment"]
        .into_iter()
        .find_map(|kind| world.store.find(kind, key))
        .ok_or_else(|| Refusal::not_found("Transfer or Payment"))?;
    expect(world, item, &UNDECIDED, "be approved or reproved")?;
    world.store.push(item, "_refusals", reason.into());
    Ok(item)
}

fn check_eligible(world: &World, item: Id, decision: Decision) -> Result<(), Refusal> {
    let asked = format!("be {}", decision.status);
    expect(world, item, &["awaiting_approval"], &asked)?;
    // A record that a test inserted may have no registration status.
    if world.store.get(item)["registration_status"].or("confirmed") != "confirmed" {
        return Err(Refusal::unprocessable("The bank has not registered it."));
    }
    Ok(())
}

/// The batch's command for that decision, unless it has failed or been interrupted.
fn standing(world: &World, batch: Id, decision: Decision) -> Option<Id> {
    commands::of(world, batch, decision.operation)
        .next()
        .filter(|&command| world.store.get(command)["status"].is_any(&["pending", "confirmed"]))
}

/// Interrupts an earlier decision that has taken no item yet. Releases that are still pending stop in any case.
fn overrule(world: &mut World, batch: Id, earlier: Decision) {
    let unstarted = standing(world, batch, earlier).filter(|&it| commands::is_pending(world, it));
    if unstarted.is_none() && earlier == REPROVE {
        return;
    }
    let of_items =
        batch_items::of(world, batch).flat_map(|item| commands::of(world, item, earlier.operation));
    for command in of_items.chain(unstarted).collect::<Vec<_>>() {
        commands::interrupt(world, command);
    }
}

/// Sends an item under a batch's command, once. A command of its own that is under way serves for that.
fn cover(world: &mut World, command: Id, item: Id, decision: Decision) {
    let own = || commands::of(world, item, decision.operation);
    let was_sent = own()
        .map(|it| world.store.get(it))
        .any(|it| it["_under"] == command && it["status"] != "interrupted");
    if !was_sent {
        let under_way = own().find(|&it| commands::is_pending(world, it));
        let own = under_way.unwrap_or_else(|| send(world, item, decision));
        world.store.set(own, &json!({"_under": command}));
    }
}

fn send(world: &mut World, item: Id, decision: Decision) -> Id {
    let command = commands::open(world, item, decision.operation);
    let approves = decision == APPROVE;
    world.ask_bank(Job::DecideItem {
        command,
        item,
        approves,
    });
    command
}

pub fn decide_item(world: &mut World, command: Id, item: Id, approves: bool) {
    let decision = if approves { APPROVE } else { REPROVE };
    if commands::is_pending(world, command) {
        commands::run(world, command, |world| carry_out(world, item, decision));
        if let Some(batch) = world.store.get(item)["_batch"].as_i64() {
            update_status(world, batch, decision);
            update_command(world, batch, command, decision);
        }
    }
}

fn carry_out(world: &mut World, item: Id, decision: Decision) -> Result<(), Refusal> {
    check_eligible(world, item, decision)?;
    if let [reason, later @ ..] = world.store.get(item)["_refusals"].items() {
        let refusal = Refusal::unprocessable(reason.text());
        world.store.set(item, &json!({"_refusals": later}));
        return Err(refusal);
    }
    world.store.set(item, &json!({"_decided": decision.status}));
    match decision {
        APPROVE => life_cycle::release(world, item),
        _ => world.update(item, &json!({"status": "reproved"})),
    }
    Ok(())
}

/// The item may have been the last that its batch waited for.
pub fn go_on_without(world: &mut World, item: Id) {
    if let Some(batch) = world.store.get(item)["_batch"].as_i64() {
        update_status(world, batch, APPROVE);
        update_status(world, batch, REPROVE);
    }
}

/// A batch takes a decision's status after its last item. Those that left it before any decision do not count.
fn update_status(world: &mut World, batch: Id, decision: Decision) {
    let has_left = |item: &&Value| {
        item["_decided"].is_null() && item["status"].is_any(&["canceled", "rejected"])
    };
    let is_whole = {
        let items = batch_items::of(world, batch).map(|item| world.store.get(item));
        let mut items = items.filter(|item| !has_left(item)).peekable();
        items.peek().is_some() && items.all(|item| item["_decided"] == decision.status)
    };
    if is_whole && world.store.get(batch)["status"] == "awaiting_approval" {
        world.update(batch, &json!({"status": decision.status}));
    }
}

/// A batch's command is confirmed with its first item, and fails with its last.
fn update_command(world: &mut World, batch: Id, ended: Id, decision: Decision) {
    let Some(command) = world.store.get(ended)["_under"].as_i64() else {
        return;
    };
    let has_more = |world: &World| {
        batch_items::of(world, batch)
            .flat_map(|item| commands::of(world, item, decision.operation))
            .any(|it| commands::is_pending(world, it) && world.store.get(it)["_under"] == command)
    };
    if world.store.get(ended)["status"] == "confirmed" {
        commands::run(world, command, |_| Ok(()));
    } else if !has_more(world) {
        let refusal = Refusal::unprocessable("The bank refused every item.");
        commands::run(world, command, |_| Err(refusal));
    }
}
