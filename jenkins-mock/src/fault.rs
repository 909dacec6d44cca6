use std::time::Duration;

use crate::Request;

/// Something that goes wrong with a request.
///
/// By default it strikes the next request, once, before that request takes effect.
///
/// ```
/// use jenkins_mock::Fault;
///
/// let overloaded = Fault::status(503).retry_after(1).times(2);
/// let third_reply_is_lost = Fault::disconnect().nth(3).after_effect();
/// let builds_are_refused = Fault::status(502).on("POST", "/build").always();
/// ```
#[derive(Clone, Debug)]
#[must_use = "a fault does nothing until it is given to `inject`"]
pub struct Fault {
    pub(crate) effect: Effect,
    pub(crate) after_effect: bool,
    pub(crate) retry_after: Option<u32>,
    route: Option<(String, String)>,
    skip: usize,
    times: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Effect {
    Status(u16),
    Disconnect,
    Delay(Duration),
    Cut(Cut),
    ExpiredCrumb,
    Restart,
}

/// Where a reply's body breaks off, and whether the connection then stays open.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cut {
    pub(crate) after: usize,
    pub(crate) stall: bool,
}

impl Fault {
    /// Answers with an error page of this status, as a proxy would.
    pub fn status(status: u16) -> Self {
        Self::new(Effect::Status(status))
    }

    /// Closes the connection without an answer.
    pub fn disconnect() -> Self {
        Self::new(Effect::Disconnect)
    }

    /// Carries the request out and holds the reply back. Other requests are not held up.
    pub fn delay(delay: Duration) -> Self {
        Self::new(Effect::Delay(delay))
    }

    /// Carries the request out, sends this many bytes of the body and closes the connection.
    ///
    /// wiremock cannot send part of a reply, so there the connection closes before the reply.
    pub fn truncate(bytes: usize) -> Self {
        Self::new(Effect::Cut(Cut { after: bytes, stall: false }))
    }

    /// Like [`truncate`](Self::truncate), but the connection stays open and silent.
    pub fn stall(bytes: usize) -> Self {
        Self::new(Effect::Cut(Cut { after: bytes, stall: true }))
    }

    /// Ends all HTTP sessions just before the request, so that a crumb it carries is stale.
    pub fn expired_crumb() -> Self {
        Self::new(Effect::ExpiredCrumb)
    }

    /// [Restarts](crate::Controller::restart) the controller and answers 503.
    pub fn restart() -> Self {
        Self::new(Effect::Restart)
    }

    fn new(effect: Effect) -> Self {
        Self { effect, after_effect: false, retry_after: None, route: None, skip: 0, times: 1 }
    }

    /// Counts and strikes only requests of this method whose encoded path contains `path`.
    pub fn on(mut self, method: impl Into<String>, path: impl Into<String>) -> Self {
        self.route = Some((method.into(), path.into()));
        self
    }

    /// Strikes first at the `n`th request from now. The next request is the first.
    pub fn nth(mut self, n: usize) -> Self {
        self.skip = n.saturating_sub(1);
        self
    }

    /// Strikes this many requests in a row.
    pub fn times(mut self, times: usize) -> Self {
        self.times = times;
        self
    }

    /// Strikes until [`clear_faults`](crate::Controller::clear_faults).
    pub fn always(self) -> Self {
        self.times(usize::MAX)
    }

    /// Lets the request take effect first, so that only its reply is lost.
    pub fn after_effect(mut self) -> Self {
        self.after_effect = true;
        self
    }

    /// Adds `Retry-After` to the error page.
    pub fn retry_after(mut self, seconds: u32) -> Self {
        self.retry_after = Some(seconds);
        self
    }

    fn matches(&self, request: &Request) -> bool {
        self.route.as_ref().is_none_or(|(method, path)| {
            method.eq_ignore_ascii_case(request.method()) && request.path().contains(path.as_str())
        })
    }
}

/// The faults that have yet to strike.
#[derive(Default)]
pub(crate) struct Faults(pub(crate) Vec<Fault>);

impl Faults {
    /// Counts a request against every fault, and gives the oldest one that is due.
    pub(crate) fn strike(&mut self, request: &Request) -> Option<Fault> {
        self.0.retain(|fault| fault.times > 0);
        let mut struck = None;
        for fault in self.0.iter_mut().filter(|fault| fault.matches(request)) {
            if fault.skip > 0 {
                fault.skip -= 1;
            } else if struck.is_none() {
                fault.times -= 1;
                struck = Some(fault.clone());
            }
        }
        struck
    }
}
