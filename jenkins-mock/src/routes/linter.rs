use serde_json::json;

use super::Call;
use crate::{
    config::jenkinsfile::{is_declarative, outline_errors},
    http::{Outcome, Refusal, Reply},
};

impl Call<'_> {
    pub(super) fn lint(&self, path: &[&str]) -> Outcome {
        self.require_plugin("pipeline-model-definition")?;
        self.require_post()?;
        let jenkinsfile = self.form.get("jenkinsfile").unwrap_or_default();
        let errors = match &self.state.linter {
            Some(linter) => linter(jenkinsfile),
            None if is_declarative(jenkinsfile) => outline_errors(jenkinsfile),
            None => {
                let error = format!("Jenkinsfile content '{jenkinsfile}' did not contain the 'pipeline' step");
                if path == ["validate"] {
                    return Ok(Reply::text(error + "\n"));
                }
                vec![error]
            }
        };
        match (path, errors.is_empty()) {
            (["validate"], true) => Ok(Reply::text("Jenkinsfile successfully validated.\n")),
            (["validate"], false) => {
                Ok(Reply::text(format!("Errors encountered validating Jenkinsfile:\n{}\n", errors.join("\n"))))
            }
            (["validateJenkinsfile"], true) => Ok(Reply::json(&json!({"status": "ok", "data": {"result": "success"}}))),
            (["validateJenkinsfile"], false) => {
                Ok(Reply::json(&json!({"status": "ok", "data": {"result": "failure", "errors": [{"error": errors}]}})))
            }
            _ => Err(Refusal::Unserved),
        }
    }
}
