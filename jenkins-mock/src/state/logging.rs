//! The controller's own log, and the recorders that collect parts of it.

use std::collections::{BTreeMap, BTreeSet};

const LEVELS: [&str; 9] = ["ALL", "FINEST", "FINER", "FINE", "CONFIG", "INFO", "WARNING", "SEVERE", "OFF"];

/// Higher for more severe levels. `None` for a name that is no level.
pub(crate) fn level_rank(name: &str) -> Option<usize> {
    LEVELS.iter().position(|level| *level == name)
}

#[derive(Clone)]
pub(crate) struct LogRecord {
    pub(crate) id: u64,
    pub(crate) time: u64,
    pub(crate) logger: String,
    pub(crate) level: String,
    pub(crate) message: String,
}

#[derive(Default)]
pub(crate) struct Recorder {
    /// Each logger, with the rank of the lowest level that is recorded.
    pub(crate) targets: Vec<(String, usize)>,
    pub(crate) records: Vec<LogRecord>,
}

#[derive(Default)]
pub(crate) struct Logging {
    pub(crate) system: Vec<LogRecord>,
    pub(crate) recorders: BTreeMap<String, Recorder>,
    pub(crate) levels: BTreeMap<String, String>,
    /// The loggers that have written, or that a recorder has named.
    pub(crate) used: BTreeSet<String>,
    last_id: u64,
}

impl Logging {
    /// Whatever is named like a class of Jenkins' core counts as having a logger.
    pub(crate) fn has_logger(&self, name: &str) -> bool {
        let is_class = name.rsplit('.').next().is_some_and(|last| last.starts_with(char::is_uppercase));
        let is_core = name.starts_with("hudson.") || name.starts_with("jenkins.");
        name.is_empty() || (is_core && is_class) || self.used.contains(name)
    }

    pub(crate) fn write(&mut self, time: u64, logger: &str, level: &str, message: &str) {
        self.last_id += 1;
        self.used.insert(logger.to_owned());
        let record = LogRecord {
            id: self.last_id,
            time,
            logger: logger.to_owned(),
            level: level.to_owned(),
            message: message.to_owned(),
        };
        let is_below = |name: &str| {
            name.is_empty() || logger.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        for recorder in self.recorders.values_mut() {
            if recorder.targets.iter().any(|(name, lowest)| is_below(name) && level_rank(level) >= Some(*lowest)) {
                recorder.records.push(record.clone());
            }
        }
        if level_rank(level) >= level_rank("INFO") {
            self.system.push(record);
        }
    }
}
