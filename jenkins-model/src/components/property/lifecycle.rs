use crate::components::declare::*;

/// Switches on promotion processes. Each is defined in a file of its own.
#[component(Property, class = "hudson.plugins.promoted_builds.JobPropertyImpl", plugin = "promoted-builds")]
pub struct Promotions {
    /// The names of those that are active.
    #[field(xml = "activeProcessNames", set)]
    processes: Vec<String>,
}

/// A marker that old versions of the Shelve Project plugin put on every job.
#[component(
    Property,
    class = "org.jvnet.hudson.plugins.shelveproject.ShelveProjectProperty",
    plugin = "shelve-project-plugin"
)]
pub struct Shelvable {}

/// Lets other jobs follow this one as their template.
#[component(Property, class = "com.joelj.jenkins.eztemplates.TemplateProperty", plugin = "ez-templates")]
pub struct IsTemplate {}

/// Overwrites the job's settings with those of another whenever either is saved.
#[component(
    Property,
    class = "com.joelj.jenkins.eztemplates.TemplateImplementationProperty",
    plugin = "ez-templates",
    takes(template_job_name)
)]
pub struct FollowsTemplate {
    /// The other job.
    #[field(jobs)]
    template_job_name: String,
    /// Copies its axes.
    sync_matrix_axis: bool,
    /// Copies its description.
    sync_description: bool,
    /// Copies its triggers.
    sync_build_triggers: bool,
    /// Copies whether it is disabled.
    sync_disabled: bool,
    /// Copies its permissions.
    sync_security: bool,
    /// Copies its source control.
    sync_scm: bool,
    /// Copies its owners.
    sync_ownership: bool,
    /// Copies its label.
    sync_assigned_label: bool,
    /// The ids of the parts that stay the job's own.
    exclusions: Option<Vec<String>>,
}

/// Sets the defaults for deploying a build by hand.
#[component(Property, class = "com.cloudbees.plugins.deployer.DeployNowJobProperty", plugin = "deployer-framework")]
pub struct DeployNow {
    /// Deploys without asking.
    one_click_deploy: bool,
    /// Where to.
    hosts: Vec<DeployHost>,
}

slot! {
    /// Any hosting service of [`DeployNow`].
    pub DeployHost
}

/// Offers scripts that users run in the workspace, outside any build.
#[component(
    Property,
    class = "hudson.plugins.batch_task.BatchTaskProperty",
    plugin = "batch-task",
    job_dsl = "batchTask"
)]
pub struct BatchTasks {
    /// The scripts.
    tasks: Vec<BatchTask>,
}

/// A script of [`BatchTasks`].
#[component(class = "hudson.plugins.batch_task.BatchTask", takes(name, script))]
pub struct BatchTask {
    /// What the task is started by.
    name: String,
    /// Its text.
    script: String,
}
