//! The controllers that a run talks to.

mod file;

pub use file::ServersFile;
#[cfg(feature = "cli")]
pub(crate) use file::is_variable_name;
use jenkins_client::Jenkins;

/// Named controllers, one of which may be the default: where definitions go that name no server.
///
/// ```
/// use jenkins_sync::{Servers, jenkins_client::Jenkins};
///
/// let servers = Servers::new()
///     .with("prod", Jenkins::builder("https://ci.example.com").build()?)
///     .with("staging", Jenkins::builder("https://staging.example.com").build()?)
///     .default_server("prod")
///     .only(|name| name == "staging");
/// assert_eq!(servers.iter().count(), 1);
/// # Ok::<(), jenkins_sync::jenkins_client::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Servers {
    /// Without a client, the server is known but is left out of this run.
    list: Vec<(String, Option<Jenkins>)>,
    default: Option<String>,
    /// The servers that nobody asked for, and that are in the run only to see whether something is left on them.
    visited: Vec<String>,
}

impl Servers {
    /// No servers yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a server, in place of any with that name.
    #[must_use]
    pub fn with(mut self, name: impl Into<String>, jenkins: Jenkins) -> Self {
        let name = name.into();
        self.list.retain(|(other, _)| *other != name);
        self.list.push((name, Some(jenkins)));
        self
    }

    /// Names the default server. If there is only one server, it is the default anyway.
    #[must_use]
    pub fn default_server(mut self, name: impl Into<String>) -> Self {
        self.default = Some(name.into());
        self
    }

    /// Leaves the other servers out of the run. Definitions may still name them.
    #[must_use]
    pub fn only(mut self, picks: impl Fn(&str) -> bool) -> Self {
        self.list.iter_mut().filter(|(name, _)| !picks(name)).for_each(|(_, jenkins)| *jenkins = None);
        self
    }

    /// The servers in the run, by name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Jenkins)> {
        self.list.iter().filter_map(|(name, jenkins)| Some((name.as_str(), jenkins.as_ref()?)))
    }

    /// Adds a server that is looked at only for pruning, unless another in the run has its address.
    #[cfg(feature = "cli")]
    pub(crate) fn visit(&mut self, name: &str, jenkins: Jenkins) {
        if self.iter().all(|(_, other)| other.url() != jenkins.url()) {
            *self = std::mem::take(self).with(name, jenkins);
            self.visited.push(name.to_owned());
        }
    }

    pub(crate) fn is_visited(&self, name: &str) -> bool {
        self.visited.iter().any(|visited| visited == name)
    }

    pub(crate) fn knows(&self, name: &str) -> bool {
        self.list.iter().any(|(known, _)| known == name)
    }

    pub(crate) fn default_name(&self) -> Option<&str> {
        match &self.list[..] {
            [(only, _)] if self.default.is_none() => Some(only),
            _ => self.default.as_deref(),
        }
    }
}

/// One server, named `default`.
impl From<Jenkins> for Servers {
    fn from(jenkins: Jenkins) -> Self {
        Self::new().with("default", jenkins)
    }
}
