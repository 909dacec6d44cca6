use std::fmt::Display;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use crate::macros::{apply, with_blocking};
use crate::{Error, ErrorKind, Job, JobInfo, ParameterDefinition, QueueItem, Result, Upload};

const VERB: &str = "trigger";
const TEXT_KINDS: [&str; 5] = [
    "StringParameterDefinition",
    "TextParameterDefinition",
    "BooleanParameterDefinition",
    "ChoiceParameterDefinition",
    "PasswordParameterDefinition",
];

/// A build about to be asked for. Parameters that are not set take their defaults.
///
/// ```no_run
/// use jenkins_client::Upload;
///
/// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
/// let queued = jenkins.job("team/deploy").trigger()
///     .param("TARGET", "prod")
///     .param("DRY_RUN", false)
///     .file("bundle.zip", Upload::file("target/bundle.zip"))
///     .send()
///     .await?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
#[must_use = "no build is queued until `send` is called"]
pub struct Trigger {
    job: Job,
    /// Any of them may be a password.
    values: Vec<(String, SecretString)>,
    files: Vec<(String, Upload)>,
    delay: Option<Duration>,
    remote_token: Option<SecretString>,
    cause: Option<String>,
}

#[apply(with_blocking)]
impl Job {
    /// Prepares a build. Needs Job/Build.
    pub fn trigger(&self) -> Trigger {
        Trigger {
            job: self.clone(),
            values: Vec::new(),
            files: Vec::new(),
            delay: None,
            remote_token: None,
            cause: None,
        }
    }
}

#[apply(with_blocking)]
impl Trigger {
    /// Sets a string, text, choice, boolean or credentials parameter, or a run parameter as
    /// `job#number`. A later value for the same name replaces this one.
    pub fn param(self, name: &str, value: impl Display) -> Self {
        self.secret_param(name, value.to_string())
    }

    /// Sets a password parameter.
    pub fn secret_param(mut self, name: &str, value: impl Into<SecretString>) -> Self {
        self.values.retain(|(other, _)| other != name);
        self.values.push((name.to_owned(), value.into()));
        self
    }

    /// Sets a file parameter.
    pub fn file(mut self, name: &str, file: Upload) -> Self {
        self.files.retain(|(other, _)| other != name);
        self.files.push((name.to_owned(), file));
        self
    }

    /// Waits this long in the queue, instead of the job's quiet period.
    pub fn delay(mut self, delay: Duration) -> Self {
        self.delay = Some(delay);
        self
    }

    /// Uses the job's token for remote triggers in place of Job/Build.
    pub fn remote_token(mut self, token: impl Into<SecretString>) -> Self {
        self.remote_token = Some(token.into());
        self
    }

    /// Adds a note to the build's cause. Jenkins records it only with a remote token.
    pub fn cause(mut self, note: impl Into<String>) -> Self {
        self.cause = Some(note.into());
        self
    }

    /// Queues the build, at most once.
    ///
    /// The job's parameters are read first. A name that it does not declare, which Jenkins would
    /// silently drop, and a value that is not among its choices are [`ErrorKind::Invalid`]. A
    /// disabled job is [`ErrorKind::Conflict`].
    pub async fn send(self) -> Result<QueueItem> {
        let job = &self.job.resource;
        let tree = format!("nextBuildNumber,{}", JobInfo::PARAMETERS_TREE);
        let info: JobInfo = job.get(VERB, "api/json").tree(&tree).json().await?;
        self.check(&info).map_err(|reason| job.error(VERB, ErrorKind::Invalid, reason))?;

        let mut request = job.post(VERB, if info.parameters.is_empty() { "build" } else { "buildWithParameters" });
        if let Some(delay) = self.delay {
            request = request.query("delay", delay.as_millis());
        }
        if let Some(token) = &self.remote_token {
            request = request.form("token", token.expose_secret());
            request = self.cause.iter().fold(request, |request, cause| request.form("cause", cause));
        }
        request = self.values.iter().fold(request, |request, (name, value)| request.form(name, value.expose_secret()));
        request = self.files.into_iter().fold(request, |request, (name, file)| request.file(&name, file));
        let secrets = self.values.into_iter().map(|(_, value)| value).chain(self.remote_token);

        let response = request.hiding(secrets).send().await.map_err(|error: Error| match error.status() {
            Some(409) => error.with_hint("it is disabled, or a copy that has not been saved"),
            _ => error,
        })?;
        let location = response.location().unwrap_or_default();
        match location.rsplit_once("queue/item/").and_then(|(_, id)| id.trim_end_matches('/').parse().ok()) {
            Some(id) => Ok(QueueItem::of(self.job, id)),
            None if response.status() == 302 => {
                Err(response.error(ErrorKind::Conflict, "a plugin kept the build out of the queue"))
            }
            None => Err(response
                .error(ErrorKind::UnexpectedReply, "the build may be queued, but the reply names no queue item")),
        }
    }
}

impl Trigger {
    fn check(&self, job: &JobInfo) -> Result<(), String> {
        if job.next_build_number.is_none() {
            return Err("it is a folder or multibranch project; trigger a job in it, or scan it".to_owned());
        }
        let declared = |name: &str| job.parameters.iter().find(|parameter| parameter.name == name);
        let mut given = self.values.iter().map(|(name, _)| name).chain(self.files.iter().map(|(name, _)| name));
        if let Some(unknown) = given.find(|name| declared(name).is_none()) {
            let names: Vec<&str> = job.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
            return Err(if names.is_empty() {
                format!(
                    "it takes no parameters, but {unknown:?} was given; those of a Jenkinsfile exist only after its first build"
                )
            } else {
                format!("it has no parameter {unknown:?}, only {names:?}")
            });
        }
        let takes_text =
            |name: &str| declared(name).is_some_and(|parameter| TEXT_KINDS.contains(&parameter.kind.as_str()));
        if let Some((name, _)) = self.files.iter().find(|(name, _)| takes_text(name)) {
            return Err(format!("parameter {name:?} takes text, not a file"));
        }
        // Jenkins reads its own options and the job's parameters from the same fields.
        let remote = self.remote_token.is_some();
        for (option, used) in
            [("delay", self.delay.is_some()), ("token", remote), ("cause", remote && self.cause.is_some())]
        {
            if used && declared(option).is_some() {
                return Err(format!(
                    "its parameter {option:?} would receive the trigger's own {option}; rename the parameter"
                ));
            }
        }
        self.values.iter().try_for_each(|(name, value)| {
            declared(name).map_or(Ok(()), |parameter| check_value(parameter, value.expose_secret()))
        })
    }
}

fn check_value(parameter: &ParameterDefinition, value: &str) -> Result<(), String> {
    let name = &parameter.name;
    let is_duration = || value.trim_end_matches("secs").trim_end_matches("sec").parse::<u64>().is_ok();
    match parameter.kind.as_str() {
        "ChoiceParameterDefinition"
            if !parameter.choices.is_empty() && !parameter.choices.iter().any(|choice| choice == value) =>
        {
            Err(format!("parameter {name:?} must be one of {:?}", parameter.choices))
        }
        // Jenkins would take "yes" or "1" for false.
        "BooleanParameterDefinition" if !value.eq_ignore_ascii_case("true") && !value.eq_ignore_ascii_case("false") => {
            Err(format!("parameter {name:?} must be true or false"))
        }
        "FileParameterDefinition" => Err(format!("parameter {name:?} takes a file, not text")),
        _ if name == "delay" && !is_duration() => {
            Err("Jenkins also reads a parameter named \"delay\" as the quiet period; rename the parameter".to_owned())
        }
        _ => Ok(()),
    }
}
