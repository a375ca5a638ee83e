use std::fmt;
use std::str::FromStr;

use chrono::{Datelike, NaiveDate, TimeDelta};

use super::{ParseError, Timestamp};

/// A day of the calendar, in the years 1 to 9999.
///
/// It reads `2027-01-31` and `31/01/2027`. From a timestamp it takes the date as written, not the one in UTC.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(pub(crate) NaiveDate);

impl Date {
    /// That day, if the calendar has it.
    pub fn new(year: i32, month: u32, day: u32) -> Option<Self> {
        Self::try_from(NaiveDate::from_ymd_opt(year, month, day)?).ok()
    }

    /// Today in Brasília.
    pub fn today() -> Self {
        Timestamp::now().date()
    }

    /// The year.
    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// The month, from 1.
    pub fn month(self) -> u32 {
        self.0.month()
    }

    /// The day of the month, from 1.
    pub fn day(self) -> u32 {
        self.0.day()
    }

    /// The date that many days later, or earlier if `days` is negative.
    #[must_use]
    pub fn checked_add_days(self, days: i64) -> Option<Self> {
        Self::try_from(self.0.checked_add_signed(TimeDelta::try_days(days)?)?).ok()
    }

    /// How many days this date is after `earlier`.
    pub fn days_since(self, earlier: Self) -> i64 {
        (self.0 - earlier.0).num_days()
    }

    /// Reads a date with nothing after it.
    pub(super) fn bare(text: &str) -> Option<Self> {
        let is_brazilian = text.contains('/');
        let mut parts = text.split(if is_brazilian { '/' } else { '-' });
        let (first, month, last) = (parts.next()?, parts.next()?, parts.next()?);
        let (year, day) = if is_brazilian {
            (last, first)
        } else {
            (first, last)
        };
        if parts.next().is_some() {
            return None;
        }
        Self::new(
            number(year, 4..=4)?.try_into().ok()?,
            number(month, 1..=2)?,
            number(day, 1..=2)?,
        )
    }
}

/// The value of a run of digits of the given length, at most nine.
pub(super) fn number(text: &str, length: std::ops::RangeInclusive<usize>) -> Option<u32> {
    if !length.contains(&text.len()) {
        return None;
    }
    text.bytes().try_fold(0, |value, byte| {
        Some(value * 10 + char::from(byte).to_digit(10)?)
    })
}

impl FromStr for Date {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Timestamp::date_as_written(text.trim())
            .ok_or(ParseError::expected("a date such as 2027-01-31"))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.to_string())
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl TryFrom<NaiveDate> for Date {
    type Error = ParseError;

    fn try_from(date: NaiveDate) -> Result<Self, ParseError> {
        (1..=9999)
            .contains(&date.year())
            .then_some(Self(date))
            .ok_or(ParseError::expected("a year from 1 to 9999"))
    }
}

impl From<Date> for NaiveDate {
    fn from(date: Date) -> Self {
        date.0
    }
}
