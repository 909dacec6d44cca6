use jenkins_client::{Build, BuildResult, ErrorKind, StageStatus};
use jenkins_mock::Input;

use super::harness::{
    Sandbox, Work, apply, begin, begin_hanging, disposable, eventually, needs_plugins, patiently, portable, run,
};
use crate::support::{all, fails, says};

const QUESTION: &str = "def answer = input id: 'deploy', message: 'Go?', parameters: [
    string(name: 'NOTE', defaultValue: 'none'),
    choice(name: 'TARGET', choices: ['dev', 'prod']),
    password(name: 'KEY', defaultValue: 'default-key'),
]
echo \"got ${answer.NOTE} ${answer.TARGET} ${answer.KEY}\"";

async fn begin_asking(sandbox: &Sandbox) -> Build {
    let input = Input::new("deploy", "Go?")
        .parameter("NOTE", "none")
        .choice("TARGET", ["dev", "prod"])
        .password("KEY", "default-key");
    let build = begin(&sandbox.pipeline("api", Work::new().step(QUESTION, |script| script.input(input))).await).await;
    eventually!(!build.pending_inputs().await.unwrap().is_empty());
    build
}

async fn result_of(build: &Build) -> BuildResult {
    build.finished_with(patiently()).await.unwrap().result.unwrap()
}

#[apply(portable)]
async fn stages_have_steps_and_steps_have_logs(sandbox: Sandbox) {
    needs_plugins!(sandbox, "pipeline-rest-api", "pipeline-stage-step");
    let job = sandbox.pipeline("api", Work::new().stage("Build é").print("built").stage("Ship").fail()).await;
    let build = run(job.trigger()).await;
    let stages = build.stages().await.unwrap();
    let outline: Vec<_> = stages.iter().map(|stage| (stage.name.as_str(), stage.status.clone())).collect();
    assert_eq!(outline, [("Build é", StageStatus::Success), ("Ship", StageStatus::Failed)]);
    let step = &build.steps(&stages[0].id).await.unwrap()[0];
    assert!(build.step_log(&step.id).await.unwrap().html.contains("built"));
    let runs = job.pipeline_runs().await.unwrap();
    assert_eq!((runs.len(), &runs[0].status, runs[0].stages.len()), (1, &StageStatus::Failed, 2));
}

#[apply(portable)]
async fn followed_pipeline_log_is_the_whole_log(sandbox: Sandbox) {
    needs_plugins!(sandbox, "workflow-job", "workflow-durable-task-step");
    let work = Work::new().print("first é").sleep_a_second().artifact("a.txt", "content").print("last");
    let build = begin(&sandbox.pipeline("api", work).await).await;
    let followed = all(build.follow_log()).await.concat();
    assert!(followed.contains("first é\n") && followed.ends_with("Finished: SUCCESS\n"), "{followed}");
    assert_eq!(followed, build.log().await.unwrap());
    assert_eq!(build.artifacts().read("a.txt").await.unwrap(), b"content");
}

#[apply(portable)]
async fn input_is_answered_with_its_defaults_filled_in(sandbox: Sandbox) {
    needs_plugins!(sandbox, "pipeline-input-step");
    let build = begin_asking(&sandbox).await;
    let pending = build.pending_inputs().await.unwrap();
    assert_eq!((pending[0].message.as_str(), pending[0].parameters.len()), ("Go?", 3));
    crate::support::reads_back(pending.clone());
    assert!(!format!("{pending:?}").contains("default-key"));
    fails(build.input("deploy").param("OTHER", 1).proceed().await, ErrorKind::Invalid);
    says(&fails(build.input("deploy").param("TARGET", "moon").proceed().await, ErrorKind::Invalid), "\"prod\"");

    build.input("deploy").param("TARGET", "prod").proceed().await.unwrap();
    assert_eq!(result_of(&build).await, BuildResult::Success);
    match sandbox.mock() {
        Some(mock) => {
            let answers = format!("{:?}", mock.builds(&sandbox.path("api"))[0].inputs);
            assert!(
                ["\"none\"", "\"prod\"", "\"default-key\""].iter().all(|value| answers.contains(value)),
                "{answers}"
            );
        }
        None => assert!(build.log().await.unwrap().contains("got none prod default-key\n")),
    }
    fails(build.input("Deploy").proceed().await, ErrorKind::NotFound);
}

#[apply(disposable)]
async fn input_is_aborted_but_not_by_a_reader(sandbox: Sandbox) {
    needs_plugins!(sandbox, "pipeline-input-step", "matrix-auth");
    let build = begin_asking(&sandbox).await;
    let as_reader = sandbox.reader().await.job(sandbox.path("api")).build(1);
    fails(as_reader.input("deploy").proceed().await, ErrorKind::Forbidden);
    fails(as_reader.input("deploy").abort().await, ErrorKind::Forbidden);
    build.input("deploy").abort().await.unwrap();
    assert_eq!(result_of(&build).await, BuildResult::Aborted);
}

#[apply(portable)]
async fn pipeline_is_stopped_terminated_or_killed(sandbox: Sandbox) {
    needs_plugins!(sandbox, "workflow-job", "workflow-basic-steps");
    for interruptions in 0..3 {
        let job = sandbox.pipeline(&format!("ignores-{interruptions}"), Work::new().hang_ignoring(interruptions)).await;
        let build = begin_hanging(&job).await;
        for attempt in 0..=interruptions {
            if sandbox.mock().is_none() {
                eventually!(build.log().await.unwrap().matches("Sleeping for").count() > attempt);
            }
            assert!(build.info().await.unwrap().is_running());
            match attempt {
                0 => build.stop().await.unwrap(),
                1 => build.term().await.unwrap(),
                _ => build.kill().await.unwrap(),
            }
        }
        assert_eq!(result_of(&build).await, BuildResult::Aborted);
    }
}

#[apply(portable)]
async fn waiting_node_step_belongs_to_its_job(sandbox: Sandbox) {
    needs_plugins!(sandbox, "workflow-job", "workflow-durable-task-step");
    let job = sandbox.pipeline("api", Work::new().step("node('nowhere') {}", |script| script.node("nowhere"))).await;
    let build = begin(&job).await;
    eventually!(job.queued().await.unwrap().len() == 1);
    let item = sandbox.jenkins.queue().item(job.queued().await.unwrap()[0].id);
    assert_eq!(item.info().await.unwrap().job().as_ref(), job.path().ok());
    item.cancel().await.unwrap();
    assert_eq!(result_of(&build).await, BuildResult::Aborted);
}

#[apply(portable)]
async fn linter_tells_a_valid_jenkinsfile_from_a_broken_one(sandbox: Sandbox) {
    needs_plugins!(sandbox, "pipeline-model-definition");
    let valid = "pipeline { agent any\n stages { stage('é') { steps { echo 'x' } } } }";
    assert_eq!(sandbox.jenkins.lint(valid).await.unwrap(), [""; 0]);
    assert_eq!(sandbox.jenkins.lint("pipeline {").await.unwrap().len(), 1);
}
