use super::{discovery::old_name_filter, github_ssh_checkout};
use crate::{
    components::declare::*,
    source::{
        BranchSelection, PullRequestRevision, filter_branches, filter_repositories_by_regex, github_branches,
        github_forks, github_pull_requests,
    },
};

/// Declares a source or a navigator with its traits, and the fields that stood for them, after its own.
macro_rules! github {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            $($fields)*
            /// What is discovered, and how it is checked out. With none, nothing is discovered.
            #[field(unique, add = with_trait, default = stock_traits())]
            traits: Option<Vec<Trait>>,
            /// The old place of `credentials_id`.
            #[field(xml = "scanCredentialsId", legacy)]
            legacy_scan_credentials: Option<String>,
            /// The old place of [`GithubSshCheckout`](super::GithubSshCheckout).
            #[field(xml = "checkoutCredentialsId", legacy)]
            legacy_checkout_credentials: Option<String>,
            /// The old place of [`FilterBranches`](super::FilterBranches).
            #[field(xml = "includes", legacy)]
            legacy_includes: Option<String>,
            /// The old place of [`FilterBranches`](super::FilterBranches).
            #[field(xml = "excludes", legacy)]
            legacy_excludes: Option<String>,
            /// The old place of [`GithubBranches`](super::GithubBranches).
            #[field(xml = "buildOriginBranch", legacy)]
            legacy_branches: Option<bool>,
            /// The old place of [`GithubBranches`](super::GithubBranches).
            #[field(xml = "buildOriginBranchWithPR", legacy)]
            legacy_branches_with_requests: Option<bool>,
            /// The old place of [`GithubPullRequests`](super::GithubPullRequests).
            #[field(xml = "buildOriginPRMerge", legacy)]
            legacy_origin_merged: Option<bool>,
            /// The old place of [`GithubPullRequests`](super::GithubPullRequests).
            #[field(xml = "buildOriginPRHead", legacy)]
            legacy_origin_head: Option<bool>,
            /// The old place of [`GithubForks`](super::GithubForks).
            #[field(xml = "buildForkPRMerge", legacy)]
            legacy_fork_merged: Option<bool>,
            /// The old place of [`GithubForks`](super::GithubForks).
            #[field(xml = "buildForkPRHead", legacy)]
            legacy_fork_head: Option<bool>,
        }

        impl $name {
            fn migrate(&mut self) {
                self.api_url = match self.api_url.trim().trim_end_matches('/') {
                    "" => GITHUB_API.into(),
                    url => url.into(),
                };
                let scan = self.legacy_scan_credentials.take();
                if self.traits.is_none() {
                    let ticked = |old: &mut Option<bool>, unset| old.take().unwrap_or(unset);
                    let mut traits = old_discovery(
                        (ticked(&mut self.legacy_branches, true), ticked(&mut self.legacy_branches_with_requests, true)),
                        (ticked(&mut self.legacy_origin_merged, false), ticked(&mut self.legacy_origin_head, false)),
                        (ticked(&mut self.legacy_fork_merged, true), ticked(&mut self.legacy_fork_head, false)),
                    );
                    traits.extend(old_filter(self.legacy_includes.take(), self.legacy_excludes.take()));
                    traits.extend(old_checkout(self.legacy_checkout_credentials.take(), scan.as_deref()));
                    self.traits = Some(traits);
                }
                // Jenkins goes on saving these two beside the traits, and no longer reads them.
                (self.legacy_includes, self.legacy_excludes) = (None, None);
                self.credentials_id = scan.or(self.credentials_id.take());
            }
        }
    };
}

github! {
    /// The branches and pull requests of a GitHub repository.
    #[component(Source, class = "org.jenkinsci.plugins.github_branch_source.GitHubSCMSource",
        alias = "org.jenkinsci.plugins.github_branch_source.OriginGitHubSCMSource",
        plugin = "github-branch-source", job_dsl = "github", takes(owner, repository),
        normalize = GithubSource::migrate)]
    pub struct GithubSource {
        /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
        /// chooses one and a sync keeps it.
        #[field(generated)]
        id: String,
        /// The URL of the API, for GitHub Enterprise.
        #[field(xml = "apiUri", absent = GITHUB_API)]
        api_url: String,
        /// The id of the credentials to use.
        credentials_id: Option<String>,
        /// The user or the organization.
        #[field(xml = "repoOwner")]
        owner: String,
        /// The repository's name.
        repository: String,
        /// The repository's URL, if the form is to show that in place of the owner and the name.
        repository_url: Option<String>,
    }
}

github! {
    /// The repositories of a GitHub organization or user.
    #[component(Navigator, class = "org.jenkinsci.plugins.github_branch_source.GitHubSCMNavigator",
        plugin = "github-branch-source", job_dsl = "github", takes(owner), normalize = normalize_organization)]
    pub struct GithubOrganization {
        /// The organization or the user.
        #[field(xml = "repoOwner")]
        owner: String,
        /// The URL of the API, for GitHub Enterprise.
        #[field(xml = "apiUri", absent = GITHUB_API)]
        api_url: String,
        /// The id of the credentials to use.
        credentials_id: Option<String>,
        /// Shows the owner's picture as the icon.
        #[field(absent = true)]
        enable_avatar: bool,
        /// The old place of [`FilterRepositoriesByRegex`](super::FilterRepositoriesByRegex).
        #[field(xml = "pattern", legacy)]
        legacy_pattern: Option<String>,
    }
}

const GITHUB_API: &str = "https://api.github.com";

fn stock_traits() -> [Trait; 3] {
    [github_branches().into(), github_pull_requests().into(), github_forks().into()]
}

fn normalize_organization(navigator: &mut GithubOrganization) {
    let pattern = if navigator.traits.is_none() { navigator.legacy_pattern.take() } else { None };
    navigator.migrate();
    let filter = pattern.filter(|pattern| pattern != ".*").map(|pattern| filter_repositories_by_regex(pattern).into());
    navigator.traits.get_or_insert_default().extend(filter);
}

/// The discovery that the old pairs of check boxes stand for.
fn old_discovery(branches: (bool, bool), origin: (bool, bool), forks: (bool, bool)) -> Vec<Trait> {
    let revision = |boxes| match boxes {
        (true, true) => Some(PullRequestRevision::Both),
        (true, false) => Some(PullRequestRevision::Merged),
        (false, true) => Some(PullRequestRevision::Head),
        (false, false) => None,
    };
    let selection = match branches {
        (true, true) => Some(BranchSelection::All),
        (true, false) => Some(BranchSelection::WithoutPullRequests),
        (false, true) => Some(BranchSelection::WithPullRequests),
        (false, false) => None,
    };
    let traits = [
        selection.map(|selection| github_branches().selection(selection).into()),
        revision(origin).map(|revision| github_pull_requests().revision(revision).into()),
        revision(forks).map(|revision| github_forks().revision(revision).into()),
    ];
    traits.into_iter().flatten().collect()
}

/// The checkout over SSH that separate credentials for checking out stand for.
fn old_checkout(checkout: Option<String>, scan: Option<&str>) -> Option<Trait> {
    let id = checkout.filter(|id| id != "SAME" && Some(id.as_str()) != scan)?;
    Some(github_ssh_checkout(if id == "ANONYMOUS" { "" } else { &id }).into())
}

/// The plugin makes a filter of anything but `*` and an empty text, even if it then lets everything through.
fn old_filter(includes: Option<String>, excludes: Option<String>) -> Option<Trait> {
    let is_stock = includes.as_deref() == Some("*") && excludes.as_deref() == Some("");
    let has_either = includes.is_some() || excludes.is_some();
    old_name_filter(includes, excludes).or_else(|| (has_either && !is_stock).then(|| filter_branches("*").into()))
}
