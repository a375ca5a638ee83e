//! Authentication, paging, the quota, and what is tried again.

use std::time::Duration;

use cobrato::charges::{BankBilletUpdate, NewReceipt, RenewalRequest};
use cobrato::{Client, Date, ErrorKind, Money, Outcome, Timestamp};
use sdk_tests::server::{Reply, Server};
use serde_json::json;

use super::{card_charge, charge_reply, client};

#[test]
fn production_must_be_asked_for() {
    let builder = || Client::builder().token("t");
    assert_eq!(
        builder().build().unwrap().base_url(),
        "https://sandbox.cobrato.com/api/v1"
    );
    assert_eq!(
        builder().production().build().unwrap().base_url(),
        "https://app.cobrato.com/api/v1"
    );
}

#[tokio::test]
async fn the_token_is_the_user_name_of_basic_auth() {
    let server = Server::scripted([charge_reply(200)]);
    client(&server).charges().get(31).await.unwrap();
    let request = server.only_request();
    assert_eq!(request.target, "/api/v1/charges/31");
    // `s3cret-token:X`
    assert_eq!(
        request.header("authorization"),
        Some("Basic czNjcmV0LXRva2VuOlg=")
    );
}

/// Serves charges 1 to `total`, at most 25 a page, with no count and no link.
fn serving(total: i64) -> Server {
    Server::answering(move |request| {
        let number = |name| request.query_value(name).unwrap().parse::<i64>().unwrap();
        let (page, size) = (number("page"), number("per_page").min(25));
        let ids = (page - 1) * size + 1..=total.min(page * size);
        let charges: Vec<_> = ids.map(|id| json!({"id": id, "type": "billet"})).collect();
        Reply::json(200, json!({"charges": charges}))
    })
}

#[tokio::test]
async fn a_list_ends_at_its_first_short_page() {
    let cases = [
        (0, None, 1),
        (24, None, 1),
        (50, None, 3),
        (53, None, 3),
        (7, Some(3), 3),
        (53, Some(100), 3),
    ];
    for (total, per_page, requests) in cases {
        let server = serving(total);
        let mut list = client(&server).charges().list().payee_ids([8]);
        if let Some(size) = per_page {
            list = list.per_page(size);
        }
        let (mut charges, mut ids) = (list.items(), Vec::new());
        while let Some(charge) = charges.try_next().await.unwrap() {
            ids.push(charge.id.get());
        }
        assert_eq!(ids, Vec::from_iter(1..=total), "{total} by {per_page:?}");
        let sent = server.requests();
        assert_eq!(sent.len(), requests, "{total} by {per_page:?}");
        assert!(
            sent.iter()
                .all(|request| request.query_value("payee_ids[]").as_deref() == Some("8"))
        );
    }
}

#[tokio::test]
async fn the_quota_resets_at_an_http_date() {
    let reply = charge_reply(200)
        .header("Date", "Mon, 10 Mar 2031 12:00:18 GMT")
        .header("X-RateLimit-Limit", 60)
        .header("X-RateLimit-Remaining", 17)
        .header("X-RateLimit-Reset", "Mon, 10 Mar 2031 12:01:00 GMT");
    let server = Server::scripted([reply]);
    let response = client(&server).charges().get(31).response().await.unwrap();
    let quota = response.rate_limit().unwrap();
    assert_eq!(
        (quota.limit(), quota.remaining(), quota.reset()),
        (Some(60), Some(17), Some(Duration::from_secs(42)))
    );
}

#[tokio::test]
async fn a_write_over_the_quota_is_repeated_if_the_wait_is_short() {
    let over = |wait: u32| {
        Reply::status(429)
            .header("Retry-After", wait)
            .header("X-RateLimit-Remaining", 0)
    };
    let server = Server::scripted([over(0), charge_reply(201), over(3600)]);
    let create = || client(&server).charges().create(card_charge());
    assert_eq!(create().response().await.unwrap().attempts(), 2);

    let error = create().await.unwrap_err();
    assert_eq!(
        (error.kind(), error.outcome()),
        (ErrorKind::RateLimited, Outcome::Refused)
    );
    assert_eq!(error.retry_after(), Some(Duration::from_secs(3600)));
    assert_eq!(error.rate_limit().unwrap().remaining(), Some(0));
}

#[tokio::test]
async fn no_write_in_doubt_is_repeated() {
    for failure in [Reply::hang_up, || Reply::status(500), || Reply::status(504)] {
        let server = Server::answering(move |_| failure());
        let client = client(&server);
        let charges = client.charges();
        let receipt = NewReceipt::builder()
            .paid_amount(Money::from_cents(100))
            .paid_at(Timestamp::now());
        let renewal = RenewalRequest::builder().new_due_date(Date::today());
        let errors = [
            charges.create(card_charge()).await.unwrap_err(),
            charges
                .update(31, BankBilletUpdate::builder().build())
                .await
                .unwrap_err(),
            charges.retry(31).await.unwrap_err(),
            charges.delete(31).await.unwrap_err(),
            charges.receive(31, receipt.build()).await.unwrap_err(),
            charges.undo_receive(31).await.unwrap_err(),
            charges.renew(31, renewal.build()).await.unwrap_err(),
            charges.deliver_billet(31).await.unwrap_err(),
            charges.cancel(31).await.unwrap_err(),
            charges.revoke(31).await.unwrap_err(),
        ];
        assert_eq!(server.requests().len(), errors.len());
        for error in errors {
            assert_eq!(
                (error.outcome(), error.is_safe_to_repeat()),
                (Outcome::Unknown, false),
                "{error}"
            );
        }
    }
}

#[tokio::test]
async fn a_key_of_the_caller_s_does_not_make_a_write_repeatable() {
    let server = Server::answering(|_| Reply::hang_up());
    let call = client(&server)
        .charges()
        .create(card_charge())
        .idempotency_key("order-42");
    let error = call.await.unwrap_err();
    assert_eq!(server.requests().len(), 1);
    assert!(!error.is_safe_to_repeat());
    assert_eq!(error.idempotency_key(), None);
}

#[tokio::test]
async fn a_read_is_repeated() {
    let server = Server::scripted([Reply::hang_up(), Reply::status(503), charge_reply(200)]);
    let response = client(&server).charges().get(31).response().await.unwrap();
    assert_eq!(response.attempts(), 3);
}
