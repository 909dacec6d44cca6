use crate::{
    components::declare::*,
    property::{Durability, LogRotator, RatePeriod, TriggerSuppression},
    source::BranchProperty,
};

/// Keeps scans and webhooks from starting builds.
#[component(BranchProperty, class = "jenkins.branch.NoTriggerBranchProperty", plugin = "branch-api")]
pub struct NoAutomaticBuilds {
    /// A Java regular expression for the branches that are still built.
    #[field(xml = "triggeredBranchesRegex", absent = "^$")]
    except: String,
    /// Which builds are suppressed.
    #[field(xml = "strategy")]
    suppress: TriggerSuppression,
}

/// Deletes the old builds of a branch.
#[component(BranchProperty, class = "jenkins.branch.BuildRetentionBranchProperty", plugin = "branch-api", takes(keep))]
pub struct BranchRetention {
    /// What is kept.
    #[field(xml = "buildDiscarder", form = "hudson.tasks.LogRotator")]
    keep: LogRotator,
}

/// Limits how often a branch is built.
#[component(
    BranchProperty,
    class = "jenkins.branch.RateLimitBranchProperty",
    plugin = "branch-api",
    takes(count, period)
)]
pub struct BranchRateLimit {
    /// The span of time in which builds are counted.
    #[field(xml = "durationName")]
    period: RatePeriod,
    /// The number of builds in it.
    #[field(default = 1)]
    count: u32,
    /// Lets builds that people start skip the limit.
    user_boost: bool,
}

/// Allows a branch only some publishers.
#[component(BranchProperty, class = "jenkins.branch.UntrustedBranchProperty", plugin = "branch-api")]
pub struct UntrustedBranch {
    /// The Java classes of those publishers.
    #[field(xml = "publisherWhitelist", set, form = "sorted-set")]
    allowed_publishers: Vec<String>,
}

/// Trades the speed of a branch's Pipeline against its surviving a crash.
#[component(
    BranchProperty,
    class = "org.jenkinsci.plugins.workflow.multibranch.DurabilityHintBranchProperty",
    plugin = "workflow-multibranch",
    takes(hint)
)]
pub struct BranchDurability {
    /// The trade.
    hint: Durability,
}

/// Builds a GitHub pull request when someone comments on it.
#[component(
    BranchProperty,
    class = "com.adobe.jenkins.github_pr_comment_build.TriggerPRCommentBranchProperty",
    plugin = "github-pr-comment-build",
    takes(pattern)
)]
pub struct BuildOnComment {
    /// Lets anyone start a build, unless `minimum_permission` is set.
    allow_untrusted: bool,
    /// The access to the repository that it takes. Left unset, write access.
    #[field(xml = "minimumPermissions")]
    minimum_permission: Option<GithubPermission>,
    /// A Java regular expression for the comment. If it is empty, `REBUILD`.
    #[field(xml = "commentBody")]
    pattern: String,
    /// Reacts to the comment when the build is queued.
    #[field(default = true)]
    add_reaction: bool,
}

/// Builds a GitHub pull request when it gets a label.
#[component(
    BranchProperty,
    class = "com.adobe.jenkins.github_pr_comment_build.TriggerPRLabelBranchProperty",
    plugin = "github-pr-comment-build",
    takes(pattern)
)]
pub struct BuildOnLabel {
    /// Lets anyone start a build, unless `minimum_permission` is set.
    allow_untrusted: bool,
    /// The access to the repository that it takes. Left unset, write access.
    #[field(xml = "minimumPermissions")]
    minimum_permission: Option<GithubPermission>,
    /// A Java regular expression for the label.
    #[field(xml = "label")]
    pattern: String,
}

/// Builds a GitHub pull request when it is reviewed.
#[component(
    BranchProperty,
    class = "com.adobe.jenkins.github_pr_comment_build.TriggerPRReviewBranchProperty",
    plugin = "github-pr-comment-build"
)]
pub struct BuildOnReview {
    /// Lets anyone start a build, unless `minimum_permission` is set.
    allow_untrusted: bool,
    /// The access to the repository that it takes. Left unset, write access.
    #[field(xml = "minimumPermissions")]
    minimum_permission: Option<GithubPermission>,
}

/// Builds a GitHub pull request when its title or description changes.
#[component(
    BranchProperty,
    class = "com.adobe.jenkins.github_pr_comment_build.TriggerPRUpdateBranchProperty",
    plugin = "github-pr-comment-build"
)]
pub struct BuildOnEdit {
    /// Lets anyone start a build, unless `minimum_permission` is set.
    allow_untrusted: bool,
    /// The access to the repository that it takes. Left unset, write access.
    #[field(xml = "minimumPermissions")]
    minimum_permission: Option<GithubPermission>,
}

/// A level of access to a GitHub repository.
#[text_enum]
pub enum GithubPermission {
    /// May push.
    Write,
    /// Administers it.
    Admin,
    /// May read it.
    Read,
    /// None at all.
    #[xml("NONE")]
    Anyone,
}
