use crate::components::declare::*;

/// Checks out the Git repositories that a manifest of the `repo` tool lists.
#[component(Scm, class = "hudson.plugins.repo.RepoScm", plugin = "repo", takes(url))]
pub struct RepoManifest {
    /// The repository with the manifest.
    #[field(xml = "manifestRepositoryUrl")]
    url: String,
    /// The manifest, where it is not `default.xml`.
    manifest_file: Option<String>,
    /// The groups of projects to check out.
    manifest_group: Option<String>,
    /// The platform whose projects are checked out.
    manifest_platform: Option<String>,
    /// Where the tool itself is fetched from.
    repo_url: Option<String>,
    /// The branch of the tool.
    repo_branch: Option<String>,
    /// A mirror on the agent to borrow objects from.
    mirror_dir: Option<String>,
    /// The manifest's branch.
    manifest_branch: Option<String>,
    /// How many projects are fetched at once; 0 leaves it to the tool.
    jobs: u32,
    /// How many commits are fetched; 0 for all.
    depth: u32,
    /// An additional manifest, or its URL.
    local_manifest: Option<String>,
    /// The subfolder of the workspace to check out into.
    destination_dir: Option<String>,
    /// Fetches only the branch that is needed.
    #[field(default = true)]
    current_branch: bool,
    /// Discards local changes first.
    reset_first: bool,
    /// Deletes untracked files first.
    clean_first: bool,
    /// Logs less.
    #[field(default = true)]
    quiet: bool,
    /// Overwrites a project whose repository has moved.
    force_sync: bool,
    /// Logs each Git command.
    trace: bool,
    /// Lists the commits of merged branches too.
    show_all_changes: bool,
    /// Fetches no tags.
    no_tags: bool,
    /// Fetches the submodules of the manifest's repository.
    manifest_submodules: bool,
    /// Fetches the submodules of the projects.
    fetch_submodules: bool,
    /// Projects whose changes start no build.
    #[field(set, form = "linked-hash-set")]
    ignore_projects: Vec<String>,
    /// Further variables for the tool, in Java's serialized form.
    extra_env_vars: Option<Element>,
    /// Does not start from a prepared bundle.
    no_clone_bundle: bool,
    /// Uses Git's worktrees.
    worktree: bool,
    /// Only initializes.
    no_sync: bool,
    /// Fetches large files.
    git_lfs: bool,
}
