//! Reads the uses of a lock of version 1, which go by the vendor's names for its schemas, as today's.

use std::collections::{HashMap, HashSet};

use super::Lock;
use crate::compare::{Comparison, Fact};

impl Lock {
    /// Gives each use that the lock knows only by name the pins of that name.
    pub fn migrate(&mut self, comparison: &Comparison<'_>) {
        if self.by_name.is_empty() {
            return;
        }
        let by_name = std::mem::take(&mut self.by_name);
        let is_known = |name: &String| by_name.contains_key(name);
        let older: HashSet<&String> = (comparison.pairs.iter())
            .filter(|(pair, met)| !self.uses.contains_key(*pair) && met.names.iter().all(is_known))
            .map(|(pair, _)| pair)
            .collect();
        // The uses in which each pin of a name holds, and the pins that hold in each use.
        let (mut holding, mut held) = (HashMap::<_, HashSet<_>>::new(), HashSet::new());
        for (site, fact) in &comparison.differences {
            let pin = (&site.named, fact.to_string(), &site.subject);
            holding.entry(pin).or_default().insert(&site.pair);
            held.insert((&site.pair, fact.to_string(), &site.subject));
        }
        for (site, fact) in &comparison.differences {
            let pins = by_name.get(&site.named);
            let pins = pins.and_then(|facts| facts.get(&fact.to_string()));
            // Version 1 did not note alternatives, nor a `required` that only one use puts beside a `$ref`.
            let was_unseen = || match fact {
                Fact::Offered => true,
                Fact::AlwaysSent => {
                    let uses = comparison.pairs.values();
                    let uses = uses.filter(|it| it.names.contains(&site.named)).count();
                    let pin = (&site.named, fact.to_string(), &site.subject);
                    holding.get(&pin).is_some_and(|pairs| pairs.len() < uses)
                }
                _ => false,
            };
            let is_pinned = pins.is_some_and(|it| it.contains(&site.subject));
            if older.contains(&site.pair) && (is_pinned || was_unseen()) {
                self.pin(&site.pair, fact.to_string(), &site.subject);
            }
        }
        // One name may cover several uses. A pin that holds in none of them is a change in each.
        for (pair, met) in comparison.pairs.iter().filter(|it| older.contains(it.0)) {
            self.uses.entry(pair.clone()).or_default();
            for (name, facts) in met.names.iter().filter_map(|it| by_name.get_key_value(it)) {
                for (fact, subjects) in facts {
                    let is_gone = |subject: &&String| {
                        !holding.contains_key(&(name, fact.clone(), *subject))
                            && !held.contains(&(pair, fact.clone(), *subject))
                    };
                    for subject in subjects.iter().filter(is_gone) {
                        self.pin(pair, fact.clone(), subject);
                    }
                }
            }
        }
        self.by_name = by_name;
    }
}
