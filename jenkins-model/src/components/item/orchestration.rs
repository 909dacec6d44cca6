use crate::components::declare::*;

project_with_steps! {
    /// A job whose steps include phases that run other jobs.
    #[component(Item, class = "com.tikal.jenkins.plugins.multijob.MultiJobProject", plugin = "jenkins-multijob-plugin",
        job_dsl = "multiJob", builder = multi_job, normalize = MultiJob::normalize_project)]
    pub struct MultiJob {
        /// Polls the source control of those jobs too.
        poll_subjobs: bool,
        /// The variables that a resumed build takes from the first, separated by commas.
        resume_env_vars: Option<String>,
    }
}

project_with_steps! {
    /// A job that runs other jobs from a Groovy script. Pipeline has replaced it.
    #[component(Item, class = "com.cloudbees.plugins.flow.BuildFlow", plugin = "build-flow-plugin", job_dsl = "buildFlowJob",
        builder = build_flow, normalize = BuildFlow::normalize_project)]
    pub struct BuildFlow {
        /// The plugin's icon, which has no settings.
        #[field(runtime)]
        icon: Option<Element>,
        /// The Groovy code that starts and orders the builds.
        #[field(xml = "dsl")]
        script: String,
        /// A file in the workspace to read the script from instead.
        #[field(xml = "dslFile")]
        script_file: Option<String>,
        /// Gives the build a workspace and a checkout.
        build_needs_workspace: bool,
    }
}
