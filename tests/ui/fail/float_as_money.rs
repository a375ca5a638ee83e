use kobana::Money;
use kobana::charge::NewPix;

fn main() {
    let _ = NewPix::builder().amount(149.90);
    let _ = Money::from_cents(149.90);
}
