use std::mem::take;

use crate::{Fits, components::declare::*};

/// Checks out from Git. [`git`] makes one for a single repository.
#[component(Scm, class = "hudson.plugins.git.GitSCM", plugin = "git", job_dsl = "git", builder = git_scm, normalize = normalize)]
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
    user_merge_options: Option<Element>,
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

fn normalize(git: &mut Git) {
    if git.config_version < 1 {
        git.branches.iter_mut().for_each(|branch| branch.name = branch.name.replace('*', "**"));
    }
    git.config_version = 2;
    git.remote_poll = false;
    for extension in legacy_extensions(git) {
        if git.extensions.iter().all(|present| present.class() != extension.class()) {
            git.extensions.push(extension.into());
        }
    }
}

/// Takes the old options out of `git`, as the extensions that the plugin makes of them, in its order.
fn legacy_extensions(git: &mut Git) -> Vec<Element> {
    let mut extensions = Vec::new();
    let mut add = |class: &str, is_set: bool, fields: Vec<Element>| {
        let extension = || {
            fields
                .into_iter()
                .fold(Element::new(format!("hudson.plugins.git.extensions.impl.{class}")), Element::with_child)
        };
        extensions.extend(is_set.then(extension));
    };
    let text = |name: &'static str, value: &mut String| Element::new(name).with_text(take(value));
    let flag = |name: &'static str, value: &mut bool| Element::new(name).with_text(take(value).to_string());
    let mut add_if_set = |class: &str, fields: Vec<Element>| {
        add(class, fields.iter().any(|field| !matches!(field.text().trim(), "" | "false")), fields);
    };
    add_if_set("UserExclusion", vec![text("excludedUsers", &mut git.excluded_users)]);
    add_if_set(
        "PathRestriction",
        vec![text("includedRegions", &mut git.included_regions), text("excludedRegions", &mut git.excluded_regions)],
    );
    add_if_set("RelativeTargetDirectory", vec![text("relativeTargetDir", &mut git.relative_target_dir)]);
    add("PerBuildTag", git.skip_tag.take() == Some(false), vec![]);
    let submodules = git.disable_submodules || git.recursive_submodules || git.tracking_submodules;
    let options = vec![
        flag("disableSubmodules", &mut git.disable_submodules),
        flag("recursiveSubmodules", &mut git.recursive_submodules),
        flag("trackingSubmodules", &mut git.tracking_submodules),
    ];
    add("SubmoduleOption", submodules, options);
    let has_identity = !git.git_config_name.trim().is_empty() || !git.git_config_email.trim().is_empty();
    add(
        "UserIdentity",
        has_identity,
        vec![text("name", &mut git.git_config_name), text("email", &mut git.git_config_email)],
    );
    add("PruneStaleBranch", take(&mut git.prune_branches), vec![]);
    let renamed = |name: &'static str, mut element: Element| {
        element.set_name(name);
        vec![element]
    };
    let merge = git.user_merge_options.take().map(|options| renamed("options", options));
    add("PreBuildMerge", merge.is_some(), merge.unwrap_or_default());
    add("CleanCheckout", take(&mut git.clean), vec![]);
    add("WipeWorkspace", take(&mut git.wipe_out_workspace), vec![]);
    add("AuthorInChangelog", take(&mut git.author_or_committer), vec![]);
    add("IgnoreNotifyCommit", take(&mut git.ignore_notify_commit), vec![]);
    add("ScmName", !git.scm_name.trim().is_empty(), vec![text("name", &mut git.scm_name)]);
    let branch = git.local_branch.take();
    add("LocalBranch", branch.is_some(), vec![text("localBranch", &mut branch.unwrap_or_default())]);
    let chooser = git.build_chooser.take().filter(|chooser| !chooser.is::<DefaultBuildChooser>());
    let chooser =
        chooser.map(|chooser| renamed("buildChooser", chooser.to_element().with_attribute("class", chooser.class())));
    add("BuildChooserSetting", chooser.is_some(), chooser.unwrap_or_default());
    let has_clone_option = git.use_shallow_clone || !git.reference.trim().is_empty();
    add(
        "CloneOption",
        has_clone_option,
        vec![flag("shallow", &mut git.use_shallow_clone), text("reference", &mut git.reference)],
    );
    extensions
}
