//! Appends EMV data objects to a text that is always printable ASCII.

use super::crc::checksum;
use super::error::{Cause, Error, Field};
use super::objects::Span;

/// The longest code that EMV recommends and API Pix carries.
const CODE_LIMIT: usize = 512;
/// The most that a two-digit length can declare.
pub(super) const VALUE_LIMIT: usize = 99;

pub(super) struct Writer(Vec<u8>);

impl Writer {
    pub(super) fn new() -> Self {
        Self(Vec::with_capacity(256))
    }

    /// Writes an object whose value is known to be ASCII and to fit.
    #[inline]
    pub(super) fn object(&mut self, id: u8, value: &[u8]) -> Span {
        let length = value.len() as u8;
        self.0.extend_from_slice(
            &[id / 10, id % 10, length / 10, length % 10].map(|digit| b'0' + digit),
        );
        self.0.extend_from_slice(value);
        Span::new(self.0.len() - value.len(), self.0.len())
    }

    /// Starts an object whose length [`Self::close`] fills in.
    #[inline]
    pub(super) fn open(&mut self, id: u8) -> usize {
        self.object(id, b"");
        self.0.len()
    }

    #[inline]
    pub(super) fn close(
        &mut self,
        start: usize,
        field: Field,
        limit: usize,
    ) -> Result<Span, Error> {
        let length = self.0.len() - start;
        if length == 0 {
            return Err(Cause::Missing.at(field));
        }
        if length > limit {
            return Err(Cause::TooLong { length, limit }.at(field));
        }
        self.0[start - 2..start]
            .copy_from_slice(&[b'0' + (length / 10) as u8, b'0' + (length % 10) as u8]);
        Ok(Span::new(start, self.0.len()))
    }

    /// How long the value of one more object may be, in the template opened at `start`.
    pub(super) fn room(&self, start: usize) -> usize {
        VALUE_LIMIT.saturating_sub(self.0.len() - start + 4)
    }

    /// Writes text for people to read, without its accents.
    pub(super) fn prose(&mut self, field: Field, value: &str, limit: usize) -> Result<Span, Error> {
        let start = self.open(field.nested_id().unwrap_or(field.id()));
        let value = value.trim();
        if is_printable(value) {
            self.0.extend_from_slice(value.as_bytes());
        } else {
            for character in value
                .chars()
                .filter(|character| !is_combining_accent(*character))
            {
                self.0
                    .push(unaccented(character).ok_or(Cause::Character(character).at(field))?);
            }
        }
        self.close(start, field, limit)
    }

    /// Writes text for machines to read, unchanged.
    pub(super) fn verbatim(
        &mut self,
        id: u8,
        value: &str,
        reported_as: Field,
    ) -> Result<Span, Error> {
        if let Some(character) = value
            .chars()
            .find(|character| !matches!(character, ' '..='~'))
        {
            return Err(Cause::Character(character).at(reported_as));
        }
        let start = self.open(id);
        self.0.extend_from_slice(value.as_bytes());
        self.close(start, reported_as, VALUE_LIMIT)
    }

    /// Closes the code with its checksum.
    pub(super) fn finish(mut self) -> Result<String, Error> {
        self.0.extend_from_slice(b"6304");
        self.0.extend_from_slice(&checksum(&self.0));
        if self.0.len() > CODE_LIMIT {
            return Err(Cause::TooLong {
                length: self.0.len(),
                limit: CODE_LIMIT,
            }
            .in_code());
        }
        String::from_utf8(self.0).map_err(|_| Cause::Invalid("must be ASCII").in_code())
    }
}

fn is_printable(text: &str) -> bool {
    text.bytes()
        .fold(true, |all, byte| all & matches!(byte, b' '..=b'~'))
}

fn is_combining_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}')
}

/// The ASCII for a letter or mark of Portuguese text. Anything else is refused, not guessed at.
fn unaccented(character: char) -> Option<u8> {
    Some(match character {
        ' '..='~' => character as u8,
        'à'..='å' | 'ª' => b'a',
        'À'..='Å' => b'A',
        'è'..='ë' => b'e',
        'È'..='Ë' => b'E',
        'ì'..='ï' => b'i',
        'Ì'..='Ï' => b'I',
        'ò'..='ö' | 'º' | '°' => b'o',
        'Ò'..='Ö' => b'O',
        'ù'..='ü' => b'u',
        'Ù'..='Ü' => b'U',
        'ç' => b'c',
        'Ç' => b'C',
        'ñ' => b'n',
        'Ñ' => b'N',
        '‘' | '’' | '´' => b'\'',
        '“' | '”' => b'"',
        '–' | '—' => b'-',
        '\u{A0}' => b' ',
        _ => return None,
    })
}
