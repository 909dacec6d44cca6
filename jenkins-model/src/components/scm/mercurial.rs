use crate::components::declare::*;

/// Checks out from Mercurial.
#[component(Scm, class = "hudson.plugins.mercurial.MercurialSCM", plugin = "mercurial", job_dsl = "hg", builder = hg,
    takes(url), normalize = normalize)]
pub struct Mercurial {
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    forest: bool,
    /// The name of the Mercurial installation.
    installation: Option<String>,
    /// The repository.
    #[field(xml = "source")]
    url: String,
    /// The only folders whose changes start builds, separated by spaces.
    modules: String,
    /// What `revision` is.
    #[field(default = HgRevisionKind::Branch)]
    revision_type: Option<HgRevisionKind>,
    /// What to build.
    #[field(default = "default")]
    revision: String,
    /// The old form of `revision`.
    #[field(legacy)]
    branch: Option<String>,
    /// The subfolder of the workspace to check out into.
    subdir: Option<String>,
    /// Discards local changes and untracked files first.
    clean: bool,
    /// Links changes to a web page.
    browser: Option<ScmBrowser>,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// Records no change log.
    disable_change_log: bool,
}

/// How a Mercurial revision is named.
#[text_enum]
pub enum HgRevisionKind {
    /// By its branch.
    Branch,
    /// By a tag.
    Tag,
    /// By its id.
    Changeset,
    /// By a query.
    Revset,
}

/// Links to hgweb.
#[component(ScmBrowser, class = "hudson.plugins.mercurial.browser.HgWeb", plugin = "mercurial", takes(url))]
pub struct HgwebBrowser {
    /// The repository's page.
    url: String,
}

fn normalize(hg: &mut Mercurial) {
    hg.forest = false;
    if hg.revision_type.is_none() {
        hg.revision_type = Some(HgRevisionKind::Branch);
        hg.revision = hg.branch.take().unwrap_or_else(|| "default".into());
    }
}
