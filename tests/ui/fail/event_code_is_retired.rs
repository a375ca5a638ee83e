#![deny(deprecated)]

fn main() {
    let _ = kobana::webhooks::EventCode::BankBilletDueDate;
}
