use crate::{
    components::declare::*,
    step::{SecureScript, secure_script},
};

/// A choice from a list that comes from a text, a folder or a script.
#[component(Parameter,
    class = "jp.ikedam.jenkins.plugins.extensible_choice_parameter.ExtensibleChoiceParameterDefinition",
    plugin = "extensible-choice-parameter", builder = extensible_choice_param, takes(name, provider))]
pub struct ExtensibleChoiceParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// Accepts values that are not in the list.
    editable: bool,
    /// Which choices are suggested while typing.
    #[field(xml = "editableType")]
    suggestions: ChoiceSuggestions,
    /// Where the list comes from.
    #[field(xml = "choiceListProvider")]
    provider: ChoiceProvider,
}

/// Which choices are suggested while typing.
#[text_enum]
pub enum ChoiceSuggestions {
    /// All of them.
    #[xml("NoFilter")]
    All,
    /// Those that match what was typed.
    #[xml("Filter")]
    Matching,
}

/// When a value that was typed joins the list.
#[text_enum]
pub enum AddTypedChoice {
    /// When its build starts.
    #[xml("Triggered")]
    Triggered,
    /// When its build ends.
    #[xml("Completed")]
    Completed,
    /// When its build succeeds.
    #[xml("CompletedStable")]
    Stable,
    /// When its build succeeds or is unstable.
    #[xml("CompletedUnstable")]
    StableOrUnstable,
}

slot! {
    /// Any source of the list of an [`ExtensibleChoiceParameter`].
    pub ChoiceProvider
}

/// A list that the job holds.
#[component(
    ChoiceProvider,
    class = "jp.ikedam.jenkins.plugins.extensible_choice_parameter.TextareaChoiceListProvider",
    plugin = "extensible-choice-parameter",
    takes(choices)
)]
pub struct ListedChoices {
    /// When a typed value joins the list.
    when_to_add: Option<AddTypedChoice>,
    /// The values.
    #[field(xml = "choiceList")]
    choices: Vec<String>,
    /// The default, where it is not the first.
    default_choice: Option<String>,
}

/// A list from the controller's settings.
#[component(
    ChoiceProvider,
    class = "jp.ikedam.jenkins.plugins.extensible_choice_parameter.GlobalTextareaChoiceListProvider",
    plugin = "extensible-choice-parameter",
    takes(name)
)]
pub struct GlobalChoices {
    /// When a typed value joins the list.
    when_to_add: Option<AddTypedChoice>,
    /// The list's name.
    name: String,
    /// The default, where it is not the first.
    default_choice: Option<String>,
}

/// The names of files on the controller.
#[component(
    ChoiceProvider,
    class = "jp.ikedam.jenkins.plugins.extensible_choice_parameter.FilenameChoiceListProvider",
    plugin = "extensible-choice-parameter",
    takes(directory, includes)
)]
pub struct FileNameChoices {
    /// The folder to search.
    #[field(xml = "baseDirPath")]
    directory: String,
    /// The files to offer, as Ant patterns.
    #[field(xml = "includePattern")]
    includes: String,
    /// Whether files or folders are offered.
    #[field(xml = "scanType")]
    kind: FileChoiceKind,
    /// The files to leave out.
    #[field(xml = "excludePattern")]
    excludes: String,
    /// Sorts from last to first.
    reverse_order: bool,
    /// Where an empty choice is added.
    #[field(xml = "emptyChoiceType")]
    empty_choice: EmptyChoice,
}

/// What [`FileNameChoices`] offers.
#[text_enum]
pub enum FileChoiceKind {
    /// Files.
    #[xml("File")]
    Files,
    /// Folders.
    #[xml("Directory")]
    Directories,
    /// Files and folders.
    #[xml("FileAndDirectory")]
    Both,
}

/// Where a list has an empty choice.
#[text_enum]
pub enum EmptyChoice {
    /// It has none.
    #[xml("None")]
    Nowhere,
    /// At the top.
    #[xml("AtTop")]
    First,
    /// At the end.
    #[xml("AtEnd")]
    Last,
}

/// A list that Groovy code returns.
#[component(ChoiceProvider,
    class = "jp.ikedam.jenkins.plugins.extensible_choice_parameter.SystemGroovyChoiceListProvider",
    plugin = "extensible-choice-parameter", takes(script), normalize = normalize)]
pub struct SystemGroovyChoices {
    /// The code.
    #[field(xml = "groovyScript")]
    script: Option<SecureScript>,
    /// The old form of `script`.
    #[field(legacy)]
    script_text: Option<String>,
    /// The default, where it is not the first.
    default_choice: Option<String>,
    /// Gives the code `jenkins` and `project`.
    use_predefined_variables: bool,
}

fn normalize(choices: &mut SystemGroovyChoices) {
    if let Some(code) = choices.script_text.take() {
        choices.script.get_or_insert_with(|| secure_script(code));
    }
}
