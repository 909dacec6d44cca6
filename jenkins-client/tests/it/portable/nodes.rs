use jenkins_client::{Agent, BuildResult, ErrorKind, ExposeSecret};
use serde_json::Value;

use super::harness::{
    Work, apply, begin, begin_hanging, disposable, eventually, needs_plugins, patiently, portable, run, until_hanging,
};
use crate::support::{fails, says};

#[apply(portable)]
async fn every_listed_node_can_be_addressed_and_load_is_sampled(sandbox: Sandbox) {
    let nodes = sandbox.jenkins.nodes().await.unwrap();
    assert_eq!(nodes[0].name(), "(built-in)");
    assert_eq!(sandbox.jenkins.node(nodes[0].name()).info().await.unwrap().display_name, nodes[0].display_name);
    eventually!(!sandbox.jenkins.load().await.unwrap().defined_executors.ten_seconds.history.is_empty());
    eventually!(!sandbox.jenkins.label("built-in").load().await.unwrap().queue_length.ten_seconds.history.is_empty());
}

#[apply(disposable)]
async fn node_is_created_changed_and_deleted(sandbox: Sandbox) {
    let node = sandbox.jenkins.node(&format!("{} c++ (é)", sandbox.name));
    node.create(&Agent::inbound("/srv/agent").labels(["linux"]).executors(2).description("a & b")).await.unwrap();
    fails(node.create(&Agent::inbound("/srv/agent")).await, ErrorKind::Exists);
    node.set_labels([sandbox.name.as_str(), "two words"]).await.unwrap();
    node.set_executors(3).await.unwrap();
    let info = node.info().await.unwrap();
    assert_eq!((info.num_executors, info.description.as_deref()), (3, Some("a & b")));
    assert!(info.labels.contains(&"two words".to_owned()));
    assert_eq!(sandbox.jenkins.label(&sandbox.name).info().await.unwrap().nodes, [node.name()]);

    let xml = node.config_xml().await.unwrap().replace("a &amp; b", "changed").replace("c++", "renamed");
    node.update_xml(&xml).await.unwrap();
    assert_eq!(node.tree::<Value>("description").await.unwrap()["description"], "changed");

    let secret = node.inbound_secret().await.unwrap();
    assert!(
        secret.expose_secret().len() >= 32
            && node.inbound_file().await.unwrap().expose_secret().contains(secret.expose_secret())
    );
    says(&fails(node.launch().await, ErrorKind::Conflict), "inbound");
    node.delete().await.unwrap();
    assert!(!node.exists().await.unwrap());
}

#[apply(disposable)]
async fn node_is_never_left_out_of_reach(sandbox: Sandbox) {
    let node = sandbox.jenkins.node(&sandbox.name);
    fails(node.create(&Agent::inbound("/srv/agent").executors(0)).await, ErrorKind::Invalid);
    for name in ["api", "(built-in)", " padded"] {
        fails(sandbox.jenkins.node(name).create(&Agent::inbound("/srv/agent")).await, ErrorKind::Invalid);
    }
    node.create_xml("<slave><remoteFS>/srv/agent</remoteFS></slave>").await.unwrap();
    says(&fails(node.set_executors(0).await, ErrorKind::Invalid), "at least one executor");
    fails(node.update_xml("<slave><numExecutors>0</numExecutors></slave>").await, ErrorKind::Invalid);
    assert_eq!(node.info().await.unwrap().num_executors, 1);
    node.delete().await.unwrap();
}

#[apply(disposable)]
async fn node_goes_offline_for_a_reason_and_comes_back(sandbox: Sandbox) {
    let node = sandbox.jenkins.node(&sandbox.name);
    node.create(&Agent::inbound("/srv/agent")).await.unwrap();
    for reason in ["disk full", "é <b> & \"c\" it's", "disk : full"] {
        node.take_offline(reason).await.unwrap();
        let info = node.info().await.unwrap();
        assert_eq!((info.temporarily_offline, info.offline_reason.as_deref()), (true, Some(reason)));
    }
    node.update_xml("<slave><remoteFS>/srv/other</remoteFS></slave>").await.unwrap();
    assert_eq!(node.info().await.unwrap().offline_reason.as_deref(), Some("disk : full"));
    for _ in 0..2 {
        node.bring_online().await.unwrap();
        assert!(!node.info().await.unwrap().temporarily_offline);
    }
    node.delete().await.unwrap();
}

#[apply(disposable)]
async fn copy_of_a_node_is_launched(sandbox: Sandbox) {
    needs_plugins!(sandbox, "ssh-slaves");
    // Without its credential, a launch fails before it connects anywhere.
    let agent = Agent::ssh("/srv/agent", "127.0.0.1", sandbox.jenkins.url().port_or_known_default().unwrap(), "absent");
    let node = sandbox.jenkins.node(&format!("{}-source", sandbox.name));
    node.create(&agent.labels(["linux"]).exclusive()).await.unwrap();
    let copy = node.copy_to(&sandbox.name).await.unwrap();
    assert!(copy.info().await.unwrap().labels.contains(&"linux".to_owned()));
    sandbox.confirm("!Jenkins.get().getNode(name).holdOffLaunchUntilSave").await;
    eventually!(!copy.log().await.unwrap().is_empty());

    sandbox.confirm("!Jenkins.get().getComputer(name).connecting").await;
    let last_attempt = sandbox.groovy("print Jenkins.get().getComputer(name).connectTime").await.unwrap_or_default();
    copy.disconnect("moving").await.unwrap();
    copy.launch().await.unwrap();
    sandbox.confirm(&format!("Jenkins.get().getComputer(name).connectTime > {last_attempt}")).await;
    for node in [node, copy] {
        node.delete().await.unwrap();
    }
}

#[apply(disposable)]
async fn executor_stops_its_own_build_and_no_other(sandbox: Sandbox) {
    let node = sandbox.connected_agent().await;
    let on_node = || Work::new().on_agent(node.name());
    // An executor that has finished a build moves to the end of its node's list.
    let quick = sandbox.freestyle("quick", on_node()).await;
    let jobs = [sandbox.freestyle("a", on_node().hang()).await, sandbox.freestyle("b", on_node().hang()).await];
    for (victim, bystander) in [(0, 1), (1, 0)] {
        run(quick.trigger()).await;
        let builds = [begin_hanging(&jobs[0]).await, begin_hanging(&jobs[1]).await];
        let running = Some((jobs[victim].path().unwrap().clone(), builds[victim].number()));
        let executor =
            node.info().await.unwrap().executors.into_iter().find(|executor| executor.build == running).unwrap();
        node.stop_executor(executor.number.unwrap()).await.unwrap();
        assert_eq!(builds[victim].finished_with(patiently()).await.unwrap().result, Some(BuildResult::Aborted));
        assert!(builds[bystander].info().await.unwrap().is_running() && !node.info().await.unwrap().idle);

        builds[bystander].stop().await.unwrap();
        node.idle(patiently()).await.unwrap();
        assert!(!builds[bystander].info().await.unwrap().is_running());
    }
    fails(node.stop_executor(99).await, ErrorKind::NotFound);

    node.launch().await.unwrap();
    assert!(node.log().await.unwrap().contains("successfully connected"));
    node.disconnect("done").await.unwrap();
    eventually!(node.info().await.unwrap().offline);
    node.delete().await.unwrap();
}

#[apply(disposable)]
async fn executor_stops_a_node_step_and_a_matrix_run(sandbox: Sandbox) {
    needs_plugins!(sandbox, "matrix-project", "workflow-job", "workflow-durable-task-step");
    let axis = "<axes><hudson.matrix.TextAxis><name>os</name><values><string>a/b</string></values></hudson.matrix.TextAxis></axes>";
    let work = Work::new().setting(axis).hang();
    let grid = sandbox.add_working("grid", &work.freestyle_xml().replace("project>", "matrix-project>"), work).await;
    let in_node = Work::new().step("node {", |script| script.node("built-in")).hang().step("}", |script| script);
    let flow = sandbox.pipeline("flow", in_node).await;
    let node = sandbox.jenkins.built_in_node();
    for (job, combination) in [(grid, Some("os=a/b")), (flow, None)] {
        let build = begin(&job).await;
        let working = combination.map_or(build.clone(), |combination| build.matrix_run(combination));
        until_hanging(&working).await;
        let busy = node.info().await.unwrap().executors.into_iter().find(|executor| !executor.idle).unwrap();
        node.stop_executor(busy.number.unwrap()).await.unwrap();
        assert_eq!(build.finished_with(patiently()).await.unwrap().result, Some(BuildResult::Aborted));
        node.idle(patiently()).await.unwrap();
    }
}
