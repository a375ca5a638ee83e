use pix_api::Money;
use pix_api::cob::{CobCalendarioInput, CobValorInput, NewCob};

fn main() {
    NewCob::builder()
        .calendario(CobCalendarioInput::builder().build())
        .valor(CobValorInput::builder().original(Money::from_cents(1850)).build())
        .build();
}
