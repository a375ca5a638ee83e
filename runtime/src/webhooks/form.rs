//! Forms with Rails' bracketed names (`a[b][]=c`), as a tree whose leaves are text.

use std::borrow::Cow;
use std::collections::HashMap;

use crate::DecodeError;
use crate::wire::{Json, MAX_DEPTH};

/// Whether the body is a form rather than JSON.
pub(super) fn is_form(body: &[u8]) -> bool {
    let first = body.trim_ascii_start().first();
    first.is_some_and(|byte| byte.is_ascii_alphanumeric() || b"%&_".contains(byte))
        && body.contains(&b'=')
}

/// What the form holds under `root`, or the whole form if it has no such name.
pub(super) fn parse(body: &[u8], root: &str) -> Result<Json<'static>, DecodeError> {
    let mut tree = Tree {
        nodes: vec![Node::Map(Vec::new())],
        members: HashMap::new(),
    };
    let pairs = body.trim_ascii().split(|byte| *byte == b'&');
    for (index, pair) in pairs.enumerate().filter(|(_, pair)| !pair.is_empty()) {
        let refuse =
            |cause| DecodeError::new("$", format!("pair {} of the form {cause}", index + 1));
        let mut halves = pair.splitn(2, |byte| *byte == b'=');
        let mut next = || unescape(halves.next().unwrap_or_default());
        let (name, value) = next().zip(next()).ok_or_else(|| refuse("is not UTF-8"))?;
        let steps = steps(&name);
        // The root is not a level of the event.
        if steps.len() > MAX_DEPTH + usize::from(steps.first() == Some(&root)) {
            return Err(DecodeError::too_deep());
        }
        tree.insert(&steps, value.into_owned())
            .ok_or_else(|| refuse("gives a name a second shape"))?;
    }
    Ok(tree.take(tree.member(0, root).unwrap_or(0)))
}

fn unescape(bytes: &[u8]) -> Option<Cow<'_, str>> {
    if !bytes.contains(&b'+') {
        return percent_encoding::percent_decode(bytes).decode_utf8().ok();
    }
    let spaced: Vec<u8> = bytes
        .iter()
        .map(|byte| if *byte == b'+' { b' ' } else { *byte })
        .collect();
    let text = percent_encoding::percent_decode(&spaced)
        .decode_utf8()
        .ok()?;
    Some(text.into_owned().into())
}

/// `a[b][]` as `a`, `b` and an empty step, which stands for a list. Users choose some keys (in custom data), so
/// brackets that do not pair up are part of a name, never an error.
fn steps(name: &str) -> Vec<&str> {
    let nested = name.strip_suffix(']').and_then(|name| name.split_once('['));
    match nested {
        Some((first, rest)) if !first.is_empty() => std::iter::once(first)
            .chain(rest.split("]["))
            .take(MAX_DEPTH + 2)
            .collect(),
        _ => vec![name],
    }
}

type NodeId = usize;

enum Node {
    Text(String),
    List(Vec<NodeId>),
    Map(Vec<(String, NodeId)>),
}

/// Members are found through one hash table, so that a form with many names takes linear time.
struct Tree {
    nodes: Vec<Node>,
    members: HashMap<(NodeId, String), NodeId>,
}

impl Tree {
    /// `None` if the name was already used for another shape.
    fn insert(&mut self, mut steps: &[&str], value: String) -> Option<()> {
        let mut at = 0;
        while let [step, rest @ ..] = steps {
            let existing = match self.nodes.get(at)? {
                Node::Map(_) if at == 0 || !step.is_empty() => self.member(at, step),
                Node::List(items) if step.is_empty() => items
                    .last()
                    .copied()
                    .filter(|last| self.continues(*last, rest)),
                _ => return None,
            };
            at = match existing {
                Some(child) => child,
                None => self.add(at, step, rest)?,
            };
            steps = rest;
        }
        let Node::Text(text) = self.nodes.get_mut(at)? else {
            return None;
        };
        *text = value;
        Some(())
    }

    fn member(&self, map: NodeId, name: &str) -> Option<NodeId> {
        self.members.get(&(map, name.to_owned())).copied()
    }

    /// Whether `steps` go on filling a list's last item. A name that it already has starts the next one.
    fn continues(&self, mut at: NodeId, steps: &[&str]) -> bool {
        for step in steps {
            match self.nodes.get(at) {
                Some(Node::List(_)) => return step.is_empty(),
                Some(Node::Map(_)) if !step.is_empty() => match self.member(at, step) {
                    Some(child) => at = child,
                    None => return true,
                },
                _ => return false,
            }
        }
        false
    }

    /// Adds a child of the shape that the steps after it call for.
    fn add(&mut self, parent: NodeId, step: &str, rest: &[&str]) -> Option<NodeId> {
        let child = self.nodes.len();
        match self.nodes.get_mut(parent)? {
            Node::List(items) => items.push(child),
            Node::Map(members) => {
                members.push((step.to_owned(), child));
                self.members.insert((parent, step.to_owned()), child);
            }
            Node::Text(_) => return None,
        }
        self.nodes.push(match rest.first() {
            None => Node::Text(String::new()),
            Some(&"") => Node::List(Vec::new()),
            Some(_) => Node::Map(Vec::new()),
        });
        Some(child)
    }

    fn take(&mut self, at: NodeId) -> Json<'static> {
        let Some(node) = self.nodes.get_mut(at) else {
            return Json::Null;
        };
        match std::mem::replace(node, Node::List(Vec::new())) {
            Node::Text(text) => Json::String(text.into()),
            Node::List(items) => {
                let mut items: Vec<_> = items.into_iter().map(|item| self.take(item)).collect();
                // `a[]=` alone is how Rails spells an empty list.
                if matches!(&items[..], [only] if only.as_str() == Some("")) {
                    items.clear();
                }
                Json::Array(items)
            }
            Node::Map(members) => Json::Object(
                members
                    .into_iter()
                    .map(|(name, member)| (name.into(), self.take(member)))
                    .collect(),
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    fn read(form: &str) -> Result<Value, String> {
        let parsed = parse(form.as_bytes(), "p");
        parsed
            .map(|json| json.to_value())
            .map_err(|error| error.to_string())
    }

    #[test]
    fn reads_nested_names() {
        let cases = [
            (
                "p[a]=1&p[b][c]=x+y%2Bz",
                json!({"a": "1", "b": {"c": "x y+z"}}),
            ),
            ("p%5Bname%5D=Jos%C3%A9&other=1\n", json!({"name": "José"})),
            ("a=1&&b&c=d=e&a=2", json!({"a": "2", "b": "", "c": "d=e"})),
            ("p[a][]=1&p[a][]=&p[b][]=", json!({"a": ["1", ""], "b": []})),
            ("p[a]=100%&p[b[c]=1", json!({"a": "100%", "b[c": "1"})),
            ("p[a][]=&p[a][][x]=1", json!({"a": ["", {"x": "1"}]})),
            ("p[a][][x]=1&p[a][]=", json!({"a": [{"x": "1"}, ""]})),
        ];
        for (form, expected) in cases {
            assert_eq!(read(form), Ok(expected), "{form}");
        }
    }

    #[test]
    fn a_repeated_name_starts_the_next_item() {
        let form = "p[][id]=1&p[][to][a]=x&p[][to][b]=y&p[][tags][]=t&p[][tags][]=u&p[][id]=2&p[][to][a]=z";
        let expected = json!([
            {"id": "1", "to": {"a": "x", "b": "y"}, "tags": ["t", "u"]},
            {"id": "2", "to": {"a": "z"}},
        ]);
        assert_eq!(read(form), Ok(expected));
    }

    #[test]
    fn refuses_what_it_would_have_to_guess() {
        for form in ["a=1&a[b]=2", "a[b]=1&a=2", "a[]=1&a[b]=2", "a[b]=1&a[]=2"] {
            let expected = "$: pair 2 of the form gives a name a second shape";
            assert_eq!(read(form), Err(expected.into()), "{form}");
        }
        assert_eq!(
            read("a=%FF"),
            Err("$: pair 1 of the form is not UTF-8".into())
        );
    }

    #[test]
    fn nests_as_deep_as_json() {
        let form = |depth| format!("p{}=1", "[a]".repeat(depth));
        assert!(read(&form(MAX_DEPTH)).is_ok());
        for depth in [MAX_DEPTH + 1, 100_000] {
            assert_eq!(
                read(&form(depth)),
                Err("$: nested deeper than 100 levels".into())
            );
        }
    }
}
