use kobana::charge::NewPix;
use kobana::{Money, Timestamp};

fn main() {
    let _ = NewPix::builder().amount(Money::from_cents(100)).expire_at(Timestamp::now()).build();
}
