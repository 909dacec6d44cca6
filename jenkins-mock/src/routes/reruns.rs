//! Running a Pipeline build again: replay, and restart from a stage.

use serde_json::json;

use super::Call;
use crate::{
    Permission, beans,
    http::{Outcome, Refusal, Reply, escape_html},
    state::{Cause, ItemId},
};

impl Call<'_> {
    pub(super) fn replay(&mut self, job: ItemId, number: u32, path: &[&str]) -> Outcome {
        // Run/Replay follows from Job/Configure, even on a branch job, which no one may configure.
        let may_edit = self.state.is_granted(&self.caller, job, Permission::JobConfigure);
        if !self.state.items[job].is_buildable() || !(may_edit || self.permits(job, Permission::JobBuild)) {
            return Err(Refusal::NoAction);
        }
        let build = self.build_of(job, number)?;
        let own = build.jenkinsfile.clone().unwrap_or_default();
        let script = match path {
            [] => {
                let editor = format!("<textarea name=\"_.mainScript\">{}</textarea>", escape_html(&own));
                let form = format!("<form method=\"POST\" name=\"config\" action=\"run\">{editor}</form>");
                return Ok(self.page_with(&format!("Replay #{number}"), if may_edit { &form } else { "" }));
            }
            ["diff"] => {
                let original = build.trigger.causes.iter().find_map(|cause| match cause {
                    Cause::Replay { number, .. } => self.build_of(job, *number).ok()?.jenkinsfile.clone(),
                    _ => None,
                });
                let diff = original.map(|original| diff(&original, &own)).unwrap_or_default();
                return Ok(self.page_with("Replay Diff", &format!("<pre>{}</pre>", escape_html(&diff))));
            }
            ["run"] => {
                self.require_post()?;
                if !may_edit {
                    return Err(Refusal::Denied("not allowed to replay".to_owned()));
                }
                let form = self.submitted_form()?;
                Some(form["mainScript"].as_str().ok_or(Refusal::exception("mainScript is missing"))?.into())
            }
            ["rebuild"] => self.action(job, Permission::JobBuild).map(|()| None)?,
            _ => return Err(Refusal::Unserved),
        };
        self.rerun(job, number, Cause::Replay { number, script })?;
        self.redirect_to(job, "")
    }

    pub(super) fn restart_from_stage(&mut self, job: ItemId, number: u32, path: &[&str]) -> Outcome {
        let stages = self.build_of(job, number)?.restartable_stages();
        if stages.is_empty() || !self.state.items[job].is_buildable() || !self.permits(job, Permission::JobBuild) {
            return Err(Refusal::NoAction);
        }
        let stage = match path {
            [] => return self.page("Restart from Stage"),
            ["api", format @ ..] => return self.api(format, |_, bean| beans::restart_action(bean, &stages)),
            ["restart"] => self.require_post().and(self.submitted_form())?["stageName"].as_str().map(str::to_owned),
            ["restartPipeline"] => self.require_post().map(|()| self.parameter("stageName"))?,
            _ => return Err(Refusal::Unserved),
        };
        let stage = stage.unwrap_or_default();
        let problem = (!stages.contains(&stage)).then(|| {
            format!(
                "Failure restarting from stage: java.lang.IllegalStateException: Stage {stage} is not present in the \
                 top-level stages for {} #{number}, so cannot be restarted.",
                self.state.items.full_display_name(job)
            )
        });
        if problem.is_none() {
            self.rerun(job, number, Cause::Restart { number, stage })?;
        }
        if path == ["restart"] {
            return problem.map_or(self.redirect_to(job, ""), |problem| Err(Refusal::Failure(problem)));
        }
        let data = json!({"success": problem.is_none().to_string(), "message": problem.as_deref().unwrap_or("ok")});
        Ok(Reply::json(&json!({"status": "ok", "data": data})))
    }

    fn rerun(&mut self, job: ItemId, number: u32, cause: Cause) -> Outcome<()> {
        let parameters = self.build_of(job, number)?.trigger.parameters.clone();
        self.schedule(job, vec![self.user_cause(), cause], parameters, 0).map(drop)
    }
}

/// One hunk that replaces the whole script.
fn diff(old: &str, new: &str) -> String {
    if old == new {
        return String::new();
    }
    let marked = |mark: char, text: &str| text.lines().map(|line| format!("{mark}{line}\n")).collect::<String>();
    let (removed, added) = (old.lines().count(), new.lines().count());
    format!(
        "--- old/Jenkinsfile\n+++ new/Jenkinsfile\n@@ -1,{removed} +1,{added} @@\n{}{}",
        marked('-', old),
        marked('+', new)
    )
}
