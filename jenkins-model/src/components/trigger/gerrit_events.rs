use crate::components::declare::*;

slot! {
    /// Any event that starts a [`Gerrit`](super::Gerrit) build.
    pub GerritEvent
}

/// A patch set was uploaded.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginPatchsetCreatedEvent",
    plugin = "gerrit-trigger",
    job_dsl = "patchsetCreated"
)]
pub struct GerritPatchsetCreated {
    /// Not a draft.
    exclude_drafts: bool,
    /// Not a mere rebase.
    exclude_trivial_rebase: bool,
    /// Not one that changes only the message.
    exclude_no_code_change: bool,
    /// Not in a private change.
    exclude_private_state: bool,
    /// Not in a work in progress.
    exclude_wip_state: bool,
    /// What its commit message must contain.
    #[field(xml = "commitMessageContainsRegEx")]
    message_regex: String,
    /// What its uploader's name must contain.
    #[field(xml = "uploaderNameContainsRegEx")]
    uploader_regex: String,
}

/// A draft was published.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginDraftPublishedEvent",
    plugin = "gerrit-trigger",
    job_dsl = "draftPublished"
)]
pub struct GerritDraftPublished {}

/// A change was merged.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginChangeMergedEvent",
    plugin = "gerrit-trigger",
    job_dsl = "changeMerged"
)]
pub struct GerritChangeMerged {
    /// What its commit message must contain.
    #[field(xml = "commitMessageContainsRegEx")]
    message_regex: String,
}

/// A change was abandoned.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginChangeAbandonedEvent",
    plugin = "gerrit-trigger",
    job_dsl = "changeAbandoned"
)]
pub struct GerritChangeAbandoned {}

/// A change was restored.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginChangeRestoredEvent",
    plugin = "gerrit-trigger",
    job_dsl = "changeRestored"
)]
pub struct GerritChangeRestored {}

/// A comment with a certain vote was added.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginCommentAddedEvent",
    plugin = "gerrit-trigger",
    job_dsl = "commentAdded",
    takes(label, value)
)]
pub struct GerritVoteAdded {
    /// The vote's label, such as `Code-Review`.
    #[field(xml = "verdictCategory")]
    label: String,
    /// The vote.
    #[field(xml = "commentAddedTriggerApprovalValue")]
    value: String,
}

/// A comment with a certain text was added.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginCommentAddedContainsEvent",
    plugin = "gerrit-trigger",
    takes(regex)
)]
pub struct GerritCommentContains {
    /// What it must contain.
    #[field(xml = "commentAddedCommentContains")]
    regex: String,
}

/// A branch or a tag moved.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginRefUpdatedEvent",
    plugin = "gerrit-trigger",
    job_dsl = "refUpdated"
)]
pub struct GerritRefUpdated {}

/// A change got another topic.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginTopicChangedEvent",
    plugin = "gerrit-trigger"
)]
pub struct GerritTopicChanged {}

/// A change got other hashtags.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginHashtagsChangedEvent",
    plugin = "gerrit-trigger"
)]
pub struct GerritHashtagsChanged {
    /// The hashtag that counts.
    #[field(xml = "hashtagChanged")]
    hashtag: Option<String>,
}

/// A change became private or public.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginPrivateStateChangedEvent",
    plugin = "gerrit-trigger"
)]
pub struct GerritPrivateStateChanged {}

/// A change became a work in progress, or ready.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginWipStateChangedEvent",
    plugin = "gerrit-trigger"
)]
pub struct GerritWipStateChanged {}

/// Someone asked for a check to run again.
#[component(
    GerritEvent,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.events.PluginRerunCheckEvent",
    plugin = "gerrit-trigger"
)]
pub struct GerritRerunCheck {}
