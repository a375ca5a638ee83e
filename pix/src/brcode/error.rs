//! Why a BR Code could not be read or written.

use std::fmt;

/// A place in a BR Code: an object's id, and its template's if it is nested.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    id: u8,
    nested_id: Option<u8>,
}

impl Field {
    pub(super) const fn root(id: u8) -> Self {
        Self {
            id,
            nested_id: None,
        }
    }

    pub(super) const fn nested(id: u8, nested_id: u8) -> Self {
        Self {
            id,
            nested_id: Some(nested_id),
        }
    }

    /// The id at the top level: 62 for the txid.
    pub fn id(self) -> u8 {
        self.id
    }

    /// The id inside the template: 5 for the txid.
    pub fn nested_id(self) -> Option<u8> {
        self.nested_id
    }

    fn name(self) -> Option<&'static str> {
        Some(match (self.id, self.nested_id) {
            (0, None) => "format indicator",
            (1, None) => "point of initiation",
            (2..=51, None) => "account information",
            (26..=51 | 80..=99, Some(0)) => "GUI",
            (26..=51, Some(1)) => "key",
            (26..=51, Some(2)) => "info",
            (26..=51, Some(3)) => "withdrawal facilitator",
            (26..=51, Some(25)) => "location",
            (52, None) => "category",
            (53, None) => "currency",
            (54, None) => "amount",
            (58, None) => "country",
            (59, None) => "name",
            (60, None) => "city",
            (61, None) => "postal code",
            (62, None) => "additional data",
            (62, Some(5)) => "txid",
            (63, None) => "checksum",
            (80..=99, Some(25)) => "recurrence location",
            _ => return None,
        })
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "field {:02}", self.id)?;
        if let Some(nested_id) = self.nested_id {
            write!(f, "-{nested_id:02}")?;
        }
        self.name().map_or(Ok(()), |name| write!(f, " ({name})"))
    }
}

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text does not end in its checksum: it was cut short or changed.
    Crc,
    /// An object's declared length does not match its content.
    Length,
    /// A well-formed code that cannot be paid by Pix.
    NotPix,
    /// A required field is absent or empty.
    MissingField,
    /// A field appears twice, so two readers could disagree on its value.
    DuplicateField,
    /// A field holds something that it may not.
    InvalidValue,
    /// A value to write does not fit.
    TooLong,
}

/// Why a BR Code could not be read or written. It never quotes the code, which may hold personal data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    field: Option<Field>,
    cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    NoChecksum,
    WrongChecksum,
    Overrun,
    NoHeaderAfter,
    NoHeader,
    Oversized,
    NotPix,
    Missing,
    NothingToPay,
    Duplicate,
    Invalid(&'static str),
    Character(char),
    TooLong { length: usize, limit: usize },
}

impl Cause {
    pub(super) fn at(self, field: Field) -> Error {
        Error {
            field: Some(field),
            cause: self,
        }
    }

    pub(super) fn in_code(self) -> Error {
        Error {
            field: None,
            cause: self,
        }
    }
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        match self.cause {
            Cause::NoChecksum | Cause::WrongChecksum => ErrorKind::Crc,
            Cause::Overrun | Cause::NoHeaderAfter | Cause::NoHeader | Cause::Oversized => {
                ErrorKind::Length
            }
            Cause::NotPix => ErrorKind::NotPix,
            Cause::Missing | Cause::NothingToPay => ErrorKind::MissingField,
            Cause::Duplicate => ErrorKind::DuplicateField,
            Cause::Invalid(_) | Cause::Character(_) => ErrorKind::InvalidValue,
            Cause::TooLong { .. } => ErrorKind::TooLong,
        }
    }

    /// Where it went wrong, unless the fault is of the code as a whole.
    pub fn field(&self) -> Option<Field> {
        self.field
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("BR Code ")?;
        if let Some(field) = self.field {
            write!(f, "{field} ")?;
        }
        f.write_str(match self.cause {
            Cause::NoChecksum => "is not at the end of the text, which may have been cut short",
            Cause::WrongChecksum => {
                "does not match the text, which was changed or lost characters in copying"
            }
            Cause::Overrun => "declares a length that its content does not have",
            Cause::NoHeaderAfter => {
                "is not followed by a two-digit id and length, so its own length may be wrong"
            }
            Cause::NoHeader => "does not start with a two-digit id and length",
            Cause::Oversized => "is far longer than any QR code can hold",
            Cause::NotPix => "has no Pix template (br.gov.bcb.pix) in fields 26 to 51",
            Cause::Missing => "is missing or empty",
            Cause::NothingToPay => "has no key and no location",
            Cause::Duplicate => "appears twice",
            Cause::Invalid(rule) => rule,
            Cause::Character(found) => return write!(f, "cannot hold the character {found:?}"),
            Cause::TooLong { length, limit } => {
                return write!(f, "has {length} characters, and at most {limit} fit");
            }
        })
    }
}

impl std::error::Error for Error {}
