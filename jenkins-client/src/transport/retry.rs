use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, SystemTime};

use super::Limits;
use crate::Error;

/// A server that asks for more patience than this gets its error reported instead.
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

/// One failed attempt.
pub(super) struct Failure {
    pub(super) error: Error,
    /// Another attempt may fare better.
    pub(super) passing: bool,
    /// The server cannot have seen the request.
    pub(super) unsent: bool,
    pub(super) from_jenkins: bool,
    pub(super) retry_after: Option<Duration>,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, passing: false, unsent: false, from_jenkins: false, retry_after: None }
    }
}

pub(super) struct Backoff {
    left: u32,
    next: Duration,
}

impl Backoff {
    pub(super) fn new(limits: &Limits) -> Self {
        Self { left: limits.retries, next: limits.retry_delay.min(LONGEST_PAUSE) }
    }

    /// Sleeps before another attempt, or says that there is none.
    pub(super) async fn pause(&mut self, asked: Option<Duration>) -> bool {
        if self.left == 0 || asked.is_some_and(|asked| asked > LONGEST_PAUSE) {
            return false;
        }
        // Requests that failed together should not return together.
        let jitter = self.next / 1024 * u32::from(RandomState::new().hash_one(()) as u8);
        tokio::time::sleep(asked.unwrap_or_default().max(self.next) + jitter).await;
        self.left -= 1;
        self.next = (self.next * 2).min(LONGEST_PAUSE);
        true
    }
}

pub(super) fn parse_retry_after(header: &str) -> Option<Duration> {
    match header.trim().parse() {
        Ok(seconds) => Some(Duration::from_secs(seconds)),
        Err(_) => httpdate::parse_http_date(header).ok()?.duration_since(SystemTime::now()).ok(),
    }
}
