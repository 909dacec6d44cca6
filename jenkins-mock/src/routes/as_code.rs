use serde_json::json;

use super::Call;
use crate::{
    Permission,
    config::{
        as_code::{self, Settings},
        xml::ElementExt,
    },
    http::{Outcome, Refusal, Reply, escape_html},
    state::ItemId,
};

const ROOT: ItemId = ItemId::ROOT;

impl Call<'_> {
    pub(super) fn configuration_as_code(&mut self, path: &[&str]) -> Outcome {
        self.require_plugin("configuration-as-code")?;
        let action = match path {
            [] => return self.page("Configuration as Code"),
            [action @ ("check" | "apply" | "configure" | "export" | "reload")] => *action,
            _ => return Err(Refusal::Unserved),
        };
        self.require_post()?;
        self.require(ROOT, Permission::Administer).map_err(|_| Refusal::container(403, ""))?;
        let yaml = match action {
            "export" => return Ok(self.export_settings()),
            "reload" => self.state.casc_file.clone().unwrap_or_default(),
            _ => String::from_utf8_lossy(&self.request.body).into_owned(),
        };
        let problems = |message: String| json!([{"line": -1, "message": message}]).to_string();
        match (action, as_code::read(&yaml)) {
            ("check", Ok(_)) => Ok(Reply::ok().content("application/json", "[]")),
            ("check", Err(message)) => Ok(Reply::status(400).content("application/json", problems(message))),
            ("configure", Err(message)) => Ok(Reply::status(400).content(Reply::JSON, problems(message))),
            ("reload", Err(message)) => {
                let content = format!("<h1>Error loading configuration</h1><p>{}", escape_html(&message));
                Ok(self.page_with("Error loading configuration", &content))
            }
            (_, Err(message)) => Err(Refusal::Exception(message)),
            (_, Ok(settings)) => {
                self.apply_settings(settings);
                if action == "reload" { self.redirect("configuration-as-code/") } else { Ok(Reply::ok()) }
            }
        }
    }

    fn apply_settings(&mut self, settings: Settings) {
        if let Some(message) = settings.system_message {
            self.state.edit(ROOT, |root| root.set_field("description", Some(&message)));
        }
        if let Some(count) = settings.executors {
            self.state.set_built_in_executors(count);
        }
        if let Some(seconds) = settings.quiet_period {
            self.state.quiet_period = u64::from(seconds) * 1000;
        }
    }

    /// The values are written as JSON, which is YAML too.
    fn export_settings(&self) -> Reply {
        let state = &self.state;
        let settings = [
            (
                "disabledAdministrativeMonitors",
                (!state.disabled_monitors.is_empty()).then(|| json!(state.disabled_monitors)),
            ),
            ("numExecutors", state.nodes.get("").map(|node| json!(node.executors))),
            ("quietPeriod", Some(json!(state.quiet_period / 1000))),
            ("systemMessage", state.items[ROOT].config.facts.description.as_ref().map(|message| json!(message))),
        ];
        let lines: String =
            settings.into_iter().filter_map(|(name, value)| Some(format!("  {name}: {}\n", value?))).collect();
        Reply::ok()
            .content("application/x-yaml; charset=utf-8", format!("jenkins:\n{lines}"))
            .header("content-disposition", "attachment; filename=jenkins.yaml")
    }
}
