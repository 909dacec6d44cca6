use std::mem::take;

use crate::{
    components::declare::*,
    step::{
        GlobalMavenSettings, MavenSettings, default_global_settings, default_settings, provided_global_settings,
        provided_settings, settings_file,
    },
};

project! {
    /// A job that builds a Maven project, and follows its modules and dependencies.
    #[component(Item, class = "maven2-moduleset", alias = "hudson.maven.MavenModuleSet", plugin = "maven-plugin",
        job_dsl = "mavenJob", builder = maven_job, normalize = normalize)]
    pub struct MavenJob {
        /// The top module, as the last build found it.
        #[field(runtime)]
        root_module: Option<MavenModuleName>,
        /// The top POM, if it is not `pom.xml`.
        #[field(xml = "rootPOM")]
        root_pom: Option<String>,
        /// The goals and options. Left unset, the POM's default goals or `install`.
        goals: Option<String>,
        /// The default goals, as the last build found them in the POM.
        #[field(runtime)]
        default_goals: Option<String>,
        /// The name of the Maven installation.
        #[field(xml = "mavenName")]
        maven_installation: Option<String>,
        /// Options for Maven's JVM.
        maven_opts: Option<String>,
        /// Builds all modules in one run of Maven.
        #[field(default = true)]
        aggregator_style_build: bool,
        /// Builds only the modules that changed.
        incremental_build: bool,
        /// Where dependencies are kept, in place of the controller's setting.
        local_repository: Option<MavenRepository>,
        /// Does not build when a snapshot dependency was built.
        #[field(xml = "ignoreUpstremChanges")]
        ignore_upstream_changes: bool,
        /// Builds even if an upstream job has never succeeded.
        ignore_unsuccessful_upstreams: bool,
        /// Does not archive the artifacts.
        archiving_disabled: bool,
        /// Does not archive the generated site.
        site_archiving_disabled: bool,
        /// Does not record fingerprints of artifacts.
        fingerprinting_disabled: bool,
        /// Resolves dependencies while the POM is parsed.
        resolve_dependencies: bool,
        /// Processes Maven plugins while the POM is parsed.
        process_plugins: bool,
        /// How strictly the POM is validated, as Maven numbers it; -1 is Maven's choice.
        #[field(default = -1)]
        maven_validation_level: i32,
        /// Tells the JVM that there is no display.
        run_headless: bool,
        /// The old place of the id of managed user settings.
        #[field(legacy)]
        setting_config_id: Option<String>,
        /// The old place of the id of managed global settings.
        #[field(legacy)]
        global_setting_config_id: Option<String>,
        /// The old place of the path of the user settings.
        #[field(legacy)]
        alternate_settings: Option<String>,
        /// The old way to choose a [`WorkspaceRepository`].
        #[field(legacy)]
        use_private_repository: bool,
        /// The old place of a setting of [`MavenMailer`](crate::reporter::MavenMailer), which Jenkins ignores.
        #[field(legacy)]
        per_module_email: Option<bool>,
        /// Does not start the jobs that depend on this one's snapshots.
        disable_trigger_downstream_projects: bool,
        /// Does not start a downstream job while another of its upstream jobs is building.
        #[field(absent = true)]
        block_trigger_when_building: bool,
        /// Maven's user settings.
        #[field(default = default_settings())]
        settings: Option<MavenSettings>,
        /// Maven's global settings.
        #[field(default = default_global_settings())]
        global_settings: Option<GlobalMavenSettings>,
        /// What follows the modules as they build.
        #[field(filled, unique)]
        reporters: Vec<Reporter>,
        /// The post-build actions, in order.
        #[field(filled)]
        publishers: Vec<Publisher>,
        /// What sets up the environment of a build.
        #[field(xml = "buildWrappers", filled)]
        wrappers: Vec<Wrapper>,
        /// The steps before Maven.
        #[field(xml = "prebuilders", filled)]
        pre_steps: Vec<Step>,
        /// The steps after Maven.
        #[field(xml = "postbuilders", filled)]
        post_steps: Vec<Step>,
        /// The worst result at which the steps after Maven still run.
        #[field(threshold, absent = BuildResult::Failure)]
        run_post_steps_if_result: BuildResult,
    }
}

fn normalize(job: &mut MavenJob) {
    job.normalize_project();
    let id = |old: &mut Option<String>| old.take().filter(|id| !id.trim().is_empty());
    if let Some(id) = id(&mut job.setting_config_id) {
        job.settings = Some(provided_settings(id).into());
    }
    if let Some(path) = job.alternate_settings.take() {
        job.settings = Some(settings_file(path).into());
    }
    if let Some(id) = id(&mut job.global_setting_config_id) {
        job.global_settings = Some(provided_global_settings(id).into());
    }
    if take(&mut job.use_private_repository) {
        job.local_repository = Some(workspace_repository().into());
    }
    job.per_module_email = None;
}

/// The coordinates of a Maven module.
#[component]
pub struct MavenModuleName {
    /// The group.
    group_id: String,
    /// The artifact.
    artifact_id: String,
}

slot! {
    /// Any place for Maven's local repository.
    pub MavenRepository
}

/// The repository that Maven's settings name, shared by all builds on a node.
#[component(MavenRepository, class = "hudson.maven.local_repo.DefaultLocalRepositoryLocator", plugin = "maven-plugin")]
pub struct SharedRepository {}

/// A repository for each executor.
#[component(
    MavenRepository,
    class = "hudson.maven.local_repo.PerExecutorLocalRepositoryLocator",
    plugin = "maven-plugin"
)]
pub struct ExecutorRepository {}

/// A private repository in the job's workspace.
#[component(
    MavenRepository,
    class = "hudson.maven.local_repo.PerJobLocalRepositoryLocator",
    plugin = "maven-plugin",
    job_dsl = "localRepository"
)]
pub struct WorkspaceRepository {}
