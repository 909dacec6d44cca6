use crate::components::declare::*;

/// Links the job to its project on GitHub.
#[component(
    Property,
    class = "com.coravy.hudson.plugins.github.GithubProjectProperty",
    plugin = "github",
    job_dsl = "githubProjectUrl",
    takes(url)
)]
pub struct GithubProject {
    /// The project's page.
    #[field(xml = "projectUrl")]
    url: String,
    /// The name under which commit statuses appear, where it is not the job's.
    display_name: String,
}
