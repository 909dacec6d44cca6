use crate::{components::declare::*, publisher::MatrixBuilds};

/// Posts to Slack. What is left empty comes from the controller's settings.
#[component(Publisher, class = "jenkins.plugins.slack.SlackNotifier", plugin = "slack", normalize = normalize,
    check = check)]
pub struct Slack {
    /// The address of a service that is compatible with Slack.
    base_url: String,
    /// The workspace.
    team_domain: String,
    /// A token; `token_credential_id` is the safer way.
    auth_token: Secret,
    /// The id of the credentials that hold the token.
    token_credential_id: String,
    /// Posts as the bot of a Slack app.
    bot_user: bool,
    /// Channels or ids of members, separated by commas.
    #[field(xml = "room")]
    channel: String,
    /// The name under which Jenkins posts.
    send_as: Option<String>,
    /// Posts plain text, and not an attachment.
    send_as_text: bool,
    /// The bot's icon, such as `:robot_face:`.
    icon_emoji: String,
    /// The bot's name.
    username: String,
    /// Posts when the build starts.
    #[field(xml = "startNotification")]
    notify_start: bool,
    /// Posts when it succeeds.
    notify_success: bool,
    /// Posts when it is aborted.
    notify_aborted: bool,
    /// Posts when the result is `NOT_BUILT`.
    notify_not_built: bool,
    /// Posts when it is unstable.
    notify_unstable: bool,
    /// Posts when more tests fail, or other ones.
    notify_regression: bool,
    /// Posts for the first failure in a row.
    notify_failure: bool,
    /// Posts for every failure.
    notify_every_failure: bool,
    /// Posts when it succeeds again.
    notify_back_to_normal: bool,
    /// Posts when it fails again.
    notify_repeated_failure: bool,
    /// Adds the numbers of tests.
    include_test_summary: bool,
    /// Adds the names of failed tests.
    include_failed_tests: bool,
    /// Uploads files.
    upload_files: bool,
    /// Ant patterns of those files.
    artifact_includes: String,
    /// Which builds of a matrix job post. Left unset in code, the parent build does.
    matrix_trigger_mode: Option<MatrixBuilds>,
    /// What is said about the changes.
    #[field(xml = "commitInfoChoice")]
    commit_info: SlackCommitInfo,
    /// Adds a text of your own.
    include_custom_message: bool,
    /// That text, unless the result has its own.
    custom_message: String,
    /// The text for a successful build.
    custom_message_success: String,
    /// The text for an aborted build.
    custom_message_aborted: String,
    /// The text for `NOT_BUILT`.
    custom_message_not_built: String,
    /// The text for an unstable build.
    custom_message_unstable: String,
    /// The text for a failed build.
    custom_message_failure: String,
    /// How authors are found in Slack.
    #[field(xml = "slackUserIdResolver")]
    user_lookup: Option<SlackUserLookup>,
    /// The old form of `token_credential_id`.
    #[field(legacy)]
    auth_token_credential_id: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    build_server_url: Option<String>,
}

fn check(slack: &Slack) -> Vec<Problem> {
    let is_ignored = !slack.include_custom_message && !slack.custom_message.trim().is_empty();
    warn_if(is_ignored, "includeCustomMessage", "the custom message is not posted while this is false; set it to true")
}

fn normalize(slack: &mut Slack) {
    if let Some(id) = slack.auth_token_credential_id.take() {
        slack.token_credential_id = id;
    }
}

/// What a post to Slack says about the changes.
#[text_enum]
pub enum SlackCommitInfo {
    /// Nothing.
    None,
    /// Who made them.
    Authors,
    /// Who made them, and their titles.
    AuthorsAndTitles,
}

slot! {
    /// Any way to find a user of Jenkins in Slack.
    pub SlackUserLookup
}

/// Finds users in Slack by their e-mail address.
#[component(SlackUserLookup, class = "jenkins.plugins.slack.user.EmailSlackUserIdResolver", plugin = "slack")]
pub struct SlackUsersByEmail {
    /// The token that was last used.
    #[field(runtime)]
    auth_token: Option<Secret>,
    /// The controller's ways to find an address.
    #[field(runtime)]
    mail_address_resolvers: Option<Element>,
}

/// Does not look for users in Slack.
#[component(SlackUserLookup, class = "jenkins.plugins.slack.user.NoSlackUserIdResolver", plugin = "slack")]
pub struct NoSlackUsers {
    /// The token that was last used.
    #[field(runtime)]
    auth_token: Option<Secret>,
}
