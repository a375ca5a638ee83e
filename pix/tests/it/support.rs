//! Builds codes by hand, apart from the crate's own writer.

use std::fmt::Debug;
use std::str::FromStr;

pub fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse()
        .unwrap_or_else(|error| panic!("{text:?}: {error:?}"))
}

pub fn object(id: u8, value: &str) -> String {
    format!("{id:02}{:02}{value}", value.chars().count())
}

/// Appends the checksum, computed a bit at a time.
pub fn sealed(body: &str) -> String {
    let covered = format!("{body}6304");
    let crc = covered.bytes().fold(0xFFFF_u16, |crc, byte| {
        (0..8).fold(crc ^ (u16::from(byte) << 8), |crc, _| {
            (crc << 1) ^ if crc & 0x8000 == 0 { 0 } else { 0x1021 }
        })
    });
    format!("{covered}{crc:04X}")
}
