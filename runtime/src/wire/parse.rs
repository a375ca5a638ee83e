//! JSON text to [`Json`].
//!
//! serde_json shows a number's digits only under `arbitrary_precision`, a feature that would change the user's other
//! code. Without the digits, an amount that a float rounds could not be told from one it holds.
//!
//! Inside a string it reads a control character as itself, and half a surrogate pair as U+FFFD. Servers pass on what a
//! payer typed without escaping it, or cut it in the middle of an emoji, and neither must cost a payment.

use std::borrow::Cow;
use std::fmt;

use serde_core::de::{Deserializer, Visitor};

use super::{DecodeError, Json, Members};

/// How deep arrays and objects may nest.
pub const MAX_DEPTH: usize = 100;

impl<'a> Json<'a> {
    /// Reads one UTF-8 JSON value, after a byte-order mark if there is one.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, DecodeError> {
        let mut parser = Parser::new(bytes)?;
        match parser.value(0) {
            Some(json) if parser.peek_token().is_none() => Ok(json),
            _ if parser.is_too_deep => Err(DecodeError::too_deep()),
            _ => Err(DecodeError::new(
                "$",
                format!("invalid JSON at byte {}", parser.at),
            )),
        }
    }
}

pub(super) struct Parser<'a> {
    text: &'a str,
    at: usize,
    is_too_deep: bool,
    /// The members of the last object at each depth. In a list the next has as many, and needs no growing.
    sizes: [usize; 4],
}

impl<'a> Parser<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Result<Self, DecodeError> {
        let text = std::str::from_utf8(bytes).map_err(|error| {
            let cause = format!("invalid UTF-8 at byte {}", error.valid_up_to());
            DecodeError::new("$", cause)
        })?;
        Ok(Self {
            text,
            at: if text.starts_with('\u{feff}') { 3 } else { 0 },
            is_too_deep: false,
            sizes: [0; 4],
        })
    }

    #[cfg(feature = "client")]
    pub(super) fn bytes_left(&self) -> usize {
        self.text.len().saturating_sub(self.at)
    }

    pub(super) fn value(&mut self, depth: usize) -> Option<Json<'a>> {
        let mut json = Json::Null;
        self.value_over(&mut json, depth).map(|()| json)
    }

    /// Reads a value in the place of another. It is inlined into the loops below, so that a scalar is built there.
    #[inline(always)]
    pub(super) fn value_over(&mut self, old: &mut Json<'a>, depth: usize) -> Option<()> {
        if matches!(old, Json::Null) && self.word(b"null") {
            return Some(());
        }
        match self.peek_token()? {
            b'"' => *old = Json::String(self.string()?),
            b'n' => *old = self.word(b"null").then_some(Json::Null)?,
            b't' => *old = self.word(b"true").then_some(Json::Bool(true))?,
            b'f' => *old = self.word(b"false").then_some(Json::Bool(false))?,
            b'[' | b'{' if depth == MAX_DEPTH => {
                self.is_too_deep = true;
                return None;
            }
            b'[' => *old = Json::Array(self.array(depth)?),
            b'{' => *old = Json::Object(self.object(old, depth)?),
            _ => *old = Json::Number(self.number()?.into()),
        }
        Some(())
    }

    fn array(&mut self, depth: usize) -> Option<Vec<Json<'a>>> {
        self.at += 1;
        let mut items = Vec::new();
        if self.take_token(b']') {
            return Some(items);
        }
        loop {
            items.push(Json::Null);
            self.value_over(items.last_mut()?, depth + 1)?;
            if !self.take_token(b',') {
                return self.take_token(b']').then_some(items);
            }
        }
    }

    /// Keeps the members of `old` for as long as their names come again, as they do from one row to the next.
    fn object(&mut self, old: &mut Json<'a>, depth: usize) -> Option<Members<'a>> {
        self.at += 1;
        if self.take_token(b'}') {
            return Some(Vec::new());
        }
        let mut members = match old {
            Json::Object(members) => std::mem::take(members),
            _ => Vec::with_capacity(self.sizes.get(depth).copied().unwrap_or(0)),
        };
        let mut count = 0;
        loop {
            if !matches!(members.get(count), Some((Cow::Borrowed(name), _)) if self.take_key(name))
            {
                members.truncate(count);
                members.push((self.key()?, Json::Null));
            }
            self.value_over(&mut members.get_mut(count)?.1, depth + 1)?;
            count += 1;
            if !self.take_token(b',') {
                break;
            }
        }
        members.truncate(count);
        if let Some(size) = self.sizes.get_mut(depth) {
            *size = count;
        }
        self.take_token(b'}').then_some(members)
    }

    /// Takes `"name":` if just that comes next. `name` was borrowed, so it has no escape.
    #[inline(always)]
    fn take_key(&mut self, name: &str) -> bool {
        let end = self.at + name.len() + 3;
        let next = self.text.as_bytes().get(self.at..end);
        let is_next =
            matches!(next, Some([b'"', next @ .., b'"', b':']) if next == name.as_bytes());
        if is_next {
            self.at = end;
        }
        is_next
    }

    /// A member's name, and the colon after it.
    #[inline(always)]
    pub(super) fn key(&mut self) -> Option<Cow<'a, str>> {
        (self.peek_token()? == b'"').then_some(())?;
        let key = self.string()?;
        self.take_token(b':').then_some(key)
    }

    #[inline(always)]
    fn string(&mut self) -> Option<Cow<'a, str>> {
        let start = self.at + 1;
        let end = start + plain_length(self.text.as_bytes().get(start..)?);
        if self.text.as_bytes().get(end) != Some(&b'"') {
            return self.escaped_string().map(Cow::Owned);
        }
        self.at = end + 1;
        self.text.get(start..end).map(Cow::Borrowed)
    }

    #[cold]
    fn escaped_string(&mut self) -> Option<String> {
        let start = self.at;
        self.at += 1;
        loop {
            self.at += plain_length(self.text.as_bytes().get(self.at..)?);
            match self.peek()? {
                b'"' => break,
                _ => self.at += 2,
            }
        }
        self.at += 1;
        unescape(self.text.get(start..self.at)?)
    }

    fn number(&mut self) -> Option<&'a str> {
        let start = self.at;
        self.take(b'-');
        if !self.take(b'0') {
            self.digits()?;
        }
        if self.take(b'.') {
            self.digits()?;
        }
        if self.take(b'e') || self.take(b'E') {
            let _has_sign = self.take(b'+') || self.take(b'-');
            self.digits()?;
        }
        self.text.get(start..self.at)
    }

    fn digits(&mut self) -> Option<()> {
        let start = self.at;
        while self.peek().is_some_and(|byte| byte.is_ascii_digit()) {
            self.at += 1;
        }
        (self.at > start).then_some(())
    }

    #[inline]
    fn word<const N: usize>(&mut self, word: &[u8; N]) -> bool {
        let rest = self.text.as_bytes().get(self.at..);
        let is_next = rest.and_then(<[u8]>::first_chunk) == Some(word);
        self.at += if is_next { N } else { 0 };
        is_next
    }

    fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    pub(super) fn peek_token(&mut self) -> Option<u8> {
        loop {
            match self.peek()? {
                b' ' | b'\n' | b'\r' | b'\t' => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    fn take(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        if is_next {
            self.at += 1;
        }
        is_next
    }

    pub(super) fn take_token(&mut self, byte: u8) -> bool {
        // Most JSON has no white space.
        self.take(byte) || (self.peek_token().is_some() && self.take(byte))
    }
}

/// The text of a quoted string. Asked for bytes, serde_json lets control characters through, and half a surrogate pair
/// too, which is then no UTF-8.
fn unescape(quoted: &str) -> Option<String> {
    struct Bytes;
    impl Visitor<'_> for Bytes {
        type Value = Vec<u8>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a string")
        }

        fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Vec<u8>, E> {
            Ok(bytes.to_vec())
        }
    }
    let bytes = serde_json::Deserializer::from_str(quoted).deserialize_bytes(Bytes);
    let text = String::from_utf8(bytes.ok()?).unwrap_or_else(|error| {
        // A surrogate comes as three invalid bytes, of which this is the first.
        let mark = |invalid| if invalid == [0xED] { "\u{fffd}" } else { "" };
        let chunks = error.as_bytes().utf8_chunks();
        chunks
            .flat_map(|chunk| [chunk.valid(), mark(chunk.invalid())])
            .collect()
    });
    Some(text)
}

/// How many bytes come before the first quote or backslash, tested eight at a time.
#[inline]
fn plain_length(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::MAX / 255;
    let zeros = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    let (words, rest) = bytes.as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        let word = u64::from_le_bytes(*word);
        let found =
            zeros(word ^ (ONES * u64::from(b'"'))) | zeros(word ^ (ONES * u64::from(b'\\')));
        if found != 0 {
            return index * 8 + found.trailing_zeros() as usize / 8;
        }
    }
    words.len() * 8
        + rest
            .iter()
            .take_while(|byte| !matches!(byte, b'"' | b'\\'))
            .count()
}
