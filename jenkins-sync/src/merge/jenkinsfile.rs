//! A Jenkinsfile sets parameters, triggers and properties on its own job, and records which in the job's actions.

use jenkins_dsl::jenkins_model::{
    AnyComponent, Component,
    item::Pipeline,
    property::{Parameters, PipelineTriggers},
    xml::Element,
};

use super::carry::{carry, carry_at, normalized};

const DECLARATIVE: &str = "org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction";
const SCRIPTED: &str = "org.jenkinsci.plugins.workflow.multibranch.JobPropertyTrackerAction";

/// Where the definition and the Jenkinsfile both set something, the definition's is written.
pub(super) fn keep_declared(desired: &mut AnyComponent, live: &Pipeline) {
    let recorded = |tracker: &str, list: &str| -> Vec<&str> {
        let list = live.actions.as_ref().and_then(|actions| actions.child(tracker)?.child(list));
        list.into_iter().flat_map(Element::children).map(Element::text).collect()
    };
    let (parameters, triggers) = (recorded(DECLARATIVE, "parameters"), recorded(DECLARATIVE, "triggers"));
    let properties = [recorded(DECLARATIVE, "jobProperties"), recorded(SCRIPTED, "jobPropertyDescriptors")].concat();
    if recorded(DECLARATIVE, "options").contains(&"quietPeriod")
        && let Some(job) = desired.get_mut::<Pipeline>()
    {
        job.quiet_period = job.quiet_period.or(live.quiet_period);
    }
    if parameters.is_empty() && triggers.is_empty() && properties.is_empty() {
        return;
    }
    let live = normalized(&live.clone().into());
    let class = |element: &Element| element.class().into_owned();
    let name = |element: &Element| element.child_text("name").unwrap_or_default().to_owned();
    let (parameter_list, trigger_list) = (Parameters::class_name(), PipelineTriggers::class_name());

    let mut merged = normalized(desired);
    let carried = [
        carry_at(&mut merged, &live, &["properties", parameter_list, "parameterDefinitions"], &|own, live| {
            carry(own, live, name, |name| parameters.contains(&name) || properties.contains(&parameter_list))
        }),
        carry_at(&mut merged, &live, &["properties", trigger_list, "triggers"], &|own, live| {
            carry(own, live, class, |class| triggers.contains(&class) || properties.contains(&trigger_list))
        }),
        carry_at(&mut merged, &live, &["properties"], &|own, live| {
            carry(own, live, class, |class| properties.contains(&class))
        }),
    ];
    if carried.contains(&true) {
        *desired = merged.into();
    }
}
