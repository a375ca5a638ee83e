//! Reads last month's statement, and checks its totals against Kobana's own summary.
//!
//! Run it with `cargo run --example monthly_statement`. It needs no account.

use std::error::Error;

use kobana::{Date, Money};
use kobana_sandbox::Sandbox;

const ACCOUNT: &str = Sandbox::FINANCIAL_ACCOUNT_UID;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let sandbox = Sandbox::start()?;
    let (first, last) = month_before(sandbox.now().date()).ok_or("no such month")?;
    fill_statement(&sandbox, first, last)?;

    // Against Kobana itself, this would be `kobana::Client::from_env()`.
    let client = sandbox.client();
    let statements = client.financial().statements();
    let mut lines = statements
        .list(ACCOUNT)
        .occurrence_date_from(first)
        .occurrence_date_to(last)
        .items();
    let (mut count, mut credits, mut debits) = (0, Money::from_cents(0), Money::from_cents(0));
    // `items` fetches each page as it is needed, so a long statement is never held whole.
    while let Some(line) = lines.try_next().await? {
        let total = if line.amount.is_negative() {
            &mut debits
        } else {
            &mut credits
        };
        *total = total
            .checked_add(line.amount)
            .ok_or("the total overflows")?;
        count += 1;
    }
    let net = credits.checked_add(debits).ok_or("the total overflows")?;
    println!("{count} lines from {first} to {last}");
    for (label, amount) in [("In", credits), ("Out", debits), ("Net", net)] {
        println!("{label:<4}{:>14}", amount.to_brl());
    }
    assert_eq!(
        (count, credits, debits),
        (61, "1194.00".parse()?, "-850.00".parse()?)
    );

    let summary = statements
        .summary(ACCOUNT)
        .group_by("month")
        .occurrence_date_from(first)
        .occurrence_date_to(last)
        .await?;
    assert_eq!(
        Money::checked_sum(summary.iter().filter_map(|month| month.net_total)),
        Some(net)
    );
    Ok(())
}

/// The first and last days of the month before `today`'s.
fn month_before(today: Date) -> Option<(Date, Date)> {
    let last = Date::new(today.year(), today.month(), 1)?.checked_add_days(-1)?;
    Some((Date::new(last.year(), last.month(), 1)?, last))
}

/// Plays the bank: more lines than fit a page, and one just outside each end of the month.
fn fill_statement(sandbox: &Sandbox, first: Date, last: Date) -> Result<(), Box<dyn Error>> {
    let sales = (0..60).map(|sale| (first.checked_add_days(sale % 28), "19.90", "Sale"));
    let others = [
        (Some(last), "-850.00", "Rent"),
        (first.checked_add_days(-1), "5.00", "The month before"),
        (last.checked_add_days(1), "7.00", "The month after"),
    ];
    for (day, amount, description) in sales.chain(others) {
        sandbox.add_statement_entry(
            ACCOUNT,
            day.ok_or("no such day")?,
            amount.parse()?,
            description,
        )?;
    }
    Ok(())
}

#[test]
fn runs() -> Result<(), Box<dyn Error>> {
    main()
}
