//! Finds what would make a loaded spec generate wrong code, or none.

mod extensions;
mod operations;
mod references;
mod schemas;
mod shapes;

use std::thread;

use codegen_common::Problem;
use serde::Deserialize;
use serde_json::{Map, Value};

use crate::grammar::{Kind, Shape};
use crate::{Document, pointer, spelling};
pub(crate) use operations::template;

/// Looking for a near name is slow, so a flood of problems goes without.
const MOST_SUGGESTIONS: usize = 200;

/// Every problem of the document. With none, it reads as an `openapiv3::OpenAPI`.
pub fn check(document: &Document) -> Vec<Problem> {
    beside(document, || ()).0
}

/// Does `work` while [`check`] runs. That has a thread of its own, since openapiv3 may take tens of kilobytes of stack
/// for each level.
pub fn beside<T>(document: &Document, work: impl FnOnce() -> T) -> (Vec<Problem>, T) {
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(64 << 20);
        let checker = builder.spawn_scoped(scope, || problems(document));
        let done = work();
        let found = match checker {
            Ok(checker) => checker.join().unwrap_or_else(|_| {
                let fix = "report this as a bug, with the spec";
                vec![document.problem("", "it cannot be checked", fix)]
            }),
            Err(_) => problems(document),
        };
        (found, done)
    })
}

fn problems(document: &Document) -> Vec<Problem> {
    let mut objects = Vec::new();
    collect(&document.root, Kind::Root, String::new(), &mut objects);
    let mut report = Report {
        document,
        problems: Vec::new(),
    };
    for object in &objects {
        shapes::check(object, &mut report);
        extensions::check(object, &mut report);
        if object.kind == Kind::Schema {
            schemas::check(object, &mut report);
        }
    }
    references::check(&objects, &mut report);
    operations::check(&objects, &mut report);
    // Last, because openapiv3 names no place and takes exponential time over a deep fault.
    if report.problems.is_empty()
        && let Err(error) = openapiv3::OpenAPI::deserialize(&document.root)
    {
        report.add(
            "",
            format!("not valid OpenAPI 3.0: {error}"),
            "correct the value that the message names",
        );
    }
    report.problems
}

/// Only the problems of its references.
pub fn check_references(document: &Document) -> Vec<Problem> {
    let mut objects = Vec::new();
    collect(&document.root, Kind::Root, String::new(), &mut objects);
    // A `mapping` only repeats what the alternatives say.
    objects.retain(|object| object.kind != Kind::Discriminator);
    let mut report = Report {
        document,
        problems: Vec::new(),
    };
    references::check(&objects, &mut report);
    report.problems
}

/// One OpenAPI object of the document.
struct Object<'a> {
    kind: Kind,
    pointer: String,
    value: &'a Value,
    entries: &'a Map<String, Value>,
}

impl Object<'_> {
    fn at(&self, key: &str) -> String {
        pointer::join(&self.pointer, key)
    }

    fn text(&self, key: &str) -> Option<&str> {
        self.entries.get(key)?.as_str()
    }

    fn list(&self, key: &str) -> &[Value] {
        self.entries
            .get(key)
            .and_then(Value::as_array)
            .map_or(&[], Vec::as_slice)
    }
}

struct Report<'a> {
    document: &'a Document,
    problems: Vec<Problem>,
}

impl Report<'_> {
    fn add(&mut self, pointer: &str, message: impl Into<String>, fix: impl Into<String>) {
        self.problems
            .push(self.document.problem(pointer, message, fix));
    }

    /// The one of the spec's own names that `word` could be a slip for.
    fn nearest<'a>(&self, word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
        (self.problems.len() < MOST_SUGGESTIONS).then(|| spelling::nearest(word, known))?
    }
}

fn collect<'a>(value: &'a Value, kind: Kind, at: String, objects: &mut Vec<Object<'a>>) {
    let Some(entries) = value.as_object() else {
        return;
    };
    objects.push(Object {
        kind,
        pointer: at.clone(),
        value,
        entries,
    });
    for (key, child) in entries {
        match (kind.field(key), child) {
            (Some(Shape::One(kind)), _) => collect(child, kind, pointer::join(&at, key), objects),
            (Some(Shape::SchemaOrFlag), _) => {
                collect(child, Kind::Schema, pointer::join(&at, key), objects)
            }
            (Some(Shape::List(kind)), Value::Array(items)) => {
                for (index, item) in items.iter().enumerate() {
                    collect(item, kind, format!("{at}/{key}/{index}"), objects);
                }
            }
            (Some(Shape::Map(kind)), Value::Object(items)) => {
                for (name, item) in items {
                    collect(
                        item,
                        kind,
                        pointer::join(&pointer::join(&at, key), name),
                        objects,
                    );
                }
            }
            _ => {}
        }
    }
}

/// The fix for a word that is not known: what was probably meant, or else `otherwise`.
fn suggest(meant: Option<&str>, otherwise: impl Into<String>) -> String {
    meant.map_or_else(
        || otherwise.into(),
        |meant| format!("did you mean `{meant}`?"),
    )
}

/// The words in backticks, with commas between.
fn quoted<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    words
        .into_iter()
        .map(|word| format!("`{word}`"))
        .collect::<Vec<_>>()
        .join(", ")
}
