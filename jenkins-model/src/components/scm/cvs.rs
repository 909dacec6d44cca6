use crate::components::declare::*;

/// Checks out from CVS.
#[component(Scm, class = "hudson.scm.CVSSCM", plugin = "cvs", takes(repositories), follow = unflatten)]
pub struct Cvs {
    /// Checks the only module out into the workspace itself. Giving several modules switches it off.
    #[field(default = true)]
    flatten: bool,
    /// The repositories. Only if this is unset does Jenkins read the old fields.
    #[field(leads)]
    repositories: Option<Vec<CvsRepository>>,
    /// Updates an earlier checkout.
    #[field(xml = "canUseUpdate", default = true)]
    use_update: bool,
    /// Records no change log.
    skip_change_log: bool,
    /// Removes folders that hold no files.
    #[field(default = true)]
    prune_empty_directories: bool,
    /// Logs all that CVS prints.
    #[field(xml = "disableCvsQuiet")]
    verbose: bool,
    /// Checks out afresh if an update fails.
    clean_on_failed_update: bool,
    /// Overwrites files that were changed locally.
    force_clean_copy: bool,
    /// Takes the files as they are at checkout, not as they were when the build was scheduled.
    checkout_current_timestamp: bool,
    /// The old form of a repository's root.
    #[field(xml = "cvsroot", legacy)]
    old_root: Option<String>,
    /// The old form of its modules, separated by spaces.
    #[field(xml = "module", legacy)]
    old_modules: Option<String>,
    /// The old form of their branch or tag.
    #[field(xml = "branch", legacy)]
    old_branch: Option<String>,
    /// Has no effect any more.
    #[field(xml = "cvsRsh", legacy)]
    old_remote_shell: Option<String>,
    /// Whether `old_branch` is a tag.
    #[field(xml = "isTag", legacy)]
    old_is_tag: bool,
    /// The old form of falling back on the trunk.
    #[field(xml = "useHeadIfNotFound", legacy)]
    old_use_head: bool,
    /// The old form of a repository's excluded regions, one on each line.
    #[field(xml = "excludedRegions", legacy)]
    old_excluded_regions: Option<String>,
    /// The old form of a repository's browser.
    #[field(xml = "repositoryBrowser", legacy)]
    old_browser: Option<ScmBrowser>,
}

fn unflatten(cvs: &mut Cvs) {
    let items = cvs.repositories.iter().flatten().flat_map(|repository| &repository.items);
    let modules: usize = items.map(|item| item.modules.len()).sum();
    cvs.flatten &= modules <= 1;
}

/// Checks out from CVS the modules that Eclipse project set files list.
#[component(Scm, class = "hudson.scm.CvsProjectset", plugin = "cvs", takes(repositories))]
pub struct CvsProjectSet {
    /// The repositories that hold those files.
    repositories: Vec<CvsRepository>,
    /// Updates an earlier checkout.
    #[field(xml = "canUseUpdate", default = true)]
    use_update: bool,
    /// The user name for the listed repositories.
    username: Option<String>,
    /// Its password.
    password: Secret,
    /// Links changes to a web page.
    browser: Option<ScmBrowser>,
    /// Records no change log.
    skip_change_log: bool,
    /// Removes folders that hold no files.
    #[field(default = true)]
    prune_empty_directories: bool,
    /// Logs all that CVS prints.
    #[field(xml = "disableCvsQuiet")]
    verbose: bool,
    /// Checks out afresh if an update fails.
    clean_on_failed_update: bool,
    /// Overwrites files that were changed locally.
    force_clean_copy: bool,
}

/// A CVS repository.
#[component(class = "hudson.scm.CvsRepository", takes(root, items), follow = require_password)]
pub struct CvsRepository {
    /// Its `CVSROOT`.
    #[field(xml = "cvsRoot")]
    root: String,
    /// What is checked out.
    #[field(xml = "repositoryItems")]
    items: Vec<CvsItem>,
    /// From 0 to 9, or -1 for the controller's setting.
    #[field(default = -1)]
    compression_level: i32,
    /// Files whose changes start no build.
    excluded_regions: Vec<CvsExcludedRegion>,
    /// The password. This also sets `password_required`.
    #[field(leads)]
    password: Option<Secret>,
    /// Logs in with `password`.
    password_required: bool,
    /// Links changes to a web page.
    #[field(xml = "repositoryBrowser")]
    browser: Option<ScmBrowser>,
}

fn require_password(repository: &mut CvsRepository) {
    repository.password_required |= repository.password.is_some();
}

/// Modules that are checked out from one branch or tag.
#[component(class = "hudson.scm.CvsRepositoryItem", takes(modules))]
pub struct CvsItem {
    /// The modules.
    modules: Vec<CvsModule>,
    /// The branch or the tag.
    #[field(default = cvs_head())]
    location: CvsLocation,
}

/// A module of a CVS repository.
#[component(class = "hudson.scm.CvsModule", takes(remote_name))]
pub struct CvsModule {
    /// The folder to check it out into; if empty, its own name.
    local_name: String,
    /// Its name in the repository.
    remote_name: String,
    /// For a [`CvsProjectSet`], the project set file in it.
    #[field(xml = "projectsetFileName")]
    project_set_file: Option<String>,
}

/// Files in CVS whose changes start no build.
#[component(class = "hudson.scm.ExcludedRegion", takes(pattern))]
pub struct CvsExcludedRegion {
    /// A regular expression for their paths.
    pattern: String,
}

slot! {
    /// Any line of development in CVS.
    pub CvsLocation
}

/// What a [`CvsLocation`] is.
#[text_enum]
pub enum CvsLocationKind {
    /// The trunk.
    Head,
    /// A tag.
    Tag,
    /// A branch.
    Branch,
}

/// The trunk of a CVS repository.
#[component(CvsLocation, class = "hudson.scm.CvsRepositoryLocation$HeadRepositoryLocation", plugin = "cvs")]
pub struct CvsHead {
    /// Stays `Head`.
    #[field(xml = "locationType")]
    kind: CvsLocationKind,
    /// Has no effect on the trunk.
    use_head_if_not_found: bool,
}

/// A branch in CVS.
#[component(
    CvsLocation,
    class = "hudson.scm.CvsRepositoryLocation$BranchRepositoryLocation",
    plugin = "cvs",
    takes(name)
)]
pub struct CvsBranch {
    /// Stays `Branch`.
    #[field(xml = "locationType", default = CvsLocationKind::Branch)]
    kind: CvsLocationKind,
    /// Its name.
    #[field(xml = "locationName")]
    name: String,
    /// Takes from the trunk the files that are not on it.
    use_head_if_not_found: bool,
}

/// A tag in CVS.
#[component(CvsLocation, class = "hudson.scm.CvsRepositoryLocation$TagRepositoryLocation", plugin = "cvs", takes(name))]
pub struct CvsTag {
    /// Stays `Tag`.
    #[field(xml = "locationType", default = CvsLocationKind::Tag)]
    kind: CvsLocationKind,
    /// Its name.
    #[field(xml = "locationName")]
    name: String,
    /// Takes from the trunk the files that lack it.
    use_head_if_not_found: bool,
}

/// Links CVS changes to FishEye.
#[component(ScmBrowser, class = "hudson.scm.browsers.FishEyeCVS", plugin = "cvs", takes(url),
    check = |it: &CvsFisheyeBrowser| check_url(&it.url))]
pub struct CvsFisheyeBrowser {
    /// The repository's page, ending in a slash.
    url: String,
}

/// Links CVS changes to OpenGrok.
#[component(ScmBrowser, class = "hudson.scm.browsers.OpenGrok", plugin = "cvs", takes(url),
    check = |it: &CvsOpengrokBrowser| check_url(&it.url))]
pub struct CvsOpengrokBrowser {
    /// The repository's page, ending in a slash.
    url: String,
}

/// Links to ViewCVS.
#[component(ScmBrowser, class = "hudson.scm.browsers.ViewCVS", plugin = "cvs", takes(url),
    check = |it: &ViewcvsBrowser| check_url(&it.url))]
pub struct ViewcvsBrowser {
    /// The repository's page, ending in a slash.
    url: String,
}

/// The plugin stores these as Java's `URL`, which loads nothing else.
fn check_url(url: &str) -> Vec<Problem> {
    warn_if(!url.contains("://"), "url", "Jenkins does not keep this form of an address; start it with `https://`")
}
