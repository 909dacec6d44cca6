use std::mem::take;

use crate::{
    Fits,
    components::declare::*,
    step::{Scriptler, SecureScript, scriptler, scriptler_parameter, secure_script},
};

/// Declares a parameter with the fields of `AbstractScriptableParameter`.
macro_rules! scripted {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The name, which builds see as a variable.
            name: String,
            /// The help text.
            description: String,
            /// The id of its element in the form, by which the plugin also finds the job. Left alone, it is derived from
            /// the job's path.
            #[field(xml = "randomName", generated, id = "choice-parameter-")]
            element_id: String,
            /// How many choices the script gave last time.
            #[field(default = 1, runtime, filled)]
            visible_item_count: u32,
            /// What gives the choices.
            script: ChoiceScript,
            /// The job's name, which Jenkins records.
            #[field(runtime)]
            project_name: Option<String>,
            /// The job's full name, which Jenkins records.
            #[field(runtime)]
            project_full_name: Option<String>,
            /// The job's name, as last looked up.
            #[field(runtime)]
            project_name_cache: Option<String>,
            /// The job's full name, as last looked up.
            #[field(runtime)]
            project_full_name_cache: Option<String>,
            /// Runs the script for the default value only once.
            #[field(newer_than = "2.8.9")]
            cache_default_value: bool,
            /// That value.
            #[field(runtime)]
            cached_default_value: Option<String>,
            $($fields)*
        }
    };
}

scripted! {
    /// Choices that a script computes.
    #[component(Parameter, class = "org.biouno.unochoice.ChoiceParameter", plugin = "uno-choice",
        job_dsl = "activeChoiceParam", takes(name, script))]
    pub struct ActiveChoiceParameter {
        /// How the choices are shown.
        #[field(xml = "choiceType")]
        control: ChoiceControl,
        /// Adds a box that filters them.
        filterable: bool,
        /// How many characters must be typed before it filters.
        #[field(absent = 1)]
        filter_length: u32,
    }
}

scripted! {
    /// Choices that a script computes anew when other parameters change.
    #[component(Parameter, class = "org.biouno.unochoice.CascadeChoiceParameter", plugin = "uno-choice",
        job_dsl = "activeChoiceReactiveParam", takes(name, script))]
    pub struct ReactiveChoiceParameter {
        /// The values that the referenced parameters last had.
        #[field(xml = "parameters", runtime,
            default = Element::new("parameters").with_attribute("class","linked-hash-map"))]
        last_values: Option<Element>,
        /// The parameters that the script reads, separated by commas.
        referenced_parameters: String,
        /// How the choices are shown.
        #[field(xml = "choiceType")]
        control: ChoiceControl,
        /// Adds a box that filters them.
        filterable: bool,
        /// How many characters must be typed before it filters.
        #[field(absent = 1)]
        filter_length: u32,
    }
}

scripted! {
    /// Text or HTML that a script computes anew when other parameters change.
    #[component(Parameter, class = "org.biouno.unochoice.DynamicReferenceParameter", plugin = "uno-choice",
        job_dsl = "activeChoiceReactiveReferenceParam", takes(name, script))]
    pub struct ReactiveReferenceParameter {
        /// The values that the referenced parameters last had.
        #[field(xml = "parameters", runtime,
            default = Element::new("parameters").with_attribute("class","linked-hash-map"))]
        last_values: Option<Element>,
        /// The parameters that the script reads, separated by commas.
        referenced_parameters: String,
        /// How the result is shown.
        #[field(xml = "choiceType")]
        control: ReferenceControl,
        /// Leaves out the hidden input, for HTML that has its own.
        omit_value_field: bool,
    }
}

/// Choices that a script computes.
#[must_use]
pub fn active_choice_param(name: impl Fits<String>, script: impl Fits<ChoiceScript>) -> ActiveChoiceParameter {
    active_choice_parameter(name, script)
}

/// Choices that a script computes anew when other parameters change.
#[must_use]
pub fn reactive_choice_param(name: impl Fits<String>, script: impl Fits<ChoiceScript>) -> ReactiveChoiceParameter {
    reactive_choice_parameter(name, script)
}

/// Text or HTML that a script computes anew when other parameters change.
#[must_use]
pub fn reactive_reference_param(
    name: impl Fits<String>,
    script: impl Fits<ChoiceScript>,
) -> ReactiveReferenceParameter {
    reactive_reference_parameter(name, script)
}

/// How computed choices are shown.
#[text_enum]
pub enum ChoiceControl {
    /// A list from which one is picked.
    #[xml("PT_SINGLE_SELECT")]
    SingleSelect,
    /// A list from which several are picked.
    #[xml("PT_MULTI_SELECT")]
    MultiSelect,
    /// Radio buttons.
    #[xml("PT_RADIO")]
    Radio,
    /// Check boxes.
    #[xml("PT_CHECKBOX")]
    Checkbox,
}

/// How a [`ReactiveReferenceParameter`] is shown.
#[text_enum]
pub enum ReferenceControl {
    /// As a text box.
    #[xml("ET_TEXT_BOX")]
    TextBox,
    /// As a numbered list.
    #[xml("ET_ORDERED_LIST")]
    OrderedList,
    /// As a list with bullets.
    #[xml("ET_UNORDERED_LIST")]
    UnorderedList,
    /// As HTML.
    #[xml("ET_FORMATTED_HTML")]
    Html,
    /// As HTML that is not visible.
    #[xml("ET_FORMATTED_HIDDEN_HTML")]
    HiddenHtml,
}

slot! {
    /// Any script of an active choice.
    pub ChoiceScript
}

/// Groovy code that returns the choices.
#[component(ChoiceScript, class = "org.biouno.unochoice.model.GroovyScript", plugin = "uno-choice",
    job_dsl = "groovyScript", takes(script), normalize = normalize_groovy)]
pub struct GroovyChoices {
    /// The old form of `script`.
    #[field(xml = "script", legacy)]
    old_script: Option<String>,
    /// The code.
    #[field(xml = "secureScript")]
    script: Option<SecureScript>,
    /// The old form of `fallback`.
    #[field(xml = "fallbackScript", legacy)]
    old_fallback: Option<String>,
    /// Code that runs if the first throws.
    #[field(xml = "secureFallbackScript")]
    fallback: Option<SecureScript>,
}

/// A Scriptler script that returns the choices.
#[component(ChoiceScript, class = "org.biouno.unochoice.model.ScriptlerScript", plugin = "uno-choice", takes(script),
    normalize = normalize_scriptler)]
pub struct ScriptlerChoices {
    /// The old form of the script's id.
    #[field(legacy)]
    scriptler_script_id: Option<String>,
    /// The old form of the script's parameters.
    #[field(legacy)]
    parameters: Vec<(String, String)>,
    /// The script and its parameters.
    #[field(xml = "scriptlerBuilder")]
    script: Option<Scriptler>,
    /// Runs it with restricted rights.
    #[field(xml = "isSandboxed", default = true)]
    sandbox: Option<bool>,
}

fn normalize_groovy(choices: &mut GroovyChoices) {
    let secure = |code: String| secure_script(code).sandbox(false);
    choices.script = choices.script.take().or(choices.old_script.take().map(secure));
    choices.fallback = choices.fallback.take().or(choices.old_fallback.take().map(secure));
}

fn normalize_scriptler(choices: &mut ScriptlerChoices) {
    let parameters = take(&mut choices.parameters).into_iter().map(|(name, value)| scriptler_parameter(name, value));
    if let Some(id) = choices.scriptler_script_id.take() {
        choices.script.get_or_insert_with(|| scriptler(id).builder_id("active-choices").parameters(parameters));
    }
}
