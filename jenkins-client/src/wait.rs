use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use crate::transport::Resource;
use crate::{ErrorKind, Result};

type Observer = Arc<dyn Fn(&str) + Send + Sync>;

/// How long to wait for something, and who hears why it takes so long.
///
/// ```
/// use std::time::Duration;
///
/// let wait = jenkins_client::Wait::at_most(Duration::from_secs(600))
///     .on_reason(|why| eprintln!("waiting: {why}"));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Wait {
    timeout: Option<Duration>,
    observer: Option<Observer>,
}

pub(crate) enum Progress<T> {
    Done(T),
    Waiting(String),
}

impl Progress<()> {
    /// Done when a request succeeds, and waiting while the controller is away.
    pub(crate) fn once_available<T>(outcome: Result<T>) -> Result<Self> {
        match outcome {
            Err(error) if matches!(error.kind(), ErrorKind::Unavailable | ErrorKind::TimedOut) => {
                Ok(Self::Waiting(error.reason().to_owned()))
            }
            other => other.map(|_| Self::Done(())),
        }
    }
}

impl Wait {
    /// Waits without a deadline.
    pub fn forever() -> Self {
        Self { timeout: None, observer: None }
    }

    /// Gives up after `timeout` with [`ErrorKind::TimedOut`] and the latest reason. What was
    /// waited for goes on.
    pub fn at_most(timeout: Duration) -> Self {
        Self { timeout: Some(timeout), observer: None }
    }

    /// Calls `observer` with the reason for waiting, whenever that changes.
    pub fn on_reason(mut self, observer: impl Fn(&str) + Send + Sync + 'static) -> Self {
        self.observer = Some(Arc::new(observer));
        self
    }

    pub(crate) async fn until<T, F>(&self, subject: &Resource, mut check: impl FnMut() -> F) -> Result<T>
    where
        F: Future<Output = Result<Progress<T>>>,
    {
        let mut reason = String::from("Jenkins has not answered yet");
        let polling = async {
            let mut pace = Pace::new(subject);
            loop {
                match check().await? {
                    Progress::Done(value) => return Ok(value),
                    Progress::Waiting(why) if why == reason => {}
                    Progress::Waiting(why) => {
                        self.observer.iter().for_each(|observer| observer(&why));
                        reason = why;
                    }
                }
                pace.pause().await;
            }
        };
        let Some(timeout) = self.timeout else { return polling.await };
        tokio::time::timeout(timeout, polling).await.unwrap_or_else(|_| {
            Err(subject.error("wait for", ErrorKind::TimedOut, format!("gave up after {timeout:?}: {reason}")))
        })
    }
}

impl fmt::Debug for Wait {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wait").field("timeout", &self.timeout).finish_non_exhaustive()
    }
}

/// Pauses that start short and double up to the client's poll interval.
pub(crate) struct Pace {
    next: Duration,
    longest: Duration,
}

impl Pace {
    pub(crate) fn new(subject: &Resource) -> Self {
        let longest = subject.transport().limits.poll_interval;
        Self { next: longest / 16, longest }
    }

    pub(crate) async fn pause(&mut self) {
        tokio::time::sleep(self.next).await;
        self.next = self.next.saturating_mul(2).min(self.longest);
    }
}
