use std::{collections::BTreeMap, sync::Arc};

use jenkins_model::xml::Element;

use super::{Kind, ParameterDefinition, loading, permissions::Matrix, promotions, xml::ElementExt};

/// The settings of an item that change how the fake behaves or what it exports.
#[derive(Clone, Default)]
pub(crate) struct Facts {
    /// Why Jenkins would not take it from a client.
    pub(crate) flaw: Option<String>,
    pub(crate) name: Option<String>,
    pub(crate) description: Option<String>,
    pub(crate) display_name: Option<String>,
    pub(crate) disabled: bool,
    pub(crate) concurrent: bool,
    pub(crate) keep_dependencies: bool,
    pub(crate) label: Option<String>,
    /// The trigger token, encrypted or not.
    pub(crate) token: Option<String>,
    pub(crate) webhook_token: Option<String>,
    pub(crate) quiet_period: Option<u64>,
    pub(crate) scm: String,
    /// The class of each property.
    pub(crate) properties: Vec<String>,
    pub(crate) parameters: Option<Vec<ParameterDefinition>>,
    pub(crate) matrix: Option<Matrix>,
    /// The names of the promotion processes that are switched on, if it has promotions at all.
    pub(crate) promotions: Option<Vec<String>>,
    /// Its class, where its kind stands for many.
    pub(crate) other_class: Option<String>,
    /// A Pipeline's own script.
    pub(crate) jenkinsfile: Option<Arc<str>>,
    pub(crate) sandbox: bool,
    /// The axes of a matrix job, by name.
    pub(crate) axes: BTreeMap<String, Vec<String>>,
    /// The lockable resources that its builds hold.
    pub(crate) locks: Vec<String>,
    pub(crate) polls: bool,
    pub(crate) fingerprints_workspace: bool,
    /// The jobs that it builds afterwards, as written.
    pub(crate) downstream: Vec<String>,
    /// How many branch sources or navigators it has.
    pub(crate) sources: usize,
}

impl Facts {
    pub(crate) const BUILD_TRIGGER: &str = "hudson.tasks.BuildTrigger";

    pub(super) fn read(root: &Element, kind: &Kind) -> Self {
        let text = |name| root.child_text(name).map(str::to_owned);
        let filled = |name| text(name).filter(|text| !text.is_empty());
        let property = |suffix| root.entries(&["properties"]).find(|property| property.name().ends_with(suffix));
        let build_triggers = root.entries(&["publishers"]).filter(|publisher| publisher.name() == Self::BUILD_TRIGGER);
        let downstream =
            build_triggers.filter_map(|trigger| trigger.child_text("childProjects")).flat_map(|names| names.split(','));
        let locks = property(".RequiredResourcesProperty").and_then(|property| property.child_text("resourceNames"));
        let pipeline_triggers =
            property(".PipelineTriggersJobProperty").into_iter().flat_map(|property| property.entries(&["triggers"]));
        let triggers: Vec<_> = root.entries(&["triggers"]).chain(pipeline_triggers).collect();
        let webhook = triggers.iter().find(|trigger| trigger.name() == "org.jenkinsci.plugins.gwt.GenericTrigger");
        Self {
            flaw: loading::flaw(root, kind),
            name: filled("name"),
            description: text("description"),
            display_name: filled("displayName"),
            disabled: root.flag("disabled") && !kind.is_modifiable(),
            concurrent: match root.child("concurrentBuild") {
                Some(_) => root.flag("concurrentBuild"),
                None => kind.is_pipeline() && property(".DisableConcurrentBuildsJobProperty").is_none(),
            },
            keep_dependencies: root.flag("keepDependencies"),
            label: filled("assignedNode"),
            token: filled("authToken"),
            quiet_period: root.child_text("quietPeriod").and_then(|seconds| seconds.parse().ok()),
            scm: root.child("scm").and_then(|scm| scm.attribute("class")).unwrap_or("hudson.scm.NullSCM").to_owned(),
            properties: root.entries(&["properties"]).map(|property| property.class().into_owned()).collect(),
            parameters: property("hudson.model.ParametersDefinitionProperty")
                .map(|property| property.entries(&["parameterDefinitions"]).map(ParameterDefinition::read).collect()),
            matrix: Matrix::read(root),
            promotions: promotions::active_names(root),
            other_class: kind.class.is_empty().then(|| root.class().into_owned()),
            jenkinsfile: root.find("definition/script").map(|script| script.text().into()),
            sandbox: root.child("definition").is_some_and(|definition| definition.flag("sandbox")),
            axes: root.entries(&["axes"]).filter_map(axis).collect(),
            locks: locks.unwrap_or_default().split_whitespace().map(str::to_owned).collect(),
            polls: triggers.iter().any(|trigger| trigger.name() == "hudson.triggers.SCMTrigger"),
            webhook_token: webhook.and_then(|trigger| trigger.child_text("token")).map(str::to_owned),
            fingerprints_workspace: root
                .entries(&["publishers"])
                .any(|step| step.name() == "hudson.tasks.Fingerprinter"),
            downstream: downstream.map(|name| name.trim().to_owned()).collect(),
            sources: root.entries(&["sources", "data"]).chain(root.entries(&["navigators"])).count(),
        }
    }
}

fn axis(axis: &Element) -> Option<(String, Vec<String>)> {
    let values = axis.entries(&["values"]).map(|value| value.text().to_owned());
    Some((axis.child_text("name")?.to_owned(), values.collect()))
}
