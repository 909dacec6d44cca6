//! The questions that a Pipeline asks.

use serde_json::{Value, json};

use super::Call;
use crate::{
    Input, Permission,
    config::{ParameterDefinition, ParameterKind},
    http::{Outcome, Refusal, Reply, encode},
    state::ItemId,
};

impl Call<'_> {
    pub(super) fn settle_input(&mut self, job: ItemId, number: u32, id: &str, action: &str) -> Outcome {
        let pending = self.build_of(job, number)?.pending_inputs();
        let input = pending.iter().find(|input| input.id == id).ok_or(Refusal::NotFound)?;
        self.require_post()?;
        self.check_submitter(job, input, action == "abort")?;
        let user = self.caller_name();
        let values = match action {
            "proceed" => self.submitted_parameters(&input.parameters)?,
            "proceedEmpty" => Vec::new(),
            "abort" => {
                self.state.abort(job, number, &format!("Rejected by {user}\n"));
                return Ok(Reply::ok());
            }
            _ => return Err(Refusal::Unserved),
        };
        let build = self.build_mut(job, number)?;
        build.answer(id, values.into_iter().map(|value| (value.name, value.text)).collect());
        build.write(format!("Approved by {user}\n").into());
        Ok(Reply::ok())
    }

    /// Jenkins refuses with a 400 here, not a 403.
    fn check_submitter(&self, job: ItemId, input: &Input, aborts: bool) -> Outcome<()> {
        let may_settle = if input.submitters.is_empty() {
            self.permits(job, Permission::JobBuild)
        } else {
            self.permits(ItemId::ROOT, Permission::Administer)
                || input.submitters.iter().any(|user| user.eq_ignore_ascii_case(self.caller.name()))
        };
        if may_settle || (aborts && self.permits(job, Permission::JobCancel)) {
            return Ok(());
        }
        Err(Refusal::Failure(match (input.submitters.join(",").as_str(), aborts) {
            ("", false) => "You need to have Job/Build permissions to submit this.".to_owned(),
            ("", true) => "You need to have Job/Cancel permissions to cancel this.".to_owned(),
            (users, false) => format!("You need to be {users} to submit this."),
            (users, true) => format!("You need to be '{users}' (or have Job/Cancel permissions) to cancel this."),
        }))
    }
}

/// An input as `wfapi` describes it. `url` is its build's.
pub(super) fn describe(input: &Input, url: &str) -> Value {
    json!({
        "id": input.id,
        "proceedText": input.ok,
        "message": input.message,
        "inputs": input.parameters.iter().map(parameter).collect::<Value>(),
        "proceedUrl": format!("{url}/wfapi/inputSubmit?inputId={}", encode(&input.id)),
        "abortUrl": format!("{url}/input/{}/abort", encode(&input.id)),
        "redirectApprovalUrl": format!("{url}/input/"),
    })
}

/// As in Jenkins, this shows the default of a password too.
fn parameter(parameter: &ParameterDefinition) -> Value {
    let definition = match parameter.kind {
        ParameterKind::Boolean => json!({"defaultVal": parameter.default == "true"}),
        ParameterKind::Choice => json!({"defaultVal": parameter.choices.first(), "choices": parameter.choices}),
        _ => json!({"defaultVal": parameter.default}),
    };
    let mut json =
        json!({"type": parameter.class.rsplit('.').next(), "name": parameter.name, "definition": definition});
    if let Some(description) = &parameter.description {
        json["description"] = json!(description);
    }
    json
}
