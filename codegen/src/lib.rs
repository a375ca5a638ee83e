//! Turns an OpenAPI spec into a client crate. It knows no API by name.
//!
//! `load → check → model → engine (progenitor) → rewrite (syn) → emit (quote) → format (prettyplease) → write`

pub mod check;
mod emit;
mod engine;
pub mod events;
mod format;
mod generate;
pub mod load;
mod model;
mod names;
pub mod problem;
mod prose;
mod rewrite;
pub mod surface;
pub mod sync;
pub mod transport;
pub mod workspace;
pub mod write;

pub use generate::{Crate, Target, bundle, generate};
