use crate::components::declare::*;

/// A line of text that must match a regular expression.
#[component(Parameter, class = "hudson.plugins.validating_string_parameter.ValidatingStringParameterDefinition",
    plugin = "validating-string-parameter", builder = validated_string_param, takes(name, regex))]
pub struct ValidatedStringParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The value when none is given.
    default_value: String,
    /// What it must match.
    regex: String,
    /// What the form says if it does not.
    #[field(xml = "failedValidationMessage")]
    message: String,
}

/// A value that the form does not show.
#[component(Parameter, class = "com.wangyin.parameter.WHideParameterDefinition", plugin = "hidden-parameter",
    builder = hidden_param, takes(name, default_value))]
pub struct HiddenParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The value when none is given.
    default_value: String,
}

/// A password that is not saved with the build.
#[component(Parameter, class = "com.michelin.cio.hudson.plugins.passwordparam.PasswordParameterDefinition",
    plugin = "mask-passwords", job_dsl = "nonStoredPasswordParam", builder = unstored_password_param,
    takes(name))]
pub struct UnstoredPasswordParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
}

/// A small file, which the build gets in Base64.
#[component(Parameter, class = "io.jenkins.plugins.file_parameters.Base64FileParameterDefinition",
    plugin = "file-parameters", builder = base64_file_param, takes(name))]
pub struct Base64FileParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
}

/// A file of any size, which a Pipeline gets as a stash.
#[component(Parameter, class = "io.jenkins.plugins.file_parameters.StashedFileParameterDefinition",
    plugin = "file-parameters", builder = stashed_file_param, takes(name))]
pub struct StashedFileParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
}

/// A line and a heading between parameters in the form.
#[component(
    Parameter,
    class = "jenkins.plugins.parameter_separator.ParameterSeparatorDefinition",
    plugin = "parameter-separator",
    takes(name)
)]
pub struct ParameterSeparator {
    /// A name that no parameter has.
    name: String,
    /// Has no effect.
    description: String,
    /// CSS for the line.
    separator_style: String,
    /// The heading.
    section_header: String,
    /// CSS for the heading.
    section_header_style: String,
}
