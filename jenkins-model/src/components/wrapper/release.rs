use std::mem::take;

use crate::components::declare::*;

/// Adds an action that releases a Maven job.
#[component(
    Wrapper,
    class = "org.jvnet.hudson.plugins.m2release.M2ReleaseBuildWrapper",
    plugin = "m2release",
    job_dsl = "mavenRelease"
)]
pub struct MavenRelease {
    /// A variable that gets the user name for source control.
    scm_user_env_var: String,
    /// A variable that gets the password.
    scm_password_env_var: String,
    /// A variable that says whether the build is a release.
    #[field(default = "IS_M2RELEASEBUILD")]
    release_env_var: String,
    /// What Maven is run with to make a release.
    #[field(default = "-Dresume=false release:prepare release:perform")]
    release_goals: String,
    /// The goals of a rehearsal.
    #[field(default = "-Dresume=false -DdryRun=true release:prepare")]
    dry_run_goals: String,
    /// Preselects a prefix for the commit messages.
    select_custom_scm_comment_prefix: bool,
    /// Preselects adding the user's name to them.
    #[field(xml = "selectAppendHudsonUsername")]
    select_append_username: bool,
    /// Preselects entering a login for source control.
    select_scm_credentials: bool,
    /// How many release builds are kept for ever; `None` for all.
    #[field(xml = "numberOfReleaseBuildsToKeep", none = "-1", absent = 0, default = 1)]
    releases_to_keep: Option<u32>,
}

/// Adds an action that runs a build with further parameters and steps, as a release.
#[component(Wrapper, class = "hudson.plugins.release.ReleaseWrapper", plugin = "release", job_dsl = "release")]
pub struct ReleaseBuild {
    /// The release's name, made of its parameters.
    release_version_template: String,
    /// Does not keep the build for ever.
    do_not_keep_log: bool,
    /// Asks only for the release's parameters.
    override_build_parameters: bool,
    /// The release's parameters.
    #[field(xml = "parameterDefinitions")]
    parameters: Vec<Parameter>,
    /// What runs before the job's steps.
    pre_build_steps: Vec<Step>,
    /// What runs after them.
    post_build_steps: Vec<Step>,
    /// What runs after a success.
    post_successful_build_steps: Vec<Step>,
    /// What runs after a failure.
    post_failed_build_steps: Vec<Step>,
    /// What runs before all combinations of a matrix.
    pre_matrix_build_steps: Vec<Step>,
    /// What runs after they have succeeded.
    post_successful_matrix_build_steps: Vec<Step>,
    /// What runs after one has failed.
    post_failed_matrix_build_steps: Vec<Step>,
    /// What runs after all of them.
    post_matrix_build_steps: Vec<Step>,
}

/// Marks some builds to be kept for ever.
#[component(Wrapper, class = "org.jenkins_ci.plugins.build_keeper.BuildKeeper", plugin = "build-keeper-plugin",
    takes(policy), normalize = normalize_keeper)]
pub struct KeepBuilds {
    /// The old form of `policy`.
    #[field(legacy)]
    build_period: u32,
    /// The old form of `policy`.
    #[field(legacy)]
    dont_keep_failed: bool,
    /// The old form of `policy`.
    #[field(legacy)]
    count_from_last_kept: bool,
    /// Which.
    policy: KeepPolicy,
}

fn normalize_keeper(keeper: &mut KeepBuilds) {
    let (period, skip) = (take(&mut keeper.build_period), take(&mut keeper.dont_keep_failed));
    let since_last = take(&mut keeper.count_from_last_kept);
    if keeper.policy.is_blank() {
        keeper.policy = if since_last {
            keep_since_last(period).skip_failed(skip).into()
        } else {
            keep_by_number(period).skip_failed(skip).into()
        };
    }
}

slot! {
    /// Any rule for which builds [`KeepBuilds`] keeps.
    pub KeepPolicy
}

/// Keeps builds at fixed steps of their number.
#[component(
    KeepPolicy,
    class = "org.jenkins_ci.plugins.build_keeper.BuildNumberPolicy",
    plugin = "build-keeper-plugin",
    takes(period)
)]
pub struct KeepByNumber {
    /// The step.
    #[field(xml = "buildPeriod")]
    period: u32,
    /// Keeps no failed build.
    #[field(xml = "dontKeepFailed")]
    skip_failed: bool,
}

/// Keeps a build when enough have passed since the last that was kept.
#[component(
    KeepPolicy,
    class = "org.jenkins_ci.plugins.build_keeper.KeepSincePolicy",
    plugin = "build-keeper-plugin",
    takes(period)
)]
pub struct KeepSinceLast {
    /// How many.
    #[field(xml = "buildPeriod")]
    period: u32,
    /// Keeps no failed build.
    #[field(xml = "dontKeepFailed")]
    skip_failed: bool,
}

/// Keeps a build every few days.
#[component(
    KeepPolicy,
    class = "org.jenkins_ci.plugins.build_keeper.ByDayPolicy",
    plugin = "build-keeper-plugin",
    takes(days)
)]
pub struct KeepByDay {
    /// How many days.
    #[field(xml = "buildPeriod")]
    days: u32,
    /// Keeps no failed build.
    #[field(xml = "dontKeepFailed")]
    skip_failed: bool,
}

/// Keeps the first of a run of failures.
#[component(
    KeepPolicy,
    class = "org.jenkins_ci.plugins.build_keeper.KeepFirstFailedPolicy",
    plugin = "build-keeper-plugin",
    takes(failures)
)]
pub struct KeepFirstFailed {
    /// How long the run must be.
    #[field(xml = "numberOfFails")]
    failures: u32,
}

/// Keeps a build if a condition holds.
#[component(
    KeepPolicy,
    class = "org.jenkins_ci.plugins.build_keeper.RunConditionPolicy",
    plugin = "build-keeper-plugin",
    takes(condition)
)]
pub struct KeepIf {
    /// What must hold for the build to be kept.
    #[field(xml = "runCondition")]
    condition: Condition,
    /// Also if it cannot be evaluated.
    #[field(xml = "keepBuildIfEvalFails", default = true)]
    keep_on_error: bool,
}
