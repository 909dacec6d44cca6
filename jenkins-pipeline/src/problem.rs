//! What is wrong with a file, and where.

use std::{fmt, ops::Range};

/// How bad a [`Problem`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Jenkins may accept the file, but it is probably not what was meant.
    Warning,
    /// Jenkins refuses the file.
    Error,
}

impl Severity {
    /// `warning` or `error`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

macro_rules! rules {
    ($(#[doc = $doc:literal] $rule:ident $id:literal)*) => {
        /// The kind of a [`Problem`].
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Rule { $(#[doc = $doc] $rule),* }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Self] = &[$(Self::$rule),*];

            /// The name by which a comment silences the rule.
            pub fn id(self) -> &'static str {
                match self { $(Self::$rule => $id),* }
            }
        }
    };
}

rules! {
    /// The file is not Groovy 2.4.
    Syntax "syntax"
    /// The file is too large or too deeply nested to be checked.
    Limit "limit"
    /// A section that does not exist, or not in this place.
    UnknownSection "unknown-section"
    /// A section that is required is absent or empty.
    MissingSection "missing-section"
    /// A section, stage, variable or other name is there twice.
    Duplicate "duplicate"
    /// Something is not written in the form that its section takes.
    Structure "structure"
    /// Groovy among declarative steps, outside a `script` block.
    NotAStep "not-a-step"
    /// A bad name or value in `environment`.
    Environment "environment"
    /// An argument is unknown, missing or of the wrong type.
    Argument "argument"
    /// An unknown option, trigger, parameter type, agent type, condition or tool.
    UnknownType "unknown-type"
    /// An unknown step whose name is nearly that of a known one.
    MisspeltStep "misspelt-step"
    /// Groovy puts a credential into the text of a shell step.
    InterpolatedSecret "interpolated-secret"
    /// A schedule that Jenkins cannot read.
    Cron "cron"
    /// `params.X` where no parameter X is declared.
    UndeclaredParameter "undeclared-parameter"
    /// `input` keeps an executor busy while it waits.
    InputHoldsAgent "input-holds-agent"
    /// A comment silences a rule that does not exist.
    UnknownRule "unknown-rule"
}

/// Something wrong at one place of a file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    finding: Finding,
    line: usize,
    column: usize,
}

impl Problem {
    /// Whether Jenkins refuses the file.
    pub fn severity(&self) -> Severity {
        self.finding.severity
    }

    /// The rule that found it.
    pub fn rule(&self) -> Rule {
        self.finding.rule
    }

    /// The line, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// The bytes of the source that it is about.
    pub fn span(&self) -> Range<usize> {
        self.finding.span.clone()
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.finding.message
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.finding.help.as_deref()
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.message())?;
        self.help().map_or(Ok(()), |help| write!(f, "; {help}"))
    }
}

impl std::error::Error for Problem {}

/// A problem whose line is not worked out yet.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Finding {
    pub(crate) severity: Severity,
    pub(crate) rule: Rule,
    pub(crate) span: Range<usize>,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
}

impl Finding {
    pub(crate) fn error(rule: Rule, span: Range<usize>, message: String) -> Self {
        Self { severity: Severity::Error, rule, span, message, help: None }
    }

    pub(crate) fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.help = Some(help.into());
        self
    }

    /// Sorts the findings and gives each its line and column, in one pass over the source.
    pub(crate) fn locate(mut findings: Vec<Self>, source: &str) -> Vec<Problem> {
        findings.sort_by_key(|finding| finding.span.start);
        findings.dedup();
        let (mut characters, mut line, mut column) = (source.char_indices().peekable(), 1, 1);
        let locate = |finding: Self| {
            while let Some((at, character)) = characters.next_if(|(at, _)| *at < finding.span.start) {
                match character {
                    '\r' if source[at..].starts_with("\r\n") => {}
                    '\n' | '\r' => (line, column) = (line + 1, 1),
                    '\u{feff}' if at == 0 => {}
                    _ => column += 1,
                }
            }
            Problem { finding, line, column }
        };
        findings.into_iter().map(locate).collect()
    }
}
