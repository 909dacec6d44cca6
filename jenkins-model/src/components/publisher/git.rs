use crate::components::declare::*;

/// Pushes merges, tags, branches and notes.
#[component(Publisher, class = "hudson.plugins.git.GitPublisher", plugin = "git", job_dsl = "git",
    normalize = normalize)]
pub struct GitPush {
    /// The version of this form.
    #[field(default = 2)]
    config_version: u64,
    /// Pushes the merge that was made before the build.
    push_merge: bool,
    /// Pushes only after a successful build.
    push_only_if_success: bool,
    /// Overwrites what is there.
    force_push: bool,
    /// The tags to push.
    #[field(xml = "tagsToPush")]
    tags: Option<Vec<PushedTag>>,
    /// The branches to push to.
    #[field(xml = "branchesToPush", add = branch)]
    branches: Option<Vec<PushedBranch>>,
    /// The Git notes to add and push.
    #[field(xml = "notesToPush")]
    notes: Option<Vec<PushedNote>>,
}

fn normalize(push: &mut GitPush) {
    // The first version could push nothing but the merge.
    push.push_merge |= push.config_version == 0 && push.tags.is_none();
}

/// A tag that is pushed.
#[component(class = "hudson.plugins.git.GitPublisher$TagToPush", job_dsl = "tag", takes(remote, name))]
pub struct PushedTag {
    /// The name of the remote.
    #[field(xml = "targetRepoName")]
    remote: String,
    /// The tag to push.
    #[field(xml = "tagName")]
    name: String,
    /// The annotation of a tag that is created.
    #[field(xml = "tagMessage")]
    message: String,
    /// Creates it; it must not exist yet.
    #[field(xml = "createTag")]
    create: bool,
    /// Moves it if it exists.
    #[field(xml = "updateTag")]
    update: bool,
}

/// A branch that the built commit is pushed to.
#[component(class = "hudson.plugins.git.GitPublisher$BranchToPush", job_dsl = "branch", takes(remote, name))]
pub struct PushedBranch {
    /// The name of the remote.
    #[field(xml = "targetRepoName")]
    remote: String,
    /// The remote branch that gets the commit.
    #[field(xml = "branchName")]
    name: String,
    /// Rebases on it first.
    rebase_before_push: bool,
}

/// A note on the built commit.
#[component(class = "hudson.plugins.git.GitPublisher$NoteToPush", takes(remote, message))]
pub struct PushedNote {
    /// The name of the remote.
    #[field(xml = "targetRepoName")]
    remote: String,
    /// Its text.
    #[field(xml = "noteMsg")]
    message: String,
    /// The notes ref that it goes in.
    #[field(xml = "noteNamespace", default = "master")]
    namespace: String,
    /// Replaces an earlier note, and does not add to it.
    #[field(xml = "noteReplace")]
    replace: bool,
}

/// Labels the built change in Perforce.
#[component(Publisher, class = "org.jenkinsci.plugins.p4.tagging.TagNotifier", plugin = "p4", takes(name))]
pub struct P4Label {
    /// The label, with variables.
    #[field(xml = "rawLabelName")]
    name: String,
    /// What Perforce shows about the label.
    #[field(xml = "rawLabelDesc", default = "Jenkins post-build label.")]
    description: String,
    /// Labels only a successful build.
    only_on_success: bool,
}
