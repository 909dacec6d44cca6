use crate::{Fits, components::declare::*};

/// Declares an SCM with the fields of `SubversionSCM`.
macro_rules! subversion {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// What is checked out.
            locations: Vec<SvnLocation>,
            /// Credentials for externals on other servers.
            #[field(add = realm)]
            additional_credentials: Option<Vec<SvnRealm>>,
            /// Links changes to a web page.
            browser: Option<ScmBrowser>,
            /// Regular expressions for paths whose changes polling ignores, one a line.
            excluded_regions: String,
            /// Regular expressions for the only paths that count.
            included_regions: String,
            /// Users whose commits polling ignores, one a line.
            excluded_users: String,
            /// A revision property that marks commits to ignore.
            excluded_revprop: String,
            /// Regular expressions for the messages of commits to ignore.
            excluded_commit_messages: String,
            /// How an existing working copy is brought up to date.
            #[field(xml = "workspaceUpdater", default = svn_update())]
            updater: SvnUpdater,
            /// The old form of `locations`.
            #[field(legacy)]
            modules: Option<String>,
            /// The old form of `updater`.
            #[field(legacy)]
            use_update: Option<bool>,
            /// The old form of `updater`.
            #[field(legacy)]
            do_revert: Option<bool>,
            /// Lets polling ignore changes to the properties of folders.
            ignore_dir_prop_changes: bool,
            /// Leaves what polling ignores out of the change log too.
            filter_changelog: bool,
            /// Does not list each file in the log.
            #[field(default = true)]
            quiet_operation: bool,
            $($fields)*
        }
    };
}

subversion! {
    /// Checks out from Subversion. [`svn`] makes one for a single URL.
    #[component(Scm, class = "hudson.scm.SubversionSCM", plugin = "subversion", job_dsl = "svn", normalize = normalize)]
    pub struct Subversion {}
}

subversion! {
    /// Checks out from the job's Google Code project.
    #[component(Scm, class = "hudson.plugins.googlecode.scm.GoogleCodeSCMEx", plugin = "googlecode")]
    pub struct GoogleCodeScm {
        /// The path in its repository.
        directory: String,
    }
}

fn normalize(scm: &mut Subversion) {
    if let Some(urls) = scm.modules.take() {
        let location = |url: &str| {
            let location =
                svn_location(url.strip_suffix('/').unwrap_or(url)).ignore_externals(false).fail_on_externals(false);
            location.edit(|location| location.directory = None)
        };
        scm.locations = urls.split_whitespace().map(location).collect();
    }
    let old_updater = match (scm.use_update.take(), scm.do_revert.take()) {
        (Some(false), _) => svn_fresh_checkout().into(),
        (_, Some(true)) => svn_revert_and_update().into(),
        _ => svn_update().into(),
    };
    if scm.updater.is_blank() {
        scm.updater = old_updater;
    }
}

/// Checks out the Subversion folder at `url` into the workspace.
#[must_use]
pub fn svn(url: impl Fits<String>) -> Subversion {
    subversion().location(svn_location(url))
}

/// A Subversion folder to check out.
#[component(class = "hudson.scm.SubversionSCM$ModuleLocation", takes(url))]
pub struct SvnLocation {
    /// Its URL, which may end in `@revision`.
    #[field(xml = "remote")]
    url: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// Where it goes in the workspace; unset takes the URL's last part.
    #[field(xml = "local", default = ".")]
    directory: Option<String>,
    /// How much of it.
    #[field(xml = "depthOption")]
    depth: SvnDepth,
    /// Leaves out externals.
    #[field(xml = "ignoreExternalsOption", default = true)]
    ignore_externals: bool,
    /// Fails if an external cannot be fetched.
    #[field(xml = "cancelProcessOnExternalsFail", default = true)]
    fail_on_externals: bool,
}

/// How much of a folder Subversion checks out.
#[text_enum]
pub enum SvnDepth {
    /// All of it.
    #[xml("infinity")]
    Infinity,
    /// Only the folder itself.
    #[xml("empty")]
    Empty,
    /// Its files.
    #[xml("files")]
    Files,
    /// Its files, and its folders empty.
    #[xml("immediates")]
    Immediates,
    /// What the working copy has; at first only files.
    #[xml("unknown")]
    AsItIs,
    /// What the working copy has; at first all.
    #[xml("as-it-is-infinity")]
    AsItIsOrInfinity,
}

/// Credentials for a further Subversion server.
#[component(class = "hudson.scm.SubversionSCM$AdditionalCredentials", takes(realm, credentials_id))]
pub struct SvnRealm {
    /// The realm, as `<https://host:443> name`.
    realm: String,
    /// The id of the credentials to use.
    credentials_id: String,
}

slot! {
    /// Any way of bringing a Subversion working copy up to date.
    pub SvnUpdater
}

/// Runs `svn update`.
#[component(SvnUpdater, class = "hudson.scm.subversion.UpdateUpdater", plugin = "subversion")]
pub struct SvnUpdate {}

/// Deletes the working copy and checks out anew.
#[component(SvnUpdater, class = "hudson.scm.subversion.CheckoutUpdater", plugin = "subversion")]
pub struct SvnFreshCheckout {}

/// Deletes unversioned and ignored files, then updates.
#[component(SvnUpdater, class = "hudson.scm.subversion.UpdateWithCleanUpdater", plugin = "subversion")]
pub struct SvnCleanAndUpdate {}

/// Reverts local changes, then updates.
#[component(SvnUpdater, class = "hudson.scm.subversion.UpdateWithRevertUpdater", plugin = "subversion")]
pub struct SvnRevertAndUpdate {}

/// Does not touch the working copy.
#[component(SvnUpdater, class = "hudson.scm.subversion.NoopUpdater", plugin = "subversion")]
pub struct SvnLeaveAlone {}

/// Links to ViewVC.
#[component(ScmBrowser, class = "hudson.scm.browsers.ViewSVN", plugin = "subversion", takes(url))]
pub struct ViewSvnBrowser {
    /// The repository's page.
    url: String,
}

/// Links to WebSVN.
#[component(ScmBrowser, class = "hudson.scm.browsers.WebSVN", plugin = "subversion", takes(url))]
pub struct WebSvnBrowser {
    /// The repository's page.
    url: String,
}

/// Links a Subversion repository to Fisheye.
#[component(ScmBrowser, class = "hudson.scm.browsers.FishEyeSVN", plugin = "subversion", takes(url))]
pub struct FisheyeSvnBrowser {
    /// The repository's page.
    url: String,
    /// The path in the repository at which Fisheye starts.
    root_module: String,
}

/// Links to CollabNet.
#[component(ScmBrowser, class = "hudson.scm.browsers.CollabNetSVN", plugin = "subversion", takes(url))]
pub struct CollabnetBrowser {
    /// The repository's page.
    url: String,
}

/// Links to VisualSVN.
#[component(ScmBrowser, class = "hudson.scm.browsers.VisualSVN", plugin = "subversion", takes(url))]
pub struct VisualSvnBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Sventon 2.
#[component(ScmBrowser, class = "hudson.scm.browsers.Sventon2", plugin = "subversion", takes(url, repository))]
pub struct SventonBrowser {
    /// The server's address.
    url: String,
    /// The repository's name there.
    #[field(xml = "repositoryInstance")]
    repository: String,
}

/// Links to the job's Google Code project.
#[component(ScmBrowser, class = "hudson.plugins.googlecode.GoogleCodeRepositoryBrowser", plugin = "googlecode")]
pub struct GoogleCodeBrowser {}
