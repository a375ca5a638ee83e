//! The strict writer.

use std::fmt;
use std::marker::PhantomData;
use std::ops::RangeInclusive;

use super::error::{Cause, Error, Field};
use super::objects::{Span, Unit};
use super::writer::{VALUE_LIMIT, Writer};
use super::{BrCode, GUI, Layout, NO_TXID};
use crate::{Key, Location, LocationKind, Money, txid};

/// Marks a [`Builder`] of a code that carries a key.
#[derive(Clone, Copy, Debug)]
pub enum Static {}

/// Marks a [`Builder`] of a code that points at a payload, which holds the amount and the txid.
#[derive(Clone, Copy, Debug)]
pub enum Dynamic {}

/// A code being written. Start with [`BrCode::for_key`], [`BrCode::for_location`] or [`BrCode::for_recurrence`].
#[derive(Clone)]
#[must_use = "call `build` to get the code"]
pub struct Builder<'a, K> {
    parts: Parts<'a>,
    kind: PhantomData<K>,
}

#[derive(Clone, Default)]
struct Parts<'a> {
    key: Option<&'a Key>,
    location: Option<&'a Location>,
    recurrence: Option<&'a Location>,
    name: &'a str,
    city: &'a str,
    amount: Option<Money>,
    txid: Option<&'a str>,
    info: Option<&'a str>,
    facilitator: Option<&'a str>,
    category: Option<&'a str>,
    postal_code: Option<&'a str>,
    single_use: bool,
    /// Other arrangements, in order of id.
    others: Vec<(u8, Other<'a>)>,
}

#[derive(Clone)]
enum Other<'a> {
    Account(&'a str),
    Template(&'a str, Vec<(u8, &'a str)>),
}

impl BrCode {
    /// Starts a static code, which pays `key`.
    ///
    /// `name` may have 25 characters and `city` 15. Their accents are dropped, since some apps refuse them.
    pub fn for_key<'a>(key: &'a Key, name: &'a str, city: &'a str) -> Builder<'a, Static> {
        Builder::new(Parts {
            key: Some(key),
            name,
            city,
            ..Parts::default()
        })
    }

    /// Starts a dynamic code, which pays the charge that a PSP serves at `location`.
    pub fn for_location<'a>(
        location: &'a Location,
        name: &'a str,
        city: &'a str,
    ) -> Builder<'a, Dynamic> {
        Builder::new(Parts {
            location: Some(location),
            name,
            city,
            ..Parts::default()
        })
    }

    /// Starts a code that pays nothing now and asks the payer to authorise a Pix Automático recurrence.
    pub fn for_recurrence<'a>(
        recurrence: &'a Location,
        name: &'a str,
        city: &'a str,
    ) -> Builder<'a, Dynamic> {
        Builder::new(Parts {
            recurrence: Some(recurrence),
            name,
            city,
            ..Parts::default()
        })
    }
}

impl<'a> Builder<'a, Static> {
    /// Fixes the amount, from 0.01 to 9999999999.99 in whole cents. Without one, the payer types it.
    pub fn amount(mut self, amount: Money) -> Self {
        self.parts.amount = Some(amount);
        self
    }

    /// Sets the reference that comes back with each payment: up to 25 letters and digits.
    pub fn txid(mut self, txid: &'a str) -> Self {
        self.parts.txid = Some(txid);
        self
    }

    /// Shows a text to the payer. It shares 73 characters with the key.
    pub fn info(mut self, info: &'a str) -> Self {
        self.parts.info = Some(info);
        self
    }

    /// Makes this a Pix Saque, a cash withdrawal at a shop, through the facilitator with this ISPB.
    pub fn withdrawal_facilitator(mut self, ispb: &'a str) -> Self {
        self.parts.facilitator = Some(ispb);
        self
    }
}

impl<'a, K> Builder<'a, K> {
    fn new(parts: Parts<'a>) -> Self {
        Self {
            parts,
            kind: PhantomData,
        }
    }

    /// Also offers the payer the Pix Automático recurrence served at `location`.
    pub fn recurrence(mut self, location: &'a Location) -> Self {
        self.parts.recurrence = Some(location);
        self
    }

    /// Tells apps not to pay this code twice. Leave it off for a printed code whose location is reused.
    pub fn single_use(mut self) -> Self {
        self.parts.single_use = true;
        self
    }

    /// Sets the four-digit merchant category code (ISO 18245), in place of `0000`.
    pub fn category(mut self, category: &'a str) -> Self {
        self.parts.category = Some(category);
        self
    }

    /// Sets the receiver's postal code, of up to 10 characters.
    pub fn postal_code(mut self, postal_code: &'a str) -> Self {
        self.parts.postal_code = Some(postal_code);
        self
    }

    /// Shares the code with a card network, whose account goes in a field from 2 to 25.
    pub fn card_account(self, id: u8, account: &'a str) -> Self {
        self.other(id, Other::Account(account))
    }

    /// Shares the code with another arrangement, whose template goes in a field from 26 to 51 or 80 to 99.
    ///
    /// Pix takes the first field that is left free in each range.
    pub fn arrangement(
        self,
        id: u8,
        gui: &'a str,
        fields: impl IntoIterator<Item = (u8, &'a str)>,
    ) -> Self {
        self.other(id, Other::Template(gui, fields.into_iter().collect()))
    }

    fn other(mut self, id: u8, other: Other<'a>) -> Self {
        let place = self
            .parts
            .others
            .partition_point(|(earlier, _)| *earlier <= id);
        self.parts.others.insert(place, (id, other));
        self
    }

    /// Writes the code.
    ///
    /// # Errors
    ///
    /// If a value breaks the standard's rules. Nothing is ever cut short to fit.
    pub fn build(&self) -> Result<BrCode, Error> {
        self.parts.write()
    }
}

impl<K> fmt::Debug for Builder<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder").finish_non_exhaustive()
    }
}

impl Parts<'_> {
    fn write(&self) -> Result<BrCode, Error> {
        self.check_others()?;
        let mut layout = Layout::new(Unit::Bytes);
        let mut out = Writer::new();
        out.object(0, b"01");
        if self.single_use {
            out.object(1, b"12");
            layout.single_use = true;
        }
        let pix = self.free_id(26..=51)?;
        self.write_others(&mut out, 0..=pix)?;
        self.write_pix(&mut out, pix, &mut layout)?;
        self.write_others(&mut out, pix..=51)?;
        self.write_receiver(&mut out, &mut layout)?;
        let mut rest = 80;
        if let Some(location) = self.recurrence {
            rest = self.free_id(80..=99)?;
            self.write_others(&mut out, 80..=rest)?;
            layout.recurrence = write_recurrence(&mut out, rest, location)?;
        }
        self.write_others(&mut out, rest..=99)?;
        Ok(BrCode {
            text: out.finish()?,
            layout,
        })
    }

    fn write_pix(&self, out: &mut Writer, id: u8, layout: &mut Layout) -> Result<(), Error> {
        let start = out.open(id);
        out.object(0, GUI.as_bytes());
        if let Some(key) = self.key {
            layout.key = out.object(1, key.as_str().as_bytes());
        }
        if let Some(info) = self.info {
            let reserved = if self.facilitator.is_some() { 12 } else { 0 };
            layout.info = out.prose(
                Field::nested(id, 2),
                info,
                out.room(start).saturating_sub(reserved),
            )?;
        }
        if let Some(ispb) = self.facilitator {
            let valid = ispb.len() == 8
                && ispb
                    .bytes()
                    .all(|byte| matches!(byte, b'0'..=b'9' | b'A'..=b'Z'));
            require(
                valid,
                Field::nested(id, 3),
                "must be an ISPB: 8 digits or upper-case letters",
            )?;
            layout.facilitator = out.object(3, ispb.as_bytes());
        }
        if let Some(location) = self.location {
            let is_charge = location.kind() != LocationKind::Recurrence;
            require(
                is_charge,
                Field::nested(id, 25),
                "must be a charge's location, not a recurrence's",
            )?;
            layout.location = out.object(25, location.as_str().as_bytes());
        }
        out.close(start, Field::root(id), VALUE_LIMIT).map(drop)
    }

    fn write_receiver(&self, out: &mut Writer, layout: &mut Layout) -> Result<(), Error> {
        let category = self.category.unwrap_or("0000").as_bytes();
        require(
            category.len() == 4 && category.iter().all(u8::is_ascii_digit),
            Field::root(52),
            "must be 4 digits",
        )?;
        layout.category = out.object(52, category);
        out.object(53, b"986");
        if let Some(amount) = self.amount {
            write_amount(out, amount)?;
            layout.amount = Some(amount);
        }
        out.object(58, b"BR");
        layout.name = out.prose(Field::root(59), self.name, 25)?;
        layout.city = out.prose(Field::root(60), self.city, 15)?;
        if let Some(postal_code) = self.postal_code {
            layout.postal_code = out.prose(Field::root(61), postal_code, 10)?;
        }
        let start = out.open(62);
        match self.txid {
            Some(reference) => {
                require(
                    txid::is_static(reference),
                    Field::nested(62, 5),
                    txid::STATIC_RULE,
                )?;
                layout.txid = out.object(5, reference.as_bytes());
            }
            None => _ = out.object(5, NO_TXID.as_bytes()),
        }
        out.close(start, Field::root(62), VALUE_LIMIT).map(drop)
    }

    fn check_others(&self) -> Result<(), Error> {
        let mut previous = None;
        for &(id, ref other) in &self.others {
            let field = Field::root(id);
            if previous.replace(id) == Some(id) {
                return Err(Cause::Duplicate.at(field));
            }
            match other {
                Other::Account(_) => require(
                    matches!(id, 2..=25),
                    field,
                    "is not for card accounts, which use 02 to 25",
                )?,
                Other::Template(gui, fields) => {
                    let in_range = matches!(id, 26..=51 | 80..=99);
                    require(
                        in_range,
                        field,
                        "is not for arrangements, which use 26 to 51 and 80 to 99",
                    )?;
                    require(
                        !gui.eq_ignore_ascii_case(GUI),
                        Field::nested(id, 0),
                        "must not be that of Pix",
                    )?;
                    let mut seen = 0_u128;
                    for &(nested_id, _) in fields {
                        let valid = matches!(nested_id, 1..=99) && seen & (1 << nested_id) == 0;
                        require(valid, field, "must have distinct ids from 01 to 99")?;
                        seen |= 1 << nested_id;
                    }
                }
            }
        }
        Ok(())
    }

    fn free_id(&self, mut range: RangeInclusive<u8>) -> Result<u8, Error> {
        range
            .find(|id| self.others.iter().all(|(taken, _)| taken != id))
            .ok_or(Cause::Invalid("has no field left for Pix").in_code())
    }

    #[inline]
    fn write_others(&self, out: &mut Writer, range: RangeInclusive<u8>) -> Result<(), Error> {
        self.others
            .iter()
            .filter(|(id, _)| range.contains(id))
            .try_for_each(|(id, other)| other.write(out, *id))
    }
}

impl Other<'_> {
    fn write(&self, out: &mut Writer, id: u8) -> Result<(), Error> {
        let field = Field::root(id);
        match self {
            Self::Account(account) => out.verbatim(id, account, field).map(drop),
            Self::Template(gui, fields) => {
                let start = out.open(id);
                out.verbatim(0, gui, Field::nested(id, 0))?;
                for &(nested_id, value) in fields {
                    out.verbatim(nested_id, value, field)?;
                }
                out.close(start, field, VALUE_LIMIT).map(drop)
            }
        }
    }
}

fn write_recurrence(out: &mut Writer, id: u8, location: &Location) -> Result<Span, Error> {
    let is_recurrence = location.kind() == LocationKind::Recurrence;
    require(
        is_recurrence,
        Field::nested(id, 25),
        "must be a recurrence's location, with /rec/ before its token",
    )?;
    let start = out.open(id);
    out.object(0, GUI.as_bytes());
    let span = out.object(25, location.as_str().as_bytes());
    out.close(start, Field::root(id), VALUE_LIMIT)?;
    Ok(span)
}

/// Always writes two decimals: banks have misread `198` and refused `1.2`.
fn write_amount(out: &mut Writer, amount: Money) -> Result<(), Error> {
    let mut cents = amount
        .to_cents()
        .filter(|cents| (1..=999_999_999_999).contains(cents))
        .ok_or(
            Cause::Invalid("must be whole cents from 0.01 to 9999999999.99").at(Field::root(54)),
        )?;
    let mut digits = *b"0000000000.00";
    let mut first = 9;
    for (place, digit) in digits
        .iter_mut()
        .enumerate()
        .rev()
        .filter(|(_, digit)| **digit != b'.')
    {
        if cents == 0 {
            break;
        }
        *digit += (cents % 10) as u8;
        cents /= 10;
        first = first.min(place);
    }
    out.object(54, &digits[first..]);
    Ok(())
}

fn require(holds: bool, field: Field, rule: &'static str) -> Result<(), Error> {
    if holds {
        Ok(())
    } else {
        Err(Cause::Invalid(rule).at(field))
    }
}
