use std::fmt::Display;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use super::Search;
use super::parameters::{self, Shape};
use crate::macros::{apply, with_blocking};
use crate::{
    Actions, Build, ErrorKind, Job, JobInfo, ParameterDefinition, QueueItem, Request, Response, Result, Upload,
};

const VERB: &str = "trigger";

type Fields = Vec<(String, String)>;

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
    values: Vec<(String, Vec<SecretString>)>,
    /// The build whose values stand in for those that are not given.
    pub(crate) earlier: Option<Build>,
    reset: Vec<String>,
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
            earlier: None,
            reset: Vec::new(),
            files: Vec::new(),
            delay: None,
            remote_token: None,
            cause: None,
        }
    }
}

#[apply(with_blocking)]
impl Trigger {
    /// Sets a parameter that takes text, or a run parameter as
    /// `job#number`. A later value for the same name replaces this one.
    pub fn param(self, name: &str, value: impl Display) -> Self {
        self.secret_param(name, value.to_string())
    }

    /// Sets a password parameter.
    pub fn secret_param(mut self, name: &str, value: impl Into<SecretString>) -> Self {
        self.values.retain(|(other, _)| other != name);
        self.values.push((name.to_owned(), vec![value.into()]));
        self
    }

    /// Sets a parameter that takes several values: Extended Choice or Active Choices.
    pub fn param_values(mut self, name: &str, values: impl IntoIterator<Item = impl Display>) -> Self {
        self.values.retain(|(other, _)| other != name);
        self.values.push((name.to_owned(), values.into_iter().map(|value| value.to_string().into()).collect()));
        self
    }

    /// In a [rerun](Build::rerun), leaves out the earlier build's value, so that the default applies.
    pub fn reset_param(mut self, name: &str) -> Self {
        self.reset.push(name.to_owned());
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
    ///
    /// If this client may not even read the job, the trigger goes through the build-token-root plugin. Parameters
    /// cannot be checked then, and the queue item cannot be followed.
    pub fn remote_token(mut self, token: impl Into<SecretString>) -> Self {
        self.remote_token = Some(token.into());
        self
    }

    /// Adds a note to the build's cause. Jenkins records it only with a remote token.
    pub fn cause(mut self, note: impl Into<String>) -> Self {
        self.cause = Some(note.into());
        self
    }

    /// Queues the build, at most once. Needs Job/Build, or the job's [`remote_token`](Self::remote_token).
    ///
    /// The job's parameters are read first. A name that it does not declare, which Jenkins would
    /// silently drop, and a value that is not among its choices are [`ErrorKind::Invalid`]. A
    /// disabled job is [`ErrorKind::Conflict`].
    pub async fn send(mut self) -> Result<QueueItem> {
        let job = self.job.resource.clone();
        let tree = format!("nextBuildNumber,{}", JobInfo::PARAMETERS_TREE);
        let mut info: JobInfo = match job.get(VERB, "api/json").tree(&tree).reply().await {
            Err(error)
                if self.remote_token.is_some()
                    && self.earlier.is_none()
                    && matches!(error.status(), Some(403 | 404)) =>
            {
                return self.send_unseen().await;
            }
            other => other?,
        };
        self.inherit().await?;
        self.read_choices(&mut info).await;
        let fields = self.check(&info).map_err(|reason| job.error(VERB, ErrorKind::Invalid, reason))?;
        let request = job.post(VERB, if info.parameters.is_empty() { "build" } else { "buildWithParameters" });
        let response = self.fill(request, &fields).send().await.map_err(|error| match error.status() {
            Some(409) => error.with_hint("it is disabled, or a copy that has not been saved"),
            _ => error,
        })?;
        let item = match self.item_in(&response) {
            Some(item) => item,
            None => self.search(&info, &fields, &response).await?,
        };
        self.confirm_unchecked(&info, &fields, &item).await.map(|()| item)
    }
}

impl Trigger {
    fn fill(&self, mut request: Request, fields: &Fields) -> Request {
        if let Some(delay) = self.delay {
            request = request.query("delay", delay.as_millis());
        }
        if let Some(token) = &self.remote_token {
            request = request.form("token", token.expose_secret());
            if let Some(cause) = &self.cause {
                request = request.form("cause", cause);
            }
        }
        request = fields.iter().fold(request, |request, (name, value)| request.form(name, value));
        request = self.files.iter().fold(request, |request, (name, file)| request.file(name, file.clone()));
        request.hiding(self.values.iter().flat_map(|(_, values)| values).chain(&self.remote_token).cloned())
    }

    fn item_in(&self, response: &Response) -> Option<QueueItem> {
        let id = response.location()?.rsplit_once("queue/item/")?.1.trim_end_matches('/').parse().ok()?;
        Some(QueueItem::of(self.job.clone(), id))
    }

    fn names(&self) -> impl Iterator<Item = &String> {
        self.values.iter().map(|(name, _)| name).chain(self.files.iter().map(|(name, _)| name))
    }

    async fn inherit(&mut self) -> Result<()> {
        let Some(earlier) = &self.earlier else { return Ok(()) };
        for (name, value) in earlier.values_to_repeat().await? {
            if self.names().chain(&self.reset).any(|given| *given == name) {
                continue;
            }
            let Some(value) = value else {
                let reason = format!(
                    "Jenkins withholds the value of its parameter {name:?}; give it again, or reset it to its default"
                );
                return Err(earlier.resource.error("rerun", ErrorKind::Invalid, reason));
            };
            self.values.push((name, vec![value.into()]));
        }
        Ok(())
    }

    async fn read_choices(&self, job: &mut JobInfo) {
        let is_unknown = |parameter: &ParameterDefinition| {
            matches!(Shape::of(parameter), Shape::Picked { .. })
                && parameter.choices.is_empty()
                && self.names().any(|name| *name == parameter.name)
        };
        if !job.parameters.iter().any(is_unknown) {
            return;
        }
        // A job with parameters answers a GET with its form, and with 405 so that scripts notice.
        let Ok(form) = self.job.resource.get(VERB, "build").accepting_status(405).accepting_html().text().await else {
            return;
        };
        for parameter in job.parameters.iter_mut().filter(|parameter| is_unknown(parameter)) {
            parameter.choices = parameters::offered(&form, &parameter.name);
        }
    }

    /// Where the choices could not be read beforehand, looks at what Jenkins has made of the values.
    async fn confirm_unchecked(&self, job: &JobInfo, fields: &Fields, item: &QueueItem) -> Result<()> {
        for parameter in &job.parameters {
            let sent: Vec<&String> =
                fields.iter().filter(|(name, _)| *name == parameter.name).map(|(_, value)| value).collect();
            if !matches!(Shape::of(parameter), Shape::Picked { .. }) || !parameter.choices.is_empty() || sent.is_empty()
            {
                continue;
            }
            let Ok(queued) = item.info().await else { return Ok(()) };
            let kept = queued.actions.parameter(&parameter.name).map(ToString::to_string).unwrap_or_default();
            if !sent.iter().all(|value| kept.contains(*value)) {
                let fate = match item.cancel().await {
                    Ok(()) => "the build was cancelled before it started".to_owned(),
                    Err(error) => format!("the build could not be cancelled: {}", error.reason()),
                };
                let reason =
                    format!("parameter {:?} does not offer every value that was given, and {fate}", parameter.name);
                return Err(self.job.resource.error(VERB, ErrorKind::Invalid, reason));
            }
        }
        Ok(())
    }

    /// Some versions and proxies answer with the job's page whether or not the build was queued.
    async fn search(&self, job: &JobInfo, fields: &Fields, response: &Response) -> Result<QueueItem> {
        let fits = |actions: &Actions| {
            let is_asked_for = actions
                .causes
                .iter()
                .any(|cause| cause.class.ends_with("$UserIdCause") || cause.class.ends_with("$RemoteCause"));
            is_asked_for
                && fields.iter().all(|(name, sent)| {
                    actions.parameter(name).map(ToString::to_string).is_none_or(|kept| {
                        kept.eq_ignore_ascii_case(sent) || kept.split(',').any(|part| part == sent.trim())
                    })
                })
        };
        let search = Search {
            job: self.job.clone(),
            next_number: job.next_build_number.unwrap_or(0),
            queued_before: Vec::new(),
        };
        search.find(&fits).await.map_err(|error| {
            let kind = if response.status() == 302 { ErrorKind::Conflict } else { ErrorKind::UnexpectedReply };
            let reason = format!(
                "the build may be queued, but the reply names no queue item ({}); look at the job before triggering it again",
                error.reason()
            );
            response.error(kind, &reason)
        })
    }

    /// Triggers a job that cannot be read.
    async fn send_unseen(self) -> Result<QueueItem> {
        let job = &self.job.resource;
        let refuse = |reason: String| Err(job.error(VERB, ErrorKind::Invalid, reason));
        if let Some(name) = self.names().find(|name| matches!(name.as_str(), "job" | "token" | "cause" | "delay")) {
            return refuse(format!("the build-token-root plugin would take the parameter {name:?} for its own option"));
        }
        let mut fields = Fields::new();
        for (name, values) in &self.values {
            let [value] = &values[..] else {
                return refuse(format!("several values for {name:?} can be sent only by a user who may read the job"));
            };
            fields.push((name.clone(), value.expose_secret().to_owned()));
        }
        let (root, path) = (job.controller().called(job.label()), self.job.path()?);
        let send = |route| self.fill(root.post(VERB, route).query("job", path).without_crumb(), &fields).send();
        let mut outcome = send("buildByToken/buildWithParameters").await;
        // Each route refuses the other's jobs before it queues anything.
        if self.names().next().is_none() && outcome.as_ref().is_err_and(|error| error.status() == Some(400)) {
            outcome = send("buildByToken/build").await;
        }
        let response = outcome.map_err(|error| match error.status() {
            Some(403 | 404) => error
                .with_hint("check the job's name and token; without Job/Read this needs the build-token-root plugin"),
            _ => error,
        })?;
        self.item_in(&response).ok_or_else(|| {
            response.error(ErrorKind::UnexpectedReply, "the build may be queued, but the reply names no queue item")
        })
    }

    fn check(&self, job: &JobInfo) -> Result<Fields, String> {
        if job.next_build_number.is_none() {
            return Err("it is a folder or multibranch project; trigger a job in it, or scan it".to_owned());
        }
        let find = |name: &str| job.parameters.iter().find(|parameter| parameter.name == name);
        let declared = |name: &str| {
            find(name).ok_or_else(|| {
                let names: Vec<&str> = job.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
                if names.is_empty() {
                    format!("it takes no parameters, but {name:?} was given; those of a Jenkinsfile exist only after its first build")
                } else {
                    format!("it has no parameter {name:?}, only {names:?}")
                }
            })
        };
        for (name, _) in &self.files {
            if !matches!(Shape::of(declared(name)?), Shape::File | Shape::Unknown) {
                return Err(format!("parameter {name:?} takes text, not a file"));
            }
        }
        // Jenkins reads its own options and the job's parameters from the same fields.
        let remote = self.remote_token.is_some();
        for (option, used) in
            [("delay", self.delay.is_some()), ("token", remote), ("cause", remote && self.cause.is_some())]
        {
            if used && find(option).is_some() {
                return Err(format!(
                    "its parameter {option:?} would receive the trigger's own {option}; rename the parameter"
                ));
            }
        }
        let mut fields = Fields::new();
        for (name, values) in &self.values {
            let values: Vec<&str> = values.iter().map(ExposeSecret::expose_secret).collect();
            fields.extend(parameters::fields(declared(name)?, &values)?.into_iter().map(|value| (name.clone(), value)));
        }
        Ok(fields)
    }
}
