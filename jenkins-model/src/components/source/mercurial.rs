use crate::components::declare::*;

/// The branches of a Mercurial repository.
#[component(Source, class = "hudson.plugins.mercurial.MercurialSCMSource", plugin = "mercurial", takes(url))]
pub struct MercurialSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The repository's URL.
    #[field(xml = "source")]
    url: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// Which branches are discovered, and how they are checked out.
    #[field(unique, filled, add = with_trait)]
    traits: Vec<Trait>,
}

/// Removes local changes and untracked files before a Mercurial build.
#[component(Trait, class = "hudson.plugins.mercurial.traits.CleanMercurialSCMSourceTrait", plugin = "mercurial")]
pub struct MercurialClean {}

/// Links Mercurial changes to a repository browser.
#[component(
    Trait,
    class = "hudson.plugins.mercurial.traits.MercurialBrowserSCMSourceTrait",
    plugin = "mercurial",
    takes(browser)
)]
pub struct MercurialSourceBrowser {
    /// The web viewer that changes link to.
    browser: Option<ScmBrowser>,
}

/// Chooses the Mercurial installation, which must use caches.
#[component(
    Trait,
    class = "hudson.plugins.mercurial.traits.MercurialInstallationSCMSourceTrait",
    plugin = "mercurial",
    takes(name)
)]
pub struct MercurialInstallation {
    /// The installation, by its name among the controller's tools.
    #[field(xml = "installation")]
    name: String,
}
