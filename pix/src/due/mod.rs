//! What a charge with a due date comes to on a given day, by Annex III of Banco Central's manual.
//!
//! The total is the original amount, less rebate and discount, plus interest and fine. Start with [`Charge`].

mod calendar;
mod charge;
mod error;
#[cfg(feature = "api")]
mod from_api;
mod terms;

pub use calendar::Calendar;
pub use charge::{AmountDue, Charge};
pub use error::Error;
pub use terms::{Days, Discount, Interest, Portion};
