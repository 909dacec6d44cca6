use std::mem::take;

use crate::{
    components::declare::*,
    trigger::{GerritEvent, gerrit_patchset_created},
};

/// Builds on events from Gerrit, and votes on the change. A vote or a message that is not set follows the server's
/// settings.
#[component(Trigger, class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.GerritTrigger",
    plugin = "gerrit-trigger", job_dsl = "gerrit", normalize = normalize, upgrade = state_the_event)]
pub struct Gerrit {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// The projects and branches to watch.
    #[field(xml = "gerritProjects")]
    projects: Vec<GerritProject>,
    /// Those last read from `trigger_config_url`.
    #[field(xml = "dynamicGerritProjects", runtime)]
    fetched_projects: Vec<GerritProject>,
    /// The results that do not count in the vote.
    skip_vote: GerritSkipVote,
    /// The Verified vote when a build starts.
    #[field(xml = "gerritBuildStartedVerifiedValue")]
    started_verified: Option<i32>,
    /// The Code-Review vote when a build starts.
    #[field(xml = "gerritBuildStartedCodeReviewValue")]
    started_code_review: Option<i32>,
    /// The Verified vote on success.
    #[field(xml = "gerritBuildSuccessfulVerifiedValue")]
    successful_verified: Option<i32>,
    /// The Code-Review vote on success.
    #[field(xml = "gerritBuildSuccessfulCodeReviewValue")]
    successful_code_review: Option<i32>,
    /// The Verified vote on failure.
    #[field(xml = "gerritBuildFailedVerifiedValue")]
    failed_verified: Option<i32>,
    /// The Code-Review vote on failure.
    #[field(xml = "gerritBuildFailedCodeReviewValue")]
    failed_code_review: Option<i32>,
    /// The Verified vote for an unstable build.
    #[field(xml = "gerritBuildUnstableVerifiedValue")]
    unstable_verified: Option<i32>,
    /// The Code-Review vote for an unstable build.
    #[field(xml = "gerritBuildUnstableCodeReviewValue")]
    unstable_code_review: Option<i32>,
    /// The Verified vote for a skipped build.
    #[field(xml = "gerritBuildNotBuiltVerifiedValue")]
    not_built_verified: Option<i32>,
    /// The Code-Review vote for a skipped build.
    #[field(xml = "gerritBuildNotBuiltCodeReviewValue")]
    not_built_code_review: Option<i32>,
    /// The Verified vote for an aborted build.
    #[field(xml = "gerritBuildAbortedVerifiedValue")]
    aborted_verified: Option<i32>,
    /// The Code-Review vote for an aborted build.
    #[field(xml = "gerritBuildAbortedCodeReviewValue")]
    aborted_code_review: Option<i32>,
    /// Reports nothing to Gerrit.
    silent_mode: bool,
    /// The old form of `topic_association`.
    #[field(legacy)]
    enable_topic_association: bool,
    /// Also builds for other changes of the same topic.
    topic_association: Option<GerritTopicAssociation>,
    /// Aborts running builds of the same topic.
    topic_abort: bool,
    /// Whom Gerrit mails about the vote.
    notification_level: Option<GerritNotify>,
    /// Does not report that a build has started.
    silent_start_mode: bool,
    /// Escapes quotes in the parameters.
    #[field(default = true)]
    escape_quotes: bool,
    /// Aborts builds that a newer patch set makes pointless.
    #[field(xml = "buildCancellationPolicy")]
    cancellation: Option<GerritCancellation>,
    /// How names with addresses are passed.
    #[field(xml = "nameAndEmailParameterMode", default = GerritEncoding::Plain)]
    name_and_email: Option<GerritEncoding>,
    /// Jobs whose builds of the same change must end first, separated by commas.
    #[field(xml = "dependencyJobsNames", jobs)]
    dependencies: String,
    /// How the commit message is passed.
    #[field(xml = "commitMessageParameterMode", default = GerritEncoding::Base64)]
    commit_message: Option<GerritEncoding>,
    /// How the subject is passed.
    #[field(xml = "changeSubjectParameterMode")]
    change_subject: GerritEncoding,
    /// How a comment is passed.
    #[field(xml = "commentTextParameterMode", default = GerritEncoding::Base64)]
    comment_text: GerritEncoding,
    /// The comment when a build starts.
    #[field(xml = "buildStartMessage")]
    started_message: String,
    /// The comment on failure.
    #[field(xml = "buildFailureMessage")]
    failed_message: String,
    /// The comment on success.
    #[field(xml = "buildSuccessfulMessage")]
    successful_message: String,
    /// The comment for an unstable build.
    #[field(xml = "buildUnstableMessage")]
    unstable_message: String,
    /// The comment for a skipped build.
    #[field(xml = "buildNotBuiltMessage")]
    not_built_message: String,
    /// The comment for an aborted build.
    #[field(xml = "buildAbortedMessage")]
    aborted_message: String,
    /// A file whose text is added when a build does not succeed.
    #[field(xml = "buildUnsuccessfulFilepath")]
    unsuccessful_message_file: String,
    /// The link to post, where it is not the build's page.
    custom_url: String,
    /// The server in the controller's settings.
    #[field(xml = "serverName", absent = "__ANY__")]
    server: String,
    /// The replica to wait for.
    #[field(xml = "gerritSlaveId")]
    replica: Option<String>,
    /// What starts a build. Until one is added, a new patch set does.
    #[field(xml = "triggerOnEvents", default = [gerrit_patchset_created()], provisional)]
    events: Vec<GerritEvent>,
    /// Reads further projects from `trigger_config_url`.
    dynamic_trigger_configuration: bool,
    /// The address of a list of projects.
    #[field(xml = "triggerConfigURL")]
    trigger_config_url: String,
    /// The task that reads that list.
    #[field(xml = "gerritTriggerTimerTask", runtime)]
    timer: Option<Element>,
    /// What went wrong when it was last read.
    #[field(xml = "triggerInformationAction", runtime)]
    last_error: Option<Element>,
    /// The old form of `name_and_email`.
    #[field(legacy)]
    no_name_and_email_parameters: bool,
    /// The old form of `commit_message`.
    #[field(legacy)]
    readable_message: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    allow_triggering_unreviewed_patches: bool,
}

/// Given no event, the plugin fills in what suits its Gerrit server, which could then never be compared.
fn state_the_event(gerrit: &mut Gerrit) {
    if gerrit.events.is_empty() {
        gerrit.events.push(gerrit_patchset_created().into());
    }
}

fn normalize(gerrit: &mut Gerrit) {
    state_the_event(gerrit);
    let message = if take(&mut gerrit.readable_message) { GerritEncoding::Plain } else { GerritEncoding::Base64 };
    gerrit.commit_message.get_or_insert(message);
    let names =
        if take(&mut gerrit.no_name_and_email_parameters) { GerritEncoding::Omitted } else { GerritEncoding::Plain };
    gerrit.name_and_email.get_or_insert(names);
    if take(&mut gerrit.enable_topic_association) {
        gerrit.topic_association.get_or_insert_default();
    }
    gerrit.allow_triggering_unreviewed_patches = false;
}

/// How a text from Gerrit is passed to the build.
#[text_enum]
pub enum GerritEncoding {
    /// As it is.
    Plain,
    /// In Base64.
    #[xml("BASE64")]
    Base64,
    /// Not at all.
    #[xml("NONE")]
    Omitted,
}

/// Whom Gerrit mails about a vote.
#[text_enum]
pub enum GerritNotify {
    /// Everyone who watches the change.
    All,
    /// Its owner and its reviewers.
    OwnerReviewers,
    /// Its owner.
    Owner,
    /// Nobody.
    #[xml("NONE")]
    Nobody,
}

/// How a pattern is compared.
#[text_enum]
pub enum GerritMatch {
    /// As exact text.
    Plain,
    /// As a path with `*` and `**`.
    Ant,
    /// As a regular expression.
    #[xml("REG_EXP")]
    Regex,
}

/// Projects that a [`Gerrit`] trigger watches.
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.GerritProject", takes(pattern),
    check = check_branches)]
pub struct GerritProject {
    /// How `pattern` is compared.
    #[field(xml = "compareType")]
    matching: GerritMatch,
    /// What the name must match.
    pattern: String,
    /// Their branches; at least one must match. Until one is added, every branch does.
    #[field(default = [gerrit_branch("**").matching(GerritMatch::Ant)], provisional)]
    branches: Vec<GerritBranch>,
    /// The only files whose changes count.
    file_paths: Option<Vec<GerritPath>>,
    /// The only topics that count.
    topics: Option<Vec<GerritTopic>>,
    /// The only hashtags that count.
    hashtags: Option<Vec<GerritHashtag>>,
    /// Files whose changes prevent a build.
    forbidden_file_paths: Option<Vec<GerritPath>>,
    /// Prevents it only if all changed files are forbidden.
    #[field(xml = "disableStrictForbiddenFileVerification")]
    lenient_forbidden_files: bool,
}

fn check_branches(project: &GerritProject) -> Vec<Problem> {
    warn_if(project.branches.is_empty(), "branches", "a project without a branch never starts a build; add one")
}

/// Branches of a [`GerritProject`].
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.Branch", takes(pattern))]
pub struct GerritBranch {
    /// How `pattern` is compared.
    #[field(xml = "compareType")]
    matching: GerritMatch,
    /// What the name must match.
    pattern: String,
}

/// Files of a [`GerritProject`].
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.FilePath", takes(pattern))]
pub struct GerritPath {
    /// How `pattern` is compared.
    #[field(xml = "compareType")]
    matching: GerritMatch,
    /// What the name must match.
    pattern: String,
}

/// Topics of a [`GerritProject`].
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.Topic", takes(pattern))]
pub struct GerritTopic {
    /// How `pattern` is compared.
    #[field(xml = "compareType")]
    matching: GerritMatch,
    /// What the name must match.
    pattern: String,
}

/// Hashtags of a [`GerritProject`].
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.Hashtag", takes(pattern))]
pub struct GerritHashtag {
    /// How `pattern` is compared.
    #[field(xml = "compareType")]
    matching: GerritMatch,
    /// What the name must match.
    pattern: String,
}

/// The results of a job that do not count when several jobs vote together.
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.SkipVote")]
pub struct GerritSkipVote {
    /// A success.
    on_successful: bool,
    /// A failure.
    on_failed: bool,
    /// An unstable build.
    on_unstable: bool,
    /// A skipped build.
    on_not_built: bool,
    /// An aborted build.
    on_aborted: bool,
}

/// Which changes of a topic are taken into account.
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.TopicAssociation")]
pub struct GerritTopicAssociation {
    /// Leaves out open ones.
    #[field(xml = "ignoreNewChangeStatus")]
    ignore_open: bool,
    /// Leaves out merged ones.
    #[field(xml = "ignoreMergedChangeStatus")]
    ignore_merged: bool,
    /// Leaves out abandoned ones.
    #[field(xml = "ignoreAbandonedChangeStatus")]
    ignore_abandoned: bool,
}

/// Which builds a new patch set aborts, besides those of older ones.
#[component(class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.data.BuildCancellationPolicy")]
pub struct GerritCancellation {
    /// Whether it aborts any.
    #[field(default = true)]
    enabled: bool,
    /// Those of newer patch sets, when an older one is built again.
    abort_new_patchsets: bool,
    /// Those that were started by hand.
    abort_manual_patchsets: bool,
    /// Those of the same topic.
    abort_same_topic: bool,
    /// Those of a change that is abandoned.
    abort_abandoned_patchsets: bool,
}
