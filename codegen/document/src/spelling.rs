//! Finds the word that a misspelt one was meant to be.

const MOST_SLIPS: usize = 2;

/// The closest of `known` that `word` could be a slip for.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = folded(word);
    let distance_to = |candidate: &'a str| {
        let folded = folded(candidate);
        // Short words lie close to each other by chance.
        let allowed = match folded.len() {
            0..=3 => 0,
            4..=8 => 1,
            _ => MOST_SLIPS,
        };
        let distance = (folded.len().abs_diff(word.len()) <= allowed)
            .then(|| strsim::osa_distance(&word, &folded))?;
        (distance <= allowed).then_some((distance, candidate))
    };
    known
        .into_iter()
        // Folding only shortens these, so they need not be folded to be too short.
        .filter(|candidate| !candidate.is_ascii() || candidate.len() + MOST_SLIPS >= word.len())
        .filter_map(distance_to)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, found)| found)
}

fn folded(word: &str) -> String {
    word.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}
