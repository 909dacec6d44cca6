use crate::components::declare::*;

/// Checks out from IBM Engineering Workflow Management, formerly Rational Team Concert.
#[component(Scm, class = "com.ibm.team.build.internal.hjplugin.RTCScm", plugin = "teamconcert", job_dsl = "rtc")]
pub struct TeamConcert {
    /// Uses the connection given here, and not the controller's.
    override_global: bool,
    /// The name of the build toolkit's installation.
    build_tool: Option<String>,
    /// The address of the Team Concert server.
    #[field(xml = "serverURI")]
    server_uri: Option<String>,
    /// How long to wait for it, in seconds.
    timeout: u32,
    /// The user, where no credentials are given.
    user_id: Option<String>,
    /// That user's password.
    password: Option<Secret>,
    /// A file that holds it.
    password_file: Option<String>,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// The form's copy of the settings that follow.
    #[field(xml = "buildType")]
    form: Option<RtcSource>,
    /// What is loaded.
    #[field(xml = "buildTypeStr")]
    kind: Option<RtcSourceKind>,
    /// The repository workspace to load.
    build_workspace: Option<String>,
    /// The build definition to load.
    build_definition: Option<String>,
    /// The snapshot to load.
    build_snapshot: Option<String>,
    /// The stream to load.
    build_stream: Option<String>,
    /// Where to load it, relative to the workspace.
    load_directory: Option<String>,
    /// Empties that folder first.
    clear_load_directory: bool,
    /// Gives each component a folder.
    create_folders_for_components: bool,
    /// Accepts incoming changes first.
    #[field(default = true)]
    accept_before_load: Option<bool>,
    /// Starts the changelog at the latest build that succeeded.
    generate_changelog_with_good_build: bool,
    /// The project or team area of the stream or the snapshot.
    process_area: Option<String>,
    /// What owns the snapshot.
    current_snapshot_owner_type: Option<RtcSnapshotOwner>,
    /// Where the snapshot is found.
    build_snapshot_context: Option<RtcSnapshotContext>,
    /// Names new snapshots by `customized_snapshot_name`.
    override_default_snapshot_name: bool,
    /// The name of new snapshots.
    customized_snapshot_name: Option<String>,
    /// What decides which files are loaded.
    load_policy: Option<RtcLoadPolicy>,
    /// Which components are loaded.
    component_load_config: Option<RtcComponents>,
    /// Those that are not, separated by commas.
    components_to_exclude: Option<String>,
    /// The file of load rules.
    path_to_load_rule_file: Option<String>,
    /// Takes the load rules from an extension.
    use_dynamic_load_rules: bool,
    /// Links the build from the accepted work items.
    add_links_to_work_items: bool,
    /// Polls, but neither accepts nor loads.
    polling_only: bool,
    /// What such polling compares with.
    polling_only_data: Option<RtcPollingBase>,
    /// Uses the REST API on the controller where it can.
    avoid_using_toolkit: bool,
    /// The result of the last build.
    #[field(runtime)]
    build_result_action: Option<Element>,
}

/// What a [`TeamConcert`] checkout loads.
#[component(class = "com.ibm.team.build.internal.hjplugin.RTCScm$BuildType", takes(kind))]
pub struct RtcSource {
    /// Which kind of thing.
    #[field(xml = "value")]
    kind: RtcSourceKind,
    /// The build definition to load.
    build_definition: Option<String>,
    /// The repository workspace to load.
    build_workspace: Option<String>,
    /// The snapshot to load.
    build_snapshot: Option<String>,
    /// The stream to load.
    build_stream: Option<String>,
    /// Where to load it, relative to the workspace.
    load_directory: Option<String>,
    /// Empties that folder first.
    clear_load_directory: bool,
    /// Gives each component a folder.
    create_folders_for_components: bool,
    /// Accepts incoming changes first.
    #[field(default = true)]
    accept_before_load: Option<bool>,
    /// Starts the changelog at the latest build that succeeded.
    generate_changelog_with_good_build: bool,
    /// The project or team area of the stream or the snapshot.
    process_area: Option<String>,
    /// What owns the snapshot.
    current_snapshot_owner_type: Option<RtcSnapshotOwner>,
    /// Where the snapshot is found.
    build_snapshot_context: Option<RtcSnapshotContext>,
    /// Names new snapshots by `customized_snapshot_name`.
    override_default_snapshot_name: bool,
    /// The name of new snapshots.
    customized_snapshot_name: Option<String>,
    /// What decides which files are loaded.
    load_policy: Option<RtcLoadPolicy>,
    /// Which components are loaded.
    component_load_config: Option<RtcComponents>,
    /// Those that are not, separated by commas.
    components_to_exclude: Option<String>,
    /// The file of load rules.
    path_to_load_rule_file: Option<String>,
    /// Takes the load rules from an extension.
    use_dynamic_load_rules: bool,
    /// Links the build from the accepted work items.
    add_links_to_work_items: bool,
    /// Polls, but neither accepts nor loads.
    polling_only: bool,
    /// What such polling compares with.
    polling_only_data: Option<RtcPollingBase>,
}

/// Where a Team Concert snapshot is found.
#[component(class = "com.ibm.team.build.internal.hjplugin.RTCScm$BuildSnapshotContext")]
pub struct RtcSnapshotContext {
    /// What owns it.
    snapshot_owner_type: Option<RtcSnapshotOwner>,
    /// The project or team area that the owning stream is in.
    process_area_of_owning_stream: Option<String>,
    /// The stream that the snapshot belongs to.
    owning_stream: Option<String>,
    /// The repository workspace that the snapshot belongs to.
    owning_workspace: Option<String>,
}

/// What polling compares with when nothing is loaded.
#[component(class = "com.ibm.team.build.internal.hjplugin.RTCScm$PollingOnlyData", takes(snapshot_uuid))]
pub struct RtcPollingBase {
    /// The id of a snapshot.
    #[field(xml = "snapshotUUID")]
    snapshot_uuid: String,
}

/// What a [`TeamConcert`] checkout loads.
#[text_enum]
pub enum RtcSourceKind {
    /// What a build definition says.
    #[xml("buildDefinition")]
    BuildDefinition,
    /// A repository workspace.
    #[xml("buildWorkspace")]
    Workspace,
    /// A snapshot.
    #[xml("buildSnapshot")]
    Snapshot,
    /// A stream.
    #[xml("buildStream")]
    Stream,
}

/// What owns a Team Concert snapshot.
#[text_enum]
pub enum RtcSnapshotOwner {
    /// It is not said.
    #[xml("none")]
    Unspecified,
    /// A stream.
    #[xml("stream")]
    Stream,
    /// A repository workspace.
    #[xml("workspace")]
    Workspace,
}

/// What decides which files Team Concert loads.
#[text_enum]
pub enum RtcLoadPolicy {
    /// The choice of components.
    #[xml("useComponentLoadConfig")]
    Components,
    /// A file of load rules.
    #[xml("useLoadRules")]
    LoadRules,
    /// An extension.
    #[xml("useDynamicLoadRules")]
    DynamicLoadRules,
}

/// Which components Team Concert loads.
#[text_enum]
pub enum RtcComponents {
    /// All.
    #[xml("loadAllComponents")]
    All,
    /// All but those excluded.
    #[xml("excludeSomeComponents")]
    AllButExcluded,
}
