use std::pin::pin;
use std::sync::{Arc, LazyLock};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread};

use tokio::runtime::{Builder, Runtime};

use crate::{Error, ErrorKind, Result};

/// Never dropped, because dropping a runtime inside another one panics.
static RUNTIME: LazyLock<Result<Runtime>> = LazyLock::new(|| {
    Builder::new_multi_thread()
        .worker_threads(1)
        .thread_name("jenkins-client")
        .enable_all()
        .build()
        .map_err(|cause| Error::new(ErrorKind::Io, "cannot start the client's thread").caused_by(cause))
});

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// Polls on the caller's thread. `Runtime::block_on` would panic inside another runtime.
pub(crate) fn block_on<T>(future: impl Future<Output = Result<T>>) -> Result<T> {
    let _entered = RUNTIME.as_ref().map_err(Error::clone)?.enter();
    let waker = Waker::from(Arc::new(Unpark(thread::current())));
    // A surrounding task's budget is never refilled while we hold its thread.
    let mut future = pin!(tokio::task::unconstrained(future));
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(output) => return output,
            Poll::Pending => thread::park(),
        }
    }
}
