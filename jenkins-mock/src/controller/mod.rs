//! The handle through which servers and tests reach the state.

mod administer;
mod inspect;
mod preload;
mod steer;

use std::{
    fmt,
    net::SocketAddr,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

pub use inspect::{BuildRecord, QueueRecord};

use crate::{
    Error, MockJenkinsBuilder, Request,
    fault::{Cut, Effect, Faults},
    http::{Body, Outcome, Refusal, Reply},
    routes,
    state::{ItemId, State},
};

type ScriptHandler = Arc<dyn Fn(&Controller, &str) -> String + Send + Sync>;

/// Preloads, steers and inspects a running fake, without HTTP and without permissions.
///
/// Clones are cheap and reach the same fake. Items are named by their full path, such as `team/api`.
#[derive(Clone)]
pub struct Controller(Arc<Shared>);

struct Shared {
    url: String,
    latency: Duration,
    state: Mutex<State>,
    wire: Mutex<Wire>,
}

/// What belongs to the test, not to the imitated controller.
#[derive(Default)]
struct Wire {
    faults: Faults,
    script_handler: Option<ScriptHandler>,
    request_count: usize,
    unserved: Vec<String>,
}

/// What a server is to do about a request.
pub(crate) struct Delivery {
    /// `None` closes the connection.
    pub(crate) reply: Option<Reply>,
    pub(crate) delay: Duration,
    pub(crate) cut: Option<Cut>,
}

impl Controller {
    /// Only the first routes that are not served are remembered, so that a long run stays small.
    const MAX_UNSERVED: usize = 1000;

    pub(crate) fn new(builder: MockJenkinsBuilder, address: SocketAddr) -> Self {
        Self(Arc::new(Shared {
            url: format!("http://{address}{}", builder.prefix),
            latency: builder.latency,
            state: Mutex::new(State::new(builder, address)),
            wire: Mutex::default(),
        }))
    }

    /// The base URL for clients, with the context path and without a final slash.
    pub fn url(&self) -> &str {
        &self.0.url
    }

    pub(crate) fn handle(&self, request: &Request) -> Delivery {
        let fault = {
            let mut wire = self.wire();
            wire.request_count += 1;
            wire.faults.strike(request)
        };
        let mut delivery = Delivery { reply: None, delay: self.0.latency, cut: None };
        let Some(fault) = fault else {
            return Delivery { reply: Some(self.answer(request)), ..delivery };
        };
        let lose_reply = |status| {
            if fault.after_effect {
                self.answer(request);
            }
            let reply = Refusal::container(status?, "").into_reply(request, None, "");
            Some(
                fault
                    .retry_after
                    .into_iter()
                    .fold(reply, |reply, seconds| reply.header("retry-after", seconds.to_string())),
            )
        };
        match fault.effect {
            Effect::Status(status) => return Delivery { reply: lose_reply(Some(status)), ..delivery },
            Effect::Disconnect => return Delivery { reply: lose_reply(None), ..delivery },
            Effect::Restart => {
                let reply = lose_reply(Some(503));
                self.restart();
                return Delivery { reply, ..delivery };
            }
            Effect::Delay(delay) => delivery.delay = delivery.delay.saturating_add(delay),
            Effect::Cut(cut) => delivery.cut = Some(cut),
            Effect::ExpiredCrumb => self.expire_sessions(),
        }
        Delivery { reply: Some(self.answer(request)), ..delivery }
    }

    fn answer(&self, request: &Request) -> Reply {
        let mut reply = routes::answer(&mut self.state(), request);
        if let Body::ScriptOutput(script) = &reply.body {
            let handler = self.wire().script_handler.clone();
            reply = match handler {
                Some(handler) => Reply::text(handler(self, script)),
                None => Refusal::Unserved.into_reply(request, None, ""),
            };
        }
        if reply.status == 501 {
            let unserved = &mut self.wire().unserved;
            if unserved.len() < Self::MAX_UNSERVED {
                unserved.push(format!("{request:?}"));
            }
        }
        reply
    }

    /// The state, up to date with its clock.
    fn state(&self) -> MutexGuard<'_, State> {
        let mut state = self.0.state.lock().unwrap_or_else(PoisonError::into_inner);
        state.catch_up();
        state
    }

    fn wire(&self) -> MutexGuard<'_, Wire> {
        self.0.wire.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs a change on an item that must exist.
    fn with_item<T>(
        &self,
        action: &str,
        path: &str,
        change: impl FnOnce(&mut State, ItemId) -> Outcome<T>,
    ) -> Result<T, Error> {
        let mut state = self.state();
        let id = state.items.resolve(ItemId::ROOT, path).ok_or(Refusal::NotFound);
        id.and_then(|id| change(&mut state, id)).map_err(|refusal| Error::new(action, path, refusal))
    }
}

impl fmt::Debug for Controller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Controller").field(&self.url()).finish()
    }
}
