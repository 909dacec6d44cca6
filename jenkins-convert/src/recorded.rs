//! What is in a configuration without being part of its definition.

use jenkins_model::{
    AnyComponent, JenkinsfileSettings,
    item::Pipeline,
    property::{Parameters, PipelineTriggers},
    reflect::RECORDED,
};

/// The configuration in its current form, without what the controller and the Jenkinsfile put in it. The texts name what
/// the Jenkinsfile did.
pub(crate) fn definition_in(config: &AnyComponent) -> (AnyComponent, Vec<String>) {
    let mut config = config.clone();
    let settings = config.get::<Pipeline>().map(|job| JenkinsfileSettings::of(&job));
    config.normalize();
    let declared = match (settings, config.get_mut::<Pipeline>()) {
        (Some(settings), Some(job)) => remove_declared(job, &settings),
        _ => Vec::new(),
    };
    if config.record().is_none_or(|record| record.untyped().any(|child| RECORDED.contains(&child.name()))) {
        config.configure(|xml| xml.children_mut().retain(|child| !RECORDED.contains(&child.name())));
    }
    (config, declared)
}

fn remove_declared(job: &mut Pipeline, declared: &JenkinsfileSettings) -> Vec<String> {
    let mut removed = Vec::new();
    job.properties.retain_mut(|property| {
        let before = removed.len();
        if let Some(Parameters { parameters, .. }) = property.get_mut() {
            let name = |parameter: &AnyComponent| parameter.text("name").unwrap_or_default().into_owned();
            let own = parameters.extract_if(.., |parameter| declared.has_parameter(&name(parameter)));
            removed.extend(own.map(|parameter| format!("the parameter {}", name(&parameter))));
            return removed.len() == before || !parameters.is_empty();
        }
        if let Some(PipelineTriggers { triggers, .. }) = property.get_mut() {
            let own = triggers.extract_if(.., |trigger| declared.has_trigger(&trigger.class()));
            removed.extend(own.map(|trigger| format!("the trigger `{}`", trigger.kind_name())));
            return removed.len() == before || !triggers.is_empty();
        }
        if declared.has_property(&property.class()) {
            removed.push(format!("the property `{}`", property.kind_name()));
        }
        removed.len() == before
    });
    if declared.has_quiet_period() && job.quiet_period.take().is_some() {
        removed.push("the quiet period".into());
    }
    removed
}
