use crate::components::declare::*;

project! {
    /// A job that builds Ivy modules, and follows their dependencies.
    #[component(Item, class = "hudson.ivy.IvyModuleSet", plugin = "ivy", job_dsl = "ivyJob", builder = ivy_job,
        normalize = normalize)]
    pub struct IvyJob {
        /// An Ant pattern for the modules' descriptors, if it is not `**/ivy.xml`.
        ivy_file_pattern: Option<String>,
        /// An Ant pattern for descriptors to leave out.
        ivy_file_excludes_pattern: Option<String>,
        /// The old place of a setting of [`IvyAnt`].
        #[field(xml = "targets", legacy)]
        legacy_targets: Option<String>,
        /// The Ivy branch of modules that name none.
        ivy_branch: Option<String>,
        /// Where a module keeps its descriptor.
        relative_path_to_descriptor_from_module_root: Option<String>,
        /// Ivy's settings, relative to the workspace.
        ivy_settings_file: Option<String>,
        /// The id of a managed file with Ivy's settings.
        settings: Option<String>,
        /// Property files that the settings need, separated by commas.
        ivy_settings_property_files: Option<String>,
        /// What builds the modules.
        #[field(xml = "ivyBuilderType", default = ivy_ant())]
        build_tool: Option<IvyBuildTool>,
        /// The old place of a setting of [`IvyAnt`].
        #[field(xml = "antName", legacy)]
        legacy_ant_name: Option<String>,
        /// The old place of a setting of [`IvyAnt`].
        #[field(xml = "antOpts", legacy)]
        legacy_ant_opts: Option<String>,
        /// The old place of a setting of [`IvyAnt`].
        #[field(xml = "buildFile", legacy)]
        legacy_build_file: Option<String>,
        /// The old place of a setting of [`IvyAnt`].
        #[field(xml = "antProperties", legacy)]
        legacy_ant_properties: Option<String>,
        /// Builds all modules together, in place of a job for each.
        #[field(default = true)]
        aggregator_style_build: bool,
        /// Builds only the modules that changed.
        incremental_build: bool,
        /// The property that tells the build which modules changed.
        changed_modules_property: Option<String>,
        /// Does not build when a dependency was built.
        #[field(alias = "ignoreUpstremChanges")]
        ignore_upstream_changes: bool,
        /// Starts the jobs that depend on this one's modules.
        #[field(absent = true)]
        allowed_to_trigger_downstream: bool,
        /// Takes the parameters of the upstream build.
        use_upstream_parameters: bool,
        /// Does not archive the artifacts.
        archiving_disabled: bool,
        /// The post-build actions, in order.
        #[field(filled)]
        publishers: Vec<Publisher>,
        /// What sets up the environment of a build.
        #[field(xml = "buildWrappers", filled)]
        wrappers: Vec<Wrapper>,
    }
}

fn normalize(job: &mut IvyJob) {
    job.normalize_project();
    if job.build_tool.is_none() {
        let ant = ivy_ant().edit(|ant| {
            ant.targets = job.legacy_targets.take();
            ant.installation = job.legacy_ant_name.take();
            ant.java_options = job.legacy_ant_opts.take();
            ant.build_file = job.legacy_build_file.take();
            ant.properties = job.legacy_ant_properties.take();
        });
        job.build_tool = Some(ant.into());
    }
}

slot! {
    /// Any tool that builds Ivy modules.
    pub IvyBuildTool
}

/// Builds Ivy modules with Ant.
#[component(IvyBuildTool, class = "hudson.ivy.builder.AntIvyBuilderType", plugin = "ivy", job_dsl = "ant")]
pub struct IvyAnt {
    /// The targets, separated by spaces.
    targets: Option<String>,
    /// The name of the Ant installation.
    #[field(xml = "antName")]
    installation: Option<String>,
    /// Options for Ant's JVM.
    #[field(xml = "antOpts")]
    java_options: Option<String>,
    /// The build file, if it is not `build.xml`.
    build_file: Option<String>,
    /// Properties, as in a properties file.
    #[field(xml = "antProperties")]
    properties: Option<String>,
}

/// Builds Ivy modules with NAnt.
#[component(IvyBuildTool, class = "hudson.ivy.builder.NAntIvyBuilderType", plugin = "ivy")]
pub struct IvyNant {
    /// The targets, separated by spaces.
    targets: Option<String>,
    /// The name of the NAnt installation.
    #[field(xml = "nantName")]
    installation: Option<String>,
    /// Further options.
    #[field(xml = "nantOpts")]
    options: Option<String>,
    /// The NAnt file to run.
    build_file: Option<String>,
    /// Properties, as in a properties file.
    #[field(xml = "nantProperties")]
    properties: Option<String>,
}
