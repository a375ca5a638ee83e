//! `cargo xtask bundle`.

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use codegen::workspace::Workspace;

#[derive(clap::Args)]
pub struct Args {
    /// A folder of spec/, such as kobana
    api: String,
}

pub fn run(workspace: &Workspace, args: &Args) -> anyhow::Result<ExitCode> {
    let document = codegen::bundle(&workspace.spec(&args.api)?)?;
    match writeln!(
        std::io::stdout(),
        "{}",
        serde_json::to_string_pretty(&document.root)?
    ) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::SUCCESS),
    }
}
