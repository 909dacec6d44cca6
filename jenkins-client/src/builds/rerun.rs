//! Running a build again.

use serde_json::{Value, json};

use crate::macros::{apply, reply, with_blocking};
use crate::queue::Search;
use crate::{Actions, Build, BuildInfo, ErrorKind, QueueItem, Request, Result, Trigger, wire};

#[apply(reply)]
struct Recorded {
    actions: Vec<Value>,
}

#[apply(with_blocking)]
impl Build {
    /// Prepares a new build of its job with the same parameters, any of which can be replaced. Needs Job/Build.
    ///
    /// Jenkins withholds the values of passwords, credentials and files. Sending fails with [`ErrorKind::Invalid`]
    /// unless each of those is given again or [reset](Trigger::reset_param).
    ///
    /// ```no_run
    /// # async fn example(failed: jenkins_client::Build) -> jenkins_client::Result<()> {
    /// let again = failed.rerun().param("VERBOSE", true).send().await?.started().await?;
    /// # Ok(()) }
    /// ```
    pub fn rerun(&self) -> Trigger {
        let mut trigger = self.job().trigger();
        trigger.earlier = Some(self.clone());
        trigger
    }

    /// Runs a Pipeline build again with the same parameters and revision, and with this Jenkinsfile. The job is not
    /// changed. Needs Run/Replay and the workflow-cps plugin.
    pub async fn replay(&self, jenkinsfile: &str) -> Result<QueueItem> {
        let request =
            self.resource.post("replay", "replay/run").form("json", json!({ "mainScript": jenkinsfile }).to_string());
        let missing = "only a Pipeline build of an enabled job can be replayed, by a user with Run/Replay";
        self.queue_by(request, "ReplayCause", missing).await
    }

    /// The stages that it can be [restarted from](Self::restart_from): the top-level ones of a finished Declarative
    /// Pipeline that it has reached. Needs Job/Read and the pipeline-model-definition plugin.
    pub async fn restartable_stages(&self) -> Result<Vec<String>> {
        Ok(wire::gather(
            &self.resource.tree::<Recorded>("actions[restartableStages]").await?.actions,
            "restartableStages",
        ))
    }

    /// Runs it again from a stage, with the same parameters, revision and Jenkinsfile. Needs Job/Build and the
    /// pipeline-model-definition plugin.
    pub async fn restart_from(&self, stage: &str) -> Result<QueueItem> {
        let stages = self.restartable_stages().await?;
        if stages.is_empty() {
            let reason = "only a finished Declarative Pipeline can be restarted from a stage, by a user with Job/Build";
            return Err(self.resource.error("restart", ErrorKind::Conflict, reason));
        }
        if !stages.iter().any(|name| name == stage) {
            let reason = format!("it cannot start from {stage:?}, only from {stages:?}");
            return Err(self.resource.error("restart", ErrorKind::Invalid, reason));
        }
        let request =
            self.resource.post("restart", "restart/restart").form("json", json!({ "stageName": stage }).to_string());
        self.queue_by(
            request,
            "RestartDeclarativePipelineCause",
            "the job must be enabled, and the user have Job/Build",
        )
        .await
    }
}

impl Build {
    /// These routes answer with the job's page, so the new build is known by its cause.
    async fn queue_by(&self, request: Request, cause_class: &str, if_missing: &str) -> Result<QueueItem> {
        self.resource.tree::<BuildInfo>("number").await?;
        let search = Search::prepare(self.job()).await?;
        let response = request.send().await.map_err(|error| match error.kind() {
            ErrorKind::NotFound => error.with_hint(if_missing),
            _ => error,
        })?;
        let number = self.number().to_string();
        let fits = |actions: &Actions| {
            actions.causes.iter().any(|cause| {
                cause.class.ends_with(cause_class)
                    && cause.description.split(|c: char| !c.is_ascii_digit()).any(|part| part == number)
            })
        };
        search.find(&fits).await.map_err(|error| {
            let reason = format!("Jenkins has accepted it, but which build it became is not known ({}); look at the job before trying again", error.reason());
            response.error(ErrorKind::UnexpectedReply, &reason)
        })
    }

    /// Its parameters as they would be typed, with `None` for what Jenkins withholds.
    pub(crate) async fn values_to_repeat(&self) -> Result<Vec<(String, Option<String>)>> {
        if self.is_part {
            return Err(self.resource.error(
                "rerun",
                ErrorKind::Invalid,
                "it is only a part of a build; rerun the whole build",
            ));
        }
        let recorded: Recorded = self.resource.tree("actions[parameters[name,value,label,jobName,number]]").await?;
        let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let typed = |parameter: &Value| match [&parameter["value"], &parameter["label"], &parameter["jobName"]] {
            [_, _, Value::String(job)] => Some(format!("{job}#{}", text(&parameter["number"]))),
            [_, Value::String(label), _] => Some(label.clone()),
            [Value::Null | Value::Object(_) | Value::Array(_), ..] => None,
            [value, ..] => Some(text(value)),
        };
        let parameters: Vec<Value> = wire::gather(&recorded.actions, "parameters");
        Ok(parameters.iter().map(|parameter| (text(&parameter["name"]), typed(parameter))).collect())
    }
}
