use crate::components::declare::*;

/// A star that marks the job as a favourite.
#[component(Column, class = "hudson.plugins.favorite.column.FavoriteColumn", plugin = "favorite")]
pub struct FavoriteColumn {}

/// The git branches that the job builds.
#[component(Column, class = "hudson.plugins.git.GitBranchSpecifierColumn", plugin = "git")]
pub struct GitBranchesColumn {}

/// The description of a repository or a branch.
#[component(Column, class = "jenkins.branch.DescriptionColumn", plugin = "branch-api")]
pub struct BranchDescriptionColumn {}

/// The name of a repository or a branch.
#[component(Column, class = "jenkins.branch.ItemColumn", plugin = "branch-api")]
pub struct BranchNameColumn {}

/// The status of a branch.
#[component(Column, class = "jenkins.branch.BranchStatusColumn", plugin = "branch-api")]
pub struct BranchStatusColumn {}

/// The job's name, indented under its group.
#[component(
    Column,
    class = "org.jenkinsci.plugins.categorizedview.IndentedJobColumn",
    plugin = "categorized-view",
    job_dsl = "categorizedJob"
)]
pub struct CategorizedNameColumn {}

/// The job's priority in the queue.
#[component(Column, class = "jenkins.advancedqueue.PrioritySorterJobColumn", plugin = "PrioritySorter")]
pub struct PriorityColumn {}

/// The job's owner.
#[component(Column, class = "com.synopsys.arc.jenkins.plugins.ownership.jobs.JobOwnerColumn", plugin = "ownership")]
pub struct OwnerColumn {}

/// The job's own icon.
#[component(
    Column,
    class = "jenkins.plugins.jobicon.CustomIconColumn",
    plugin = "custom-job-icon",
    job_dsl = "customIcon"
)]
pub struct CustomIconColumn {}

/// A link to the graph of a cascade release.
#[component(Column, class = "com.barchart.jenkins.cascade.GraphViewColumn", plugin = "maven-release-cascade")]
pub struct CascadeColumn {}

/// The schedules of the job's triggers.
#[component(Column, class = "hudson.plugins.CronViewColumn", plugin = "cron_column", job_dsl = "cronTrigger")]
pub struct CronColumn {}

/// When the next scheduled build starts.
#[component(
    Column,
    class = "hudson.plugins.nextexecutions.columns.NextExecutionColumn",
    plugin = "next-executions",
    job_dsl = "nextLaunch"
)]
pub struct NextBuildColumn {
    /// The Java class of the trigger.
    #[field(default = "hudson.triggers.TimerTrigger")]
    trigger_class: String,
}

/// When source control is next polled.
#[component(
    Column,
    class = "hudson.plugins.nextexecutions.columns.PossibleNextExecutionColumn",
    plugin = "next-executions",
    job_dsl = "nextPossibleLaunch"
)]
pub struct NextPollColumn {
    /// The Java class of the trigger.
    #[field(default = "hudson.triggers.SCMTrigger")]
    trigger_class: String,
}
