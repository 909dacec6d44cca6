use crate::components::declare::*;

/// A line of text.
#[component(Parameter, class = "hudson.model.StringParameterDefinition", plugin = "core", job_dsl = "stringParam",
    builder = string_param, takes(name, default_value))]
pub struct StringParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The value when none is given.
    default_value: String,
    /// Removes blanks from both ends of the value.
    trim: bool,
}

/// Several lines of text.
#[component(Parameter, class = "hudson.model.TextParameterDefinition", plugin = "core", job_dsl = "textParam",
    builder = text_param, takes(name, default_value))]
pub struct TextParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The value when none is given.
    default_value: String,
    /// Removes blanks from both ends of the value.
    trim: bool,
}

/// A check box.
#[component(Parameter, class = "hudson.model.BooleanParameterDefinition", plugin = "core", job_dsl = "booleanParam",
    builder = bool_param, takes(name, default_value))]
pub struct BoolParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The value when none is given.
    default_value: bool,
}

/// One of a list of values. The first is the default.
#[component(Parameter, class = "hudson.model.ChoiceParameterDefinition", plugin = "core", job_dsl = "choiceParam",
    builder = choice_param, takes(name, choices), check = check_choices)]
pub struct ChoiceParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The values to choose from.
    #[field(form = "array")]
    choices: Vec<String>,
    /// A default other than the first choice. Only scripts set it.
    default_value: Option<String>,
}

fn check_choices(parameter: &ChoiceParameter) -> Vec<Problem> {
    let is_empty = parameter.choices.is_empty()
        && parameter
            .to_element()
            .find("choices")
            .is_none_or(|list| list.descendants().all(|e| e.text().trim().is_empty()));
    let problem =
        || Problem::error("choices", format!("parameter {:?} has no choices; give it at least one", parameter.name));
    if is_empty { vec![problem()] } else { Vec::new() }
}

/// A value that the form and the build's page hide.
#[component(Parameter, class = "hudson.model.PasswordParameterDefinition", plugin = "core", builder = password_param,
    takes(name))]
pub struct PasswordParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The value when none is given.
    default_value: Secret,
}

/// A file that is uploaded into the workspace.
#[component(Parameter, class = "hudson.model.FileParameterDefinition", plugin = "core", job_dsl = "fileParam",
    builder = file_param, takes(name))]
pub struct FileParameter {
    /// Where the file goes, relative to the workspace.
    name: String,
    /// The help text.
    description: String,
}

/// A build of another job.
#[component(Parameter, class = "hudson.model.RunParameterDefinition", plugin = "core", job_dsl = "runParam",
    builder = run_param, takes(name, project_name))]
pub struct RunParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The job whose builds are offered.
    #[field(jobs)]
    project_name: String,
    /// The build that is chosen by default.
    run_id: Option<String>,
    /// Which builds are offered.
    filter: RunFilter,
}

/// The builds that a [`RunParameter`] offers.
#[text_enum]
pub enum RunFilter {
    /// Running ones too.
    All,
    /// Those that have ended.
    Completed,
    /// Those that are stable or unstable.
    Successful,
    /// Only stable ones.
    Stable,
}
