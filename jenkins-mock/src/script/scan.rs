/// What a scan of a multibranch project or organization folder does.
///
/// ```
/// use jenkins_mock::ScanScript;
///
/// let finds = ScanScript::new().branch("main").branch("feature/login");
/// let fails = ScanScript::new().fails("Authentication failed");
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "a script does nothing until it is given to `script_next_scan`"]
pub struct ScanScript {
    pub(crate) branches: Vec<String>,
    pub(crate) failure: Option<String>,
}

impl ScanScript {
    /// A scan that succeeds and finds nothing new.
    pub fn new() -> Self {
        Self::default()
    }

    /// Finds a branch, or in an organization folder a repository. It is not built.
    pub fn branch(mut self, name: impl Into<String>) -> Self {
        self.branches.push(name.into());
        self
    }

    /// Ends in a failure, with this message in its log.
    pub fn fails(mut self, message: impl Into<String>) -> Self {
        self.failure = Some(message.into());
        self
    }
}
