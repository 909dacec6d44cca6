use crate::components::declare::*;

/// Checks out from Perforce with the P4 plugin.
#[component(Scm, class = "org.jenkinsci.plugins.p4.PerforceScm", plugin = "p4", job_dsl = "perforceP4", builder = p4,
    takes(credentials_id, workspace))]
pub struct P4 {
    /// The id of the credentials, which also name the server.
    #[field(xml = "credential")]
    credentials_id: String,
    /// The client workspace.
    workspace: P4Workspace,
    /// Which changes polling counts.
    #[field(xml = "filter")]
    filters: Option<Vec<P4Filter>>,
    /// How the files are brought up to date.
    #[field(default = p4_auto_clean())]
    populate: P4Populate,
    /// Links changes to a web page.
    browser: Option<ScmBrowser>,
    /// The change that a branch source pinned.
    #[field(runtime)]
    revision: Option<Element>,
    /// The path of the Jenkinsfile that the checkout was made for.
    #[field(runtime)]
    script: Option<String>,
}

slot! {
    /// Any kind of client workspace for [`P4`].
    pub P4Workspace
}

/// Declares a client workspace with the fields that all kinds have.
macro_rules! workspace {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The character set of files.
            #[field(default = "none")]
            charset: String,
            /// Ties it to the machine that builds.
            pin_host: bool,
            /// Where it last was.
            #[field(runtime)]
            root_path: Option<String>,
            /// The machine that it last was on.
            #[field(runtime)]
            hostname: Option<String>,
            /// The variables that its name was last made of.
            #[field(runtime)]
            expand: Option<Element>,
            /// What tells this checkout from others in the same build.
            #[field(xml = "syncID")]
            sync_id: Option<String>,
            /// Deletes it after the build.
            cleanup: bool,
            $($fields)*
        }
    };
}

workspace! {
    /// A client workspace that is defined here.
    #[component(P4Workspace, class = "org.jenkinsci.plugins.p4.workspace.ManualWorkspaceImpl", plugin = "p4",
        job_dsl = "manual", takes(spec))]
    pub struct P4ManualWorkspace {
        /// The name of the client workspace in Perforce.
        #[field(default = "jenkins-${NODE_NAME}-${JOB_NAME}-${EXECUTOR_NUMBER}")]
        name: String,
        /// Its view and options.
        spec: P4ClientSpec,
    }
}

workspace! {
    /// A client workspace that exists already.
    #[component(P4Workspace, class = "org.jenkinsci.plugins.p4.workspace.StaticWorkspaceImpl", plugin = "p4",
        takes(name))]
    pub struct P4StaticWorkspace {
        /// The name of the client workspace in Perforce.
        name: String,
    }
}

workspace! {
    /// A client workspace that a file in the depot defines.
    #[component(P4Workspace, class = "org.jenkinsci.plugins.p4.workspace.SpecWorkspaceImpl", plugin = "p4", takes(name,
        spec_path))]
    pub struct P4SpecWorkspace {
        /// The name of the client workspace in Perforce.
        name: String,
        /// The depot path of the file.
        spec_path: String,
    }
}

workspace! {
    /// A client workspace for a stream.
    #[component(P4Workspace, class = "org.jenkinsci.plugins.p4.workspace.StreamWorkspaceImpl", plugin = "p4",
        takes(stream))]
    pub struct P4StreamWorkspace {
        /// The path of the stream to sync, such as `//streams/main`.
        #[field(xml = "streamName")]
        stream: String,
        /// The change at which its view is taken.
        stream_at_change: String,
        /// How it is named.
        #[field(xml = "format", default = "jenkins-${NODE_NAME}-${JOB_NAME}-${EXECUTOR_NUMBER}")]
        name_format: String,
    }
}

workspace! {
    /// A client workspace that copies another.
    #[component(P4Workspace, class = "org.jenkinsci.plugins.p4.workspace.TemplateWorkspaceImpl", plugin = "p4",
        takes(template))]
    pub struct P4TemplateWorkspace {
        /// The other.
        #[field(xml = "templateName")]
        template: String,
        /// How it is named.
        #[field(xml = "format", default = "jenkins-${NODE_NAME}-${JOB_NAME}-${EXECUTOR_NUMBER}")]
        name_format: String,
    }
}

/// The view and the options of a [`P4ManualWorkspace`].
#[component(class = "org.jenkinsci.plugins.p4.workspace.WorkspaceSpec", takes(view))]
pub struct P4ClientSpec {
    /// Leaves all files writable.
    allwrite: bool,
    /// Overwrites writable files.
    #[field(default = true)]
    clobber: bool,
    /// Compresses the traffic.
    compress: bool,
    /// Lets only its owner use it.
    locked: bool,
    /// Gives files the time of their submission.
    modtime: bool,
    /// Deletes folders that become empty.
    rmdir: bool,
    /// A stream, in place of a view.
    #[field(xml = "streamName")]
    stream: String,
    /// The change at which the stream's view is taken.
    stream_at_change: Option<String>,
    /// The line endings of text files.
    #[field(xml = "line")]
    line_endings: P4LineEndings,
    /// The mappings, one a line.
    view: String,
    /// Depot paths that are held at a change.
    change_view: Option<String>,
    /// How the server stores it.
    #[field(xml = "type")]
    kind: Option<P4ClientKind>,
    /// The only server that may use it.
    #[field(xml = "serverID")]
    server_id: Option<String>,
    /// Includes it in the server's backup.
    #[field(default = true)]
    backup: bool,
    /// The paths to poll, in place of the view.
    poll_path: Option<String>,
    /// Polls `poll_path`.
    custom_polling: bool,
    /// Further limits on the view.
    limit_view: Option<String>,
}

/// The line endings in a [`P4`] workspace.
#[text_enum]
pub enum P4LineEndings {
    /// The agent's.
    Local,
    /// Line feeds.
    Unix,
    /// Carriage returns.
    Mac,
    /// Both.
    #[xml("WIN")]
    Windows,
    /// Line feeds, converting on submit.
    Share,
}

/// How Perforce stores a client workspace.
#[text_enum]
pub enum P4ClientKind {
    /// As usual.
    Writable,
    /// On its own, and it cannot submit.
    #[xml("READONLY")]
    ReadOnly,
    /// On its own.
    Partitioned,
    /// For Git depots.
    Graph,
}

slot! {
    /// Any way of bringing the files of a [`P4`] workspace up to date.
    pub P4Populate
}

/// Declares a way of populating with the fields that all have.
macro_rules! populate {
    (have: $have:tt, force: $force:tt, $(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// Tells the server which files the workspace has.
            #[field(default = $have)]
            have: bool,
            /// Syncs files that it has already.
            #[field(default = $force)]
            force: bool,
            /// Compares times of modification to find changed files.
            modtime: bool,
            /// Does not list each file in the log.
            #[field(default = true)]
            quiet: bool,
            /// A label or a change to sync to.
            pin: String,
            /// Syncs on several threads.
            parallel: Option<P4Parallel>,
            $($fields)*
        }
    };
}

populate! {
    have: true, force: false,
    /// Repairs what differs from the depot, then syncs.
    #[component(P4Populate, class = "org.jenkinsci.plugins.p4.populate.AutoCleanImpl", plugin = "p4")]
    pub struct P4AutoClean {
        /// Restores changed and missing files.
        #[field(default = true)]
        replace: bool,
        /// Deletes untracked files.
        #[field(default = true)]
        delete: bool,
        /// Undoes what a review build unshelved.
        tidy: bool,
    }
}

populate! {
    have: true, force: false,
    /// Only syncs.
    #[component(P4Populate, class = "org.jenkinsci.plugins.p4.populate.SyncOnlyImpl", plugin = "p4")]
    pub struct P4SyncOnly {
        /// Reverts open files first.
        revert: bool,
    }
}

populate! {
    have: true, force: true,
    /// Deletes all files, then syncs them.
    #[component(P4Populate, class = "org.jenkinsci.plugins.p4.populate.ForceCleanImpl", plugin = "p4")]
    pub struct P4ForceClean {}
}

populate! {
    have: true, force: false,
    /// Tells the server that the files are there, and transfers none.
    #[component(P4Populate, class = "org.jenkinsci.plugins.p4.populate.FlushOnlyImpl", plugin = "p4")]
    pub struct P4FlushOnly {}
}

populate! {
    have: false, force: false,
    /// Only previews a sync.
    #[component(P4Populate, class = "org.jenkinsci.plugins.p4.populate.CheckOnlyImpl", plugin = "p4")]
    pub struct P4CheckOnly {}
}

/// How a sync uses several threads.
#[component(class = "org.jenkinsci.plugins.p4.populate.ParallelSync")]
pub struct P4Parallel {
    /// Whether it does.
    #[field(xml = "enable", default = true)]
    enabled: bool,
    /// The `p4` program.
    path: Option<String>,
    /// How many.
    #[field(default = "4")]
    threads: String,
    /// The fewest files for which it is worth it.
    #[field(xml = "minfiles", default = "1")]
    min_files: String,
    /// The fewest bytes for which it is worth it.
    #[field(xml = "minbytes", default = "1024")]
    min_bytes: String,
}

slot! {
    /// Any rule for which changes the polling of [`P4`] counts.
    pub P4Filter
}

/// Ignores changes under a depot path.
#[component(P4Filter, class = "org.jenkinsci.plugins.p4.filters.FilterPathImpl", plugin = "p4", takes(path))]
pub struct P4IgnorePath {
    /// The depot path whose changes start no build.
    path: String,
}

/// Ignores a user's changes.
#[component(P4Filter, class = "org.jenkinsci.plugins.p4.filters.FilterUserImpl", plugin = "p4", takes(user))]
pub struct P4IgnoreUser {
    /// The user whose changes start no build.
    user: String,
}

/// Counts only changes within certain depot paths.
#[component(P4Filter, class = "org.jenkinsci.plugins.p4.filters.FilterViewMaskImpl", plugin = "p4", takes(paths))]
pub struct P4ViewMask {
    /// The paths, one a line; `-` in front excludes.
    #[field(xml = "viewMask")]
    paths: String,
}

/// Counts only changes to files that match.
#[component(P4Filter, class = "org.jenkinsci.plugins.p4.filters.FilterPatternListImpl", plugin = "p4", takes(patterns))]
pub struct P4Patterns {
    /// Regular expressions, one a line.
    #[field(xml = "patternText")]
    patterns: String,
    /// Tells upper from lower case.
    case_sensitive: bool,
}

/// Builds each change on its own.
#[component(P4Filter, class = "org.jenkinsci.plugins.p4.filters.FilterPerChangeImpl", plugin = "p4")]
pub struct P4PerChange {
    /// Whether it does.
    #[field(xml = "perChange", default = true)]
    enabled: bool,
}

/// Builds the change that polling found, and no later one.
#[component(P4Filter, class = "org.jenkinsci.plugins.p4.filters.FilterLatestChangeImpl", plugin = "p4")]
pub struct P4LatestChange {
    /// Whether it does.
    #[field(xml = "latestChange", default = true)]
    enabled: bool,
}

/// Links to Helix Swarm.
#[component(ScmBrowser, class = "org.jenkinsci.plugins.p4.browsers.SwarmBrowser", plugin = "p4", takes(url))]
pub struct SwarmBrowser {
    /// The server's address.
    url: String,
}
