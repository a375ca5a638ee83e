//! Reading bodies into typed values, beside reading them into `serde_json::Value`.

use std::hint::black_box;

use anyhow::{Result, ensure};
use kobana::boleto::BankBillet;
use kobana::webhooks::{Signer, Verifier};
use ring::hmac;
use runtime::wire::{self, Json, Spelling};
use serde_json::{Value, json};

use crate::inputs::Inputs;
use crate::report::Row;
use crate::{Setting, timing};

pub fn rows(_: &Setting) -> Result<Vec<Row>> {
    let inputs = Inputs::new()?;
    let mut rows = page(&inputs)?;
    rows.push(webhook(&inputs)?);
    Ok(rows)
}

fn page(inputs: &Inputs) -> Result<Vec<Row>> {
    let page = serde_json::to_vec(
        &(1..=50)
            .map(|seed| inputs.resource("BankBillet", seed))
            .collect::<Value>(),
    )?;
    // What a call does with the body of its reply, but for the shortcut of lists, which `page` measures.
    let as_reply =
        || wire::decode::<Vec<BankBillet>>(&Json::parse(black_box(&page))?, "$", Spelling::Json);
    let (billets, mismatches) = as_reply()?;
    ensure!(
        billets.len() == 50 && mismatches.is_empty(),
        "the page does not decode cleanly: {mismatches:?}"
    );
    let [ours, stored, untyped] = timing::race([
        &|| drop(black_box(as_reply())),
        &|| {
            drop(black_box(serde_json::from_slice::<Vec<BankBillet>>(
                black_box(&page),
            )))
        },
        &|| drop(black_box(serde_json::from_slice::<Value>(black_box(&page)))),
    ]);
    Ok(vec![
        Row::race(
            &format!("Decoding a page of 50 boletos ({} kB)", page.len() / 1000),
            ours,
            "`Value`",
            untyped,
        ),
        Row::race(
            "The same through `serde_json::from_slice`",
            stored,
            "`Value`",
            untyped,
        ),
    ])
}

fn webhook(inputs: &Inputs) -> Result<Row> {
    let body = serde_json::to_vec(&json!({
        "event_code": "bank_billet.paid",
        "object": inputs.resource("BankBillet", 1),
        "changes": {"status": ["opened", "paid"], "paid_amount": [0.0, 100.37]},
        "webhook": {"id": 1, "url": "https://shop.example/kobana", "first_try": "2027-03-15T14:05:09-03:00"},
    }))?;
    let (verifier, headers) = (
        Verifier::new("secret")?,
        Signer::new("secret")?.headers(&body),
    );
    let delivery = verifier.verify(&headers, &body)?;
    ensure!(
        delivery.event.is_known() && delivery.mismatches.is_empty(),
        "the webhook does not decode cleanly"
    );
    let key = hmac::Key::new(hmac::HMAC_SHA256, b"secret");
    let tag = hmac::sign(&key, &body);
    let [ours, untyped] = timing::race([
        &|| drop(black_box(verifier.verify(&headers, black_box(&body)))),
        &|| {
            let is_signed = hmac::verify(&key, black_box(&body), tag.as_ref()).is_ok();
            drop(black_box((
                is_signed,
                serde_json::from_slice::<Value>(&body),
            )));
        },
    ]);
    Ok(Row::race(
        "Verifying and decoding a webhook",
        ours,
        "HMAC and `Value`",
        untyped,
    ))
}
