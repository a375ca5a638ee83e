//! What the types that are read from text have in common.

use std::fmt;

/// Why a text is not the value that it was read as. It never quotes the text, which may be personal data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InvalidValue {
    what: &'static str,
    rule: &'static str,
}

impl InvalidValue {
    #[doc(hidden)]
    pub const fn new(what: &'static str, rule: &'static str) -> Self {
        Self { what, rule }
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.what, self.rule)
    }
}

impl std::error::Error for InvalidValue {}

/// Drops blanks at the ends, and the invisible marks that chat apps and contact lists put there.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|character: char| {
        character.is_whitespace()
            || matches!(character, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{FEFF}')
    })
}

/// Whether `host` has two labels or more. The last starts with a letter, which rules out every spelling of an IP address.
pub fn is_domain(host: &str) -> bool {
    let is_label = |label: &str| {
        (1..=63).contains(&label.len())
            && label
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
            && !label.starts_with('-')
            && !label.ends_with('-')
    };
    host.split('.').all(is_label)
        && host
            .rsplit_once('.')
            .is_some_and(|(_, top)| top.starts_with(|first: char| first.is_ascii_alphabetic()))
}

/// Shows, converts and serialises a type as its `text` field, and deserialises it through `FromStr`.
#[doc(hidden)]
#[macro_export]
macro_rules! text_type {
    ($type:ty) => {
        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(&self.text)
            }
        }

        impl AsRef<str> for $type {
            fn as_ref(&self) -> &str {
                &self.text
            }
        }

        impl From<$type> for String {
            fn from(value: $type) -> Self {
                value.text
            }
        }

        impl From<&$type> for String {
            fn from(value: &$type) -> Self {
                value.text.clone()
            }
        }

        impl From<&Self> for $type {
            fn from(value: &Self) -> Self {
                value.clone()
            }
        }

        impl $crate::wire::serde::Serialize for $type {
            fn serialize<S: $crate::wire::serde::Serializer>(
                &self,
                serializer: S,
            ) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.text)
            }
        }

        impl<'de> $crate::wire::serde::Deserialize<'de> for $type {
            fn deserialize<D: $crate::wire::serde::Deserializer<'de>>(
                deserializer: D,
            ) -> Result<Self, D::Error> {
                <String as $crate::wire::serde::Deserialize>::deserialize(deserializer)?
                    .parse()
                    .map_err($crate::wire::serde::de::Error::custom)
            }
        }
    };
}
