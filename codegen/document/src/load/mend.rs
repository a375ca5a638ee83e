//! Mends the slips of a vendor's spec that have one sensible reading, and says so.
//!
//! It works on a linked and normalised document. What it leaves, `check` reports.

use std::collections::HashSet;

use codegen_common::Note;

use super::files::Files;
use super::node::{Data, Node, Place};
use crate::grammar::{Kind, METHODS};
use crate::{check, extensions, pointer, spelling};

/// Looking for a near name is slow, so a flood of slips goes without.
const MOST_SUGGESTIONS: usize = 200;

pub fn mend(root: &mut Node, files: &mut Files) {
    let mut mender = Mender {
        before: root.clone(),
        files,
        ids: HashSet::new(),
        is_incoming: false,
        suggestions: 0,
    };
    mender.walk(root, Kind::Root);
}

/// Gives a schema whose `$ref` cannot be followed no type. Whatever stands beside the `$ref` still holds.
pub fn make_free_form(schema: &mut Node, is_alternative: bool) {
    let flag = schema.place.scalar(true);
    if let Some(entries) = schema.entries_mut() {
        entries.shift_remove("$ref");
        // An alternative that says nothing would be dropped, and the others taken for all there are.
        entries.extend(is_alternative.then(|| ("x-free-form".to_owned(), flag)));
    }
}

/// The fix of every `$ref` that is given up.
pub const GIVEN_UP: &str = "to give it a type, point the `$ref` at a definition, or add one";

struct Mender<'a> {
    /// The document as it was, for following references.
    before: Node,
    files: &'a mut Files,
    ids: HashSet<String>,
    /// Whether the walk is inside a webhook or a callback.
    is_incoming: bool,
    suggestions: usize,
}

impl Mender<'_> {
    fn walk(&mut self, node: &mut Node, kind: Kind) {
        self.namesakes(node, kind);
        match kind {
            Kind::Root => self.security(node),
            Kind::Info => self.info(node),
            Kind::Paths => {
                for (path, item) in node.entries_mut().into_iter().flatten() {
                    self.path_parameters(path, item);
                }
            }
            Kind::PathItem => self.repeated_parameters(node),
            Kind::Operation => {
                self.security(node);
                self.repeated_parameters(node);
                self.repeated_id(node);
            }
            Kind::Responses => self.unread_references(node, |status| !status.starts_with('2')),
            Kind::Discriminator => self.mapping(node),
            Kind::Schema => self.schema(node),
            _ => {}
        }
        for key in ["examples", "headers", "links"] {
            if let Some(section) = node.get_mut(key).filter(|_| kind.field(key).is_some()) {
                self.unread_references(section, |_| true);
            }
        }
        let was_incoming = self.is_incoming;
        node.each_keyed_child(kind, |key, child, kind| {
            self.is_incoming = was_incoming || matches!(key, "webhooks" | "callbacks");
            self.walk(child, kind);
        });
        self.is_incoming = was_incoming;
    }

    fn mended(&mut self, place: Place, message: String, fix: &str) {
        self.files.note(Note::Mended, place, message, fix);
    }

    /// Removes the vendor's own extensions that could be taken for ours. What an overlay writes is meant as ours.
    fn namesakes(&mut self, node: &mut Node, kind: Kind) {
        let Some(entries) = node.entries_mut() else {
            return;
        };
        entries.retain(|key, value| {
            let like = || extensions::namesake(kind, key, || value.to_value());
            let is_the_vendors = self.files.owner(value.place.file) == value.place.file;
            let like = (key.starts_with("x-") && is_the_vendors).then(like);
            let Some(ours) = like.flatten() else {
                return true;
            };
            let message =
                format!("`{key}` is taken for the vendor's own, and not for our `{ours}`");
            let fix = "if ours is meant, write it as docs/maintaining/spec.md does";
            self.files.note(Note::Ignored, value.place, message, fix);
            false
        });
    }

    fn info(&mut self, info: &mut Node) {
        let place = info.place;
        for key in Kind::Info.required() {
            if let Some(entries) = info.entries_mut().filter(|all| !all.contains_key(*key)) {
                entries.insert((*key).to_owned(), place.scalar(""));
                self.mended(place, format!("`info` has no `{key}`"), "add it");
            }
        }
    }

    fn security(&mut self, owner: &mut Node) {
        let requirements = owner.get_mut("security").and_then(Node::items_mut);
        let schemes = requirements.into_iter().flatten();
        for (name, scopes) in schemes.filter_map(Node::entries_mut).flatten() {
            if scopes.is_null() {
                *scopes = scopes.place.list(Vec::new());
                let message = format!("the scopes of `{name}` are null, and are read as none");
                self.mended(scopes.place, message, "write `[]`");
            }
        }
    }

    fn repeated_id(&mut self, operation: &mut Node) {
        let id = operation.get("operationId");
        let Some((place, id)) = id.and_then(|id| Some((id.place, id.text()?.to_owned()))) else {
            return;
        };
        let Some(entries) = operation.entries_mut() else {
            return;
        };
        if self.is_incoming {
            // It names nothing in the crate, so it must not cost a method its name.
            entries.shift_remove("operationId");
        } else if !self.ids.insert(id.clone()) {
            entries.shift_remove("operationId");
            let message = format!(
                "the id `{id}` is taken, so this operation is named by its method and path"
            );
            self.mended(place, message, "give each operation an id of its own");
        }
    }

    /// What a parameter stands for, past its `$ref`s.
    fn resolved<'a>(&'a self, parameter: &'a Node) -> Option<&'a Node> {
        let target =
            |node: &&'a Node| self.before.at(node.get("$ref")?.text()?.strip_prefix('#')?);
        let mut chain = std::iter::successors(Some(parameter), target).take(crate::limits::DEPTH);
        chain.find(|node| node.get("$ref").is_none())
    }

    /// A parameter's location and name.
    fn identity(&self, parameter: &Node) -> Option<(String, String)> {
        let text = |key| Some(self.resolved(parameter)?.get(key)?.text()?.to_owned());
        text("in").zip(text("name"))
    }

    fn repeated_parameters(&mut self, owner: &mut Node) {
        let Some(listed) = owner.get_mut("parameters").and_then(Node::items_mut) else {
            return;
        };
        let mut kept = indexmap::IndexMap::new();
        for (index, parameter) in listed.drain(..).enumerate() {
            let Some((location, name)) = self.identity(&parameter) else {
                kept.insert(Err(index), parameter);
                continue;
            };
            let folded = match location.as_str() {
                "header" => name.to_ascii_lowercase(),
                _ => name.clone(),
            };
            let key = Ok((location.clone(), folded));
            let Some(first) = kept.get_mut(&key) else {
                kept.insert(key, parameter);
                continue;
            };
            let message =
                format!("the {location} parameter `{name}` is listed twice, and sent once");
            self.mended(parameter.place, message, "remove one of the two");
            let is_required = |node| {
                let flag = self
                    .resolved(node)
                    .and_then(|it| it.get("required")?.scalar());
                flag.is_some_and(|flag| flag == true)
            };
            if is_required(&parameter) && !is_required(first) {
                *first = parameter;
            }
        }
        listed.extend(kept.into_values());
    }

    /// Makes the path parameters of each operation those that its path names.
    fn path_parameters(&mut self, path: &str, item: &mut Node) {
        let Some((_, names)) = check::template(path) else {
            return;
        };
        let names: Vec<_> = names.into_iter().collect();
        let Some(shared) = self.declared(path, &names, item) else {
            return;
        };
        let names_left: Vec<_> = names.iter().filter(|it| !shared.contains(**it)).collect();
        for method in METHODS {
            let Some(operation) = item.get_mut(method) else {
                continue;
            };
            let Some(own) = self.declared(path, &names, operation) else {
                continue;
            };
            let place = operation.place;
            for name in names_left.iter().filter(|name| !own.contains(***name)) {
                let parameter = place.map([
                    ("name", place.scalar(**name)),
                    ("in", place.scalar("path")),
                    ("required", place.scalar(true)),
                    ("schema", place.map([("type", place.scalar("string"))])),
                ]);
                let listed = operation.entries_mut().and_then(|entries| {
                    let listed = entries.entry("parameters".into());
                    listed.or_insert(place.list(Vec::new())).items_mut()
                });
                listed.into_iter().for_each(|it| it.push(parameter.clone()));
                let message =
                    format!("`{{{name}}}` in `{path}` is not declared, and is taken as text");
                self.mended(
                    place,
                    message,
                    "declare it under `parameters`, with `in: path`",
                );
            }
        }
    }

    /// The path parameters that `owner` declares, once a misspelt one is renamed and a stray one removed.
    /// `None` if one of its parameters has a problem, since it may be the one that seems missing.
    fn declared(
        &mut self,
        path: &str,
        names: &[&str],
        owner: &mut Node,
    ) -> Option<HashSet<String>> {
        let Some(listed) = owner.get_mut("parameters").and_then(Node::items_mut) else {
            return Some(HashSet::new());
        };
        let identities = listed.iter().map(|parameter| self.identity(parameter));
        let identities: Vec<_> = identities.collect::<Option<_>>()?;
        let in_path = identities.iter().filter(|(location, _)| location == "path");
        let mut declared: HashSet<_> = in_path.map(|(_, name)| name.clone()).collect();
        for (parameter, (location, name)) in std::mem::take(listed).into_iter().zip(identities) {
            if location != "path" || names.contains(&name.as_str()) {
                listed.push(parameter);
                continue;
            }
            let free = names.iter().copied().filter(|it| !declared.contains(*it));
            let outcome = match (spelling::nearest(&name, free), self.resolved(&parameter)) {
                (Some(meant), Some(resolved)) => {
                    let mut renamed = resolved.clone();
                    *renamed.get_mut("name")? = parameter.place.scalar(meant);
                    listed.push(renamed);
                    declared.insert(meant.to_owned());
                    format!("is taken for `{meant}`")
                }
                _ => "is left out".to_owned(),
            };
            let message = format!("the path parameter `{name}` is not in `{path}`, and {outcome}");
            self.mended(parameter.place, message, "spell it as the path does");
        }
        Some(declared)
    }

    /// What to say of `reference`, if nothing is where it points.
    fn dangling(&mut self, reference: &str) -> Option<String> {
        let target = reference.strip_prefix('#')?;
        let (parent, name) = target.rsplit_once('/')?;
        if self.before.at(target).is_some() || self.files.broken_texts().any(|it| it.contains(name))
        {
            return None;
        }
        self.suggestions += 1;
        let siblings = self.before.at(parent).and_then(Node::entries);
        let meant = (siblings.filter(|_| self.suggestions <= MOST_SUGGESTIONS))
            .and_then(|all| spelling::nearest(name, all.keys().map(String::as_str)));
        let hint = meant.map_or(String::new(), |it| format!(" (is it `{it}`?)"));
        Some(format!(
            "dangling `$ref`: nothing is defined at `{reference}`{hint}"
        ))
    }

    fn dangling_in(&mut self, node: &Node) -> Option<(Place, String)> {
        let reference = node.get("$ref")?;
        Some((reference.place, self.dangling(reference.text()?)?))
    }

    /// Removes the dangling entries of a section that gives the crate nothing, such as examples and error responses.
    fn unread_references(&mut self, section: &mut Node, is_unread: fn(&str) -> bool) {
        let Some(entries) = section.entries_mut() else {
            return;
        };
        entries.retain(|key, entry| {
            let found = is_unread(key).then(|| self.dangling_in(entry)).flatten();
            let Some((place, message)) = found else {
                return true;
            };
            self.mended(place, message + ", so it is left out", GIVEN_UP);
            false
        });
    }

    fn mapping(&mut self, discriminator: &mut Node) {
        let Some(mapping) = discriminator.get_mut("mapping").and_then(Node::entries_mut) else {
            return;
        };
        mapping.retain(|_, target| {
            let reference = target.text().map(pointer::of_schema);
            let Some(message) = reference.and_then(|at| self.dangling(&format!("#{at}"))) else {
                return true;
            };
            self.mended(target.place, message + ", so it is left out", GIVEN_UP);
            false
        });
    }

    fn schema(&mut self, schema: &mut Node) {
        self.free_form_if_dangling(schema, false);
        let Some(entries) = schema.entries_mut() else {
            return;
        };
        entries.retain(|key, list| {
            let is_list = ["enum", "allOf", "oneOf", "anyOf"].contains(&key.as_str());
            let is_empty = is_list && matches!(&list.data, Data::List(items) if items.is_empty());
            if is_empty {
                let message = format!("`{key}` is empty, and is left out");
                self.mended(list.place, message, "list at least one entry, or remove it");
            }
            !is_empty
        });
        for key in ["oneOf", "anyOf"] {
            let alternatives = entries.get_mut(key).and_then(Node::items_mut);
            for alternative in alternatives.into_iter().flatten() {
                self.free_form_if_dangling(alternative, true);
            }
        }
    }

    fn free_form_if_dangling(&mut self, schema: &mut Node, is_alternative: bool) {
        if let Some((place, message)) = self.dangling_in(schema) {
            self.mended(place, message + ", so it is free-form", GIVEN_UP);
            make_free_form(schema, is_alternative);
        }
    }
}
