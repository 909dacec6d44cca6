use crate::components::declare::*;

/// Shows facts from a Maven job's POM, and may name builds after them.
#[component(
    Property,
    class = "jenkins.plugins.maveninfo.config.MavenInfoJobConfig",
    plugin = "maven-info",
    job_dsl = "mavenInfo"
)]
pub struct MavenInfo {
    /// The main module, as `group:artifact` with wildcards.
    main_module_pattern: String,
    /// The dependencies whose versions are shown.
    dependencies_pattern: String,
    /// Names builds by `name_template`.
    assign_name: bool,
    /// A build's name.
    name_template: String,
    /// Describes builds by `description_template`.
    assign_description: bool,
    /// A build's description.
    description_template: String,
}

/// Sets how the job looks on a wall display.
#[component(
    Property,
    class = "de.pellepelster.jenkins.walldisplay.WallDisplayJobProperty",
    plugin = "jenkinswalldisplay",
    job_dsl = "wallDisplay"
)]
pub struct WallDisplay {
    /// The name to show.
    #[field(xml = "wallDisplayName")]
    name: Option<String>,
    /// The address of a picture.
    #[field(xml = "wallDisplayBgPicture")]
    background: Option<String>,
    /// The key that it is sorted by.
    #[field(xml = "wallDisplayOrder")]
    order: Option<String>,
}

/// Gives the job an icon.
#[component(
    Property,
    class = "jenkins.plugins.jobicon.CustomIconProperty",
    plugin = "custom-job-icon",
    job_dsl = "customIcon",
    takes(file)
)]
pub struct CustomIcon {
    /// The name of an uploaded picture.
    #[field(xml = "iconfile")]
    file: String,
}

/// Shows test results while the build runs.
#[component(
    Property,
    class = "org.jenkinsci.plugins.junitrealtimetestreporter.PerJobConfiguration",
    plugin = "junit-realtime-test-reporter"
)]
pub struct RealtimeTestReports {}

/// Marks a job whose use of disk space is measured.
#[component(Property, class = "hudson.plugins.disk_usage.DiskUsageProperty", plugin = "disk-usage")]
pub struct DiskUsage {
    /// The size of the job's folder, as old versions stored it.
    #[field(xml = "diskUsageWithoutBuilds", runtime)]
    job_bytes: Option<i64>,
    /// The sizes of its workspaces, as old versions stored them.
    #[field(xml = "slaveWorkspacesUsage", runtime)]
    workspace_bytes: Option<Element>,
}

/// Adds links to the side of the job's page.
#[component(
    Property,
    class = "hudson.plugins.sidebar_link.ProjectLinks",
    plugin = "sidebar-link",
    job_dsl = "sidebarLinks"
)]
pub struct SidebarLinks {
    /// What is added to the side panel.
    links: Vec<SidebarLink>,
}

/// A link of [`SidebarLinks`].
#[component(class = "hudson.plugins.sidebar_link.LinkAction", takes(url, text))]
pub struct SidebarLink {
    /// Where it leads.
    url: String,
    /// What it says.
    text: String,
    /// The name or the path of a picture.
    icon: String,
}

/// Sets how the job appears in a delivery pipeline view.
#[component(
    Property,
    class = "se.diabol.jenkins.pipeline.PipelineProperty",
    plugin = "delivery-pipeline-plugin",
    job_dsl = "deliveryPipelineConfiguration"
)]
pub struct DeliveryPipelineTask {
    /// Its name there.
    task_name: Option<String>,
    /// The stage that it belongs to.
    stage_name: Option<String>,
    /// Its description, with token macros.
    description_template: Option<String>,
}

/// Adds the Flow plugin's link to the job's page.
#[component(Property, class = "org.jenkinsci.plugins.flow_plugin.FlowProjectProperty", plugin = "flow")]
pub struct FlowLink {}
