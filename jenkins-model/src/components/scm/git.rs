use super::git_legacy;
use crate::{
    Fits,
    components::declare::*,
    scm::{GitMerge, OldGitMerge, OldGitRemote},
};

/// Checks out from Git. [`git`] makes one for a single repository.
#[component(Scm, class = "hudson.plugins.git.GitSCM", plugin = "git", job_dsl = "git", builder = git_scm,
    normalize = git_legacy::normalize, upgrade = git_legacy::upgrade, check = git_legacy::check)]
pub struct Git {
    /// The version of this form. Below 1, Jenkins turns each `*` in a branch into `**`.
    #[field(default = 2)]
    config_version: u32,
    /// The repositories.
    #[field(xml = "userRemoteConfigs")]
    remotes: Vec<GitRemote>,
    /// The branches to build. With none, any branch is built.
    branches: Vec<GitBranch>,
    /// Has no effect any more.
    #[field(runtime, filled)]
    do_generate_submodule_configurations: bool,
    /// The name of the Git installation, where it is not the default one.
    git_tool: Option<String>,
    /// Links changes to a web page. Left unset, Jenkins guesses.
    browser: Option<ScmBrowser>,
    /// Has no effect any more.
    #[field(runtime, default = crate::xml::Element::new("submoduleCfg").with_attribute("class", "empty-list"))]
    submodule_cfg: Option<Element>,
    /// Additional behaviours, in order.
    #[field(filled)]
    extensions: Vec<ScmExtension>,
    /// The old form of the extension that ignores commits by these users.
    #[field(legacy)]
    excluded_users: String,
    /// The old form of the extension that builds only for changes to these paths.
    #[field(legacy)]
    included_regions: String,
    /// The old form of the extension that ignores changes to these paths.
    #[field(legacy)]
    excluded_regions: String,
    /// The old form of the extension that checks out to a subfolder.
    #[field(legacy)]
    relative_target_dir: String,
    /// The old opposite of the extension that tags each build.
    #[field(legacy)]
    skip_tag: Option<bool>,
    /// The old form of a submodule option.
    #[field(legacy)]
    disable_submodules: bool,
    /// The old form of a submodule option.
    #[field(legacy)]
    recursive_submodules: bool,
    /// The old form of a submodule option.
    #[field(legacy)]
    tracking_submodules: bool,
    /// The old form of the extension that sets `user.name`.
    #[field(legacy)]
    git_config_name: String,
    /// The old form of the extension that sets `user.email`.
    #[field(legacy)]
    git_config_email: String,
    /// The old form of the extension that prunes stale branches.
    #[field(legacy)]
    prune_branches: bool,
    /// The old form of the extension that merges before the build.
    #[field(legacy)]
    user_merge_options: Option<GitMerge>,
    /// The oldest form of the extension that merges before the build.
    #[field(legacy)]
    merge_options: Option<OldGitMerge>,
    /// The old form of `remotes`.
    #[field(legacy)]
    remote_repositories: Vec<OldGitRemote>,
    /// The old form of the extension that cleans after checkout.
    #[field(legacy)]
    clean: bool,
    /// The old form of the extension that wipes the workspace.
    #[field(legacy)]
    wipe_out_workspace: bool,
    /// The old form of the extension that names authors in the change log.
    #[field(legacy)]
    author_or_committer: bool,
    /// The old form of the extension that ignores commit notifications.
    #[field(legacy)]
    ignore_notify_commit: bool,
    /// The old form of the extension that names the SCM.
    #[field(legacy)]
    scm_name: String,
    /// The old form of the extension that checks out to a local branch.
    #[field(legacy)]
    local_branch: Option<String>,
    /// The old form of the extension that chooses what to build.
    #[field(legacy)]
    build_chooser: Option<BuildChooser>,
    /// The old form of a clone option.
    #[field(legacy)]
    reference: String,
    /// The old form of a clone option.
    #[field(legacy)]
    use_shallow_clone: bool,
    /// Has no effect any more.
    #[field(legacy)]
    remote_poll: bool,
}

/// Checks out the Git repository at `url`.
#[must_use]
pub fn git(url: impl Fits<String>) -> Git {
    git_scm().remote(git_remote(url))
}

impl Git {
    /// Sets the id of the credentials for the repository that was added last.
    #[must_use]
    pub fn credentials(mut self, id: impl Fits<String>) -> Self {
        if self.remotes.is_empty() {
            self.remotes.push(GitRemote::default());
        }
        if let Some(remote) = self.remotes.last_mut() {
            remote.credentials_id = Some(id.fit());
        }
        self
    }
}

/// A Git repository.
#[component(class = "hudson.plugins.git.UserRemoteConfig", takes(url))]
pub struct GitRemote {
    /// The name of the remote, where it is not `origin`.
    name: Option<String>,
    /// What to fetch, where it is not all branches.
    refspec: Option<String>,
    /// The address.
    url: String,
    /// The id of the credentials to fetch with.
    credentials_id: Option<String>,
}

/// The branches that a pattern matches.
#[component(class = "hudson.plugins.git.BranchSpec", takes(name))]
pub struct GitBranch {
    /// The pattern, such as `*/main`.
    name: String,
}

slot! {
    /// Any way of choosing the revision to build.
    pub BuildChooser
}

/// Builds the newest commit of each matching branch.
#[component(BuildChooser, class = "hudson.plugins.git.util.DefaultBuildChooser", plugin = "git")]
pub struct DefaultBuildChooser {}
