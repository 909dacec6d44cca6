//! A problem under its source line.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use jenkins_core::Printable;

use crate::{Problem, Severity};

/// How many characters of a very long line are kept on each side of the problem.
const CONTEXT: usize = 2000;

fn printable(text: &str) -> String {
    Printable(text).to_string()
}

impl Problem {
    /// The problem as a compiler shows it, with its line of `source`. Safe to print to a terminal.
    ///
    /// Needs the feature `render`.
    pub fn render(&self, file_name: &str, source: &str) -> String {
        let (before, rest) = source.split_at_checked(self.span().start).unwrap_or_default();
        let is_break = |c: char| c == '\n' || c == '\r';
        let start = before.char_indices().rev().take(CONTEXT).take_while(|(_, c)| !is_break(*c)).last();
        let before = printable(start.map_or("", |(at, _)| before[at..].trim_start_matches('\u{feff}')));
        let rest: String = rest.chars().take(CONTEXT).take_while(|c| !is_break(*c)).collect();
        let (marked, after) = rest.split_at_checked(self.span().len()).unwrap_or((&rest, ""));
        let marked = printable(marked);
        let mark = AnnotationKind::Primary.span(before.len()..before.len() + marked.len());
        let line = before + &marked + &printable(after);

        let level = if self.severity() == Severity::Error { Level::ERROR } else { Level::WARNING };
        let snippet = Snippet::source(line).line_start(self.line()).path(printable(file_name)).annotation(mark);
        let title = level.primary_title(printable(self.message())).id(self.rule().id());
        let help = self.help().map(|help| Level::HELP.message(printable(help)));
        Renderer::plain().render(&[Group::with_title(title).element(snippet).elements(help)])
    }
}
