//! The terms of a charge, and the modality numbers that API Pix gives them.

use super::Error;
use crate::{Date, Decimal, Money};

/// A fixed amount, or a percentage of what it applies to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Portion {
    /// So many reais.
    Amount(Money),
    /// So many per cent: 2 means 2%.
    Percent(Decimal),
}

/// Which days count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Days {
    /// Every day.
    Calendar,
    /// The business days of the payer's [`Calendar`](super::Calendar).
    Business,
}

/// What is taken off for paying early.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Discount {
    /// One to three deadlines, in any order. The earliest that has not passed applies (modalities 1 and 2).
    Until(Vec<(Date, Portion)>),
    /// So much for each day before the due date (modalities 3 to 6).
    PerDay(Portion, Days),
}

/// What is added for each day late. It is simple interest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Interest {
    /// So much a day (modalities 1, 2, 5 and 6).
    PerDay(Portion, Days),
    /// A percentage for each 30 calendar days or 21 business days (modalities 3 and 7).
    PercentPerMonth(Decimal, Days),
    /// A percentage for each 360 calendar days or 252 business days (modalities 4 and 8).
    PercentPerYear(Decimal, Days),
}

impl Portion {
    /// Reads the `modalidade` and `valorPerc` of a rebate, a fine or a discount by date: 1 is an amount, 2 a percentage.
    ///
    /// # Errors
    ///
    /// For any other modality.
    pub fn from_modality(modality: i64, value: Decimal) -> Result<Self, Error> {
        match modality {
            1 => Ok(Self::Amount(value.into())),
            2 => Ok(Self::Percent(value)),
            _ => Err(Error::invalid(
                "modalidade",
                "must be 1 or 2 for a rebate, a fine or a discount by date",
            )),
        }
    }

    /// This portion of `base` cents, times `count` and over `divisor`, cut to cents only at the end.
    pub(super) fn cents_of(self, base: i128, count: u32, divisor: u32) -> Result<i128, Error> {
        let (value, factor, per) = match self {
            Self::Amount(amount) => (Decimal::from(amount), 100, 1),
            Self::Percent(percent) => (percent, base, 100),
        };
        let (mantissa, scale) = value.to_parts();
        let exact = || {
            let numerator = mantissa.checked_mul(factor)?.checked_mul(count.into())?;
            numerator.checked_div(
                10_i128
                    .checked_pow(scale.into())?
                    .checked_mul(per * i128::from(divisor))?,
            )
        };
        exact().ok_or(Error::Overflow)
    }

    pub(super) fn check(self, field: &'static str) -> Result<(), Error> {
        let value = match self {
            Self::Amount(amount) => amount.into(),
            Self::Percent(percent) => percent,
        };
        if value < Decimal::from(0) {
            return Err(Error::invalid(field, "must not be negative"));
        }
        Ok(())
    }
}

impl Discount {
    /// Reads the `modalidade` and `valorPerc` of a discount by day.
    ///
    /// # Errors
    ///
    /// For a modality other than 3 to 6.
    pub fn from_daily_modality(modality: i64, value: Decimal) -> Result<Self, Error> {
        let (amount, percent) = (Portion::Amount(value.into()), Portion::Percent(value));
        Ok(match modality {
            3 => Self::PerDay(amount, Days::Calendar),
            4 => Self::PerDay(amount, Days::Business),
            5 => Self::PerDay(percent, Days::Calendar),
            6 => Self::PerDay(percent, Days::Business),
            _ => {
                return Err(Error::invalid(
                    "valor.desconto.modalidade",
                    "must be from 3 to 6 for a discount by day",
                ));
            }
        })
    }
}

impl Interest {
    /// Reads the `modalidade` and `valorPerc` of interest.
    ///
    /// # Errors
    ///
    /// For a modality other than 1 to 8.
    pub fn from_modality(modality: i64, value: Decimal) -> Result<Self, Error> {
        let days = if modality <= 4 {
            Days::Calendar
        } else {
            Days::Business
        };
        Ok(match modality {
            1 | 5 => Self::PerDay(Portion::Amount(value.into()), days),
            2 | 6 => Self::PerDay(Portion::Percent(value), days),
            3 | 7 => Self::PercentPerMonth(value, days),
            4 | 8 => Self::PercentPerYear(value, days),
            _ => {
                return Err(Error::invalid(
                    "valor.juros.modalidade",
                    "must be from 1 to 8",
                ));
            }
        })
    }

    /// What accrues over a period, which days count, and how many make the period.
    pub(super) fn rate(self) -> (Portion, Days, u32) {
        match self {
            Self::PerDay(portion, days) => (portion, days, 1),
            Self::PercentPerMonth(rate, days @ Days::Calendar) => {
                (Portion::Percent(rate), days, 30)
            }
            Self::PercentPerMonth(rate, days @ Days::Business) => {
                (Portion::Percent(rate), days, 21)
            }
            Self::PercentPerYear(rate, days @ Days::Calendar) => {
                (Portion::Percent(rate), days, 360)
            }
            Self::PercentPerYear(rate, days @ Days::Business) => {
                (Portion::Percent(rate), days, 252)
            }
        }
    }
}
