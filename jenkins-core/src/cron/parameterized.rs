use std::collections::HashSet;
use std::fmt;

use super::hash::NameHash;
use super::line::{Line, java_trim, significant_lines};
use super::{CronError, CronErrorKind, Schedule, zone};

/// A specification of the Parameterized Scheduler plugin: cron lines that may end in
/// `%NAME=value;OTHER=value`.
///
/// Unlike in a plain [`Schedule`], comments and blank lines may come before `TZ=`.
///
/// ```
/// use jenkins_core::cron::ParameterizedSchedule;
///
/// let schedule = ParameterizedSchedule::parse("@midnight %type=nightly", Some("team/api"))?;
/// let parameters: Vec<_> = schedule.entries()[0].parameters().collect();
/// assert_eq!(parameters, [("type", "nightly")]);
/// # Ok::<(), jenkins_core::cron::CronError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParameterizedSchedule {
    entries: Vec<ParameterizedEntry>,
}

/// One line of a [`ParameterizedSchedule`]. Each line that matches starts a build of its own.
#[derive(Clone, PartialEq, Eq)]
pub struct ParameterizedEntry {
    line: usize,
    schedule: Schedule,
    parameters: Vec<(String, String)>,
}

impl ParameterizedSchedule {
    /// Reads `spec` for the job with this full name, as [`Schedule::parse`] does.
    ///
    /// # Errors
    /// If the plugin would refuse the specification. Errors never quote a parameter's value.
    pub fn parse(spec: &str, job_full_name: Option<&str>) -> Result<Self, CronError> {
        let mut hash = NameHash::new(job_full_name);
        let (mut entries, mut own_zone) = (Vec::new(), None);
        for (index, (line, text)) in significant_lines(spec).enumerate() {
            let located = |error: CronError| error.on_line(line);
            let (times, parameters) = text.split_once('%').unwrap_or((text, ""));
            if index == 0 && text.starts_with("TZ=") && text.contains('%') {
                return Err(located(CronError::new(CronErrorKind::TimeZone, "TZ= needs a line of its own")));
            }
            if index == 0
                && let Some(zone) = zone::from_line(text)
            {
                own_zone = Some(zone.map_err(located)?);
                continue;
            }
            let times = Line::parse(java_trim(times), own_zone.as_ref(), &mut hash).map_err(located)?;
            entries.push(ParameterizedEntry {
                line,
                schedule: Schedule::new(vec![times]),
                parameters: parse_parameters(java_trim(parameters)).map_err(located)?,
            });
        }
        Ok(Self { entries })
    }

    /// The lines that start builds, in order.
    pub fn entries(&self) -> &[ParameterizedEntry] {
        &self.entries
    }
}

impl ParameterizedEntry {
    /// The line of the specification, counted from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// When this line fires.
    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    /// The names and values that its builds get. Spaces around `=` are part of them.
    pub fn parameters(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.parameters.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }
}

// A value may be meant for a password parameter, so only the names are shown.
impl fmt::Debug for ParameterizedEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.parameters().map(|(name, _)| name).collect();
        f.debug_struct("ParameterizedEntry")
            .field("line", &self.line)
            .field("schedule", &self.schedule)
            .field("parameters", &names)
            .finish()
    }
}

fn parse_parameters(text: &str) -> Result<Vec<(String, String)>, CronError> {
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    let refuse = |cause: String| CronError::new(CronErrorKind::Parameters, cause);
    let mut names = HashSet::new();
    let pairs = text.strip_suffix(';').unwrap_or(text).split(';');
    (1..)
        .zip(pairs)
        .map(|(position, pair): (usize, _)| {
            let (name, value) = pair
                .trim()
                .split_once('=')
                .ok_or_else(|| refuse(format!("parameter {position} has no \"=\": write %NAME=value;OTHER=value")))?;
            if !names.insert(name) {
                return Err(refuse(format!("the parameter {name:?} is set twice: remove one")));
            }
            Ok((name.to_owned(), value.to_owned()))
        })
        .collect()
}
