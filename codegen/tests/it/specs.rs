//! Specs written to a temporary folder.

use std::fs;
use std::path::Path;

use codegen::problem::{Problem, Problems};
use serde_json::Value;
use tempfile::TempDir;

/// The two lines that every spec starts with.
pub const HEAD: &str = "openapi: 3.0.3\ninfo: {title: Shop, version: '1'}\n";

pub fn folder(files: &[(&str, impl AsRef<[u8]>)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

/// The document, or every problem from loading and checking it.
pub fn read(path: &Path) -> Result<Value, Problems> {
    let (document, mut problems) = codegen::load::load(path)?;
    problems.extend(codegen::check::check(&document));
    if problems.is_empty() {
        Ok(document.root)
    } else {
        Err(problems.into())
    }
}

pub fn read_files(files: &[(&str, impl AsRef<[u8]>)]) -> Result<Value, Problems> {
    read(folder(files).path())
}

/// Reads `body` after [`HEAD`], so that its first line is line 3.
pub fn read_body(body: &str) -> Result<Value, Problems> {
    read_files(&[("api.yaml", format!("{HEAD}{body}"))])
}

/// Asserts the problems: each one's line, and words from its message or fix.
#[track_caller]
pub fn assert_problems(result: Result<Value, Problems>, expected: &[(usize, &str)]) {
    let problems = result.expect_err("the spec should be refused");
    let fits = |(problem, (line, words)): (&Problem, &(usize, &str))| {
        problem.line().unwrap_or(0) == *line
            && (problem.message().contains(words) || problem.fix().contains(words))
    };
    let all_fit =
        problems.iter().len() == expected.len() && problems.iter().zip(expected).all(fits);
    assert!(all_fit, "expected {expected:?}, got:\n{problems}");
}
