use cobrato::charges::{NewBankBillet, NewCardCharge, PayerInput};
use cobrato::ids::CreditCardId;

fn without_an_address(payer: PayerInput) {
    let _ = NewBankBillet::builder().payer(payer);
}

fn a_card_for_a_payer(card: CreditCardId) {
    let _ = NewCardCharge::builder().payer(card);
}

fn main() {}
