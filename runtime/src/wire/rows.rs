//! A list that is parsed a row at a time, so that its tree is never whole in memory.
//!
//! This is only a shortcut. It gives up at anything amiss, and the reading of the whole tree then says what.

use super::parse::Parser;
use super::{Decoder, Json, Members, Mismatch, Spelling};

/// Reads a type that is a list from its rows.
pub type ReadRows<T> = fn(&mut Rows<'_>, &mut Decoder) -> Option<T>;

pub struct Rows<'a> {
    parser: Parser<'a>,
    /// That of a row: 1, or 2 in an envelope.
    depth: usize,
    row: Json<'a>,
    row_size: usize,
    count: usize,
    /// How many there were before the last row.
    known_mismatches: usize,
    is_whole: bool,
}

/// A list, with what was found beside it.
pub(crate) struct Listed<'a, T> {
    pub(crate) value: T,
    pub(crate) count: usize,
    pub(crate) mismatches: Vec<Mismatch>,
    /// The other members of the envelope.
    pub(crate) beside: Members<'a>,
}

/// Where a reply's value stands in its body.
pub(crate) fn path_of(envelope: Option<&str>) -> String {
    envelope.map_or_else(|| "$".to_owned(), |name| ["$.", name].concat())
}

/// Reads the array that is the body, or its member `envelope`.
pub(crate) fn read_list<'a, T>(
    body: &'a [u8],
    envelope: Option<&str>,
    read: ReadRows<T>,
) -> Option<Listed<'a, T>> {
    let (mut rows, mut beside) = Rows::open(body, envelope)?;
    let mut decoder = Decoder::new(Spelling::Json);
    let value = read(&mut rows, &mut decoder)?;
    rows.close(envelope, &mut beside)?;
    if !decoder.mismatches.is_empty() {
        decoder.prefix(&path_of(envelope), 0, None);
    }
    Some(Listed {
        value,
        count: rows.count,
        mismatches: decoder.mismatches,
        beside,
    })
}

impl<'a> Rows<'a> {
    fn open(body: &'a [u8], envelope: Option<&str>) -> Option<(Self, Members<'a>)> {
        let (mut parser, mut before) = (Parser::new(body).ok()?, Members::new());
        if let Some(envelope) = envelope {
            parser.take_token(b'{').then_some(())?;
            while let Some(name) = Some(parser.key()?).filter(|name| name != envelope) {
                before.push((name, parser.value(1)?));
                parser.take_token(b',').then_some(())?;
            }
        }
        parser.take_token(b'[').then_some(())?;
        let rows = Self {
            parser,
            depth: 1 + usize::from(envelope.is_some()),
            row: Json::Null,
            row_size: 0,
            count: 0,
            known_mismatches: 0,
            is_whole: false,
        };
        Some((rows, before))
    }

    /// The next row. `None` at the end, and where the text is no JSON.
    pub(super) fn next_row(&mut self, decoder: &mut Decoder) -> Option<&Json<'a>> {
        let known = std::mem::replace(&mut self.known_mismatches, decoder.mismatches.len());
        if known < self.known_mismatches {
            decoder.prefix(&format!("[{}]", self.count.saturating_sub(1)), known, None);
        }
        self.is_whole = self.parser.take_token(b']');
        if self.is_whole || (self.count > 0 && !self.parser.take_token(b',')) {
            return None;
        }
        let before = self.parser.bytes_left();
        self.parser.value_over(&mut self.row, self.depth)?;
        self.row_size = before - self.parser.bytes_left();
        self.count += 1;
        Some(&self.row)
    }

    /// How many more rows there are if all are as long as the last.
    pub(super) fn likely_left(&self) -> usize {
        self.parser.bytes_left().div_ceil(self.row_size.max(1))
    }

    fn close(&mut self, envelope: Option<&str>, beside: &mut Members<'a>) -> Option<()> {
        self.is_whole.then_some(())?;
        if let Some(envelope) = envelope {
            while self.parser.take_token(b',') {
                let name = self.parser.key().filter(|name| name != envelope)?;
                beside.push((name, self.parser.value(1)?));
            }
            self.parser.take_token(b'}').then_some(())?;
        }
        self.parser.peek_token().is_none().then_some(())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::Value;

    use super::*;
    use crate::wire::Wire;

    const ROWS: [&str; 12] = [
        r#"{"a":1,"b":null,"c":{"d":"x","e":[1,2]}}"#,
        r#"{"a":null,"b":"y","c":{"d":null}}"#,
        r#"{"a":2,"c":{"e":{},"d":true},"b":null,"f":0}"#,
        r#"{"a":3}"#,
        r#"{"ab":4,"a":5,"a":6}"#,
        r#"{ "a" : null , "b" : false }"#,
        r#"{"\u0061":7,"b\"":8}"#,
        r#"{"":9}"#,
        "{}",
        r#"[{"a":1},{"b":2}]"#,
        "null",
        r#""a""#,
    ];

    fn by_rows(body: &[u8], envelope: Option<&str>) -> Option<(Value, Value)> {
        let list = read_list(body, envelope, Vec::<Value>::by_rows().unwrap())?;
        assert_eq!(list.count, list.value.len());
        Some((list.value.into(), Json::Object(list.beside).to_value()))
    }

    fn whole(body: &[u8], envelope: Option<&str>) -> Option<(Value, Value)> {
        let mut all = Json::parse(body).ok()?.to_value();
        let (rows, beside) = match envelope {
            Some(name) => (all.as_object_mut()?.remove(name)?, all),
            None => (all, serde_json::json!({})),
        };
        rows.is_array().then_some((rows, beside))
    }

    #[test]
    fn rows_read_as_the_whole_tree_does_however_they_differ_or_are_damaged() {
        let mut random = fastrand::Rng::with_seed(20);
        let mut read = 0;
        for round in 0..6000 {
            let rows = (0..random.usize(..5)).map(|_| ROWS[random.usize(..ROWS.len())]);
            let list = format!("[{}]", rows.collect::<Vec<_>>().join(","));
            let envelope = random.bool().then_some("data");
            let mut body = match envelope {
                Some(_) => format!(r#"{{"x":1, "data":{list},"y":{{"z":[]}}}} "#).into_bytes(),
                None => list.into_bytes(),
            };
            let (at, byte) = (random.usize(..body.len()), b"[]{},:\" a"[random.usize(..9)]);
            match round % 4 {
                0 => {}
                1 => body.insert(at, byte),
                2 => body[at] = byte,
                _ => drop(body.remove(at)),
            }
            let found = by_rows(&body, envelope);
            read += usize::from(found.is_some());
            assert_eq!(found, whole(&body, envelope), "{}", body.escape_ascii());
        }
        assert!(read > 1500);
    }

    #[test]
    fn an_envelope_that_comes_twice_is_left_to_the_whole_tree() {
        assert_eq!(by_rows(br#"{"data":[1],"data":[2]}"#, Some("data")), None);
    }
}
