//! What is sent.

use cobrato::charges::{
    BankBilletUpdate, BilletDeliveryRequest, ChargeKind, NewBankBillet, NewCardCharge, NewCharge,
    NewGatewayBillet, Payer,
};
use cobrato::{Date, Money};
use sdk_tests::server::{Reply, Server};
use serde_json::{from_value, json, to_value};

use super::{card_charge, charge_reply, client, payer};

const AMOUNT: Money = Money::from_cents(20_000_001);

fn due_date() -> Date {
    Date::new(2031, 3, 10).unwrap()
}

fn bank_billet() -> NewBankBillet {
    NewBankBillet::builder()
        .charge_config_id(3)
        .charged_amount(AMOUNT)
        .due_date(due_date())
        .payer(58)
        .build()
}

fn gateway_billet(payer: impl Into<Payer>) -> NewGatewayBillet {
    NewGatewayBillet::builder()
        .charge_config_id(5)
        .charged_amount(AMOUNT)
        .due_date(due_date())
        .payer(payer)
        .build()
}

#[tokio::test]
async fn each_kind_of_charge_is_sent_with_its_own_fields() {
    let payer_json = json!({"national_identifier_type": "cpf", "national_identifier": "52998224725", "name": "Iara Fontes"});
    let card_json = json!({
        "token": "tok_9f2c", "number": "411111******1111", "cvv": "8362", "expiration": "07/33",
        "holder_name": "IARA FONTES", "national_identifier": "52998224725", "brand": "visa", "avs_zipcode": "30140071",
    });
    let cases: [(NewCharge, _); 3] = [
        (
            bank_billet().into(),
            json!({"charge_config_id": 3, "charged_amount": "200000.01", "due_date": "2031-03-10", "payer_id": 58}),
        ),
        (
            gateway_billet(payer()).into(),
            json!({
                "type": "billet", "charge_config_id": 5, "charged_amount": "200000.01", "due_date": "2031-03-10",
                "payer_attributes": payer_json,
            }),
        ),
        (
            card_charge().into(),
            json!({
                "type": "credit_card", "charge_config_id": 4, "charged_amount": "300.00", "installments": 3,
                "payment_method": "credit_card_financed", "payer_attributes": payer_json, "credit_card_attributes": card_json,
            }),
        ),
    ];
    for (new, expected) in cases {
        let server = Server::scripted([charge_reply(201)]);
        client(&server).charges().create(new).await.unwrap();
        let request = server.only_request();
        assert_eq!(
            (&*request.method, request.path()),
            ("POST", "/api/v1/charges")
        );
        assert_eq!(request.json(), expected);
    }
}

#[test]
fn a_stored_request_keeps_its_kind() {
    let kinds: [NewCharge; 3] = [
        bank_billet().into(),
        gateway_billet(card_charge().payer).into(),
        card_charge().into(),
    ];
    for new in kinds {
        assert_eq!(
            from_value::<NewCharge>(to_value(&new).unwrap()).unwrap(),
            new
        );
    }
}

#[test]
fn a_stored_request_needs_exactly_one_payer() {
    let mut stored = to_value(gateway_billet(payer())).unwrap();
    stored["payer_id"] = json!(58);
    assert!(from_value::<NewGatewayBillet>(stored.clone()).is_err());
    stored
        .as_object_mut()
        .unwrap()
        .retain(|name, _| !name.starts_with("payer_"));
    assert!(from_value::<NewGatewayBillet>(stored).is_err());
}

#[tokio::test]
async fn an_update_sends_only_what_changes() {
    let server = Server::scripted([charge_reply(200)]);
    let change = BankBilletUpdate::builder()
        .document_number("order-43")
        .clear_instructions()
        .build();
    client(&server).charges().update(31, change).await.unwrap();
    assert_eq!(
        server.only_request().json(),
        json!({"document_number": "order-43", "instructions": null})
    );
}

#[tokio::test]
async fn filters_repeat_their_bracketed_names() {
    let server = Server::scripted([Reply::json(200, json!({"charges": []}))]);
    let list = client(&server)
        .charges()
        .list()
        .charge_config_ids([3, 5])
        .payee_ids([8]);
    list.kind(ChargeKind::Billet).remittable().await.unwrap();
    let expected = [
        ("charge_config_ids[]", "3"),
        ("charge_config_ids[]", "5"),
        ("payee_ids[]", "8"),
        ("type", "billet"),
        ("remittable", "true"),
    ];
    assert_eq!(
        server.only_request().query(),
        expected.map(|(name, value)| (name.to_owned(), value.to_owned()))
    );
}

#[tokio::test]
async fn a_boleto_goes_to_the_usual_recipients_or_to_others() {
    let server = Server::answering(|_| {
        Reply::json(
            200,
            json!({"to": null, "billet": "https://files.example/b"}),
        )
    });
    let client = client(&server);
    client.charges().deliver_billet(31).await.unwrap();
    let others = BilletDeliveryRequest::builder()
        .to(["iara@example.com"])
        .build();
    client
        .charges()
        .deliver_billet(31)
        .body(others)
        .await
        .unwrap();
    let requests = server.requests();
    assert!(!requests[0].text().contains("to"));
    assert_eq!(requests[1].json(), json!({"to": ["iara@example.com"]}));
}

#[tokio::test]
async fn card_data_is_in_no_debug_output_or_error_text() {
    let echo = json!({"errors": {"credit_card.number": ["411111******1111 de IARA FONTES (8362, 07/33) foi recusado"]}});
    let server = Server::scripted([Reply::json(422, echo)]);
    let client = client(&server);
    let new = card_charge();
    let call = client.charges().create(new.clone());
    let builder = NewCardCharge::builder().credit_card(new.credit_card.clone());
    let mut shown = format!(
        "{new:#?} {:?} {builder:?} {call:?} {client:?}",
        NewCharge::from(new.clone())
    );
    let error = call.await.unwrap_err();
    shown += &format!("{error} {error:?} {:?}", error.details());

    assert!(
        shown.contains("CreditCardFinanced") && shown.contains("foi recusado"),
        "{shown}"
    );
    let shown = shown.replace(&server.url().to_string(), "");
    for secret in [
        "tok_9f2c",
        "411111",
        "8362",
        "07/33",
        "IARA",
        "Iara",
        "52998224725",
        "Visa",
        "30140071",
        "s3cret",
    ] {
        assert!(!shown.contains(secret), "{secret} is in {shown}");
    }
}
