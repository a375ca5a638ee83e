//! A damaged spec gives a crate or its problems, never a failure of the generator.

use codegen::load::load;
use codegen::{Target, generate};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::generate::sample;
use crate::specs::folder;

/// The pointer of everything inside `value`.
fn places(value: &Value, at: &str, all: &mut Vec<String>) {
    let members = value.as_object().into_iter().flatten();
    let items = value.as_array().into_iter().flatten().enumerate();
    let children = members
        .map(|(key, child)| (format!("{at}/{}", key.replace('/', "~1")), child))
        .chain(items.map(|(index, child)| (format!("{at}/{index}"), child)));
    for (at, child) in children {
        places(child, &at, all);
        all.push(at);
    }
}

/// Replaces one value with an odd one, or with another part of the spec.
fn damage(spec: &mut Value, rng: &mut Rng) {
    let odd = json!([
        null, true, -1, 1e99, "", "self", "a.mod.x", "2", "é", "_", "a b", "{", "#/", "object", "array",
        "integer", "Unknown", [], {}, [[]], [{}], ["a", "a"], {"type": "array"}
    ]);
    let mut all = Vec::new();
    places(spec, "", &mut all);
    let replacement = if rng.bool() {
        rng.choice(odd.as_array().unwrap())
    } else {
        spec.pointer(rng.choice(&all).unwrap())
    };
    let replacement = replacement.unwrap().clone();
    *spec.pointer_mut(rng.choice(&all).unwrap()).unwrap() = replacement;
}

#[test]
fn no_damage_makes_the_generator_fail() {
    let mut rng = Rng::with_seed(5);
    let (mut generated, mut refused) = (0, 0);
    for name in ["shop.yaml", "awkward.yaml"] {
        let (document, _) = load(&sample(name)).unwrap();
        for _ in 0..100 {
            let mut spec = document.root.clone();
            damage(&mut spec, &mut rng);
            let saved = folder(&[("api.json", spec.to_string())]);
            match generate(&saved.path().join("api.json"), &Target::default()) {
                Ok(_) => generated += 1,
                Err(problems) => {
                    let text = problems.to_string();
                    assert!(!text.contains("the generator failed"), "{text}\n{spec}");
                    refused += 1;
                }
            }
        }
    }
    assert!(generated > 10 && refused > 10, "{generated}, {refused}");
}
