//! Finds the name that a misspelt one was meant to be.

/// The known name that is at most a slip or two away from `name`, the nearest first.
pub(crate) fn meant<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = name.to_lowercase();
    let most_slips = match name.len() {
        ..=3 => 0,
        4..=11 => 1,
        _ => 2,
    };
    let close = known.into_iter().filter(|known| known.len().abs_diff(name.len()) <= most_slips);
    let slips = close.map(|known| (strsim::osa_distance(&lower, &known.to_lowercase()), known));
    slips.filter(|(slips, _)| *slips <= most_slips).min().map(|(_, known)| known)
}
