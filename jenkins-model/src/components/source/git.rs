use std::mem::take;

use crate::components::declare::*;

/// The branches of any git repository.
#[component(Source, class = "jenkins.plugins.git.GitSCMSource", plugin = "git", job_dsl = "git", takes(url),
    normalize = normalize)]
pub struct GitSource {
    /// What ties the jobs of branches to this source. If it changes, they are all built again. Left empty, Jenkins
    /// chooses one and a sync keeps it.
    #[field(generated)]
    id: String,
    /// The repository's URL.
    #[field(xml = "remote")]
    url: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// The old place of [`GitRemoteName`].
    #[field(xml = "remoteName", legacy)]
    legacy_remote_name: Option<String>,
    /// The old place of [`GitRefspecs`].
    #[field(xml = "rawRefSpecs", legacy)]
    legacy_refspecs: Option<String>,
    /// The old place of [`FilterBranches`](super::FilterBranches).
    #[field(xml = "includes", legacy)]
    legacy_includes: Option<String>,
    /// The old place of [`FilterBranches`](super::FilterBranches).
    #[field(xml = "excludes", legacy)]
    legacy_excludes: Option<String>,
    /// The old place of [`IgnorePushes`].
    #[field(xml = "ignoreOnPushNotifications", legacy)]
    legacy_ignore_pushes: bool,
    /// The old place of [`GitSourceBrowser`].
    #[field(xml = "browser", legacy)]
    legacy_browser: Option<ScmBrowser>,
    /// The old place of [`GitSourceTool`].
    #[field(xml = "gitTool", legacy)]
    legacy_tool: Option<String>,
    /// The old place of the traits that hold extensions.
    #[field(xml = "extensions", legacy)]
    legacy_extensions: Vec<ScmExtension>,
    /// What is discovered, and how it is checked out. With none, nothing is discovered.
    #[field(unique, add = with_trait, default = [git_branches()])]
    traits: Option<Vec<Trait>>,
}

fn normalize(source: &mut GitSource) {
    if source.traits.is_some() {
        return;
    }
    let mut traits = vec![git_branches().into()];
    traits.extend(super::discovery::old_name_filter(source.legacy_includes.take(), source.legacy_excludes.take()));
    // An extension that has no trait stays, so that its loss shows as a difference.
    source.legacy_extensions.retain(|old| super::git_extensions::as_trait(old).map(|new| traits.push(new)).is_none());
    let remote = source.legacy_remote_name.take().filter(|name| !name.trim().is_empty());
    traits.extend(remote.as_ref().filter(|name| *name != "origin").map(|name| git_remote_name(name).into()));
    let tool = source.legacy_tool.take().filter(|tool| !tool.trim().is_empty());
    traits.extend(tool.map(|tool| git_source_tool(tool).into()));
    traits.extend(source.legacy_browser.take().map(|browser| git_source_browser(browser).into()));
    if take(&mut source.legacy_ignore_pushes) {
        traits.push(ignore_pushes().into());
    }
    traits.extend(source.legacy_refspecs.take().and_then(|text| old_refspecs(&text, remote.as_deref())));
    source.traits = Some(traits);
}

fn old_refspecs(text: &str, remote: Option<&str>) -> Option<Trait> {
    let all_branches_of = |remote: &str| format!("+refs/heads/*:refs/remotes/{remote}/*");
    let is_stock = |spec: &str| ["origin"].into_iter().chain(remote).any(|remote| spec == all_branches_of(remote));
    let specs =
        text.split_whitespace().map(|spec| if is_stock(spec) { all_branches_of("@{remote}") } else { spec.into() });
    (!text.trim().is_empty() && !is_stock(text.trim())).then(|| git_refspecs(specs).into())
}

/// Discovers the branches of a git repository.
#[component(Trait, class = "jenkins.plugins.git.traits.BranchDiscoveryTrait", plugin = "git")]
pub struct GitBranches {}

/// Discovers the tags of a git repository.
#[component(Trait, class = "jenkins.plugins.git.traits.TagDiscoveryTrait", plugin = "git")]
pub struct GitTags {}

/// Discovers refs that are neither branches nor tags.
#[component(
    Trait,
    class = "jenkins.plugins.git.traits.DiscoverOtherRefsTrait",
    plugin = "git",
    takes(pattern, name_mapping)
)]
pub struct GitOtherRefs {
    /// The refs, without `refs/`, such as `pull/*/head`.
    #[field(xml = "ref")]
    pattern: String,
    /// The name of the job, where `@{1}` is what the first `*` matched.
    name_mapping: String,
}

/// Links changes to a repository browser.
#[component(
    Trait,
    class = "jenkins.plugins.git.traits.GitBrowserSCMSourceTrait",
    plugin = "git",
    job_dsl = "browser",
    takes(browser)
)]
pub struct GitSourceBrowser {
    /// The web viewer that changes link to.
    browser: Option<ScmBrowser>,
}

/// Chooses the git installation.
#[component(Trait, class = "jenkins.plugins.git.traits.GitToolSCMSourceTrait", plugin = "git", takes(name))]
pub struct GitSourceTool {
    /// The Git installation, by its name among the controller's tools.
    #[field(xml = "gitTool")]
    name: String,
}

/// Does not scan when the repository reports a push.
#[component(Trait, class = "jenkins.plugins.git.traits.IgnoreOnPushNotificationTrait", plugin = "git")]
pub struct IgnorePushes {}

/// Gives the remote another name than `origin`.
#[component(Trait, class = "jenkins.plugins.git.traits.RemoteNameSCMSourceTrait", plugin = "git", takes(name))]
pub struct GitRemoteName {
    /// What the remote is called, in place of `origin`.
    #[field(xml = "remoteName", default = "origin")]
    name: String,
}

/// Chooses the refs that are fetched.
#[component(Trait, class = "jenkins.plugins.git.traits.RefSpecsSCMSourceTrait", plugin = "git", takes(refspecs))]
pub struct GitRefspecs {
    /// What is fetched from the remote.
    #[field(xml = "templates")]
    refspecs: Vec<GitRefspec>,
}

/// A refspec of a source.
#[component(class = "jenkins.plugins.git.traits.RefSpecsSCMSourceTrait$RefSpecTemplate", takes(value))]
pub struct GitRefspec {
    /// A refspec, in which `@{remote}` stands for the remote's name.
    value: String,
}
