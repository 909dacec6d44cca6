use serde_json::json;

use super::{Call, logs};
use crate::{
    Permission, beans,
    config::ParameterKind,
    http::{Outcome, Refusal, Reply, escape_html},
    script::Interrupt,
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
                let files = build.artifacts().filter(|files| !files.is_empty()).ok_or(Refusal::NotFound)?;
                return self.browse(files.clone(), "archive", rest);
            }
            ["testReport", rest @ ..] => return self.test_report(job, number, rest),
            ["jacoco", "api", format @ ..] => {
                let script = build.script.clone();
                if build.is_running() || script.coverage.is_empty() {
                    return Err(Refusal::NotFound);
                }
                return self.api(format, |_, bean| beans::coverage(bean, &script.coverage));
            }
            ["term" | "kill"] if !is_pipeline && !self.request.path.ends_with('/') => return self.page(""),
            ["wfapi" | "stages" | "replay" | "restart", ..] if !is_pipeline => return Err(Refusal::NoAction),
            ["execution" | "input" | "term" | "kill", ..] if !is_pipeline => return Err(Refusal::NotFound),
            ["wfapi" | "execution" | "input", ..] => return self.pipeline_build(job, number, path),
            ["stages", rest @ ..] => return self.graph_view(job, number, rest),
            ["replay", rest @ ..] => return self.replay(job, number, rest),
            ["restart", rest @ ..] => return self.restart_from_stage(job, number, rest),
            ["stop"] => self.interrupt(job, number, Interrupt::Stop)?,
            ["term"] => self.interrupt(job, number, Interrupt::Term)?,
            ["kill"] => self.interrupt(job, number, Interrupt::Kill)?,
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
            [name, rest @ ..] => {
                let Some(part) = self.state.find_part(job, name) else {
                    return Err(if name.contains(['=', '$']) { Refusal::NotFound } else { Refusal::Unserved });
                };
                return self.build(part, number, rest);
            }
        }
        self.redirect_to(job, &format!("{number}/"))
    }

    pub(super) fn build_of(&self, job: ItemId, number: u32) -> Outcome<&Build> {
        self.state.items[job].builds.get(&number).ok_or(Refusal::NotFound)
    }

    pub(super) fn build_mut(&mut self, job: ItemId, number: u32) -> Outcome<&mut Build> {
        self.state.items[job].builds.get_mut(&number).ok_or(Refusal::NotFound)
    }

    pub(super) fn interrupt(&mut self, job: ItemId, number: u32, interrupt: Interrupt) -> Outcome<()> {
        self.action(job, Permission::JobCancel)?;
        let message = match interrupt {
            Interrupt::Stop => format!("Aborted by {}\n", self.caller_name()),
            Interrupt::Term => "Terminating\n".to_owned(),
            Interrupt::Kill => "Hard kill!\n".to_owned(),
        };
        let build = self.build_mut(job, number)?;
        if build.is_running() && build.script.survives >= Some(interrupt) {
            build.write(message.into());
        } else {
            self.state.abort(job, number, &message);
        }
        Ok(())
    }

    fn test_report(&mut self, job: ItemId, number: u32, path: &[&str]) -> Outcome {
        let is_merged = self.state.runs(job, number).any(|(_, run)| !run.tests().is_empty());
        let tests = self.build_of(job, number)?.tests().to_vec();
        match path {
            ["api", format @ ..] if is_merged => {
                self.api(format, |scope, bean| scope.merged_test_report(bean, job, number))
            }
            _ if tests.is_empty() => Err(Refusal::NoAction),
            ["api", format @ ..] => self.api(format, |_, bean| beans::test_report(bean, &tests, number)),
            [package, class, name, "api", format @ ..] => {
                let class = if *package == "(root)" { (*class).to_owned() } else { format!("{package}.{class}") };
                let in_url = |name: &str| name.replace(|c: char| !c.is_alphanumeric() && c != '$', "_");
                let case = tests
                    .iter()
                    .find(|case| case.class == class && in_url(&case.name) == *name)
                    .ok_or(Refusal::NotFound)?;
                self.api(format, |_, bean| beans::test_case(bean.class("hudson.tasks.junit.CaseResult"), case, number))
            }
            _ => Err(Refusal::Unserved),
        }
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
        let name = format!("{} {}", self.state.items.full_display_name(job), build.display_name());
        if build.keep {
            return Err(Refusal::failure(format!(
                "Unable to delete {name}: This record is explicitly marked to be kept."
            )));
        }
        if build.is_running() {
            let reason =
                escape_html(&format!("java.io.IOException: Unable to delete {name} because it is still running"));
            return Ok(self.page_with(&name, &format!("Deletion of the build failed <pre>{reason}</pre>")));
        }
        for job in self.state.items[job].parts.values().copied().chain([job]).collect::<Vec<_>>() {
            self.state.items[job].builds.remove(&number);
        }
        self.redirect_to(job, "")
    }
}
