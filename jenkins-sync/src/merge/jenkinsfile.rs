//! A Jenkinsfile sets parameters, triggers and properties on its own job, and records which in the job's actions.

use jenkins_dsl::jenkins_model::{
    AnyComponent, Component, JenkinsfileSettings,
    item::Pipeline,
    property::{Parameters, PipelineTriggers},
    xml::Element,
};

use super::carry::{carry, carry_at, normalized};

/// Where the definition and the Jenkinsfile both set something, the definition's is written.
pub(super) fn keep_declared(desired: &mut AnyComponent, live: &Pipeline) {
    let declared = JenkinsfileSettings::of(live);
    if declared.is_empty() {
        return;
    }
    if declared.has_quiet_period()
        && let Some(job) = desired.get_mut::<Pipeline>()
    {
        job.quiet_period = job.quiet_period.or(live.quiet_period);
    }
    let live = normalized(&live.clone().into());
    let class = |element: &Element| element.class().into_owned();
    let name = |element: &Element| element.child_text("name").unwrap_or_default().to_owned();
    let (parameter_list, trigger_list) = (Parameters::class_name(), PipelineTriggers::class_name());

    let mut merged = normalized(desired);
    let carried = [
        carry_at(&mut merged, &live, &["properties", parameter_list, "parameterDefinitions"], &|own, live| {
            carry(own, live, name, |name| declared.has_parameter(name))
        }),
        carry_at(&mut merged, &live, &["properties", trigger_list, "triggers"], &|own, live| {
            carry(own, live, class, |class| declared.has_trigger(class))
        }),
        carry_at(&mut merged, &live, &["properties"], &|own, live| {
            carry(own, live, class, |class| declared.has_property(class))
        }),
    ];
    if carried.contains(&true) {
        *desired = merged.into();
    }
}
