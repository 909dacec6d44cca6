use std::mem::take;

use crate::components::declare::*;

view! {
    /// Shows the recent runs of a chain of upstream and downstream jobs.
    #[component(View, class = "au.com.centrumsystems.hudson.plugin.buildpipeline.BuildPipelineView",
        plugin = "build-pipeline-plugin", job_dsl = "buildPipelineView", builder = build_pipeline_view,
        normalize = normalize, back_reference("owner", ViewGroup))]
    pub struct BuildPipelineView {
        /// The old place of [`DownstreamGrid`].
        #[field(xml = "selectedJob", legacy)]
        legacy_first_job: Option<String>,
        /// Which jobs are shown.
        #[field(xml = "gridBuilder")]
        layout: Option<PipelineGrid>,
        /// How many runs are shown.
        #[field(xml = "noOfDisplayedBuilds", default = 1)]
        displayed_builds: u32,
        /// The heading.
        #[field(xml = "buildViewTitle")]
        title: String,
        /// Where a build's log opens.
        #[field(xml = "consoleOutputLinkStyle")]
        console_link: ConsoleLink,
        /// The URL of a style sheet.
        css_url: String,
        /// Lets only the latest successful run be continued by hand.
        #[field(default = true)]
        trigger_only_latest_job: bool,
        /// Lets a step that has run be started again.
        #[field(default = true)]
        always_allow_manual_trigger: bool,
        /// The old way to choose `row_headers`.
        #[field(legacy)]
        show_pipeline_parameters: bool,
        /// What stands beside each run. Left unset, its number.
        row_headers: Option<PipelineHeader>,
        /// The old way to choose `column_headers`.
        #[field(legacy)]
        show_pipeline_parameters_in_headers: bool,
        /// What stands above each job. Left unset, `show_pipeline_definition_header` decides.
        column_headers: Option<PipelineHeader>,
        /// How a build is drawn.
        build_card: Option<BuildCard>,
        /// Whether the first job has parameters, which the plugin now finds out itself.
        #[field(legacy)]
        starts_with_parameters: bool,
        /// Seconds between updates.
        #[field(xml = "refreshFrequency", default = 3)]
        refresh_seconds: u32,
        /// Names the jobs above the runs.
        show_pipeline_definition_header: bool,
    }
}

fn normalize(view: &mut BuildPipelineView) {
    let old_grid = view.legacy_first_job.take().map(|job| downstream_grid(job).into());
    view.layout = view.layout.take().or(old_grid);
    let (in_rows, in_columns) =
        (take(&mut view.show_pipeline_parameters), take(&mut view.show_pipeline_parameters_in_headers));
    view.row_headers.get_or_insert_with(|| if in_rows { variables_header().into() } else { number_header().into() });
    view.column_headers.get_or_insert_with(|| match (view.show_pipeline_definition_header, in_columns) {
        (false, _) => no_header().into(),
        (true, true) => variables_header().into(),
        (true, false) => name_header().into(),
    });
    view.build_card.get_or_insert_with(|| standard_build_card().into());
    view.starts_with_parameters = false;
}

/// Where a build's log opens.
#[text_enum]
pub enum ConsoleLink {
    /// Over the view.
    #[xml("Lightbox")]
    Lightbox,
    /// In a new window.
    #[xml("New Window")]
    NewWindow,
    /// In place of the view.
    #[xml("This Window")]
    ThisWindow,
}

slot! {
    /// Any choice of the jobs of a [`BuildPipelineView`].
    pub PipelineGrid
}

/// A job and all that are downstream of it.
#[component(
    PipelineGrid,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.DownstreamProjectGridBuilder",
    plugin = "build-pipeline-plugin",
    job_dsl = "selectedJob",
    takes(first_job)
)]
pub struct DownstreamGrid {
    /// That job.
    #[field(jobs)]
    first_job: String,
    /// Its URL, as the plugin worked it out.
    #[field(runtime)]
    first_job_link: Option<String>,
}

slot! {
    /// Any header of the rows or the columns of a [`BuildPipelineView`].
    pub PipelineHeader
}

/// Shows nothing above the jobs.
#[component(
    PipelineHeader,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.NullColumnHeader",
    plugin = "build-pipeline-plugin"
)]
pub struct NoHeader {}

/// Shows each job's name and build number.
#[component(
    PipelineHeader,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.SimpleColumnHeader",
    plugin = "build-pipeline-plugin"
)]
pub struct NameHeader {}

/// Shows the number of each run.
#[component(
    PipelineHeader,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.SimpleRowHeader",
    plugin = "build-pipeline-plugin"
)]
pub struct NumberHeader {}

/// Shows a build's parameters.
#[component(
    PipelineHeader,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.ParametersActionHeader",
    plugin = "build-pipeline-plugin"
)]
pub struct ParametersHeader {}

/// Shows all of a build's variables.
#[component(
    PipelineHeader,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.BuildVariablesHeader",
    plugin = "build-pipeline-plugin"
)]
pub struct VariablesHeader {}

/// Shows a build's variables, filtered by name.
#[component(
    PipelineHeader,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.FilteredVariablesHeader",
    plugin = "build-pipeline-plugin",
    takes(variables)
)]
pub struct FilteredVariablesHeader {
    /// The names.
    #[field(xml = "filteredVariables")]
    variables: Vec<HeaderVariable>,
}

/// A variable of a [`FilteredVariablesHeader`].
#[component(
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.FilteredVariablesHeader$FilteredVariable",
    takes(name)
)]
pub struct HeaderVariable {
    /// The variable to show.
    #[field(xml = "variableName")]
    name: String,
}

slot! {
    /// Any way of drawing a build in a [`BuildPipelineView`].
    pub BuildCard
}

/// The plugin's own card.
#[component(
    BuildCard,
    class = "au.com.centrumsystems.hudson.plugin.buildpipeline.extension.StandardBuildCard",
    plugin = "build-pipeline-plugin"
)]
pub struct StandardBuildCard {}
