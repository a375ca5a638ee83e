use cobrato::charges::{NewCardCharge, NewGatewayBillet};

fn main() {
    let _ = NewGatewayBillet::builder().credit_card(9);
    let _ = NewCardCharge::builder().due_date(cobrato::Date::today());
}
