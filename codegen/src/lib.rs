//! Spec in, Rust files out.

pub mod check;
pub mod load;
pub mod problem;
