use serde_json::json;

use super::Call;
use crate::http::{Outcome, Refusal, Reply};

impl Call<'_> {
    pub(super) fn lint(&self, path: &[&str]) -> Outcome {
        self.require_plugin("pipeline-model-definition")?;
        self.require_post()?;
        let jenkinsfile = self.form.get("jenkinsfile").unwrap_or_default();
        let errors =
            self.state.linter.as_ref().map_or_else(|| outline_errors(jenkinsfile), |linter| linter(jenkinsfile));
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

/// The fake parses no Groovy: it looks for a `pipeline` block and counts braces.
fn outline_errors(jenkinsfile: &str) -> Vec<String> {
    if !jenkinsfile.split("pipeline").skip(1).any(|after| after.trim_start().starts_with('{')) {
        vec!["Jenkinsfile content did not contain the 'pipeline' step".to_owned()]
    } else if jenkinsfile.matches('{').count() != jenkinsfile.matches('}').count() {
        vec![format!("WorkflowScript: {}: unbalanced braces", jenkinsfile.lines().count())]
    } else {
        Vec::new()
    }
}
