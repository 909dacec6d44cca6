use crate::macros::{apply, reply, with_blocking};
use crate::transport::{Resource, html};
use crate::{ErrorKind, Jenkins, Result};

/// The scripts and method signatures that wait for an administrator. Needs Overall/Administer and the script-security
/// plugin.
///
/// ```no_run
/// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
/// for script in jenkins.script_approvals().pending().await?.scripts {
///     println!("{} waits:\n{}", script.hash, script.text);
/// }
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct ScriptApprovals {
    resource: Resource,
}

/// What waits for approval.
#[apply(reply)]
pub struct PendingApprovals {
    /// Whole scripts, which would run outside the sandbox.
    pub scripts: Vec<PendingScript>,
    /// Calls that the sandbox has rejected, such as `staticMethod java.lang.System getenv`.
    pub signatures: Vec<String>,
}

/// A script that waits for approval.
#[apply(reply)]
pub struct PendingScript {
    /// The hash by which it is approved or denied.
    pub hash: String,
    /// Its source.
    pub text: String,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The in-process script approvals.
    pub fn script_approvals(&self) -> ScriptApprovals {
        ScriptApprovals { resource: self.root.at("scriptApproval").called("the script approvals") }
    }
}

#[apply(with_blocking)]
impl ScriptApprovals {
    /// What waits. The plugin has no API for this, so its page is read. Needs Overall/Administer and the
    /// script-security plugin.
    pub async fn pending(&self) -> Result<PendingApprovals> {
        let page = self.resource.get("read", "").page().await?.text();
        let script = |section: &str| {
            let (_, text) = html::between(section, "<textarea", "</textarea>")?.split_once('>')?;
            Some(PendingScript { hash: html::attribute(section, "data-hash")?, text: html::decode(text) })
        };
        let signature = |section| html::attribute(section, "data-signature");
        Ok(PendingApprovals {
            scripts: page.split("class=\"ps-context\"").skip(1).filter_map(script).collect(),
            signatures: page.split("class=\"s-context\"").skip(1).filter_map(signature).collect(),
        })
    }

    /// Lets the pending script with this hash run, with all the controller's rights. Needs Overall/Administer and the
    /// script-security plugin.
    pub async fn approve_script(&self, hash: &str) -> Result<()> {
        self.settle("approveScript", hash).await
    }

    /// Drops the request for the pending script with this hash. Needs Overall/Administer and the script-security
    /// plugin.
    pub async fn deny_script(&self, hash: &str) -> Result<()> {
        self.settle("denyScript", hash).await
    }

    /// Lets every script in the sandbox make this pending call. Needs Overall/Administer and the script-security
    /// plugin.
    pub async fn approve_signature(&self, signature: &str) -> Result<()> {
        self.settle("approveSignature", signature).await
    }

    /// Drops the request for this pending call. Needs Overall/Administer and the script-security plugin.
    pub async fn deny_signature(&self, signature: &str) -> Result<()> {
        self.settle("denySignature", signature).await
    }
}

impl ScriptApprovals {
    /// Jenkins would store any text, and a malformed signature disables all that are approved.
    async fn settle(&self, method: &'static str, subject: &str) -> Result<()> {
        let PendingApprovals { scripts, signatures } = self.pending().await?;
        let pending = if method.ends_with("Script") {
            scripts.into_iter().map(|script| script.hash).collect()
        } else {
            signatures
        };
        if !pending.iter().any(|waiting| waiting == subject) {
            return Err(self.resource.error("change", ErrorKind::NotFound, format!("{subject:?} is not pending")));
        }
        self.resource.post("change", method).javascript_call(subject).done().await
    }
}
