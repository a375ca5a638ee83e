//! Support for the tests that run generated code.

#[cfg(doctest)]
mod pages;
pub mod server;

use std::path::Path;

/// The root of the repository.
pub fn repository() -> &'static Path {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    package.parent().unwrap_or(package)
}
