//! `cargo xtask sync`.

use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use codegen::sync::{Mode, sync};
use codegen::workspace::Workspace;

#[derive(clap::Args)]
pub struct Args {
    /// A folder of spec/, such as kobana
    api: String,
    /// The vendor's OpenAPI files, as published
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Write the additions and deprecations into the spec
    #[arg(long)]
    apply: bool,
    /// Accept what a departure or a shared schema explains, as it now is
    #[arg(long, conflicts_with = "apply")]
    accept: bool,
}

pub fn run(workspace: &Workspace, args: &Args) -> anyhow::Result<ExitCode> {
    let mode = match (args.apply, args.accept) {
        (true, _) => Mode::Apply,
        (_, true) => Mode::Accept,
        _ => Mode::Report,
    };
    let report = sync(&workspace.spec(&args.api)?, &args.files, mode)?;
    match writeln!(std::io::stdout(), "{report}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ if report.has_drift() => Ok(ExitCode::FAILURE),
        _ => Ok(ExitCode::SUCCESS),
    }
}
