use std::time::{Duration, Instant, SystemTime};

/// Milliseconds since 1970 that follow real time, never go back, and can be moved forward.
pub(crate) struct Clock {
    started: Instant,
    base: u64,
}

impl Clock {
    pub(crate) fn start() -> Self {
        let base = SystemTime::UNIX_EPOCH.elapsed().map_or(0, millis);
        Self { started: Instant::now(), base }
    }

    pub(crate) fn now(&self) -> u64 {
        self.base.saturating_add(millis(self.started.elapsed()))
    }

    pub(crate) fn advance(&mut self, duration: Duration) {
        self.base = self.base.saturating_add(millis(duration));
    }
}

pub(crate) fn millis(duration: Duration) -> u64 {
    duration.as_millis().try_into().unwrap_or(u64::MAX)
}
