//! The table that describes a generated struct.

use super::index::Index;
use super::{Json, Rule, Spelling};

/// One field, in the order of the struct.
#[derive(Debug, Clone, Copy)]
pub struct Field {
    pub(super) name: &'static str,
    /// For a choice, the members that its variants stand for.
    pub(super) members: &'static [&'static str],
    /// The most that an amount in it may have.
    pub(super) decimals: u8,
    flags: u16,
}

macro_rules! flags {
    ($($(#[$doc:meta])* $set:ident / $get:ident = $bit:literal;)*) => {$(
        $(#[$doc])*
        pub const fn $set(self) -> Self {
            Self { flags: self.flags | 1 << $bit, ..self }
        }

        pub(super) fn $get(&self) -> bool {
            self.flags & 1 << $bit != 0
        }
    )*};
}

impl Field {
    pub const fn new(name: &'static str) -> Self {
        Self::choice(name, &[])
    }

    /// A field that is exactly one of these members of the object.
    pub const fn choice(name: &'static str, members: &'static [&'static str]) -> Self {
        Self {
            name,
            members,
            decimals: 2,
            flags: 0,
        }
    }

    /// Its amounts may be finer than a cent.
    pub const fn with_decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    flags! {
        /// The object cannot be read without it.
        required / is_required = 0;
        /// `Debug` hides its value.
        sensitive / is_sensitive = 1;
        /// Its decimals are written as text, with two places.
        written_as_text / is_written_as_text = 2;
        /// An integer or boolean that may come as text.
        or_text / reads_text = 3;
        /// Text that may come as a number or a boolean.
        or_scalar / reads_scalar = 4;
        /// Comma-separated text that may come as an array.
        or_array / reads_array = 5;
        /// An array that may come as comma-separated text.
        or_joined / reads_joined = 6;
        /// An array that may come as its only item.
        or_single / reads_single = 7;
        /// An object that may come as `[]` when there is none.
        or_empty_array / reads_empty_array = 8;
        /// Its decimals are sent after a comma, and stored after a point.
        decimal_comma / has_decimal_comma = 9;
        /// An integer whose member the next field reads too, as text. It is absent if the text spells no integer.
        before_its_text / is_before_its_text = 10;
        /// A time that may come without its offset.
        or_local_time / reads_local_time = 11;
    }

    /// Whether it reads text as something else, or has anything to [`respell`](Self::respell).
    #[inline]
    pub(super) fn has_other_spellings(&self) -> bool {
        const ALL: Field = Field::new("")
            .or_text()
            .or_scalar()
            .or_array()
            .or_joined()
            .or_single()
            .or_empty_array();
        self.flags & ALL.flags != 0
    }

    /// The usual spelling of a value that came in another that the spec declares.
    #[inline]
    pub(super) fn respell<'j>(&self, json: &'j Json<'_>) -> Option<Json<'j>> {
        match json {
            Json::Number(_) | Json::Bool(_) if self.reads_scalar() => {
                Some(Json::String(json.scalar_text()?.into()))
            }
            Json::Array(items) if self.reads_empty_array() && items.is_empty() => Some(Json::Null),
            Json::Array(items) if self.reads_array() => {
                let items: Option<Vec<&str>> = items.iter().map(Json::scalar_text).collect();
                Some(Json::String(items?.join(",").into()))
            }
            Json::String(text) if self.reads_joined() => {
                let items = text
                    .split(',')
                    .map(str::trim)
                    .filter(|item| !item.is_empty());
                Some(Json::Array(
                    items.map(|item| Json::String(item.into())).collect(),
                ))
            }
            Json::Object(_) if self.reads_single() => Some(Json::Array(vec![json.clone()])),
            _ => None,
        }
    }

    pub(super) fn member_names(&self) -> &[&'static str] {
        if self.members.is_empty() {
            std::slice::from_ref(&self.name)
        } else {
            self.members
        }
    }
}

/// A struct's name and fields.
#[derive(Debug)]
pub struct Shape {
    pub name: &'static str,
    pub fields: &'static [Field],
    /// Members that have no field, because their value is fixed.
    pub constants: &'static [(&'static str, &'static str)],
    /// A request sets nothing aside: a field of the wrong shape is an error.
    pub is_request: bool,
    /// It holds an amount, so that a list of it is never set aside.
    pub holds_money: bool,
    pub rules: &'static [(&'static str, Rule)],
}

impl Shape {
    pub const RESPONSE: Self = Self::response("", &[]);
    pub const REQUEST: Self = Self::request("", &[]);

    // Crates that were generated at the first release call these three.

    pub const fn response(name: &'static str, fields: &'static [Field]) -> Self {
        Self {
            name,
            fields,
            constants: &[],
            is_request: false,
            holds_money: false,
            rules: &[],
        }
    }

    pub const fn request(name: &'static str, fields: &'static [Field]) -> Self {
        Self {
            is_request: true,
            ..Self::response(name, fields)
        }
    }

    pub const fn with_constants(self, constants: &'static [(&'static str, &'static str)]) -> Self {
        Self { constants, ..self }
    }

    pub(super) fn index(&self) -> &'static Index {
        Index::of(self.fields)
    }

    /// `None` if a required member is missing or a constant differs. Otherwise, the more members are known the better,
    /// and between equals the smaller struct.
    pub fn fit(&self, json: &Json<'_>, spelling: Spelling) -> Option<u32> {
        let Json::Object(members) = json else {
            return None;
        };
        let has = |name: &&str| json.get(name).is_some_and(|value| !spelling.is_null(value));
        let is_whole = self
            .fields
            .iter()
            .all(|field| !field.is_required() || field.member_names().iter().any(has));
        let agrees = self
            .constants
            .iter()
            .all(|(name, value)| json.get(name).and_then(Json::as_str) == Some(value));
        let index = self.index();
        let known = members
            .iter()
            .filter(|(name, _)| index.find(name).is_some())
            .count()
            + self.constants.len();
        let score = known
            .saturating_mul(1000)
            .saturating_add(1000 - self.fields.len().min(998));
        (is_whole && agrees).then(|| score.try_into().unwrap_or(u32::MAX))
    }
}
