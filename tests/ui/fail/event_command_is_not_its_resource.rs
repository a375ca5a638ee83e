use kobana::charge::Pix;
use kobana::webhooks::PixEvent;

fn charge(event: PixEvent) -> Option<Pix> {
    match event {
        PixEvent::Paid(paid) => Some(paid.object),
        PixEvent::CancelConfirmed(confirmed) => confirmed.object.pix,
        _ => None,
    }
}

fn main() {}
