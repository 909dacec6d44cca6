use std::{collections::HashMap, hash::Hash};

/// The items that share a key. The groups, and the items in each, are in the order in which they came.
pub(crate) fn grouped<T, K: Hash + Eq>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let (mut groups, mut by_key): (Vec<Vec<T>>, _) = (Vec::new(), HashMap::new());
    for item in items {
        let index = *by_key.entry(key(&item)).or_insert(groups.len());
        groups.resize_with(groups.len().max(index + 1), Vec::new);
        groups[index].push(item);
    }
    groups
}
