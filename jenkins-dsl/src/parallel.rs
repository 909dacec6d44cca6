//! Spreads work over the cores. A thread pool crate would cost a build script more time than it saves.

use std::{panic, thread};

const MOST_THREADS: usize = 8;
const SMALLEST_SHARE: usize = 64;

/// `work` for each item, in the order of the items.
pub(crate) fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let all = |items: &[T]| items.iter().map(&work).collect::<Vec<_>>();
    if items.len() <= SMALLEST_SHARE {
        return all(items);
    }
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    thread::scope(|scope| {
        let shares = items.chunks(items.len().div_ceil(threads).max(SMALLEST_SHARE));
        let workers: Vec<_> = shares.map(|share| scope.spawn(|| all(share))).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
            .collect()
    })
}
