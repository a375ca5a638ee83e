//! The maintenance commands.

fn main() {}
