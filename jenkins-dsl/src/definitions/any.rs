//! Definitions without their type: in one list, or on their way to a client or a mock.

use jenkins_model::{AnyComponent, Defined, Error, ErrorKind, Item, ItemPath, View};

use super::{Addable, Definitions, Entry, EntryKind, Finding, Invalid, Pending, builder::Part};
use crate::Definition;

/// A [`Definition`] of any kind, so that folders, jobs and views fit in one `Vec`. Make one with `.into()`.
///
/// ```
/// use jenkins_dsl::prelude::*;
///
/// fn team(name: &str) -> Vec<AnyDefinition> {
///     vec![
///         folder(name).into(),
///         pipeline(format!("{name}/deploy")).script("echo 'deploying'").into(),
///         list_view(format!("{name}/Everything")).regex(".*").into(),
///     ]
/// }
///
/// let definitions = Definitions::builder("platform-ci").extend(["web", "payments"].into_iter().flat_map(team)).build()?;
/// assert_eq!(definitions.entries().len(), 6);
/// # Ok::<(), jenkins_dsl::Invalid>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "a definition does nothing until it is added to `Definitions`"]
pub struct AnyDefinition(Box<Pending>);

impl AnyDefinition {
    /// The path as it was written.
    pub fn path(&self) -> &str {
        &self.0.placement.path
    }

    /// The configuration as it stands.
    pub fn config(&self) -> &AnyComponent {
        &self.0.config
    }

    /// Checks it alone, as if its folders existed.
    fn checked(self) -> Result<Entry, Invalid> {
        let mut definitions = Definitions::builder("default").existing_parents().add(self).build()?;
        definitions.entries.pop().ok_or(Invalid(definitions.warnings))
    }

    fn checked_as(self, is_view: bool) -> Result<AnyComponent, Invalid> {
        let entry = self.checked()?;
        if (entry.kind == EntryKind::View) == is_view {
            return Ok(entry.config().clone());
        }
        let message = if is_view { "it is not a view; create it as a job" } else { "it is a view; create it as one" };
        Err(Invalid(vec![Finding::error(&entry.origin, entry.path.as_str(), message)]))
    }
}

impl Addable for AnyDefinition {
    fn into_part(self) -> Part {
        Part::Entry(self.0)
    }
}

impl<T: Into<AnyComponent> + Clone> From<Definition<T>> for AnyDefinition {
    fn from(definition: Definition<T>) -> Self {
        Self(Box::new(definition.into_pending()))
    }
}

impl Defined for AnyDefinition {
    fn resolve(&self) -> Result<(ItemPath, AnyComponent), Error> {
        self.clone().checked().map_err(|invalid| Error::new(ErrorKind::Content, invalid.to_string()))?.resolve()
    }
}

impl<T: Into<AnyComponent> + Clone> Defined for Definition<T> {
    fn resolve(&self) -> Result<(ItemPath, AnyComponent), Error> {
        AnyDefinition::from(self.clone()).resolve()
    }
}

impl Defined for Entry {
    fn resolve(&self) -> Result<(ItemPath, AnyComponent), Error> {
        Ok((self.path.clone(), self.config().clone()))
    }
}

/// Checks the definition and gives its configuration, as in `job.create(&definition.try_into()?)`.
impl<T: Into<AnyComponent> + Clone> TryFrom<Definition<T>> for Item {
    type Error = Invalid;

    fn try_from(definition: Definition<T>) -> Result<Self, Invalid> {
        AnyDefinition::from(definition).checked_as(false).map(Self::from)
    }
}

/// Checks the definition and gives its configuration, as in `view.create(&definition.try_into()?)`.
impl<T: Into<AnyComponent> + Clone> TryFrom<Definition<T>> for View {
    type Error = Invalid;

    fn try_from(definition: Definition<T>) -> Result<Self, Invalid> {
        AnyDefinition::from(definition).checked_as(true).map(Self::from)
    }
}
