use crate::components::declare::*;

view! {
    /// Shows chains of jobs as stages and tasks.
    #[component(View, class = "se.diabol.jenkins.pipeline.DeliveryPipelineView", plugin = "delivery-pipeline-plugin",
        job_dsl = "deliveryPipelineView", builder = delivery_pipeline_view, back_reference("owner", ViewGroup))]
    pub struct DeliveryPipelineView {
        /// The chains.
        #[field(xml = "componentSpecs")]
        pipelines: Vec<DeliveryPipeline>,
        /// How many runs of each are shown.
        #[field(xml = "noOfPipelines", default = 3)]
        instances: u32,
        /// Also shows the latest version at each stage.
        show_aggregated_pipeline: bool,
        /// The number of columns.
        #[field(xml = "noOfColumns", default = 1)]
        columns: u32,
        /// The Java class that orders the chains, or `none`.
        #[field(default = "none")]
        sorting: String,
        /// The URL of a style sheet for the full screen.
        full_screen_css: Option<String>,
        /// The URL of a style sheet.
        embedded_css: Option<String>,
        /// Shows the pictures of authors.
        show_avatars: bool,
        /// Seconds between updates.
        #[field(xml = "updateInterval", default = 2)]
        refresh_seconds: u32,
        /// Shows commit messages.
        show_changes: bool,
        /// Offers to start manual steps.
        allow_manual_triggers: bool,
        /// Shows how long a whole run took.
        show_total_build_time: bool,
        /// Offers to run a task again.
        allow_rebuild: bool,
        /// Offers to start a run.
        allow_pipeline_start: bool,
        /// Offers to abort a run.
        allow_abort: bool,
        /// Shows the descriptions of builds.
        show_description: bool,
        /// Shows promotions.
        show_promotions: bool,
        /// Shows test results.
        show_test_results: bool,
        /// Shows the results of static analysis.
        show_static_analysis_results: bool,
        /// Uses relative links.
        link_relative: bool,
        /// Offers pages of older runs.
        paging_enabled: bool,
        /// Shows dates in place of ages.
        show_absolute_date_time: bool,
        /// Shows the changes between stages.
        show_aggregated_changes: bool,
        /// A Java regular expression that groups those changes.
        aggregated_changes_grouping_pattern: Option<String>,
        /// Only older versions of the plugin use it.
        #[field(legacy)]
        theme: Option<String>,
        /// The most chains that are shown.
        #[field(xml = "maxNumberOfVisiblePipelines", none = "-1", absent = 0, default = None)]
        max_pipelines: Option<u32>,
        /// Further chains, found by the names of their first jobs.
        #[field(xml = "regexpFirstJobs")]
        pipeline_patterns: Vec<DeliveryPipelinePattern>,
        /// Links tasks to their logs.
        link_to_console_log: bool,
    }
}

/// A chain of jobs in a [`DeliveryPipelineView`].
#[component(class = "se.diabol.jenkins.pipeline.DeliveryPipelineView$ComponentSpec", takes(name, first_job))]
pub struct DeliveryPipeline {
    /// The heading.
    name: String,
    /// The job that it starts with.
    #[field(jobs)]
    first_job: String,
    /// The job that it ends with.
    #[field(jobs)]
    last_job: Option<String>,
    /// Shows the jobs upstream of the first.
    show_upstream: bool,
}

/// The chains that start with the jobs whose names match.
#[component(class = "se.diabol.jenkins.pipeline.DeliveryPipelineView$RegExpSpec", takes(regex))]
pub struct DeliveryPipelinePattern {
    /// A Java regular expression, whose one group is the heading.
    #[field(xml = "regexp")]
    regex: String,
    /// Shows the jobs upstream of the first.
    show_upstream: bool,
}
