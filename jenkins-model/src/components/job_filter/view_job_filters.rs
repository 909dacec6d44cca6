use crate::components::declare::*;

/// What a filter does to the jobs of a view.
#[text_enum]
pub enum FilterAction {
    /// Adds those that match.
    #[xml("includeMatched")]
    IncludeMatched,
    /// Adds those that do not.
    #[xml("includeUnmatched")]
    IncludeUnmatched,
    /// Removes those that match.
    #[xml("excludeMatched")]
    ExcludeMatched,
    /// Removes those that do not.
    #[xml("excludeUnmatched")]
    ExcludeUnmatched,
}

/// Adds every job.
#[component(JobFilter, class = "hudson.views.AllJobsFilter", plugin = "view-job-filters", job_dsl = "all")]
pub struct AllJobsFilter {}

/// Matches jobs by their last result.
#[component(JobFilter, class = "hudson.views.JobStatusFilter", plugin = "view-job-filters", job_dsl = "status")]
pub struct JobStatusFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// Matches unstable jobs.
    unstable: bool,
    /// Matches failed jobs.
    failed: bool,
    /// Matches aborted jobs.
    aborted: bool,
    /// Matches disabled jobs.
    disabled: bool,
    /// Matches stable jobs.
    stable: bool,
}

/// Matches jobs by what they are doing.
#[component(JobFilter, class = "hudson.views.BuildStatusFilter", plugin = "view-job-filters")]
pub struct BuildStatusFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// Matches jobs without a build.
    never_built: bool,
    /// Matches jobs that are building.
    building: bool,
    /// Matches jobs that are in the queue.
    #[field(xml = "inBuildQueue")]
    queued: bool,
}

/// Matches jobs by a regular expression.
#[component(JobFilter, class = "hudson.views.RegExJobFilter", plugin = "view-job-filters", job_dsl = "regex",
    takes(regex), normalize = normalize_regex)]
pub struct RegexFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// What is matched.
    #[field(xml = "valueTypeString")]
    field: FilterField,
    /// A Java regular expression for the whole of it.
    regex: String,
    /// For names, tries the plain name.
    #[field(default = true)]
    match_name: bool,
    /// For names, tries the path.
    match_full_name: bool,
    /// For names, tries the name that is shown.
    match_display_name: bool,
    /// For names, tries the path that is shown.
    match_full_display_name: bool,
}

fn normalize_regex(filter: &mut RegexFilter) {
    filter.match_name |= !(filter.match_full_name || filter.match_display_name || filter.match_full_display_name);
}

/// What a [`RegexFilter`] matches.
#[text_enum]
pub enum FilterField {
    /// The job's name.
    Name,
    /// Its description.
    Description,
    /// Its source control settings.
    Scm,
    /// The recipients of its e-mail.
    Email,
    /// Its Maven settings.
    Maven,
    /// Its schedule.
    Schedule,
    /// Its label.
    Node,
    /// The name of its folder.
    FolderName,
}

/// Matches one kind of job.
#[component(JobFilter, class = "hudson.views.JobTypeFilter", plugin = "view-job-filters", takes(descriptor))]
pub struct JobTypeFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// The Java class of the kind's descriptor.
    #[field(xml = "jobType")]
    descriptor: String,
}

/// Matches the jobs that use one kind of source control.
#[component(JobFilter, class = "hudson.views.ScmTypeFilter", plugin = "view-job-filters", takes(descriptor))]
pub struct ScmTypeFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// The Java class of the kind's descriptor.
    #[field(xml = "scmType")]
    descriptor: String,
}

/// Matches the jobs of another view.
#[component(JobFilter, class = "hudson.views.OtherViewsFilter", plugin = "view-job-filters", takes(view))]
pub struct OtherViewFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// The name of that view.
    #[field(xml = "otherViewName")]
    view: String,
}

/// Matches the jobs that are in no other view.
#[component(
    JobFilter,
    class = "hudson.views.UnclassifiedJobsFilter",
    plugin = "view-job-filters",
    job_dsl = "unclassified"
)]
pub struct UnclassifiedFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
}

/// Matches the jobs that have permissions of their own.
#[component(JobFilter, class = "hudson.views.SecuredJobsFilter", plugin = "view-job-filters")]
pub struct SecuredJobsFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
}

/// Matches jobs by what the user may do with them.
#[component(JobFilter, class = "hudson.views.SecurityFilter", plugin = "view-job-filters")]
pub struct PermissionFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// Asks for Job/Configure.
    configure: bool,
    /// Asks for Job/Build.
    build: bool,
    /// Asks for Job/Workspace.
    workspace: bool,
    /// How many of those the user must have.
    #[field(xml = "permissionCheckType")]
    needs: FilterPermissions,
}

/// How many of the permissions of a [`PermissionFilter`] a user must have.
#[text_enum]
pub enum FilterPermissions {
    /// All.
    #[xml("MustMatchAll")]
    All,
    /// At least one.
    #[xml("AtLeastOne")]
    Any,
}

/// Matches jobs by a parameter.
#[component(JobFilter, class = "hudson.views.ParameterFilter", plugin = "view-job-filters")]
pub struct ParameterFilter {
    /// What is done with the jobs.
    #[field(xml = "includeExcludeTypeString")]
    action: FilterAction,
    /// A Java regular expression for its name.
    name_regex: String,
    /// A Java regular expression for its value.
    value_regex: String,
    /// A Java regular expression for its description.
    description_regex: String,
    /// Looks at the default value, not at builds.
    #[field(absent = true)]
    use_default_value: bool,
    /// Looks at running builds too.
    match_builds_in_progress: bool,
    /// Looks at older builds too.
    match_all_builds: bool,
    /// How many, or 0 for all.
    max_builds_to_match: u32,
}

/// Keeps only the jobs that were built most recently.
#[component(
    JobFilter,
    class = "hudson.views.MostRecentJobsFilter",
    plugin = "view-job-filters",
    job_dsl = "mostRecent",
    takes(count)
)]
pub struct MostRecentFilter {
    /// How many.
    #[field(xml = "maxToInclude")]
    count: u32,
    /// Goes by the start of builds, not their end.
    check_start_time: bool,
}

/// Adds the jobs that are upstream or downstream of the view's.
#[component(JobFilter, class = "hudson.views.UpstreamDownstreamJobsFilter", plugin = "view-job-filters")]
pub struct RelatedJobsFilter {
    /// Adds downstream jobs.
    include_downstream: bool,
    /// Adds upstream jobs.
    include_upstream: bool,
    /// Follows the chain to its end.
    recursive: bool,
    /// Removes the jobs that it started from.
    exclude_originals: bool,
}

/// Steps in when the other filters leave no job, or every job.
#[component(JobFilter, class = "hudson.views.AddRemoveFallbackFilter", plugin = "view-job-filters", takes(rule),
    normalize = normalize_fallback)]
pub struct FallbackFilter {
    /// What it does.
    #[field(xml = "fallbackTypeString")]
    rule: FilterFallback,
    /// A copy of `rule` that the plugin makes on loading.
    #[field(xml = "fallbackType", legacy)]
    loaded_rule: Option<FilterFallback>,
}

fn normalize_fallback(filter: &mut FallbackFilter) {
    filter.loaded_rule = None;
}

/// What a [`FallbackFilter`] does.
#[text_enum]
pub enum FilterFallback {
    /// Shows all jobs in place of none.
    AddAllIfNoneIncluded,
    /// Shows no job in place of all.
    RemoveAllIfAllIncluded,
}
