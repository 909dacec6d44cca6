//! Times and states, as a person or a pipe reads them.

use std::{
    io::{self, IsTerminal},
    time::{Duration, SystemTime},
};

use jenkins_client::BuildResult;
use jenkins_terminal::{Line, Tone};

pub(crate) fn is_for_a_person() -> bool {
    io::stdout().is_terminal()
}

pub(crate) fn duration(time: Duration) -> String {
    match time.as_secs() {
        0 => format!("{} ms", time.as_millis()),
        seconds @ ..60 => format!("{seconds} s"),
        seconds @ ..3600 => format!("{} min {} s", seconds / 60, seconds % 60),
        seconds => format!("{} h {} min", seconds / 3600, seconds % 3600 / 60),
    }
}

/// In RFC 3339, to the second.
pub(crate) fn timestamp(time: Option<SystemTime>) -> Option<String> {
    Some(format!("{:.0}", jiff::Timestamp::try_from(time?).ok()?))
}

/// "3 min ago" on a terminal, and a timestamp in a pipe.
pub(crate) fn moment(time: Option<SystemTime>) -> String {
    let Some(start) = time.filter(|_| is_for_a_person()) else { return timestamp(time).unwrap_or_default() };
    match start.elapsed().unwrap_or_default().as_secs() {
        ..60 => "just now".to_owned(),
        seconds @ ..3600 => format!("{} min ago", seconds / 60),
        seconds @ ..172_800 => format!("{} h ago", seconds / 3600),
        seconds => format!("{} days ago", seconds / 86_400),
    }
}

/// A running build may show a result, which is not yet its last word.
pub(crate) fn outcome(result: Option<&BuildResult>, is_running: bool) -> Line {
    let Some(result) = result.filter(|_| !is_running) else { return Line::new(Tone::Busy, "RUNNING") };
    let tone = match result {
        BuildResult::Success => Tone::Good,
        BuildResult::Unstable => Tone::Warning,
        BuildResult::Failure => Tone::Bad,
        _ => Tone::Faint,
    };
    Line::new(tone, result.to_string())
}

/// Jenkins gives a build's duration only once it has ended.
pub(crate) fn time_taken(started: Option<SystemTime>, duration: Duration, is_running: bool) -> Duration {
    started.filter(|_| is_running).and_then(|start| start.elapsed().ok()).unwrap_or(duration)
}

pub(crate) fn first_line(text: &str) -> &str {
    text.trim().lines().next().unwrap_or_default()
}
