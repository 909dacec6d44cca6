//! The controller's own logs.

use crate::macros::{apply, open_enum, with_blocking};
use crate::transport::Resource;
use crate::{Admin, ErrorKind, Result};

open_enum! {
    /// How much a Java logger writes.
    LogLevel {
        /// Nothing.
        Off = "OFF",
        /// Failures.
        Severe = "SEVERE",
        /// Also warnings.
        Warning = "WARNING",
        /// Also notices.
        Info = "INFO",
        /// Also traces.
        Fine = "FINE",
        /// Everything.
        All = "ALL",
    }
}

/// A named collection of the records of some Java loggers.
#[derive(Debug, Clone)]
pub struct LogRecorder {
    all: Resource,
    name: String,
}

#[apply(with_blocking)]
impl Admin {
    /// The recent system log, as an Atom feed. Needs Overall/SystemRead.
    pub async fn system_log_feed(&self) -> Result<String> {
        self.root.get("read the system log of", "log/rss").text().await
    }

    /// Sets the level of a Java logger until the next restart. `None` makes it follow its parent. Needs
    /// Overall/Administer.
    pub async fn set_log_level(&self, logger: &str, level: Option<LogLevel>) -> Result<()> {
        let request = self.root.post("set a log level on", "log/configLogger").form("name", logger);
        request.form("level", level.as_ref().map_or("inherit", LogLevel::as_str)).done().await
    }

    /// The log recorder of this name.
    pub fn log_recorder(&self, name: &str) -> LogRecorder {
        LogRecorder { all: self.root.at("log").called(format!("log recorder {name:?}")), name: name.to_owned() }
    }
}

#[apply(with_blocking)]
impl LogRecorder {
    /// Creates it, recording these loggers at these levels. Needs Overall/Administer.
    pub async fn create(&self, loggers: &[(&str, LogLevel)]) -> Result<()> {
        // Jenkins would add a second recorder of the same name.
        match self.feed().await {
            Ok(_) => return Err(self.all.error("create", ErrorKind::Exists, "the name is taken")),
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
            Err(_) => self.all.post("create", "newLogRecorder").form("name", &self.name).done().await?,
        }
        let loggers: Vec<_> =
            loggers.iter().map(|(name, level)| serde_json::json!({ "name": name, "level": level })).collect();
        let form = serde_json::json!({ "name": self.name, "loggers": loggers });
        let outcome = self.resource().post("configure", "configSubmit").form("json", form.to_string()).done().await;
        if outcome.is_err() && self.delete().await.is_err() {
            return outcome.map_err(|error| error.with_hint("the recorder exists, but without its loggers"));
        }
        outcome
    }

    /// Its records, as an Atom feed. Needs Overall/SystemRead.
    pub async fn feed(&self) -> Result<String> {
        self.resource().get("read", "rss").text().await
    }

    /// Drops its records. Needs Overall/Administer.
    pub async fn clear(&self) -> Result<()> {
        self.resource().post("clear", "clear").done().await
    }

    /// Deletes it. Needs Overall/Administer.
    pub async fn delete(&self) -> Result<()> {
        self.resource().delete().await
    }
}

impl LogRecorder {
    fn resource(&self) -> Resource {
        self.all.clone().named(&self.name)
    }
}
