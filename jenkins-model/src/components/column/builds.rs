use crate::components::declare::*;

/// The progress of running builds.
#[component(
    Column,
    class = "org.jenkins.ci.plugins.progress_bar.ProgressBarColumn",
    plugin = "progress-bar-column-plugin",
    job_dsl = "progressBar"
)]
pub struct ProgressColumn {}

/// The node that the last build ran on.
#[component(Column, class = "org.jenkins.plugins.builton.BuiltOnColumn", plugin = "built-on-column")]
pub struct BuiltOnColumn {}

/// A link to the last build's log.
#[component(
    Column,
    class = "io.jenkins.plugins.column.console.LastBuildColumn",
    alias = "org.jenkins.ci.plugins.column.console.LastBuildColumn",
    alias = "hudson.plugins.column.console.LastBuildColumn",
    plugin = "console-column-plugin"
)]
pub struct LastConsoleColumn {}

/// A button that starts a build later.
#[component(Column, class = "org.jenkinsci.plugins.schedulebuild.ScheduleBuildButtonColumn", plugin = "schedule-build")]
pub struct ScheduleButtonColumn {}

/// A button that starts a release.
#[component(
    Column,
    class = "hudson.plugins.release.ReleaseButtonColumn",
    plugin = "release",
    job_dsl = "releaseButton"
)]
pub struct ReleaseButtonColumn {}

/// Another column, which sees only the builds that pass the view's filters.
// A view stands as far above its columns as a group of views does above its own.
#[component(
    Column,
    class = "hudson.views.BuildFilterColumn",
    plugin = "view-job-filters",
    takes(column),
    back_reference("view", ViewGroup)
)]
pub struct FilteredColumn {
    /// That column.
    #[field(xml = "delegate")]
    column: Option<Column>,
}
