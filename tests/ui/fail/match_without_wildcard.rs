use kobana::charge::PixKind;

fn name(kind: PixKind) -> &'static str {
    match kind {
        PixKind::Instant => "instant",
        PixKind::Billing => "with a due date",
        PixKind::Unknown(_) => "unknown",
    }
}

fn main() {}
