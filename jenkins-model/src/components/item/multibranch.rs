use crate::{
    components::declare::*,
    item::{FolderIcon, HealthMetric, ViewHolder},
    source::BranchSource,
};

computed_folder! {
    multibranch_views,
    /// A Pipeline for each branch, tag and pull request that has a Jenkinsfile.
    #[component(Item, class = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject",
        plugin = "workflow-multibranch", job_dsl = "multibranchPipelineJob", builder = multibranch,
        normalize = normalize)]
    pub struct Multibranch {
        /// Where the branches are found.
        #[field(form = "jenkins.branch.MultiBranchProject$BranchSourceList")]
        sources: BranchSources,
        /// What makes the job of a branch.
        #[field(default = branch_jenkinsfile())]
        factory: Option<BranchFactory>,
    }
}

fn normalize(project: &mut Multibranch) {
    project.normalize_computed();
    project.factory.get_or_insert_with(|| branch_jenkinsfile().into());
}

computed_folder! {
    multibranch_views,
    /// A Pipeline for each branch, all with one managed script.
    #[component(Item, class = "org.jenkinsci.plugins.pipeline.multibranch.defaults.PipelineMultiBranchDefaultsProject",
        plugin = "pipeline-multibranch-defaults", builder = defaults_multibranch, normalize = normalize_defaults)]
    pub struct DefaultsMultibranch {
        /// Where the branches are found.
        #[field(form = "jenkins.branch.MultiBranchProject$BranchSourceList")]
        sources: BranchSources,
        /// What makes the job of a branch.
        #[field(default = branch_default_script())]
        factory: Option<BranchFactory>,
    }
}

fn normalize_defaults(project: &mut DefaultsMultibranch) {
    project.normalize_computed();
    project.factory.get_or_insert_with(|| branch_default_script().into());
}

slot! {
    /// Any way of making the job of a branch.
    pub BranchFactory
}

/// Makes a Pipeline for each branch that has a script, and runs that script.
#[component(
    BranchFactory,
    class = "org.jenkinsci.plugins.workflow.multibranch.WorkflowBranchProjectFactory",
    plugin = "workflow-multibranch",
    back_reference("owner", Parent)
)]
pub struct BranchJenkinsfile {
    /// The path of the script in the repository.
    #[field(absent = "Jenkinsfile")]
    script_path: String,
}

/// Makes a Pipeline for every branch, and runs a managed script.
#[component(
    BranchFactory,
    class = "org.jenkinsci.plugins.pipeline.multibranch.defaults.PipelineBranchDefaultsProjectFactory",
    plugin = "pipeline-multibranch-defaults",
    back_reference("owner", Parent)
)]
pub struct BranchDefaultScript {
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    script_path: Option<String>,
    /// The id of the managed file.
    #[field(default = "Jenkinsfile")]
    script_id: String,
    /// Runs it in the sandbox.
    #[field(xml = "useSandbox", sandbox)]
    sandbox: bool,
}

/// The sources of a multibranch project.
#[component(class = "jenkins.branch.MultiBranchProject$BranchSourceList", back_reference("owner", Parent))]
pub struct BranchSources {
    /// The sources. Where two have a branch of the same name, the first wins.
    #[field(xml = "data", filled)]
    entries: Vec<BranchSource>,
}

/// The views of a multibranch project: one each for branches, tags and pull requests.
#[component(
    ViewHolder,
    class = "jenkins.branch.MultiBranchProjectViewHolder",
    plugin = "branch-api",
    back_reference("owner", Parent)
)]
pub struct MultibranchViews {}

/// The icon that the host of the repository or the organization provides.
#[component(
    FolderIcon,
    class = "jenkins.branch.MetadataActionFolderIcon",
    plugin = "branch-api",
    back_reference("owner", Parent)
)]
pub struct MetadataIcon {}

/// A multibranch project is as healthy as its default branch.
#[component(HealthMetric, class = "jenkins.branch.PrimaryBranchHealthMetric", plugin = "branch-api")]
pub struct PrimaryBranchHealth {}
