use crate::components::declare::*;

/// Makes shared libraries available to the Pipelines in a folder.
#[component(Property, class = "org.jenkinsci.plugins.workflow.libs.FolderLibraries", plugin = "pipeline-groovy-lib")]
pub struct FolderLibraries {
    /// The libraries that Pipelines in the folder may load.
    libraries: Vec<Library>,
}

/// A shared Pipeline library.
#[component(class = "org.jenkinsci.plugins.workflow.libs.LibraryConfiguration", takes(name, retriever))]
pub struct Library {
    /// The name used in `@Library`.
    name: String,
    /// Where it comes from.
    retriever: LibraryRetriever,
    /// The branch, tag or commit when a Pipeline names none.
    default_version: Option<String>,
    /// Loads it into every Pipeline.
    implicit: bool,
    /// Lets Pipelines choose another version.
    #[field(default = true)]
    allow_version_override: bool,
    /// Lists its changes among each build's, and polls it.
    #[field(default = true)]
    include_in_changesets: bool,
    /// Keeps fetched versions on the controller.
    #[field(xml = "cachingConfiguration")]
    cache: Option<LibraryCache>,
}

/// How a [`Library`] is cached.
#[component(class = "org.jenkinsci.plugins.workflow.libs.LibraryCachingConfiguration")]
pub struct LibraryCache {
    /// How long a version is kept; 0 is for ever.
    #[field(xml = "refreshTimeMinutes")]
    minutes: u32,
    /// Parts of version names that are never cached, separated by spaces.
    #[field(xml = "excludedVersionsStr")]
    excluded_versions: String,
    /// Parts of the only version names that are cached, separated by spaces.
    #[field(xml = "includedVersionsStr")]
    included_versions: String,
}

slot! {
    /// Any way of fetching a [`Library`].
    pub LibraryRetriever
}

/// Fetches any version of a library from a branch source.
#[component(
    LibraryRetriever,
    class = "org.jenkinsci.plugins.workflow.libs.SCMSourceRetriever",
    plugin = "pipeline-groovy-lib",
    takes(source)
)]
pub struct ModernScm {
    /// Clones anew for each build.
    #[field(xml = "clone")]
    fresh_clone: bool,
    /// The library's folder, where it is not the repository's root.
    library_path: Option<String>,
    /// The repository.
    #[field(xml = "scm")]
    source: Source,
}

/// Fetches a library with an SCM whose settings may use `${library.NAME.version}`.
#[component(
    LibraryRetriever,
    class = "org.jenkinsci.plugins.workflow.libs.SCMRetriever",
    plugin = "pipeline-groovy-lib",
    takes(scm)
)]
pub struct LegacyScm {
    /// Clones anew for each build.
    #[field(xml = "clone")]
    fresh_clone: bool,
    /// The library's folder, where it is not the repository's root.
    library_path: Option<String>,
    /// The repository.
    scm: Scm,
}
