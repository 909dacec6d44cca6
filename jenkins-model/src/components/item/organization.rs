use super::metadata_icon;
use crate::{
    components::declare::*,
    item::ViewHolder,
    property::{child_orphaned_items, child_triggers},
    source::{BranchPropertyStrategy, BuildStrategy, all_branches},
    trigger::periodic_scan,
};

computed_folder! {
    organization_views, [periodic_scan()],
    /// A multibranch project for each repository of an organization.
    #[component(Item, class = "jenkins.branch.OrganizationFolder", plugin = "branch-api", job_dsl = "organizationFolder",
        builder = organization_folder, normalize = normalize, upgrade = upgrade)]
    pub struct OrganizationFolder {
        /// Where the repositories are found.
        #[field(filled)]
        navigators: Vec<Navigator>,
        /// What makes the project of a repository. The first that recognises it is used.
        #[field(filled, default = [repository_jenkinsfile()])]
        project_factories: Vec<ProjectFactory>,
        /// Which changes start builds. With none, all but tags do.
        #[field(filled)]
        build_strategies: Vec<BuildStrategy>,
        /// The settings of the branches' jobs.
        #[field(xml = "strategy", default = all_branches())]
        branch_properties: Option<BranchPropertyStrategy>,
    }
}

fn upgrade(folder: &mut OrganizationFolder) {
    require_lists(folder, &["navigators", "projectFactories"]);
}

fn normalize(folder: &mut OrganizationFolder) {
    folder.normalize_computed();
    folder.branch_properties.get_or_insert_with(|| all_branches().into());
    let stock: [Property; 2] = [child_triggers().triggers([periodic_scan()]).into(), child_orphaned_items().into()];
    for property in stock {
        if folder.properties.iter().all(|own| own.class() != property.class()) {
            folder.properties.push(property);
        }
    }
}

/// The views of an organization folder: one for each kind of repository.
#[component(
    ViewHolder,
    class = "jenkins.branch.OrganizationFolderViewHolder",
    plugin = "branch-api",
    back_reference("owner", Parent)
)]
pub struct OrganizationViews {}

slot! {
    /// Any way of making the multibranch project of a repository.
    pub ProjectFactory
}

/// Makes a project for each repository that has a Pipeline script on some branch.
#[component(
    ProjectFactory,
    class = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProjectFactory",
    plugin = "workflow-multibranch"
)]
pub struct RepositoryJenkinsfile {
    /// The path of the script in the repository.
    #[field(absent = "Jenkinsfile")]
    script_path: String,
}

/// Makes a project for every repository, which runs a managed script.
#[component(
    ProjectFactory,
    class = "org.jenkinsci.plugins.pipeline.multibranch.defaults.PipelineMultiBranchDefaultsProjectFactory",
    plugin = "pipeline-multibranch-defaults"
)]
pub struct RepositoryDefaultScript {
    /// The id of the managed file.
    #[field(default = "Jenkinsfile")]
    script_id: String,
    /// Runs it in the sandbox.
    #[field(xml = "useSandbox", sandbox)]
    sandbox: bool,
}
