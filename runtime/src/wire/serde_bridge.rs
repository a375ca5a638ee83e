//! serde's traits for [`Wire`] types. Any self-describing format works, under `flatten` and `untagged` too, and
//! for small values any format at all.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use serde_core::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

use super::json::exact_number;
use super::numbers::is_within_float_digits;
use super::{DecodeError, Encoder, Json, MAX_DEPTH, Spelling, Wire};
use crate::{Date, Decimal, Money, Number, Timestamp, Upload};

/// How serde_json presents a number once any crate in the build turns on `arbitrary_precision`.
const ARBITRARY_PRECISION_KEY: &str = "$serde_json::private::Number";

/// What a small value is stored as. Formats such as postcard record no types and must be told, and others give a map's
/// key or a CSV cell the type that they are asked for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    Text,
    /// Unsigned in a binary format, which is how stored ids are spelled: asked for a signed one, postcard reads 42 as 21.
    Integer,
    /// Either in a format for people, and text in a binary one.
    TextOrNumber,
    /// An object whose members are all text.
    TextMembers,
}

pub fn serialize<T: Wire, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    let json = value.encode(&mut Encoder {
        is_for_serde: true,
        ..Encoder::default()
    });
    match (T::scalar(), &json) {
        (Some(Scalar::TextOrNumber), Json::Number(text)) if !serializer.is_human_readable() => {
            serializer.serialize_str(text)
        }
        (Some(Scalar::Integer), Json::Number(text)) if !serializer.is_human_readable() => {
            let integer: i64 = text.parse().map_err(serde_core::ser::Error::custom)?;
            serializer.serialize_u64(integer.cast_unsigned())
        }
        _ => json.serialize(serializer),
    }
}

pub fn deserialize<'de, T: Wire, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let (json, spelling) = read_tree(T::scalar(), deserializer)?;
    super::decode(&json, "$", spelling)
        .map(|(value, _)| value)
        .map_err(de::Error::custom)
}

fn read_tree<'de, D: Deserializer<'de>>(
    scalar: Option<Scalar>,
    from: D,
) -> Result<(Json<'de>, Spelling), D::Error> {
    let tree = Tree { depth: 0 };
    let json = match (scalar, from.is_human_readable()) {
        (Some(Scalar::Text), _) => from.deserialize_string(tree),
        (Some(Scalar::Integer), true) => from.deserialize_i64(tree),
        (Some(Scalar::Integer), false) => {
            let integer = u64::deserialize(from)?.cast_signed();
            Ok(Json::Number(integer.to_string().into()))
        }
        (Some(Scalar::TextOrNumber), false) => {
            return Ok((from.deserialize_string(tree)?, Spelling::Text));
        }
        (Some(Scalar::TextMembers), false) => {
            let members = BTreeMap::<String, String>::deserialize(from)?.into_iter();
            let members = members.map(|(name, text)| (name.into(), Json::String(text.into())));
            Ok(Json::Object(members.collect()))
        }
        _ => tree.deserialize(from),
    };
    Ok((json?, Spelling::Stored))
}

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(flag) => serializer.serialize_bool(*flag),
            Self::Number(text) | Self::Float(text) => match exact_number(text) {
                Some(number) => number.serialize(serializer),
                None => serializer.serialize_str(text),
            },
            Self::String(text) => serializer.serialize_str(text),
            Self::Array(items) => serializer.collect_seq(items),
            Self::Object(members) => {
                serializer.collect_map(members.iter().map(|(key, value)| (key, value)))
            }
            Self::File(_) => self.to_value().serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Json<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Tree { depth: 0 }.deserialize(deserializer)
    }
}

#[derive(Clone, Copy)]
struct Tree {
    depth: usize,
}

impl Tree {
    /// A stored value may sit a few levels deeper than it did in its body.
    fn inner<E: de::Error>(self) -> Result<Self, E> {
        if self.depth > MAX_DEPTH + 8 {
            Err(E::custom(DecodeError::too_deep()))
        } else {
            Ok(Self {
                depth: self.depth + 1,
            })
        }
    }
}

impl<'de> DeserializeSeed<'de> for Tree {
    type Value = Json<'de>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json<'de>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_integers {
    ($($method:ident: $integer:ty),*) => {$(
        fn $method<E>(self, number: $integer) -> Result<Json<'de>, E> {
            Ok(Json::Number(number.to_string().into()))
        }
    )*};
}

impl<'de> Visitor<'de> for Tree {
    type Value = Json<'de>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    visit_integers!(visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128);

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Json<'de>, E> {
        let text = serde_json::Number::from_f64(number)
            .ok_or_else(|| E::custom("a number is not finite"))?
            .to_string();
        Ok(if is_within_float_digits(&text) {
            Json::Number(text.into())
        } else {
            Json::Float(text.into())
        })
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Json<'de>, E> {
        Ok(Json::Bool(flag))
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Json<'de>, E> {
        Ok(Json::String(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json<'de>, E> {
        Ok(Json::String(text.to_owned().into()))
    }

    fn visit_string<E>(self, text: String) -> Result<Json<'de>, E> {
        Ok(Json::String(text.into()))
    }

    fn visit_unit<E>(self) -> Result<Json<'de>, E> {
        Ok(Json::Null)
    }

    fn visit_none<E>(self) -> Result<Json<'de>, E> {
        Ok(Json::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Json<'de>, D::Error> {
        self.inner()?.deserialize(deserializer)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(
        self,
        deserializer: D,
    ) -> Result<Json<'de>, D::Error> {
        self.inner()?.deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Json<'de>, A::Error> {
        let (inner, mut items) = (self.inner()?, Vec::new());
        while let Some(item) = access.next_element_seed(inner)? {
            items.push(item);
        }
        Ok(Json::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Json<'de>, A::Error> {
        let (inner, mut members) = (self.inner()?, Vec::<(Cow<'de, str>, Json<'de>)>::new());
        while let Some(key) = access.next_key_seed(inner)? {
            let (Json::String(key) | Json::Number(key)) = key else {
                return Err(de::Error::custom("an object's key is not text"));
            };
            members.push((key, access.next_value_seed(inner)?));
        }
        if let [(key, Json::String(text))] = &members[..]
            && key == ARBITRARY_PRECISION_KEY
            && let Ok(Json::Number(number)) = Json::parse(text.as_bytes())
        {
            return Ok(Json::Number(number.into_owned().into()));
        }
        Ok(Json::Object(members))
    }
}

macro_rules! as_text {
    ($($name:ty $(: $shown:ident)?),*) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(&self$(.$shown())?)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize(deserializer)
            }
        }
    )*};
}

// On its own a time is read back only with an offset.
as_text!(Money, Decimal, Number, Date, Timestamp: with_offset);
crate::impl_serde!(Upload);
