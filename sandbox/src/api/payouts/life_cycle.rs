//! Transfers and payments, which live the same life: created, sent in a batch, approved, and made on their day.
//!
//! Schemas: Command, Payment

use brpay_runtime::Date;
use serde_json::{Value, json};

use super::{approvals, own_codes};
use crate::api::financial::ledger;
use crate::api::machinery::rules::{self, expect};
use crate::api::machinery::{Answer, Call, Served, commands};
use crate::http::Refusal;
use crate::spec::Kind;
use crate::value::{ValueExt, merged, random_hex};
use crate::world::{Id, Job, World, seed};

const UNFINISHED: [&str; 4] = ["pending", "awaiting_approval", "approved", "scheduled"];
const AT_THE_BANK: [&str; 3] = ["awaiting_approval", "approved", "scheduled"];

pub fn is_unfinished(record: &Value) -> bool {
    record["status"].is_any(&UNFINISHED)
}

pub fn cancel(world: &mut World, call: &Call<'_>) -> Served {
    let id = call.target()?;
    expect(world, id, &UNFINISHED, "be cancelled")?;
    let command = commands::queue(world, id, "cancel", Job::CancelPayout(id));
    Ok(Answer::record(command))
}

pub fn withdraw(world: &mut World, id: Id) -> Result<(), Refusal> {
    expect(world, id, &UNFINISHED, "be cancelled")?;
    world.update(id, &json!({"status": "canceled"}));
    approvals::go_on_without(world, id);
    Ok(())
}

pub fn reschedule(world: &mut World, call: &Call<'_>) -> Served {
    let (id, date) = (call.target()?, call.body["date"].clone());
    expect(world, id, &AT_THE_BANK, "be rescheduled")?;
    if date.date() < Some(world.today()) {
        return Err(Refusal::invalid("date", "must not be in the past"));
    }
    let work = Job::ReschedulePayout(id, date.into());
    let command = commands::queue(world, id, "reschedule", work);
    world.store.set(command, &json!({"params": call.body}));
    Ok(Answer::record(command))
}

pub fn move_to(world: &mut World, id: Id, date: &Value) -> Result<(), Refusal> {
    expect(world, id, &AT_THE_BANK, "be rescheduled")?;
    world.update(id, &json!({"scheduled_to": date}));
    if world.store.get(id)["status"] == "scheduled" {
        release(world, id);
    }
    Ok(())
}

/// Makes an approved transfer or payment now, or leaves it for its day.
pub fn release(world: &mut World, id: Id) {
    let day = world.store.get(id)["scheduled_to"].date();
    let Some(day) = day.filter(|day| *day > world.today()) else {
        return make(world, id);
    };
    world.update(id, &json!({"status": "scheduled"}));
    world.at(day.into(), Job::MakePayout(id, day));
}

pub fn make_on(world: &mut World, id: Id, day: Date) {
    let record = world.store.get(id);
    if record["status"] == "scheduled" && record["scheduled_to"].date() == Some(day) {
        make(world, id);
    }
}

fn make(world: &mut World, id: Id) {
    let record = world.store.get(id).clone();
    let resource = world.store.kind(id).unwrap_or_default();
    let kind = record["kind"].text();
    let category = match (resource, &*kind) {
        ("Transfer", "internal") => ledger::INTERNAL_TRANSFER,
        ("Transfer", _) => ledger::TRANSFER,
        (_, "tax" | "darf") => ledger::TAX,
        _ => ledger::PAYMENT,
    };
    let posting = rules::positive(&record, "amount").and_then(|amount| {
        let name = record["beneficiary"]["name"].text();
        let entry = ledger::Entry {
            amount: -amount,
            category,
            description: format!("{resource} ({kind}) {name}").trim_end().into(),
            person: record["beneficiary"].clone(),
            about: id,
        };
        let account = &record["financial_account_uid"];
        ledger::prepare(world, account, &entry)?;
        own_codes::settle(world, &record, amount)?;
        // Again, since that may have credited the same account.
        ledger::prepare(world, account, &entry)
    });
    let posting = match posting {
        Ok(posting) => posting,
        Err(refusal) => return refuse(world, id, &refusal.to_string()),
    };
    let receipt = format!("https://{}/receipts/{}", seed::HOST, record["uid"].text());
    let code = if kind == "pix" {
        ledger::end_to_end_id(world)
    } else {
        random_hex(16)
    };
    let mut made = json!({
        "status": "confirmed", "confirmed_at": world.now(), "transaction_date": world.now(), "transaction_code": code,
        "formats": {"default": {"html": receipt, "pdf": format!("{receipt}.pdf"), "png": format!("{receipt}.png")}},
    });
    if kind == "pix" {
        let pix = merged(record["pix"].clone(), &json!({"end_to_end_id": code}));
        made.set("pix", pix);
    }
    world.update(id, &made);
    posting.post(world);
}

fn refuse(world: &mut World, id: Id, reason: &str) {
    let rejected =
        json!({"status": "rejected", "rejected_at": world.now(), "rejected_error": reason});
    world.update(id, &rejected);
}

/// The bank rejects it.
pub fn reject(world: &mut World, kind: Kind, key: &str, reason: &str) -> Result<Id, Refusal> {
    let id = world.named(kind, key)?;
    expect(world, id, &UNFINISHED, "be rejected")?;
    refuse(world, id, reason);
    approvals::go_on_without(world, id);
    Ok(id)
}
