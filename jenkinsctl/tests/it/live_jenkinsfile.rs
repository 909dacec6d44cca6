//! Jenkinsfiles on a real controller: the one that `JENKINS_TEST_URL`, `JENKINS_TEST_USER` and `JENKINS_TEST_TOKEN` name.

#[path = "../../../jenkins-pipeline/tests/it/random.rs"]
mod random;

use std::{env, time::Duration};

use jenkins_client::{BuildResult, Jenkins};
use jenkins_dsl::{declarative as ci, prelude::*};
use jenkins_sync::{Options, Servers, plan};

use self::random::Random;
use crate::support::Shell;

fn setting(name: &str) -> String {
    env::var(format!("JENKINS_TEST_{name}")).unwrap()
}

fn controller() -> Jenkins {
    Jenkins::builder(setting("URL")).token(setting("USER"), setting("TOKEN")).build().unwrap()
}

/// Creates the job, builds it once, and deletes it. Returns the log, and the plan after the build.
async fn build_once(name: &str, file: ci::Pipeline, parameters: &[(&str, &str)]) -> (String, jenkins_sync::Plan) {
    let (jenkins, name) = (controller(), format!("jenkinsfile-{name}-{}", std::process::id()));
    let definitions = Definitions::builder(&name).add(pipeline(&name).declarative(file)).build().unwrap();
    let (servers, options) = (Servers::from(jenkins.clone()), Options::default());
    let report = plan(&definitions, &servers, &options).await.unwrap().apply().await;
    assert!(report.is_success(), "{report}");
    let job = jenkins.job(name.as_str());
    let trigger = parameters.iter().fold(job.trigger(), |trigger, (name, value)| trigger.param(name, *value));
    let build = trigger.send().await.unwrap().started().await.unwrap();
    let result = build.finished().await.unwrap().result;
    let log = jenkins.get(&format!("job/{name}/1/consoleText")).text().await.unwrap();
    let after = plan(&definitions, &servers, &options).await.unwrap();
    job.delete().await.unwrap();
    assert_eq!(
        result,
        Some(BuildResult::Success),
        "{}",
        log.lines().filter(|line| !line.starts_with("\tat ")).collect::<Vec<_>>().join("\n")
    );
    (log, after)
}

#[tokio::test]
#[ignore = "needs a real controller"]
async fn its_linter_accepts_random_pipelines() {
    let (jenkins, mut random) = (controller(), Random::new());
    let mut refusals = Vec::new();
    for _ in 0..500 {
        refusals.extend(jenkins.lint(&random.pipeline().render().unwrap()).await.unwrap());
    }
    assert!(refusals.is_empty(), "{}", refusals.join("\n"));
}

#[tokio::test]
#[ignore = "needs a real controller"]
async fn strings_come_back_from_echo() {
    let mut random = Random::new();
    for round in 0..4 {
        let mut texts: Vec<_> = (0..50).map(|index| format!("<{index}>{}</{index}>", random.text())).collect();
        texts.push("é\\".repeat(30_000));
        let mut file = ci::pipeline(ci::none());
        for (index, text) in texts.iter().enumerate().take(10) {
            file = file.env(format!("V{index}"), text);
        }
        let steps = texts.iter().enumerate().map(|(index, text)| match round {
            0 if index < 10 => ci::echo(ci::env(format!("V{index}"))),
            1 => ci::echo(ci::concat([text.into(), ci::groovy("''")])),
            _ => ci::echo(text),
        });
        let (log, _) = build_once("echo", file.stage(ci::stage("Echo").steps(steps)), &[]).await;
        for text in texts {
            assert!(log.contains(&text), "round {round}: {:?}", text.chars().take(80).collect::<String>());
        }
    }
}

#[tokio::test]
#[ignore = "needs a real controller"]
async fn the_first_build_takes_its_parameter_and_leaves_no_drift() {
    let file = ci::pipeline(ci::none())
        .parameter(choice_param("TARGET", ["dev", "prod"]).description("Where"))
        .parameter(string_param("WHO", "it's $me").trim(true))
        .parameter(text_param("NOTES", "one\ntwo"))
        .parameter(bool_param("FAST", true))
        .parameter(password_param("KEY"))
        .parameter(file_param("UPLOAD"))
        .parameter(RunParameter::default().name("RUN").project_name("absent"))
        .parameter(CredentialsParameter::default().name("LOGIN"))
        .parameter(StashedFileParameter::default().name("STASHED"))
        .parameter(Base64FileParameter::default().name("SMALL"))
        .trigger(cron("H 2 29 2 *"))
        .trigger(PollScm::default().spec("H 3 29 2 *").ignore_post_commit_hooks(true))
        .trigger(Upstream::default().projects("absent").threshold(jenkins_model::BuildResult::Unstable))
        .trigger(ParameterizedCron::default().schedule("H 4 29 2 * %TARGET=dev"))
        .trigger(GithubPush::default())
        .discard_old_builds(keep().builds(5).artifact_days(2))
        .property(DisableConcurrentBuilds::default().abort_previous(true))
        .property(DisableResume::default())
        .property(DurabilityHint::default().hint(Durability::PerformanceOptimized))
        .property(PreserveStashes::default().builds(3))
        .property(OverrideIndexTriggers::default().enable_triggers(true))
        .property(GithubProject::default().url("http://localhost/team/api/"))
        .property(CopyArtifactPermission::default().projects(["a", "b"]))
        .property(RateLimitBuilds::default().count(50))
        .quiet_period(1)
        .option(ci::step::Timeout::new(Duration::from_secs(60)))
        .option(ci::call("skipDefaultCheckout"))
        .stage(ci::stage("Show").steps([ci::echo(ci::concat(["to ".into(), ci::param("TARGET")]))]));
    let (log, after) = build_once("drift", file, &[("TARGET", "prod")]).await;
    assert!(log.contains("to prod"), "{log}");
    assert!(after.is_empty(), "{after}");
}

#[test]
#[ignore = "needs a real controller"]
fn its_own_list_makes_an_absent_tool_an_error() {
    let shell = Shell::on(&setting("URL"))
        .with("JENKINS_USER_ID", &setting("USER"))
        .with("JENKINS_API_TOKEN", &setting("TOKEN"));
    shell.write("steps.tsv", shell.ok(&["steps"]));
    shell.write(
        "Jenkinsfile",
        "pipeline { agent any; tools { jdk 'absent' }; stages { stage('a') { steps { echo 'a' } } } }",
    );
    let code = |flags: &[&str]| shell.run(&[&["lint", "Jenkinsfile"], flags].concat()).code;
    assert_eq!([code(&[]), code(&["--steps", "steps.tsv"]), code(&["--remote"])], [0, 1, 1]);
}
