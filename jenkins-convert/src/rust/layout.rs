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
        while let Some(next) = units.next_if(|next| first_word(&next.name) == first_word(&family[0].name)) {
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
        let (from, mut to) = (key(first, before), key(last, after));
        if to.len() > 1 && to.first() == from.first() {
            to.remove(0);
        }
        let name = if from.ends_with(&to) { from.join(" ") } else { format!("{} to {}", from.join(" "), to.join(" ")) };
        (names.make_with(&name, "part", first.split('_').rev()), part.into_iter().map(|unit| unit.content).collect())
    });
    named.collect()
}

fn first_word(name: &str) -> &str {
    name.split('_').next().unwrap_or(name)
}

/// As on the spine of a dictionary: the first word, and the one that tells it from its neighbour in the next part.
fn key<'a>(name: &'a str, neighbour: &str) -> Vec<&'a str> {
    let common = name.split('_').zip(neighbour.split('_')).take_while(|(a, b)| a == b).count();
    let mut words = vec![first_word(name)];
    if common > 0 {
        // A number says little without the word after it.
        let mut rest = name.split('_').skip(common);
        words.extend(rest.next());
        words.extend(
            rest.find(|word| word.contains(char::is_alphabetic))
                .filter(|_| !words.concat().ends_with(char::is_alphabetic)),
        );
    }
    words
}
