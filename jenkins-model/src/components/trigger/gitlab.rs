use crate::components::declare::*;

/// Builds when GitLab reports a push, a merge request or a comment.
#[component(Trigger, class = "com.dabsquared.gitlabjenkins.GitLabPushTrigger", plugin = "gitlab-plugin",
    job_dsl = "gitlabPush", normalize = normalize)]
pub struct GitlabPush {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// Builds on a push.
    #[field(xml = "triggerOnPush", default = true)]
    on_push: bool,
    /// Builds when a branch is deleted.
    #[field(xml = "triggerToBranchDeleteRequest")]
    on_branch_deleted: bool,
    /// Builds when a merge request is opened.
    #[field(xml = "triggerOnMergeRequest", default = true)]
    on_merge_request: bool,
    /// Ignores updates of a merge request that bring no commits.
    #[field(xml = "triggerOnlyIfNewCommitsPushed")]
    only_on_new_commits: bool,
    /// Builds when a GitLab pipeline succeeds.
    #[field(xml = "triggerOnPipelineEvent")]
    on_pipeline: bool,
    /// Builds when a merge request is merged.
    #[field(xml = "triggerOnAcceptedMergeRequest")]
    on_accepted: bool,
    /// Builds when a merge request is closed.
    #[field(xml = "triggerOnClosedMergeRequest")]
    on_closed: bool,
    /// The approval of a merge request starts a build.
    #[field(xml = "triggerOnApprovedMergeRequest", default = true)]
    on_approved: bool,
    /// Which pushes rebuild an open merge request.
    #[field(xml = "triggerOpenMergeRequestOnPush")]
    rebuild_open: GitlabRebuild,
    /// Builds on a comment that matches `comment_regex`.
    #[field(xml = "triggerOnNoteRequest", default = true)]
    on_comment: bool,
    /// The comment that asks for a build.
    #[field(xml = "noteRegex", default = "Jenkins please retry a build")]
    comment_regex: String,
    /// Ignores commits whose message has `[ci-skip]`.
    #[field(default = true)]
    ci_skip: bool,
    /// Ignores draft merge requests.
    #[field(xml = "skipWorkInProgressMergeRequest", default = true)]
    skip_drafts: bool,
    /// Labels whose addition starts a build, separated by commas.
    #[field(xml = "labelsThatForcesBuildIfAdded")]
    forcing_labels: String,
    /// Describes each build by its cause.
    #[field(default = true)]
    set_build_description: bool,
    /// The old form of the publisher that comments on a merge request.
    #[field(legacy)]
    add_note_on_merge_request: bool,
    /// The old form of the publisher that sets a commit's status.
    #[field(legacy)]
    add_ci_message: bool,
    /// The old form of the publisher that votes on a merge request.
    #[field(legacy)]
    add_vote_on_merge_request: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    allow_all_branches: bool,
    /// The old form of `branch_filter`.
    #[field(legacy)]
    branch_filter_name: Option<GitlabBranchFilter>,
    /// How branches are chosen.
    #[field(xml = "branchFilterType", default = GitlabBranchFilter::All)]
    branch_filter: Option<GitlabBranchFilter>,
    /// The branches to build, separated by commas.
    #[field(xml = "includeBranchesSpec")]
    include_branches: String,
    /// The branches to ignore, separated by commas.
    #[field(xml = "excludeBranchesSpec")]
    exclude_branches: String,
    /// What the source branch must match.
    source_branch_regex: String,
    /// What the target branch must match.
    target_branch_regex: String,
    /// Chooses merge requests by label.
    #[field(xml = "mergeRequestLabelFilterConfig")]
    label_filter: Option<GitlabLabelFilter>,
    /// What GitLab must send with each request.
    secret_token: Option<Secret>,
    /// The name of the status that a queued Pipeline sets.
    pending_build_name: String,
    /// Drops queued builds of a merge request when it changes.
    cancel_pending_builds_on_update: bool,
    /// Aborts running builds of a merge request when it changes.
    cancel_running_builds_on_update: bool,
    /// The old form of the publisher that merges a merge request.
    #[field(legacy)]
    accept_merge_request_on_success: bool,
}

fn normalize(trigger: &mut GitlabPush) {
    let old = trigger.branch_filter_name.take();
    trigger.branch_filter.get_or_insert(old.unwrap_or_default());
}

/// The pushes that rebuild an open merge request.
#[text_enum]
pub enum GitlabRebuild {
    /// None.
    #[xml("never")]
    Never,
    /// Those to its source branch.
    #[xml("source")]
    Source,
    /// Those to its source or its target branch.
    #[xml("both")]
    Both,
}

/// How a [`GitlabPush`] chooses branches.
#[text_enum]
pub enum GitlabBranchFilter {
    /// It takes all.
    #[xml("All")]
    All,
    /// By the lists of names.
    #[xml("NameBasedFilter")]
    ByName,
    /// By the regular expressions.
    #[xml("RegexBasedFilter")]
    ByRegex,
}

/// The labels by which merge requests are chosen.
#[component(class = "com.dabsquared.gitlabjenkins.trigger.filter.MergeRequestLabelFilterConfig")]
pub struct GitlabLabelFilter {
    /// Those that are built, separated by commas.
    include: String,
    /// Those that are not.
    exclude: String,
}
