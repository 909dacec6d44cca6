//! What only jobs serve: triggers, the workspace, and the way to their builds.

use super::Call;
use crate::{
    Permission,
    config::{ParameterDefinition, ParameterKind, ParameterValue},
    http::{Outcome, Refusal, Reply, escape_attribute, escape_html},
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
                self.state.poll(id);
                self.redirect_to(id, "")
            }
            ["ws", rest @ ..] => {
                self.require(id, Permission::JobWorkspace)?;
                let files =
                    item.workspace.clone().filter(|_| !item.config.kind.is_pipeline()).ok_or(Refusal::NotFound)?;
                self.browse(files, &item.name.clone(), rest)
            }
            ["doWipeOutWorkspace"] => {
                if item.config.kind.is_pipeline() {
                    return Err(Refusal::NotFound);
                }
                self.action(id, Permission::JobBuild)?;
                self.state.items[id].workspace = None;
                self.redirect_to(id, "")
            }
            ["nextbuildnumber", "submit"] => self.set_next_build_number(id),
            ["scmPollLog"] if item.config.facts.polls => {
                let log = item.polling_log.as_deref().map(|log| format!("<pre>{}</pre>", escape_html(log)));
                Ok(self.page_with("Polling Log", log.as_deref().unwrap_or("Polling has not run yet.")))
            }
            ["scmPollLog", ..] => Err(Refusal::NotFound),
            [feed @ ("rssAll" | "rssFailed")] => Ok(self.build_feed(id, feed)),
            ["promotion", rest @ ..] => self.promotions(id, rest),
            ["wfapi", "runs"] => self.pipeline_runs(id),
            ["job" | "view" | "createItem" | "createView" | "credentials" | "configfiles", ..] => {
                Err(Refusal::NotFound)
            }
            [name, rest @ ..] => {
                if let Some(part) = self.state.find_part(id, name) {
                    return self.item(part, rest);
                }
                let build = match name.parse() {
                    Ok(number) => item.builds.get(&number),
                    Err(_) if *name == "firstBuild" => item.builds.values().next(),
                    Err(_) if Item::PERMALINKS.contains(name) => item.permalink(name),
                    Err(_) if name.contains(['=', '$']) => None,
                    Err(_) => return Err(Refusal::Unserved),
                };
                self.build(id, build.ok_or(Refusal::NotFound)?.number, rest)
            }
            [] => Err(Refusal::Unserved),
        }
    }

    /// A number that a build already has, or a lower one, is ignored without a word.
    fn set_next_build_number(&mut self, id: ItemId) -> Outcome {
        self.require_plugin("next-build-number")?;
        self.action(id, Permission::JobConfigure)?;
        let given = &self.submitted_form()?["nextBuildNumber"];
        let number: i32 =
            given.as_str().map_or(given.to_string(), str::to_owned).parse().map_err(Refusal::exception)?;
        let item = &mut self.state.items[id];
        if let Ok(number) = u32::try_from(number)
            && item.builds.keys().all(|&used| used < number)
        {
            item.next_build_number = number;
        }
        Ok(Reply::status(302).header("location", self.absolute(&self.state.items.url(id))))
    }

    fn build_with_form(&mut self, id: ItemId) -> Outcome {
        let delay = self.delay(id)?;
        self.require_buildable(id)?;
        let Some(definitions) = &self.state.parameters_of(id) else {
            let cause = self.trigger_cause(id)?;
            let (queued, _) = self.schedule(id, vec![cause], Vec::new(), delay)?;
            return Ok(Reply::status(201).header("location", self.absolute(&format!("queue/item/{queued}/"))));
        };
        if !self.is_post() {
            self.require(id, Permission::JobBuild)?;
            return Ok(Reply {
                status: 405,
                ..self.page_with("Build", &definitions.iter().map(form_section).collect::<String>())
            });
        }
        self.action(id, Permission::JobBuild)?;
        let parameters = self.submitted_parameters(definitions)?;
        match self.schedule(id, vec![self.user_cause()], parameters, delay)? {
            (_, true) => Ok(Reply::status(201).header("location", self.absolute(&self.state.items.url(id)))),
            (_, false) => self.redirect_to(id, ""),
        }
    }

    fn build_with_parameters(&mut self, id: ItemId) -> Outcome {
        let delay = self.delay(id)?;
        let cause = self.trigger_cause(id)?;
        self.require_buildable(id)?;
        let Some(definitions) = &self.state.parameters_of(id) else {
            let message = format!("{} is not parameterized", self.state.items.full_name(id));
            return Err(if self.state.version.since(524) {
                Refusal::container(400, message)
            } else {
                Refusal::exception(message)
            });
        };
        let trips_on_files =
            self.is_post() && self.request.header("content-type").is_none() && !self.state.version.since(568);
        let mut parameters = Vec::new();
        for definition in definitions {
            parameters.extend(match definition.kind {
                ParameterKind::File if trips_on_files => {
                    return Err(Refusal::exception("a job with a file parameter needs a content type"));
                }
                ParameterKind::File => self.form.upload(&definition.name).map(|upload| definition.file_value(upload)),
                _ => definition.submitted(&self.form.all(&definition.name).collect::<Vec<_>>())?,
            });
        }
        let (queued, is_new) = self.schedule(id, vec![cause], parameters, delay)?;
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
                None if definition.kind == ParameterKind::Password && text("value").as_deref() == Some("<DEFAULT>") => {
                    definition.value(&definition.default)
                }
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
    pub(super) fn trigger_cause(&self, id: ItemId) -> Outcome<Cause> {
        if let (Some(expected), Some(given)) = (&self.state.items[id].config.facts.token, self.form.get("token")) {
            if self.state.cipher.reveal(expected) != given {
                return Err(Refusal::Denied("Invalid token provided.".to_owned()));
            }
            return Ok(Cause::Remote { note: self.parameter("cause") });
        }
        self.require(id, Permission::JobBuild)?;
        self.require_post().map(|()| self.user_cause())
    }

    pub(super) fn user_cause(&self) -> Cause {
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

    /// Gives the id of the queue item, and whether it is new.
    pub(super) fn schedule(
        &mut self,
        id: ItemId,
        causes: Vec<Cause>,
        parameters: Vec<ParameterValue>,
        delay: u64,
    ) -> Outcome<(u64, bool)> {
        self.state.check_runs(&parameters)?;
        let now = self.state.clock.now();
        let scheduled = self.state.queue.schedule(id, Trigger { causes, parameters }, now, delay);
        self.state.catch_up();
        Ok(scheduled)
    }
}

fn form_section(definition: &ParameterDefinition) -> String {
    let option = |choice: &String| format!("<option value=\"{0}\">{0}</option>", escape_attribute(choice));
    format!(
        "<div name=\"parameter\"><input name=\"name\" type=\"hidden\" value=\"{}\"><select name=\"value\">{}</select></div>",
        escape_attribute(&definition.name),
        definition.choices.iter().map(option).collect::<String>()
    )
}
