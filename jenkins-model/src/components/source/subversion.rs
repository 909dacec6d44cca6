use crate::{
    components::declare::*,
    scm::{SvnUpdater, svn_update},
};

/// The branches of a Subversion project.
#[component(Source, class = "jenkins.scm.impl.subversion.SubversionSCMSource", plugin = "subversion", takes(url))]
pub struct SubversionSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The URL of the folder above the trunk and the branches.
    #[field(xml = "remoteBase")]
    url: String,
    /// The id of the credentials to use.
    credentials_id: String,
    /// The folders that are branches, separated by commas.
    #[field(default = "trunk,branches/*,tags/*,sandbox/*")]
    includes: String,
    /// The folders to leave out.
    excludes: String,
    /// What changes link to.
    browser: Option<ScmBrowser>,
    /// How the workspace is brought up to date.
    #[field(xml = "workspaceUpdater", default = svn_update())]
    updater: Option<SvnUpdater>,
}
