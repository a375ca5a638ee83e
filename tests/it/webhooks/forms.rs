//! A form gives the event that JSON gives.

use kobana::charge::Pix;
use kobana::webhooks::Event;
use serde_json::json;

use super::{batch_registered, deliver, form, pix_paid, read};

#[test]
fn a_form_equals_its_json_twin() {
    let ping = json!({"event_code": "ping", "ping": "pong", "webhook": {"id": 11}});
    let billet = json!({
        "event_code": "bank_billet.updated",
        "object": {"id": 5, "status": "opened", "amount": 9.9, "our_number": "00123", "fine_type": 1, "notes": null, "tags": []},
        "changes": {"our_number": ["7", "00123"], "fine_type": [0, 1], "paid_amount": [9.9, null], "tags": [null, "a"]},
    });
    let retagged = [
        json!([["a"], ["a", "b"]]),
        json!([[], ["a"]]),
        json!([["a", "b"], []]),
    ]
    .map(|change| {
        let mut body = pix_paid();
        body["object"]["tags"] = change[1].clone();
        body["changes"]["tags"] = change;
        body
    });
    for body in [pix_paid(), batch_registered(), ping, billet]
        .into_iter()
        .chain(retagged)
    {
        let delivery = deliver(form(&body).as_bytes()).unwrap();
        assert_eq!(delivery.mismatches, []);
        assert_eq!(json!(delivery.event), json!(read(&body).event));
        assert_eq!(
            serde_json::from_value::<Event>(json!(delivery.event)).unwrap(),
            read(&body).event
        );
    }
}

#[test]
fn brackets_may_be_bare_and_items_numbered() {
    let body = "payload[event_code]=pix.paid&payload[object][uid]=007&payload[object][status]=paid\
        &payload[object][amount]=0.10&payload[object][tags][1]=b&payload[object][tags][0]=a\
        &payload[changes][amount][0]=&payload[changes][amount][1]=0.10";
    let event = deliver(body.as_bytes()).unwrap().event;
    let paid = event.payload::<Pix>().unwrap();
    assert_eq!(
        (paid.object.uid.as_str(), paid.object.amount),
        ("007", "0.1".parse().unwrap())
    );
    assert_eq!(paid.object.tags.as_deref().unwrap(), ["a", "b"]);
    assert_eq!(paid.changes.raw("amount"), Some(&json!([null, 0.1])));
}
