//! Whole flows through the generated client.

use std::time::Duration;

use kobana::boleto::{BankBilletStatus, NewBankBillet, NewCustomer};
use kobana::charge::NewPix;
use kobana::common::PartyInput;
use kobana::transfer::{NewPixKeyTransfer, NewPixTransferBatch, TransferKeyType, TransferStatus};
use kobana::webhooks::{BankBilletEvent, Event};
use kobana::{Date, Money, Outcome, RetryPolicy};
use kobana_sandbox::{Fault, Sandbox};

use crate::support::*;

#[tokio::test]
async fn a_boleto_is_reconciled_by_webhook_and_by_external_id() {
    let (receiver, sandbox) = Receiver::with_sandbox();
    let client = sandbox.client();
    let customer = NewCustomer::builder()
        .person_name("Ana Lima")
        .cnpj_cpf(CPF)
        .address("Rua Um")
        .neighborhood("Centro");
    let customer = client
        .boleto()
        .customers()
        .create(
            customer
                .city_name("Recife")
                .state("PE")
                .zipcode("50010000")
                .build(),
        )
        .await
        .unwrap();
    let amount = Money::from_cents(20_000_001);
    let new = NewBankBillet::builder()
        .amount(amount)
        .expire_at(sandbox.now().date())
        .customer_id(customer.id)
        .external_id("invoice-7");
    let boleto = client
        .boleto()
        .bank_billets()
        .create(new.build())
        .await
        .unwrap();
    sandbox.pay_boleto(boleto.id).unwrap();
    sandbox.flush_webhooks().await;

    let paid = receiver
        .deliveries(&sandbox)
        .into_iter()
        .find_map(|delivery| match delivery.event {
            Event::BankBillet(BankBilletEvent::Paid(paid)) => Some(paid.object),
            _ => None,
        });
    let listed = client
        .boleto()
        .bank_billets()
        .list()
        .status(BankBilletStatus::Paid)
        .await
        .unwrap()
        .pop();
    for boleto in [paid.unwrap(), listed.unwrap()] {
        assert_eq!(
            (boleto.external_id.as_deref(), boleto.paid_amount),
            (Some("invoice-7"), Some(amount))
        );
    }
}

#[tokio::test]
async fn a_batch_of_transfers_is_approved_and_confirmed() {
    let sandbox = start();
    let client = sandbox.client();
    let transfer = |cents| {
        let beneficiary = PartyInput::builder()
            .name("Ana Lima")
            .document_number(CPF)
            .build();
        let new = NewPixKeyTransfer::builder()
            .amount(Money::from_cents(cents))
            .financial_account_uid(ACCOUNT)
            .beneficiary(beneficiary);
        new.key_type(TransferKeyType::Cpf).key(CPF).build()
    };
    let new = NewPixTransferBatch::builder()
        .financial_account_uid(ACCOUNT)
        .transfers([transfer(10), transfer(20)])
        .build();
    let batches = client.transfer().batches();
    let uid = batches.create_pix(new).await.unwrap().uid;
    batches.approve(&uid).await.unwrap();
    let statuses: Vec<_> = batches
        .get(&uid)
        .await
        .unwrap()
        .transfers
        .unwrap()
        .into_iter()
        .map(|transfer| transfer.status)
        .collect();
    assert_eq!(
        statuses,
        [TransferStatus::Confirmed, TransferStatus::Confirmed]
    );
    assert_eq!(
        client
            .financial()
            .accounts()
            .get(ACCOUNT)
            .await
            .unwrap()
            .current_balance,
        Some(Money::from_cents(-30))
    );
}

#[tokio::test]
async fn a_month_of_statement_is_read_by_cursor() {
    let sandbox = start();
    let first = Date::new(2026, 12, 1).unwrap();
    for days in -2..33 {
        sandbox
            .add_statement_entry(
                ACCOUNT,
                first.checked_add_days(days).unwrap(),
                Money::from_cents(10),
                "Sale",
            )
            .unwrap();
    }
    let month = sandbox
        .client()
        .financial()
        .statements()
        .list(ACCOUNT)
        .occurrence_date_from(first);
    let lines = month
        .occurrence_date_to(Date::new(2026, 12, 31).unwrap())
        .per_page(10)
        .items()
        .all()
        .await
        .unwrap();
    assert_eq!(
        Money::checked_sum(lines.iter().map(|line| line.amount)),
        Some(Money::from_cents(310))
    );
    assert_eq!(
        sandbox
            .requests()
            .iter()
            .map(|request| request.query().contains("cursor="))
            .collect::<Vec<_>>(),
        [false, true, true, true]
    );
}

#[tokio::test]
async fn a_lost_reply_makes_one_charge() {
    let sandbox = start();
    let new = NewPix::builder()
        .amount(Money::from_cents(1))
        .pix_account_uid(Sandbox::PIX_ACCOUNT_UID)
        .expire_at(sandbox.now())
        .build();
    let create = |retry| {
        sandbox
            .client()
            .charge()
            .pix()
            .create(new.clone())
            .idempotency_key("order-1")
            .retry(retry)
    };
    sandbox.inject(Fault::drop_after_commit().times(2)).unwrap();
    assert_eq!(
        create(RetryPolicy::none()).await.unwrap_err().outcome(),
        Outcome::Unknown
    );
    create(RetryPolicy::attempts(2).backoff(Duration::ZERO, Duration::ZERO))
        .await
        .unwrap();
    assert_eq!(sandbox.count("/v2/charge/pix"), 1);
}
