//! Lists, maps and optional values on the wire.

use std::collections::BTreeMap;

use super::decode::member_step;
use super::{Decoder, Encoder, Fault, Json, Spelling, Wire};
use crate::Patch;

/// An item may be a thousand times the size of its text, so no more are made room for before they are read.
const MOST_RESERVED: usize = 100;

/// The items of an array. A form spells an empty one as a lone empty text, and may number its items.
fn items<'j, 'a>(json: &'j Json<'a>, spelling: Spelling) -> Option<Vec<&'j Json<'a>>> {
    match (json, spelling) {
        (Json::Array(items), Spelling::Text) if matches!(&items[..], [only] if only.as_str() == Some("")) => {
            Some(Vec::new())
        }
        (Json::Array(items), _) => Some(items.iter().collect()),
        (Json::Object(members), Spelling::Text) => {
            let numbered = members
                .iter()
                .map(|(key, item)| Some((key.parse::<u64>().ok()?, item)));
            Some(
                numbered
                    .collect::<Option<BTreeMap<_, _>>>()?
                    .into_values()
                    .collect(),
            )
        }
        _ => None,
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<Self, Fault> {
        let items =
            items(json, decoder.spelling).ok_or_else(|| Fault::expected("an array", json))?;
        let (mut values, mut first) = (Self::with_capacity(items.len().min(MOST_RESERVED)), None);
        for (index, item) in items.into_iter().enumerate() {
            match decoder.under(|| format!("[{index}]"), |decoder| T::decode(item, decoder)) {
                Ok(value) => values.push(value),
                Err(mut fault) => {
                    // Absorbed, it would make a list of payments look as if there were none.
                    fault.is_fatal |= fault.hides_money && decoder.spelling != Spelling::Stored;
                    // Reading goes on, since a later fault may be about money and must not be absorbed.
                    fault.record(&mut first);
                }
            }
        }
        first.map_or(Ok(values), Err)
    }

    #[cfg(feature = "client")]
    fn by_rows() -> Option<super::rows::ReadRows<Self>> {
        Some(|rows, decoder| {
            let mut values = Self::new();
            while let Some(row) = rows.next_row(decoder) {
                match T::decode(row, decoder) {
                    Ok(value) => values.push(value),
                    Err(_) => return None,
                }
                if values.len() == 1 {
                    values.reserve_exact(rows.likely_left().min(MOST_RESERVED));
                }
            }
            Some(values)
        })
    }

    fn blank() -> Self {
        Self::new()
    }

    fn fit(json: &Json<'_>, spelling: Spelling) -> Option<u32> {
        items(json, spelling)?
            .first()
            .map_or(Some(1), |first| T::fit(first, spelling))
    }

    fn encode(&self, encoder: &mut Encoder) -> Json<'_> {
        encode_items(self.len(), &|index| &self[index], encoder)
    }
}

/// Not generic, so that it is compiled once.
fn encode_items<'a>(
    count: usize,
    item: &dyn Fn(usize) -> &'a dyn Wire,
    encoder: &mut Encoder,
) -> Json<'a> {
    let items = (0..count).map(|index| encoder.under(|| format!("[{index}]"), item(index)));
    Json::Array(items.collect())
}

impl<T: Wire> Wire for BTreeMap<String, T> {
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<Self, Fault> {
        let Json::Object(members) = json else {
            return Err(Fault::expected("an object", json));
        };
        let (mut values, mut first) = (Self::new(), None);
        for (key, member) in members {
            match decoder.under(|| member_step(key), |decoder| T::decode(member, decoder)) {
                Ok(value) => drop(values.insert(key.to_string(), value)),
                Err(fault) => fault.record(&mut first),
            }
        }
        first.map_or(Ok(values), Err)
    }

    fn blank() -> Self {
        Self::new()
    }

    fn fit(json: &Json<'_>, _: Spelling) -> Option<u32> {
        matches!(json, Json::Object(_)).then_some(1)
    }

    fn encode(&self, encoder: &mut Encoder) -> Json<'_> {
        Json::Object(
            self.iter()
                .map(|(key, value)| (key.into(), encoder.under(|| member_step(key), value)))
                .collect(),
        )
    }
}

/// Compiled for each type of field, so it matches where a combinator would be compiled with it.
impl<T: Wire> Wire for Option<T> {
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<Self, Fault> {
        if decoder.spelling.is_null(json) {
            return Ok(None);
        }
        match T::decode(json, decoder) {
            Ok(value) => Ok(Some(value)),
            Err(fault) => Err(fault),
        }
    }

    fn blank() -> Self {
        None
    }

    fn fit(json: &Json<'_>, spelling: Spelling) -> Option<u32> {
        if spelling.is_null(json) {
            Some(1)
        } else {
            T::fit(json, spelling)
        }
    }

    fn encode(&self, encoder: &mut Encoder) -> Json<'_> {
        match self {
            Some(value) => value.encode(encoder),
            None => Json::Null,
        }
    }

    fn is_absent(&self) -> bool {
        self.is_none()
    }
}

impl<T: Wire> Wire for Patch<T> {
    fn decode(json: &Json<'_>, decoder: &mut Decoder) -> Result<Self, Fault> {
        Ok(Option::decode(json, decoder)?.map_or(Self::Clear, Self::Set))
    }

    fn blank() -> Self {
        Self::Leave
    }

    fn encode(&self, encoder: &mut Encoder) -> Json<'_> {
        if let Self::Set(value) = self {
            value.encode(encoder)
        } else {
            Json::Null
        }
    }

    fn is_absent(&self) -> bool {
        self.is_leave()
    }
}
