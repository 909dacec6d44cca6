use crate::components::declare::*;

/// The result of the last build.
#[component(Column, class = "hudson.views.StatusColumn", plugin = "core", job_dsl = "status")]
pub struct StatusColumn {}

/// The job's health.
#[component(Column, class = "hudson.views.WeatherColumn", plugin = "core", job_dsl = "weather")]
pub struct WeatherColumn {}

/// The job's name.
#[component(Column, class = "hudson.views.JobColumn", plugin = "core", job_dsl = "name")]
pub struct NameColumn {}

/// The last successful build.
#[component(Column, class = "hudson.views.LastSuccessColumn", plugin = "core", job_dsl = "lastSuccess")]
pub struct LastSuccessColumn {}

/// The last failed build.
#[component(Column, class = "hudson.views.LastFailureColumn", plugin = "core", job_dsl = "lastFailure")]
pub struct LastFailureColumn {}

/// The last stable build.
#[component(Column, class = "hudson.views.LastStableColumn", plugin = "core")]
pub struct LastStableColumn {}

/// How long the last build took.
#[component(Column, class = "hudson.views.LastDurationColumn", plugin = "core", job_dsl = "lastDuration")]
pub struct LastDurationColumn {}

/// A button that starts a build.
#[component(Column, class = "hudson.views.BuildButtonColumn", plugin = "core", job_dsl = "buildButton")]
pub struct BuildButtonColumn {}

/// The columns that a list view has on a controller without plugins.
#[must_use]
pub fn stock_columns() -> [Column; 7] {
    [
        status_column().into(),
        weather_column().into(),
        name_column().into(),
        last_success_column().into(),
        last_failure_column().into(),
        last_duration_column().into(),
        build_button_column().into(),
    ]
}
