use crate::components::declare::*;

/// Adds the jobs of GitHub branches.
#[component(
    JobFilter,
    class = "org.jenkinsci.plugins.github_branch_source.GitHubBranchFilter",
    plugin = "github-branch-source"
)]
pub struct GithubBranchJobsFilter {}

/// Adds the jobs of GitHub pull requests.
#[component(
    JobFilter,
    class = "org.jenkinsci.plugins.github_branch_source.GitHubPullRequestFilter",
    plugin = "github-branch-source"
)]
pub struct GithubPullRequestJobsFilter {}
