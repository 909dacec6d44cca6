use std::fmt;

/// The result of planning or pulling.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a run could not start, or why a server could not be read. It displays as one whole sentence.
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    client: Option<jenkins_client::Error>,
}

/// The kinds of [`Error`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The servers, the options, a saved plan or the definitions do not fit together.
    Invalid,
    /// What was asked for could do much harm, and needs an option that allows it.
    NeedsConsent,
    /// A secret could not be had.
    MissingSecret,
    /// A request failed: see [`Error::client_error`].
    Request,
    /// A backup could not be written.
    Backup,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), client: None }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn advising(self, advice: &str) -> Self {
        Self { message: format!("{}; {advice}", self.message), ..self }
    }

    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The failed request, if that was the cause.
    pub fn client_error(&self) -> Option<&jenkins_client::Error> {
        self.client.as_ref()
    }
}

impl From<jenkins_client::Error> for Error {
    fn from(error: jenkins_client::Error) -> Self {
        Self { kind: ErrorKind::Request, message: error.to_string(), client: Some(error) }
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

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.client.as_ref().map(|error| error as _)
    }
}
