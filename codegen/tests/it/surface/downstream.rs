//! The compiler's verdict on each change, from one `cargo check` of users' programs against crates before and after.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use codegen::Crate;
use serde_json::Value;

use super::cases::{ADDITIONS, BREAKS, LOST_FEATURE};
use super::store::{BEFORE, edited, repository};

const EVERYTHING: &[&str] = &["sales", "stock", "client", "webhooks"];

/// A workspace of programs, each with its own copy of the store's crate.
struct Users {
    root: PathBuf,
    /// The code of each error that a program should get.
    expected: BTreeMap<String, BTreeSet<String>>,
}

impl Users {
    fn add(
        &mut self,
        name: &str,
        store: &Crate,
        features: &[&str],
        program: &str,
        error: Option<&str>,
    ) {
        for (path, text) in &store.files {
            let text = match path.as_str() {
                "Cargo.toml" => {
                    text.replace("name = \"store\"", &format!("name = \"store_{name}\""))
                }
                _ => text.clone(),
            };
            write(&self.root.join("stores").join(name).join(path), &text);
        }
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n\
             store = {{ package = 'store_{name}', path = '../../stores/{name}', default-features = false, features = {features:?} }}\n"
        );
        let user = self.root.join("users").join(name);
        write(&user.join("Cargo.toml"), &manifest);
        write(&user.join("src/lib.rs"), program);
        self.expected.insert(
            name.to_owned(),
            error.into_iter().map(str::to_owned).collect(),
        );
    }

    /// The errors of each program that the compiler reached, and all that was printed.
    fn check(&self) -> (BTreeMap<String, BTreeSet<String>>, String) {
        let manifest = "[workspace]\nresolver = '3'\nmembers = ['users/*']\nexclude = ['stores']\n[profile.dev]\ndebug = false\n";
        write(&self.root.join("Cargo.toml"), manifest);
        fs::copy(
            repository().join("Cargo.lock"),
            self.root.join("Cargo.lock"),
        )
        .unwrap();
        let output = Command::new(env!("CARGO"))
            .args([
                "check",
                "--offline",
                "--keep-going",
                "--message-format=json",
            ])
            .current_dir(&self.root)
            .env(
                "CARGO_TARGET_DIR",
                Path::new(env!("CARGO_TARGET_TMPDIR")).join("../nested"),
            )
            .env("CARGO_INCREMENTAL", "0")
            .output()
            .unwrap();
        let mut log = String::from_utf8_lossy(&output.stderr).into_owned();
        let mut found = BTreeMap::<_, BTreeSet<_>>::new();
        for line in String::from_utf8_lossy(&output.stdout).lines() {
            let line: Value = serde_json::from_str(line).unwrap();
            let (name, message) = (
                line["target"]["name"].as_str().unwrap_or_default(),
                &line["message"],
            );
            if message["level"] == "error" {
                log += message["rendered"].as_str().unwrap();
                let code = message["code"]["code"].as_str().unwrap_or("no code");
                found
                    .entry(name.to_owned())
                    .or_default()
                    .insert(code.to_owned());
            } else if line["reason"] == "compiler-artifact" && self.expected.contains_key(name) {
                found.entry(name.to_owned()).or_default();
            }
        }
        (found, log)
    }
}

fn write(path: &Path, text: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

fn program<'a>(bodies: impl IntoIterator<Item = &'a str>) -> String {
    let functions = bodies.into_iter().enumerate().map(|(at, body)| {
        format!("pub async fn case_{at}(client: store::Client, order: Order, new: NewOrder) {{ {body} }}\n")
    });
    "#![allow(unused)]\nuse store::sales::*;\n".to_owned() + &functions.collect::<String>()
}

#[test]
fn the_compiler_agrees_with_the_report() {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("downstream");
    if root.exists() {
        fs::remove_dir_all(&root).unwrap();
    }
    let mut users = Users {
        root,
        expected: BTreeMap::new(),
    };
    let old_programs = || BREAKS.iter().map(|it| it.program);
    users.add(
        "before",
        &BEFORE,
        EVERYTHING,
        &program(old_programs()),
        None,
    );
    for it in BREAKS {
        users.add(
            it.name,
            &edited(it.edits),
            EVERYTHING,
            &program([it.program]),
            it.error,
        );
    }

    let old_and_new = program(old_programs().chain(ADDITIONS.iter().map(|it| it.program)));
    let (first, last): (Vec<_>, Vec<_>) = ADDITIONS.iter().map(|it| (it.first, it.last)).unzip();
    users.add(
        "added_first",
        &edited(&first),
        EVERYTHING,
        &old_and_new,
        None,
    );
    users.add("added_last", &edited(&last), EVERYTHING, &old_and_new, None);

    let unit = "pub use store::common::Unit;";
    users.add("before_lost_feature", &BEFORE, &["stock"], unit, None);
    users.add(
        "lost_feature",
        &edited(&[LOST_FEATURE]),
        &["stock"],
        unit,
        Some("E0432"),
    );

    let (found, log) = users.check();
    assert_eq!(found, users.expected, "{log}");
}
