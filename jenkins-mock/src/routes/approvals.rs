use super::Call;
use crate::{
    Permission,
    http::{Outcome, Refusal, escape_attribute, escape_html},
    state::ItemId,
};

impl Call<'_> {
    /// The page of pending approvals. Jenkins has no API for them, and no plain route that approves one.
    pub(super) fn script_approval(&mut self, path: &[&str]) -> Outcome {
        self.require_plugin("script-security")?;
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
