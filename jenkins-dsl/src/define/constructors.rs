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

macro_rules! constructors {
    ($($name:ident: $type:ident,)*) => {
        $(
            #[doc = concat!("Defines a [`", stringify!($type), "`] at `path`, with the defaults of Jenkins' form.")]
            #[track_caller]
            pub fn $name(path: impl Into<String>) -> Definition<$type> {
                define(path, $type::default())
            }
        )*
    };
}

constructors! {
    freestyle: Freestyle,
    pipeline: Pipeline,
    folder: Folder,
    multibranch: Multibranch,
    defaults_multibranch: DefaultsMultibranch,
    organization_folder: OrganizationFolder,
    matrix_job: MatrixJob,
    maven_job: MavenJob,
    multi_job: MultiJob,
    ivy_job: IvyJob,
    build_flow: BuildFlow,
    external_job: ExternalJob,
    list_view: ListView,
    all_view: AllView,
    my_view: MyView,
    proxy_view: ProxyView,
    nested_view: NestedView,
    sectioned_view: SectionedView,
    categorized_view: CategorizedView,
    dashboard_view: DashboardView,
    build_pipeline_view: BuildPipelineView,
    delivery_pipeline_view: DeliveryPipelineView,
    build_monitor_view: BuildMonitorView,
    radiator_view: RadiatorView,
    mission_control_view: MissionControlView,
    pipeline_aggregator_view: PipelineAggregatorView,
    environment_dashboard_view: EnvironmentDashboardView,
}
