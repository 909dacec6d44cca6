use crate::components::declare::*;

/// Builds when files have changed.
#[component(
    Trigger,
    class = "org.jenkinsci.plugins.fstrigger.triggers.FileNameTrigger",
    plugin = "fstrigger",
    takes(spec)
)]
pub struct PollFiles {
    /// When to look.
    spec: Cron,
    /// The agents that may look.
    #[field(xml = "triggerLabel", label)]
    label: Option<String>,
    /// The files that are watched.
    #[field(xml = "fileInfo")]
    files: Vec<PolledFile>,
}

/// A file of [`PollFiles`], and what counts as a change.
#[component(class = "org.jenkinsci.plugins.fstrigger.triggers.FileNameTriggerInfo", takes(pattern))]
pub struct PolledFile {
    /// Its path, with wildcards in the name.
    #[field(xml = "filePathPattern")]
    pattern: String,
    /// What to do if several match.
    #[field(xml = "strategy")]
    if_several: SeveralFiles,
    /// Builds when one of `contents` changes.
    inspecting_content_file: bool,
    /// Ignores its time of modification.
    do_not_check_last_modification_date: bool,
    /// The parts of it to watch.
    #[field(xml = "contentFileTypes")]
    contents: Vec<FileContent>,
}

/// What a [`PolledFile`] does when several files match.
#[text_enum]
pub enum SeveralFiles {
    /// Watches the newest.
    Latest,
    /// Watches none.
    Ignore,
}

slot! {
    /// Any part of a [`PolledFile`].
    pub FileContent
}

/// Watches the whole file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.SimpleFileContent",
    plugin = "fstrigger"
)]
pub struct WholeFileContent {}

/// Watches a properties file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.PropertiesFileContent",
    plugin = "fstrigger"
)]
pub struct PropertiesContent {
    /// The keys to watch, separated by commas.
    #[field(xml = "keys2Inspect")]
    keys: Option<String>,
    /// Watches every key.
    #[field(default = true)]
    all_keys: bool,
}

/// Watches the manifest in a JAR file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.JARManifestFileContent",
    plugin = "fstrigger"
)]
pub struct JarManifestContent {
    /// The keys to watch, separated by commas.
    #[field(xml = "keys2Inspect")]
    keys: Option<String>,
    /// Watches every key.
    #[field(default = true)]
    all_keys: bool,
}

/// Watches a manifest file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.SourceManifestFileContent",
    plugin = "fstrigger"
)]
pub struct ManifestContent {
    /// The keys to watch, separated by commas.
    #[field(xml = "keys2Inspect")]
    keys: Option<String>,
    /// Watches every key.
    #[field(default = true)]
    all_keys: bool,
}

/// Watches the entries of a tar file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.TarFileContent",
    plugin = "fstrigger"
)]
pub struct TarContent {}

/// Watches the entries of a ZIP file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.ZIPFileContent",
    plugin = "fstrigger"
)]
pub struct ZipContent {}

/// Watches the entries of a JAR file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.JARFileContent",
    plugin = "fstrigger"
)]
pub struct JarContent {}

/// Watches a text file for certain lines.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.TextFileContent",
    plugin = "fstrigger",
    takes(patterns)
)]
pub struct TextContent {
    /// The lines.
    #[field(xml = "regexElements")]
    patterns: Vec<TextContentPattern>,
}

/// Lines of a text file.
#[component(class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.TextFileContentEntry", takes(regex))]
pub struct TextContentPattern {
    /// What they match.
    regex: String,
}

/// Watches parts of an XML file.
#[component(
    FileContent,
    class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.XMLFileContent",
    plugin = "fstrigger",
    takes(expressions)
)]
pub struct XmlContent {
    /// The parts.
    expressions: Vec<XmlContentPath>,
}

/// A part of an XML file.
#[component(class = "org.jenkinsci.plugins.fstrigger.triggers.filecontent.XMLFileContentEntry", takes(expression))]
pub struct XmlContentPath {
    /// Its XPath.
    expression: String,
}

/// Builds when the files in a folder have changed.
#[component(
    Trigger,
    class = "org.jenkinsci.plugins.fstrigger.triggers.FolderContentTrigger",
    plugin = "fstrigger",
    takes(spec, path)
)]
pub struct PollFolder {
    /// When to look.
    spec: Cron,
    /// The agents that may look.
    #[field(xml = "triggerLabel", label)]
    label: Option<String>,
    /// The folder.
    path: String,
    /// Ant patterns for the files that count.
    includes: Option<String>,
    /// Patterns for those that do not.
    excludes: Option<String>,
    /// Ignores times of modification.
    #[field(xml = "excludeCheckLastModificationDate")]
    ignore_times: bool,
    /// Ignores contents.
    #[field(xml = "excludeCheckContent")]
    ignore_contents: bool,
    /// Ignores files that come and go.
    #[field(xml = "excludeCheckFewerOrMoreFiles")]
    ignore_count: bool,
}
