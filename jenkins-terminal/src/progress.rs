//! What is redrawn on stderr while work goes on. It stays hidden unless that is a terminal, and is cleared when dropped.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use jenkins_core::Printable;

use crate::line::{Line, joined};

fn bar(total: Option<u64>, template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    total.map_or_else(ProgressBar::no_length, ProgressBar::new).with_style(style).with_finish(ProgressFinish::AndClear)
}

/// A progress bar.
#[derive(Debug, Clone)]
pub struct Progress(ProgressBar);

impl Progress {
    /// Counts up to this many things.
    pub fn counting(total: usize) -> Self {
        Self(bar(Some(total as u64), "{bar:30} {pos}/{len} {wide_msg}"))
    }

    /// Counts bytes, of which the total may be unknown.
    pub fn of_bytes(total: Option<u64>) -> Self {
        let template = if total.is_some() { "{bar:30} {bytes}/{total_bytes} {wide_msg}" } else { "{bytes} {wide_msg}" };
        Self(bar(total, template))
    }

    /// Sets how far it has got, and names what is being done.
    pub fn set(&self, done: usize, total: usize, subject: &str) {
        self.0.set_length(total as u64);
        self.0.set_position(done as u64);
        self.advance(0, subject);
    }

    /// Removes it now, although clones of it remain.
    pub fn clear(&self) {
        self.0.finish_and_clear();
    }

    /// Counts `amount` more, and names what is being done.
    pub fn advance(&self, amount: u64, subject: &str) {
        self.0.set_message(Printable(subject).to_string());
        self.0.inc(amount);
    }
}

/// Some lines that are replaced as things change.
#[derive(Debug, Clone)]
pub struct Status(ProgressBar);

impl Default for Status {
    fn default() -> Self {
        Self(bar(None, "{msg}"))
    }
}

impl Status {
    /// Whether anyone would see it.
    pub fn is_visible(&self) -> bool {
        !self.0.is_hidden()
    }

    /// Replaces what it shows.
    pub fn show(&self, lines: &[Line]) {
        let mut text = joined(lines);
        if anstream::AutoStream::choice(&std::io::stderr()) == anstream::ColorChoice::Never {
            text = anstream::adapter::strip_str(&text).to_string();
        }
        self.0.set_message(text.trim_end().to_owned());
    }

    /// Writes a line to stderr that stays, above what it shows.
    pub fn note(&self, text: &str) {
        self.0.suspend(|| crate::print::print_error(text));
    }
}
