use crate::{
    components::declare::*,
    publisher::{EmailMessage, email_developers, email_message, email_recipient_list},
    step::{SecureScript, secure_script},
};

slot! {
    /// Any occasion for an [`ExtendedEmail`](super::ExtendedEmail).
    pub EmailTrigger
}

/// Sends mail after every build.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.AlwaysTrigger",
    plugin = "email-ext",
    job_dsl = "always"
)]
pub struct EmailAlways {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when the build starts.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.PreBuildTrigger",
    plugin = "email-ext",
    job_dsl = "beforeBuild"
)]
pub struct EmailBeforeBuild {
    /// What is sent, and to whom.
    #[field(default = to_list())]
    email: EmailMessage,
}

/// Sends mail when the build succeeds.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.SuccessTrigger",
    plugin = "email-ext",
    job_dsl = "success"
)]
pub struct EmailOnSuccess {
    /// What is sent, and to whom.
    #[field(default = to_developers())]
    email: EmailMessage,
}

/// Sends mail whenever the build fails.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.FailureTrigger",
    plugin = "email-ext",
    job_dsl = "failure"
)]
pub struct EmailOnFailure {
    /// What is sent, and to whom.
    #[field(default = to_developers())]
    email: EmailMessage,
}

/// Sends mail for the first failure in a row.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.FirstFailureTrigger",
    plugin = "email-ext",
    job_dsl = "firstFailure"
)]
pub struct EmailOnFirstFailure {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    failure_count: u32,
}

/// Sends mail for the second failure in a row.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.SecondFailureTrigger",
    plugin = "email-ext",
    job_dsl = "secondFailure"
)]
pub struct EmailOnSecondFailure {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    failure_count: u32,
}

/// Sends mail after a number of failures in a row.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.XNthFailureTrigger",
    job_dsl = "xNthFailure",
    plugin = "email-ext"
)]
pub struct EmailOnNthFailure {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    failure_count: u32,
    /// The number of failures.
    #[field(default = 3)]
    required_failure_count: u32,
}

/// Sends mail when the build fails again.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.StillFailingTrigger",
    plugin = "email-ext",
    job_dsl = "stillFailing"
)]
pub struct EmailOnStillFailing {
    /// What is sent, and to whom.
    #[field(default = to_developers())]
    email: EmailMessage,
}

/// Sends mail whenever the build is unstable.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.UnstableTrigger",
    plugin = "email-ext",
    job_dsl = "unstable"
)]
pub struct EmailOnUnstable {
    /// What is sent, and to whom.
    #[field(default = to_developers())]
    email: EmailMessage,
}

/// Sends mail when the build turns unstable.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.FirstUnstableTrigger",
    plugin = "email-ext",
    job_dsl = "firstUnstable"
)]
pub struct EmailOnFirstUnstable {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when the build is unstable again.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.StillUnstableTrigger",
    plugin = "email-ext",
    job_dsl = "stillUnstable"
)]
pub struct EmailOnStillUnstable {
    /// What is sent, and to whom.
    #[field(default = to_developers())]
    email: EmailMessage,
}

/// Sends mail when an unstable build follows a failed one.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.BuildingTrigger",
    plugin = "email-ext",
    job_dsl = "building"
)]
pub struct EmailOnFailureToUnstable {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when a success follows a failed or unstable build.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.FixedTrigger",
    plugin = "email-ext",
    job_dsl = "fixed"
)]
pub struct EmailOnFixed {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when a success follows a failed or unstable build, whatever was aborted in between.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.FixedUnhealthyTrigger",
    plugin = "email-ext",
    job_dsl = "fixedUnhealthy"
)]
pub struct EmailOnFixedUnhealthy {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when fewer tests fail than before, but still some.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.ImprovementTrigger",
    plugin = "email-ext",
    job_dsl = "improvement"
)]
pub struct EmailOnImprovement {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when a test fails that did not before.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.RegressionTrigger",
    plugin = "email-ext",
    job_dsl = "regression"
)]
pub struct EmailOnRegression {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when the build is aborted.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.AbortedTrigger",
    plugin = "email-ext",
    job_dsl = "aborted"
)]
pub struct EmailOnAborted {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when the result is `NOT_BUILT`.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.NotBuiltTrigger",
    plugin = "email-ext",
    job_dsl = "notBuilt"
)]
pub struct EmailOnNotBuilt {
    /// What is sent, and to whom.
    #[field(default = to_developers_and_list())]
    email: EmailMessage,
}

/// Sends mail when the result differs from the last one.
#[component(
    EmailTrigger,
    class = "hudson.plugins.emailext.plugins.trigger.StatusChangedTrigger",
    plugin = "email-ext",
    job_dsl = "statusChanged"
)]
pub struct EmailOnStatusChange {
    /// What is sent, and to whom.
    #[field(default = to_developers())]
    email: EmailMessage,
}

/// Sends mail after the build, if a script gives true.
#[component(EmailTrigger, class = "hudson.plugins.emailext.plugins.trigger.ScriptTrigger", plugin = "email-ext",
    takes(script), normalize = migrate_script)]
pub struct EmailIfScript {
    /// What is sent, and to whom.
    #[field(default = to_list())]
    email: EmailMessage,
    /// The Groovy that decides.
    #[field(xml = "secureTriggerScript")]
    script: SecureScript,
    /// The old form of `script`.
    #[field(legacy)]
    trigger_script: Option<String>,
}

/// Sends mail before the build, if a script gives true.
#[component(EmailTrigger, class = "hudson.plugins.emailext.plugins.trigger.PreBuildScriptTrigger",
    plugin = "email-ext", takes(script), normalize = migrate_pre_build_script)]
pub struct EmailBeforeBuildIfScript {
    /// What is sent, and to whom.
    #[field(default = to_list())]
    email: EmailMessage,
    /// The Groovy that decides.
    #[field(xml = "secureTriggerScript")]
    script: SecureScript,
    /// The old form of `script`.
    #[field(legacy)]
    trigger_script: Option<String>,
}

fn to_list() -> EmailMessage {
    email_message().recipient(email_recipient_list())
}

fn to_developers() -> EmailMessage {
    email_message().recipient(email_developers())
}

fn to_developers_and_list() -> EmailMessage {
    to_developers().recipient(email_recipient_list())
}

fn migrate_script(trigger: &mut EmailIfScript) {
    migrate(&mut trigger.trigger_script, &mut trigger.script);
}

fn migrate_pre_build_script(trigger: &mut EmailBeforeBuildIfScript) {
    migrate(&mut trigger.trigger_script, &mut trigger.script);
}

fn migrate(old: &mut Option<String>, script: &mut SecureScript) {
    if let Some(text) = old.take().filter(|_| script.script.is_empty()) {
        *script = secure_script(text).sandbox(false);
    }
}
