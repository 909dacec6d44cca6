use crate::components::declare::*;

/// Chooses the Jira site that issue keys refer to.
#[component(Property, class = "hudson.plugins.jira.JiraProjectProperty", plugin = "jira")]
pub struct JiraSite {
    /// The site's address, as in the controller's settings.
    #[field(xml = "siteName")]
    site: Option<String>,
}

/// Chooses the Mantis project that issue numbers refer to.
#[component(Property, class = "hudson.plugins.mantis.MantisProjectProperty", plugin = "mantis")]
pub struct MantisSite {
    /// The site's address, as in the controller's settings.
    #[field(xml = "siteName")]
    site: Option<String>,
    /// The project's number.
    #[field(none = "-1", absent = 0, default = None)]
    project_id: Option<u32>,
    /// The category of issues that builds file.
    category: Option<String>,
    /// How commit messages name an issue, with `%ID%` for its number.
    pattern: Option<String>,
    /// The same as a regular expression.
    regex: Option<String>,
    /// What Jenkins compiled from those two.
    #[field(xml = "regexpPattern", runtime)]
    compiled_pattern: Option<Element>,
    /// Turns issue numbers into links.
    link_enabled: bool,
}

/// Links tickets and changes to Trac.
#[component(Property, class = "hudson.plugins.trac.TracProjectProperty", plugin = "trac", takes(url))]
pub struct TracSite {
    /// The site's address, ending in `/`.
    #[field(xml = "tracWebsite")]
    url: String,
    /// A prefix to remove from paths in links.
    #[field(xml = "tracStrippedFromChangesetPath")]
    stripped_path: Option<String>,
    /// What to append to the address of the source browser.
    #[field(xml = "tracAppendedToBrowserURL")]
    browser_suffix: Option<String>,
}

/// Links issues and changes to a Google Code project.
#[component(Property, class = "hudson.plugins.googlecode.GoogleCodeProjectProperty", plugin = "googlecode", takes(url))]
pub struct GoogleCodeSite {
    /// The project's address, ending in `/`.
    #[field(xml = "googlecodeWebsite")]
    url: String,
}
