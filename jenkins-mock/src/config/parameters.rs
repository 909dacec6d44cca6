use bytes::Bytes;
use jenkins_model::xml::Element;

use super::xml::ElementExt;
use crate::http::{Outcome, Refusal, Upload};

/// The kinds of parameter. Those of other plugins behave as strings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ParameterKind {
    String,
    Text,
    Boolean,
    Choice,
    Password,
    File,
    Run,
    ExtendedChoice,
    Git,
    Label,
    Credentials,
}

impl ParameterKind {
    pub(crate) fn value_class(self) -> &'static str {
        match self {
            Self::String | Self::Choice => "hudson.model.StringParameterValue",
            Self::Text => "hudson.model.TextParameterValue",
            Self::Boolean => "hudson.model.BooleanParameterValue",
            Self::Password => "hudson.model.PasswordParameterValue",
            Self::File => "hudson.model.FileParameterValue",
            Self::ExtendedChoice => {
                "com.cwctravel.hudson.plugins.extended_choice_parameter.ExtendedChoiceParameterValue"
            }
            Self::Git => "net.uaznia.lukanus.hudson.plugins.gitparameter.GitParameterValue",
            Self::Label => "org.jvnet.jenkins.plugins.nodelabelparameter.LabelParameterValue",
            Self::Credentials => "com.cloudbees.plugins.credentials.CredentialsParameterValue",
            Self::Run => "hudson.model.RunParameterValue",
        }
    }
}

#[derive(Clone)]
pub(crate) struct ParameterDefinition {
    pub(crate) class: String,
    pub(crate) kind: ParameterKind,
    pub(crate) name: String,
    pub(crate) description: Option<String>,
    pub(crate) choices: Vec<String>,
    /// The job whose builds a run parameter offers.
    pub(crate) project: Option<String>,
    pub(crate) default: String,
    pub(crate) trim: bool,
    /// What an Extended Choice or a git parameter reports as its type.
    pub(crate) style: Option<String>,
    pub(crate) delimiter: String,
}

#[derive(Clone)]
pub(crate) struct ParameterValue {
    pub(crate) kind: ParameterKind,
    pub(crate) name: String,
    /// For a file, its name.
    pub(crate) text: String,
    file: Option<Bytes>,
}

impl ParameterDefinition {
    pub(crate) fn new(kind: ParameterKind, name: String, default: String) -> Self {
        let class = format!("hudson.model.{kind:?}ParameterDefinition");
        Self {
            class,
            kind,
            name,
            description: None,
            choices: Vec::new(),
            project: None,
            default,
            trim: false,
            style: None,
            delimiter: String::new(),
        }
    }

    pub(super) fn read(element: &Element) -> Self {
        let kind = match element
            .name()
            .strip_prefix("hudson.model.")
            .and_then(|name| name.strip_suffix("ParameterDefinition"))
        {
            Some("Text") => ParameterKind::Text,
            Some("Boolean") => ParameterKind::Boolean,
            Some("Choice") => ParameterKind::Choice,
            Some("Password") => ParameterKind::Password,
            Some("File") => ParameterKind::File,
            Some("Run") => ParameterKind::Run,
            _ => match element.name().rsplit('.').next().and_then(|name| name.strip_suffix("ParameterDefinition")) {
                Some("ExtendedChoice") => ParameterKind::ExtendedChoice,
                Some("Git") => ParameterKind::Git,
                Some("Label" | "Node") => ParameterKind::Label,
                Some("Credentials") => ParameterKind::Credentials,
                Some("Base64File" | "StashedFile") => ParameterKind::File,
                _ => ParameterKind::String,
            },
        };
        let choices = element
            .entries(&["choices", "a"])
            .chain(element.entries(&["choices"]))
            .filter(|choice| choice.name() == "string");
        let listed = element.child_text("value").filter(|_| kind == ParameterKind::ExtendedChoice);
        let listed = listed.into_iter().flat_map(|list| list.split(',')).map(|choice| choice.trim().to_owned());
        Self {
            style: element.child_text("type").filter(|style| style.starts_with("PT_")).map(str::to_owned),
            delimiter: element
                .child_text("multiSelectDelimiter")
                .filter(|text| !text.is_empty())
                .unwrap_or(",")
                .to_owned(),
            class: element.class().into_owned(),
            kind,
            name: element.child_text("name").unwrap_or_default().to_owned(),
            description: element.child_text("description").map(str::to_owned),
            choices: choices.map(|choice| choice.text().to_owned()).chain(listed).collect(),
            project: element.child_text("projectName").map(str::to_owned),
            default: element.child_text("defaultValue").unwrap_or_default().to_owned(),
            trim: element.flag("trim"),
        }
    }

    pub(crate) fn default_value(&self) -> Option<ParameterValue> {
        match self.kind {
            ParameterKind::File => None,
            ParameterKind::Choice => self.value(self.choices.first()?).ok(),
            _ => self.value(&self.default).ok(),
        }
    }

    pub(crate) fn value(&self, text: &str) -> Outcome<ParameterValue> {
        let text = match self.kind {
            ParameterKind::Choice if !self.choices.iter().any(|choice| choice == text) => {
                return Err(Refusal::exception(format!("Illegal choice for parameter {}", self.name)));
            }
            ParameterKind::Run if !text.contains('#') => {
                return Err(Refusal::exception(format!("{} is not job#number", self.name)));
            }
            ParameterKind::Boolean => text.eq_ignore_ascii_case("true").to_string(),
            _ => if self.trim { text.trim() } else { text }.to_owned(),
        };
        Ok(ParameterValue { kind: self.kind, name: self.name.clone(), text, file: None })
    }

    /// The value for the fields of its name in a request. As in Jenkins, plugins drop what they do not expect.
    pub(crate) fn submitted(&self, given: &[&str]) -> Outcome<Option<ParameterValue>> {
        let is_free = matches!(self.style.as_deref(), Some("PT_TEXTBOX" | "PT_HIDDEN"));
        match (self.kind, given) {
            (_, []) => Ok(self.default_value()),
            (ParameterKind::ExtendedChoice, _) if !is_free => {
                let offered = given
                    .iter()
                    .map(|value| value.trim())
                    .filter(|value| self.choices.iter().any(|choice| choice == value));
                self.value(&offered.collect::<Vec<_>>().join(&self.delimiter)).map(Some)
            }
            (ParameterKind::Git, [first, ..]) if first.trim().is_empty() => Ok(self.default_value()),
            (ParameterKind::Git | ParameterKind::ExtendedChoice, [first, ..]) | (_, [first]) => {
                self.value(first).map(Some)
            }
            _ => Err(Refusal::exception(format!("{} is given twice", self.name))),
        }
    }

    pub(crate) fn file_value(&self, upload: &Upload) -> ParameterValue {
        ParameterValue {
            kind: self.kind,
            name: self.name.clone(),
            text: upload.file_name.clone(),
            file: Some(upload.content.clone()),
        }
    }
}

impl ParameterValue {
    pub(crate) fn file(&self) -> Option<&[u8]> {
        self.file.as_deref()
    }

    /// Whether two triggers join in the queue. Files are never equal, and passwords always are.
    pub(crate) fn merge(queued: &[Self], new: &[Self]) -> bool {
        let equal = |a: &Self, b: &Self| {
            a.name == b.name && a.file.is_none() && (a.kind == ParameterKind::Password || a.text == b.text)
        };
        queued.len() == new.len() && queued.iter().all(|a| new.iter().any(|b| equal(a, b)))
    }
}
