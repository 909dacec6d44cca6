//! Field types that many components share.

use std::{fmt, str::FromStr};

use crate::{
    cron::{CronError, Schedule},
    text_enum,
};

/// How a build ended. A configuration uses it as a threshold or a condition.
#[text_enum]
pub enum BuildResult {
    /// Nothing went wrong.
    Success,
    /// It built, but tests or checks failed.
    Unstable,
    /// It broke.
    Failure,
    /// It was skipped.
    NotBuilt,
    /// It was stopped.
    Aborted,
}

impl BuildResult {
    /// The word as Jenkins writes it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Success => "SUCCESS",
            Self::Unstable => "UNSTABLE",
            Self::Failure => "FAILURE",
            Self::NotBuilt => "NOT_BUILT",
            Self::Aborted => "ABORTED",
        }
    }

    /// The worse of two results, in Jenkins' order: success, unstable, failure, not built, aborted.
    #[must_use]
    pub fn worse(self, other: Self) -> Self {
        if other as u8 > self as u8 { other } else { self }
    }
}

/// The text of a cron specification.
///
/// It holds any text, so that a bad line on a controller survives being read and written. `parse` refuses one at once;
/// otherwise it is reported when the configuration is inspected.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Cron(String);

impl Cron {
    /// The specification as written.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The schedule that it means for the job with this full name, from which `H` is hashed.
    ///
    /// # Errors
    /// The line and the field that Jenkins would refuse.
    pub fn schedule(&self, job: &str) -> Result<Schedule, CronError> {
        Schedule::parse(&self.0, Some(job))
    }
}

impl FromStr for Cron {
    type Err = CronError;

    fn from_str(spec: &str) -> Result<Self, CronError> {
        Schedule::parse(spec, None).map(|_| Self(spec.to_owned()))
    }
}

impl From<String> for Cron {
    fn from(spec: String) -> Self {
        Self(spec)
    }
}

impl fmt::Display for Cron {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
