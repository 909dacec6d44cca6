use crate::components::declare::*;

/// Keeps HTML reports, and links to them from the job.
#[component(Publisher, class = "htmlpublisher.HtmlPublisher", plugin = "htmlpublisher", job_dsl = "publishHtml")]
pub struct PublishHtml {
    /// The folders of HTML to keep and link to.
    #[field(xml = "reportTargets")]
    reports: Vec<HtmlReport>,
}

/// A folder of HTML that is kept.
#[component(class = "htmlpublisher.HtmlPublisherTarget", job_dsl = "report", takes(directory))]
pub struct HtmlReport {
    /// The text of the link.
    #[field(xml = "reportName", default = "HTML Report")]
    name: String,
    /// The folder in the workspace.
    #[field(xml = "reportDir")]
    directory: String,
    /// The pages that get a tab, separated by commas.
    #[field(xml = "reportFiles", default = "index.html")]
    index_pages: String,
    /// Links to the last build's even if that failed.
    always_link_to_last_build: bool,
    /// The titles of the tabs, separated by commas.
    #[field(xml = "reportTitles")]
    titles: String,
    /// Keeps that of every build, and not only the latest.
    keep_all: bool,
    /// Does not fail the build if it is missing.
    allow_missing: bool,
    /// The icon of the link.
    icon: Option<String>,
    /// The name of the framing page, which older versions saved.
    #[field(legacy, runtime)]
    wrapper_name: Option<String>,
    /// Ant patterns of the files to keep.
    #[field(absent = "**/*")]
    includes: String,
    /// Escapes underscores in the name, for its address.
    #[field(absent = true)]
    escape_underscores: bool,
    /// Serves the framing page from the archive as it is.
    #[field(default = true)]
    use_wrapper_file_directly: bool,
    /// How many threads copy the files; 0 copies them in the build's own.
    number_of_workers: u32,
}

/// Keeps Javadoc, and links to it from the job.
#[component(
    Publisher,
    class = "hudson.tasks.JavadocArchiver",
    plugin = "javadoc",
    job_dsl = "archiveJavadoc",
    takes(directory)
)]
pub struct ArchiveJavadoc {
    /// The folder in the workspace.
    #[field(xml = "javadocDir")]
    directory: String,
    /// Keeps that of every successful build.
    keep_all: bool,
}
