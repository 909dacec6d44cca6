use crate::{
    components::declare::*,
    scm::{BuildChooser, default_build_chooser},
};

/// Puts the working copy in a folder below the workspace's root.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.RelativeTargetDirectory",
    plugin = "git",
    job_dsl = "relativeTargetDirectory",
    takes(directory)
)]
pub struct CheckoutToSubdirectory {
    /// The subfolder.
    #[field(xml = "relativeTargetDir")]
    directory: String,
}

/// Tunes how the repository is cloned and fetched.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.CloneOption",
    plugin = "git",
    job_dsl = "cloneOptions"
)]
pub struct CloneOptions {
    /// Fetches only recent history.
    shallow: bool,
    /// Fetches no tags.
    no_tags: bool,
    /// A repository on the agent to borrow objects from.
    reference: String,
    /// The time limit, in minutes.
    timeout: Option<u32>,
    /// How many commits a shallow clone has.
    depth: Option<u32>,
    /// Applies the refspec to the first fetch too.
    honor_refspec: bool,
}

/// Deletes untracked files and resets changed ones before the checkout.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.CleanBeforeCheckout",
    plugin = "git",
    job_dsl = "cleanBeforeCheckout"
)]
pub struct CleanBeforeCheckout {
    /// Also deletes untracked folders that are repositories.
    delete_untracked_nested_repositories: bool,
}

/// Deletes untracked files and resets changed ones after the checkout.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.CleanCheckout",
    plugin = "git",
    job_dsl = "cleanAfterCheckout"
)]
pub struct CleanAfterCheckout {
    /// Also deletes untracked folders that are repositories.
    delete_untracked_nested_repositories: bool,
}

/// Empties the workspace and clones anew for each build.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.WipeWorkspace",
    plugin = "git",
    job_dsl = "wipeOutWorkspace"
)]
pub struct WipeWorkspace {}

/// Checks out to a local branch, and not a detached head.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.LocalBranch",
    plugin = "git",
    job_dsl = "localBranch",
    takes(name)
)]
pub struct LocalBranch {
    /// Its name; `**` or empty takes the remote branch's.
    #[field(xml = "localBranch")]
    name: String,
}

/// Checks out only some paths.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.SparseCheckoutPaths",
    plugin = "git",
    takes(paths)
)]
pub struct SparseCheckout {
    /// The only paths that are checked out.
    #[field(xml = "sparseCheckoutPaths")]
    paths: Vec<SparsePath>,
}

/// A path of a [`SparseCheckout`].
#[component(class = "hudson.plugins.git.extensions.impl.SparseCheckoutPath", takes(path))]
pub struct SparsePath {
    /// The path from the repository's root.
    path: String,
}

/// Changes how the commit to build is chosen.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.BuildChooserSetting",
    plugin = "git",
    job_dsl = "choosingStrategy",
    takes(chooser)
)]
pub struct ChoosingStrategy {
    /// The way.
    #[field(xml = "buildChooser", absent = default_build_chooser())]
    chooser: BuildChooser,
}

/// The fetch options that a branch source gives the jobs it makes.
#[component(ScmExtension, class = "jenkins.plugins.git.GitSCMSourceDefaults", plugin = "git")]
pub struct BranchSourceDefaults {
    /// Fetches tags.
    include_tags: bool,
}

/// Tunes how submodules are updated.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.SubmoduleOption",
    plugin = "git",
    job_dsl = "submoduleOptions"
)]
pub struct SubmoduleOptions {
    /// Leaves them alone.
    disable_submodules: bool,
    /// Also updates their submodules.
    recursive_submodules: bool,
    /// Moves them to the tip of their branch.
    tracking_submodules: bool,
    /// A repository on the agent to borrow objects from.
    reference: String,
    /// Fetches them with the parent's credentials.
    parent_credentials: bool,
    /// The time limit, in minutes.
    timeout: Option<u32>,
    /// Fetches only recent history.
    shallow: bool,
    /// How many commits a shallow clone has.
    depth: Option<u32>,
    /// How many are updated at once.
    threads: Option<u32>,
}

/// Tunes the checkout that follows the fetch.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.CheckoutOption", plugin = "git")]
pub struct CheckoutOptions {
    /// The time limit, in minutes.
    timeout: Option<u32>,
}

/// Tags the commit of each build in the workspace.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.PerBuildTag",
    plugin = "git",
    job_dsl = "perBuildTag"
)]
pub struct PerBuildTag {}

/// Names each commit's author in the change log, and not its committer.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.AuthorInChangelog", plugin = "git")]
pub struct AuthorInChangelog {}

/// Forgets branches that the remote has deleted.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.PruneStaleBranch",
    plugin = "git",
    job_dsl = "pruneBranches"
)]
pub struct PruneBranches {}

/// Forgets tags that the remote has deleted.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.PruneStaleTag", plugin = "git")]
pub struct PruneTags {
    /// Whether it does.
    #[field(xml = "pruneTags", default = true)]
    enabled: bool,
}

/// Polls by fetching into a workspace, and not by asking the remote.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.DisableRemotePoll",
    plugin = "git",
    job_dsl = "disableRemotePoll"
)]
pub struct PollInWorkspace {}

/// Pulls large files after the checkout.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.GitLFSPull", plugin = "git")]
pub struct GitLfs {}

/// Lets polling count only changes to certain paths.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.PathRestriction", plugin = "git")]
pub struct PathRestriction {
    /// Regular expressions for the paths that count, one a line.
    #[field(xml = "includedRegions")]
    includes: String,
    /// Regular expressions for those that do not.
    #[field(xml = "excludedRegions")]
    excludes: String,
}

/// Lets polling ignore commits by their message.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.MessageExclusion", plugin = "git", takes(regex))]
pub struct IgnoreMessages {
    /// What the whole message must match.
    #[field(xml = "excludedMessage")]
    regex: String,
}

/// Lets polling ignore the commits of certain users.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.UserExclusion", plugin = "git", takes(users))]
pub struct IgnoreUsers {
    /// Their names, one a line.
    #[field(xml = "excludedUsers")]
    users: String,
}

/// Does not poll when the repository reports a commit.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.IgnoreNotifyCommit",
    plugin = "git",
    job_dsl = "ignoreNotifyCommit"
)]
pub struct IgnoreNotifyCommit {}

/// Lists changes against another branch, and not against the last build.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.ChangelogToBranch", plugin = "git", takes(base))]
pub struct ChangelogToBranch {
    /// The other branch.
    #[field(xml = "options")]
    base: ChangelogBase,
}

/// The branch of a [`ChangelogToBranch`].
#[component(class = "hudson.plugins.git.ChangelogToBranchOptions", takes(remote, branch))]
pub struct ChangelogBase {
    /// The name of its remote.
    #[field(xml = "compareRemote")]
    remote: String,
    /// Its name.
    #[field(xml = "compareTarget")]
    branch: String,
}

/// Lists the latest commit as the change of the first build.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.FirstBuildChangelog", plugin = "git")]
pub struct FirstBuildChangelog {
    /// Whether it does.
    #[field(xml = "makeChangelog", default = true)]
    enabled: bool,
}

/// Merges the commit into another branch, and builds the result.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.PreBuildMerge",
    plugin = "git",
    job_dsl = "mergeOptions",
    takes(options)
)]
pub struct MergeBeforeBuild {
    /// The branch, and how to merge.
    options: GitMerge,
}

/// The merge of a [`MergeBeforeBuild`].
#[component(class = "hudson.plugins.git.UserMergeOptions", takes(branch))]
pub struct GitMerge {
    /// The name of the branch's remote.
    #[field(xml = "mergeRemote", default = "origin")]
    remote: String,
    /// The branch to merge into.
    #[field(xml = "mergeTarget")]
    branch: String,
    /// Git's merge strategy.
    #[field(xml = "mergeStrategy")]
    strategy: MergeStrategy,
    /// Whether it fast-forwards.
    #[field(xml = "fastForwardMode")]
    fast_forward: FastForward,
}

/// One of Git's merge strategies.
#[text_enum]
pub enum MergeStrategy {
    /// Whichever Git chooses.
    #[xml("default")]
    GitDefault,
    /// A plain three-way merge.
    #[xml("resolve")]
    Resolve,
    /// A three-way merge that copes with several common ancestors.
    #[xml("recursive")]
    Recursive,
    /// A merge of more than two heads.
    #[xml("octopus")]
    Octopus,
    /// Keeps the target's tree.
    #[xml("ours")]
    Ours,
    /// Merges into a subfolder.
    #[xml("subtree")]
    Subtree,
    /// Recursive, with conflicts settled for the merged commit.
    #[xml("recursive_theirs")]
    RecursiveTheirs,
}

/// Whether a merge fast-forwards.
#[text_enum]
pub enum FastForward {
    /// Where it can.
    #[xml("FF")]
    IfPossible,
    /// Always, or else it fails.
    #[xml("FF_ONLY")]
    Only,
    /// Never.
    #[xml("NO_FF")]
    Never,
}

/// Merges a change request's target into it. Branch sources add it.
#[component(ScmExtension, class = "jenkins.plugins.git.MergeWithGitSCMExtension", plugin = "git", takes(base_name))]
pub struct MergeWithBase {
    /// The target branch.
    base_name: String,
    /// Its commit.
    base_hash: Option<String>,
}

/// Names the checkout, to tell it from others in the same job.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.ScmName", plugin = "git", takes(name))]
pub struct ScmName {
    /// What tells this checkout from the job's others.
    name: String,
}

/// Sets who makes the build's commits and tags.
#[component(
    ScmExtension,
    class = "hudson.plugins.git.extensions.impl.UserIdentity",
    plugin = "git",
    takes(name, email)
)]
pub struct GitIdentity {
    /// The value of `user.name`.
    name: String,
    /// The value of `user.email`.
    email: String,
}

/// Schedules no further builds when several branches match.
#[component(ScmExtension, class = "hudson.plugins.git.extensions.impl.BuildSingleRevisionOnly", plugin = "git")]
pub struct SingleRevisionOnly {}
