use std::time::Duration;

use jenkins_client::{ErrorKind, LogLevel, Wait};

use super::harness::{
    Sandbox, Work, apply, begin_hanging, disposable, eventually, needs_groovy, needs_plugins, patiently,
};
use crate::support::{JOB, fails, says};

/// Has the logger that is called like the sandbox write a warning.
async fn log_warning(sandbox: &Sandbox, message: &str) {
    if let Some(mock) = sandbox.mock() {
        mock.write_log(&sandbox.name, "WARNING", message).unwrap();
    }
    sandbox.groovy(&format!("java.util.logging.Logger.getLogger(name).warning('{message}')")).await;
}

#[apply(disposable)]
async fn script_gets_its_arguments_however_it_starts(sandbox: Sandbox) {
    needs_groovy!(sandbox);
    let value = "'; ${x} \"\"\" é\n";
    for start in
        ["", "#!/usr/bin/env groovy\n", "package a.b\n", "#!groovy\n/* x */\npackage a;\nimport java.time.Instant\n"]
    {
        assert_eq!(sandbox.jenkins.script(&format!("{start}print v")).arg("v", value).run().await.unwrap(), value);
    }
    let failure = sandbox
        .jenkins
        .built_in_node()
        .script("#!groovy\n\nthrow new Exception(v)")
        .arg("v", "boom")
        .run()
        .await
        .unwrap();
    assert!(failure.contains("Exception: boom") && failure.contains(".groovy:3)"), "{failure}");
}

#[apply(disposable)]
async fn recorder_collects_records_until_it_is_cleared(sandbox: Sandbox) {
    let admin = sandbox.jenkins.admin();
    for name in ["plain", "é", "日本"] {
        let recorder = admin.log_recorder(&format!("{} {name}", sandbox.name));
        recorder.create(&[(&sandbox.name, LogLevel::Info)]).await.unwrap();
        fails(recorder.create(&[]).await, ErrorKind::Exists);
        log_warning(&sandbox, &sandbox.path("record")).await;
        assert!(recorder.feed().await.unwrap().contains(&sandbox.path("record")));
        recorder.clear().await.unwrap();
        assert!(!recorder.feed().await.unwrap().contains("<entry>"));
        recorder.delete().await.unwrap();
        fails(recorder.feed().await, ErrorKind::NotFound);
    }
    assert!(admin.system_log_feed().await.unwrap().contains(&sandbox.path("record")));
}

#[apply(disposable)]
async fn log_level_is_set_and_inherited_again(sandbox: Sandbox) {
    let admin = sandbox.jenkins.admin();
    for (level, expected) in [(Some(LogLevel::Fine), "'FINE'"), (None, "null")] {
        admin.set_log_level("hudson.model.Run", level.clone()).await.unwrap();
        if let Some(mock) = sandbox.mock() {
            assert_eq!(mock.log_level("hudson.model.Run").map(LogLevel::from), level);
        }
        sandbox
            .confirm(&format!("java.util.logging.Logger.getLogger('hudson.model.Run').level?.name == {expected}"))
            .await;
    }
    fails(admin.set_log_level("no.such.logger", Some(LogLevel::Fine)).await, ErrorKind::Invalid);
}

#[apply(disposable)]
async fn monitor_is_silenced_and_cloud_is_deleted(sandbox: Sandbox) {
    let (admin, monitor) = (sandbox.jenkins.admin(), "jenkins.diagnostics.ControllerExecutorsNoAgents");
    sandbox.groovy(&format!("Jenkins.get().getAdministrativeMonitor('{monitor}').disable(false)")).await;
    admin.disable_monitor(monitor).await.unwrap();
    sandbox.confirm(&format!("!Jenkins.get().getAdministrativeMonitor('{monitor}').enabled")).await;
    fails(admin.disable_monitor("absent").await, ErrorKind::NotFound);

    if let Some(mock) = sandbox.mock() {
        assert_eq!(mock.disabled_monitors(), [monitor]);
        mock.add_cloud(&sandbox.name);
    }
    // A class of the script console cannot be saved, but by then the cloud is in the list.
    let cloud = "class Sky extends hudson.slaves.Cloud { Sky(String name) { super(name) } }
        try { Jenkins.get().clouds.add(new Sky(name)) } catch (ignored) {}";
    sandbox.groovy(cloud).await;
    admin.delete_cloud(&sandbox.name).await.unwrap();
    fails(admin.delete_cloud(&sandbox.name).await, ErrorKind::NotFound);
}

#[apply(disposable)]
async fn setup_is_completed_and_old_workspaces_are_removed(sandbox: Sandbox) {
    let admin = sandbox.jenkins.admin();
    sandbox.groovy("Jenkins.get().installState = jenkins.install.InstallState.INITIAL_PLUGINS_INSTALLING").await;
    admin.complete_setup().await.unwrap();
    sandbox.confirm("Jenkins.get().installState.setupComplete").await;

    sandbox.add("api", JOB).await;
    let workspace = "Jenkins.get().getWorkspaceFor(Jenkins.get().getItemByFullName(name + '/api'))";
    sandbox.groovy(&format!("{workspace}.mkdirs(); {workspace}.touch(1000)")).await;
    admin.clean_up_workspaces().await.unwrap();
    sandbox.confirm(&format!("!{workspace}.exists()")).await;
}

#[apply(disposable)]
async fn configuration_as_code_is_checked_applied_exported_and_reloaded(sandbox: Sandbox) {
    needs_plugins!(sandbox, "configuration-as-code");
    let admin = sandbox.jenkins.admin();
    let (valid, invalid) = (format!("jenkins:\n  systemMessage: \"é {}\"\n", sandbox.name), "jenkins:\n  nope: 1\n");
    assert_eq!(admin.check_casc(&valid).await.unwrap(), []);
    assert!(admin.check_casc(invalid).await.unwrap()[0].message.contains("nope"));
    fails(admin.apply_casc(invalid).await, ErrorKind::Invalid);

    admin.apply_casc(&valid).await.unwrap();
    assert_eq!(sandbox.jenkins.info().await.unwrap().description, Some(format!("é {}", sandbox.name)));
    assert!(admin.export_casc().await.unwrap().contains(&sandbox.name));

    let file = "new File(Jenkins.get().rootDir, 'jenkins.yaml')";
    sandbox
        .groovy(&format!("assert !{file}.exists(); {file}.text = 'jenkins: {{systemMessage: from the file}}'"))
        .await;
    if let Some(mock) = sandbox.mock() {
        mock.set_casc_file("jenkins:\n  systemMessage: from the file\n");
    }
    let outcome = admin.reload_casc().await;
    sandbox.groovy(&format!("{file}.delete()")).await;
    outcome.unwrap();
    assert_eq!(sandbox.jenkins.info().await.unwrap().description.as_deref(), Some("from the file"));
}

#[apply(disposable)]
async fn lock_is_reserved_released_and_taken_from_a_build(sandbox: Sandbox) {
    needs_plugins!(sandbox, "lockable-resources");
    if let Some(mock) = sandbox.mock() {
        mock.add_lock(&sandbox.name, "paper colour");
    }
    sandbox.groovy("org.jenkins.plugins.lockableresources.LockableResourcesManager.get().createResourceWithLabel(name, 'paper colour')").await;
    let lock = sandbox.jenkins.lock(&sandbox.name);
    lock.reserve().await.unwrap();
    fails(lock.reserve().await, ErrorKind::Conflict);
    let listed = sandbox.jenkins.locks().await.unwrap().into_iter().find(|lock| lock.name == sandbox.name).unwrap();
    assert_eq!((listed.reserved_by.as_ref(), listed.labels.len()), (Some(&sandbox.user), 2));
    lock.release().await.unwrap();
    assert_eq!(lock.info().await.unwrap().reserved_by, None);

    let property = "org.jenkins.plugins.lockableresources.RequiredResourcesProperty";
    let required =
        format!("<properties><{property}><resourceNames>{}</resourceNames></{property}></properties>", sandbox.name);
    let build = begin_hanging(&sandbox.freestyle("holder", Work::new().setting(&required).hang()).await).await;
    eventually!(lock.info().await.unwrap().locked);
    says(
        &fails(lock.reserve_when_free(Wait::at_most(Duration::from_millis(300))).await, ErrorKind::TimedOut),
        "gave up",
    );
    lock.unlock().await.unwrap();
    lock.reserve_when_free(patiently()).await.unwrap();
    let info = lock.info().await.unwrap();
    assert_eq!((info.locked, info.reserved_by.as_ref()), (false, Some(&sandbox.user)));
    build.stop().await.unwrap();
}
