//! The filters of View Job Filters that look at recent builds.

use super::FilterAction;
use crate::components::declare::*;

/// Matches jobs by their recent builds.
#[component(
    JobFilter,
    class = "hudson.views.BuildTrendFilter",
    plugin = "view-job-filters",
    job_dsl = "buildTrend",
    takes(status)
)]
pub struct BuildTrendFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// Which of a job's recent builds must match.
    #[field(xml = "buildCountTypeString")]
    builds: FilterBuilds,
    /// What `amount` counts.
    #[field(xml = "amountTypeString")]
    unit: FilterUnit,
    /// How far back to look, or 0 for no limit.
    amount: f64,
    /// What those builds must be.
    #[field(xml = "statusTypeString")]
    status: FilterStatus,
}

/// Matches jobs by how long their recent builds took.
#[component(JobFilter, class = "hudson.views.BuildDurationFilter", plugin = "view-job-filters", takes(minutes))]
pub struct BuildDurationFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// Which of a job's recent builds must match.
    #[field(xml = "buildCountTypeString")]
    builds: FilterBuilds,
    /// What `amount` counts.
    #[field(xml = "amountTypeString")]
    unit: FilterUnit,
    /// How far back to look, or 0 for no limit.
    amount: f64,
    /// Matches shorter builds in place of longer ones.
    less_than: bool,
    /// The time to compare with.
    #[field(xml = "buildDurationMinutes")]
    minutes: f64,
}

/// Matches the jobs that the user has to do with.
#[component(JobFilter, class = "hudson.views.UserRelevanceFilter", plugin = "view-job-filters")]
pub struct UserRelevanceFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// Which of a job's recent builds must match.
    #[field(xml = "buildCountTypeString")]
    builds: FilterBuilds,
    /// What `amount` counts.
    #[field(xml = "amountTypeString")]
    unit: FilterUnit,
    /// How far back to look, or 0 for no limit.
    amount: f64,
    /// Looks for the user's id.
    #[field(default = true)]
    match_user_id: bool,
    /// Looks for the user's name.
    #[field(default = true)]
    match_user_full_name: bool,
    /// Ignores letter case.
    #[field(default = true)]
    ignore_case: bool,
    /// Ignores spaces.
    #[field(default = true)]
    ignore_whitespace: bool,
    /// Ignores all but letters and digits.
    #[field(default = true)]
    ignore_non_alpha_numeric: bool,
    /// Looks at who started builds.
    #[field(default = true)]
    match_builder: bool,
    /// Looks at the recipients of e-mail.
    #[field(default = true)]
    match_email: bool,
    /// Looks at the authors of changes.
    #[field(default = true)]
    match_scm_changes: bool,
}

/// Which of a job's recent builds must match.
#[text_enum]
pub enum FilterBuilds {
    /// The latest.
    #[xml("Latest")]
    Latest,
    /// All.
    #[xml("All")]
    All,
    /// At least one.
    #[xml("AtLeastOne")]
    Any,
}

/// What a filter counts to find recent builds.
#[text_enum]
pub enum FilterUnit {
    /// Hours.
    #[xml("Hours")]
    Hours,
    /// Days.
    #[xml("Days")]
    Days,
    /// Builds.
    #[xml("Builds")]
    Builds,
}

/// What a [`BuildTrendFilter`] asks of a build.
#[text_enum]
pub enum FilterStatus {
    /// It has finished.
    #[xml("Completed")]
    Completed,
    /// It has started.
    #[xml("Started")]
    Started,
    /// It is stable.
    #[xml("Stable")]
    Stable,
    /// It is unstable.
    #[xml("Unstable")]
    Unstable,
    /// It failed.
    #[xml("Failed")]
    Failed,
    /// It is unstable or worse.
    #[xml("NotStable")]
    NotStable,
    /// Polling started it.
    #[xml("TriggeredByScmPoll")]
    TriggeredByScmPoll,
    /// A schedule started it.
    #[xml("TriggeredByTimer")]
    TriggeredByTimer,
    /// A person started it.
    #[xml("TriggeredByUser")]
    TriggeredByUser,
    /// A request with a token started it.
    #[xml("TriggeredByRemote")]
    TriggeredByRemote,
    /// Another build started it.
    #[xml("TriggeredByUpstream")]
    TriggeredByUpstream,
    /// Jenkins' command line started it.
    #[xml("TriggeredByCli")]
    TriggeredByCli,
}
