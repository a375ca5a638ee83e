//! Spec in, Rust files out.
