#![deny(deprecated)]

use cobrato::charges::{Charge, NewBankBillet};

fn was_paid(charge: &Charge) -> Option<bool> {
    charge.received
}

fn main() {
    let _ = NewBankBillet::builder().payer_emails(["iara@example.com"]);
}
