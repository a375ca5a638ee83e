use kobana::charge::{NewPix, PixStatus};

fn main() {
    let _ = NewPix::builder().status(PixStatus::Paid);
}
