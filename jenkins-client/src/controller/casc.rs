use crate::macros::{apply, reply, with_blocking};
use crate::{Admin, ErrorKind, Result, wire};

const YAML: &str = "application/x-yaml; charset=utf-8";

/// A problem in a Configuration as Code document.
#[apply(reply)]
pub struct CascProblem {
    /// Where it is, if the plugin knows.
    #[serde(deserialize_with = "wire::lenient")]
    pub line: Option<u32>,
    /// What it is.
    #[serde(alias = "warning")]
    pub message: String,
}

#[apply(with_blocking)]
impl Admin {
    /// Checks a Configuration as Code document without applying it. Needs Overall/Administer and the
    /// configuration-as-code plugin.
    pub async fn check_casc(&self, yaml: &str) -> Result<Vec<CascProblem>> {
        let request = self.root.post("check a configuration for", "configuration-as-code/check");
        request.body(YAML, yaml).accepting_status(400).reply().await
    }

    /// Applies a Configuration as Code document. One with problems is [`ErrorKind::Invalid`]. Needs Overall/Administer
    /// and the configuration-as-code plugin.
    pub async fn apply_casc(&self, yaml: &str) -> Result<()> {
        let Err(error) = self.root.post("configure", "configuration-as-code/apply").body(YAML, yaml).done().await
        else {
            return Ok(());
        };
        // The route answers a mistake with a bare exception. The problems may quote a secret.
        if error.kind() == ErrorKind::Server && self.check_casc(yaml).await.is_ok_and(|problems| !problems.is_empty()) {
            return Err(self.root.error(
                "configure",
                ErrorKind::Invalid,
                "the document has problems, which `check_casc` lists",
            ));
        }
        Err(error)
    }

    /// The system configuration as Configuration as Code YAML. Needs Overall/SystemRead and the configuration-as-code
    /// plugin.
    pub async fn export_casc(&self) -> Result<String> {
        self.root.post("export the configuration of", "configuration-as-code/export").text().await
    }

    /// Applies the controller's own Configuration as Code files again. Needs Overall/Manage and the
    /// configuration-as-code plugin.
    pub async fn reload_casc(&self) -> Result<()> {
        self.root.post("configure", "configuration-as-code/reload").done().await
    }
}
