use crate::components::declare::*;

list_view! {
    /// Shows the state of jobs as large tiles, for a screen on the wall.
    #[component(View, class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.BuildMonitorView",
        plugin = "build-monitor-plugin", job_dsl = "buildMonitorView", builder = build_monitor_view,
        normalize = normalize, back_reference("owner", ViewGroup))]
    pub struct BuildMonitorView {
        /// The heading, if it is not the view's name.
        title: Option<String>,
        /// How the tiles look.
        #[field(xml = "config")]
        display: Option<MonitorDisplay>,
        /// The old place of the order of the tiles.
        #[field(xml = "order", legacy)]
        legacy_order: Option<MonitorOrder>,
    }
}

fn normalize(view: &mut BuildMonitorView) {
    view.normalize_list();
    let order = view.legacy_order.take();
    let display = view.display.get_or_insert_with(|| monitor_display().edit(|display| display.order = order));
    display.order.get_or_insert_with(|| monitor_by_name().into());
    display.badges_from.get_or_insert_with(|| badges_of_last_build().into());
}

/// How the tiles of a [`BuildMonitorView`] look.
#[component]
pub struct MonitorDisplay {
    /// Uses patterns as well as colours.
    colour_blind_mode: bool,
    /// Names the authors of changes.
    #[field(absent = true)]
    display_committers: bool,
    /// The most tiles in a row.
    #[field(absent = 3)]
    max_columns: u32,
    /// The size of the text.
    #[field(absent = 1.0)]
    text_scale: f64,
    /// Shows badges to those who have not chosen.
    #[field(absent = true)]
    show_badges: bool,
    /// Whether badges are shown.
    #[field(xml = "displayBadges")]
    badges: MonitorBadges,
    /// The build that they come from.
    #[field(xml = "displayBadgesFrom")]
    badges_from: Option<MonitorBadgeSource>,
    /// What is said about the cause of a failure.
    #[field(xml = "buildFailureAnalyzerDisplayedField")]
    failure_cause: MonitorFailureCause,
    /// Shows the progress of tests.
    #[field(xml = "displayJUnitProgress", absent = true)]
    display_test_progress: bool,
    /// Seconds between updates.
    #[field(xml = "autoRefreshEvery", absent = 4)]
    refresh_seconds: u32,
    /// The order of the tiles. Left unset, by name.
    order: Option<MonitorOrder>,
}

/// Whether a build monitor shows badges.
#[text_enum]
pub enum MonitorBadges {
    /// As each user chooses.
    #[xml("UserSetting")]
    UserSetting,
    /// Always.
    #[xml("Always")]
    Always,
    /// Never.
    #[xml("Never")]
    Never,
}

/// What a build monitor says about the cause of a failure.
#[text_enum]
pub enum MonitorFailureCause {
    /// Its name.
    #[xml("Name")]
    Name,
    /// Its description.
    #[xml("Description")]
    Description,
    /// Nothing.
    #[xml("None")]
    Nothing,
}

slot! {
    /// Any choice of the build whose badges a build monitor shows.
    pub MonitorBadgeSource
}

/// The last build, even if it is running.
#[component(
    MonitorBadgeSource,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.build.GetLastBuild",
    plugin = "build-monitor-plugin"
)]
pub struct BadgesOfLastBuild {}

/// The last build that finished.
#[component(
    MonitorBadgeSource,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.build.GetLastCompletedBuild",
    plugin = "build-monitor-plugin"
)]
pub struct BadgesOfLastCompleted {}

slot! {
    /// Any order of the tiles of a build monitor.
    pub MonitorOrder
}

/// By the job's name.
#[component(
    MonitorOrder,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.order.ByName",
    plugin = "build-monitor-plugin"
)]
pub struct MonitorByName {}

/// By the job's path.
#[component(
    MonitorOrder,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.order.ByFullName",
    plugin = "build-monitor-plugin"
)]
pub struct MonitorByFullName {}

/// By the name that the job shows.
#[component(
    MonitorOrder,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.order.ByDisplayName",
    plugin = "build-monitor-plugin"
)]
pub struct MonitorByDisplayName {}

/// By the result of the last build.
#[component(
    MonitorOrder,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.order.ByStatus",
    plugin = "build-monitor-plugin"
)]
pub struct MonitorByStatus {}

/// By the time of the last build.
#[component(
    MonitorOrder,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.order.ByLastBuildTime",
    plugin = "build-monitor-plugin"
)]
pub struct MonitorByLastBuild {}

/// By how long a build is expected to take.
#[component(
    MonitorOrder,
    class = "com.smartcodeltd.jenkinsci.plugins.buildmonitor.order.ByEstimatedDuration",
    plugin = "build-monitor-plugin"
)]
pub struct MonitorByDuration {}
