use std::{
    fmt, io,
    ops::Deref,
    pin::pin,
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicUsize, Ordering},
    },
    task::{Context, Waker},
    time::Duration,
};

use hyper::StatusCode;
use wiremock::{Mock, MockServer, ResponseTemplate, matchers::any};

use crate::{Controller, MockJenkinsBuilder, Request, controller::Delivery, http::Reply};

/// A fake Jenkins on wiremock. It stops when dropped.
///
/// It dereferences to the [`Controller`], through which a test preloads, scripts and inspects it.
///
/// ```
/// # #[tokio::main(flavor = "current_thread")] async fn main() -> Result<(), jenkins_mock::Error> {
/// let mock = jenkins_mock::MockJenkins::start().await;
/// mock.add_job("team/api")?;
/// // Point the code under test at `mock.url()`.
/// assert_eq!(mock.item_paths(), ["team", "team/api"]);
/// # Ok(()) }
/// ```
pub struct MockJenkins {
    controller: Controller,
    server: Arc<MockServer>,
    /// Fields are dropped in order, so this is the one that stops the server.
    _last_owner: LastOwner,
    forgotten_requests: AtomicUsize,
}

/// Wiremock blocks on a tokio lock when it is dropped. In a task that has used up its budget for cooperating, the lock
/// would refuse for ever, so the budget is lifted meanwhile.
struct LastOwner(Option<Arc<MockServer>>);

impl Drop for LastOwner {
    fn drop(&mut self) {
        let stop = pin!(tokio::task::unconstrained(async { drop(self.0.take()) }));
        let _ = stop.poll(&mut Context::from_waker(Waker::noop()));
    }
}

impl MockJenkins {
    /// Starts an empty fake with security off.
    pub async fn start() -> Self {
        Self::builder().start().await
    }

    /// Like [`start`](Self::start), for a test without `async`.
    ///
    /// ```
    /// let mock = jenkins_mock::MockJenkins::start_blocking()?;
    /// mock.add_job("api")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If no thread can be started.
    pub fn start_blocking() -> io::Result<Self> {
        Self::builder().start_blocking()
    }

    /// Sets up users, a context path, plugins and the like.
    pub fn builder() -> MockJenkinsBuilder {
        MockJenkinsBuilder::new()
    }

    pub(crate) async fn launch(builder: MockJenkinsBuilder) -> Self {
        let server = MockServer::builder().start().await;
        let controller = Controller::new(builder, *server.address());

        // A wiremock mock either always answers or always hangs up. So the first mock's matcher runs
        // the request and matches if the connection is to drop; otherwise the second sends the reply.
        // wiremock holds one lock across both, so no other request comes between them.
        let prepared = Arc::new(Mutex::new(None));
        let (fake, slot) = (controller.clone(), Arc::clone(&prepared));
        let hangs_up = move |request: &wiremock::Request| {
            let Delivery { reply: Some(reply), delay, cut: None } = fake.handle(&convert(request)) else {
                return true;
            };
            *slot.lock().unwrap_or_else(PoisonError::into_inner) = Some(template(reply, delay));
            false
        };
        let hang_up = |_: &wiremock::Request| io::Error::from(io::ErrorKind::ConnectionReset);
        let answer = move |_: &wiremock::Request| {
            let reply = prepared.lock().unwrap_or_else(PoisonError::into_inner).take();
            reply.unwrap_or_else(|| ResponseTemplate::new(500))
        };
        Mock::given(hangs_up).respond_with_err(hang_up).with_priority(u8::MAX - 1).mount(&server).await;
        Mock::given(any()).respond_with(answer).with_priority(u8::MAX).mount(&server).await;
        let server = Arc::new(server);
        Self {
            controller,
            _last_owner: LastOwner(Some(Arc::clone(&server))),
            server,
            forgotten_requests: AtomicUsize::new(0),
        }
    }

    /// The server underneath. Mocks mounted on it come before the fake's own routes and faults.
    pub fn wiremock(&self) -> &MockServer {
        &self.server
    }

    /// The requests received, oldest first, including those that mounted mocks answered.
    pub async fn requests(&self) -> Vec<Request> {
        let received = self.server.received_requests().await.unwrap_or_default();
        received.iter().skip(self.forgotten_requests.load(Ordering::Relaxed)).map(convert).collect()
    }

    /// Leaves the requests received so far out of [`requests`](Self::requests).
    pub async fn forget_requests(&self) {
        let received = self.server.received_requests().await.unwrap_or_default();
        self.forgotten_requests.store(received.len(), Ordering::Relaxed);
    }
}

fn convert(request: &wiremock::Request) -> Request {
    Request {
        method: request.method.clone(),
        path: request.url.path().to_owned(),
        query: request.url.query().unwrap_or_default().to_owned(),
        headers: request.headers.clone(),
        body: request.body.clone().into(),
    }
}

fn template(reply: Reply, delay: Duration) -> ResponseTemplate {
    let status = StatusCode::from_u16(reply.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    let body = reply.body.into_chunks().0.collect::<Vec<_>>().concat();
    let template = ResponseTemplate::new(status).append_headers(&reply.headers).set_body_bytes(body);
    if delay.is_zero() { template } else { template.set_delay(delay) }
}

impl Deref for MockJenkins {
    type Target = Controller;

    fn deref(&self) -> &Controller {
        &self.controller
    }
}

impl fmt::Debug for MockJenkins {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("MockJenkins").field(&self.url()).finish()
    }
}
