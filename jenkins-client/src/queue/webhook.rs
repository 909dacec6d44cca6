use std::collections::BTreeMap;

use secrecy::{ExposeSecret, SecretString};

use crate::macros::{apply, reply, with_blocking};
use crate::{Jenkins, Request, Result, wire};

/// An event for the generic-webhook-trigger plugin, which starts every job that has its token and whose filter matches.
///
/// ```no_run
/// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
/// for outcome in jenkins.webhook("push-token").json(r#"{"ref": "main"}"#).send().await? {
///     println!("{}: {}", outcome.job, outcome.triggered);
/// }
/// # Ok(()) }
/// ```
#[derive(Debug)]
#[must_use = "nothing is fired until `send` is called"]
pub struct Webhook {
    request: Request,
}

/// What a webhook did to one job.
#[apply(reply)]
pub struct WebhookOutcome {
    /// The job's full name.
    pub job: String,
    /// Whether a build was queued. If not, the job's filter did not match.
    pub triggered: bool,
    /// The build's [queue item](crate::Queue::item).
    #[serde(rename = "id", deserialize_with = "wire::lenient")]
    pub queue_id: Option<u64>,
}

#[apply(reply)]
struct Answer {
    jobs: BTreeMap<String, WebhookOutcome>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// Prepares an event for the jobs with this token. Needs the generic-webhook-trigger plugin, and no permission.
    pub fn webhook(&self, token: impl Into<SecretString>) -> Webhook {
        let token = token.into();
        let request = self.root.post("fire a webhook on", "generic-webhook-trigger/invoke").without_crumb();
        Webhook { request: request.header("token", token.expose_secret()).hiding([token]) }
    }
}

#[apply(with_blocking)]
impl Webhook {
    /// Sends this JSON text as the event.
    pub fn json(self, json: impl Into<Vec<u8>>) -> Self {
        self.body("application/json; charset=utf-8", json)
    }

    /// Sends an event of another type.
    pub fn body(self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self { request: self.request.body(content_type, body) }
    }

    /// Adds a query parameter, which a job can read as a variable.
    pub fn query(self, name: &str, value: &str) -> Self {
        Self { request: self.request.query(name, value) }
    }

    /// Adds a header, which a job can read as a variable.
    pub fn header(self, name: &str, value: &str) -> Self {
        Self { request: self.request.header(name, value) }
    }

    /// Fires it, at most once. Jobs that are set to answer silently are not listed. A token that no job has is
    /// [`ErrorKind::NotFound`](crate::ErrorKind::NotFound). Needs the generic-webhook-trigger plugin, and no
    /// permission.
    pub async fn send(self) -> Result<Vec<WebhookOutcome>> {
        let response = self.request.send().await.map_err(|error| match error.status() {
            Some(403 | 404) => {
                error.with_hint("a job must have this token, and the generic-webhook-trigger plugin be installed")
            }
            Some(500) => error.with_hint("other jobs with this token may have been started"),
            _ => error,
        })?;
        let answer: Answer = if response.bytes().is_empty() { Answer::default() } else { response.reply()? };
        let outcome = |(job, outcome): (String, WebhookOutcome)| WebhookOutcome {
            job,
            queue_id: outcome.queue_id.filter(|_| outcome.triggered),
            ..outcome
        };
        Ok(answer.jobs.into_iter().map(outcome).collect())
    }
}
