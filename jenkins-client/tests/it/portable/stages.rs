use jenkins_client::{Stage, StageStatus};
use jenkins_mock::{BuildResult, BuildScript};

use super::harness::{Work, apply, needs_plugins, portable, run};
use crate::support::all;

pub(super) const JENKINSFILE: &str = "pipeline { agent any; stages {
    stage('Build') { steps { echo 'built' } }
    stage('Checks') { parallel {
        stage('Lint') { stages { stage('A') { steps { echo 'a <é>' } }; stage('B') { steps { echo 'b' } } } }
        stage('Unit') { steps { sh 'echo testing; exit 1' } }
    } }
    stage('Ship') { steps { echo 'shipped' } }
} }";

pub(super) fn failing_in_parallel() -> Work {
    let lint = BuildScript::new().stage("A").log("a <é>\n").stage("B").log("b\n");
    let unit = BuildScript::new().log("testing\n").result(BuildResult::Failure);
    Work::new().step(JENKINSFILE, |script| {
        let checked = script.stage("Build").log("built\n").stage("Checks").parallel([("Lint", lint), ("Unit", unit)]);
        checked.stage("Ship").log("shipped\n")
    })
}

fn outline(stages: &[Stage]) -> String {
    let describe = |stage: &Stage| {
        let inner = if stage.children.is_empty() { String::new() } else { format!("({})", outline(&stage.children)) };
        format!("{}{}={}{inner}", if stage.is_parallel { "|" } else { "" }, stage.name, stage.status)
    };
    stages.iter().map(describe).collect::<Vec<_>>().join(" ")
}

async fn assert_is_diagnosed(build: &jenkins_client::Build) {
    let tree = build.stage_tree().await.unwrap();
    assert_eq!(
        outline(&tree),
        "Build=SUCCESS Checks=FAILED(|Lint=SUCCESS(A=SUCCESS B=SUCCESS) |Unit=FAILED) Ship=NOT_EXECUTED"
    );
    crate::support::reads_back(tree);
    let flat = build.stages().await.unwrap();
    assert!(flat.iter().any(|stage| stage.name == "Unit" && stage.status == StageStatus::Failed));
    let step = &build.steps(&flat[0].id).await.unwrap()[0];
    assert_eq!(build.step_log(&step.id).await.unwrap().html.trim(), "built");
}

#[apply(portable)]
async fn nested_and_parallel_stages_lead_to_the_step_that_failed(sandbox: Sandbox) {
    needs_plugins!(sandbox, "pipeline-model-definition");
    let build = run(sandbox.pipeline("api", failing_in_parallel()).await.trigger()).await;
    assert_is_diagnosed(&build).await;

    let failed = build.failed_steps().await.unwrap();
    assert_eq!((failed.len(), failed[0].stages.join("/").as_str()), (1, "Checks/Unit"));
    assert_eq!(failed[0].step.error.as_ref().unwrap().message.as_deref(), Some("script returned exit code 1"));
    assert!(all(build.step_output(&failed[0].step.id)).await.concat().contains("testing\n"));

    let mut text = String::new();
    for step in build.steps_within(&build.stage_tree().await.unwrap()[1].children[0]).await.unwrap() {
        text += &all(build.step_output(&step.id)).await.concat();
    }
    assert_eq!(text, "a <é>\nb\n");
}

#[tokio::test]
async fn stages_are_read_with_either_plugin_or_none() {
    for absent in [&["pipeline-rest-api"][..], &["pipeline-graph-view"], &["pipeline-rest-api", "pipeline-graph-view"]]
    {
        let mock =
            absent.iter().fold(jenkins_mock::MockJenkins::builder(), |mock, id| mock.without_plugin(*id)).start().await;
        mock.add_pipeline("api").unwrap();
        mock.script_builds("api", failing_in_parallel().into_script());
        let build = crate::support::client(mock.url()).job("api").build(mock.run_build("api").unwrap());
        assert_is_diagnosed(&build).await;
        assert_eq!(build.failed_steps().await.unwrap()[0].stages, ["Checks", "Unit"]);
    }
}

#[apply(portable)]
async fn freestyle_build_has_no_stages(sandbox: Sandbox) {
    let build = run(sandbox.freestyle("api", Work::new().fail()).await.trigger()).await;
    assert!(build.stage_tree().await.unwrap().is_empty() && build.failed_steps().await.unwrap().is_empty());
    crate::support::fails(build.stages().await, jenkins_client::ErrorKind::NotFound);
}
