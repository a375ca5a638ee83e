//! What a PSP posts to a receiver.

use pix_api::automatico::{CobrStatus, RecStatus, TentativaStatus};
use pix_api::http::HeaderMap;
use pix_api::pix::DevolucaoStatus;
use pix_api::webhooks::{Event, Verifier};
use serde_json::{Value, json};

use super::psp::{TXID, parse};

fn event(body: &Value) -> Option<Event> {
    let delivery = Verifier::without_signature()
        .verify(&HeaderMap::new(), body.to_string().as_bytes())
        .ok()?;
    assert!(delivery.mismatches.is_empty(), "{:?}", delivery.mismatches);
    Some(delivery.event)
}

#[test]
fn payments_come_with_their_refunds_in_an_array_or_not() {
    let refund = json!({"id": "troca1", "valor": "5.00", "status": "DEVOLVIDO"});
    let payment = |refunds| json!({"endToEndId": "E1", "txid": TXID, "valor": "18.50", "devolucoes": refunds});
    let Some(Event::Pix(callback)) =
        event(&json!({"pix": [payment(json!([refund])), payment(refund)]}))
    else {
        panic!()
    };
    assert_eq!(callback.pix.len(), 2);
    for pix in &callback.pix {
        assert_eq!(pix.valor, parse("18.50"));
        assert_eq!(
            pix.devolucoes.as_ref().unwrap()[0].status,
            DevolucaoStatus::Devolvido
        );
    }
}

#[test]
fn the_body_tells_the_kind() {
    let recurrence = event(&json!({"recs": [{"idRec": "RN1", "status": "APROVADA"}]}));
    assert!(
        matches!(recurrence, Some(Event::Rec(callback)) if callback.recs[0].status == RecStatus::Aprovada)
    );

    let charge = json!({"idRec": "RN1", "txid": TXID, "status": "ATIVA", "tentativas": [{"status": "AGENDADA"}]});
    let Some(Event::Cobr(callback)) = event(&json!({"cobsr": [charge]})) else {
        panic!()
    };
    assert_eq!(callback.cobsr[0].status, CobrStatus::Ativa);
    assert_eq!(
        callback.cobsr[0].tentativas.as_ref().unwrap()[0].status,
        Some(TentativaStatus::Agendada)
    );

    assert!(matches!(
        event(&json!({"teste": true})),
        Some(Event::Unknown(_))
    ));
}

#[test]
fn a_payment_without_a_readable_amount_is_an_error() {
    assert!(event(&json!({"pix": [{"endToEndId": "E1", "valor": "dezoito"}]})).is_none());
}
