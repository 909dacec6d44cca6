use jenkins_core::xml::Element;

/// A permanent agent to create: one executor, always kept online, open to any job.
///
/// ```no_run
/// use jenkins_client::Agent;
///
/// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
/// let agent = Agent::inbound("/home/jenkins").labels(["linux", "docker"]).executors(4);
/// jenkins.node("builder-1").create(&agent).await?;
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
#[must_use]
pub struct Agent {
    config: Element,
}

impl Agent {
    /// An agent that connects to the controller and works in the folder `remote_root`.
    pub fn inbound(remote_root: &str) -> Self {
        Self::launched_by(Element::new("launcher").with_attribute("class", "hudson.slaves.JNLPLauncher"), remote_root)
    }

    /// An agent that the controller reaches by SSH, checking its key against the controller's
    /// `known_hosts`. Needs the ssh-slaves plugin.
    pub fn ssh(remote_root: &str, host: &str, port: u16, credentials_id: &str) -> Self {
        let verification = "hudson.plugins.sshslaves.verifiers.KnownHostsFileKeyVerificationStrategy";
        let launcher = Element::new("launcher")
            .with_attribute("class", "hudson.plugins.sshslaves.SSHLauncher")
            .with_child(Element::new("host").with_text(host))
            .with_child(Element::new("port").with_text(port.to_string()))
            .with_child(Element::new("credentialsId").with_text(credentials_id))
            .with_child(Element::new("sshHostKeyVerificationStrategy").with_attribute("class", verification));
        Self::launched_by(launcher, remote_root)
    }

    /// Sets the description.
    pub fn description(self, description: &str) -> Self {
        self.with("description", description)
    }

    /// Sets how many builds it runs at once.
    pub fn executors(self, count: u32) -> Self {
        self.with("numExecutors", &count.to_string())
    }

    /// Sets its labels.
    pub fn labels(self, labels: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.with("label", &label_string(labels))
    }

    /// Reserves it for jobs that ask for one of its labels.
    pub fn exclusive(self) -> Self {
        self.with("mode", "EXCLUSIVE")
    }

    fn launched_by(launcher: Element, remote_root: &str) -> Self {
        let fields =
            [("name", ""), ("description", ""), ("remoteFS", remote_root), ("numExecutors", "1"), ("mode", "NORMAL")];
        let config = fields
            .into_iter()
            .fold(Element::new("slave"), |agent, (field, value)| agent.with_child(Element::new(field).with_text(value)))
            .with_child(
                Element::new("retentionStrategy").with_attribute("class", "hudson.slaves.RetentionStrategy$Always"),
            )
            .with_child(launcher)
            .with_child(Element::new("label"))
            .with_child(Element::new("nodeProperties"));
        Self { config }
    }

    fn with(mut self, field: &str, value: &str) -> Self {
        self.config.child_or_insert(field).set_text(value);
        self
    }

    pub(super) fn to_element(&self) -> Element {
        self.config.clone()
    }
}

/// Jenkins splits labels at white space, outside quotes.
pub(super) fn label_string(labels: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let quote = |label: &str| {
        if label.contains(|character: char| character.is_whitespace() || "\"'\\".contains(character)) {
            format!("\"{}\"", label.replace('\\', "\\\\").replace('"', "\\\""))
        } else {
            label.to_owned()
        }
    };
    labels.into_iter().map(|label| quote(label.as_ref())).collect::<Vec<_>>().join(" ")
}
