//! Work that Kobana queues at the bank. The reply shows it pending, and a webhook tells how it ended.

use brpay_runtime::wire::Json;
use serde_json::{Value, json};

use crate::http::Refusal;
use crate::spec::render;
use crate::value::{ValueExt, verbatim};
use crate::webhooks::{Event, publish};
use crate::world::{Id, World, link, seed};

/// For each kind: the field of a command that holds it, its `resource_type`, and what its command events start with.
const RESOURCES: [(&str, &str, &str, &str); 10] = [
    ("Pix", "pix", "Pix", "pix"),
    ("BankBillet", "bank_billet", "BankBillet", "bank_billet"),
    (
        "Transfer",
        "financial_transfer",
        "Financial::Transfer",
        "transfer.{kind}",
    ),
    (
        "TransferBatch",
        "financial_transfer_batch",
        "Financial::TransferBatch",
        "transfer.{kind}_batch",
    ),
    ("Payment", "payment", "Payment", "payment.{kind}"),
    (
        "PaymentBatch",
        "payment_batch",
        "PaymentBatch",
        "payment.{kind}_batch",
    ),
    (
        "FinancialAccount",
        "financial_account",
        "Financial::Account",
        "financial.account",
    ),
    (
        "RecurringCharge",
        "charge_automatic_pix_pix",
        "Charge::AutomaticPix::Pix",
        "charge.automatic_pix.pix",
    ),
    (
        "Recurrence",
        "charge_automatic_pix_recurrence",
        "Charge::AutomaticPix::Recurrence",
        "charge.automatic_pix.recurrence",
    ),
    (
        "RecurrenceRequest",
        "charge_automatic_pix_request",
        "Charge::AutomaticPix::Request",
        "charge.automatic_pix.request",
    ),
];

/// Queues a command. `effect` must look at the resource again: it may have changed while the command waited.
pub(super) fn queue(
    world: &mut World,
    resource: Id,
    operation: &str,
    effect: impl FnOnce(&mut World) -> Result<(), Refusal> + Send + 'static,
) -> Id {
    let kind = world.store.kind(resource).unwrap_or_default();
    let (_, field, resource_type, prefix) = RESOURCES
        .into_iter()
        .find(|row| row.0 == kind)
        .unwrap_or((kind, "resource", kind, ""));
    let record = world.store.get(resource);
    let prefix = format!(
        "{}.{operation}",
        prefix.replace("{kind}", &record["kind"].text())
    );
    let fields = json!({
        "status": "pending", "operation": operation, "resource_type": resource_type, "resource_uid": record["uid"], "params": {},
        "financial_provider_slug": seed::PROVIDER, "_parents": [resource], field: link(resource),
        "pix_account_uid": record["pix_account_uid"],
        "bank_billet_account_uid": world.store.referred("BankBilletAccount", &record["bank_billet_account_id"])["uid"],
    });
    let command = world.insert("Command", &fields);
    world.store.push(resource, "command_ids", command.into());
    let announce = move |world: &mut World, step: &str| {
        let object = payload(world, command, field, resource);
        publish(
            world,
            Event {
                code: &format!("{prefix}.{step}"),
                about: resource,
                object,
                changes: None,
            },
        );
    };
    announce(world, "requested");
    world.ask_bank(move |world| {
        let outcome = if world.store.kind(resource).is_some() { effect(world) } else { Err(Refusal::not_found(kind)) };
        let status = if outcome.is_ok() { "confirmed" } else { "failed" };
        let error = outcome.err().map(|refusal| refusal.to_string());
        world.store.set(command, &json!({"status": status, "error_message": error, "confirmation_via": "api", "updated_at": world.now()}));
        if world.store.kind(resource).is_some() {
            announce(world, status);
        }
    });
    command
}

/// A command as a webhook shows it: without a `uid`, and with its resource inside.
fn payload(world: &World, command: Id, field: &'static str, resource: Id) -> Json<'static> {
    let record: &Value = world.store.get(command);
    let own = [
        "id",
        "status",
        "operation",
        "params",
        "error_message",
        "created_at",
        "updated_at",
    ]
    .map(|name| (name, verbatim(&record[name])));
    let schema = world
        .spec
        .schema(world.store.kind(resource).unwrap_or_default());
    crate::value::object(
        own.into_iter()
            .chain([(field, render(&world.store, schema, &link(resource)))]),
    )
}
