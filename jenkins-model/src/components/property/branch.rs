use crate::{components::declare::*, source::BranchProperty};

/// Ties a job that a scan has made to its branch.
#[component(
    Property,
    class = "org.jenkinsci.plugins.workflow.multibranch.BranchJobProperty",
    plugin = "workflow-multibranch"
)]
pub struct BranchInfo {
    /// The branch that this job builds.
    #[field(implied = "jenkins.branch.Branch")]
    branch: BranchState,
}

slot! {
    /// A [`LiveBranch`] or a [`DeadBranch`].
    pub BranchState
}

/// Declares a struct with the fields of `Branch`.
macro_rules! branch {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The id of the source that found it.
            source_id: String,
            /// What it is in the repository.
            #[field(implied = "jenkins.scm.api.SCMHead")]
            head: BranchHead,
            /// How it is checked out.
            scm: Scm,
            /// The properties that the project's strategy gave it.
            properties: Vec<BranchProperty>,
            /// Links and details from the last scan.
            #[field(runtime)]
            actions: Option<Element>,
            $($fields)*
        }
    };
}

branch! {
    /// A branch that the last scan found.
    #[component(BranchState, class = "jenkins.branch.Branch", plugin = "branch-api")]
    pub struct LiveBranch {}
}

branch! {
    /// A branch that is gone from its source.
    #[component(BranchState, class = "jenkins.branch.Branch$Dead", plugin = "branch-api")]
    pub struct DeadBranch {}
}

slot! {
    /// Any branch, tag or change request, as a scan records it.
    pub BranchHead
}

/// A branch of no particular system.
#[component(BranchHead, class = "jenkins.scm.api.SCMHead", plugin = "scm-api", takes(name))]
pub struct PlainHead {
    /// The name of the branch in its repository.
    name: String,
}

/// A Git branch.
#[component(BranchHead, class = "jenkins.plugins.git.GitBranchSCMHead", plugin = "git", takes(name))]
pub struct GitBranchHead {
    /// The name of the branch in its repository.
    name: String,
}

/// A Git tag.
#[component(BranchHead, class = "jenkins.plugins.git.GitTagSCMHead", plugin = "git", takes(name))]
pub struct GitTagHead {
    /// The name of the tag in its repository.
    name: String,
    /// When it was made, in milliseconds since 1970.
    timestamp: i64,
}

/// A branch on GitLab.
#[component(
    BranchHead,
    class = "io.jenkins.plugins.gitlabbranchsource.BranchSCMHead",
    plugin = "gitlab-branch-source",
    takes(name)
)]
pub struct GitlabBranchHead {
    /// The name of the branch in its repository.
    name: String,
}

/// A branch on Bitbucket.
#[component(
    BranchHead,
    class = "com.cloudbees.jenkins.plugins.bitbucket.BranchSCMHead",
    plugin = "cloudbees-bitbucket-branch-source",
    takes(name)
)]
pub struct BitbucketBranchHead {
    /// The name of the branch in its repository.
    name: String,
}

/// A branch on Gitea.
#[component(BranchHead, class = "org.jenkinsci.plugin.gitea.BranchSCMHead", plugin = "gitea", takes(name))]
pub struct GiteaBranchHead {
    /// The name of the branch in its repository.
    name: String,
}

/// A branch on GitHub.
#[component(
    BranchHead,
    class = "org.jenkinsci.plugins.github_branch_source.BranchSCMHead",
    plugin = "github-branch-source",
    takes(name)
)]
pub struct GithubBranchHead {
    /// The name of the branch in its repository.
    name: String,
}

/// A tag on GitHub.
#[component(
    BranchHead,
    class = "org.jenkinsci.plugins.github_branch_source.GitHubTagSCMHead",
    plugin = "github-branch-source",
    takes(name)
)]
pub struct GithubTagHead {
    /// The name of the tag in its repository.
    name: String,
    /// When it was made, in milliseconds since 1970.
    timestamp: i64,
}

/// A pull request on GitHub.
#[component(
    BranchHead,
    class = "org.jenkinsci.plugins.github_branch_source.PullRequestSCMHead",
    plugin = "github-branch-source",
    takes(name)
)]
pub struct GithubPullRequestHead {
    /// The name of its job, such as `PR-12`.
    name: String,
    /// Builds it merged with its target.
    #[field(absent = true)]
    merge: bool,
    /// The number that GitHub gave the pull request.
    number: u32,
    /// The branch that it is for.
    target: Option<GithubBranchHead>,
    /// The owner of the repository that it comes from.
    source_owner: Option<String>,
    /// The name of that repository.
    source_repo: Option<String>,
    /// The branch that it comes from.
    source_branch: Option<String>,
    /// Whether that is a fork.
    origin: Option<HeadOrigin>,
    /// Details that early versions of the plugin cached.
    #[field(runtime)]
    metadata: Option<Element>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    trusted: bool,
}

slot! {
    /// Where a change request comes from.
    pub HeadOrigin
}

/// The repository that it is for.
#[component(HeadOrigin, class = "jenkins.scm.api.SCMHeadOrigin$Default", plugin = "scm-api")]
pub struct SameRepositoryOrigin {}

/// A fork.
#[component(HeadOrigin, class = "jenkins.scm.api.SCMHeadOrigin$Fork", plugin = "scm-api", takes(name))]
pub struct ForkOrigin {
    /// What the hosting service calls the fork.
    name: String,
}
