use crate::macros::{apply, open_enum, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{Download, Jenkins, Result, Wait};

/// Operations on the controller as a whole. They need Overall/Manage or Overall/Administer.
#[derive(Debug, Clone)]
pub struct Admin {
    pub(super) root: Resource,
}

open_enum! {
    /// A program that the controller hands out.
    Jar {
        /// Connects an inbound agent.
        Agent = "agent.jar",
        /// The official command line.
        Cli = "jenkins-cli.jar",
    }
}

#[apply(with_blocking)]
impl Jenkins {
    /// Quiet-down, restarts, Configuration as Code and housekeeping.
    pub fn admin(&self) -> Admin {
        Admin { root: self.root.clone() }
    }

    /// Downloads the agent or command-line program that matches this controller. Needs no permission.
    pub async fn jar(&self, jar: Jar) -> Result<Download> {
        self.root.at("jnlpJars").named(jar).get_file("download a program from").download().await
    }
}

#[apply(with_blocking)]
impl Admin {
    /// Lets running builds finish and starts no more. Triggers still queue. Needs Overall/Manage.
    pub async fn quiet_down(&self, reason: &str) -> Result<()> {
        self.root.post("quiet down", "quietDown").form("message", reason).done().await
    }

    /// Starts builds again. Needs Overall/Manage.
    pub async fn cancel_quiet_down(&self) -> Result<()> {
        self.root.post("cancel the quiet-down of", "cancelQuietDown").done().await
    }

    /// Restarts once no build is running. Returns at once. Needs Overall/Manage.
    pub async fn safe_restart(&self) -> Result<()> {
        self.root.post("restart", "safeRestart").done().await
    }

    /// Restarts once no build is running, and waits until the new process answers. Needs Overall/Manage.
    pub async fn safe_restart_and_wait(&self, wait: Wait) -> Result<()> {
        let jenkins = Jenkins { root: self.root.clone() };
        let before = jenkins.session().await?;
        self.safe_restart().await?;
        wait.until(&self.root, || async {
            match jenkins.session().await {
                Ok(now) if now == before => Ok(Progress::Waiting("it has not shut down yet".to_owned())),
                other => Progress::once_available(other),
            }
        })
        .await
    }

    /// Restarts now, ending running builds. Needs Overall/Manage.
    pub async fn restart(&self) -> Result<()> {
        self.root.post("restart", "restart").done().await
    }

    /// Shuts down once no build is running. Needs Overall/Administer.
    pub async fn safe_exit(&self) -> Result<()> {
        self.root.post("shut down", "safeExit").done().await
    }

    /// Shuts down now. Needs Overall/Administer.
    pub async fn exit(&self) -> Result<()> {
        self.root.post("shut down", "exit").done().await
    }

    /// Discards the configuration in memory and reads it from disk. Returns at once; [`Jenkins::ready`] waits for the
    /// end. An item inside a folder keeps what is in memory, until [`Job::reload`](crate::Job::reload) is called for
    /// it. Needs Overall/Manage.
    pub async fn reload(&self) -> Result<()> {
        self.root.post("reload", "reload").done().await
    }

    /// Succeeds if the controller's own health checks pass. Needs no permission.
    pub async fn check_health(&self) -> Result<()> {
        self.root.get("confirm the health of", "health/").done().await
    }

    /// Starts removing fingerprints that no build refers to. Needs Overall/Administer.
    pub async fn clean_up_fingerprints(&self) -> Result<()> {
        self.root.post("clean up the fingerprints of", "fingerprintCleanup").done().await
    }

    /// Starts removing workspaces that have long been unused. Needs Overall/Administer.
    pub async fn clean_up_workspaces(&self) -> Result<()> {
        self.root.post("clean up the workspaces of", "workspaceCleanup").done().await
    }

    /// Silences the administrative monitor with this id. Needs Overall/Administer.
    pub async fn disable_monitor(&self, id: &str) -> Result<()> {
        let monitor = self.root.at("administrativeMonitor").named(id).called(format!("monitor {id:?}"));
        monitor.post("disable", "disable").done().await
    }

    /// Removes a cloud from the configuration. Needs Overall/Administer.
    pub async fn delete_cloud(&self, name: &str) -> Result<()> {
        self.root.at("cloud").named(name).called(format!("cloud {name:?}")).delete().await
    }

    /// Ends the setup wizard of a new controller. Needs Overall/Administer.
    pub async fn complete_setup(&self) -> Result<()> {
        self.root.post("complete the setup of", "setupWizard/completeInstall").done().await
    }
}
