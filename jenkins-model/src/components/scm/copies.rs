use std::mem::take;

use crate::components::declare::*;

/// Checks out several repositories.
#[component(Scm, class = "org.jenkinsci.plugins.multiplescms.MultiSCM", plugin = "multiple-scms", job_dsl = "multiscm")]
pub struct MultiScm {
    /// The checkouts, in order.
    scms: Vec<Scm>,
}

/// Starts from the archived workspace of another job.
#[component(
    Scm,
    class = "hudson.plugins.cloneworkspace.CloneWorkspaceSCM",
    plugin = "clone-workspace-scm",
    job_dsl = "cloneWorkspace",
    takes(job)
)]
pub struct CloneWorkspace {
    /// The other job.
    #[field(xml = "parentJobName", jobs)]
    job: String,
    /// Which of its builds.
    criteria: WorkspaceBuild,
}

/// The builds whose workspace is cloned.
#[text_enum]
pub enum WorkspaceBuild {
    /// Any that has ended.
    #[xml("Any")]
    Any,
    /// A stable or an unstable one.
    #[xml("Not Failed")]
    NotFailed,
    /// A stable one.
    #[xml("Successful")]
    Successful,
}

/// Downloads files into the workspace.
#[component(Scm, class = "hudson.plugins.URLSCM.URLSCM", plugin = "URLSCM", takes(urls))]
pub struct DownloadUrls {
    /// The files.
    urls: Vec<DownloadUrl>,
    /// Empties the workspace first.
    clear_workspace: bool,
}

/// A file of [`DownloadUrls`].
#[component(class = "hudson.plugins.URLSCM.URLSCM$URLTuple", takes(url))]
pub struct DownloadUrl {
    /// Its address.
    #[field(xml = "urlString")]
    url: String,
}

/// Copies a folder of the agent into the workspace.
#[component(Scm, class = "hudson.plugins.filesystem_scm.FSSCM", plugin = "filesystem_scm", takes(path),
    normalize = normalize_copy)]
pub struct CopyFolder {
    /// The folder.
    path: String,
    /// Empties the workspace first.
    clear_workspace: bool,
    /// Lists each file in the log.
    #[field(default = true)]
    verbose_logging: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    copy_hidden: bool,
    /// The old form of `filter`.
    #[field(legacy)]
    filter_enabled: bool,
    /// The old form of `filter`.
    #[field(legacy)]
    include_filter: bool,
    /// The old form of `filter`.
    #[field(xml = "filters", legacy)]
    old_filters: Vec<String>,
    /// Which files are copied.
    #[field(xml = "filterSettings")]
    filter: Option<CopyFilter>,
}

/// The files that [`CopyFolder`] copies.
#[component(class = "hudson.plugins.filesystem_scm.FilterSettings")]
pub struct CopyFilter {
    /// Copies only what matches, and not all else.
    #[field(xml = "includeFilter")]
    include: bool,
    /// The patterns that files are matched against.
    #[field(xml = "selectors")]
    patterns: Vec<CopyPattern>,
}

/// A pattern of a [`CopyFilter`].
#[component(class = "hudson.plugins.filesystem_scm.FilterSelector", takes(wildcard))]
pub struct CopyPattern {
    /// The pattern.
    wildcard: String,
}

fn normalize_copy(scm: &mut CopyFolder) {
    let old = copy_filter().include(take(&mut scm.include_filter)).patterns(take(&mut scm.old_filters));
    if take(&mut scm.filter_enabled) {
        scm.filter.get_or_insert(old);
    }
}
