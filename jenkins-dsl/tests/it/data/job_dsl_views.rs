//! Views, their settings and their columns against Job DSL's examples.

use jenkins_dsl::prelude::*;

use super::job_dsl::equals;

/// Job DSL's list has no columns until it is given some. Ours leaves them to the controller.
fn list() -> Definition<ListView> {
    list_view("example").columns(no_columns())
}

fn no_columns() -> [Column; 0] {
    []
}

/// Job DSL turns off two options that the plugin's form turns on.
fn chain() -> Definition<BuildPipelineView> {
    build_pipeline_view("example").trigger_only_latest_job(false).always_allow_manual_trigger(false)
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn kinds_of_list() {
    let view = list().description("All unstable jobs for project A").filter_queue(true).filter_executors(true);
    let view = view.job("release-projectA").regex("project-A-.+").job_filter(job_status_filter().unstable(true));
    equals("DslFactory.listView", view.columns(stock_columns()));

    let view = build_monitor_view("example").description("All jobs for project A").columns(no_columns());
    equals("DslFactory.buildMonitorView", view.job("release-projectA").regex("project-A-.+"));

    let view = categorized_view("example").regex("configuration_.*").group(group_by_regex("^configuration_([^_]+).*$"));
    let view = view.column(status_column()).column(categorized_name_column()).column(build_button_column());
    equals("DslFactory.categorizedJobsView", view);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn views_made_of_parts() {
    let columns = || stock_columns().into_iter().take(5);
    let first = list_section("Project A").regex("project-A-.*").columns(columns());
    let second = list_section("Project B").regex("project-B-.*").columns(columns());
    let second = second.job_filter(regex_filter(".*-project-B-.*").field(FilterField::Description));
    let view = sectioned_view("example").filter_queue(true).filter_executors(true);
    equals("DslFactory.sectionedView", view.section(first).section(second));

    let view = nested_view("example").nest(list_view("overview").regex("project-A-.*").columns(columns()));
    equals("DslFactory.nestedView", view.nest(chain().named("pipeline").first_job("project-a-compile")));

    let view = delivery_pipeline_view("example").instances(5).show_aggregated_pipeline(true).columns(2);
    let view = view.sorting("se.diabol.jenkins.pipeline.sort.NameComparator").show_avatars(true).refresh_seconds(60);
    let view = view.show_changes(true).allow_manual_triggers(true).max_pipelines(0);
    let view = view.pipeline(delivery_pipeline("Sub System A", "compile-a"));
    let view = view.pipeline(delivery_pipeline("Sub System B", "compile-b"));
    equals(
        "DslFactory.deliveryPipelineView",
        view.pipeline_pattern(delivery_pipeline_pattern("compile-subsystem-(.*)")),
    );
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn settings_of_a_list() {
    equals("ListView.description", list().description("View for project A"));
    equals("ListView.filterBuildQueue", list().filter_queue(true));
    equals("ListView.filterExecutors", list().filter_executors(true));
    equals("ListView.configure", list().with_xml(raw(r#"<icon class="org.example.MyViewIcon"/>"#)));
    // Job DSL writes the old `statusFilter`, which Jenkins turns into a job filter.
    equals("ListView.statusFilter", list().job_filter(status_filter(true)));
    equals("ListView.jobs", list().jobs(["build", "test", "compile", "deploy"]).regex("project-A-.+"));
    equals("JobsContext.name", list().job("build").job("test"));
    equals("JobsContext.names", list().jobs(["build", "test"]));
    equals("JobsContext.regex", list().regex("project-A-.+"));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn columns() {
    equals("ListView.columns", list().columns(stock_columns()));
    equals("ColumnsContext.status", list().column(status_column()));
    equals("ColumnsContext.weather", list().column(weather_column()));
    equals("ColumnsContext.name", list().column(name_column()));
    equals("ColumnsContext.lastSuccess", list().column(last_success_column()));
    equals("ColumnsContext.lastFailure", list().column(last_failure_column()));
    equals("ColumnsContext.lastDuration", list().column(last_duration_column()));
    equals("ColumnsContext.buildButton", list().column(build_button_column()));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn settings_of_a_build_pipeline() {
    equals("BuildPipelineView.displayedBuilds", chain().displayed_builds(5));
    equals("BuildPipelineView.title", chain().title("Project A CI Pipeline"));
    equals("BuildPipelineView.selectedJob", chain().first_job("project-a-compile"));
    equals("BuildPipelineView.consoleOutputLinkStyle", chain().console_link(ConsoleLink::Lightbox));
    equals("BuildPipelineView.customCssUrl", chain().css_url("url/to/custom/css/files"));
    equals("BuildPipelineView.triggerOnlyLatestJob", chain().trigger_only_latest_job(true));
    equals("BuildPipelineView.alwaysAllowManualTrigger", chain().always_allow_manual_trigger(true));
    equals("BuildPipelineView.refreshFrequency", chain().refresh_seconds(60));

    // Today's plugin turns the switches for parameters into kinds of header, and has no column headers unless the
    // definition header is on.
    equals("BuildPipelineView.showPipelineParameters", chain().row_headers(variables_header()));
    equals("BuildPipelineView.showPipelineParametersInHeaders", chain().column_headers(no_header()));
    let with_header = chain().show_pipeline_definition_header(true).column_headers(name_header());
    equals("BuildPipelineView.showPipelineDefinitionHeader", with_header);

    let view = chain().filter_queue(true).filter_executors(true).title("Project A CI Pipeline").displayed_builds(5);
    let view = view.first_job("project-A-compile").always_allow_manual_trigger(true).refresh_seconds(60);
    equals("DslFactory.buildPipelineView", view.row_headers(variables_header()));
}
