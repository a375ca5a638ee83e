//! Idempotency keys, rate limits and scripted faults.

use std::time::Duration;

use kobana_sandbox::Fault;
use serde_json::json;

use crate::support::*;

const PIX: &str = "/v2/charge/pix";

#[test]
fn a_key_replays_its_first_reply_for_a_day() {
    let sandbox = start();
    let send = |amount| {
        sandbox
            .keyed("k", PIX, &new_pix(json!({"amount": amount})))
            .unwrap()
    };
    // A request that fails validation does not use up the key.
    assert_eq!(send(0).refusal()["param"], "amount");
    let (first, again) = (send(1), send(1));
    assert_eq!(
        (
            again.status(),
            &again.text,
            again.header("x-sandbox-replayed")
        ),
        (201, &first.text, Some("true"))
    );
    assert_eq!(send(2).refusal()["code"], "idempotency_key_reused");
    assert_eq!(sandbox.count(PIX), 1);
    sandbox.advance(DAY + Duration::from_secs(1)).unwrap();
    assert_eq!((send(2).status(), sandbox.count(PIX)), (201, 2));
    assert_eq!(
        sandbox
            .keyed(&"k".repeat(256), PIX, &new_pix(json!({})))
            .unwrap()
            .status(),
        422
    );
}

#[test]
fn each_fault_leaves_what_it_says() {
    // The fault, its status, whether the charge exists after it, and the status of a repeat under the same key.
    for (fault, status, exists, repeat) in [
        (
            Fault::rate_limited(Duration::from_millis(1500)),
            Some(429),
            false,
            201,
        ),
        (Fault::status(503), Some(503), false, 201),
        (Fault::status(500), Some(500), false, 500),
        (Fault::error_after_commit(), Some(500), true, 500),
        (Fault::drop_before_commit(), None, false, 201),
        (Fault::drop_after_commit(), None, true, 201),
        (
            Fault::delay(Duration::from_millis(20)),
            Some(201),
            true,
            201,
        ),
    ] {
        let sandbox = start();
        sandbox
            .inject(fault.clone().on("charge.pix.create"))
            .unwrap();
        let send = || {
            sandbox
                .keyed("k", PIX, &new_pix(json!({})))
                .map(|reply| reply.status())
        };
        assert_eq!(sandbox.count(PIX), 0);
        assert_eq!(
            (send(), sandbox.count(PIX) == 1, send()),
            (status, exists, Some(repeat)),
            "{fault:?}"
        );
        assert_eq!(
            sandbox.count(PIX),
            usize::from(exists || repeat == 201),
            "{fault:?}"
        );
    }
}

#[test]
fn a_key_collides_while_its_first_request_is_unanswered() {
    let sandbox = start();
    sandbox
        .inject(Fault::delay(Duration::from_secs(600)))
        .unwrap();
    struct Remote(String);
    impl Http for Remote {
        fn base(&self) -> &str {
            &self.0
        }
    }
    let remote = Remote(sandbox.url().into());
    let first = std::thread::spawn(move || remote.keyed("k", PIX, &new_pix(json!({}))));
    while sandbox.requests().is_empty() {
        std::thread::sleep(Duration::from_millis(5));
    }
    assert_eq!(
        sandbox
            .keyed("k", PIX, &new_pix(json!({})))
            .unwrap()
            .status(),
        409
    );
    drop(sandbox);
    assert!(first.join().unwrap().is_none());
}

#[test]
fn reads_and_writes_are_limited_apart_by_the_hour() {
    let sandbox = builder().read_limit(2).start().unwrap();
    let replies = [(); 3].map(|()| sandbox.get(PIX));
    assert_eq!(
        replies
            .each_ref()
            .map(|reply| (reply.status(), reply.header("ratelimit-remaining").unwrap())),
        [(200, "1"), (200, "0"), (429, "0")]
    );
    let refused = &replies[2];
    assert!(
        (3500..=3600).contains(
            &refused
                .header("retry-after")
                .unwrap()
                .parse::<u32>()
                .unwrap()
        )
    );
    assert_eq!(
        (
            refused.header("ratelimit-limit"),
            refused.header("ratelimit-name")
        ),
        (Some("2"), Some("reads"))
    );
    assert!(refused.text.starts_with("{error: "));
    assert_eq!(
        sandbox
            .post(PIX, new_pix(json!({})))
            .header("ratelimit-remaining"),
        Some("17999")
    );
    sandbox.advance(Duration::from_secs(3600)).unwrap();
    assert_eq!(sandbox.get(PIX).status(), 200);
}

#[test]
fn faults_are_scripted_over_http_in_order() {
    let sandbox = start();
    sandbox
        .post(
            "/_sandbox/faults",
            json!({"kind": "rate_limited", "retry_after": 7, "times": 2}),
        )
        .data();
    sandbox
        .post("/_sandbox/faults", json!({"kind": "status"}))
        .data();
    let replies = [(); 4].map(|()| sandbox.get(PIX));
    assert_eq!(
        replies.each_ref().map(Message::status),
        [429, 429, 500, 200]
    );
    assert_eq!(replies[0].header("retry-after"), Some("7"));
}

#[test]
fn a_fault_that_could_never_strike_is_refused() {
    let sandbox = start();
    for (fault, param) in [
        (json!({"kind": "flood"}), "kind"),
        (json!({"kind": "delay"}), "milliseconds"),
        (json!({"kind": "delay", "milliseconds": u64::MAX}), "delay"),
        (json!({"kind": "status", "status": 200}), "status"),
        (json!({"kind": "status", "times": 0}), "times"),
        (json!({"kind": "status", "on": "charge.pix.make"}), "on"),
        (
            json!({"kind": "repeat_webhook", "on": "charge.pix.create"}),
            "on",
        ),
    ] {
        assert_eq!(
            sandbox.post("/_sandbox/faults", fault).refusal()["param"],
            param
        );
    }
}
