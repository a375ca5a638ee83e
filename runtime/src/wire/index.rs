//! Finds a struct's field by a member's name.

use std::sync::OnceLock;

use super::Field;

/// It is at most a quarter full and holds only the spec's names, so no input can make a search long.
pub(super) struct Index(Box<[Option<(&'static str, usize)>]>);

/// The indexes made so far, by the address of their fields. They are kept here so that a shape can be a constant, which
/// the compiler evaluates only for the types that a program uses.
static MADE: [OnceLock<Box<Made>>; 256] = [const { OnceLock::new() }; 256];

struct Made {
    fields: &'static [Field],
    index: Index,
    next: OnceLock<Box<Made>>,
}

impl Index {
    pub(super) fn of(fields: &'static [Field]) -> &'static Self {
        let mut link = &MADE[fields.as_ptr().addr() / size_of::<Field>() % MADE.len()];
        loop {
            let made = link.get_or_init(|| {
                let (index, next) = (Self::new(fields), OnceLock::new());
                Box::new(Made {
                    fields,
                    index,
                    next,
                })
            });
            if std::ptr::eq(made.fields, fields) {
                return &made.index;
            }
            link = &made.next;
        }
    }

    fn new(fields: &'static [Field]) -> Self {
        let names: Vec<_> = (fields.iter().enumerate())
            .flat_map(|(position, field)| {
                field
                    .member_names()
                    .iter()
                    .map(move |name| (*name, position))
            })
            .collect();
        let mut slots = vec![None; (names.len() * 4 + 1).next_power_of_two()];
        for entry in names {
            let mut at = hash(entry.0) & (slots.len() - 1);
            while slots[at].is_some() {
                at = (at + 1) & (slots.len() - 1);
            }
            slots[at] = Some(entry);
        }
        Self(slots.into())
    }

    #[inline]
    pub(super) fn find(&self, name: &str) -> Option<usize> {
        let mut at = hash(name);
        loop {
            let (known, position) = self.0[at & (self.0.len() - 1)]?;
            if known == name {
                return Some(position);
            }
            at += 1;
        }
    }
}

/// Mixes the length with three bytes, which tells field names apart well enough.
#[inline]
fn hash(name: &str) -> usize {
    let byte = |at: usize| u32::from(name.as_bytes().get(at).copied().unwrap_or(0));
    let key = byte(0)
        | byte(name.len() / 2) << 8
        | byte(name.len().wrapping_sub(1)) << 16
        | (name.len() as u32) << 24;
    (key.wrapping_mul(0x9E37_79B1) >> 16) as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_table_has_its_own_index_where_their_addresses_collide() {
        let names = (0..1000).map(|number| &*number.to_string().leak());
        let fields = &*Vec::from_iter(names.map(Field::new)).leak();
        for at in 1..fields.len() {
            let (one, two) = (
                Index::of(&fields[at - 1..at]),
                Index::of(&fields[at - 1..=at]),
            );
            assert_eq!(one.find(fields[at].name), None);
            assert_eq!(two.find(fields[at].name), Some(1));
        }
    }
}
