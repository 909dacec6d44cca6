use crate::components::declare::*;

/// Checks out from Perforce with the older of its two plugins. [`P4`](super::P4) is the newer.
#[component(Scm, class = "hudson.plugins.perforce.PerforceSCM", plugin = "perforce", job_dsl = "p4",
    normalize = normalize)]
pub struct Perforce {
    /// The version of this form.
    #[field(default = 2)]
    config_version: u32,
    /// The Perforce account to log in with.
    #[field(xml = "p4User")]
    user: String,
    /// That user's password.
    #[field(xml = "p4Passwd")]
    password: Secret,
    /// The server, as `host:port`.
    #[field(xml = "p4Port")]
    port: String,
    /// The name of the client workspace.
    #[field(xml = "p4Client")]
    client: String,
    /// The depot path of a file that holds the view.
    client_spec: Option<String>,
    /// The view, one mapping a line.
    #[field(xml = "projectPath")]
    view: Option<String>,
    /// The options of the client workspace.
    #[field(xml = "projectOptions", default = "noallwrite clobber nocompress unlocked nomodtime rmdir")]
    options: String,
    /// The label to sync to.
    #[field(xml = "p4Label")]
    label: Option<String>,
    /// A counter that holds the change to sync to.
    #[field(xml = "p4Counter")]
    counter: Option<String>,
    /// A job whose last good change is synced to.
    #[field(xml = "p4UpstreamProject")]
    upstream_project: Option<String>,
    /// The path of the stream that the workspace follows.
    #[field(xml = "p4Stream")]
    stream: Option<String>,
    /// The owner of the client workspace.
    client_owner: String,
    /// The system drive on Windows.
    #[field(xml = "p4SysDrive", default = "C:")]
    system_drive: String,
    /// The system folder on Windows.
    #[field(xml = "p4SysRoot", default = r"C:\WINDOWS")]
    system_root: String,
    /// Links changes to a web page.
    browser: Option<ScmBrowser>,
    /// The old form of `tool`.
    #[field(xml = "p4Exe", legacy)]
    executable: Option<String>,
    /// The name of the Perforce installation.
    #[field(xml = "p4Tool")]
    tool: Option<String>,
    /// Takes the view from `client_spec`.
    use_client_spec: bool,
    /// Takes the view from `stream`.
    use_stream_depot: bool,
    /// Syncs all files in the next build.
    force_sync: bool,
    /// Syncs all files in every build.
    always_force_sync: bool,
    /// Does not tell the server what was synced.
    dont_update_server: bool,
    /// The old form of the next two.
    disable_auto_sync: bool,
    /// Records no change log.
    disable_change_log_only: bool,
    /// Does not sync.
    disable_sync_only: bool,
    /// Lists integrated changes too.
    show_integ_changes: bool,
    /// Uses the same client name on every agent.
    use_old_client_name: bool,
    /// Creates the client workspace if it is missing.
    #[field(absent = true)]
    create_workspace: bool,
    /// Keeps its view as given here.
    #[field(default = true)]
    update_view: bool,
    /// The old form of `agent_client_format`.
    #[field(default = true)]
    dont_rename_client: bool,
    /// Sets `counter` to the synced change.
    update_counter_value: bool,
    /// Never changes the client workspace.
    dont_update_client: bool,
    /// Gives the build the password as a variable.
    #[field(xml = "exposeP4Passwd")]
    expose_password: bool,
    /// Empties the workspace first.
    wipe_before_build: bool,
    /// Deletes untracked files first.
    quick_clean_before_build: bool,
    /// Also restores changed and deleted ones.
    restore_changed_deleted_files: bool,
    /// Also deletes Maven's `.repository`.
    wipe_repo_before_build: bool,
    /// The first change to track.
    #[field(none = "-1", absent = 0, default = None)]
    first_change: Option<u32>,
    /// The most files listed for a change; 0 for all.
    file_limit: u32,
    /// Users whose changes polling ignores.
    excluded_users: Option<String>,
    /// Files whose changes polling ignores.
    excluded_files: Option<String>,
    /// Tells upper from lower case in those.
    #[field(absent = true)]
    excluded_files_case_sensitivity: bool,
    /// A ticket to log in with.
    #[field(xml = "p4Ticket")]
    ticket: Option<Secret>,
    /// How the client is named on an agent.
    #[field(xml = "slaveClientNameFormat")]
    agent_client_format: Option<String>,
    /// The line endings of text files.
    #[field(xml = "lineEndValue", default = PerforceLineEndings::Local)]
    line_endings: Option<PerforceLineEndings>,
    /// Applies `view_mask`.
    use_view_mask: bool,
    /// The only depot paths that count.
    view_mask: Option<String>,
    /// Applies it to polling.
    #[field(default = true)]
    use_view_mask_for_polling: bool,
    /// Applies it to syncing.
    use_view_mask_for_syncing: bool,
    /// Applies it to the change log.
    use_view_mask_for_change_log: bool,
    /// Polls from the controller.
    poll_only_on_master: bool,
    /// The character set of files.
    #[field(xml = "p4Charset")]
    charset: Option<String>,
    /// The character set of commands.
    #[field(xml = "p4CommandCharset")]
    command_charset: Option<String>,
}

/// The line endings in a [`Perforce`] workspace.
#[text_enum]
pub enum PerforceLineEndings {
    /// The agent's.
    #[xml("local")]
    Local,
    /// Line feeds.
    #[xml("unix")]
    Unix,
    /// Carriage returns.
    #[xml("mac")]
    Mac,
    /// Both.
    #[xml("win")]
    Windows,
    /// Line feeds, converting on submit.
    #[xml("share")]
    Share,
}

fn normalize(scm: &mut Perforce) {
    scm.tool = scm.executable.take().or(scm.tool.take());
    if scm.config_version == 0 {
        (scm.disable_sync_only, scm.disable_change_log_only) = (scm.disable_auto_sync, scm.disable_auto_sync);
        scm.config_version = 1;
    }
    if scm.config_version == 1 {
        (scm.use_view_mask_for_change_log, scm.config_version) = (scm.use_view_mask_for_syncing, 2);
    }
}

/// Links a [`Perforce`] checkout to P4Web.
#[component(ScmBrowser, class = "hudson.plugins.perforce.browsers.P4Web", plugin = "perforce", takes(url))]
pub struct P4WebBrowser {
    /// The server's address.
    url: String,
    /// The end of a link to a file.
    #[field(xml = "p4WebEndShite", default = "?ac=22")]
    file_suffix: String,
    /// The end of a link to a difference.
    #[field(xml = "p4DifEndShite", default = "?ac=19")]
    diff_suffix: String,
    /// The end of a link to a change.
    #[field(xml = "p4ClEndShite", default = "?ac=10")]
    change_suffix: String,
}
