use crate::components::declare::*;

list_view! {
    /// Fills the screen with the jobs that fail.
    #[component(View, class = "hudson.model.RadiatorView", plugin = "radiatorviewplugin", builder = radiator_view,
        normalize = RadiatorView::normalize_list, back_reference("owner", ViewGroup))]
    pub struct RadiatorView {
        /// Shows stable jobs too.
        #[field(default = true)]
        show_stable: Option<bool>,
        /// Shows details of them.
        #[field(default = true)]
        show_stable_detail: Option<bool>,
        /// Shows each job's health.
        #[field(default = true)]
        show_build_stability: Option<bool>,
        /// Uses a dark background.
        #[field(xml = "highVis", default = true)]
        dark: Option<bool>,
        /// Groups jobs by the first part of their names.
        #[field(default = true)]
        group_by_prefix: Option<bool>,
        /// The heading.
        caption_text: String,
        /// Its size in points.
        #[field(default = 36)]
        caption_size: Option<u32>,
        /// A Java regular expression for jobs to leave out.
        exclude_regex: Option<String>,
    }
}

view! {
    /// Shows builds, the queue, jobs and nodes on one screen.
    #[component(View, class = "tech.andrey.jenkins.missioncontrol.MissionControlView", plugin = "mission-control-view",
        builder = mission_control_view, back_reference("owner", ViewGroup))]
    pub struct MissionControlView {
        /// The size of the text in pixels.
        #[field(absent = 16)]
        font_size: u32,
        /// How many queued builds are shown.
        #[field(absent = 10)]
        build_queue_size: u32,
        /// How many past builds are shown.
        #[field(absent = 16)]
        build_history_size: u32,
        /// Uses less space for each row.
        use_condensed_tables: bool,
        /// Orders the jobs by their failures.
        #[field(xml = "filterByFailures")]
        failures_first: bool,
        /// Hides past builds.
        hide_build_history: bool,
        /// Hides the jobs.
        hide_jobs: bool,
        /// Hides the queue.
        hide_build_queue: bool,
        /// Hides the nodes.
        hide_nodes: bool,
        /// The CSS class for the size of a job's button.
        status_button_size: String,
        /// How the height is shared between the top and the bottom, as two percentages.
        #[field(absent = "6040")]
        layout_height_ratio: String,
        /// A Java regular expression for the jobs whose builds are shown.
        filter_build_history: Option<String>,
        /// A Java regular expression for the jobs that are shown.
        filter_job_statuses: Option<String>,
        /// Only older versions of the plugin use it.
        #[field(legacy)]
        filter_regex: Option<String>,
    }
}

view! {
    /// Lists the recent builds of Pipelines, with their stages.
    #[component(View, class = "com.ooyala.jenkins.plugins.pipelineaggregatorview.PipelineAggregator",
        plugin = "pipeline-aggregator-view", job_dsl = "pipelineAggregatorView",
        builder = pipeline_aggregator_view, back_reference("owner", ViewGroup))]
    pub struct PipelineAggregatorView {
        /// A copy of the name that the plugin keeps.
        #[field(runtime)]
        view_name: Option<String>,
        /// The size of the text in pixels.
        #[field(absent = 16)]
        font_size: u32,
        /// How many builds are shown.
        #[field(absent = 16)]
        build_history_size: u32,
        /// Seconds between updates.
        #[field(xml = "refreshInterval", absent = 15)]
        refresh_seconds: u32,
        /// Uses less space for each row.
        use_condensed_tables: bool,
        /// Shows one build for each job.
        only_last_build: bool,
        /// Scrolls the commits.
        use_scrolling_commits: bool,
        /// Shows commits.
        #[field(default = true)]
        show_commit_info: bool,
        /// Shows each build's number.
        #[field(default = true)]
        show_build_number: bool,
        /// Shows when it ran.
        #[field(default = true)]
        show_build_time: bool,
        /// Shows how long it took.
        #[field(default = true)]
        show_build_duration: bool,
        /// A Java regular expression for the jobs.
        #[field(xml = "filterRegex")]
        regex: Option<String>,
    }
}

view! {
    /// Shows which version of each component is deployed to each environment.
    #[component(View, class = "org.jenkinsci.plugins.environmentdashboard.EnvDashboardView",
        plugin = "environment-dashboard", builder = environment_dashboard_view,
        back_reference("owner", ViewGroup))]
    pub struct EnvironmentDashboardView {
        /// The environments in order, separated by commas.
        #[field(xml = "envOrder")]
        environments: String,
        /// The components in order, separated by commas.
        #[field(xml = "compOrder")]
        components: String,
        /// How many deployments are listed.
        #[field(xml = "deployHistory", default = 10)]
        history: Option<u32>,
    }
}
