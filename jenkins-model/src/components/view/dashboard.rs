use crate::components::declare::*;

list_view! {
    /// A page of portlets about a choice of jobs.
    #[component(View, class = "hudson.plugins.view.dashboard.Dashboard", plugin = "dashboard-view", job_dsl = "dashboardView",
        builder = dashboard_view, normalize = DashboardView::normalize_list, back_reference("owner", ViewGroup))]
    pub struct DashboardView {
        /// Uses the widths that are set here.
        #[field(xml = "useCssStyle")]
        custom_widths: bool,
        /// Shows the usual table of jobs at the top.
        #[field(xml = "includeStdJobList")]
        show_job_list: bool,
        /// Hides Jenkins' header and side panel.
        #[field(xml = "hideJenkinsPanels")]
        full_screen: bool,
        /// The width of the left column, in CSS.
        #[field(xml = "leftPortletWidth", default = "50%")]
        left_width: String,
        /// The width of the right column, in CSS.
        #[field(xml = "rightPortletWidth", default = "50%")]
        right_width: String,
        /// The portlets of the left column.
        left_portlets: Vec<Portlet>,
        /// The portlets of the right column.
        right_portlets: Vec<Portlet>,
        /// The portlets above the columns.
        top_portlets: Vec<Portlet>,
        /// The portlets below the columns.
        bottom_portlets: Vec<Portlet>,
    }
}

slot! {
    /// Any part of a [`DashboardView`].
    pub Portlet
}

/// The usual table of jobs.
#[component(
    Portlet,
    class = "hudson.plugins.view.dashboard.core.HudsonStdJobsPortlet",
    plugin = "dashboard-view",
    job_dsl = "jenkinsJobsList"
)]
pub struct JobListPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Jenkins jobs list")]
    name: String,
}

/// The jobs in a grid.
#[component(Portlet, class = "hudson.plugins.view.dashboard.core.JobsPortlet", plugin = "dashboard-view")]
pub struct JobGridPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Jobs Grid")]
    name: String,
    /// The number of columns.
    #[field(default = 3)]
    column_count: u32,
    /// Fills the grid downwards.
    fill_column_first: bool,
}

/// The jobs that are unstable or worse.
#[component(Portlet, class = "hudson.plugins.view.dashboard.core.UnstableJobsPortlet", plugin = "dashboard-view")]
pub struct UnstableJobsPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Unstable Jobs")]
    name: String,
    /// Leaves out those that are only unstable.
    show_only_failed_jobs: bool,
    /// Looks in folders too.
    recurse: bool,
}

/// The latest builds.
#[component(Portlet, class = "hudson.plugins.view.dashboard.builds.LatestBuilds", plugin = "dashboard-view")]
pub struct LatestBuildsPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Latest builds")]
    name: String,
    /// How many.
    #[field(xml = "numBuilds", default = 10)]
    builds: u32,
}

/// Another web page.
#[component(
    Portlet,
    class = "hudson.plugins.view.dashboard.core.IframePortlet",
    plugin = "dashboard-view",
    job_dsl = "iframe"
)]
pub struct IframePortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Iframe Portlet")]
    name: String,
    /// The page's URL, which may hold `${viewName}` and `${jobsList}`.
    #[field(xml = "iframeSource")]
    url: String,
    /// The URL that is shown: the same, with those filled in.
    effective_url: String,
    /// The CSS of the frame.
    #[field(xml = "divStyle", default = "width:100%;height:1000px;")]
    style: String,
}

/// An [`IframePortlet`] that shows the page at `url`.
#[must_use]
pub fn iframe(url: impl crate::Fits<String>) -> IframePortlet {
    let url = url.fit();
    iframe_portlet().url(&url).effective_url(url)
}

/// A picture.
#[component(Portlet, class = "hudson.plugins.view.dashboard.core.ImagePortlet", plugin = "dashboard-view", takes(url))]
pub struct ImagePortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Image")]
    name: String,
    /// The picture's URL.
    url: String,
}

/// The number of builds with each result.
#[component(
    Portlet,
    class = "hudson.plugins.view.dashboard.stats.StatBuilds",
    plugin = "dashboard-view",
    job_dsl = "buildStatistics"
)]
pub struct BuildStatisticsPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Build statistics")]
    name: String,
}

/// The number of jobs at each level of health.
#[component(Portlet, class = "hudson.plugins.view.dashboard.stats.StatJobs", plugin = "dashboard-view")]
pub struct JobStatisticsPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Job statistics")]
    name: String,
}

/// The number of agents and executors.
#[component(Portlet, class = "hudson.plugins.view.dashboard.stats.StatSlaves", plugin = "dashboard-view")]
pub struct AgentStatisticsPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Agent statistics")]
    name: String,
}

/// A pie chart of test results.
#[component(
    Portlet,
    class = "hudson.plugins.view.dashboard.test.TestStatisticsChart",
    plugin = "dashboard-view",
    job_dsl = "testStatisticsChart"
)]
pub struct TestChartPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Test Statistics Chart")]
    name: String,
}

/// A table of each job's test results.
#[component(
    Portlet,
    class = "hudson.plugins.view.dashboard.test.TestStatisticsPortlet",
    plugin = "dashboard-view",
    job_dsl = "testStatisticsGrid"
)]
pub struct TestGridPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Test Statistics Grid")]
    name: String,
    /// Colours the rows.
    use_background_colors: bool,
    /// The colour for skipped tests, in hexadecimal.
    #[field(default = "FDB813")]
    skipped_color: String,
    /// The colour for passed tests.
    #[field(default = "71E66D")]
    success_color: String,
    /// The colour for failed tests.
    #[field(default = "E86850")]
    failure_color: String,
    /// Leaves out jobs without tests.
    hide_zero_test_projects: bool,
    /// Never rounds to 0% or 100%.
    use_alternate_percentages_on_limits: bool,
}

/// A graph of test results over time.
#[component(
    Portlet,
    class = "hudson.plugins.view.dashboard.test.TestTrendChart",
    plugin = "dashboard-view",
    job_dsl = "testTrendChart"
)]
pub struct TestTrendPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    #[field(default = "Test Trend Chart")]
    name: String,
    /// The width in pixels.
    #[field(default = 300)]
    graph_width: u32,
    /// The height in pixels.
    #[field(default = 220)]
    graph_height: u32,
    /// How many days are shown, or 0 for all.
    #[field(xml = "dateRange", default = 365)]
    days: u32,
    /// Moves the start of a day.
    #[field(xml = "dateShift")]
    shift_minutes: i32,
    /// Which tests are counted.
    #[field(xml = "displayStatus")]
    tests: TrendTests,
}

/// Which tests a [`TestTrendPortlet`] counts.
#[text_enum]
pub enum TrendTests {
    /// All.
    All,
    /// Those that passed.
    Success,
    /// Those that were skipped.
    Skipped,
    /// Those that failed.
    Failed,
}

/// A piece of formatted text.
#[component(
    Portlet,
    class = "org.korosoft.jenkins.plugin.rtp.StaticTextPortlet",
    plugin = "rich-text-publisher-plugin",
    takes(name)
)]
pub struct RichTextPortlet {
    /// The id that older versions of the plugin gave it.
    #[field(runtime)]
    id: String,
    /// The heading.
    name: String,
    /// The text, in its markup.
    text: String,
    /// What is shown: the text as HTML.
    #[field(xml = "richText")]
    html: String,
    /// The name of the markup.
    #[field(xml = "parserName", default = "HTML")]
    markup: String,
}
