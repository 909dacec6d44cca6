use crate::components::declare::*;

slot! {
    /// Any rule for which changes to a branch start a build.
    pub BuildStrategy
}

/// Builds branches, but neither tags nor pull requests.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.BranchBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildBranches {}

/// Builds pull requests and merge requests.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.ChangeRequestBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildChangeRequests {
    /// Does not build when only the target branch changed.
    ignore_target_only_changes: bool,
    /// Does not build those from people who are not trusted.
    ignore_untrusted_changes: bool,
}

/// Builds tags.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.TagBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildTags {
    /// Leaves out tags that are younger.
    #[field(xml = "atLeastMillis", none = "-1", absent = 0, default = None)]
    min_age_millis: Option<u64>,
    /// Leaves out tags that are older.
    #[field(xml = "atMostMillis", none = "-1", absent = 0, default = None)]
    max_age_millis: Option<u64>,
}

/// Builds the branches with certain names.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.NamedBranchBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildNamedBranches {
    /// The names. One match is enough.
    filters: Vec<BranchNameFilter>,
}

slot! {
    /// Any test of the name of a branch.
    pub BranchNameFilter
}

/// Matches one name.
#[component(
    BranchNameFilter,
    class = "jenkins.branch.buildstrategies.basic.NamedBranchBuildStrategyImpl$ExactNameFilter",
    plugin = "basic-branch-build-strategies",
    takes(name)
)]
pub struct BranchNamed {
    /// The exact name that a branch must have.
    name: String,
    /// Minds letter case.
    case_sensitive: bool,
}

/// Matches names by a regular expression.
#[component(
    BranchNameFilter,
    class = "jenkins.branch.buildstrategies.basic.NamedBranchBuildStrategyImpl$RegexNameFilter",
    plugin = "basic-branch-build-strategies",
    job_dsl = "regex",
    takes(regex)
)]
pub struct BranchRegex {
    /// A Java regular expression for the whole name.
    #[field(default = "^.*$")]
    regex: String,
    /// Minds letter case.
    case_sensitive: bool,
}

/// Matches names by patterns with `*`.
#[component(
    BranchNameFilter,
    class = "jenkins.branch.buildstrategies.basic.NamedBranchBuildStrategyImpl$WildcardsNameFilter",
    plugin = "basic-branch-build-strategies",
    takes(includes)
)]
pub struct BranchWildcards {
    /// The patterns, separated by spaces.
    #[field(default = "*")]
    includes: String,
    /// The patterns of names to leave out.
    excludes: String,
    /// Minds letter case.
    case_sensitive: bool,
}

/// Builds a branch when it changes, but not when it is first found.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.SkipInitialBuildOnFirstBranchIndexing",
    plugin = "basic-branch-build-strategies"
)]
pub struct SkipFirstScan {}

/// Builds if all of several strategies would.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.AllBranchBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildIfAll {
    /// The strategies that must all agree to a build.
    strategies: Vec<BuildStrategy>,
}

/// Builds if any of several strategies would.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.AnyBranchBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildIfAny {
    /// The strategies of which one must agree to a build.
    strategies: Vec<BuildStrategy>,
}

/// Builds if none of several strategies would.
#[component(
    BuildStrategy,
    class = "jenkins.branch.buildstrategies.basic.NoneBranchBuildStrategyImpl",
    plugin = "basic-branch-build-strategies"
)]
pub struct BuildIfNone {
    /// The strategies of which none may agree to a build.
    strategies: Vec<BuildStrategy>,
}
