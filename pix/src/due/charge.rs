//! The arithmetic of a charge with a due date.

use super::{Calendar, Days, Discount, Error, Interest, Portion};
use crate::{Date, Money};

/// The terms of a charge with a due date (a cobv).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Charge {
    original: Money,
    due: Date,
    days_payable_after: u32,
    rebate: Option<Portion>,
    discount: Option<Discount>,
    interest: Option<Interest>,
    fine: Option<Portion>,
}

/// What a charge comes to on one date. Each component is cut to cents before they are added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AmountDue {
    /// The face value (`original`).
    pub original: Money,
    /// Taken off whatever the date (`abatimento`).
    pub rebate: Money,
    /// Taken off for paying early (`desconto`).
    pub discount: Money,
    /// Added for each day late (`juros`).
    pub interest: Money,
    /// Added once for being late (`multa`).
    pub fine: Money,
    /// What the payer pays (`final`).
    pub total: Money,
}

impl Charge {
    /// A charge with no rebate, discount, interest or fine, payable until 30 days after `due`.
    pub fn new(original: Money, due: Date) -> Self {
        Self {
            original,
            due,
            days_payable_after: 30,
            rebate: None,
            discount: None,
            interest: None,
            fine: None,
        }
    }

    /// Sets for how many calendar days after it is due the charge can be paid (`validadeAposVencimento`).
    #[must_use]
    pub fn payable_days_after(self, days: u32) -> Self {
        Self {
            days_payable_after: days,
            ..self
        }
    }

    /// Sets the rebate. Every other percentage applies to the original amount less this.
    #[must_use]
    pub fn rebate(self, rebate: Portion) -> Self {
        Self {
            rebate: Some(rebate),
            ..self
        }
    }

    /// Sets the discount for paying early.
    #[must_use]
    pub fn discount(self, discount: Discount) -> Self {
        Self {
            discount: Some(discount),
            ..self
        }
    }

    /// Sets the interest for paying late.
    #[must_use]
    pub fn interest(self, interest: Interest) -> Self {
        Self {
            interest: Some(interest),
            ..self
        }
    }

    /// Sets the fine for paying late.
    #[must_use]
    pub fn fine(self, fine: Portion) -> Self {
        Self {
            fine: Some(fine),
            ..self
        }
    }

    /// The last day with no interest or fine: the due date, moved to a business day.
    ///
    /// # Errors
    ///
    /// If that is past the last day that a [`Date`] can hold.
    pub fn effective_due_date(&self, calendar: &Calendar) -> Result<Date, Error> {
        calendar.roll_forward(self.due).ok_or(Error::Overflow)
    }

    /// The last day on which the charge can be paid: its validity counted from the effective due date, moved to a business day.
    ///
    /// # Errors
    ///
    /// If that is past the last day that a [`Date`] can hold.
    pub fn last_payable_day(&self, calendar: &Calendar) -> Result<Date, Error> {
        let last = self
            .effective_due_date(calendar)?
            .checked_add_days(self.days_payable_after.into());
        last.and_then(|day| calendar.roll_forward(day))
            .ok_or(Error::Overflow)
    }

    /// The date that a PSP prices when the payer names none: the due date, or `today` once that has passed.
    pub fn default_payment_date(&self, today: Date) -> Date {
        self.due.max(today)
    }

    /// What a payer with this calendar owes on `date`.
    ///
    /// # Errors
    ///
    /// If the charge has expired by then, its terms break a rule, or nothing is left to pay.
    pub fn amount_on(&self, date: Date, calendar: &Calendar) -> Result<AmountDue, Error> {
        let original = self.checked_original()?;
        self.check_terms()?;
        let due = self.effective_due_date(calendar)?;
        // A validity that runs past the end of the calendar never expires.
        if let Some(last_payable_day) = self
            .last_payable_day(calendar)
            .ok()
            .filter(|&last| date > last)
        {
            return Err(Error::Expired { last_payable_day });
        }

        let rebate = self
            .rebate
            .map_or(Ok(0), |rebate| rebate.cents_of(original, 1, 1))?;
        let base = original - rebate;
        let discount = if base > 0 {
            self.discount_on(date, due, base, calendar)?
        } else {
            0
        };
        if base <= discount {
            return Err(Error::NothingToPay);
        }
        let interest =
            self.interest
                .map(Interest::rate)
                .map_or(Ok(0), |(portion, days, period)| {
                    portion.cents_of(base, count(days, due, date, calendar), period)
                })?;
        let is_late = count(Days::Business, due, date, calendar) > 0;
        let fine = self
            .fine
            .filter(|_| is_late)
            .map_or(Ok(0), |fine| fine.cents_of(base, 1, 1))?;

        let total = (base - discount)
            .checked_add(interest)
            .and_then(|sum| sum.checked_add(fine));
        let money = |cents: i128| {
            i64::try_from(cents)
                .map(Money::from_cents)
                .map_err(|_| Error::Overflow)
        };
        Ok(AmountDue {
            original: money(original)?,
            rebate: money(rebate)?,
            discount: money(discount)?,
            interest: money(interest)?,
            fine: money(fine)?,
            total: money(total.ok_or(Error::Overflow)?)?,
        })
    }

    fn discount_on(
        &self,
        date: Date,
        effective_due: Date,
        base: i128,
        calendar: &Calendar,
    ) -> Result<i128, Error> {
        match &self.discount {
            None => Ok(0),
            Some(Discount::Until(deadlines)) => deadlines
                .iter()
                .filter(|(deadline, _)| {
                    calendar
                        .roll_forward(*deadline)
                        .is_some_and(|last| date <= last)
                })
                .min_by_key(|(deadline, _)| *deadline)
                .map_or(Ok(0), |(_, portion)| portion.cents_of(base, 1, 1)),
            Some(Discount::PerDay(portion, days)) => {
                // Only the discount by calendar day keeps a due date that falls on a closed day.
                let due = if *days == Days::Calendar {
                    self.due
                } else {
                    effective_due
                };
                portion.cents_of(base, count(*days, date, due, calendar), 1)
            }
        }
    }

    fn checked_original(&self) -> Result<i128, Error> {
        let cents = self.original.to_cents().filter(|&cents| cents > 0);
        cents.map(i128::from).ok_or(Error::invalid(
            "valor.original",
            "must be above zero, in whole cents",
        ))
    }

    fn check_terms(&self) -> Result<(), Error> {
        self.rebate
            .map_or(Ok(()), |rebate| rebate.check("valor.abatimento"))?;
        self.interest
            .map_or(Ok(()), |interest| interest.rate().0.check("valor.juros"))?;
        self.fine.map_or(Ok(()), |fine| fine.check("valor.multa"))?;
        match &self.discount {
            None => Ok(()),
            Some(Discount::PerDay(portion, _)) => portion.check("valor.desconto"),
            Some(Discount::Until(deadlines)) => {
                let field = "valor.desconto.descontoDataFixa";
                if !(1..=3).contains(&deadlines.len()) {
                    return Err(Error::invalid(field, "must have one to three dates"));
                }
                if deadlines.iter().any(|(deadline, _)| *deadline > self.due) {
                    return Err(Error::invalid(
                        field,
                        "must have no date after the due date",
                    ));
                }
                deadlines
                    .iter()
                    .try_for_each(|(_, portion)| portion.check(field))
            }
        }
    }
}

/// The days after `start`, up to and including `end`.
fn count(days: Days, start: Date, end: Date, calendar: &Calendar) -> u32 {
    match days {
        Days::Calendar => u32::try_from(end.days_since(start)).unwrap_or(0),
        Days::Business => calendar.business_days_between(start, end),
    }
}
