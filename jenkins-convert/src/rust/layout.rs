//! Divides what would be too long for one file into parts, which are named for the names in them.

use crate::names::Names;

/// It leaves room for the imports, and for the lines that rustfmt breaks otherwise.
pub(super) const MOST_LINES: usize = 440;

/// Something that goes in a file whole.
pub(super) struct Unit<T> {
    /// In snake case.
    pub(super) name: String,
    pub(super) lines: usize,
    pub(super) content: T,
}

pub(super) fn fits<T>(units: &[Unit<T>]) -> bool {
    units.len() < 2 || units.iter().map(|unit| unit.lines).sum::<usize>() <= MOST_LINES
}

/// The units in alphabetical order, as parts with their names. A part ends where the names' first word changes, if it can.
pub(super) fn divide<T>(mut units: Vec<Unit<T>>, names: &mut Names) -> Vec<(String, Vec<T>)> {
    units.sort_by(|a, b| a.name.cmp(&b.name));
    let mut parts: Vec<Vec<Unit<T>>> = Vec::new();
    let (mut units, mut lines) = (units.into_iter().peekable(), 0);
    while let Some(first) = units.next() {
        let mut family = vec![first];
        while let Some(next) = units.next_if(|next| start(&next.name, 1) == start(&family[0].name, 1)) {
            family.push(next);
        }
        let mut needs: usize = family.iter().map(|unit| unit.lines).sum();
        for unit in family {
            match parts.last_mut() {
                Some(part) if lines + needs.max(unit.lines) <= MOST_LINES => {
                    lines += unit.lines;
                    part.push(unit);
                }
                _ => {
                    lines = unit.lines;
                    parts.push(vec![unit]);
                }
            }
            needs = 0;
        }
    }
    let ends: Vec<_> =
        parts.iter().filter_map(|part| Some([part.first()?.name.clone(), part.last()?.name.clone()])).collect();
    let named = parts.into_iter().zip(&ends).enumerate().map(|(index, (part, [first, last]))| {
        let before = index.checked_sub(1).map_or("", |index| &ends[index][1]);
        let after = ends.get(index + 1).map_or("", |[first, _]| first);
        let (from, to) = (distinct_start(first, before), distinct_start(last, after));
        let name = if from == to { from.to_owned() } else { format!("{from} to {}", without_common_words(to, from)) };
        (names.make(&name, "part"), part.into_iter().map(|unit| unit.content).collect())
    });
    named.collect()
}

/// The first `count` words.
fn start(name: &str, count: usize) -> &str {
    name.match_indices('_').nth(count - 1).map_or(name, |(end, _)| &name[..end])
}

/// As few words as tell it from its neighbour in the next part, as on the spine of a dictionary.
fn distinct_start<'a>(name: &'a str, neighbour: &str) -> &'a str {
    let count = (1..6).find(|&count| start(name, count) != start(neighbour, count));
    start(name, count.unwrap_or(6))
}

fn without_common_words<'a>(name: &'a str, other: &str) -> &'a str {
    let common = name.split('_').zip(other.split('_')).take_while(|(a, b)| a == b).map(|(word, _)| word.len() + 1);
    name.get(common.sum::<usize>()..).filter(|rest| !rest.is_empty()).unwrap_or("end")
}
