//! A receiver compiles no HTTP client.

use std::process::Command;

fn dependencies(features: &str) -> Vec<String> {
    let output = Command::new(env!("CARGO"))
        .args([
            "tree",
            "--frozen",
            "-p",
            "kobana",
            "-e",
            "normal,build",
            "--prefix",
            "none",
        ])
        .args(["--no-default-features", "--features", features])
        .current_dir(sdk_tests::repository())
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let tree = String::from_utf8(output.stdout).unwrap();
    tree.lines()
        .filter_map(|line| Some(line.split_once(' ')?.0.to_owned()))
        .collect()
}

#[test]
fn webhooks_need_neither_reqwest_nor_tokio() {
    let heavy = |features| {
        ["reqwest", "tokio"].map(|name| dependencies(features).contains(&name.to_owned()))
    };
    assert_eq!(heavy("webhooks,axum,charge"), [false, false]);
    assert_eq!(heavy("client"), [true, true]);
}
