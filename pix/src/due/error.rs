//! Why a charge has no amount on a date.

use std::fmt;

use crate::Date;

/// Why a charge has no amount on a date.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The date is after the last day on which the charge can be paid.
    #[non_exhaustive]
    Expired {
        /// That last day.
        last_payable_day: Date,
    },
    /// The rebate and the discount leave nothing to pay.
    NothingToPay,
    /// A term of the charge breaks a rule.
    #[non_exhaustive]
    InvalidTerm {
        /// The term, by its name in API Pix, such as `valor.juros`.
        field: &'static str,
        /// The rule that it breaks.
        rule: &'static str,
    },
    /// An amount or a date is too large to compute exactly.
    Overflow,
}

impl Error {
    pub(crate) const fn invalid(field: &'static str, rule: &'static str) -> Self {
        Self::InvalidTerm { field, rule }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Expired { last_payable_day } => {
                write!(f, "the charge cannot be paid after {last_payable_day}")
            }
            Self::NothingToPay => f.write_str("the rebate and the discount leave nothing to pay"),
            Self::InvalidTerm { field, rule } => write!(f, "{field} {rule}"),
            Self::Overflow => {
                f.write_str("an amount or a date of the charge is too large to compute exactly")
            }
        }
    }
}

impl std::error::Error for Error {}
