use std::fmt;

use crate::http::Refusal;

/// Why the fake refused something that a test asked of it directly.
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The item or build does not exist.
    NotFound,
    /// The name or the XML is one that Jenkins refuses.
    Invalid,
}

impl Error {
    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn of_definition(cause: jenkins_model::Error) -> Self {
        Self { kind: ErrorKind::Invalid, message: format!("cannot add a definition: {cause}") }
    }

    pub(crate) fn new(action: &str, subject: &str, refusal: Refusal) -> Self {
        let (kind, cause) = match refusal {
            Refusal::Failure(cause) | Refusal::Exception(cause) => (ErrorKind::Invalid, cause),
            _ => (ErrorKind::NotFound, "it does not exist".to_owned()),
        };
        Self { kind, message: format!("cannot {action} {subject:?}: {cause}") }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The same as `Display`, so that it reads well when `main` returns it.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
