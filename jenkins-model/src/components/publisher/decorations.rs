use crate::components::declare::*;

/// Shows Chuck Norris, in a mood that fits the result.
#[component(
    Publisher,
    class = "hudson.plugins.chucknorris.CordellWalkerRecorder",
    plugin = "chucknorris",
    job_dsl = "chucknorris"
)]
pub struct ChuckNorris {
    /// The source of his facts.
    fact_generator: FactGenerator,
}

/// The source of [`ChuckNorris`]' facts. It has no settings.
#[component(class = "hudson.plugins.chucknorris.FactGenerator")]
pub struct FactGenerator {}

/// Shows the butler, in a mood that fits the result.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.emotional_jenkins.EmotionalJenkinsPublisher",
    plugin = "emotional-jenkins-plugin",
    job_dsl = "emotional"
)]
pub struct EmotionalJenkins {}

/// Lets people say that they are repairing a broken build.
#[component(
    Publisher,
    class = "hudson.plugins.claim.ClaimPublisher",
    plugin = "claim",
    job_dsl = "allowBrokenBuildClaiming"
)]
pub struct AllowClaiming {}

/// Lists the changes of upstream builds on the build's page.
#[component(
    Publisher,
    class = "jenkins.plugins.displayupstreamchanges.DisplayUpstreamChangesRecorder",
    plugin = "display-upstream-changes"
)]
pub struct ShowUpstreamChanges {}

/// Puts the job on the status monitor.
#[component(Publisher, class = "hudson.plugins.statusmonitor.MonitorPublisher", plugin = "statusmonitor")]
pub struct ShowOnStatusMonitor {}

/// Shows a formatted text on the pages of the build and the job.
#[component(
    Publisher,
    class = "org.korosoft.jenkins.plugin.rtp.RichTextPublisher",
    plugin = "rich-text-publisher-plugin",
    takes(stable_text)
)]
pub struct RichText {
    /// The text for a stable build.
    stable_text: String,
    /// The text for an unstable build.
    unstable_text: String,
    /// The text for a failed build.
    failed_text: String,
    /// The text for an aborted build.
    aborted_text: String,
    /// The text that is shown while a build has no result.
    #[field(default = RichTextChoice::Stable)]
    null_action: RichTextChoice,
    /// Shows the stable text for an unstable build.
    #[field(absent = true)]
    unstable_as_stable: bool,
    /// Shows the stable text for a failed build.
    #[field(absent = true)]
    failed_as_stable: bool,
    /// Shows the stable text for an aborted build.
    #[field(absent = true)]
    aborted_as_stable: bool,
    /// The name of the markup: `HTML`, `Confluence`, `WikiText`, or one that a plugin adds.
    #[field(xml = "parserName", default = "HTML")]
    markup: String,
}

/// One of the texts of a [`RichText`].
#[text_enum]
pub enum RichTextChoice {
    /// None.
    #[xml("0")]
    Nothing,
    /// That for a stable build.
    #[xml("1")]
    Stable,
    /// That for an unstable build.
    #[xml("2")]
    Unstable,
    /// That for an aborted build.
    #[xml("3")]
    Aborted,
    /// That for a failed build.
    #[xml("4")]
    Failed,
}

/// Shows a picture and a quotation on the pages of the job and its builds.
#[component(Publisher, class = "hudson.plugins.girls.CordellWalkerRecorder", plugin = "girls")]
pub struct GirlsQuotes {
    /// The source of the quotations.
    #[field(xml = "factGenerator")]
    source: GirlsQuoteSource,
}

/// Where [`GirlsQuotes`] gets its quotations. It has no settings.
#[component(class = "hudson.plugins.girls.FactGenerator")]
pub struct GirlsQuoteSource {}
