//! `cargo xtask conformance` and `cargo xtask contract`. Both run generated code, so they go through cargo: xtask has to
//! build even when `generated/` does not.

use std::path::PathBuf;
use std::process::{Command, ExitCode};

use anyhow::Context;
use codegen::workspace::Workspace;

#[derive(clap::Args)]
pub struct Replay {
    /// Corpus files, or folders whose .jsonl files are taken without their subfolders
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
}

#[derive(clap::Args)]
pub struct Contract {
    /// The folder that holds kobana-v1.json and kobana-v2.json
    folder: PathBuf,
}

pub fn replay(workspace: &Workspace, args: &Replay) -> anyhow::Result<ExitCode> {
    run(workspace, "replay", &args.paths)
}

pub fn contract(workspace: &Workspace, args: &Contract) -> anyhow::Result<ExitCode> {
    run(workspace, "contract", std::slice::from_ref(&args.folder))
}

fn run(workspace: &Workspace, check: &str, paths: &[PathBuf]) -> anyhow::Result<ExitCode> {
    // Said before a build that may take minutes.
    for path in paths {
        path.metadata()
            .with_context(|| format!("cannot read {}", path.display()))?;
    }
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo
        .args([
            "run",
            "--quiet",
            "--package",
            "conformance",
            "--manifest-path",
        ])
        .arg(workspace.root().join("Cargo.toml"));
    let status = cargo
        .args(["--", check])
        .args(paths)
        .status()
        .context("cannot run cargo")?;
    Ok(if status.success() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
