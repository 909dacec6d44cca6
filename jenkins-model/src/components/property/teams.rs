use crate::components::declare::*;

/// Posts the progress of builds to Microsoft Teams.
#[component(Property, class = "jenkins.plugins.office365connector.WebhookJobProperty", plugin = "Office-365-Connector")]
pub struct TeamsNotifications {
    /// The channels.
    webhooks: Vec<TeamsWebhook>,
}

/// A channel of [`TeamsNotifications`].
#[component(class = "jenkins.plugins.office365connector.Webhook", takes(url))]
pub struct TeamsWebhook {
    /// A name for it.
    name: String,
    /// Its webhook, which is all that is needed to post there.
    url: Secret,
    /// Posts when a build starts.
    start_notification: bool,
    /// Posts on success.
    #[field(default = true)]
    notify_success: bool,
    /// Posts when a build is aborted.
    notify_aborted: bool,
    /// Posts when a build is skipped.
    notify_not_built: bool,
    /// Posts when a build is unstable.
    #[field(default = true)]
    notify_unstable: bool,
    /// Posts on a first failure.
    #[field(default = true)]
    notify_failure: bool,
    /// Posts on the first success after a failure.
    #[field(default = true)]
    notify_back_to_normal: bool,
    /// Posts on further failures.
    notify_repeated_failure: bool,
    /// How long to wait for Teams, in milliseconds.
    #[field(default = 30_000)]
    timeout: u32,
    /// Posts in the format that Teams workflows need.
    adaptive_cards: bool,
    /// Posts only if one of these holds.
    #[field(xml = "macros")]
    conditions: Vec<TeamsCondition>,
    /// Further lines of each post.
    #[field(xml = "factDefinitions")]
    facts: Vec<TeamsFact>,
}

/// A condition of a [`TeamsWebhook`].
#[component(class = "jenkins.plugins.office365connector.model.Macro", takes(template, value))]
pub struct TeamsCondition {
    /// A text with token macros.
    template: String,
    /// What it must expand to.
    value: String,
}

/// A further line of a post to Teams.
#[component(class = "jenkins.plugins.office365connector.model.FactDefinition", takes(name, template))]
pub struct TeamsFact {
    /// Its label.
    name: String,
    /// Its value, with token macros.
    template: String,
}
