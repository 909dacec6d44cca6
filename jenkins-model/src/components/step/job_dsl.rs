use crate::components::declare::*;

/// Runs Job DSL scripts, which create and update jobs.
#[component(Step, class = "javaposse.jobdsl.plugin.ExecuteDslScripts", plugin = "job-dsl", job_dsl = "dsl")]
pub struct JobDsl {
    /// The script files, as Ant patterns, one a line.
    targets: Option<String>,
    /// A script, in place of files.
    script_text: Option<String>,
    /// Runs `script_text`. Unset, it does if there are no `targets`.
    using_script_text: Option<bool>,
    /// Runs them with restricted rights, so that they need no approval.
    sandbox: bool,
    /// Leaves jobs and views that exist as they are.
    ignore_existing: bool,
    /// Goes on if a pattern matches no file.
    ignore_missing_files: bool,
    /// Fails if a script needs a plugin that is missing or too old.
    fail_on_missing_plugin: bool,
    /// Fails if another seed job manages one of the items.
    fail_on_seed_collision: bool,
    /// Makes the build unstable if a script uses something deprecated.
    unstable_on_deprecation: bool,
    /// What happens to jobs that the scripts no longer define.
    #[field(xml = "removedJobAction")]
    removed_jobs: RemovedJobs,
    /// What happens to such views.
    #[field(xml = "removedViewAction")]
    removed_views: RemovedItems,
    /// What happens to such managed files.
    #[field(xml = "removedConfigFilesAction")]
    removed_config_files: RemovedItems,
    /// Where relative names start.
    #[field(xml = "lookupStrategy")]
    names_relative_to: JobDslBase,
    /// Further folders and JAR files, one a line.
    additional_classpath: Option<String>,
    /// Further variables for the scripts.
    additional_parameters: Option<Vec<(String, String)>>,
}

/// What [`JobDsl`] does with jobs that are no longer defined.
#[text_enum]
pub enum RemovedJobs {
    /// Leaves them.
    Ignore,
    /// Disables them.
    Disable,
    /// Deletes them.
    Delete,
}

/// What [`JobDsl`] does with views and files that are no longer defined.
#[text_enum]
pub enum RemovedItems {
    /// Leaves them.
    Ignore,
    /// Deletes them.
    Delete,
}

/// Where the relative names in a Job DSL script start.
#[text_enum]
pub enum JobDslBase {
    /// At the top.
    JenkinsRoot,
    /// In the folder of the job that runs it.
    SeedJob,
}
