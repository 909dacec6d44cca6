use crate::components::declare::*;

/// Aborts builds that were started in a forbidden way.
#[component(
    Property,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.jobs.JobRestrictionProperty",
    plugin = "job-restrictions"
)]
pub struct RestrictCauses {
    /// What is forbidden.
    #[field(xml = "config")]
    rules: Option<CauseRules>,
}

/// The rules of [`RestrictCauses`].
#[component(class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.jobs.JobRestrictionPropertyConfig")]
pub struct CauseRules {
    /// Which jobs may start this one.
    #[field(xml = "upstreamCauseRestriction")]
    upstream: Option<UpstreamRule>,
    /// Whether users may start it.
    #[field(xml = "userIdCauseRestriction")]
    manual: Option<ManualStartRule>,
}

/// Which jobs may start a job.
#[component(
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.jobs.UpstreamCauseRestriction",
    takes(restriction)
)]
pub struct UpstreamRule {
    /// What the upstream job must match.
    #[field(xml = "jobRestriction")]
    restriction: JobRestriction,
    /// Accepts an upstream build that no longer exists.
    skip_check_for_missing_info: bool,
}

/// Whether users may start a job.
#[component(class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.jobs.UserIdCauseRestriction")]
pub struct ManualStartRule {
    /// Nobody may.
    #[field(xml = "prohibitManualLaunch")]
    prohibited: bool,
}

slot! {
    /// Any test of a job or a build, for [`UpstreamRule`].
    pub JobRestriction
}

/// Accepts everything.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.logic.AnyJobRestriction",
    plugin = "job-restrictions"
)]
pub struct RestrictionAny {}

/// Accepts what another test refuses.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.logic.NotJobRestriction",
    plugin = "job-restrictions",
    takes(restriction)
)]
pub struct RestrictionNot {
    /// The other test.
    restriction: JobRestriction,
}

/// Accepts what two tests both accept.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.logic.AndJobRestriction",
    plugin = "job-restrictions",
    takes(first, second)
)]
pub struct RestrictionBoth {
    /// One test.
    first: JobRestriction,
    /// The other.
    second: JobRestriction,
}

/// Accepts what either of two tests accepts.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.logic.OrJobRestriction",
    plugin = "job-restrictions",
    takes(first, second)
)]
pub struct RestrictionEither {
    /// One test.
    first: JobRestriction,
    /// The other.
    second: JobRestriction,
}

/// Accepts what all of several tests accept.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.logic.MultipleAndJobRestriction",
    plugin = "job-restrictions"
)]
pub struct RestrictionAllOf {
    /// The tests.
    restrictions: Vec<JobRestriction>,
}

/// Accepts what any of several tests accepts.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.logic.MultipleOrJobRestriction",
    plugin = "job-restrictions"
)]
pub struct RestrictionAnyOf {
    /// The tests.
    restrictions: Vec<JobRestriction>,
}

/// Accepts jobs by name.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.job.RegexNameRestriction",
    plugin = "job-restrictions",
    takes(regex)
)]
pub struct RestrictionByName {
    /// What the full name must match.
    #[field(xml = "regexExpression")]
    regex: String,
    /// Matches the name without its folders.
    check_short_name: bool,
}

/// Accepts builds that certain users started.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.job.StartedByUserRestriction",
    plugin = "job-restrictions"
)]
pub struct RestrictionByUser {
    /// Also accepts builds downstream of theirs.
    check_upstream_projects: bool,
    /// The users whose builds are allowed.
    #[field(xml = "usersList")]
    users: Vec<RestrictionUser>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    accept_automatic_runs: bool,
    /// Also accepts users who are not logged in.
    accept_anonymous_users: bool,
}

/// Accepts builds that members of certain groups started.
#[component(
    JobRestriction,
    class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.restrictions.job.StartedByMemberOfGroupRestriction",
    plugin = "job-restrictions"
)]
pub struct RestrictionByGroup {
    /// Also accepts builds downstream of theirs.
    check_upstream_projects: bool,
    /// The groups whose members' builds are allowed.
    #[field(xml = "groupList")]
    groups: Vec<RestrictionGroup>,
}

/// A user in a [`RestrictionByUser`].
#[component(class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.util.UserSelector", takes(id))]
pub struct RestrictionUser {
    /// The user's id.
    #[field(xml = "selectedUserId")]
    id: String,
}

/// A group in a [`RestrictionByGroup`].
#[component(class = "com.synopsys.arc.jenkinsci.plugins.jobrestrictions.util.GroupSelector", takes(id))]
pub struct RestrictionGroup {
    /// The group's name.
    #[field(xml = "selectedGroupId")]
    id: String,
}
