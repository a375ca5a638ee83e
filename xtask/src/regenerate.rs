//! `cargo xtask regenerate`.

use std::path::PathBuf;
use std::process::ExitCode;

use codegen::workspace::Workspace;

#[derive(clap::Args)]
pub struct Args {
    /// Write nothing: list the stale files, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
    /// An OpenAPI file or folder, in place of spec/
    #[arg(long, value_name = "PATH", requires = "out")]
    spec: Option<PathBuf>,
    /// The folder for the crate of --spec
    #[arg(long, value_name = "DIR", requires = "spec")]
    out: Option<PathBuf>,
}

pub fn run(workspace: &Workspace, args: &Args) -> anyhow::Result<ExitCode> {
    let plan = match (&args.spec, &args.out) {
        (Some(spec), Some(out)) => workspace.plan_one(spec, out)?,
        _ => workspace.plan()?,
    };
    let count = plan.stale().count();
    if count == 0 {
        println!("up to date");
    } else if args.check {
        for path in plan.stale() {
            println!(
                "stale: {}",
                path.strip_prefix(workspace.root())
                    .unwrap_or(path)
                    .display()
            );
        }
        println!("{count} stale: run this command without --check");
        return Ok(ExitCode::FAILURE);
    } else {
        plan.apply()?;
        println!("{count} written or removed");
    }
    Ok(ExitCode::SUCCESS)
}
