//! Charge events and their signature.

use cobrato::http::{HeaderMap, HeaderValue};
use cobrato::webhooks::{ChargeEvent, Delivery, Event, Signer, Verifier, VerifyError};
use serde_json::{json, to_value};

const BODY: &str = r#"{"event":"received","object_type":"charge","object_id":31}"#;
/// The HMAC-SHA1 of `req-77` and the body under `whsec`, from Python's `hmac`.
const SIGNATURE: &str = "7ef4fa8749d52befa01e145065e508479585f812";

fn headers(id: &'static str) -> HeaderMap {
    let mut headers = HeaderMap::new();
    headers.insert("x-cobrato-requestid", HeaderValue::from_static(id));
    headers.insert("x-cobrato-signature", HeaderValue::from_static(SIGNATURE));
    headers
}

fn verify(secret: &str, headers: &HeaderMap, body: &str) -> Result<Delivery, VerifyError> {
    Verifier::new(secret)
        .unwrap()
        .verify(headers, body.as_bytes())
}

#[test]
fn a_signed_event_names_its_charge() {
    let delivery = verify("whsec", &headers("req-77"), BODY).unwrap();
    assert_eq!(delivery.id.as_deref(), Some("req-77"));
    assert!(
        matches!(delivery.event, Event::Charge(ChargeEvent::Received(notice)) if notice.object_id == 31)
    );
}

#[test]
fn the_signature_covers_the_secret_the_request_id_and_the_body() {
    let without = |name| {
        let mut headers = headers("req-77");
        headers.remove(name);
        headers
    };
    for result in [
        verify("other", &headers("req-77"), BODY),
        verify("whsec", &headers("req-78"), BODY),
        verify("whsec", &headers("req-77"), &BODY.replace("31", "32")),
        verify("whsec", &without("x-cobrato-requestid"), BODY),
        verify("whsec", &without("x-cobrato-signature"), BODY),
    ] {
        let error = result.unwrap_err();
        assert!(matches!(error, VerifyError::Signature(_)), "{error}");
        assert_eq!(error.status(), 401);
    }
}

#[test]
fn each_event_has_its_variant() {
    let cases: [(_, fn(_) -> _); 8] = [
        ("created", ChargeEvent::Created),
        ("updated", ChargeEvent::Updated),
        ("destroyed", ChargeEvent::Destroyed),
        ("received", ChargeEvent::Received),
        ("receivement_error", ChargeEvent::ReceivementError),
        ("undone_receivement", ChargeEvent::UndoneReceivement),
        ("canceled", ChargeEvent::Canceled),
        ("cancellation_error", ChargeEvent::CancellationError),
    ];
    for (event, variant) in cases {
        let body = json!({"event": event, "object_type": "charge", "object_id": 31});
        let text = body.to_string();
        let headers = Signer::new("whsec").unwrap().headers(text.as_bytes());
        let delivery = verify("whsec", &headers, &text).unwrap();
        let notice = serde_json::from_value(json!({"object_id": 31})).unwrap();
        assert_eq!(delivery.event, Event::Charge(variant(notice)));
        assert_eq!(delivery.code.as_str(), format!("charge.{event}"));
        assert_eq!(to_value(&delivery.event).unwrap(), body);
    }
}

#[test]
fn another_resource_s_event_is_never_taken_for_a_charge_s() {
    let body = br#"{"event":"canceled","object_type":"payment","object_id":31}"#;
    let delivery = Delivery::parse(body).unwrap();
    assert!(matches!(delivery.event, Event::Unknown(_)));
    assert_eq!(delivery.code.as_str(), "payment.canceled");
}
