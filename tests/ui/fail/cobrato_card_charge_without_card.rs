use cobrato::Money;
use cobrato::charges::{NewCardCharge, PaymentMethod};

fn main() {
    let _ = NewCardCharge::builder()
        .charge_config_id(4)
        .charged_amount(Money::from_cents(100))
        .payment_method(PaymentMethod::CreditCardInCash)
        .payer(58)
        .build();
}
