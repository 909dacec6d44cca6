//! From a recorded request to the call that makes it.

use std::fmt::Debug;

use jenkins_client::{
    Build, Credentials, Download, Files, Folder, Jar, Jenkins, Job, LogLevel, ManagedFile, ManagedFileKind, NewUser,
    Node, Result, User, View,
};
use serde_json::Value;

use super::exchange::{Request, segments};
use crate::support::{JOB, LIST_VIEW};

/// What a call gave.
#[derive(Debug)]
pub(super) enum Answer {
    /// The reply's body, which must be as recorded.
    Body(Vec<u8>),
    /// Anything else, as `Debug` shows it.
    Shown(String),
}

/// `None` if no call makes the request.
type Called = Option<Result<Answer>>;

fn shown(outcome: Result<impl Debug>) -> Called {
    Some(outcome.map(|value| Answer::Shown(format!("{value:?}"))))
}

fn body(outcome: Result<impl Into<Vec<u8>>>) -> Called {
    Some(outcome.map(|content| Answer::Body(content.into())))
}

async fn downloaded(download: Result<Download>) -> Called {
    body(async { download?.bytes().await }.await)
}

pub(super) async fn call(jenkins: &Jenkins, request: &Request) -> Called {
    let owned = segments(&request.path);
    let path: Vec<&str> = owned.iter().map(String::as_str).collect();
    let (mut names, mut rest) = (Vec::new(), path.as_slice());
    while let ["job", name, tail @ ..] = rest {
        names.push(*name);
        rest = tail;
    }
    let call = Call { jenkins, request, item: names.join("/") };
    match call.in_folder(rest).await {
        None if names.is_empty() => call.at_root(rest).await,
        None => call.on_job(jenkins.job(&call.item), rest).await,
        called => called,
    }
}

struct Call<'a> {
    jenkins: &'a Jenkins,
    request: &'a Request,
    item: String,
}

impl Call<'_> {
    fn method(&self) -> &str {
        &self.request.method
    }

    fn given(&self, name: &str) -> String {
        self.request.parameter(name).unwrap_or_default()
    }

    fn child(&self, name: &str) -> String {
        if self.item.is_empty() { name.to_owned() } else { format!("{}/{name}", self.item) }
    }

    fn folder(&self) -> Folder {
        if self.item.is_empty() { self.jenkins.root() } else { self.jenkins.folder(&self.item) }
    }

    async fn in_folder(&self, path: &[&str]) -> Called {
        let (folder, name) = (self.folder(), self.given("name"));
        let files = folder.managed_files();
        match (self.method(), path) {
            ("GET", ["api", "json"]) if self.given("tree").starts_with("jobs[name,displayName") => {
                shown(folder.list().await)
            }
            ("POST", ["createItem"]) if self.given("mode") == "copy" => {
                shown(self.jenkins.job(self.given("from").trim_start_matches('/')).copy_to(self.child(&name)).await)
            }
            ("POST", ["createItem"]) => shown(self.jenkins.job(self.child(&name)).create_xml(JOB).await),
            ("POST", ["createView"]) => shown(folder.view(&name).create_xml(LIST_VIEW).await),
            (_, ["view", outer, "view", inner, rest @ ..]) => self.on_view(folder.view(outer).view(inner), rest).await,
            (_, ["view", name, rest @ ..]) => self.on_view(folder.view(name), rest).await,
            (_, ["credentials", "store", _, rest @ ..]) => self.on_credentials(folder.credentials(), rest).await,
            ("GET", ["configfiles", ""]) => shown(files.list().await),
            ("GET", ["configfiles", "show"]) => {
                shown(files.read(&self.given("id")).await.map(|file| file.map(|file| file.content)))
            }
            ("POST", ["configfiles", "saveConfig"]) => {
                shown(files.save(ManagedFileKind::Custom, &ManagedFile::new("id", "")).await)
            }
            ("POST", ["configfiles", "removeConfig"]) => shown(files.delete(&self.given("id")).await),
            _ => None,
        }
    }

    async fn at_root(&self, path: &[&str]) -> Called {
        let (jenkins, admin, plugins) = (self.jenkins, self.jenkins.admin(), self.jenkins.plugins());
        let (lock, tree) = (jenkins.lock(&self.given("resource")), self.given("tree"));
        match (self.method(), path) {
            ("GET", ["api", "json"]) => shown(jenkins.info().await),
            ("GET", ["whoAmI", "api", "json"]) => shown(jenkins.who_am_i().await),
            ("GET", ["crumbIssuer", "api", "json"]) => {
                let with_password = crate::support::builder(jenkins.url().as_str()).password("admin", "a-password");
                shown(with_password.build().unwrap().job("any").enable().await)
            }
            ("GET", ["overallLoad", "api", "json"]) => shown(jenkins.load().await),
            ("GET", ["queue", "api", "json"]) => shown(
                jenkins
                    .queue()
                    .list()
                    .await
                    .map(|items| items.iter().map(|item| (item.id, item.job())).collect::<Vec<_>>()),
            ),
            ("GET", ["queue", "item", id, "api", "json"]) => shown(jenkins.queue().item(id.parse().ok()?).info().await),
            ("POST", ["queue", "cancelItem"]) => {
                shown(jenkins.queue().item(self.given("id").parse().ok()?).cancel().await)
            }
            ("GET", ["fingerprint", hash, "api", "json"]) => shown(jenkins.fingerprint(hash).await),
            ("GET", ["computer", "api", "json"]) => shown(jenkins.nodes().await),
            ("POST", ["computer", "createItem"]) if self.given("mode") == "copy" => {
                shown(jenkins.node(&self.given("from")).copy_to(&self.given("name")).await)
            }
            ("POST", ["computer", "createItem"]) => {
                shown(jenkins.node(&self.given("name")).create_xml("<slave/>").await)
            }
            (_, ["computer", name, rest @ ..]) => self.on_node(jenkins.node(name), rest).await,
            ("GET", ["label", name, "api", "json"]) => shown(jenkins.label(name).info().await),
            ("GET", ["label", name, "loadStatistics", ..]) => shown(jenkins.label(name).load().await),
            ("GET", ["jnlpJars", name]) => downloaded(jenkins.jar(Jar::from((*name).to_owned())).await).await,
            ("POST", ["securityRealm", "createAccountByAdmin"]) => {
                shown(jenkins.create_user(&NewUser::new(self.given("username"), "a-password")).await)
            }
            (_, ["me", rest @ ..]) => self.on_user(jenkins.me(), rest).await,
            (_, ["user", id, rest @ ..]) => self.on_user(jenkins.user(id), rest).await,
            ("POST", ["scriptText"]) if self.given("script").contains("// write user content") => {
                shown(jenkins.write_user_content("file", "").await)
            }
            ("POST", ["scriptText"]) => body(jenkins.script("").run().await),
            ("GET", ["userContent", rest @ ..]) => on_files(jenkins.user_content(), rest).await,
            ("GET", ["lockable-resources", "api", "json"]) => shown(jenkins.locks().await),
            ("POST", ["lockable-resources", "reserve"]) => shown(lock.reserve().await),
            ("POST", ["lockable-resources", "unreserve"]) => shown(lock.release().await),
            ("POST", ["lockable-resources", "unlock"]) => shown(lock.unlock().await),
            ("GET", ["pluginManager", "api", "json"]) => shown(plugins.list().await),
            ("POST", ["pluginManager", "plugin", id, "makeEnabled"]) => shown(jenkins.plugin(id).enable().await),
            ("POST", ["pluginManager", "plugin", id, "makeDisabled"]) => shown(jenkins.plugin(id).disable().await),
            ("POST", ["pluginManager", "plugin", id, "doUninstall"]) => shown(jenkins.plugin(id).uninstall().await),
            ("GET", ["updateCenter", "api", "json"]) => match tree.split('[').next()? {
                "sites" => shown(plugins.update_sites().await),
                "availables" => shown(plugins.available().await),
                "jobs" => shown(plugins.installations().await),
                _ => shown(plugins.restart_required().await),
            },
            ("POST", ["pipeline-model-converter", "validate"]) => shown(jenkins.lint("").await),
            ("POST", ["quietDown"]) => shown(admin.quiet_down("").await),
            ("POST", ["cancelQuietDown"]) => shown(admin.cancel_quiet_down().await),
            ("POST", ["restart"]) => shown(admin.restart().await),
            ("POST", ["safeRestart"]) => shown(admin.safe_restart().await),
            ("POST", ["exit"]) => shown(admin.exit().await),
            ("POST", ["safeExit"]) => shown(admin.safe_exit().await),
            ("POST", ["reload"]) => shown(admin.reload().await),
            ("GET", ["health", ""]) => shown(admin.check_health().await),
            ("POST", ["fingerprintCleanup"]) => shown(admin.clean_up_fingerprints().await),
            ("POST", ["workspaceCleanup"]) => shown(admin.clean_up_workspaces().await),
            ("POST", ["setupWizard", "completeInstall"]) => shown(admin.complete_setup().await),
            ("POST", ["administrativeMonitor", id, "disable"]) => shown(admin.disable_monitor(id).await),
            ("POST", ["cloud", name, "doDelete"]) => shown(admin.delete_cloud(name).await),
            ("GET", ["log", "rss"]) => body(admin.system_log_feed().await),
            ("POST", ["log", "configLogger"]) => shown(admin.set_log_level("logger", Some(LogLevel::Fine)).await),
            ("POST", ["log", "newLogRecorder"]) => shown(admin.log_recorder(&self.given("name")).create(&[]).await),
            ("POST", ["log", name, "configSubmit"]) => shown(admin.log_recorder(name).create(&[]).await),
            ("GET", ["log", name, "rss"]) => body(admin.log_recorder(name).feed().await),
            ("POST", ["log", name, "clear"]) => shown(admin.log_recorder(name).clear().await),
            ("POST", ["log", name, "doDelete"]) => shown(admin.log_recorder(name).delete().await),
            ("POST", ["configuration-as-code", "check"]) => shown(admin.check_casc("").await),
            ("POST", ["configuration-as-code", "apply"]) => shown(admin.apply_casc("").await),
            ("POST", ["configuration-as-code", "export"]) => body(admin.export_casc().await),
            ("POST", ["configuration-as-code", "reload"]) => shown(admin.reload_casc().await),
            _ => None,
        }
    }

    async fn on_job(&self, job: Job, path: &[&str]) -> Called {
        let is_number = |segment: &str| segment.parse::<u32>().is_ok();
        match (self.method(), path) {
            ("GET", ["api", "json"]) => {
                shown(job.info().await.map(|info| (format!("enabled: {}", info.is_enabled()), info)))
            }
            ("GET", ["config.xml"]) => shown(job.config().await.map(drop)),
            ("POST", ["config.xml"]) => shown(job.update_xml(JOB).await),
            ("POST", ["doDelete"]) => shown(job.delete().await),
            ("POST", ["enable"]) => shown(job.enable().await),
            ("POST", ["disable"]) => shown(job.disable().await),
            ("POST", ["description"]) => shown(job.set_description("").await),
            ("POST", ["reload"]) => shown(job.reload().await),
            ("POST", ["confirmRename"]) => shown(job.rename(&self.given("newName")).await),
            ("POST", ["move", "move"]) => match self.given("destination").trim_start_matches('/') {
                "" => shown(job.move_to_root().await),
                folder => shown(job.move_into(folder).await),
            },
            ("POST", ["build"]) if ["team", "team/app", "empty"].contains(&self.item.as_str()) => {
                shown(job.scan().await)
            }
            ("POST", ["build" | "buildWithParameters"]) => shown(job.trigger().send().await.map(|item| item.id())),
            ("GET", ["computation", "consoleText"]) => shown(job.scan_log().await),
            ("POST", ["polling"]) => shown(job.poll_scm().await),
            ("GET", ["scmPollLog", ""]) => shown(job.polling_log().await),
            ("GET", ["ws", rest @ ..]) => on_files(job.workspace(), rest).await,
            ("POST", ["doWipeOutWorkspace"]) => shown(job.wipe_workspace().await),
            ("GET", ["wfapi", "runs"]) => shown(job.pipeline_runs().await),
            ("POST", ["nextbuildnumber", "submit"]) => {
                let form: Value = serde_json::from_str(&self.given("json")).ok()?;
                shown(job.set_next_build_number(form["nextBuildNumber"].as_u64()?.try_into().ok()?).await)
            }
            ("GET", ["promotion", "api", "json"]) => shown(job.promotions().await),
            ("POST", ["promotion", "createProcess"]) => shown(job.promotion(&self.given("name")).create_xml(JOB).await),
            ("GET", ["promotion", "process", name, "api", "json"]) => shown(job.promotion(name).exists().await),
            ("GET", ["promotion", "process", name, "config.xml"]) => body(job.promotion(name).config_xml().await),
            ("POST", ["promotion", "process", name, "config.xml"]) => shown(job.promotion(name).update_xml(JOB).await),
            ("POST", ["promotion", "process", name, "doDelete"]) => shown(job.promotion(name).delete().await),
            (_, [number, rest @ ..]) if is_number(number) => self.on_build(job.build(number.parse().ok()?), rest).await,
            (_, [run, number, rest @ ..]) if is_number(number) => {
                self.on_build(job.build(number.parse().ok()?).matrix_run(run), rest).await
            }
            ("GET", [link, "api", "json"]) => {
                shown(job.find_build(link.parse::<jenkins_client::BuildRef>().ok()?).await)
            }
            _ => None,
        }
    }

    async fn on_build(&self, build: Build, path: &[&str]) -> Called {
        match (self.method(), path) {
            ("GET", ["api", "json"]) if self.given("tree").starts_with("actions[executions") => {
                shown(build.pending_inputs().await)
            }
            ("GET", ["api", "json"]) => shown(build.info().await),
            ("GET", ["consoleText"]) => downloaded(build.download_log().await).await,
            ("GET", ["logText", "progressiveText"]) => {
                shown(build.log_from(self.request.parameter("start").map_or(Ok(0), |start| start.parse()).ok()?).await)
            }
            ("GET", ["logText", "progressiveHtml"]) => body(build.log_html().await),
            ("GET", ["artifact", rest @ ..]) => on_files(build.artifacts(), rest).await,
            ("GET", ["testReport", "api", "json"]) => shown(build.test_report().await),
            ("POST", ["stop"]) => shown(build.stop().await),
            ("POST", ["term"]) => shown(build.term().await),
            ("POST", ["kill"]) => shown(build.kill().await),
            ("POST", ["doDelete"]) => shown(build.delete().await),
            ("POST", ["toggleLogKeep"]) => shown(build.keep_forever().await),
            ("POST", ["submitDescription"]) => shown(build.set_description("").await),
            ("POST", ["configSubmit"]) => shown(build.set_display_name("").await),
            ("GET", ["wfapi", "describe"]) => shown(build.stages().await),
            ("GET", ["wfapi", "pendingInputActions"]) => shown(build.pending_inputs().await),
            ("GET", ["execution", "node", id, "wfapi", "describe"]) => shown(build.steps(id).await),
            ("GET", ["execution", "node", id, "wfapi", "log"]) => shown(build.step_log(id).await),
            ("POST", ["input", id, "proceed" | "proceedEmpty"]) => shown(build.input(id).proceed().await),
            ("POST", ["input", id, "abort"]) => shown(build.input(id).abort().await),
            _ => None,
        }
    }

    async fn on_view(&self, view: View, path: &[&str]) -> Called {
        match (self.method(), path) {
            ("GET", ["api", "json"]) if self.given("tree").starts_with("jobs[fullName") => shown(view.jobs().await),
            ("GET", ["api", "json"]) => shown(view.info().await),
            ("GET", ["config.xml"]) => shown(view.config().await.map(drop)),
            ("POST", ["config.xml"]) => shown(view.update_xml(LIST_VIEW).await),
            ("POST", ["createView"]) => shown(view.view(&self.given("name")).create_xml(LIST_VIEW).await),
            ("POST", ["addJobToView"]) => shown(view.add_job(self.child("job")).await),
            ("POST", ["removeJobFromView"]) => shown(view.remove_job(self.child("job")).await),
            ("POST", ["submitDescription"]) => shown(view.set_description("").await),
            ("POST", ["doDelete"]) => shown(view.delete().await),
            _ => None,
        }
    }

    async fn on_node(&self, node: Node, path: &[&str]) -> Called {
        match (self.method(), path) {
            ("GET", ["api", "json"]) => shown(node.info().await),
            ("GET", ["config.xml"]) => body(node.config_xml().await),
            ("POST", ["config.xml"]) => shown(node.update_xml("<slave/>").await),
            ("GET", ["logText", "progressiveText"]) => shown(node.log().await),
            ("GET", ["jenkins-agent.jnlp"]) => shown(node.inbound_secret().await),
            ("POST", ["launchSlaveAgent"]) => shown(node.launch().await),
            ("POST", ["scriptText"]) => body(node.script("").run().await),
            ("POST", ["toggleOffline" | "changeOfflineCause"]) => shown(node.take_offline("").await),
            ("POST", ["doDisconnect"]) => shown(node.disconnect("").await),
            ("POST", ["doDelete"]) => shown(node.delete().await),
            ("POST", ["executors", _, "stopBuild"]) => shown(node.stop_executor(0).await),
            _ => None,
        }
    }

    async fn on_user(&self, user: User, path: &[&str]) -> Called {
        match (self.method(), path) {
            ("GET", ["api", "json"]) => shown(user.info().await),
            ("POST", ["submitDescription"]) => shown(user.set_description("").await),
            ("POST", ["doDelete"]) => shown(user.delete().await),
            ("POST", [.., "generateNewToken"]) => shown(user.generate_token("").await),
            ("POST", [.., "rename"]) => shown(user.rename_token("uuid", "").await),
            ("POST", [.., "revoke"]) => shown(user.revoke_token("uuid").await),
            ("POST", [.., "revokeAll"]) => shown(user.revoke_all_tokens().await),
            _ => None,
        }
    }

    async fn on_credentials(&self, store: Credentials, path: &[&str]) -> Called {
        let credential = |domain, id| store.domain(domain).credential(id);
        match (self.method(), path) {
            ("GET", ["api", "json"]) => shown(store.domains().await),
            ("POST", ["createDomain"]) => shown(store.domain("named").create_domain("").await),
            ("GET", ["domain", name, "api", "json"]) => shown(store.domain(name).list().await),
            ("POST", ["domain", name, "doDelete"]) => shown(store.domain(name).delete_domain().await),
            ("POST", ["domain", name, "createCredentials"]) => shown(credential(name, "id").create_xml("<any/>").await),
            ("GET", ["domain", name, "credential", id, "api", "json"]) => shown(credential(name, id).info().await),
            ("GET", ["domain", name, "credential", id, "config.xml"]) => shown(credential(name, id).config_xml().await),
            ("POST", ["domain", name, "credential", id, "config.xml"]) => {
                shown(credential(name, id).update_xml("<any/>").await)
            }
            ("POST", ["domain", name, "credential", id, "doDelete"]) => shown(credential(name, id).delete().await),
            _ => None,
        }
    }
}

async fn on_files(files: Files, path: &[&str]) -> Called {
    match path {
        [folder @ .., "*plain*"] => shown(files.list(&folder.join("/")).await),
        [folder @ .., "*zip*", _] => downloaded(files.zip(&folder.join("/")).await).await,
        file => body(files.read(&file.join("/")).await),
    }
}
