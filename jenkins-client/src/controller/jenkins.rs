use reqwest::Method;
use serde::de::{DeserializeOwned, IgnoredAny};
use url::Url;

use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{ControllerInfo, ErrorKind, Identity, JenkinsBuilder, Load, Request, Result, Wait};

/// A client for one controller. Clones share their connections, crumb and limits.
///
/// ```
/// # #[tokio::main] async fn main() -> jenkins_client::Result<()> {
/// # let mock = jenkins_mock::MockJenkins::start().await;
/// # let url = mock.url();
/// let jenkins = jenkins_client::Jenkins::builder(url).token("alice", "11aa22bb").build()?;
/// jenkins.folder("team").create().await?;
/// jenkins.job("team/api").create_xml("<project/>").await?;
/// assert_eq!(jenkins.folder("team").list().await?[0].path.name(), "api");
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct Jenkins {
    pub(crate) root: Resource,
}

#[apply(with_blocking)]
impl Jenkins {
    /// Starts a client for the controller at `url`, which may be any of its pages: see
    /// [`PageUrl`](crate::PageUrl).
    pub fn builder(url: impl AsRef<str>) -> JenkinsBuilder {
        JenkinsBuilder::new(url.as_ref())
    }

    /// A client with default options for `JENKINS_URL`, signed in by `JENKINS_USER_ID` and
    /// `JENKINS_API_TOKEN` if those are set.
    pub fn from_env() -> Result<Jenkins> {
        JenkinsBuilder::from_env()?.build()
    }

    /// The controller's URL, with a final slash.
    pub fn url(&self) -> &Url {
        &self.root.transport().base
    }

    /// A GET of `path`, which is percent-encoded and relative to the controller's URL.
    pub fn get(&self, path: &str) -> Request {
        self.root.request(Method::GET, "read from", path.trim_start_matches('/'))
    }

    /// A POST to `path`, which is percent-encoded and relative to the controller's URL.
    pub fn post(&self, path: &str) -> Request {
        self.root.request(Method::POST, "post to", path.trim_start_matches('/'))
    }

    /// Reads the fields that `tree` names into your own type. Needs Overall/Read.
    pub async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.root.api().tree(tree).json().await
    }

    /// The controller's state. Needs Overall/Read.
    pub async fn info(&self) -> Result<ControllerInfo> {
        self.root.tree(ControllerInfo::TREE).await
    }

    /// The version, such as `2.541.3`. Needs Overall/Read.
    pub async fn version(&self) -> Result<String> {
        let response = self.root.api().tree("mode").send().await?;
        let version = response.header("x-jenkins").map(str::to_owned);
        version.ok_or_else(|| response.error(ErrorKind::NotJenkins, "the reply has no X-Jenkins header"))
    }

    /// Whom Jenkins takes this client for. Needs no permission.
    pub async fn who_am_i(&self) -> Result<Identity> {
        self.root.get("ask who is signed in to", "whoAmI/api/json").reply().await
    }

    /// How busy the executors and the queue are, and have been. Needs Overall/Read.
    pub async fn load(&self) -> Result<Load> {
        self.root.get("read the load of", "overallLoad/api/json").depth(2).reply().await
    }

    /// Waits until the controller answers its API. Wrong credentials end the wait as soon as it has started. Needs
    /// Overall/Read.
    pub async fn ready(&self, wait: Wait) -> Result<()> {
        wait.until(&self.root, || async { Progress::once_available(self.session().await) }).await
    }

    /// Checks a declarative Jenkinsfile and returns its problems, none if it is valid. Needs Overall/Read and the
    /// pipeline-model-definition plugin, which counts a scripted Pipeline as invalid.
    pub async fn lint(&self, jenkinsfile: &str) -> Result<Vec<String>> {
        let request = self.root.post("check a Jenkinsfile on", "pipeline-model-converter/validate");
        let verdict = request.form("jenkinsfile", jenkinsfile).text().await?;
        if verdict.trim() == "Jenkinsfile successfully validated." {
            return Ok(Vec::new());
        }
        let report = verdict.trim().trim_start_matches("Errors encountered validating Jenkinsfile:").trim();
        // Each compiler message starts with the script's name and goes on with the quoted line.
        let problems = report.split("\nWorkflowScript: ");
        Ok(problems.map(|problem| problem.trim_start_matches("WorkflowScript: ").trim_end().to_owned()).collect())
    }
}

impl Jenkins {
    /// The mark that Jenkins draws anew at each start. `Unavailable` while it is starting.
    pub(super) async fn session(&self) -> Result<Option<String>> {
        let probe = || self.root.api().tree("mode");
        let response = match probe().send().await {
            // A right token is refused until the users are loaded, and only an anonymous request is told why.
            Err(error) if error.status() == Some(401) => {
                if probe().anonymously().accepting_status(503).send().await.is_ok_and(|reply| reply.status() == 503) {
                    return Err(self.root.error("reach", ErrorKind::Unavailable, "Jenkins is starting"));
                }
                // It may have finished in between.
                probe().send().await?
            }
            other => other?,
        };
        response.reply::<IgnoredAny>()?;
        Ok(response.header("x-jenkins-session").map(str::to_owned))
    }
}
