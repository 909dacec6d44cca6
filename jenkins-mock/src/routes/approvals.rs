use super::Call;
use crate::{
    Permission,
    http::{Outcome, Refusal, Reply, escape_attribute, escape_html},
    state::ItemId,
};

impl Call<'_> {
    /// A method that the page's JavaScript calls, with a JSON list of arguments.
    fn settle_approval(&mut self, method: &str) -> Outcome {
        if !self.request.has_content_type("application/x-stapler-method-invocation") {
            return Err(Refusal::NotFound);
        }
        self.action(ItemId::ROOT, Permission::Administer)?;
        let session = self.open_session();
        if self.state.security.crumbs
            && self.request.header("crumb") != Some(&self.state.security.crumb(&self.caller, session))
        {
            return Err(Refusal::exception("Crumb didn't match"));
        }
        let [subject]: [String; 1] = serde_json::from_slice(&self.request.body).map_err(Refusal::exception)?;
        let approvals = &mut self.state.approvals;
        match method {
            "approveScript" | "approveSignature" => approvals.approved.insert(subject),
            "denyScript" | "denySignature" => approvals.denied.insert(subject),
            _ => return Err(Refusal::Unserved),
        };
        Ok(Reply::status(204))
    }

    /// The page of pending approvals. Jenkins has no API for them.
    pub(super) fn script_approval(&mut self, path: &[&str]) -> Outcome {
        self.require_plugin("script-security")?;
        if let [method] = path {
            return self.settle_approval(method);
        }
        if !path.is_empty() {
            return Err(Refusal::NotFound);
        }
        self.require(ItemId::ROOT, Permission::Administer)?;
        let scripts = self.state.pending_scripts().into_iter().map(|(hash, script)| {
            format!(
                "<div id=\"ps-{hash}\" class=\"pending-script\"><p class=\"ps-context\">\
                 <button data-hash=\"{hash}\" class=\"approve\">Approve</button> Groovy script:\
                 <textarea readonly=\"readonly\">{}</textarea></div>",
                escape_html(script)
            )
        });
        let signatures = self.state.approvals.pending_signatures().map(|signature| {
            format!(
                "<div><p class=\"s-context\"><button data-signature=\"{0}\" class=\"approve\">Approve</button> \
                 signature: <code>{0}</code></div>",
                escape_attribute(signature)
            )
        });
        let pending: String = scripts.chain(signatures).collect();
        Ok(self.page_with("In-process Script Approval", &pending))
    }
}
