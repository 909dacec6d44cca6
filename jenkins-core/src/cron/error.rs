use std::fmt;

use super::Field;

/// Why Jenkins would refuse a cron specification, and where.
#[derive(Clone, PartialEq, Eq)]
pub struct CronError {
    kind: CronErrorKind,
    line: Option<usize>,
    field: Option<Field>,
    cause: String,
}

/// The sort of mistake behind a [`CronError`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CronErrorKind {
    /// A line has more or fewer than five fields.
    FieldCount,
    /// A field holds something that is not a number, a range, `*` or `H`.
    Syntax,
    /// A number is outside its field's limits.
    OutOfRange,
    /// A range ends before it starts.
    ReversedRange,
    /// A step is zero, or longer than the range that `H` picks from.
    Step,
    /// The word after `@` is not an alias.
    Alias,
    /// An alias runs on into other text, as in `@dailyx`. Controllers from before November 2022 ignored that text.
    AfterAlias,
    /// A time zone is unknown, or `TZ=` is on the wrong line.
    TimeZone,
    /// The text after `%` in a parameterized schedule is not a list of `NAME=value`.
    Parameters,
}

impl CronError {
    pub(super) fn new(kind: CronErrorKind, cause: impl Into<String>) -> Self {
        Self { kind, line: None, field: None, cause: cause.into() }
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn in_field(self, field: Field) -> Self {
        Self { field: Some(field), ..self }
    }

    /// The sort of mistake.
    pub fn kind(&self) -> CronErrorKind {
        self.kind
    }

    /// The line of the specification, counted from 1. `None` for a bad controller time zone.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The field at fault, unless the whole line is.
    pub fn field(&self) -> Option<Field> {
        self.field
    }

    /// What is wrong and how to mend it, without the line and field.
    pub fn message(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for CronError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.field) {
            (Some(line), Some(field)) => write!(f, "cron line {line}, {field} field: ")?,
            (Some(line), None) => write!(f, "cron line {line}: ")?,
            (None, _) => {}
        }
        f.write_str(&self.cause)
    }
}

/// The same as `Display`, so that it reads well when `main` returns it.
impl fmt::Debug for CronError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for CronError {}
