/// What a request does to a field that can be cleared.
///
/// In a type of your own, give it `#[serde(default, skip_serializing_if = "Patch::is_leave")]`, since only a missing
/// key can stand for `Leave`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Patch<T> {
    /// The field is not sent, so it stays as it is.
    #[default]
    Leave,
    /// The field is sent as `null`.
    Clear,
    /// The field is sent with this value.
    Set(T),
}

impl<T> Patch<T> {
    /// Whether the field is left out of the request.
    pub fn is_leave(&self) -> bool {
        matches!(self, Self::Leave)
    }
}

impl<T: serde_core::Serialize> serde_core::Serialize for Patch<T> {
    fn serialize<S: serde_core::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Leave => Err(serde_core::ser::Error::custom(
                "`Patch::Leave` would read back as `Clear`: skip the field",
            )),
            Self::Clear => serializer.serialize_none(),
            Self::Set(value) => serializer.serialize_some(value),
        }
    }
}

impl<'de, T: serde_core::Deserialize<'de>> serde_core::Deserialize<'de> for Patch<T> {
    fn deserialize<D: serde_core::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // Asking for a newtype makes a missing key an error; asking for an option would read it as `Clear`.
        struct Present<T>(std::marker::PhantomData<T>);
        impl<'de, T: serde_core::Deserialize<'de>> serde_core::de::Visitor<'de> for Present<T> {
            type Value = Option<T>;

            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("a value or null")
            }

            fn visit_newtype_struct<D: serde_core::Deserializer<'de>>(
                self,
                inner: D,
            ) -> Result<Option<T>, D::Error> {
                serde_core::Deserialize::deserialize(inner)
            }
        }
        let value =
            deserializer.deserialize_newtype_struct("Patch", Present(std::marker::PhantomData))?;
        Ok(value.map_or(Self::Clear, Self::Set))
    }
}
