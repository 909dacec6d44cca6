use std::mem::take;

use crate::components::declare::*;

/// Adds the fields that the instant messaging plugins share.
macro_rules! chat_publisher {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Where messages go; with none, the controller's channels.
            targets: Vec<ChatTarget>,
            /// The old form of `strategy`.
            #[field(legacy)]
            notification_strategy: Option<ChatStrategy>,
            /// The builds that are announced.
            #[field(default = ChatStrategy::All)]
            strategy: Option<ChatStrategy>,
            /// Also announces their start.
            notify_on_build_start: bool,
            /// Writes to the authors of a broken build's changes.
            notify_suspects: bool,
            /// Writes to the authors of all changes since it broke.
            notify_culprits: bool,
            /// Writes to those who repaired it.
            notify_fixers: bool,
            /// Writes to the authors of changes upstream.
            notify_upstream_committers: bool,
            /// What is said.
            #[field(xml = "buildToChatNotifier", absent = chat_summary_and_changes())]
            message: ChatMessage,
            /// The builds of a matrix job that are announced.
            matrix_multiplier: ChatMatrixBuilds,
            /// A text that is added.
            extra_message: String,
            /// A text that is sent instead.
            custom_message: String,
            $($fields)*
        }
    };
}

chat_publisher! {
    /// Announces builds on IRC.
    #[component(Publisher, class = "hudson.plugins.ircbot.IrcPublisher", plugin = "ircbot", job_dsl = "irc",
        normalize = normalize_irc)]
    pub struct Irc {
        /// The old form of `targets`.
        #[field(legacy)]
        channels: Vec<String>,
    }
}

chat_publisher! {
    /// Announces builds over XMPP.
    #[component(Publisher, class = "hudson.plugins.jabber.im.transport.JabberPublisher", plugin = "jabber",
        job_dsl = "publishJabber", normalize = normalize_jabber)]
    pub struct Jabber {}
}

fn normalize_irc(irc: &mut Irc) {
    let channels = take(&mut irc.channels);
    if irc.targets.is_empty() {
        irc.targets.extend(channels.into_iter().map(|name| chat_room(name).into()));
    }
    irc.strategy.get_or_insert(irc.notification_strategy.take().unwrap_or(ChatStrategy::StateChange));
}

fn normalize_jabber(jabber: &mut Jabber) {
    jabber.strategy = jabber.strategy.take().or(jabber.notification_strategy.take());
}

fn normalize_room(room: &mut ChatRoom) {
    if let Some(name) = room.value.take().filter(|_| room.name.is_empty()) {
        room.name = name;
    }
    room.password = room.secret_password.take().or(room.password.take());
}

/// The builds that are announced in a chat.
#[text_enum]
pub enum ChatStrategy {
    /// All.
    All,
    /// Those that do not succeed.
    AnyFailure,
    /// Those, and the first success after them.
    FailureAndFixed,
    /// The first that does not succeed, and the first success after it.
    NewFailureAndFixed,
    /// Those whose result differs from the last.
    #[xml("STATECHANGE_ONLY")]
    StateChange,
}

/// The builds of a matrix job that are announced in a chat.
#[text_enum]
pub enum ChatMatrixBuilds {
    /// That of each combination.
    OnlyConfigurations,
    /// The build as a whole.
    OnlyParent,
    /// Both kinds.
    All,
}

slot! {
    /// Any receiver of chat messages.
    pub ChatTarget
}

/// A channel or a group chat.
#[component(ChatTarget, class = "hudson.plugins.im.GroupChatIMMessageTarget", plugin = "instant-messaging", takes(name),
    normalize = normalize_room)]
pub struct ChatRoom {
    /// The old form of `name`.
    #[field(legacy)]
    value: Option<String>,
    /// Its name.
    name: String,
    /// Its password.
    password: Option<Secret>,
    /// The old form of `password`.
    #[field(legacy)]
    secret_password: Option<Secret>,
    /// Ignores commands to the bot there.
    notification_only: bool,
}

/// One person in a chat.
#[component(ChatTarget, class = "hudson.plugins.im.DefaultIMMessageTarget", plugin = "instant-messaging", takes(id))]
pub struct ChatUser {
    /// Their address or nickname.
    #[field(xml = "value")]
    id: String,
}

slot! {
    /// Any wording of a chat message.
    pub ChatMessage
}

/// The result and the changes.
#[component(
    ChatMessage,
    class = "hudson.plugins.im.build_notify.DefaultBuildToChatNotifier",
    plugin = "instant-messaging"
)]
pub struct ChatSummaryAndChanges {}

/// Only the result.
#[component(
    ChatMessage,
    class = "hudson.plugins.im.build_notify.SummaryOnlyBuildToChatNotifier",
    plugin = "instant-messaging"
)]
pub struct ChatSummary {}

/// The result and the parameters.
#[component(
    ChatMessage,
    class = "hudson.plugins.im.build_notify.BuildParametersBuildToChatNotifier",
    plugin = "instant-messaging"
)]
pub struct ChatSummaryAndParameters {}

/// The result, the changes and the failed tests.
#[component(
    ChatMessage,
    class = "hudson.plugins.im.build_notify.PrintFailingTestsBuildToChatNotifier",
    plugin = "instant-messaging"
)]
pub struct ChatFailingTests {}

/// Only the extra message.
#[component(
    ChatMessage,
    class = "hudson.plugins.im.build_notify.ExtraMessageOnlyBuildToChatNotifier",
    plugin = "instant-messaging"
)]
pub struct ChatExtraMessage {}
