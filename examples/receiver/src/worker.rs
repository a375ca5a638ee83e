//! Processes stored deliveries, apart from the requests that brought them.

use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

use kobana::Money;
use kobana::webhooks::{BankBilletEvent, Delivery, Event, PixEvent};
use rusqlite::{Connection, OptionalExtension};

const RETRY_AFTER: Duration = Duration::from_secs(5);

/// Starts from the oldest unprocessed delivery, so it takes up what a crash left, and what an older build could not read.
pub fn run(mut database: Connection, wakes: &Receiver<()>) {
    let mut position = 0;
    loop {
        match process_next(&mut database, position) {
            Ok(Some(done)) => {
                position = done;
                continue;
            }
            Ok(None) => {}
            Err(error) => eprintln!("cannot process a delivery, and will try again: {error}"),
        }
        if wakes.recv_timeout(RETRY_AFTER) == Err(RecvTimeoutError::Disconnected) {
            return;
        }
    }
}

/// Gives the position of the delivery that it dealt with, if one was waiting.
fn process_next(database: &mut Connection, after: i64) -> rusqlite::Result<Option<i64>> {
    let next = "SELECT position, body FROM inbox WHERE NOT is_processed AND position > ?1 ORDER BY position LIMIT 1";
    let row = database.query_row(next, [after], |row| <(i64, Vec<u8>)>::try_from(row));
    let Some((position, body)) = row.optional()? else {
        return Ok(None);
    };
    match Delivery::parse(&body) {
        Ok(delivery) if delivery.event.is_known() => {
            // The effect and the mark commit together, so a crash neither skips the event nor applies it twice.
            let transaction = database.transaction()?;
            apply(&transaction, delivery.event)?;
            transaction.execute(
                "UPDATE inbox SET is_processed = 1 WHERE position = ?1",
                [position],
            )?;
            transaction.commit()?;
        }
        Ok(delivery) => eprintln!(
            "delivery {position} waits for a build that knows `{}`",
            delivery.code
        ),
        Err(error) => eprintln!("delivery {position} waits: {error}"),
    }
    Ok(Some(position))
}

fn apply(database: &Connection, event: Event) -> rusqlite::Result<()> {
    match event {
        Event::Pix(PixEvent::Paid(paid)) => mark_paid(
            database,
            &format!("pix {}", paid.object.uid),
            paid.object.amount,
        ),
        Event::BankBillet(BankBilletEvent::Paid(paid)) => {
            let amount = paid.object.paid_amount.unwrap_or(paid.object.amount);
            mark_paid(database, &format!("boleto {}", paid.object.id), amount)
        }
        _ => Ok(()),
    }
}

/// Keyed by the charge, since two different deliveries may tell of one payment.
fn mark_paid(database: &Connection, charge: &str, amount: Money) -> rusqlite::Result<()> {
    let insert = "INSERT INTO paid_charges (charge, amount) VALUES (?1, ?2) ON CONFLICT DO NOTHING";
    database
        .execute(insert, [charge, &amount.to_string()])
        .map(drop)
}
