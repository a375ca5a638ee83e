//! What a PSP needs to know to price a charge with a due date.

use crate::{Date, InvalidValue};

/// Where a payer lives and when they mean to pay, by which a PSP prices a charge with a due date.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Payer {
    city: Option<String>,
    date: Option<Date>,
}

impl Payer {
    /// A payer of whom nothing is said. The PSP assumes no local holidays, and payment on the due date or else today.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the IBGE code of the payer's city (`codMun`), which decides their local holidays.
    ///
    /// # Errors
    ///
    /// If it is not seven digits.
    pub fn city(self, ibge_code: &str) -> Result<Self, InvalidValue> {
        if ibge_code.len() != 7 || !ibge_code.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(InvalidValue::new("a city's IBGE code", "must be 7 digits"));
        }
        Ok(Self {
            city: Some(ibge_code.to_owned()),
            ..self
        })
    }

    /// Sets the day on which the payer means to pay (`DPP`).
    #[must_use]
    pub fn paying_on(self, date: Date) -> Self {
        Self {
            date: Some(date),
            ..self
        }
    }

    /// The query string with its `?`, or nothing. Neither value can hold a character that needs escaping.
    pub(super) fn query(&self) -> String {
        match (&self.city, self.date) {
            (Some(city), Some(date)) => format!("?codMun={city}&DPP={date}"),
            (Some(city), None) => format!("?codMun={city}"),
            (None, Some(date)) => format!("?DPP={date}"),
            (None, None) => String::new(),
        }
    }
}
