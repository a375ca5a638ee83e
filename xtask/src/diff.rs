//! `cargo xtask diff`.

use std::process::ExitCode;

use anyhow::bail;
use codegen::surface::{self, Report};
use codegen::workspace::Workspace;

#[derive(clap::Args)]
pub struct Args {
    /// A commit, branch or tag
    #[arg(value_name = "REV")]
    revision: String,
}

pub fn run(workspace: &Workspace, args: &Args) -> anyhow::Result<ExitCode> {
    let root = workspace.root();
    let before = surface::at_revision(root, &args.revision)?;
    if let Some(path) = workspace.plan()?.stale().next() {
        bail!(
            "generated/ is stale against spec/, starting with {}: run `cargo xtask regenerate` first",
            path.strip_prefix(root).unwrap_or(path).display()
        );
    }
    let report = Report::new(&before, &surface::on_disk(root)?)?;
    print!("# Changes since `{}`\n\n{report}", args.revision);
    Ok(if report.is_breaking() {
        ExitCode::FAILURE
    } else {
        ExitCode::SUCCESS
    })
}
