use crate::{
    Component,
    item::Pipeline,
    property::{Parameters, PipelineTriggers},
    xml::Element,
};

const DECLARATIVE: &str = "org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction";
const SCRIPTED: &str = "org.jenkinsci.plugins.workflow.multibranch.JobPropertyTrackerAction";

/// Which of a Pipeline job's settings its Jenkinsfile declared on the last build, as Jenkins records in the job.
///
/// ```
/// use jenkins_model::{Component, JenkinsfileSettings, item::Pipeline};
///
/// let job = Pipeline::from_xml(
///     "<flow-definition><actions>
///        <org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction>
///          <parameters><string>TARGET</string></parameters>
///        </org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction>
///      </actions></flow-definition>",
/// )?;
/// assert!(JenkinsfileSettings::of(&job).has_parameter("TARGET"));
/// # Ok::<(), jenkins_model::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct JenkinsfileSettings {
    parameters: Vec<String>,
    triggers: Vec<String>,
    properties: Vec<String>,
    has_quiet_period: bool,
}

impl JenkinsfileSettings {
    /// Reads the record of a job that came from a controller. A job that was never built has none.
    pub fn of(job: &Pipeline) -> Self {
        let recorded = |tracker: &str, list: &str| -> Vec<String> {
            let list = job.actions.as_ref().and_then(|actions| actions.child(tracker)?.child(list));
            list.into_iter().flat_map(Element::children).map(|name| name.text().to_owned()).collect()
        };
        Self {
            parameters: recorded(DECLARATIVE, "parameters"),
            triggers: recorded(DECLARATIVE, "triggers"),
            properties: [recorded(DECLARATIVE, "jobProperties"), recorded(SCRIPTED, "jobPropertyDescriptors")].concat(),
            has_quiet_period: recorded(DECLARATIVE, "options").iter().any(|option| option == "quietPeriod"),
        }
    }

    /// Whether it declared nothing.
    pub fn is_empty(&self) -> bool {
        self.parameters.is_empty() && self.triggers.is_empty() && self.properties.is_empty() && !self.has_quiet_period
    }

    /// Whether it declared the parameter of this name.
    pub fn has_parameter(&self, name: &str) -> bool {
        self.parameters.iter().any(|own| own == name) || self.has_property(Parameters::class_name())
    }

    /// Whether it declared the trigger of this class.
    pub fn has_trigger(&self, class: &str) -> bool {
        self.triggers.iter().any(|own| own == class) || self.has_property(PipelineTriggers::class_name())
    }

    /// Whether it declared the job property of this class.
    pub fn has_property(&self, class: &str) -> bool {
        self.properties.iter().any(|own| own == class)
    }

    /// Whether it declared the quiet period.
    pub fn has_quiet_period(&self) -> bool {
        self.has_quiet_period
    }
}
