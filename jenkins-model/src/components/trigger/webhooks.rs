use crate::components::declare::*;

/// Polls when GitHub reports a push.
#[component(Trigger, class = "com.cloudbees.jenkins.GitHubPushTrigger", plugin = "github", job_dsl = "githubPush")]
pub struct GithubPush {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
}

/// Polls when Bitbucket reports a push.
#[component(
    Trigger,
    class = "com.cloudbees.jenkins.plugins.BitBucketTrigger",
    plugin = "bitbucket",
    job_dsl = "bitbucketPush"
)]
pub struct BitbucketPush {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// The repository's address as Bitbucket reports it, where that differs from the job's.
    override_url: Option<String>,
    /// Also builds when a branch is created.
    build_on_created_branch: bool,
    /// The secret that the webhook is signed with.
    webhook_secret: Option<Secret>,
}

/// Builds when a Docker registry reports a new image.
#[component(
    Trigger,
    class = "org.jenkinsci.plugins.registry.notification.DockerHubTrigger",
    alias = "org.jenkinsci.plugins.dockerhub.notification.DockerHubTrigger",
    plugin = "dockerhub-notification"
)]
pub struct ImagePush {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// The images that count.
    #[field(xml = "options")]
    images: Vec<WatchedImages>,
}

slot! {
    /// Any rule for which images an [`ImagePush`] watches.
    pub WatchedImages
}

/// Watches the images that the job uses.
#[component(
    WatchedImages,
    class = "org.jenkinsci.plugins.registry.notification.opt.impl.TriggerForAllUsedInJob",
    alias = "org.jenkinsci.plugins.dockerhub.notification.opt.impl.TriggerForAllUsedInJob",
    plugin = "dockerhub-notification"
)]
pub struct ImagesInUse {}

/// Watches images by name.
#[component(
    WatchedImages,
    class = "org.jenkinsci.plugins.registry.notification.opt.impl.TriggerOnSpecifiedImageNames",
    plugin = "dockerhub-notification",
    takes(names)
)]
pub struct NamedImages {
    /// The images whose pushes start a build.
    #[field(xml = "repoNames", set)]
    names: Vec<String>,
}

/// Builds on any HTTP request to `generic-webhook-trigger/invoke`, and turns parts of it into variables.
#[component(Trigger, class = "org.jenkinsci.plugins.gwt.GenericTrigger", plugin = "generic-webhook-trigger")]
pub struct GenericWebhook {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// Values from the body.
    #[field(xml = "genericVariables")]
    variables: Vec<WebhookVariable>,
    /// A text, usually of variables, that decides whether to build.
    #[field(xml = "regexpFilterText")]
    filter_text: String,
    /// What that text must match.
    #[field(xml = "regexpFilterExpression")]
    filter_regex: String,
    /// Values from the query.
    #[field(xml = "genericRequestVariables")]
    query_parameters: Vec<WebhookQueryParameter>,
    /// Values from the headers.
    #[field(xml = "genericHeaderVariables")]
    headers: Vec<WebhookHeader>,
    /// Writes the body to the log.
    print_post_content: bool,
    /// Writes the variables to the log.
    print_contributed_variables: bool,
    /// The cause that builds show.
    #[field(xml = "causeString", default = "Generic Cause")]
    cause: String,
    /// What a request must carry to reach this job.
    token: Option<Secret>,
    /// The id of a secret text that holds that token.
    token_credential_id: Option<String>,
    /// Does not tell the caller which jobs were started.
    silent_response: bool,
    /// Lets the caller set the quiet period.
    override_quiet_period: bool,
    /// Makes no further variables for the parts of a JSON object.
    #[field(xml = "shouldNotFlattern")]
    no_flattening: bool,
    /// Lets Jenkins merge requests that wait in the queue.
    allow_several_triggers_per_build: bool,
}

/// A variable from the body of a request.
#[component(class = "org.jenkinsci.plugins.gwt.GenericVariable", takes(name, expression))]
pub struct WebhookVariable {
    /// The language of `expression`.
    #[field(xml = "expressionType")]
    language: WebhookLanguage,
    /// The variable's name.
    #[field(xml = "key")]
    name: String,
    /// What selects the value, such as `$.ref`.
    #[field(xml = "value")]
    expression: String,
    /// A regular expression for what to remove from the value.
    #[field(xml = "regexpFilter")]
    strip: String,
    /// The value if nothing is selected.
    default_value: String,
}

/// The language in which a [`WebhookVariable`] selects its value.
#[text_enum]
pub enum WebhookLanguage {
    /// For a JSON body.
    #[xml("JSONPath")]
    JsonPath,
    /// For an XML body.
    #[xml("XPath")]
    XPath,
}

/// A variable from the query of a request.
#[component(class = "org.jenkinsci.plugins.gwt.GenericRequestVariable", takes(name))]
pub struct WebhookQueryParameter {
    /// The name of the query parameter.
    #[field(xml = "key")]
    name: String,
    /// A regular expression for what to remove from the value.
    #[field(xml = "regexpFilter")]
    strip: String,
}

/// A variable from a header of a request.
#[component(class = "org.jenkinsci.plugins.gwt.GenericHeaderVariable", takes(name))]
pub struct WebhookHeader {
    /// The name of the header.
    #[field(xml = "key")]
    name: String,
    /// A regular expression for what to remove from the value.
    #[field(xml = "regexpFilter")]
    strip: String,
}

/// Scans a multibranch project on a request to `multibranch-webhook-trigger/invoke`.
#[component(
    Trigger,
    class = "com.igalg.jenkins.plugins.mswt.trigger.ComputedFolderWebHookTrigger",
    plugin = "multibranch-scan-webhook-trigger",
    takes(token)
)]
pub struct ScanByWebhook {
    /// Stays empty: this trigger has no schedule.
    spec: Cron,
    /// What a request must carry to reach this project.
    token: Secret,
}
