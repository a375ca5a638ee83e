//! Which days banks are open.

use std::collections::BTreeSet;

use chrono::{Datelike, NaiveDate};

use crate::Date;

/// National holidays on a fixed day, as (month, day).
const FIXED: [(u32, u32); 8] = [
    (1, 1),
    (4, 21),
    (5, 1),
    (9, 7),
    (10, 12),
    (11, 2),
    (11, 15),
    (12, 25),
];
/// Carnival Monday and Tuesday, Good Friday and Corpus Christi, in days from Easter Sunday.
const FROM_EASTER: [i64; 4] = [-48, -47, -2, 60];

/// A payer's business days: Monday to Friday, less national bank holidays and any local ones that you add.
///
/// The national ones are 1 January, Carnival Monday and Tuesday, Good Friday, 21 April, 1 May, Corpus Christi, 7 September,
/// 12 October, 2 and 15 November, 20 November from 2024 on, and 25 December.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Calendar {
    local: BTreeSet<Date>,
}

impl Calendar {
    /// The calendar of a payer whose city is not known.
    pub fn national() -> Self {
        Self::default()
    }

    /// Adds the holidays of the payer's state and city.
    #[must_use]
    pub fn with_holidays(mut self, holidays: impl IntoIterator<Item = Date>) -> Self {
        self.local.extend(holidays);
        self
    }

    /// Whether banks are open on `date`.
    pub fn is_business_day(&self, date: Date) -> bool {
        is_weekday(date)
            && !self.local.contains(&date)
            && national_holidays(date.year()).all(|holiday| holiday != date)
    }

    /// `date` if it is a business day, or else the next one. It is `None` past the last day that a [`Date`] can hold.
    pub fn roll_forward(&self, date: Date) -> Option<Date> {
        std::iter::successors(Some(date), |day| day.checked_add_days(1))
            .find(|&day| self.is_business_day(day))
    }

    /// How many business days come after `start`, up to and including `end`. It is zero unless `end` is later.
    pub fn business_days_between(&self, start: Date, end: Date) -> u32 {
        if end <= start {
            return 0;
        }
        let closed: BTreeSet<Date> = (start.year()..=end.year())
            .flat_map(national_holidays)
            .chain(self.local.range(start..=end).copied())
            .filter(|&day| start < day && day <= end && is_weekday(day))
            .collect();
        (weekdays_up_to(end) - weekdays_up_to(start)).unsigned_abs() - closed.len() as u32
    }
}

fn is_weekday(date: Date) -> bool {
    NaiveDate::from(date).weekday().num_days_from_monday() < 5
}

/// Counts from day 1 of the common era, which was a Monday.
fn weekdays_up_to(date: Date) -> i32 {
    let days = NaiveDate::from(date).num_days_from_ce();
    days.div_euclid(7) * 5 + days.rem_euclid(7).min(5)
}

fn national_holidays(year: i32) -> impl Iterator<Item = Date> {
    let black_consciousness = (year >= 2024).then_some((11, 20));
    let fixed = FIXED
        .into_iter()
        .chain(black_consciousness)
        .filter_map(move |(month, day)| Date::new(year, month, day));
    let easter = easter(year);
    fixed.chain(
        FROM_EASTER
            .into_iter()
            .filter_map(move |days| easter?.checked_add_days(days)),
    )
}

/// Easter Sunday by the Gregorian computus.
fn easter(year: i32) -> Option<Date> {
    let (cycle, century, in_century) = (year % 19, year / 100, year % 100);
    let moon_drift = (century - (century + 8) / 25 + 1) / 3;
    let to_full_moon = (19 * cycle + century - century / 4 - moon_drift + 15) % 30;
    let to_sunday =
        (32 + 2 * (century % 4) + 2 * (in_century / 4) - to_full_moon - in_century % 4) % 7;
    let late_correction = (cycle + 11 * to_full_moon + 22 * to_sunday) / 451;
    Date::new(year, 3, 22)?
        .checked_add_days((to_full_moon + to_sunday - 7 * late_correction).into())
}
