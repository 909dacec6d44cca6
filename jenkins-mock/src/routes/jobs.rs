//! What only jobs serve: triggers, the workspace, and the way to their builds.

use super::{Call, files};
use crate::{
    Permission,
    config::{ParameterDefinition, ParameterKind, ParameterValue},
    http::{Outcome, Refusal, Reply},
    state::{Cause, Item, ItemId, Trigger},
};

impl Call<'_> {
    pub(super) fn job(&mut self, id: ItemId, path: &[&str]) -> Outcome {
        let item = &self.state.items[id];
        match path {
            ["build"] => self.build_with_form(id),
            ["buildWithParameters"] => self.build_with_parameters(id),
            ["polling"] => {
                self.trigger_cause(id)?;
                self.redirect_to(id, "")
            }
            ["ws", rest @ ..] => {
                self.require(id, Permission::JobWorkspace)?;
                if item.config.kind.is_pipeline() {
                    return Err(Refusal::NotFound);
                }
                if item.workspace.is_empty() {
                    return Ok(self.form_page("Error: no workspace"));
                }
                files::serve(self.request, &item.workspace, &item.name, rest)
            }
            ["doWipeOutWorkspace"] => {
                self.action(id, Permission::JobBuild)?;
                self.state.items[id].workspace.clear();
                self.redirect_to(id, "")
            }
            ["nextbuildnumber", "submit"] => {
                self.require_plugin("next-build-number")?;
                self.action(id, Permission::JobConfigure)?;
                let number: u32 =
                    self.form.get("nextBuildNumber").unwrap_or_default().parse().map_err(Refusal::exception)?;
                if item.builds.keys().all(|&used| used < number) {
                    self.state.items[id].next_build_number = number;
                }
                self.redirect_to(id, "")
            }
            ["promotion", rest @ ..] => self.promotions(id, rest),
            ["wfapi", "runs"] => self.pipeline_runs(id),
            ["job" | "view" | "createItem" | "createView" | "credentials" | "configfiles", ..] => {
                Err(Refusal::NotFound)
            }
            [name, rest @ ..] => {
                let build = match name.parse() {
                    Ok(number) => item.builds.get(&number),
                    Err(_) if *name == "firstBuild" => item.builds.values().next(),
                    Err(_) if Item::PERMALINKS.contains(name) => item.permalink(name),
                    Err(_) => return Err(Refusal::Unserved),
                };
                self.build(id, build.ok_or(Refusal::NotFound)?.number, rest)
            }
            [] => Err(Refusal::Unserved),
        }
    }

    fn build_with_form(&mut self, id: ItemId) -> Outcome {
        let delay = self.delay(id)?;
        self.require_buildable(id)?;
        let Some(definitions) = &self.state.items[id].config.facts.parameters else {
            let cause = self.trigger_cause(id)?;
            let (queued, _) = self.schedule(id, cause, Vec::new(), delay);
            return Ok(Reply::status(201).header("location", self.absolute(&format!("queue/item/{queued}/"))));
        };
        self.action(id, Permission::JobBuild)?;
        let parameters = self.submitted_parameters(definitions)?;
        match self.schedule(id, self.user_cause(), parameters, delay) {
            (_, true) => Ok(Reply::status(201).header("location", self.absolute(&self.state.items.url(id)))),
            (_, false) => self.redirect_to(id, ""),
        }
    }

    fn build_with_parameters(&mut self, id: ItemId) -> Outcome {
        let delay = self.delay(id)?;
        let cause = self.trigger_cause(id)?;
        self.require_buildable(id)?;
        let Some(definitions) = &self.state.items[id].config.facts.parameters else {
            let message = format!("{} is not parameterized", self.state.items.full_name(id));
            return Err(if self.state.version.since(524) {
                Refusal::container(400, message)
            } else {
                Refusal::exception(message)
            });
        };
        let mut parameters = Vec::new();
        for definition in definitions {
            let mut given = self.form.all(&definition.name);
            parameters.extend(match (definition.kind, given.next(), given.next()) {
                (ParameterKind::File, ..) => {
                    self.form.upload(&definition.name).map(|upload| definition.file_value(upload))
                }
                (_, None, _) => definition.default_value(),
                (_, Some(text), None) => Some(definition.value(text)?),
                (_, Some(_), Some(_)) => return Err(Refusal::exception(format!("{} is given twice", definition.name))),
            });
        }
        let (queued, is_new) = self.schedule(id, cause, parameters, delay);
        Ok(Reply::status(if is_new { 201 } else { 303 })
            .header("location", self.absolute(&format!("queue/item/{queued}/"))))
    }

    /// The values in `json={"parameter": ...}`, which is one entry or a list. Omitted ones get no default.
    pub(super) fn submitted_parameters(&self, definitions: &[ParameterDefinition]) -> Outcome<Vec<ParameterValue>> {
        let form = self.submitted_form()?;
        let entries = match form.get("parameter") {
            Some(serde_json::Value::Array(entries)) => entries.iter().collect(),
            single => Vec::from_iter(single),
        };
        let value = |entry: &serde_json::Value| {
            let text =
                |key| entry.get(key).map(|value| value.as_str().map_or_else(|| value.to_string(), str::to_owned));
            let name = text("name").unwrap_or_default();
            let definition = definitions.iter().find(|definition| definition.name == name);
            let definition =
                definition.ok_or_else(|| Refusal::exception(format!("No such parameter definition: {name}")))?;
            match text("file").and_then(|field| self.form.upload(&field)) {
                Some(upload) => Ok(definition.file_value(upload)),
                None => definition.value(&text("value").or(text("runId")).unwrap_or_default()),
            }
        };
        entries.into_iter().map(value).collect()
    }

    fn require_buildable(&self, id: ItemId) -> Outcome<()> {
        if self.state.items[id].is_buildable() {
            return Ok(());
        }
        Err(Refusal::container(409, format!("{} is not buildable", self.state.items.full_name(id))))
    }

    /// Checks that the caller may start the job, by its trigger token or by permission.
    fn trigger_cause(&self, id: ItemId) -> Outcome<Cause> {
        if let (Some(expected), Some(given)) = (&self.state.items[id].config.facts.token, self.form.get("token")) {
            if self.state.cipher.reveal(expected) != given {
                return Err(Refusal::Denied("Invalid token provided.".to_owned()));
            }
            return Ok(Cause::Remote { note: self.parameter("cause") });
        }
        self.require(id, Permission::JobBuild)?;
        self.require_post().map(|()| self.user_cause())
    }

    fn user_cause(&self) -> Cause {
        Cause::User { id: self.caller.id.clone(), name: self.caller_name() }
    }

    fn delay(&self, id: ItemId) -> Outcome<u64> {
        let Some(delay) = self.form.get("delay") else {
            let own = self.state.items[id].config.facts.quiet_period;
            return Ok(own.map_or(self.state.quiet_period, |seconds| seconds.saturating_mul(1000)));
        };
        let seconds = delay.strip_suffix("secs").or(delay.strip_suffix("sec"));
        let number: u64 =
            seconds.unwrap_or(delay).parse().map_err(|_| Refusal::exception("delay is not a duration"))?;
        Ok(number.saturating_mul(if seconds.is_some() { 1000 } else { 1 }))
    }

    fn schedule(&mut self, id: ItemId, cause: Cause, parameters: Vec<ParameterValue>, delay: u64) -> (u64, bool) {
        let now = self.state.clock.now();
        let scheduled = self.state.queue.schedule(id, Trigger { causes: vec![cause], parameters }, now, delay);
        self.state.catch_up();
        scheduled
    }
}
