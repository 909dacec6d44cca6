//! The controller's life cycle, its monitors and clouds, and the programs that it hands out.

use super::{Call, files};
use crate::{
    Content, Permission, Restart,
    http::{Outcome, Refusal, Reply},
    state::{ItemId, QuietDown, State},
};

const ROOT: ItemId = ItemId::ROOT;

/// The ids of core's administrative monitors.
const MONITORS: &[&str] = &[
    "OldData",
    "hudsonHomeIsFull",
    "legacyApiToken",
    "hudson.PluginManager$PluginCycleDependenciesMonitor",
    "hudson.PluginManager$PluginDeprecationMonitor",
    "hudson.PluginManager$PluginUpdateMonitor",
    "hudson.PluginWrapper$PluginWrapperAdministrativeMonitor",
    "hudson.diagnosis.NullIdDescriptorMonitor",
    "hudson.diagnosis.ReverseProxySetupMonitor",
    "hudson.diagnosis.TooManyJobsButNoView",
    "hudson.model.UpdateCenter$CoreUpdateMonitor",
    "hudson.node_monitors.MonitorMarkedNodeOffline",
    "hudson.triggers.SCMTrigger$AdministrativeMonitorImpl",
    "hudson.triggers.SlowTriggerAdminMonitor",
    "jenkins.diagnosis.HsErrPidList",
    "jenkins.diagnostics.CompletedInitializationMonitor",
    "jenkins.diagnostics.ControllerExecutorsAgents",
    "jenkins.diagnostics.ControllerExecutorsNoAgents",
    "jenkins.diagnostics.RootUrlNotSetMonitor",
    "jenkins.diagnostics.SecurityIsOffMonitor",
    "jenkins.diagnostics.URICheckEncodingMonitor",
    "jenkins.model.BuiltInNodeMigration",
    "jenkins.monitor.OperatingSystemEndOfLifeAdminMonitor",
    "jenkins.security.ResourceDomainRecommendation",
    "jenkins.security.UpdateSiteWarningsMonitor",
    "jenkins.security.csp.impl.CspRecommendation",
    "jenkins.security.csrf.CSRFAdministrativeMonitor",
];

impl Call<'_> {
    pub(super) fn lifecycle(&mut self, action: &str) -> Outcome {
        let restarts = matches!(action, "restart" | "safeRestart");
        if restarts && !self.is_post() {
            self.require(ROOT, Permission::Administer)?;
            return Ok(Reply::html("<p>Are you sure you want to restart Jenkins?</p>"));
        }
        self.action(ROOT, Permission::Administer)?;
        if restarts && self.state.on_restart == Restart::Unsupported {
            return Err(Refusal::exception("this controller cannot restart itself"));
        }
        let reason = self.parameter("message").or_else(|| self.parameter("reason")).filter(|reason| !reason.is_empty());
        match action {
            "quietDown" | "safeRestart" => self.state.quiet_down = Some(QuietDown { reason, then_restart: restarts }),
            "cancelQuietDown" => self.state.quiet_down = None,
            "reload" => {
                self.state.reload_all();
                self.state.downtime = State::RESTART_DOWNTIME;
            }
            "restart" => self.state.restart_with_downtime(),
            _ => {
                self.state.downtime = usize::MAX;
                return Ok(Reply::text("Shutting down\n"));
            }
        }
        self.redirect("")
    }

    pub(super) fn monitor(&mut self, id: &str, path: &[&str]) -> Outcome {
        if !MONITORS.contains(&id) {
            return Err(Refusal::NotFound);
        }
        if path != ["disable"] {
            return Err(Refusal::Unserved);
        }
        self.action(ROOT, Permission::Administer)?;
        self.state.disabled_monitors.insert(id.to_owned());
        self.redirect("manage")
    }

    pub(super) fn clouds(&mut self, path: &[&str]) -> Outcome {
        let [name, rest @ ..] = path else { return self.page("Clouds") };
        let index = self.state.clouds.iter().position(|cloud| cloud == name).ok_or(Refusal::NotFound)?;
        match rest {
            [] => self.page(name),
            ["doDelete"] => {
                self.action(ROOT, Permission::Administer)?;
                self.state.clouds.remove(index);
                self.redirect("cloud/")
            }
            _ => Err(Refusal::Unserved),
        }
    }

    /// An archive with a manifest and no program.
    pub(super) fn jar(&self, name: &str) -> Outcome {
        let main_class = match name {
            "agent.jar" | "slave.jar" | "remoting.jar" => "hudson.remoting.Launcher",
            "jenkins-cli.jar" | "hudson-cli.jar" => "hudson.cli.CLI",
            _ => return Err(Refusal::exception("it is none of the jars that Jenkins hands out")),
        };
        let manifest = Content::from(format!("Manifest-Version: 1.0\r\nMain-Class: {main_class}\r\n"));
        let jar = files::zip("META-INF", &[("MANIFEST.MF", &manifest)]).map_err(Refusal::exception)?;
        Ok(self.file(name, &jar.into()).header("content-disposition", format!("attachment; filename={name}")))
    }
}
