//! What is particular to Cobrato.

mod replies;
mod requests;
mod transport;
mod webhooks;

use std::time::Duration;

use cobrato::charges::{
    CardBrand, CreditCardInput, NationalIdentifierType, NewCardCharge, PayerInput, PaymentMethod,
};
use cobrato::{Client, Money, RetryPolicy};
use sdk_tests::server::{Reply, Server};
use serde_json::{Value, json};

/// A client that retries at once whatever it may.
fn client(server: &Server) -> Client {
    Client::builder()
        .token("s3cret-token")
        .base_url(format!("{}/api/v1", server.url()))
        .retry(RetryPolicy::attempts(3).backoff(Duration::ZERO, Duration::ZERO))
        .build()
        .unwrap()
}

fn charge_with(members: Value) -> Value {
    let mut charge = json!({"id": 31, "type": "billet"});
    let members = members.as_object().unwrap().clone();
    charge.as_object_mut().unwrap().extend(members);
    charge
}

fn charge_reply(status: u16) -> Reply {
    Reply::json(status, charge_with(json!({})))
}

fn payer() -> PayerInput {
    PayerInput::builder()
        .national_identifier_type(NationalIdentifierType::Cpf)
        .national_identifier("52998224725")
        .name("Iara Fontes")
        .build()
}

fn card_charge() -> NewCardCharge {
    let card = CreditCardInput::builder()
        .token("tok_9f2c")
        .number("411111******1111")
        .cvv("8362")
        .expiration("07/33")
        .holder_name("IARA FONTES")
        .national_identifier("52998224725")
        .brand(CardBrand::Visa)
        .avs_zipcode("30140071")
        .build();
    NewCardCharge::builder()
        .charge_config_id(4)
        .charged_amount(Money::from_cents(30_000))
        .payment_method(PaymentMethod::CreditCardFinanced)
        .installments(3)
        .payer(payer())
        .credit_card(card)
        .build()
}
