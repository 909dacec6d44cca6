use std::fmt;
use std::pin::Pin;
use std::task::{Context, Poll};

use futures_util::stream::{self, BoxStream, Stream, StreamExt, TryStreamExt};

use crate::{Error, Result};

/// A [`Stream`] of results that owns what it needs and ends after its first error.
#[must_use = "nothing is requested until the stream is polled"]
pub struct Streaming<T>(BoxStream<'static, Result<T>>);

impl<T: Send + 'static> Streaming<T> {
    /// Calls `next` for one batch after another, until it gives `None`.
    ///
    /// The functions that lead here are `#[inline]`, so that only a program that reads a stream compiles it.
    pub(crate) fn batches<S, F>(state: S, next: impl FnMut(S) -> F + Send + 'static) -> Self
    where
        S: Send + 'static,
        F: Future<Output = Result<Option<(Vec<T>, S)>>> + Send + 'static,
    {
        let batches = stream::try_unfold(state, next);
        let values = batches.map_ok(|batch| stream::iter(batch).map(Ok::<T, Error>));
        Self(values.try_flatten().fuse().boxed())
    }
}

impl<T> Stream for Streaming<T> {
    type Item = Result<T>;

    fn poll_next(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Result<T>>> {
        self.0.poll_next_unpin(context)
    }
}

impl<T> fmt::Debug for Streaming<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Streaming").finish_non_exhaustive()
    }
}
