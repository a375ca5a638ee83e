//! Reading crates from a git repository.

use std::fs;
use std::path::Path;
use std::process::Command;

use codegen::surface::{Surface, at_revision, on_disk};

use super::store::BEFORE;
use crate::specs::folder;

fn git(root: &Path, arguments: &str) {
    let output = Command::new("git")
        .current_dir(root)
        .args("-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false".split(' '))
        .args(arguments.split(' '))
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
}

#[test]
fn a_revision_is_read_without_touching_the_checkout() {
    let paths: Vec<_> = BEFORE
        .files
        .keys()
        .map(|it| format!("generated/store/{it}"))
        .collect();
    let files: Vec<_> = paths
        .iter()
        .map(String::as_str)
        .zip(BEFORE.files.values())
        .collect();
    let checkout = folder(&files);
    let root = checkout.path();
    for step in [
        "init",
        "commit --allow-empty -m empty",
        "add .",
        "commit -m store",
    ] {
        git(root, step);
    }
    let committed = on_disk(root).unwrap();
    assert_eq!(
        committed["store"].files["src/lib.rs"],
        BEFORE.files["src/lib.rs"]
    );
    fs::write(root.join("generated/store/src/lib.rs"), "pub mod missing;").unwrap();

    assert_eq!(at_revision(root, "HEAD").unwrap(), committed);
    assert!(at_revision(root, "HEAD~1").unwrap().is_empty());
    let problem = Surface::read("store", &on_disk(root).unwrap()["store"]).unwrap_err();
    assert!(
        problem.message().contains("src/missing/mod.rs is missing"),
        "{problem}"
    );
    for bad in [
        "v9",
        "HEAD~5",
        "--all",
        "",
        "HEAD:generated",
        "HEAD~1..HEAD",
    ] {
        let problem = at_revision(root, bad).unwrap_err();
        assert!(
            problem.message().contains(&format!("cannot read `{bad}`")),
            "{problem}"
        );
    }
}
