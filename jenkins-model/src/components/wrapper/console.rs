use crate::components::declare::*;

/// Adds the time to each line of the log.
#[component(
    Wrapper,
    class = "hudson.plugins.timestamper.TimestamperBuildWrapper",
    plugin = "timestamper",
    job_dsl = "timestamps"
)]
pub struct Timestamps {}

/// Shows terminal colours in the log.
#[component(
    Wrapper,
    class = "hudson.plugins.ansicolor.AnsiColorBuildWrapper",
    plugin = "ansicolor",
    job_dsl = "colorizeOutput"
)]
pub struct AnsiColor {
    /// The name of a palette in the controller's settings.
    #[field(xml = "colorMapName", absent = "xterm")]
    palette: String,
}

/// The old form of the [`Logstash`](crate::property::Logstash) property.
#[component(Wrapper, class = "jenkins.plugins.logstash.LogstashBuildWrapper", plugin = "logstash")]
pub struct LogstashWrapper {}

/// Shows tests while they run.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.testinprogress.TestInProgressBuildWrapper",
    plugin = "testInProgress"
)]
pub struct TestsInProgress {}

/// Hides passwords in the log.
#[component(
    Wrapper,
    class = "com.michelin.cio.hudson.plugins.maskpasswords.MaskPasswordsBuildWrapper",
    plugin = "mask-passwords",
    job_dsl = "maskPasswords"
)]
pub struct MaskPasswords {
    /// Passwords that also become variables.
    #[field(xml = "varPasswordPairs", item = "varPasswordPair")]
    passwords: Option<Vec<MaskedPassword>>,
    /// Further text to hide.
    #[field(xml = "varMaskRegexes", item = "varMaskRegex")]
    patterns: Option<Vec<MaskedPattern>>,
}

/// A password of [`MaskPasswords`].
#[component(class = "varPasswordPair", takes(variable, password))]
pub struct MaskedPassword {
    /// The variable's name.
    #[field(xml = "@var")]
    variable: String,
    /// Its value.
    #[field(xml = "@password")]
    password: Secret,
}

/// Text that [`MaskPasswords`] hides.
#[component(class = "varMaskRegex", takes(name, regex))]
pub struct MaskedPattern {
    /// A name for it.
    #[field(xml = "@name")]
    name: String,
    /// What it matches.
    #[field(xml = "@regex")]
    regex: String,
}
