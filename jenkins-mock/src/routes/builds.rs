use serde_json::json;

use super::{Call, files, logs};
use crate::{
    Permission, beans,
    config::ParameterKind,
    http::{Outcome, Refusal, Reply},
    state::{Build, ItemId},
};

impl Call<'_> {
    pub(super) fn build(&mut self, job: ItemId, number: u32, path: &[&str]) -> Outcome {
        let build = self.build_of(job, number)?;
        let is_pipeline = self.state.items[job].config.kind.is_pipeline();
        match path {
            [] => return self.page(&build.display_name()),
            ["api", format @ ..] => {
                return self.api(format, |scope, bean| {
                    scope.state.items[job]
                        .builds
                        .get(&number)
                        .into_iter()
                        .for_each(|build| scope.build(bean, job, build));
                });
            }
            ["injectedEnvVars", "api", "json"] => return self.environment(job, build),
            ["buildNumber"] => return Ok(Reply::ok().content("text/plain;charset=US-ASCII", number.to_string())),
            ["consoleText"] => return Ok(logs::whole(&build.log)),
            ["logText", "progressiveText"] => return self.progressive_text(&build.log, build.is_running()),
            ["logText", "progressiveHtml"] => return self.progressive_html(&build.log, build.is_running()),
            ["artifact", rest @ ..] => {
                return files::serve(self.request, build.artifacts().ok_or(Refusal::NotFound)?, "archive", rest);
            }
            ["testReport", "api", format @ ..] => {
                let script = build.script.clone();
                if build.artifacts().is_none() || script.tests.is_empty() {
                    return Err(Refusal::NotFound);
                }
                return self.api(format, |_, bean| beans::test_report(bean, &script.tests, number));
            }
            ["wfapi" | "execution" | "input" | "term" | "kill", ..] if !is_pipeline => return Err(Refusal::NotFound),
            ["wfapi" | "execution" | "input", ..] => return self.pipeline_build(job, number, path),
            ["stop" | "term" | "kill"] => {
                self.action(job, Permission::JobCancel)?;
                self.state.abort(job, number, &format!("Aborted by {}\n", self.caller_name()));
            }
            ["doDelete"] => return self.delete_build(job, number),
            ["toggleLogKeep"] => {
                self.action(job, if build.keep { Permission::RunDelete } else { Permission::RunUpdate })?;
                self.build_mut(job, number)?.keep ^= true;
            }
            ["submitDescription"] => {
                self.action(job, Permission::RunUpdate)?;
                self.build_mut(job, number)?.description = self.parameter("description");
            }
            ["configSubmit"] => {
                self.form_action(job, Permission::RunUpdate)?;
                let form = self.submitted_form()?;
                let field = |name| {
                    form[name].as_str().map(str::to_owned).ok_or(Refusal::exception(format!("{name} is missing")))
                };
                let (name, description) = (field("displayName")?, field("description")?);
                let build = self.build_mut(job, number)?;
                build.display_name = Some(name.trim().to_owned()).filter(|name| !name.is_empty());
                build.description = Some(description);
            }
            _ => return Err(Refusal::Unserved),
        }
        self.redirect_to(job, &format!("{number}/"))
    }

    pub(super) fn build_of(&self, job: ItemId, number: u32) -> Outcome<&Build> {
        self.state.items[job].builds.get(&number).ok_or(Refusal::NotFound)
    }

    pub(super) fn build_mut(&mut self, job: ItemId, number: u32) -> Outcome<&mut Build> {
        self.state.items[job].builds.get_mut(&number).ok_or(Refusal::NotFound)
    }

    fn environment(&self, job: ItemId, build: &Build) -> Outcome {
        self.require_plugin("envinject")?;
        let mut variables =
            json!({"BUILD_NUMBER": build.number.to_string(), "JOB_NAME": self.state.items.full_name(job)});
        for value in &build.trigger.parameters {
            variables[&value.name] =
                json!(if value.kind == ParameterKind::Password { "[*******]" } else { &value.text });
        }
        Ok(Reply::json(&json!({"_class": "org.jenkinsci.plugins.envinject.EnvInjectVarList", "envMap": variables})))
    }

    fn delete_build(&mut self, job: ItemId, number: u32) -> Outcome {
        self.action(job, Permission::RunDelete)?;
        let build = self.build_of(job, number)?;
        if build.keep {
            let name = format!("{} {}", self.state.items.full_display_name(job), build.display_name());
            return Err(Refusal::failure(format!(
                "Unable to delete {name}: This record is explicitly marked to be kept."
            )));
        }
        self.state.items[job].builds.remove(&number);
        self.redirect_to(job, "")
    }
}
