//! Spreads work over the cores. A thread pool crate would cost a build script more time than it saves.

use std::{panic, thread};

const MOST_THREADS: usize = 8;
const SMALLEST_SHARE: usize = 64;

/// `work` for each item, in the order of the items.
pub(crate) fn map<T: Send, R: Send>(
    mut items: impl ExactSizeIterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    if items.len() <= SMALLEST_SHARE {
        return items.map(work).collect();
    }
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let size = items.len().div_ceil(threads).max(SMALLEST_SHARE);
    thread::scope(|scope| {
        let mut workers = Vec::new();
        while items.len() > 0 {
            let share: Vec<_> = items.by_ref().take(size).collect();
            workers.push(scope.spawn(|| share.into_iter().map(&work).collect::<Vec<_>>()));
        }
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
            .collect()
    })
}
