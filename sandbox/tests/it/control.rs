//! Starting, stopping and driving a sandbox.

use kobana_sandbox::{Fault, Sandbox};
use serde_json::{Value, json};

use crate::support::*;

const PIX: &str = "/v2/charge/pix";

#[test]
fn many_run_at_once_and_share_nothing() {
    let sandboxes: Vec<_> = (0..20).map(|_| start()).collect();
    sandboxes[0].create(PIX, new_pix(json!({})));
    assert_eq!(
        sandboxes
            .iter()
            .map(|sandbox| sandbox.count(PIX))
            .sum::<usize>(),
        1
    );
    assert!(
        sandboxes
            .iter()
            .all(|sandbox| sandbox.url().starts_with("http://127.0.0.1:"))
    );
}

#[test]
fn a_bad_setting_is_an_error() {
    let running = start();
    let port = running.url().rsplit(':').next().unwrap().parse().unwrap();
    let error = |builder: kobana_sandbox::Builder| builder.start().unwrap_err().to_string();
    assert!(error(Sandbox::builder().port(port)).starts_with("cannot listen on 127.0.0.1:"));
    assert_eq!(
        error(Sandbox::builder().webhook("hooks", "s")),
        "the webhook URL must be an absolute http or https URL"
    );
    assert_eq!(
        error(Sandbox::builder().webhook(running.url(), "")),
        "the webhook secret must not be empty"
    );
    assert!(!format!("{:?}", Sandbox::builder().webhook("url", "hunter2")).contains("hunter2"));
}

#[test]
fn the_clock_moves_only_forward() {
    let sandbox = start();
    let now = |body| sandbox.post("/_sandbox/clock", body);
    assert!(
        now(json!({"seconds": 86_400})).data()["now"]
            .as_str()
            .unwrap()
            .starts_with("2027-01-05T09:0")
    );
    assert!(
        now(json!({"to": "2027-03-01T12:00:00Z"})).data()["now"]
            .as_str()
            .unwrap()
            .starts_with("2027-03-01T09:0")
    );
    for bad in [
        json!({"to": "2027-01-01"}),
        json!({"seconds": -1}),
        json!({"seconds": u64::MAX}),
        json!({}),
    ] {
        assert_eq!(now(bad).status(), 422);
    }
    assert_eq!(sandbox.now().date().to_string(), "2027-03-01");
}

#[test]
fn requests_are_logged_without_their_token() {
    let sandbox = start();
    sandbox.keyed("order-1", PIX, &json!({"amount": 1}));
    sandbox.inject(Fault::drop_before_commit()).unwrap();
    sandbox.exchange(
        "GET",
        "/v2/charge/pix?page=2",
        &["Authorization: Bearer secret"],
        "",
    );
    let [create, list] = &sandbox.requests()[..] else {
        panic!("two requests")
    };
    assert_eq!(
        (create.operation(), create.header("X-Idempotency-Key")),
        (Some("charge.pix.create"), Some("order-1"))
    );
    assert_eq!(
        (create.body(), create.status().map(u16::from)),
        (&b"{\"amount\":1}"[..], Some(422))
    );
    assert_eq!(
        (
            list.method().as_str(),
            list.path(),
            list.query(),
            list.status()
        ),
        ("GET", PIX, "page=2", None)
    );
    let log = sandbox.get("/_sandbox/requests");
    assert_eq!(column(&log.data(), "status"), json!([422, null]));
    assert!(!log.text.contains("secret"));
}

#[test]
fn a_reset_forgets_everything() {
    let sandbox = start();
    let send = || sandbox.keyed("k", PIX, &new_pix(json!({}))).unwrap().data()["uid"].clone();
    let first = send();
    sandbox.pay_pix(first.as_str().unwrap()).unwrap();
    sandbox.advance(DAY).unwrap();
    sandbox.inject(Fault::status(500)).unwrap();
    sandbox.post("/_sandbox/reset", Value::Null).data();
    assert!(sandbox.requests().is_empty());
    assert_eq!(
        (
            sandbox.count(PIX),
            sandbox.balance(),
            sandbox.now().date().day()
        ),
        (0, json!(0.0), 4)
    );
    assert_ne!(send(), first);
}

#[test]
fn a_resource_that_no_operation_creates_is_inserted() {
    let sandbox = start();
    let inserted = sandbox
        .insert("DdaBankBillet", json!({"amount": "80.50"}))
        .unwrap();
    let path = format!(
        "/v2/payment/dda_bank_billets/{}",
        inserted["uid"].as_str().unwrap()
    );
    assert_eq!(
        sandbox.put(&format!("{path}/release"), Value::Null).data()["amount"],
        80.5
    );
    assert_eq!(
        sandbox.put(&format!("{path}/reject"), Value::Null).status(),
        422
    );
    for (name, fields) in [
        ("Loan", json!({})),
        ("DdaBankBillet", json!({"amout": 1})),
        ("DdaBankBillet", json!({"uid": inserted["uid"]})),
    ] {
        assert!(sandbox.insert(name, fields).is_err());
    }
    for (name, fields, path) in [
        ("Pix", json!({"payer": {"nmae": "Ana"}}), "payer.nmae"),
        (
            "BankBillet",
            json!({"bank_billet_payments": [{"amout": 1}]}),
            "bank_billet_payments.amout",
        ),
    ] {
        let error = sandbox.insert(name, fields).unwrap_err().to_string();
        assert!(error.contains(path), "{error}");
    }
}

#[test]
fn a_misspelt_field_pays_no_boleto_and_scripts_no_fault() {
    let sandbox = start();
    let path = sandbox.create("/v1/bank_billets", new_boleto(json!({})));
    let pay = format!("/_sandbox/bank_billets/{}/pay", key(&path));
    let short = sandbox.post(&pay, json!({"paid_amount": 100}));
    assert_eq!(short.refusal()["param"], "paid_amount");
    let fault = json!({"kind": "status", "operation": "charge.pix.create"});
    let injected = sandbox.post("/_sandbox/faults", fault);
    assert_eq!(injected.refusal()["param"], "operation");
    assert_eq!(sandbox.status_of(&path), "opened");
}
