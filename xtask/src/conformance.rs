//! `cargo xtask conformance` and `cargo xtask contract`.

use std::io::IsTerminal;
use std::path::PathBuf;
use std::process::{Command, ExitCode, Stdio};

use anyhow::{Context, ensure};
use codegen::workspace::Workspace;
use serde_json::Value;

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
    crate::cargo::hand_over(Command::new(build(workspace)?).arg(check).args(paths))
}

/// Builds the program for its own test, which gives it the features of `cargo test --workspace`. The two then share one
/// build of the generated crates.
fn build(workspace: &Workspace) -> anyhow::Result<PathBuf> {
    let mut cargo = crate::cargo::command(workspace, "build");
    cargo.args([
        "--workspace",
        "--test",
        "checks",
        "--message-format=json-render-diagnostics",
    ]);
    cargo.args((!std::io::stderr().is_terminal()).then_some("--quiet"));
    let output = cargo
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(
        output.status.success(),
        "the checks do not build; if spec/ or codegen/ has changed, run `cargo xtask regenerate`"
    );
    let messages = serde_json::Deserializer::from_slice(&output.stdout)
        .into_iter::<Value>()
        .map_while(Result::ok);
    let mut ours = messages.filter(|message| message["target"]["name"] == "conformance");
    ours.find_map(|message| message["executable"].as_str().map(PathBuf::from))
        .context("cargo did not name the program it built")
}
