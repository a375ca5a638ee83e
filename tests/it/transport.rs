//! Kobana's transport settings, as a user of the crate meets them. The rules themselves are tested in the runtime.

use std::time::Duration;

use kobana::boleto::BankBilletCancelAllRequest;
use kobana::charge::{NewPix, PixStatus};
use kobana::cnab::NewRemittance;
use kobana::ids::{BankBilletId, BankBilletRemittanceId};
use kobana::notification::WebhookResendRequest;
use kobana::payment::NewTaxPayment;
use kobana::{Client, ErrorKind, Money, OAuth, Outcome, RetryPolicy, Timestamp};
use sdk_tests::server::{Reply, Request, Server};
use serde_json::{Value, json};

const MS: Duration = Duration::from_millis(1);

pub fn client(server: &Server) -> Client {
    Client::builder()
        .token("test-token")
        .base_url(server.url())
        .retry(RetryPolicy::default().backoff(MS, MS))
        .build()
        .unwrap()
}

pub fn new_pix() -> NewPix {
    NewPix::builder()
        .amount("149.90".parse::<Money>().unwrap())
        .pix_account_uid("account")
        .expire_at("2027-01-31T23:59:59-03:00".parse::<Timestamp>().unwrap())
        .build()
}

pub fn row(id: u32, status: &str) -> Value {
    json!({"id": id, "uid": format!("u{id}"), "status": status, "amount": 149.9})
}

/// The asked page of five rows, served two at a time.
fn rows(request: &Request) -> Vec<Value> {
    let page: usize = request.query_value("page").unwrap().parse().unwrap();
    (1..=5)
        .skip(2 * (page - 1))
        .take(2)
        .map(|id| row(id, "opened"))
        .collect()
}

#[test]
fn each_environment_has_its_hosts() {
    for (builder, suffix) in [
        (Client::builder as fn() -> _, "-sandbox"),
        (|| Client::builder().production(), ""),
    ] {
        assert_eq!(
            builder().token("t").build().unwrap().base_url(),
            format!("https://api{suffix}.kobana.com.br")
        );
        let flow = builder()
            .authorization_code(OAuth::new("id", "secret"), "callback")
            .unwrap();
        assert!(flow.authorize_url("state").starts_with(&format!(
            "https://app{suffix}.kobana.com.br/oauth/authorize?"
        )));
    }
}

#[tokio::test]
async fn a_pix_charge_in_doubt_is_repeated_under_its_key() {
    let created = Reply::json(201, json!({"status": 201, "data": row(1, "opened")}))
        .header("ratelimit-remaining", 999);
    let server = Server::scripted([Reply::hang_up(), Reply::status(502), created]);
    let response = client(&server)
        .charge()
        .pix()
        .create(new_pix())
        .idempotency_key("order-42")
        .response()
        .await
        .unwrap();
    assert_eq!(
        (
            response.data().uid.as_str(),
            response.rate_limit().unwrap().remaining()
        ),
        ("u1", Some(999))
    );
    let requests = server.requests();
    assert_eq!(requests, vec![requests[0].clone(); 3]);
    assert_eq!(requests[0].header("x-idempotency-key"), Some("order-42"));
}

#[tokio::test]
async fn a_tax_payment_or_a_homologation_in_doubt_is_not_repeated() {
    let server = Server::answering(|_| Reply::status(500));
    let tax: NewTaxPayment =
        serde_json::from_value(json!({"amount": 10, "kind": "iptu", "financial_account_uid": "a"}))
            .unwrap();
    let error = client(&server)
        .payment()
        .taxes()
        .create(tax)
        .await
        .unwrap_err();
    assert_eq!(
        (error.outcome(), error.is_safe_to_repeat()),
        (Outcome::Unknown, false)
    );
    assert_eq!(
        server.only_request().header("x-idempotency-key"),
        error.idempotency_key()
    );

    let error = client(&server)
        .boleto()
        .bank_billet_accounts()
        .start_homologation(1)
        .await
        .unwrap_err();
    assert_eq!((error.is_safe_to_repeat(), error.attempts()), (false, 1));
}

#[tokio::test]
async fn an_error_reads_as_the_manual_shows() {
    let complaint = json!({"code": "validation_error", "param": "payer", "detail": "CPF 111.444.777-00 não é válido"});
    let server = Server::scripted([Reply::json(422, json!({"errors": [complaint]}))]);
    let error = client(&server)
        .charge()
        .pix()
        .create(new_pix())
        .await
        .unwrap_err();
    assert!(
        include_str!("../../docs/errors.md")
            .lines()
            .any(|line| line == error.to_string()),
        "{error}"
    );
}

#[tokio::test]
async fn a_mismatch_in_a_list_names_its_row_and_touches_no_other() {
    let mut rows = [1, 2, 3, 4].map(|number| row(number, "opened"));
    rows[0]["txid"] = json!("first");
    rows[1]["txid"] = json!({"odd": true});
    rows[3]["txid"] = json!([]);
    let server = Server::scripted([Reply::json(200, json!({"total": 4, "data": rows}))]);
    let list = client(&server).charge().pix().list();
    let response = list.response().await.unwrap();
    let paths = response.mismatches().iter().map(|it| it.path());
    assert_eq!(Vec::from_iter(paths), ["$.data[1].txid", "$.data[3].txid"]);
    let txids = response.data().iter().map(|pix| pix.txid.as_deref());
    assert_eq!(Vec::from_iter(txids), [Some("first"), None, None, None]);
}

#[tokio::test]
async fn a_mismatch_is_listed_and_bad_money_is_an_error() {
    let reply = |field: &str| {
        let mut pix = row(1, "opened");
        pix[field] = json!({"odd": true});
        Reply::json(200, json!({"data": pix}))
    };
    let server = Server::scripted([reply("txid"), reply("paid_amount")]);
    let response = client(&server)
        .charge()
        .pix()
        .get("u1")
        .response()
        .await
        .unwrap();
    assert_eq!(
        response
            .mismatches()
            .iter()
            .map(|mismatch| mismatch.path())
            .collect::<Vec<_>>(),
        ["$.data.txid"]
    );
    let error = client(&server).charge().pix().get("u1").await.unwrap_err();
    assert_eq!(
        (error.kind(), error.decode_error().unwrap().path()),
        (ErrorKind::Decode, "$.data.paid_amount")
    );
}

#[test]
fn v1_pages_by_header() {
    let server =
        Server::answering(|request| Reply::json(200, json!(rows(request))).header("per-page", 2));
    let billets = client(&server)
        .boleto()
        .bank_billets()
        .list()
        .items()
        .blocking();
    assert_eq!(
        billets
            .map(|billet| billet.unwrap().id.get())
            .collect::<Vec<_>>(),
        [1, 2, 3, 4, 5]
    );
    assert_eq!(
        server.targets(),
        [1, 2, 3].map(|page| format!("/v1/bank_billets?page={page}&per_page=50"))
    );
}

#[tokio::test]
async fn v2_ends_although_next_url_is_never_null() {
    let server = Server::answering(|request| {
        Reply::json(
            200,
            json!({"data": rows(request), "pagination": {"page": 1, "next_url": "/api/v2/charge/pix?page="}}),
        )
    });
    let charges = client(&server)
        .charge()
        .pix()
        .list()
        .status(PixStatus::Opened)
        .items()
        .all()
        .await
        .unwrap();
    assert_eq!(charges.len(), 5);
    assert_eq!(
        server.targets(),
        [1, 2, 3, 4].map(|page| format!("/v2/charge/pix?status=opened&page={page}&per_page=50"))
    );
}

#[tokio::test]
async fn the_statement_pages_by_cursor() {
    let page = |id, cursor| {
        Reply::json(
            200,
            json!({"data": [row(id, "confirmed")], "pagination": {"next_cursor": cursor}}),
        )
    };
    let server = Server::scripted([page(1, json!("c1")), page(2, Value::Null)]);
    assert_eq!(
        client(&server)
            .financial()
            .statements()
            .list("a")
            .items()
            .all()
            .await
            .unwrap()
            .len(),
        2
    );
    let path = "/v2/financial/accounts/a/statement_transactions";
    assert_eq!(
        server.targets(),
        ["", "cursor=c1&"].map(|cursor| format!("{path}?{cursor}per_page=500&pagination=keyset"))
    );
}

#[tokio::test]
async fn a_charge_is_waited_for() {
    let server = Server::scripted(
        ["opened", "opened", "paid"]
            .map(|status| Reply::json(200, json!({"data": row(1, status)}))),
    );
    let wait = client(&server)
        .charge()
        .pix()
        .get("u1")
        .wait_until(Duration::from_secs(60), |pix| {
            pix.status != PixStatus::Opened
        });
    assert_eq!(wait.interval(MS, MS).await.unwrap().status, PixStatus::Paid);
}

#[tokio::test]
async fn only_kobanas_own_reply_shows_that_a_write_took_effect() {
    let outcomes = |body: &'static str| async move {
        let server = Server::answering(move |_| Reply::status(200).body(body));
        let client = client(&server);
        let (billets, pix) = (client.boleto().bank_billets(), client.charge().pix());
        let v1 = billets.duplicate(1).await.unwrap_err();
        let v2 = pix.create(new_pix()).await.unwrap_err();
        (v1.outcome(), v2.outcome())
    };
    for foreign in [
        "<html>Sign in</html>",
        "",
        r#"{"status":"ok"}"#,
        "[]",
        "true",
    ] {
        assert_eq!(
            outcomes(foreign).await,
            (Outcome::Unknown, Outcome::Unknown),
            "{foreign}"
        );
    }
    let damaged = r#"{"id":1,"amount":"abc","data":{"uid":"u1"}}"#;
    assert_eq!(
        outcomes(damaged).await,
        (Outcome::Applied, Outcome::Applied)
    );

    let server = Server::answering(|_| Reply::status(200).body("<html>Sign in</html>"));
    let client = client(&server);
    let cobrato = cobrato::Client::builder().token("t").base_url(server.url());
    let errors = [
        client.boleto().bank_billets().cancel(1).await.unwrap_err(),
        client.transfer().batches().cancel("b").await.unwrap_err(),
        cobrato
            .build()
            .unwrap()
            .charges()
            .revoke(1)
            .await
            .unwrap_err(),
    ];
    assert_eq!(errors.map(|error| error.outcome()), [Outcome::Unknown; 3]);
}

#[tokio::test]
async fn a_blank_filter_cancels_and_resends_nothing() {
    let server = Server::scripted([Reply::json(200, "{}")]);
    let client = client(&server);
    let (billets, filter) = (
        client.boleto().bank_billets(),
        BankBilletCancelAllRequest::builder,
    );
    let no_ids = Vec::<BankBilletId>::new();
    let resend = client
        .notification()
        .webhook_deliveries()
        .resend(WebhookResendRequest::builder().uid(" ").build());
    for (result, named) in [
        (
            billets.cancel_all(filter().cnpj_cpf("").build()).await,
            "`cnpj_cpf`",
        ),
        (
            billets
                .cancel_all(filter().bank_billet_ids(no_ids).build())
                .await,
            "`bank_billet_ids`",
        ),
        (billets.cancel_all(filter().build()).await, "no filter"),
        (resend.await, "`uid`"),
    ] {
        let error = result.unwrap_err();
        assert_eq!(error.outcome(), Outcome::NotSent);
        assert!(error.to_string().contains(named), "{error}");
    }
    billets
        .cancel_all(filter().bank_billet_ids([7]).build())
        .await
        .unwrap();
    assert_eq!(server.only_request().text(), r#"{"bank_billet_ids":[7]}"#);
}

#[tokio::test]
async fn an_equal_time_at_another_offset_is_another_request_and_a_stored_one_is_not() {
    let server = Server::answering(|_| Reply::json(201, json!({"data": row(1, "opened")})));
    let stored = serde_json::from_str(&serde_json::to_string(&new_pix()).unwrap()).unwrap();
    let mut in_utc = new_pix();
    in_utc.expire_at = "2027-02-01T02:59:59Z".parse().unwrap();
    assert_eq!(in_utc, new_pix());
    for new in [new_pix(), stored, in_utc] {
        client(&server).charge().pix().create(new).await.unwrap();
    }
    let sent = server.requests();
    assert!(sent[0].body == sent[1].body && sent[0].body != sent[2].body);
}

#[tokio::test]
async fn an_empty_list_of_entries_does_not_remit_them_all() {
    let server = Server::scripted([Reply::json(201, row(1, "unprocessed"))]);
    let client = client(&server);
    let new = || NewRemittance::builder().external_id("");
    let none = new().bank_billet_remittance_ids(Vec::<BankBilletRemittanceId>::new());
    let error = client
        .cnab()
        .remittances()
        .create(none.build())
        .await
        .unwrap_err();
    assert_eq!(error.outcome(), Outcome::NotSent);
    client
        .cnab()
        .remittances()
        .create(new().build())
        .await
        .unwrap();
}

#[tokio::test]
async fn foreign_json_is_not_an_unknown_kind_of_success() {
    let replies = [r#"{"status":"ok"}"#, r#"{"data":{"novelty":1}}"#];
    let server = Server::scripted(replies.map(|body| Reply::json(200, body)));
    let cancel = client(&server).transfer().batches().cancel("b");
    assert_eq!(
        cancel.clone().await.unwrap_err().outcome(),
        Outcome::Unknown
    );
    assert!(matches!(
        cancel.await,
        Ok(kobana::transfer::TransferBatchCancellation::Unknown(_))
    ));
}
