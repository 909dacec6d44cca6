use std::fmt::Display;

use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};

use crate::error::Optional;
use crate::macros::{apply, reply, with_blocking};
use crate::{Build, Error, ErrorKind, ParameterDefinition, ParameterValue, Result, wire};

const PASSWORD: &str = "PasswordParameterDefinition";
/// What the web form sends for a password that was left as it is.
const DEFAULT_PASSWORD: &str = "<DEFAULT>";

/// The answer to an `input` step of a Pipeline.
///
/// ```no_run
/// # async fn example(build: jenkins_client::Build) -> jenkins_client::Result<()> {
/// for pending in build.pending_inputs().await? {
///     build.input(&pending.id).param("TARGET", "prod").proceed().await?;
/// }
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct Input {
    build: Build,
    id: String,
    values: Vec<(String, SecretString)>,
}

/// A question that a Pipeline waits on.
#[apply(reply)]
pub struct PendingInput {
    /// Its id, for [`Build::input`].
    pub id: String,
    /// The question.
    #[serde(deserialize_with = "wire::lenient")]
    pub message: String,
    /// The caption of the button that lets the build go on.
    pub proceed_text: Option<String>,
    /// The values that it asks for.
    #[serde(rename = "inputs")]
    pub parameters: Vec<InputParameter>,
}

/// A value that an `input` step asks for.
#[derive(Debug, Clone, PartialEq, serde::Deserialize)]
#[serde(from = "DescribedParameter")]
#[non_exhaustive]
pub struct InputParameter {
    /// Its name.
    pub name: String,
    /// Its kind, such as `BooleanParameterDefinition`.
    pub kind: String,
    /// Its description.
    pub description: Option<String>,
    /// The values on offer, if it is a choice.
    pub choices: Vec<String>,
    /// Its default. That of a password is withheld.
    pub default: Option<ParameterValue>,
}

/// The pipeline-rest-api plugin nests what Jenkins' own API has at the top.
#[derive(serde::Deserialize)]
struct DescribedParameter {
    #[serde(flatten)]
    parameter: ParameterDefinition,
    #[serde(default, deserialize_with = "wire::lenient")]
    definition: Details,
}

#[apply(reply)]
struct Details {
    default_val: Option<ParameterValue>,
    choices: Vec<String>,
}

impl From<DescribedParameter> for InputParameter {
    fn from(DescribedParameter { parameter, definition }: DescribedParameter) -> Self {
        let choices = [parameter.choices, definition.choices].concat();
        let first_choice = choices.first().cloned().map(ParameterValue::Text);
        let default =
            parameter.default.or(definition.default_val).or(first_choice).filter(|_| parameter.kind != PASSWORD);
        Self { name: parameter.name, kind: parameter.kind, description: parameter.description, choices, default }
    }
}

#[apply(reply)]
struct BuildActions {
    actions: Vec<Value>,
}

#[apply(reply)]
struct Execution {
    id: String,
    settled: bool,
    input: Step,
}

#[apply(reply)]
struct Step {
    message: Option<String>,
    ok: Option<String>,
    parameters: Vec<InputParameter>,
}

#[apply(with_blocking)]
impl Build {
    /// The `input` steps that it waits on. Needs Job/Read.
    pub async fn pending_inputs(&self) -> Result<Vec<PendingInput>> {
        let described =
            self.resource.get("read the inputs of", "wfapi/pendingInputActions").reply().await.optional()?;
        if let Some(inputs) = described {
            return Ok(inputs);
        }
        let tree = "actions[executions[id,settled,input[message,ok,parameters[name,type,description,choices,defaultParameterValue[value]]]]]";
        let executions =
            wire::gather::<Execution>(&self.resource.tree::<BuildActions>(tree).await?.actions, "executions");
        let pending = executions.into_iter().filter(|execution| !execution.settled);
        Ok(pending
            .map(|Execution { id, input, .. }| PendingInput {
                id,
                message: input.message.unwrap_or_default(),
                proceed_text: input.ok,
                parameters: input.parameters,
            })
            .collect())
    }

    /// The `input` step with this id.
    pub fn input(&self, id: &str) -> Input {
        // Jenkins capitalises the id that the Pipeline gave.
        let mut id = id.to_owned();
        if let Some(first) = id.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        Input { build: self.clone(), id, values: Vec::new() }
    }
}

#[apply(with_blocking)]
impl Input {
    /// Gives one of the values that it asks for.
    #[must_use = "nothing is answered until `proceed` is called"]
    pub fn param(mut self, name: &str, value: impl Display) -> Self {
        self.values.retain(|(other, _)| other != name);
        self.values.push((name.to_owned(), value.to_string().into()));
        self
    }

    /// Lets the build go on. Values that were not given take their defaults, as on the web page.
    /// Needs Job/Build, or to be a submitter that the step names.
    pub async fn proceed(self) -> Result<()> {
        let resource = self.resource();
        let pending = self.build.pending_inputs().await?.into_iter().find(|input| input.id == self.id);
        let asked = pending
            .ok_or_else(|| resource.error("answer", ErrorKind::NotFound, "the build is not waiting for it"))?
            .parameters;
        if let Some((unknown, _)) =
            self.values.iter().find(|(name, _)| asked.iter().all(|parameter| parameter.name != *name))
        {
            return Err(resource.error("answer", ErrorKind::Invalid, format!("it does not ask for {unknown:?}")));
        }
        if asked.is_empty() {
            return resource.post("answer", "proceedEmpty").done().await.map_err(by_reason);
        }
        let mut answers = Vec::new();
        for parameter in &asked {
            let value =
                self.value_for(parameter).map_err(|reason| resource.error("answer", ErrorKind::Invalid, reason))?;
            answers.extend(value.map(|value| json!({ "name": parameter.name, "value": value })));
        }
        let request = resource.post("answer", "proceed").form("json", json!({ "parameter": answers }).to_string());
        request.hiding(self.values.into_iter().map(|(_, value)| value)).done().await.map_err(by_reason)
    }

    /// Refuses, which aborts the build. Needs Job/Cancel, or the right to [`proceed`](Self::proceed).
    pub async fn abort(self) -> Result<()> {
        self.resource().post("abort", "abort").done().await.map_err(by_reason)
    }
}

/// The plugin refuses everything with a 400.
fn by_reason(error: Error) -> Error {
    match error.status() {
        Some(400) if error.reason().starts_with("You need to") => error.with_kind(ErrorKind::Forbidden),
        Some(400) if error.reason().contains("already given") => error.with_kind(ErrorKind::Conflict),
        _ => error,
    }
}

impl Input {
    /// What to send for it. Jenkins makes null of a value that is left out.
    fn value_for(&self, parameter: &InputParameter) -> Result<Option<Value>, String> {
        let InputParameter { name, kind, choices, default, .. } = parameter;
        let given = self.values.iter().find(|(other, _)| other == name);
        let text = match (given, default) {
            (Some((_, value)), _) => value.expose_secret().to_owned(),
            (None, Some(default)) => default.to_string(),
            (None, None) if kind == PASSWORD => DEFAULT_PASSWORD.to_owned(),
            (None, None) => return Ok(None),
        };
        match kind.as_str() {
            "BooleanParameterDefinition" => match text.to_ascii_lowercase().parse::<bool>() {
                Ok(flag) => Ok(Some(json!(flag))),
                Err(_) => Err(format!("{name:?} must be true or false")),
            },
            "ChoiceParameterDefinition" if !choices.is_empty() && !choices.contains(&text) => {
                Err(format!("{name:?} must be one of {choices:?}"))
            }
            _ => Ok(Some(json!(text))),
        }
    }

    fn resource(&self) -> crate::transport::Resource {
        let build = &self.build.resource;
        build.at("input").named(&self.id).called(format!("input {:?} of {}", self.id, build.label()))
    }
}
