//! The functions that start a definition.

use std::{panic::Location, path::Path};

use jenkins_model::{AnyComponent, Component, item::*, view::*};

use super::{Definition, Placement};
use crate::inputs;

/// Defines an item or a view from its configuration: any kind, typed or raw, made in code or fetched from a server.
///
/// ```
/// # use jenkins_dsl::prelude::*;
/// let fetched = Item::from_xml("<project><description>From the server</description></project>")?;
/// let job = define("team/api", fetched).typed::<Freestyle>().step(shell("make"));
/// assert_eq!(job.config().description, "From the server");
/// # Ok::<(), jenkins_model::Error>(())
/// ```
#[track_caller]
pub fn define<T: Into<AnyComponent>>(path: impl Into<String>, config: T) -> Definition<T> {
    Definition { config, placement: Placement::new(path.into(), Location::caller().into()), overrides: Vec::new() }
}

/// Starts a definition from an XML file. If the file cannot be read as a `T`, `build()` says so.
#[track_caller]
pub fn from_file<T: Component>(path: impl Into<String>, file: impl AsRef<Path>) -> Definition<T> {
    let file = file.as_ref();
    inputs::note_file(file);
    match crate::files::read_config(file, Default::default()) {
        Ok(config) => define(path, config).typed(),
        Err((origin, cause)) => {
            let mut definition = define(path, T::default());
            definition.placement.faults.push(format!("cannot read the template {origin}: {cause}"));
            definition
        }
    }
}

/// Each kind names the trait with a setter for each of its fields, and the methods of `Definition` that apply to it.
macro_rules! constructors {
    ($($name:ident: $type:ident, $setters:ident [$($method:ident)*];)*) => {
        $(
            #[doc = concat!("Defines a [`", stringify!($type), "`] at `path`, with the defaults of Jenkins' form.")]
            ///
            /// # Setters
            ///
            #[doc = concat!("- [`", stringify!($setters), "`] has one for each field, such as `description`.")]
            $(#[doc = concat!("- [`", stringify!($method), "`](Definition#method.", stringify!($method), ")")])*
            /// - [`named`](Definition::named), [`server`](Definition::server) and the other methods that every
            ///   [`Definition`] has.
            #[track_caller]
            pub fn $name(path: impl Into<String>) -> Definition<$type> {
                define(path, $type::default())
            }
        )*
    };
}

constructors! {
    freestyle: Freestyle, FreestyleBuilder [label parameter discard_old_builds trigger wrapper step publisher];
    pipeline: Pipeline, PipelineBuilder [declarative script script_from parameter discard_old_builds trigger concurrent_build];
    folder: Folder, FolderBuilder [];
    multibranch: Multibranch, MultibranchBuilder [source script_path trigger];
    defaults_multibranch: DefaultsMultibranch, DefaultsMultibranchBuilder [source trigger];
    organization_folder: OrganizationFolder, OrganizationFolderBuilder [script_path branch_property trigger];
    matrix_job: MatrixJob, MatrixJobBuilder [axis run_sequentially label parameter discard_old_builds trigger wrapper step publisher];
    maven_job: MavenJob, MavenJobBuilder [label parameter discard_old_builds trigger wrapper publisher];
    multi_job: MultiJob, MultiJobBuilder [label parameter discard_old_builds trigger wrapper step publisher];
    ivy_job: IvyJob, IvyJobBuilder [label parameter discard_old_builds trigger wrapper publisher];
    build_flow: BuildFlow, BuildFlowBuilder [label parameter discard_old_builds trigger wrapper step publisher];
    external_job: ExternalJob, ExternalJobBuilder [parameter discard_old_builds];
    list_view: ListView, ListViewBuilder [];
    all_view: AllView, AllViewBuilder [];
    my_view: MyView, MyViewBuilder [];
    proxy_view: ProxyView, ProxyViewBuilder [];
    nested_view: NestedView, NestedViewBuilder [nest];
    sectioned_view: SectionedView, SectionedViewBuilder [];
    categorized_view: CategorizedView, CategorizedViewBuilder [];
    dashboard_view: DashboardView, DashboardViewBuilder [];
    build_pipeline_view: BuildPipelineView, BuildPipelineViewBuilder [first_job];
    delivery_pipeline_view: DeliveryPipelineView, DeliveryPipelineViewBuilder [];
    build_monitor_view: BuildMonitorView, BuildMonitorViewBuilder [];
    radiator_view: RadiatorView, RadiatorViewBuilder [];
    mission_control_view: MissionControlView, MissionControlViewBuilder [];
    pipeline_aggregator_view: PipelineAggregatorView, PipelineAggregatorViewBuilder [];
    environment_dashboard_view: EnvironmentDashboardView, EnvironmentDashboardViewBuilder [];
}
