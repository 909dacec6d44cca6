use std::time::{Duration, Instant, SystemTime};

/// Milliseconds since 1970 that follow real time, never go back, and can be moved forward.
///
/// It stands still between ticks, so that all that happens in one step happens at one time.
pub(crate) struct Clock {
    started: Instant,
    base: u64,
    now: u64,
}

impl Clock {
    pub(crate) fn start() -> Self {
        let base = SystemTime::UNIX_EPOCH.elapsed().map_or(0, millis);
        Self { started: Instant::now(), base, now: base }
    }

    pub(crate) fn now(&self) -> u64 {
        self.now
    }

    pub(crate) fn tick(&mut self) -> u64 {
        self.now = self.base.saturating_add(millis(self.started.elapsed()));
        self.now
    }

    pub(crate) fn advance(&mut self, duration: Duration) {
        self.base = self.base.saturating_add(millis(duration));
    }
}

pub(crate) fn millis(duration: Duration) -> u64 {
    duration.as_millis().try_into().unwrap_or(u64::MAX)
}
