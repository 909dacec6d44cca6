use crate::components::declare::*;

/// Which branches are discovered, given that some are also pull requests.
#[text_enum]
pub enum BranchSelection {
    /// Those that are not also pull requests.
    #[xml("1")]
    WithoutPullRequests,
    /// Only those that are.
    #[xml("2")]
    WithPullRequests,
    /// All.
    #[xml("3")]
    All,
    /// Those that are, and the main branch. Only Gitea knows this.
    #[xml("4")]
    WithPullRequestsOrMain,
    /// None.
    #[xml("0")]
    Nothing,
}

/// What is built for a pull request or a merge request.
#[text_enum]
pub enum PullRequestRevision {
    /// The result of merging it into its target.
    #[xml("1")]
    Merged,
    /// Its own last commit.
    #[xml("2")]
    Head,
    /// Both, as two jobs.
    #[xml("3")]
    Both,
    /// Nothing.
    #[xml("0")]
    Nothing,
}

/// Whose credentials register a webhook.
#[text_enum]
pub enum HookRegistration {
    /// Those of the source.
    Item,
    /// Those in the controller's settings.
    System,
    /// No webhook is registered.
    Disable,
}

slot! {
    /// Any rule for whose pull requests may change the Jenkinsfile. Each host has its own.
    pub ForkTrust
}

/// Discovers only the branches, tags and pull requests whose names match patterns with `*`.
#[component(Trait, class = "jenkins.scm.impl.trait.WildcardSCMHeadFilterTrait", plugin = "scm-api", takes(includes))]
pub struct FilterBranches {
    /// The patterns, separated by spaces.
    #[field(default = "*")]
    includes: String,
    /// The patterns of names to leave out.
    excludes: String,
}

/// Discovers only the branches, tags and pull requests whose names match a regular expression.
#[component(Trait, class = "jenkins.scm.impl.trait.RegexSCMHeadFilterTrait", plugin = "scm-api", takes(regex))]
pub struct FilterBranchesByRegex {
    /// A Java regular expression for the whole name.
    #[field(default = ".*")]
    regex: String,
}

/// Discovers only the repositories whose names match patterns with `*`.
#[component(Trait, class = "jenkins.scm.impl.trait.WildcardSCMSourceFilterTrait", plugin = "scm-api", takes(includes))]
pub struct FilterRepositories {
    /// The patterns, separated by spaces.
    #[field(default = "*")]
    includes: String,
    /// The patterns of names to leave out.
    excludes: String,
}

/// Discovers only the repositories whose names match a regular expression.
#[component(Trait, class = "jenkins.scm.impl.trait.RegexSCMSourceFilterTrait", plugin = "scm-api", takes(regex))]
pub struct FilterRepositoriesByRegex {
    /// A Java regular expression for the whole name.
    #[field(default = ".*")]
    regex: String,
}

/// Chooses the names that the jobs of branches show.
#[component(Trait, class = "jenkins.branch.MultiBranchProjectDisplayNamingTrait", plugin = "branch-api", takes(naming))]
pub struct BranchDisplayNames {
    /// The names.
    #[field(xml = "displayNamingStrategy")]
    naming: BranchNaming,
}

/// What the job of a pull request is shown as.
#[text_enum]
pub enum BranchNaming {
    /// Its name, such as `PR-7`, and its title.
    #[xml("RAW_AND_OBJECT_DISPLAY_NAME")]
    NameAndTitle,
    /// Its title.
    #[xml("OBJECT_DISPLAY_NAME")]
    Title,
    /// Its name.
    #[xml("RAW")]
    Name,
}

/// One fixed branch, from any source control.
#[component(Source, class = "jenkins.scm.impl.SingleSCMSource", plugin = "scm-api", takes(name, scm))]
pub struct SingleSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The name of the branch's job.
    name: String,
    /// What to check out.
    scm: Scm,
}

/// One fixed repository.
#[component(Navigator, class = "jenkins.scm.impl.SingleSCMNavigator", plugin = "scm-api", takes(name))]
pub struct SingleNavigator {
    /// The name of its project.
    name: String,
    /// Where the one project gets its branches.
    sources: Vec<Source>,
}

/// The filter that stands for the `includes` and `excludes` of a source from before there were traits.
pub(super) fn old_name_filter(includes: Option<String>, excludes: Option<String>) -> Option<Trait> {
    let includes = includes.filter(|patterns| !patterns.trim().is_empty()).unwrap_or_else(|| "*".into());
    let excludes = excludes.unwrap_or_default();
    (includes != "*" || !excludes.is_empty()).then(|| filter_branches(includes).excludes(excludes).into())
}
