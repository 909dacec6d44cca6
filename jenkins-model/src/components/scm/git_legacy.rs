use std::mem::take;

use crate::{
    components::declare::*,
    scm::{
        DefaultBuildChooser, FastForward, Git, GitRemote, MergeStrategy, author_in_changelog, checkout_to_subdirectory,
        choosing_strategy, clean_after_checkout, clone_options, git_identity, git_merge, git_remote,
        ignore_notify_commit, ignore_users, local_branch, merge_before_build, path_restriction, per_build_tag,
        prune_branches, scm_name, submodule_options, wipe_workspace,
    },
};

/// A Git repository, as version 1.1 of the plugin stored it.
#[component(class = "RemoteConfig")]
pub struct OldGitRemote {
    /// The name of the remote.
    name: String,
    /// Its addresses, of which the first counts.
    #[field(add = uri)]
    uris: Vec<OldGitUri>,
    /// Has no effect any more.
    #[field(xml = "pushURIs", add = push_uri)]
    push_uris: Vec<OldGitUri>,
    /// What to fetch, of which the first counts.
    fetch: Vec<OldGitRefspec>,
    /// Has no effect any more.
    push: Vec<OldGitRefspec>,
    /// Has no effect any more.
    uploadpack: String,
    /// Has no effect any more.
    receivepack: String,
    /// Has no effect any more.
    tagopt: String,
    /// Has no effect any more.
    mirror: bool,
    /// Has no effect any more.
    timeout: i32,
    /// Has no effect any more.
    relative_target_dir: String,
}

/// The address of an [`OldGitRemote`], in parts.
#[component(class = "org.eclipse.jgit.transport.URIish")]
pub struct OldGitUri {
    /// Such as `https`. Without one, the address is in `scp`'s style.
    scheme: Option<String>,
    /// The path part of the URL.
    path: String,
    /// The user part of the URL.
    user: Option<String>,
    /// That user's password.
    #[field(xml = "pass")]
    password: Option<Secret>,
    /// The port part of the URL.
    #[field(none = "-1")]
    port: Option<u32>,
    /// The host part of the URL.
    host: Option<String>,
}

/// A refspec of an [`OldGitRemote`], in parts.
#[component(class = "org.eclipse.jgit.transport.RefSpec")]
pub struct OldGitRefspec {
    /// Whether it starts with `+`.
    force: bool,
    /// Whether it has a `*`.
    wildcard: bool,
    /// The part before the colon.
    #[field(xml = "srcName")]
    source: String,
    /// The part after it.
    #[field(xml = "dstName")]
    destination: Option<String>,
}

/// The oldest form of [`MergeBeforeBuild`](super::MergeBeforeBuild).
#[component(class = "hudson.plugins.git.opt.PreBuildMergeOptions")]
pub struct OldGitMerge {
    /// The remote of the branch to merge into.
    #[field(xml = "mergeRemote")]
    remote: Option<OldGitRemote>,
    /// That branch; without one, nothing is merged.
    #[field(xml = "mergeTarget")]
    branch: Option<String>,
    /// Git's merge strategy.
    merge_strategy: MergeStrategy,
    /// Whether it fast-forwards.
    fast_forward_mode: FastForward,
}

impl OldGitRemote {
    fn upgrade(self) -> GitRemote {
        let mut remote = git_remote(self.uris.first().map(OldGitUri::joined).unwrap_or_default()).name(self.name);
        remote.refspec = self.fetch.first().map(OldGitRefspec::joined);
        remote
    }
}

impl OldGitUri {
    fn joined(&self) -> String {
        let scheme = self.scheme.as_ref().map(|scheme| format!("{scheme}://")).unwrap_or_default();
        let Some(host) = &self.host else { return format!("{scheme}{}", self.path) };
        let password = self.password.as_ref().map(|password| format!(":{}", password.expose())).unwrap_or_default();
        let login = self.user.as_ref().map(|user| format!("{user}{password}@")).unwrap_or_default();
        let separator = match (&self.scheme, self.port) {
            (None, _) => ":".to_owned(),
            (Some(_), port) => {
                let port = port.filter(|&port| port > 0).map(|port| format!(":{port}")).unwrap_or_default();
                if self.path.starts_with('/') { port } else { port + "/" }
            }
        };
        format!("{scheme}{login}{host}{separator}{}", self.path)
    }
}

impl OldGitRefspec {
    fn joined(&self) -> String {
        let destination = self.destination.as_ref().map(|name| format!(":{name}")).unwrap_or_default();
        format!("{}{}{destination}", if self.force { "+" } else { "" }, self.source)
    }
}

/// Today's plugin cannot read the oldest form of a repository, and checks out nothing.
pub(super) fn upgrade(git: &mut Git) {
    let old_remotes = take(&mut git.remote_repositories);
    if git.remotes.is_empty() {
        git.remotes = old_remotes.into_iter().map(OldGitRemote::upgrade).collect();
    }
}

pub(super) fn check(git: &Git) -> Vec<Problem> {
    old_form(git.remotes.is_empty() && !git.remote_repositories.is_empty(), "remoteRepositories", "<userRemoteConfigs>")
}

/// Moves the old fields of `git` to where the plugin puts them on loading.
pub(super) fn normalize(git: &mut Git) {
    if git.config_version < 1 {
        git.branches.iter_mut().for_each(|branch| branch.name = branch.name.replace('*', "**"));
    }
    git.config_version = 2;
    git.remote_poll = false;
    upgrade(git);
    for extension in take_extensions(git).into_iter().flatten() {
        if git.extensions.iter().all(|present| present.class() != extension.class()) {
            git.extensions.push(extension);
        }
    }
}

/// Takes the old options out of `git`, as the extensions that the plugin makes of them, in its order.
fn take_extensions(git: &mut Git) -> Vec<Option<ScmExtension>> {
    fn when(is_set: bool, extension: impl Into<ScmExtension>) -> Option<ScmExtension> {
        is_set.then(|| extension.into())
    }
    let any = |texts: &[&String]| texts.iter().any(|text| !text.trim().is_empty());
    let oldest_merge = git.merge_options.take().and_then(|old| {
        let (remote, branch) = (old.remote.map(|remote| remote.name).unwrap_or_default(), old.branch?);
        Some(git_merge(branch).remote(remote).strategy(old.merge_strategy).fast_forward(old.fast_forward_mode))
    });
    vec![
        when(any(&[&git.excluded_users]), ignore_users(take(&mut git.excluded_users))),
        when(
            any(&[&git.included_regions, &git.excluded_regions]),
            path_restriction().includes(take(&mut git.included_regions)).excludes(take(&mut git.excluded_regions)),
        ),
        when(any(&[&git.relative_target_dir]), checkout_to_subdirectory(take(&mut git.relative_target_dir))),
        when(git.skip_tag.take() == Some(false), per_build_tag()),
        when(
            git.disable_submodules || git.recursive_submodules || git.tracking_submodules,
            submodule_options()
                .disable_submodules(take(&mut git.disable_submodules))
                .recursive_submodules(take(&mut git.recursive_submodules))
                .tracking_submodules(take(&mut git.tracking_submodules)),
        ),
        when(
            any(&[&git.git_config_name, &git.git_config_email]),
            git_identity(take(&mut git.git_config_name), take(&mut git.git_config_email)),
        ),
        when(take(&mut git.prune_branches), prune_branches()),
        oldest_merge.or(git.user_merge_options.take()).map(|options| merge_before_build(options).into()),
        when(take(&mut git.clean), clean_after_checkout()),
        when(take(&mut git.wipe_out_workspace), wipe_workspace()),
        when(take(&mut git.author_or_committer), author_in_changelog()),
        when(take(&mut git.ignore_notify_commit), ignore_notify_commit()),
        when(any(&[&git.scm_name]), scm_name(take(&mut git.scm_name))),
        git.local_branch.take().map(|name| local_branch(name).into()),
        git.build_chooser.take().filter(|it| !it.is::<DefaultBuildChooser>()).map(|it| choosing_strategy(it).into()),
        when(
            git.use_shallow_clone || any(&[&git.reference]),
            clone_options().shallow(take(&mut git.use_shallow_clone)).reference(take(&mut git.reference)),
        ),
    ]
}
