use crate::components::declare::*;

/// Sends e-mail when a Maven build fails, becomes unstable or recovers.
#[component(Reporter, class = "hudson.maven.reporters.MavenMailer", plugin = "maven-plugin", takes(recipients))]
pub struct MavenMailer {
    /// The addresses, separated by spaces.
    recipients: String,
    /// The addresses that the last build found in the POM.
    #[field(runtime)]
    maven_recipients: Option<String>,
    /// Writes only about the first of several unstable builds.
    dont_notify_every_unstable_build: bool,
    /// Also writes to those whose changes broke the build.
    send_to_individuals: bool,
    /// Sends one e-mail for each module that failed.
    #[field(default = true)]
    per_module_email: bool,
}
