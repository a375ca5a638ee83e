//! Makes a server's words fit for a log. They may repeat anything that it was sent, or that it knows.

use std::collections::HashSet;

use crate::wire::Json;

const MASK: &str = "***";
const LONGEST_SHOWN: usize = 300;

/// Knows what a request held.
#[derive(Default)]
pub(super) struct Redactor {
    secrets: Vec<String>,
    words: HashSet<String>,
}

impl Redactor {
    /// Masks `secret` wherever it stands.
    pub(super) fn secret(&mut self, secret: &str) {
        // Anything shorter is a stand-in, and would blot out parts of ordinary words.
        if secret.len() >= 4 {
            self.secrets.push(secret.to_owned());
        } else {
            self.words.insert(secret.to_lowercase());
        }
    }

    /// Masks each word of `value`, so that a name is hidden however the server cuts or cases it.
    pub(super) fn value(&mut self, value: &str) {
        self.words.extend(
            runs(value)
                .filter(|run| run.len() >= 3)
                .map(str::to_lowercase),
        );
    }

    pub(super) fn values(&mut self, json: &Json<'_>) {
        match json {
            Json::String(text) => self.value(text),
            Json::Array(items) => items.iter().for_each(|item| self.values(item)),
            Json::Object(members) => members.iter().for_each(|(_, value)| self.values(value)),
            _ => {}
        }
    }

    /// Prose, without what was sent and what looks like a document number, an e-mail address or a key.
    pub(super) fn message(&self, text: &str) -> String {
        self.mask(text, |word| {
            looks_private(word, 3)
                || runs(word).any(|run| run.len() >= 24 || self.words.contains(&run.to_lowercase()))
        })
    }

    /// A code or a field's name, which may well hold an index or a word that was sent.
    pub(super) fn name(&self, text: &str) -> String {
        self.mask(text, |word| looks_private(word, 8))
    }

    fn mask(&self, text: &str, is_private: impl Fn(&str) -> bool) -> String {
        let text = self
            .secrets
            .iter()
            .fold(text.to_owned(), |text, secret| text.replace(secret, MASK));
        let mut shown = String::new();
        // Splitting at control characters too keeps a message from forging a line of the log.
        for word in text
            .split(|c: char| c.is_whitespace() || c.is_control())
            .filter(|word| !word.is_empty())
        {
            let word = if is_private(word) { MASK } else { word };
            if shown.len() + word.len() > LONGEST_SHOWN {
                shown.push('…');
                break;
            }
            if !shown.is_empty() {
                shown.push(' ');
            }
            shown.push_str(word);
        }
        shown
    }
}

fn looks_private(word: &str, digits: usize) -> bool {
    word.contains('@') || word.bytes().filter(u8::is_ascii_digit).count() >= digits
}

fn runs(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|run| !run.is_empty())
}
