use std::{io, time::Duration};

use jenkins_model::Secret;

use crate::{MockJenkins, Permission, StreamingJenkins, User};

/// When the XML that a client posts is replaced by Jenkins' own form of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resave {
    /// `config.xml` echoes what was posted until something saves the item, as up to Jenkins 2.555.2.
    AtNextSave,
    /// `config.xml` is always Jenkins' own form, as from 2.555.3 and 2.568.
    AtOnce,
}

/// What happens when a client asks for a restart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Restart {
    /// The next two requests get a 503.
    #[default]
    Quick,
    /// The next five get a 503, but the fourth gets a 401 if it has credentials: Jenkins checks them for a moment
    /// before it has loaded its users.
    Slow,
    /// It is refused with a 500, as where Jenkins cannot restart itself.
    Unsupported,
}

/// Sets up a fake before it starts. Made by [`MockJenkins::builder`].
///
/// ```
/// use jenkins_mock::{MockJenkins, Resave};
///
/// # #[tokio::main(flavor = "current_thread")] async fn main() {
/// let mock = MockJenkins::builder()
///     .prefix("/jenkins")
///     .admin("alice", "s3cret")
///     .resave(Resave::AtOnce)
///     .start()
///     .await;
/// assert!(mock.url().ends_with("/jenkins"));
/// # }
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing listens until `start` or `serve` is awaited"]
pub struct MockJenkinsBuilder {
    pub(crate) prefix: String,
    pub(crate) root_url: Option<String>,
    pub(crate) version: String,
    pub(crate) resave: Option<Resave>,
    pub(crate) lose_invalid_settings: bool,
    pub(crate) secret_key: Option<Secret>,
    pub(crate) users: Vec<User>,
    pub(crate) anonymous: Vec<Permission>,
    pub(crate) crumbs: Option<bool>,
    pub(crate) plugins: Option<Vec<(String, String)>>,
    pub(crate) absent_plugins: Vec<String>,
    pub(crate) more_plugins: Vec<String>,
    pub(crate) quiet_period: Duration,
    pub(crate) enforce_labels: bool,
    pub(crate) restart: Restart,
    pub(crate) latency: Duration,
}

impl MockJenkinsBuilder {
    pub(crate) fn new() -> Self {
        Self {
            prefix: String::new(),
            root_url: None,
            version: "2.541.3".to_owned(),
            resave: None,
            lose_invalid_settings: false,
            secret_key: None,
            users: Vec::new(),
            anonymous: Vec::new(),
            crumbs: None,
            plugins: None,
            absent_plugins: Vec::new(),
            more_plugins: Vec::new(),
            quiet_period: Duration::ZERO,
            enforce_labels: false,
            restart: Restart::default(),
            latency: Duration::ZERO,
        }
    }

    /// Serves Jenkins under a context path, such as `/jenkins`.
    pub fn prefix(mut self, prefix: &str) -> Self {
        let segments = prefix.split('/').filter(|segment| !segment.is_empty());
        self.prefix = segments.map(|segment| format!("/{}", crate::http::encode(segment))).collect();
        self
    }

    /// Sets the address that `url` fields report, to imitate a controller behind a proxy.
    pub fn root_url(mut self, url: &str) -> Self {
        self.root_url = Some(url.trim_end_matches('/').to_owned());
        self
    }

    /// Sets the version, 2.541.3 by default. Re-saving, progressive logs and node creation follow it.
    pub fn version(mut self, version: impl Into<String>) -> Self {
        self.version = version.into();
        self
    }

    /// Sets when configurations are re-saved, whatever the version.
    pub fn resave(mut self, resave: Resave) -> Self {
        self.resave = Some(resave);
        self
    }

    /// Silently drops, on saving, a trigger with a bad cron line and a view's bad regex, as Jenkins does.
    ///
    /// By default the fake keeps them as they were sent.
    pub fn lose_invalid_settings(mut self) -> Self {
        self.lose_invalid_settings = true;
        self
    }

    /// Sets the key with which secrets are encrypted. By default each fake has one of its own.
    ///
    /// As in Jenkins, a secret that was encrypted with another key is taken for plain text, and encrypted again.
    pub fn secret_key(mut self, key: &str) -> Self {
        self.secret_key = Some(key.into());
        self
    }

    /// Adds a user. Without any, security is off: credentials are ignored and everything is allowed.
    pub fn user(mut self, user: User) -> Self {
        self.users.push(user);
        self
    }

    /// Adds an administrator whose secret is both the password and an API token.
    pub fn admin(self, id: impl Into<String>, secret: impl Into<String>) -> Self {
        let secret = secret.into();
        self.user(User::new(id).password(secret.clone()).token(secret).grant([Permission::Administer]))
    }

    /// Grants permissions to everyone, signed in or not.
    pub fn anonymous(mut self, permissions: impl IntoIterator<Item = Permission>) -> Self {
        self.anonymous.extend(permissions);
        self
    }

    /// Turns CSRF protection on or off. By default it is on if there are users.
    pub fn crumbs(mut self, required: bool) -> Self {
        self.crumbs = Some(required);
        self
    }

    /// Installs exactly these plugins, as pairs of id and version.
    ///
    /// By default the classes of every plugin are accepted. With a list, components of other
    /// plugins are lost when their item is saved, and their routes answer 404.
    pub fn plugins(mut self, plugins: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>) -> Self {
        self.plugins = Some(plugins.into_iter().map(|(id, version)| (id.into(), version.into())).collect());
        self
    }

    /// Adds a plugin that the model does not know, such as one of your own, to the default list. A plan takes one that is
    /// not listed for missing.
    pub fn with_plugin(mut self, id: impl Into<String>) -> Self {
        self.more_plugins.push(id.into());
        self
    }

    /// Leaves one plugin out.
    pub fn without_plugin(mut self, id: impl Into<String>) -> Self {
        self.absent_plugins.push(id.into());
        self
    }

    /// Sets how long a trigger waits in the queue: none by default, five seconds on a real controller.
    pub fn quiet_period(mut self, period: Duration) -> Self {
        self.quiet_period = period;
        self
    }

    /// Keeps a build in the queue until a node that is online has its job's label, as Jenkins does.
    ///
    /// By default a build that no node matches runs on the built-in one.
    pub fn enforce_labels(mut self) -> Self {
        self.enforce_labels = true;
        self
    }

    /// Sets what happens when a client asks for a restart.
    pub fn on_restart(mut self, restart: Restart) -> Self {
        self.restart = restart;
        self
    }

    /// Delays every reply. Requests wait side by side, not in turn.
    pub fn latency(mut self, latency: Duration) -> Self {
        self.latency = latency;
        self
    }

    /// Starts the fake on wiremock, on a free port of 127.0.0.1.
    pub async fn start(self) -> MockJenkins {
        MockJenkins::launch(self).await
    }

    /// Like [`start`](Self::start), for a test without `async`.
    ///
    /// # Errors
    /// If no thread can be started.
    pub fn start_blocking(self) -> io::Result<MockJenkins> {
        // wiremock serves from a thread of its own, so this runtime is needed only to start it. It gets another
        // thread, because the caller's may be in a runtime already.
        let start =
            move || Ok(tokio::runtime::Builder::new_current_thread().enable_all().build()?.block_on(self.start()));
        std::thread::Builder::new().spawn(start)?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }

    /// Starts the fake on 127.0.0.1 as a task of the current runtime. Port 0 takes a free one.
    ///
    /// This server streams its replies and keeps no requests, so it suits long runs and large bodies.
    ///
    /// # Errors
    /// If the port cannot be bound.
    pub async fn serve(self, port: u16) -> io::Result<StreamingJenkins> {
        StreamingJenkins::launch(self, port).await
    }
}
