use std::fmt;
use std::sync::Arc;

/// The result of every call in this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong, in the terms a caller decides by.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// It does not exist, this user may not see it, or the plugin that serves it is not installed.
    NotFound,
    /// The name is taken.
    Exists,
    /// The credentials are wrong, or none were given and Jenkins wants some.
    Unauthenticated,
    /// The user lacks a permission: see [`Error::missing_permission`].
    Forbidden,
    /// The client or Jenkins refused a name, a value or a document.
    Invalid,
    /// Not possible in the present state, such as building a disabled job.
    Conflict,
    /// Jenkins cannot be reached, is starting, or the connection broke.
    Unavailable,
    /// The server stalled, or a wait reached its deadline.
    TimedOut,
    /// Something else answered, such as the login page of a proxy.
    NotJenkins,
    /// The TLS handshake failed.
    Tls,
    /// Jenkins threw an exception. It does that for many mistakes in a request, too.
    Server,
    /// The queue item was cancelled before it started.
    Cancelled,
    /// A reply was larger, or redirected more often, than the client allows.
    LimitExceeded,
    /// The reply does not have the expected form.
    UnexpectedReply,
    /// A local file could not be read or written.
    Io,
}

/// A failed call. Its text says what failed on what, and why, on one line and without secrets.
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    action: Option<String>,
    reason: String,
    request: Option<String>,
    status: Option<u16>,
    permission: Option<String>,
    /// Known not to pass, although a request gave it.
    is_lasting: bool,
    /// No connection was made.
    is_unsent: bool,
    source: Option<Arc<dyn std::error::Error + Send + Sync>>,
}

impl Error {
    /// The class of the failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The HTTP status, if the server answered.
    pub fn status(&self) -> Option<u16> {
        self.0.status
    }

    /// The cause alone, in Jenkins' words where it gave any.
    pub fn reason(&self) -> &str {
        &self.0.reason
    }

    /// The id of the permission that Jenkins asked for, such as `hudson.model.Item.Delete`.
    pub fn missing_permission(&self) -> Option<&str> {
        self.0.permission.as_deref()
    }

    pub(crate) fn new(kind: ErrorKind, reason: impl AsRef<str>) -> Self {
        Self(Box::new(Details {
            kind,
            action: None,
            reason: printable(reason.as_ref()),
            request: None,
            status: None,
            permission: None,
            is_lasting: false,
            is_unsent: false,
            source: None,
        }))
    }

    pub(crate) fn invalid(reason: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Invalid, reason.to_string())
    }

    pub(crate) fn io(path: &std::path::Path, cause: std::io::Error) -> Self {
        Self::new(ErrorKind::Io, format!("{}: {cause}", path.display()))
    }

    pub(crate) fn with_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    pub(crate) fn with_action(mut self, action: &str) -> Self {
        self.0.action = Some(printable(action));
        self
    }

    /// Names the request, unless the failure came from another one made on its behalf.
    pub(crate) fn with_request(mut self, request: &str) -> Self {
        self.0.request.get_or_insert_with(|| request.to_owned());
        self
    }

    pub(crate) fn with_status(mut self, status: u16) -> Self {
        self.0.status = Some(status);
        self
    }

    pub(crate) fn with_permission(mut self, permission: Option<&str>) -> Self {
        self.0.permission = permission.map(printable);
        self
    }

    pub(crate) fn with_hint(mut self, hint: &str) -> Self {
        self.0.reason = format!("{}; {hint}", self.0.reason.trim_end_matches('.'));
        self
    }

    pub(crate) fn caused_by(self, source: impl std::error::Error + Send + Sync + 'static) -> Self {
        self.caused_by_shared(Arc::new(source))
    }

    pub(crate) fn caused_by_shared(mut self, source: Arc<dyn std::error::Error + Send + Sync>) -> Self {
        self.0.source = Some(source);
        self
    }

    pub(crate) fn lasting(mut self) -> Self {
        self.0.is_lasting = true;
        self
    }

    /// Whether the same read could fare better later. What the client itself has concluded could not.
    pub(crate) fn may_pass(&self) -> bool {
        self.0.request.is_some()
            && !self.0.is_lasting
            && !matches!(self.kind(), ErrorKind::LimitExceeded | ErrorKind::Io)
    }

    /// Whether a request for less could fare better. Gateways give up with any status from 500 on, or hang up.
    pub(crate) fn may_have_asked_too_much(&self) -> bool {
        match self.kind() {
            ErrorKind::LimitExceeded | ErrorKind::Server => true,
            ErrorKind::TimedOut | ErrorKind::Unavailable => !self.0.is_unsent && self.status() != Some(429),
            _ => false,
        }
    }

    pub(crate) fn unsent(mut self, is_unsent: bool) -> Self {
        self.0.is_unsent = is_unsent;
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(action) = &self.0.action {
            write!(f, "cannot {action}: ")?;
        }
        f.write_str(&self.0.reason)?;
        match (&self.0.request, self.0.status) {
            (Some(request), Some(status)) => write!(f, " ({request} answered {status})"),
            (Some(request), None) => write!(f, " ({request})"),
            (None, _) => Ok(()),
        }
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
        self.0.source.as_deref().map(|source| source as _)
    }
}

/// Keeps a server's or a user's text from steering the terminal.
fn printable(text: &str) -> String {
    jenkins_core::Printable(&text.replace(['\n', '\r', '\t'], " ")).to_string()
}

pub(crate) trait Optional<T> {
    /// Turns "not found" into `None`.
    fn optional(self) -> Result<Option<T>>;
}

impl<T> Optional<T> for Result<T> {
    fn optional(self) -> Result<Option<T>> {
        match self {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            other => other.map(Some),
        }
    }
}
