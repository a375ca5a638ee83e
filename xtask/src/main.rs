//! The maintenance commands. Each parses its arguments, calls a library and prints.

mod bench;
mod bundle;
mod cargo;
mod conformance;
mod diff;
mod follow;
mod output;
mod regenerate;
mod sync;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use codegen::workspace::Workspace;

use allocator as _;

/// Maintains the generated crates.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Command {
    /// Generate every crate from spec/, or one crate from any spec
    Regenerate(regenerate::Args),
    /// Print a curated spec as one OpenAPI 3.0 document
    Bundle(bundle::Args),
    /// Report what changed for Rust users since a git revision or between two folders, and exit with 1 if it breaks them
    Diff(diff::Args),
    /// Replay recorded traffic through the generated crates, or cases against the sandbox
    Conformance(conformance::Replay),
    /// Have Prism validate every Kobana request against the vendor's own OpenAPI files, or those of any spec against it
    Contract(conformance::Contract),
    /// Read a little of a real account with KOBANA_TOKEN, and report how it decodes without showing any value
    Probe(conformance::Probe),
    /// Compare a curated spec with its vendor's files; exits 1 on drift
    Sync(sync::Args),
    /// Run sync --apply, regenerate, the snapshots and diff, and print the text of a pull request
    Follow(follow::Args),
    /// List the guesses and missing descriptions that sync left in the specs; exits 1 if there are any
    Pending,
    /// Measure the figures of docs/performance.md
    Bench(bench::Args),
}

fn main() -> ExitCode {
    // `cargo run` says where this checkout is now, which a copied target folder would not know.
    let manifest_folder = std::env::var_os("CARGO_MANIFEST_DIR")
        .map_or(env!("CARGO_MANIFEST_DIR").into(), PathBuf::from);
    let workspace = Workspace::new(manifest_folder.parent().unwrap_or(Path::new("..")));
    let outcome = match Command::parse() {
        Command::Regenerate(args) => regenerate::run(&workspace, &args),
        Command::Bundle(args) => bundle::run(&workspace, &args),
        Command::Diff(args) => diff::run(&workspace, &args),
        Command::Conformance(args) => conformance::replay(&workspace, &args),
        Command::Bench(args) => bench::run(&workspace, &args),
        Command::Contract(args) => conformance::contract(&workspace, &args),
        Command::Probe(args) => conformance::probe(&workspace, &args),
        Command::Sync(args) => sync::run(&workspace, &args),
        Command::Follow(args) => follow::run(&workspace, &args),
        Command::Pending => sync::pending(&workspace),
    };
    outcome.unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::FAILURE
    })
}
