//! `cargo xtask follow`: the whole routine after a vendor's change, done in full or not at all.

mod open;
mod saved;
mod snapshots;
mod text;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Context;
use codegen::surface;
use codegen::sync::{Mode, sync};
use codegen::workspace::Workspace;

use crate::output::print;
use saved::Saved;
use text::Text;

/// The exit code when every step ran, and a break or some drift is left for a person.
const NEEDS_A_PERSON: u8 = 3;

#[derive(clap::Args)]
pub struct Args {
    /// A folder of spec/, such as kobana
    api: String,
    /// The vendor's OpenAPI files, as published
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Push the change to a new branch of origin, open the pull request with gh, and start its checks
    #[arg(long)]
    open: bool,
}

pub fn run(workspace: &Workspace, args: &Args) -> anyhow::Result<ExitCode> {
    let mut places = vec![workspace.spec(&args.api)?];
    let others = [
        "generated",
        "Cargo.lock",
        snapshots::LISTINGS,
        snapshots::EVENT_CODES,
    ];
    places.extend(others.map(|place| workspace.root().join(place)));
    let saved = Saved::new(places).context("cannot keep a copy of what would be changed")?;
    steps(workspace, args, &saved).map_err(|error| match saved.restore() {
        Ok(()) => error.context("a step failed, so the tree is as it was"),
        Err(cause) => error.context(format!(
            "the tree could not be put back ({cause}): restore it with git"
        )),
    })
}

fn steps(workspace: &Workspace, args: &Args, saved: &Saved) -> anyhow::Result<ExitCode> {
    let root = workspace.root();
    let before = surface::on_disk(root)?;
    let report = sync(&workspace.spec(&args.api)?, &args.files, Mode::Apply).context("sync")?;
    let plan = workspace.plan().context("regenerate")?;
    plan.apply().context("regenerate")?;
    let after = surface::on_disk(root)?;
    snapshots::update(workspace, &before, &after).context("snapshots")?;
    let changes = surface::Report::new(&before, &after).context("diff")?;
    let changed = saved.changed()?;
    let text = Text::new(&args.api, &report, &changes, !changed.is_empty());
    if args.open && !changed.is_empty() {
        open::pull_request(root, &args.api, &changed, &text).context("the pull request")?;
    }
    print(text.within(usize::MAX))?;
    let needs_a_person = report.has_drift() || changes.is_breaking();
    Ok(ExitCode::from(if needs_a_person {
        NEEDS_A_PERSON
    } else {
        0
    }))
}
