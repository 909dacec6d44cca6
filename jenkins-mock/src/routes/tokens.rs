//! Triggers that need only a token: the build-token-root and generic-webhook-trigger plugins.

use serde_json::{Map, json};

use super::Call;
use crate::{
    http::{Outcome, Refusal, Reply},
    state::{Cause, ItemId},
};

impl Call<'_> {
    pub(super) fn build_by_token(&mut self, action: &str) -> Outcome {
        self.require_plugin("build-token-root")?;
        let job = self.form.get("job").and_then(|name| self.state.items.resolve(ItemId::ROOT, name));
        let job = job.filter(|&job| self.state.items[job].config.facts.token.is_some()).ok_or(Refusal::NotFound)?;
        self.trigger_cause(job)?;
        let item = &self.state.items[job];
        match (action, item.config.facts.parameters.is_some()) {
            _ if !item.is_buildable() => Err(Refusal::container(400, "the job is not buildable")),
            ("build", false) => self.job(job, &["build"]),
            ("buildWithParameters", true) => self.job(job, &["buildWithParameters"]),
            ("build" | "buildWithParameters", _) => Err(Refusal::container(400, "Use the other route for this job")),
            _ => Err(Refusal::Unserved),
        }
    }

    /// Starts every job that has the token. Variables and filters are not evaluated.
    pub(super) fn generic_webhook(&mut self) -> Outcome {
        self.require_plugin("generic-webhook-trigger")?;
        let bearer = self.request.header("authorization").and_then(|value| value.strip_prefix("Bearer "));
        let token = self.form.get("token").or(self.request.header("token")).or(bearer).map(str::to_owned);
        let mut jobs = Map::new();
        for job in self.state.items.descendants(ItemId::ROOT) {
            let item = &self.state.items[job];
            if token.is_some() && item.config.facts.webhook_token == token && item.is_buildable() {
                let (id, _) = self.schedule(job, vec![Cause::Webhook], self.state.default_parameters(job), 0)?;
                let outcome =
                    json!({"triggered": true, "id": id, "url": format!("queue/item/{id}/"), "resolvedVariables": {}});
                jobs.insert(self.state.items.full_name(job), outcome);
            }
        }
        if jobs.is_empty() {
            let message = "Did not find any jobs with GenericTrigger configured!";
            return Ok(Reply { status: 404, ..Reply::json(&json!({"jobs": null, "message": message})) });
        }
        Ok(Reply::json(&json!({"jobs": jobs, "message": "Triggered jobs."})))
    }
}
