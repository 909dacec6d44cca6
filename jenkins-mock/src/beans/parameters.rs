use crate::{
    config::{ParameterDefinition, ParameterKind, ParameterValue},
    export::Bean,
};

pub(super) const PROPERTY: &str = "hudson.model.ParametersDefinitionProperty";

pub(super) fn property(bean: &mut Bean<'_>, definitions: &[ParameterDefinition]) {
    bean.class(PROPERTY).visibility(2).list("parameterDefinitions", || definitions, definition);
}

pub(super) fn definition(bean: &mut Bean<'_>, definition: &ParameterDefinition) {
    bean.class(&definition.class)
        .visibility(3)
        .optional("defaultParameterValue", || definition.default_value(), |bean, default| value(bean, &default))
        .value("description", definition.description.as_ref())
        .value("name", &definition.name)
        .value("type", definition.style.as_deref().or(definition.class.rsplit('.').next()));
    if definition.kind == ParameterKind::Choice {
        bean.value("choices", &definition.choices);
    }
}

pub(super) fn value(bean: &mut Bean<'_>, value: &ParameterValue) {
    bean.class(value.kind.value_class()).visibility(3).value("name", &value.name).visibility(4);
    match value.kind {
        ParameterKind::Boolean => bean.value("value", value.text == "true"),
        ParameterKind::Password | ParameterKind::File | ParameterKind::Credentials => bean,
        ParameterKind::Label => bean.value("label", &value.text),
        ParameterKind::Run => {
            let (job, number) = value.text.rsplit_once('#').unzip();
            bean.value("jobName", job).value("number", number)
        }
        ParameterKind::String
        | ParameterKind::Text
        | ParameterKind::Choice
        | ParameterKind::ExtendedChoice
        | ParameterKind::Git => bean.value("value", &value.text),
    };
}
