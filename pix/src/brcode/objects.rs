//! Walks EMV data objects: a two-digit id, a two-digit length and a value.

use super::error::{Cause, Error, Field};

/// What a declared length counts. The standard says characters, but some writers count UTF-8 bytes.
#[derive(Clone, Copy)]
pub(super) enum Unit {
    Bytes,
    Characters,
}

/// A range of a code's text. An empty one stands for an absent field.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    start: u16,
    end: u16,
}

impl Span {
    /// The longest text that a span can point into.
    pub(super) const LIMIT: usize = u16::MAX as usize;

    pub(super) fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u16,
            end: end as u16,
        }
    }

    pub(super) fn is_empty(self) -> bool {
        self.start == self.end
    }

    pub(super) fn bytes(self, text: &str) -> &[u8] {
        text.as_bytes()
            .get(self.start.into()..self.end.into())
            .unwrap_or_default()
    }

    pub(super) fn of(self, text: &str) -> Option<&str> {
        text.get(self.start.into()..self.end.into())
            .filter(|value| !value.is_empty())
    }
}

/// The objects of a code or of one of its templates. It stops at the first malformed one, which `finish` reports.
pub(super) struct Objects<'a> {
    text: &'a str,
    at: usize,
    end: usize,
    unit: Unit,
    template: Option<u8>,
    previous: Option<u8>,
}

impl<'a> Objects<'a> {
    /// The top-level objects before the closing checksum.
    pub(super) fn root(text: &'a str, unit: Unit) -> Self {
        Self {
            text,
            at: 0,
            end: text.len().saturating_sub(8),
            unit,
            template: None,
            previous: None,
        }
    }

    pub(super) fn within(text: &'a str, unit: Unit, template: u8, value: Span) -> Self {
        let (at, end) = (value.start.into(), value.end.into());
        Self {
            text,
            at,
            end,
            unit,
            template: Some(template),
            previous: None,
        }
    }

    /// The first object with this id, looking no further than the first malformed one.
    pub(super) fn value_of(mut self, id: u8) -> Option<Span> {
        self.find_map(|(found, value)| (found == id).then_some(value))
    }

    fn field(&self, id: u8) -> Field {
        self.template
            .map_or(Field::root(id), |template| Field::nested(template, id))
    }

    /// The id and the declared length of the next object.
    #[inline(always)]
    fn header(&self) -> Option<(u8, usize)> {
        let header = self.text.as_bytes().get(self.at..self.end)?;
        let [a, b, c, d] = *header.first_chunk()?;
        let digit = |byte: u8| byte.is_ascii_digit().then(|| byte - b'0');
        Some((
            digit(a)? * 10 + digit(b)?,
            usize::from(digit(c)? * 10 + digit(d)?),
        ))
    }

    /// Ends a walk, and says why if it stopped short of the end.
    #[inline]
    pub(super) fn finish(self) -> Result<(), Error> {
        if self.at == self.end {
            Ok(())
        } else {
            Err(self.fault())
        }
    }

    fn after_characters(&self, start: usize, count: usize) -> Option<usize> {
        let starts = self
            .text
            .get(start..self.end)?
            .char_indices()
            .map(|(offset, _)| start + offset);
        starts.chain([self.end]).nth(count)
    }

    #[cold]
    fn fault(&self) -> Error {
        if let Some((id, _)) = self.header() {
            return Cause::Overrun.at(self.field(id));
        }
        match (self.previous, self.template) {
            (Some(id), _) => Cause::NoHeaderAfter.at(self.field(id)),
            (None, Some(template)) => Cause::NoHeader.at(Field::root(template)),
            (None, None) => Cause::NoHeader.in_code(),
        }
    }
}

impl Iterator for Objects<'_> {
    type Item = (u8, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<(u8, Span)> {
        let (id, length) = self.header()?;
        let start = self.at + 4;
        self.at = match self.unit {
            Unit::Bytes => Some(start + length)
                .filter(|&end| end <= self.end && self.text.is_char_boundary(end))?,
            Unit::Characters => self.after_characters(start, length)?,
        };
        self.previous = Some(id);
        Some((id, Span::new(start, self.at)))
    }
}
