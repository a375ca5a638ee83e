//! A small API, and its crate after some edits to its spec.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;

use codegen::surface::Report;
use codegen::{Crate, Target, generate};

use crate::specs::folder;

/// Text that the spec holds exactly once, and what replaces it.
pub type Edit = (&'static str, &'static str);

const SPEC: &str = include_str!("../samples/store.yaml");

pub static BEFORE: LazyLock<Crate> = LazyLock::new(|| edited(&[]));

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub fn edited(edits: &[Edit]) -> Crate {
    let mut spec = SPEC.replace("\r\n", "\n");
    for (from, to) in edits {
        assert_eq!(spec.matches(from).count(), 1, "{from:?} in the spec");
        spec = spec.replace(from, to);
    }
    let files = spec.split("\n# file ").skip(1);
    let files: Vec<_> = files.map(|it| it.split_once('\n').unwrap()).collect();
    let target = Target {
        runtime: repository().join("runtime"),
        ..Target::default()
    };
    generate(folder(&files).path(), &target).unwrap_or_else(|it| panic!("{edits:?}\n{it}"))
}

pub fn report(before: &Crate, after: &Crate) -> Report {
    let alone = |it: &Crate| BTreeMap::from([("store".to_owned(), it.clone())]);
    Report::new(&alone(before), &alone(after)).unwrap()
}
