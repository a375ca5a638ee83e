//! No bytes cause a panic, and whatever is read survives being stored.

use fastrand::Rng;
use kobana::http::HeaderValue;
use kobana::webhooks::{Delivery, Event, VerifyError};

use super::{batch_registered, deliver, form, pix_paid, signer, verifier};

const PIECES: [&[u8]; 24] = [
    b"[",
    b"]",
    b"[]",
    b"][",
    b"[0]",
    b"=",
    b"&",
    b"%",
    b"%5B",
    b"%FF",
    b"+",
    b"payload",
    b"[changes]",
    b"[object]",
    b"{",
    b"}",
    b"\"",
    b"\\",
    b",",
    b"null",
    b"1e999",
    b"-",
    b"\xff",
    "é".as_bytes(),
];

fn mutate(rng: &mut Rng, original: &[u8]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=bytes.len());
        let end = (start + rng.usize(..3) * rng.usize(..12)).min(bytes.len());
        let piece = match rng.u8(..4) {
            0 => Vec::new(),
            1 => vec![rng.u8(..)],
            2 => original
                .iter()
                .skip(rng.usize(..original.len()))
                .take(rng.usize(..60))
                .copied()
                .collect(),
            _ => PIECES[rng.usize(..PIECES.len())].to_vec(),
        };
        bytes.splice(start..end, piece);
    }
    bytes
}

/// Whether the body was read.
fn check(body: &[u8]) -> bool {
    let shown = String::from_utf8_lossy(body);
    match deliver(body) {
        Ok(delivery) => {
            assert_eq!(delivery.body, body);
            let stored = serde_json::to_vec(&delivery.event).unwrap();
            assert_eq!(
                serde_json::from_slice::<Event>(&stored).unwrap(),
                delivery.event,
                "{shown}"
            );
            assert_eq!(
                Delivery::parse(&stored).unwrap().event,
                delivery.event,
                "{shown}"
            );
            true
        }
        Err(VerifyError::Unreadable(error)) => {
            assert_eq!(error.body(), body);
            false
        }
        Err(other) => panic!("{other}: {shown}"),
    }
}

#[test]
fn damaged_bodies_are_read_or_handed_back() {
    let mut rng = Rng::with_seed(3);
    for body in [pix_paid(), batch_registered()] {
        let bare = form(&body).replace("%5B", "[").replace("%5D", "]");
        for original in [body.to_string(), form(&body), bare] {
            let read = (0..700)
                .filter(|_| check(&mutate(&mut rng, original.as_bytes())))
                .count();
            assert!(
                (20..680).contains(&read),
                "{read} of 700 were read, so one side goes untested"
            );
        }
    }
}

#[test]
fn any_run_of_form_syntax_is_read_or_handed_back() {
    let mut rng = Rng::with_seed(5);
    let read = (0..5000).filter(|_| {
        let mut body = b"payload[event_code]=ping&payload".to_vec();
        (0..rng.usize(..30)).for_each(|_| body.extend(PIECES[rng.usize(..14)]));
        check(&body)
    });
    assert!((100..4900).contains(&read.count()));
}

#[test]
fn only_the_true_signature_of_the_true_body_passes() {
    let (mut rng, body) = (Rng::with_seed(7), pix_paid().to_string().into_bytes());
    let headers = signer().headers(&body);
    let signature = headers["x-kobana-signature"].as_bytes();
    for _ in 0..3000 {
        let other_body = mutate(&mut rng, &body);
        let is_refused = matches!(
            verifier().verify(&headers, &other_body),
            Err(VerifyError::Signature(_))
        );
        assert_eq!(is_refused, other_body != body);

        let other = mutate(&mut rng, signature);
        let Ok(value) = HeaderValue::from_bytes(&other) else {
            continue;
        };
        let mut headers = headers.clone();
        headers.insert("x-kobana-signature", value);
        if verifier().verify(&headers, &body).is_ok() {
            assert!(
                other.trim_ascii().eq_ignore_ascii_case(signature),
                "{other:?}"
            );
        }
    }
}
