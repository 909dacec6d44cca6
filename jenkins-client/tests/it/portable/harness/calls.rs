//! Notes which of the client's methods a test has run, in the file that `JENKINS_TEST_CALLS` names.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io::Write;
use std::sync::Once;

use tracing::field::Field;
use tracing::{Event, Subscriber};
use tracing_subscriber::layer::{Context, Layer, SubscriberExt};

pub(in crate::portable) const VARIABLE: &str = "JENKINS_TEST_CALLS";

thread_local! {
    /// Each test has a thread, and a runtime on that thread alone.
    static CALLED: RefCell<BTreeSet<String>> = RefCell::default();
}

struct Listener;

impl<S: Subscriber> Layer<S> for Listener {
    fn on_event(&self, event: &Event<'_>, _: Context<'_, S>) {
        if event.metadata().target() == "jenkins_client::call" {
            event.record(&mut |_: &Field, method: &dyn std::fmt::Debug| {
                CALLED.with_borrow_mut(|called| called.insert(format!("{method:?}")));
            });
        }
    }
}

pub(super) fn start() {
    static LISTENING: Once = Once::new();
    if std::env::var_os(VARIABLE).is_some() {
        LISTENING.call_once(|| {
            tracing::subscriber::set_global_default(tracing_subscriber::registry().with(Listener)).unwrap()
        });
    }
    take();
}

pub(super) fn take() -> BTreeSet<String> {
    CALLED.take()
}

/// For a test that has passed. What only a helper or another method called does not count, so
/// the test's own `source` must name the method.
pub(super) fn report(called: BTreeSet<String>, source: &str) {
    let Some(path) = std::env::var_os(VARIABLE) else { return };
    let source: String = source.split_whitespace().collect();
    let is_named = |call: &String| {
        let method = call.split_once("::").unwrap().1;
        source.contains(&format!(".{method}(")) || source.contains(&format!(".{method}::<"))
    };
    let lines: String = called.into_iter().filter(is_named).map(|call| call + "\n").collect();
    std::fs::File::options().create(true).append(true).open(path).unwrap().write_all(lines.as_bytes()).unwrap();
}
