use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use serde::de::IgnoredAny;
use tokio::time::Instant;

use crate::transport::Resource;
use crate::{Error, ErrorKind, Result};

/// How many polls in a row may fail while the controller seems to be up.
const DOUBTS: u32 = 12;

type Observer = Arc<dyn Fn(&str) + Send + Sync>;

/// How long to wait for something, and who hears why it takes so long.
///
/// A wait outlasts a restart and whatever a gateway answers in the meantime. An error from a controller that is up,
/// such as a build that is not found, ends it once it has lasted for a dozen polls.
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
            Err(error) if is_outage(&error) => Ok(Self::Waiting(error.reason().to_owned())),
            Err(error) if error.status() == Some(401) => Err(error.lasting()),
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
        let mut vigil = Vigil::new(self, subject);
        loop {
            match vigil.in_time(check()).await? {
                Ok(Progress::Done(value)) => return Ok(value),
                Ok(Progress::Waiting(why)) => {
                    vigil.answered();
                    vigil.tell(why);
                }
                Err(error) => vigil.outlast(error).await?,
            }
            vigil.pause().await?;
        }
    }
}

/// A wait that is under way.
pub(crate) struct Vigil {
    wait: Wait,
    subject: Resource,
    deadline: Option<Instant>,
    reason: String,
    next_pause: Duration,
    doubts: u32,
    is_in_trouble: bool,
}

impl Vigil {
    pub(crate) fn new(wait: &Wait, subject: &Resource) -> Self {
        Self {
            wait: wait.clone(),
            subject: subject.clone(),
            deadline: wait.timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
            reason: "Jenkins has not answered yet".to_owned(),
            next_pause: subject.transport().limits.poll_interval / 16,
            doubts: 0,
            is_in_trouble: true,
        }
    }

    pub(crate) async fn in_time<T>(&self, work: impl Future<Output = T>) -> Result<T> {
        match self.deadline {
            Some(deadline) if deadline <= Instant::now() && !self.is_in_trouble => Err(self.gave_up()),
            Some(deadline) => tokio::time::timeout_at(deadline, work).await.map_err(|_| self.gave_up()),
            None => Ok(work.await),
        }
    }

    fn gave_up(&self) -> Error {
        let fate = if self.is_in_trouble { "whether it goes on is not known" } else { "it goes on" };
        let reason = format!("gave up after {:?}: {}; {fate}", self.wait.timeout.unwrap_or_default(), self.reason);
        self.subject.error("wait for", ErrorKind::TimedOut, reason)
    }

    pub(crate) fn answered(&mut self) {
        (self.doubts, self.is_in_trouble) = (0, false);
    }

    pub(crate) fn tell(&mut self, why: String) {
        if why != self.reason {
            if let Some(observer) = &self.wait.observer {
                observer(&why);
            }
            self.reason = why;
        }
    }

    /// Pauses start short and double up to the client's poll interval.
    pub(crate) async fn pause(&mut self) -> Result<()> {
        self.in_time(tokio::time::sleep(self.next_pause)).await?;
        self.next_pause = self.next_pause.saturating_mul(2).min(self.subject.transport().limits.poll_interval);
        Ok(())
    }

    pub(crate) fn hurry(&mut self) {
        self.next_pause = self.subject.transport().limits.poll_interval / 16;
    }

    /// Gives the error back if there is no point in waiting on.
    pub(crate) async fn outlast(&mut self, error: Error) -> Result<()> {
        if !error.may_pass() {
            return Err(error);
        }
        self.is_in_trouble = true;
        // Without a deadline, a URL that has never worked would be tried for ever.
        let is_worth_it = self.deadline.is_some() || self.subject.transport().has_met_jenkins();
        if is_worth_it && (is_outage(&error) || self.in_time(self.is_controller_away()).await?) {
            self.doubts = 0;
            self.tell(match error.status() {
                Some(status) => format!("Jenkins does not answer (status {status})"),
                None => "Jenkins does not answer".to_owned(),
            });
            return Ok(());
        }
        self.doubts += 1;
        if self.doubts < DOUBTS { Ok(()) } else { Err(error) }
    }

    /// A gateway without a server behind it may answer anything, even 404 or 200. So this asks for what Jenkins
    /// always has.
    async fn is_controller_away(&self) -> bool {
        match self.subject.controller().get("reach", "whoAmI/api/json").reply::<IgnoredAny>().await {
            Ok(_) => false,
            Err(error) if is_outage(&error) => true,
            Err(error) => {
                error.may_pass()
                    && error.kind() != ErrorKind::Unauthenticated
                    && self.subject.transport().has_met_jenkins()
                    && error.kind() != ErrorKind::Forbidden
            }
        }
    }
}

fn is_outage(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Unavailable | ErrorKind::TimedOut)
}

impl fmt::Debug for Wait {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wait").field("timeout", &self.timeout).finish_non_exhaustive()
    }
}
