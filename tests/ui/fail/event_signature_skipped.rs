fn main() {
    let _ = kobana::webhooks::Verifier::without_signature();
}
