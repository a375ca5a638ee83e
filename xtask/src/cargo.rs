//! Whatever uses generated code runs through cargo, since xtask has to build even when `generated/` does not.

use std::process::{Command, ExitCode};

use anyhow::Context;
use codegen::workspace::Workspace;

/// `cargo <subcommand>` on the workspace.
pub fn command(workspace: &Workspace, subcommand: &str) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo
        .args([subcommand, "--manifest-path"])
        .arg(workspace.root().join("Cargo.toml"));
    // Some build scripts watch these, and would run again because they describe xtask.
    for (name, _) in std::env::vars_os() {
        if ["CARGO_PKG_", "CARGO_MANIFEST_"]
            .iter()
            .any(|start| name.to_string_lossy().starts_with(start))
        {
            cargo.env_remove(name);
        }
    }
    cargo
}

/// Runs a program in our place: its output and its success are ours.
pub fn hand_over(command: &mut Command) -> anyhow::Result<ExitCode> {
    let status = command
        .status()
        .with_context(|| format!("cannot run {}", command.get_program().display()))?;
    Ok(if status.success() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
