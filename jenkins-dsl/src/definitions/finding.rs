use std::{
    borrow::Cow,
    fmt,
    panic::Location,
    path::{Path, PathBuf},
};

use jenkins_model::{Printable, Problem, Severity};

/// Where something was defined: a place in Rust source, or a file of a definitions folder.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Origin {
    file: Cow<'static, Path>,
    position: Option<(usize, usize)>,
}

impl Origin {
    pub(crate) fn new(file: impl Into<PathBuf>, position: Option<(usize, usize)>) -> Self {
        Self { file: file.into().into(), position }
    }

    /// The file.
    pub fn file(&self) -> &Path {
        &self.file
    }

    /// The line and column, where they are known.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.position
    }
}

impl From<&'static Location<'static>> for Origin {
    fn from(location: &'static Location<'static>) -> Self {
        Self {
            file: Path::new(location.file()).into(),
            position: Some((location.line() as usize, location.column() as usize)),
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printable(&self.file.to_string_lossy()).fmt(f)?;
        self.position.map_or(Ok(()), |(line, column)| write!(f, ":{line}:{column}"))
    }
}

/// A problem, with the definition that has it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    pub(crate) origin: Origin,
    pub(crate) subject: String,
    pub(crate) problem: Problem,
}

impl Finding {
    pub(crate) fn warning(origin: &Origin, subject: &str, message: impl Into<String>) -> Self {
        Self { origin: origin.clone(), subject: subject.to_owned(), problem: Problem::warning("", message) }
    }

    pub(crate) fn error(origin: &Origin, subject: &str, message: impl Into<String>) -> Self {
        Self { origin: origin.clone(), subject: subject.to_owned(), problem: Problem::error("", message) }
    }

    pub(crate) fn is_error(&self) -> bool {
        self.problem.severity() == Severity::Error
    }

    /// Where the definition is.
    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// The path of the item, view or file, as it was written.
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// What is wrong, and in which field.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.origin)?;
        if !self.subject.is_empty() {
            write!(f, "{}: ", Printable(&self.subject))?;
        }
        self.problem.fmt(f)
    }
}

/// Why definitions were refused: every problem at once, each with its file and line.
#[derive(Clone, PartialEq, Eq)]
pub struct Invalid(pub(crate) Vec<Finding>);

impl Invalid {
    /// The errors, and the warnings that came with them.
    pub fn findings(&self) -> &[Finding] {
        &self.0
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let errors: Vec<_> = self.0.iter().filter(|finding| finding.is_error()).collect();
        write!(f, "the definitions have {} {}:", errors.len(), if errors.len() == 1 { "error" } else { "errors" })?;
        errors.iter().try_for_each(|finding| write!(f, "\n  {finding}"))
    }
}

/// The same as `Display`, so that it reads well when `main` returns it.
impl fmt::Debug for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Invalid {}
