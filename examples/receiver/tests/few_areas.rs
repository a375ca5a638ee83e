//! What a build with only some areas makes of the others' events.

use kobana::webhooks::{Delivery, Event, EventCode};

#[test]
#[ignore = "a workspace build turns every area on; run `cargo test -p receiver -- --ignored`"]
fn an_event_of_an_area_that_is_off_is_unknown_and_keeps_its_code() {
    let body = br#"{"event_code":"transfer.db.created","object":{"uid":"u","status":"pending","amount":1}}"#;
    let delivery = Delivery::parse(body).unwrap();
    assert!(matches!(delivery.event, Event::Unknown(_)));
    assert_eq!(delivery.code, EventCode::TransferDbCreated);
    assert_eq!(delivery.body, &body[..]);
}
