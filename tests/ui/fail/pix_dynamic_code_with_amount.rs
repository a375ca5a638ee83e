use pix_toolkit::{BrCode, Location, Money};

fn write(location: &Location) {
    let _ = BrCode::for_location(location, "Loja", "Olinda").amount(Money::from_cents(1850));
}

fn main() {}
