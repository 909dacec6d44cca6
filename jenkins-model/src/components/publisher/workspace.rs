use std::mem::take;

use crate::{components::declare::*, scm::WorkspaceBuild, wrapper::CleanupPattern};

/// Deletes the workspace after the build.
#[component(Publisher, class = "hudson.plugins.ws_cleanup.WsCleanup", plugin = "ws-cleanup", job_dsl = "wsCleanup",
    normalize = normalize)]
pub struct CleanWorkspace {
    /// What is deleted; with none, everything.
    patterns: Vec<CleanupPattern>,
    /// Applies the patterns to folders too.
    delete_dirs: bool,
    /// Cleaned only after a successful or unstable build.
    #[field(legacy)]
    skip_when_failed: bool,
    /// Cleans after a successful build. With no result chosen, it cleans after all.
    #[field(default = true)]
    clean_when_success: bool,
    /// Cleans after an unstable build.
    #[field(default = true)]
    clean_when_unstable: bool,
    /// Cleans after a failed build.
    #[field(default = true)]
    clean_when_failure: bool,
    /// Cleans if the result is `NOT_BUILT`.
    #[field(default = true)]
    clean_when_not_built: bool,
    /// Cleans after an aborted build.
    #[field(default = true)]
    clean_when_aborted: bool,
    /// Does not fail the build if cleaning fails.
    not_fail_build: bool,
    /// Also cleans the workspace of a matrix job itself.
    cleanup_matrix_parent: bool,
    /// A command that deletes, with `%s` for the path.
    external_delete: String,
    /// Deletes at once, and not in the background.
    disable_deferred_wipeout: bool,
}

fn normalize(clean: &mut CleanWorkspace) {
    let results = [
        &mut clean.clean_when_success,
        &mut clean.clean_when_unstable,
        &mut clean.clean_when_failure,
        &mut clean.clean_when_not_built,
        &mut clean.clean_when_aborted,
    ];
    let values = if take(&mut clean.skip_when_failed) {
        [true, true, false, false, false]
    } else if results.iter().all(|chosen| !**chosen) {
        [true; 5]
    } else {
        return;
    };
    for (result, value) in results.into_iter().zip(values) {
        *result = value;
    }
}

/// Keeps the workspace, for other jobs to start from.
#[component(
    Publisher,
    class = "hudson.plugins.cloneworkspace.CloneWorkspacePublisher",
    plugin = "clone-workspace-scm",
    job_dsl = "publishCloneWorkspace",
    takes(includes)
)]
pub struct ArchiveWorkspace {
    /// Ant patterns of the files; if empty, all.
    #[field(xml = "workspaceGlob")]
    includes: String,
    /// Ant patterns of files to leave out.
    #[field(xml = "workspaceExcludeGlob")]
    excludes: String,
    /// The builds whose workspace is kept.
    criteria: WorkspaceBuild,
    /// The kind of archive.
    archive_method: WorkspaceArchive,
    /// Also keeps what Ant leaves out, such as `.git`.
    override_default_excludes: bool,
}

/// The kind of archive that a workspace is kept in.
#[text_enum]
pub enum WorkspaceArchive {
    /// A compressed tar file.
    Tar,
    /// A zip file.
    Zip,
}

/// Brings files back from the agent into the controller's copy of the workspace.
#[component(
    Publisher,
    class = "com.michelin.cio.hudson.plugins.copytoslave.CopyToMasterNotifier",
    plugin = "copy-to-slave",
    takes(includes)
)]
pub struct CopyToController {
    /// Ant patterns of the files.
    includes: String,
    /// Ant patterns of files to leave out.
    excludes: String,
    /// Copies to `destination_folder` instead.
    override_destination_folder: bool,
    /// A folder on the controller.
    destination_folder: String,
    /// Waits until the result of the build is final.
    #[field(default = true)]
    run_after_result_finalised: bool,
}

/// Measures the space that the build takes.
#[component(
    Publisher,
    class = "hudson.plugins.disk_usage.project.DiskUsagePostBuildCalculation",
    plugin = "disk-usage"
)]
pub struct MeasureDiskUsage {}

/// Ties files outside Jenkins to the build, so that they are deleted with it.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.associatedfiles.AssociatedFilesPublisher",
    plugin = "associated-files",
    job_dsl = "associatedFiles",
    takes(paths)
)]
pub struct AssociatedFiles {
    /// The files and folders, separated by commas.
    #[field(xml = "associatedFiles")]
    paths: String,
}

/// Deletes old builds by finer rules than the build discarder's.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.discardbuild.DiscardBuildPublisher",
    plugin = "discard-old-build"
)]
pub struct DiscardOldBuilds {
    /// The age in days above which builds go.
    #[field(none = "-1", absent = 0, default = None)]
    days_to_keep: Option<u32>,
    /// How many builds stay.
    #[field(none = "-1", absent = 0, default = None)]
    num_to_keep: Option<u32>,
    /// The results of builds that go.
    #[field(threshold, set, item = "hudson.model.Result", add = discard_result)]
    results_to_discard: Vec<BuildResult>,
    /// Builds with a smaller log go, in bytes.
    #[field(none = "-1", absent = 0, default = None)]
    min_log_file_size: Option<u64>,
    /// Builds with a larger log go, in bytes.
    #[field(none = "-1", absent = 0, default = None)]
    max_log_file_size: Option<u64>,
    /// Keeps one build for this many days.
    #[field(none = "-1", absent = 0, default = None)]
    interval_days_to_keep: Option<u32>,
    /// Keeps one build in this many.
    #[field(none = "-1", absent = 0, default = None)]
    interval_num_to_keep: Option<u32>,
    /// Spares the last build of each kind, such as the last stable one.
    keep_last_builds: bool,
    /// Deletes a build only if it is beyond both the age and the number.
    hold_max_builds: bool,
    /// Builds whose log matches go.
    regexp: String,
    /// Only older versions of the plugin use it.
    #[field(legacy, threshold, set, item = "hudson.model.Result", add = keep_result)]
    results_to_keep: Vec<BuildResult>,
    /// Only older versions of the plugin use it.
    #[field(legacy, threshold, set, item = "hudson.model.Result", add = keep_old_result)]
    results_to_keep_old: Vec<BuildResult>,
}
