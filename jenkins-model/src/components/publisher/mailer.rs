use crate::components::declare::*;

/// Sends mail when a build fails, is unstable, or recovers.
#[component(Publisher, class = "hudson.tasks.Mailer", plugin = "mailer", job_dsl = "mailer", takes(recipients))]
pub struct Mailer {
    /// The addresses, separated by blanks.
    recipients: String,
    /// Sends mail only for the first of a run of unstable builds.
    dont_notify_every_unstable_build: bool,
    /// Also writes to those whose changes broke the build.
    send_to_individuals: bool,
}
