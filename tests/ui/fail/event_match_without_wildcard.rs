use kobana::webhooks::WithdrawalEvent;

fn is_done(event: WithdrawalEvent) -> bool {
    match event {
        WithdrawalEvent::Requested(_) => false,
        WithdrawalEvent::Transferred(_) => true,
    }
}

fn main() {}
