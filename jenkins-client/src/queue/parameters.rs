//! What each type of parameter must be sent, so that the build gets the value that was meant.

use crate::ParameterDefinition;
use crate::transport::html;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Boolean,
    Choice,
    /// One text of any content.
    Text,
    File,
    /// Ignores an empty value.
    Git,
    Node,
    /// Active Choices: one field, with commas between the values.
    Joined,
    /// Extended Choice: one field for each value. It drops those that are not on offer.
    Picked {
        several: bool,
    },
    /// Extended Choice with levels or a JSON editor, which only its web form can fill in.
    FormOnly,
    Unknown,
}

impl Shape {
    pub(super) fn of(parameter: &ParameterDefinition) -> Self {
        match parameter.kind.strip_suffix("ParameterDefinition").unwrap_or(&parameter.kind) {
            "Boolean" => Self::Boolean,
            "Choice" => Self::Choice,
            "String" | "Text" | "Password" | "Run" | "Credentials" | "Label" | "PT_TEXTBOX" | "PT_HIDDEN" => Self::Text,
            "File" | "Base64File" | "StashedFile" => Self::File,
            "Git" | "PT_BRANCH" | "PT_TAG" | "PT_BRANCH_TAG" | "PT_REVISION" | "PT_PULL_REQUEST" => Self::Git,
            "Node" => Self::Node,
            "ChoiceParameter" | "CascadeChoiceParameter" | "DynamicReferenceParameter" => Self::Joined,
            "PT_SINGLE_SELECT" | "PT_RADIO" => Self::Picked { several: false },
            "PT_MULTI_SELECT" | "PT_CHECKBOX" | "ExtendedChoice" => Self::Picked { several: true },
            "PT_MULTI_LEVEL_SINGLE_SELECT" | "PT_MULTI_LEVEL_MULTI_SELECT" | "PT_JSON" => Self::FormOnly,
            _ => Self::Unknown,
        }
    }
}

/// The form fields for these values, or why they cannot be sent. No reason repeats a value, which may be a secret.
pub(super) fn fields(parameter: &ParameterDefinition, values: &[&str]) -> Result<Vec<String>, String> {
    let ParameterDefinition { name, choices, default, .. } = parameter;
    let refuse = |reason: &str| Err(format!("parameter {name:?} {reason}"));
    let is_duration = |value: &str| value.trim_end_matches("secs").trim_end_matches("sec").parse::<u64>().is_ok();
    match (Shape::of(parameter), values) {
        (Shape::File, _) => refuse("takes a file, not text"),
        (Shape::FormOnly, _) => refuse("is an Extended Choice with levels or JSON, which only its web form can set"),
        (Shape::Joined, _) => Ok(vec![values.join(",")]),
        (Shape::Picked { several }, _) => {
            let picked: Vec<String> =
                values.iter().flat_map(|value| split(value, choices)).map(str::to_owned).collect();
            if !choices.is_empty() && !picked.iter().all(|value| choices.contains(value)) {
                refuse(&format!("must be among {choices:?}"))
            } else if values.iter().any(|value| value.starts_with('"'))
                && !picked.iter().any(|value| value.starts_with('"'))
            {
                refuse("would lose its quotes, which the plugin adds only in its web form; give the value without them")
            } else if !several && picked.len() > 1 {
                refuse("takes one value")
            } else {
                // Without a field it would take its default.
                Ok(if picked.is_empty() { vec![String::new()] } else { picked })
            }
        }
        (Shape::Node, _) if values.len() != 1 || values[0].contains(',') => {
            refuse("takes one node from a client; trigger a build for each")
        }
        (_, [] | [_, _, ..]) => refuse(&format!("takes one value, not {}", values.len())),
        (Shape::Choice, [value]) if !choices.is_empty() && !choices.iter().any(|choice| choice == value) => {
            refuse(&format!("must be one of {choices:?}"))
        }
        // Jenkins would take "yes" or "1" for false.
        (Shape::Boolean, [value]) if !value.eq_ignore_ascii_case("true") && !value.eq_ignore_ascii_case("false") => {
            refuse("must be true or false")
        }
        (Shape::Git, [value])
            if value.trim().is_empty() && default.as_ref().is_some_and(|default| !default.to_string().is_empty()) =>
        {
            refuse("cannot be empty: the git-parameter plugin would use its default")
        }
        (_, [value]) if name == "delay" && !is_duration(value) => {
            Err("Jenkins also reads a parameter named \"delay\" as the quiet period; rename the parameter".to_owned())
        }
        (_, [value]) => Ok(vec![(*value).to_owned()]),
    }
}

/// No choice holds a comma. An earlier build's value may be quoted, or joined by a delimiter of the job's own.
fn split<'a>(value: &'a str, choices: &[String]) -> Vec<&'a str> {
    let by = |value: &'a str, delimiter| {
        value.split(delimiter).map(str::trim).filter(|part| !part.is_empty()).collect::<Vec<_>>()
    };
    let bare = value.trim_matches('"');
    let delimiters = bare.chars().filter(|character| !character.is_alphanumeric());
    let mut ways = [by(value, ','), by(bare, ',')].into_iter().chain(delimiters.map(|delimiter| by(bare, delimiter)));
    ways.find(|parts| parts.iter().all(|part| choices.iter().any(|choice| choice == part)))
        .unwrap_or_else(|| by(value, ','))
}

/// What the job's form offers for an Extended Choice, which the API does not tell.
pub(super) fn offered(form: &str, name: &str) -> Vec<String> {
    let mut sections = form.split(" name=\"parameter\"").skip(1);
    let Some(section) = sections.find(|section| html::input(section, "name").as_deref() == Some(name)) else {
        return Vec::new();
    };
    let is_choice = |tag: &&str| {
        tag.starts_with("option ") || matches!(html::attribute(tag, "type").as_deref(), Some("checkbox" | "radio"))
    };
    let choices = section.split('<').filter(is_choice);
    choices.filter_map(|tag| html::attribute(tag, "json").or_else(|| html::attribute(tag, "value"))).collect()
}
