use crate::components::declare::*;

/// Choices from a text, a properties file or a script, shown in one of several ways.
#[component(Parameter,
    class = "com.cwctravel.hudson.plugins.extended_choice_parameter.ExtendedChoiceParameterDefinition",
    plugin = "extended-choice-parameter", builder = extended_choice_param, takes(name))]
pub struct ExtendedChoiceParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// Puts quotes around the value.
    quote_value: bool,
    /// Writes a JSON value to a file, and passes its path.
    #[field(xml = "saveJSONParameterToFile")]
    save_json_to_file: bool,
    /// How many choices are shown at once.
    #[field(default = 5)]
    visible_item_count: u32,
    /// How they are shown.
    #[field(xml = "type", default = ExtendedChoiceControl::SingleSelect)]
    control: Option<ExtendedChoiceControl>,
    /// The choices, separated by commas.
    #[field(xml = "value")]
    choices: Option<String>,
    /// A file that holds the choices.
    property_file: Option<String>,
    /// Code that returns the choices.
    groovy_script: Option<String>,
    /// A file with such code.
    groovy_script_file: Option<String>,
    /// Variables for that code, as properties.
    bindings: Option<String>,
    /// The class path of that code.
    groovy_classpath: Option<String>,
    /// The key of the choices in the file.
    property_key: Option<String>,
    /// What is chosen when the form opens.
    default_value: Option<String>,
    /// A file that holds the default.
    default_property_file: Option<String>,
    /// Code that returns the default.
    default_groovy_script: Option<String>,
    /// A file with such code.
    default_groovy_script_file: Option<String>,
    /// Variables for that code.
    default_bindings: Option<String>,
    /// The class path of that code.
    default_groovy_classpath: Option<String>,
    /// The key of the default in the file.
    default_property_key: Option<String>,
    /// What joins several chosen values.
    #[field(default = ",")]
    multi_select_delimiter: String,
    /// Labels for the choices, separated by commas.
    description_property_value: Option<String>,
    /// A file that holds the labels.
    description_property_file: Option<String>,
    /// Code that returns the labels.
    description_groovy_script: Option<String>,
    /// A file with such code.
    description_groovy_script_file: Option<String>,
    /// Variables for that code.
    description_bindings: Option<String>,
    /// The class path of that code.
    description_groovy_classpath: Option<String>,
    /// The key of the labels in the file.
    description_property_key: Option<String>,
    /// A file with code for the JSON editor.
    javascript_file: Option<String>,
    /// Code for the JSON editor.
    javascript: Option<String>,
    /// The job's name, which Jenkins records.
    #[field(runtime)]
    project_name: Option<String>,
}

/// How an [`ExtendedChoiceParameter`] is shown.
#[text_enum]
pub enum ExtendedChoiceControl {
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
    /// A text box.
    #[xml("PT_TEXTBOX")]
    TextBox,
    /// Not at all.
    #[xml("PT_HIDDEN")]
    Hidden,
    /// Lists that narrow each other down to one value.
    #[xml("PT_MULTI_LEVEL_SINGLE_SELECT")]
    MultiLevelSingleSelect,
    /// Lists that narrow each other down to several values.
    #[xml("PT_MULTI_LEVEL_MULTI_SELECT")]
    MultiLevelMultiSelect,
    /// A JSON editor.
    #[xml("PT_JSON")]
    Json,
}
