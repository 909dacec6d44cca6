//! Finds the items that two lists have in common, in order.

use std::collections::{HashMap, VecDeque};

use similar::{Algorithm, DiffTag};

/// Myers' algorithm finds the longest run, but takes quadratic time on lists that differ throughout.
const LONGEST_EXACT: usize = 200;

/// The positions of equal items, ascending in both lists.
pub(super) fn anchors(old: &[u64], new: &[u64]) -> Vec<(usize, usize)> {
    if old.len() + new.len() <= LONGEST_EXACT {
        let operations = similar::capture_diff_slices(Algorithm::Myers, old, new);
        let ranges = operations.iter().map(|operation| operation.as_tag_tuple());
        return ranges.filter(|(tag, ..)| *tag == DiffTag::Equal).flat_map(|(_, from, to)| from.zip(to)).collect();
    }
    let head = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    let (old_end, new_end) = (old.len() - tail, new.len() - tail);

    let mut places: HashMap<u64, VecDeque<usize>> = HashMap::new();
    for (from, print) in old.iter().enumerate().take(old_end).skip(head) {
        places.entry(*print).or_default().push_back(from);
    }
    let pairs: Vec<_> = (head..new_end).filter_map(|to| Some((places.get_mut(&new[to])?.pop_front()?, to))).collect();
    let ends = (old_end..old.len()).zip(new_end..);
    (0..head).zip(0..).chain(longest_ascending(&pairs)).chain(ends).collect()
}

/// The longest selection of `pairs` whose first values ascend.
fn longest_ascending(pairs: &[(usize, usize)]) -> Vec<(usize, usize)> {
    // `ends[n]` is the pair with the lowest value that ends a run of n + 1.
    let mut ends: Vec<usize> = Vec::new();
    let mut before = Vec::with_capacity(pairs.len());
    for (index, (from, _)) in pairs.iter().enumerate() {
        let length = ends.partition_point(|&end| pairs[end].0 < *from);
        before.push(length.checked_sub(1).map(|shorter| ends[shorter]));
        match ends.get_mut(length) {
            Some(end) => *end = index,
            None => ends.push(index),
        }
    }
    let mut run: Vec<_> =
        std::iter::successors(ends.last().copied(), |&index| before[index]).map(|index| pairs[index]).collect();
    run.reverse();
    run
}
