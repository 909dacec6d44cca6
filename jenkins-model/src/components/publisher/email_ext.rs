use std::mem::take;

use crate::{components::declare::*, publisher::EmailTrigger};

/// Sends mail of your own wording, on occasions of your choice.
#[component(Publisher, class = "hudson.plugins.emailext.ExtendedEmailPublisher", plugin = "email-ext",
    job_dsl = "extendedEmail", check = check)]
pub struct ExtendedEmail {
    /// The addresses for [`EmailRecipientList`], separated by commas, each with `cc:` or `bcc:` if need be.
    #[field(default = "$DEFAULT_RECIPIENTS")]
    recipient_list: String,
    /// When mail is sent.
    #[field(xml = "configuredTriggers")]
    triggers: Vec<EmailTrigger>,
    /// The format of the mail.
    #[field(absent = EmailFormat::Default)]
    content_type: EmailFormat,
    /// The subject, unless a trigger has its own.
    #[field(xml = "defaultSubject", default = "$DEFAULT_SUBJECT")]
    subject: String,
    /// The text, unless a trigger has its own.
    #[field(xml = "defaultContent", default = "$DEFAULT_CONTENT")]
    content: String,
    /// Ant patterns of files to attach.
    attachments_pattern: String,
    /// Ant patterns of images to embed.
    inline_attachments_pattern: Option<String>,
    /// Groovy that may change or cancel the mail.
    #[field(default = "$DEFAULT_PRESEND_SCRIPT")]
    presend_script: String,
    /// Groovy that runs once it is sent.
    #[field(default = "$DEFAULT_POSTSEND_SCRIPT")]
    postsend_script: String,
    /// The class path of both scripts.
    #[field(add = classpath_entry)]
    classpath: Option<Vec<EmailScriptPath>>,
    /// Attaches the log.
    attach_build_log: bool,
    /// Compresses it first.
    compress_build_log: bool,
    /// Where answers go.
    #[field(default = "$DEFAULT_REPLYTO")]
    reply_to: String,
    /// The sender; if empty, the controller's.
    from: String,
    /// Also writes the mail to the workspace.
    save_output: bool,
    /// Sends nothing.
    #[field(off_switch)]
    disabled: bool,
    /// Holds mail back when too much is sent.
    throttling_enabled: bool,
    /// Which builds of a matrix job send mail; by default both kinds.
    matrix_trigger_mode: Option<MatrixBuilds>,
}

fn check(email: &ExtendedEmail) -> Vec<Problem> {
    if email.disabled {
        return Vec::new();
    }
    if email.triggers.is_empty() {
        let advice = "there is no trigger, so no mail is ever sent: add one, such as `email_on_failure()`";
        return vec![Problem::warning("configuredTriggers", advice)];
    }
    let uses_list = |part: &crate::xml::Element| {
        part.name().ends_with("ListRecipientProvider")
            || part.text().contains("PROJECT_DEFAULT_RECIPIENTS")
            || (part.name() == "sendToRecipientList" && part.text() == "true")
    };
    let is_unused = !email.triggers.iter().any(|trigger| trigger.to_element().descendants().any(uses_list));
    warn_if(
        is_unused && !matches!(email.recipient_list.trim(), "" | "$DEFAULT_RECIPIENTS"),
        "recipientList",
        "no trigger mails this list: give one `.email(email_message().recipient(email_recipient_list()))`",
    )
}

/// The format of a mail.
#[text_enum]
pub enum EmailFormat {
    /// For a job: the controller's choice.
    #[xml("default")]
    Default,
    /// For a trigger: the job's choice.
    #[xml("project")]
    Project,
    /// Plain text.
    #[xml("text/plain")]
    Plain,
    /// HTML.
    #[xml("text/html")]
    Html,
    /// HTML, with a plain copy.
    #[xml("both")]
    Both,
}

/// The builds of a matrix job that something applies to.
#[text_enum]
pub enum MatrixBuilds {
    /// The build as a whole.
    OnlyParent,
    /// That of each combination.
    OnlyConfigurations,
    /// Both kinds.
    Both,
}

/// An entry on the class path of a mail's scripts.
#[component(class = "hudson.plugins.emailext.GroovyScriptPath", takes(path))]
pub struct EmailScriptPath {
    /// A path or an address.
    path: String,
}

/// The mail that a trigger sends.
#[component(class = "hudson.plugins.emailext.EmailType", normalize = normalize_message)]
pub struct EmailMessage {
    /// Further addresses, separated by commas.
    recipient_list: String,
    /// The subject.
    #[field(default = "$PROJECT_DEFAULT_SUBJECT")]
    subject: String,
    /// The text.
    #[field(default = "$PROJECT_DEFAULT_CONTENT")]
    body: String,
    /// The groups of people who get it.
    #[field(xml = "recipientProviders")]
    recipients: Vec<EmailRecipients>,
    /// Ant patterns of files to attach.
    attachments_pattern: String,
    /// Ant patterns of images to embed.
    inline_attachments_pattern: Option<String>,
    /// Attaches the log.
    attach_build_log: bool,
    /// Compresses it first.
    compress_build_log: bool,
    /// Where answers go.
    #[field(default = "$PROJECT_DEFAULT_REPLYTO")]
    reply_to: String,
    /// The format.
    #[field(absent = EmailFormat::Project)]
    content_type: EmailFormat,
    /// The old form of [`EmailDevelopers`].
    #[field(legacy)]
    send_to_developers: bool,
    /// The old form of [`EmailRequester`].
    #[field(legacy)]
    send_to_requester: bool,
    /// The old form of [`EmailCulprits`].
    #[field(legacy)]
    include_culprits: bool,
    /// The old form of [`EmailRecipientList`].
    #[field(legacy)]
    send_to_recipient_list: bool,
}

fn normalize_message(message: &mut EmailMessage) {
    for variable in ["${PROJECT_DEFAULT_RECIPIENTS}", "$PROJECT_DEFAULT_RECIPIENTS"] {
        message.recipient_list = message.recipient_list.replace(variable, "");
    }
    let old: [(bool, EmailRecipients); 4] = [
        (take(&mut message.send_to_developers), email_developers().into()),
        (take(&mut message.send_to_requester), email_requester().into()),
        (take(&mut message.include_culprits), email_culprits().into()),
        (take(&mut message.send_to_recipient_list), email_recipient_list().into()),
    ];
    message.recipients.extend(old.into_iter().filter_map(|(is_set, group)| is_set.then_some(group)));
}

slot! {
    /// Any group of people that an [`EmailMessage`] goes to.
    pub EmailRecipients
}

/// The job's list of addresses.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.ListRecipientProvider",
    plugin = "email-ext",
    job_dsl = "recipientList"
)]
pub struct EmailRecipientList {}

/// The authors of the build's changes.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.DevelopersRecipientProvider",
    plugin = "email-ext",
    job_dsl = "developers"
)]
pub struct EmailDevelopers {}

/// Everyone who has committed since a build last succeeded.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.CulpritsRecipientProvider",
    plugin = "email-ext",
    job_dsl = "culprits"
)]
pub struct EmailCulprits {}

/// Whoever started the build, or the first build upstream.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.RequesterRecipientProvider",
    plugin = "email-ext",
    job_dsl = "requester"
)]
pub struct EmailRequester {}

/// Whoever started this very build.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.BuildUserRecipientProvider",
    plugin = "email-ext"
)]
pub struct EmailBuildUser {}

/// The author of the pull request.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.ContributorMetadataRecipientProvider",
    plugin = "email-ext"
)]
pub struct EmailContributor {}

/// Those behind the builds in which the failing tests began to fail.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.FailingTestSuspectsRecipientProvider",
    plugin = "email-ext",
    job_dsl = "failingTestSuspects"
)]
pub struct EmailTestSuspects {}

/// Those whose changes began the current run of failures.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.FirstFailingBuildSuspectsRecipientProvider",
    plugin = "email-ext",
    job_dsl = "firstFailingBuildSuspects"
)]
pub struct EmailBuildSuspects {}

/// The culprits, requester and developers of earlier builds.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.PreviousRecipientProvider",
    plugin = "email-ext"
)]
pub struct EmailPreviousRecipients {}

/// The authors of the changes in the builds that started this one.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.UpstreamComitterRecipientProvider",
    plugin = "email-ext",
    job_dsl = "upstreamCommitter"
)]
pub struct EmailUpstreamCommitters {}

/// The authors of changes upstream since the last successful build.
#[component(
    EmailRecipients,
    class = "hudson.plugins.emailext.plugins.recipients.UpstreamComitterSinceLastSuccessRecipientProvider",
    plugin = "email-ext"
)]
pub struct EmailUpstreamCulprits {}
