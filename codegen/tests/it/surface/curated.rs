//! The surfaces of the crates in `generated/`: their snapshots, and what they must not hold.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::sync::LazyLock;

use codegen::surface::{Blemish, Flaw, Surface, on_disk};

use super::store::{BEFORE, edited, repository};

const REVIEWED: &str = include_str!("reviewed.txt");

static SURFACES: LazyLock<BTreeMap<String, Surface>> = LazyLock::new(|| {
    let crates = on_disk(repository()).unwrap();
    let read = |(name, files): (&String, _)| (name.clone(), Surface::read(name, files).unwrap());
    crates.iter().map(read).collect()
});

#[test]
fn each_module_matches_its_snapshot() {
    let mut files = BTreeSet::new();
    for (api, surface) in &*SURFACES {
        for (module, listing) in surface.listings() {
            let name = format!("{api}-{module}");
            files.insert(format!("{name}.snap"));
            insta::with_settings!({snapshot_path => "listings", prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(name, listing);
            });
        }
    }
    let stored = fs::read_dir(repository().join("codegen/tests/it/surface/listings")).unwrap();
    let stored = stored.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let orphans: Vec<_> = stored
        .filter(|it| it.ends_with(".snap") && !files.contains(it))
        .collect();
    assert!(
        orphans.is_empty(),
        "these modules are gone; if that is meant, delete {orphans:?}"
    );
}

#[test]
fn no_float_untyped_field_or_machine_made_name_is_unreviewed() {
    let surfaces = SURFACES
        .iter()
        .map(|(api, surface)| (api.as_str(), surface));
    let faults = faults(surfaces, REVIEWED).join("\n");
    assert!(
        faults.is_empty(),
        "mend the spec, or give the reason in reviewed.txt:\n{faults}"
    );
}

#[test]
fn the_guard_finds_each_flaw() {
    let mut flawed = edited(&[
        ("# <first field>", "blob: {type: object, x-free-form: true}"),
        ("# <first request field>", "note_2: {type: string}"),
        (
            "# <last request field>",
            "payer: {oneOf: [{type: object, properties: {a: {type: string}}}, {type: integer}]}",
        ),
        ("[opened, paid]", "[opened, value3]"),
        ("    Buyer:", "    V1Buyer:"),
        ("schemas/Buyer", "schemas/V1Buyer"),
        (
            "shelf: {type: object,",
            "shelf: {title: ResponseDataItem, type: object,",
        ),
        (
            "# <last buyer field>",
            "object: {title: Object, type: object, properties: {a: {type: string}}}",
        ),
    ]);
    // No spec gives a float, so this stands for a fault in the generator.
    let goods = flawed.files.get_mut("src/stock/goods.rs").unwrap();
    *goods = goods.replace("Option<i64>", "Option<f64>");
    let flawed = Surface::read("store", &flawed).unwrap();
    let reviewed = "untyped store sales::Partial*.blob: Sent as is.\nname store *.gone: Was here.";
    let found = faults([("store", &flawed)], reviewed);
    for expected in [
        "float store stock::ResponseDataItem.row",
        "untyped store sales::Order.blob",
        "name store sales::NewOrder.note_2",
        "name store sales::NewOrderPayerVariant0",
        "name store sales::Object",
        "name store sales::OrderStatus.Value3",
        "name store sales::V1Buyer",
        "name store stock::ResponseDataItem",
        "nothing matches `name store *.gone`",
    ] {
        assert!(
            found.iter().any(|it| it == expected),
            "{expected} is not in {found:#?}"
        );
    }
    assert!(
        !found.iter().any(|it| it.contains("PartialOrder")),
        "{found:#?}"
    );
    assert_eq!(Surface::read("store", &BEFORE).unwrap().blemishes(), []);
}

/// Each blemish that `reviewed` does not excuse, and each of its lines that excuses nothing.
fn faults<'a>(
    surfaces: impl IntoIterator<Item = (&'a str, &'a Surface)>,
    reviewed: &str,
) -> Vec<String> {
    let lines = reviewed
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    let patterns: Vec<_> = lines
        .map(|line| match line.split_once(": ") {
            Some((pattern, reason)) if !reason.trim().is_empty() => pattern,
            _ => panic!("`{line}` gives no reason"),
        })
        .collect();
    let (mut faults, mut used) = (Vec::new(), BTreeSet::new());
    for (api, surface) in surfaces {
        for Blemish { flaw, place } in surface.blemishes() {
            let line = match flaw {
                Flaw::Float => format!("float {api} {place}"),
                Flaw::Untyped => format!("untyped {api} {place}"),
                Flaw::MachineName => format!("name {api} {place}"),
            };
            match patterns
                .iter()
                .find(|it| flaw != Flaw::Float && fits(it, &line))
            {
                Some(pattern) => _ = used.insert(pattern),
                None => faults.push(line),
            }
        }
    }
    let unused = patterns.iter().filter(|it| !used.contains(it));
    faults.extend(unused.map(|it| format!("nothing matches `{it}`")));
    faults
}

fn fits(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else {
        return pattern == text;
    };
    text.strip_prefix(start).is_some_and(|tail| {
        tail.char_indices().any(|(at, _)| fits(rest, &tail[at..])) || rest.is_empty()
    })
}
