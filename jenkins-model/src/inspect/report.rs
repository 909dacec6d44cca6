use std::{collections::BTreeSet, fmt};

use crate::Printable;

/// What a configuration holds, and what is wrong with it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Inspection {
    /// The item or view itself, then each component in it, nested ones included.
    pub components: Vec<ComponentUse>,
    /// The ids of the plugins that it needs.
    pub plugins: BTreeSet<String>,
    /// What is wrong or doubtful.
    pub problems: Vec<Problem>,
    /// The other jobs that it names, as written: downstream and upstream jobs, the members of a view.
    pub jobs: Vec<String>,
}

/// One occurrence of a component.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ComponentUse {
    /// The extension point, such as `step` or `scm-extension`.
    pub slot: &'static str,
    /// The `class` attribute if there is one, or else the element name as written.
    pub name: String,
    /// Whether a declaration knows it.
    pub typed: bool,
    /// What a typed component keeps as raw XML, by its path within the component.
    pub untyped_fields: Vec<String>,
}

/// How much a [`Problem`] matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Jenkins accepts it, but it may not be what was meant.
    Warning,
    /// Jenkins would refuse it, or could not use it.
    Error,
}

/// Something wrong or doubtful in a configuration.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    severity: Severity,
    pub(super) field: String,
    message: String,
}

impl Problem {
    pub(super) const PLAIN_SECRET: &str =
        "a secret is in plain text; use a credential, or read it from the environment";
    pub(super) const UNSET_SECRET: &str =
        "the secret is redacted or unset; an update keeps the controller's, and a create is refused";

    /// An error in the field with this XML name. A component's `check` function returns these.
    pub fn error(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, field: field.into(), message: message.into() }
    }

    /// A warning about the field with this XML name.
    pub fn warning(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, field: field.into(), message: message.into() }
    }

    /// How much it matters.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// Where it is, as a path of XML field names and classes. Empty if it is about the whole.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The cause, and what to do.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Whether it is the warning that a secret stands in plain text.
    pub fn is_plain_secret(&self) -> bool {
        self.message == Self::PLAIN_SECRET
    }

    /// Whether it is the warning that the value of a secret is not at hand.
    pub fn is_unset_secret(&self) -> bool {
        self.message.starts_with(Self::UNSET_SECRET)
    }
}

impl Severity {
    /// The severity in lower case, as reports write it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.field.is_empty() {
            write!(f, "{}: ", Printable(&self.field))?;
        }
        Printable(&self.message).fmt(f)
    }
}
