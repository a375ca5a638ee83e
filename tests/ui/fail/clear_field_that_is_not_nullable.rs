use kobana::boleto::BankBilletUpdate;

fn main() {
    let _ = BankBilletUpdate::builder().clear_amount();
}
