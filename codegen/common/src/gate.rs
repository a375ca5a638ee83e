//! Which cargo features an item is compiled under.

use std::collections::BTreeSet;

/// Open when all the features of any one set are on. The default is never open.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Gate(BTreeSet<BTreeSet<String>>);

impl Gate {
    /// Open when all these features are on; with none, always.
    pub fn all_of<'a>(features: impl IntoIterator<Item = &'a str>) -> Self {
        Self([features.into_iter().map(str::to_owned).collect()].into())
    }

    /// Whether no choice of features opens it.
    pub fn is_never_open(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it needs no feature.
    pub fn is_always_open(&self) -> bool {
        self.0.iter().any(BTreeSet::is_empty)
    }

    /// The sets of features, any one of which opens it.
    pub fn sets(&self) -> impl Iterator<Item = &BTreeSet<String>> {
        self.0.iter()
    }

    /// Opens this gate wherever `other` is open, and says whether that changed it.
    pub fn widen(&mut self, other: &Self) -> bool {
        let is_less = |a: &BTreeSet<_>, b: &BTreeSet<_>| a.len() < b.len() && a.is_subset(b);
        let mut has_changed = false;
        for set in &other.0 {
            if !self.0.contains(set) && !self.0.iter().any(|known| is_less(known, set)) {
                self.0.retain(|known| !is_less(set, known));
                has_changed |= self.0.insert(set.clone());
            }
        }
        has_changed
    }
}
