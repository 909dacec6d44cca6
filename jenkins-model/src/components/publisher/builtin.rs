use crate::components::declare::*;

/// Keeps files from the workspace with the build.
#[component(
    Publisher,
    class = "hudson.tasks.ArtifactArchiver",
    plugin = "core",
    job_dsl = "archiveArtifacts",
    takes(artifacts)
)]
pub struct ArchiveArtifacts {
    /// Ant patterns of the files, separated by commas.
    artifacts: String,
    /// Ant patterns of files to leave out.
    excludes: Option<String>,
    /// Kept only the newest build's artifacts, before the build discarder could.
    #[field(legacy)]
    latest_only: bool,
    /// Does not fail the build if no file matches.
    allow_empty_archive: bool,
    /// Archives nothing from a failed build.
    only_if_successful: bool,
    /// Records the fingerprints of the files.
    fingerprint: bool,
    /// Leaves out what Ant leaves out, such as `.git`.
    #[field(absent = true)]
    default_excludes: bool,
    /// Matches the patterns with regard to letter case.
    #[field(absent = true)]
    case_sensitive: bool,
    /// Archives what symbolic links point to.
    #[field(absent = true)]
    follow_symlinks: bool,
}

/// Records fingerprints of files, to track which builds used them.
#[component(Publisher, class = "hudson.tasks.Fingerprinter", plugin = "core", job_dsl = "fingerprint", takes(targets))]
pub struct Fingerprint {
    /// Ant patterns of the files, separated by commas.
    targets: String,
    /// Ant patterns of files to leave out.
    excludes: Option<String>,
    /// Leaves out what Ant leaves out, such as `.git`.
    #[field(absent = true)]
    default_excludes: bool,
    /// Matches the patterns with regard to letter case.
    #[field(absent = true)]
    case_sensitive: bool,
    /// Recorded the archived artifacts too, before the archiver could.
    #[field(legacy)]
    record_build_artifacts: bool,
}
