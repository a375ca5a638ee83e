//! What xtask runs. It has checked the arguments, and has the help for them.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use conformance::{contract, replay};

fn main() -> ExitCode {
    let mut arguments = std::env::args_os().skip(1);
    let command = arguments.next().unwrap_or_default();
    let paths: Vec<PathBuf> = arguments.map(Into::into).collect();
    let report = match (command.to_str(), &paths[..]) {
        (Some("replay"), paths) => replay::run(paths),
        (Some("contract"), [folder]) => contract::run(folder),
        _ => Err(anyhow::anyhow!(
            "usage: conformance replay PATH... | conformance contract FOLDER"
        )),
    };
    match report {
        Ok(report) => {
            // A reader that has closed the pipe still wants the exit code.
            let _ = writeln!(std::io::stdout(), "{report}");
            ExitCode::from(u8::from(!report.is_success()))
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
