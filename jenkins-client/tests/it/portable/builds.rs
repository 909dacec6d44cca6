use std::time::Duration;

use jenkins_client::{Build, BuildResult, ErrorKind, ParameterValue, Permalink, Trigger, Upload, Wait};
use macro_rules_attribute::apply;

use super::portable;
use crate::support::{JOB, PARAMETERIZED_JOB, all, fails, says};

const LONG: Duration = Duration::from_secs(600);

async fn run(trigger: Trigger) -> Build {
    let build = trigger.delay(Duration::ZERO).send().await.unwrap().started_with(Wait::at_most(LONG)).await.unwrap();
    build.finished_with(Wait::at_most(LONG)).await.unwrap();
    build
}

#[apply(portable)]
async fn followed_log_is_the_whole_log(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    let build = job.trigger().delay(Duration::ZERO).send().await.unwrap().started().await.unwrap();
    let followed = all(build.follow_log()).await.concat();
    let info = build.finished().await.unwrap();
    assert_eq!(info.result, Some(BuildResult::Success));
    assert!(info.actions.causes[0].user_id.is_some());
    assert!(followed.ends_with("Finished: SUCCESS\n"), "{followed}");
    assert_eq!(followed, build.log().await.unwrap());
    assert_eq!(followed.as_bytes(), build.download_log().await.unwrap().bytes().await.unwrap());
    assert!(build.test_report().await.unwrap().is_none());
}

#[apply(portable)]
async fn parameters_take_their_defaults_when_none_are_given(sandbox: Sandbox) {
    let job = sandbox.add("api", PARAMETERIZED_JOB).await;
    assert_eq!(job.parameters().await.unwrap()[2].choices, ["dev", "prod"]);
    let actions = run(job.trigger()).await.info().await.unwrap().actions;
    assert_eq!(actions.parameter("TEXT"), Some(&ParameterValue::Text("world".into())));
    assert_eq!(actions.parameter("FLAG"), Some(&ParameterValue::Boolean(true)));
}

#[apply(portable)]
async fn file_and_text_parameters_arrive_together(sandbox: Sandbox) {
    let job = sandbox.add("api", PARAMETERIZED_JOB).await;
    let trigger = job.trigger().param("TEXT", "é +&=%").param("FLAG", false).secret_param("PASSWORD", "hush");
    let actions =
        run(trigger.file("data.bin", Upload::bytes("local.bin", [0, 255]))).await.info().await.unwrap().actions;
    assert_eq!(actions.parameter("TEXT").unwrap().to_string(), "é +&=%");
    assert_eq!(actions.parameter("FLAG"), Some(&ParameterValue::Boolean(false)));
    for withheld in ["PASSWORD", "data.bin"] {
        assert!(actions.parameters.iter().any(|parameter| parameter.name == withheld && parameter.value.is_none()));
    }
}

#[apply(portable)]
async fn values_that_jenkins_would_drop_or_misread_are_refused(sandbox: Sandbox) {
    let (plain, job) = (sandbox.add("plain", JOB).await, sandbox.add("api", PARAMETERIZED_JOB).await);
    says(&fails(plain.trigger().param("X", 1).send().await, ErrorKind::Invalid), "takes no parameters");
    says(&fails(job.trigger().param("text", 1).send().await, ErrorKind::Invalid), "\"TEXT\"");
    says(&fails(job.trigger().param("TARGET", "staging").send().await, ErrorKind::Invalid), "\"prod\"");
    says(&fails(job.trigger().param("FLAG", "yes").send().await, ErrorKind::Invalid), "true or false");
    says(&fails(sandbox.jenkins.job(&sandbox.name).trigger().send().await, ErrorKind::Invalid), "folder");
    fails(plain.scan().await, ErrorKind::Invalid);
    for job in [plain, job] {
        let info = job.info().await.unwrap();
        assert!(!info.in_queue && info.last_build.is_none());
    }
}

#[apply(portable)]
async fn equal_triggers_share_a_queue_item_and_different_ones_do_not(sandbox: Sandbox) {
    let job =
        sandbox.add("api", &PARAMETERIZED_JOB.replace("FileParameterDefinition", "StringParameterDefinition")).await;
    let queue = |value: u8| job.trigger().param("TEXT", value).delay(LONG).send();
    let (first, again, other) = (queue(1).await.unwrap(), queue(1).await.unwrap(), queue(2).await.unwrap());
    assert_eq!(first.id(), again.id());
    assert_ne!(first.id(), other.id());
    assert_eq!(job.queued().await.unwrap().len(), 2);
    assert_eq!(other.info().await.unwrap().job().as_ref(), job.path().ok());

    other.cancel().await.unwrap();
    fails(other.started().await, ErrorKind::Cancelled);
    let build = run(job.trigger().param("TEXT", 1)).await;
    assert_eq!(first.started().await.unwrap().number(), build.number());
    assert_eq!(again.started().await.unwrap().number(), build.number());
    fails(first.cancel().await, ErrorKind::Conflict);
}

#[apply(portable)]
async fn queue_item_leads_to_the_build_in_its_own_folder(sandbox: Sandbox) {
    for folder in ["a", "b"] {
        sandbox.add_folder(folder).await;
        sandbox.add(&format!("{folder}/test"), JOB).await;
    }
    run(sandbox.job("a/test").trigger()).await;
    let queued = sandbox.job("b/test").trigger().delay(Duration::ZERO).send().await.unwrap();
    for item in [sandbox.jenkins.queue().item(queued.id()), queued] {
        assert_eq!(item.started().await.unwrap().job().path().unwrap().to_string(), sandbox.path("b/test"));
    }
}

#[apply(portable)]
async fn build_is_named_kept_and_deleted(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    let (first, second) = (run(job.trigger()).await, run(job.trigger()).await);
    assert_eq!(job.find_build(Permalink::First).await.unwrap().unwrap().number(), 1);
    assert_eq!(job.find_build(Permalink::LastStable).await.unwrap().unwrap().number(), second.number());
    assert!(job.find_build(Permalink::LastFailed).await.unwrap().is_none());

    first.set_description("the first").await.unwrap();
    first.set_display_name("v1.0").await.unwrap();
    first.keep_forever().await.unwrap();
    first.keep_forever().await.unwrap();
    let info = first.info().await.unwrap();
    assert_eq!(
        (info.display_name.as_str(), info.description.as_deref(), info.keep_log),
        ("v1.0", Some("the first"), true)
    );
    fails(first.delete().await, ErrorKind::Invalid);
    first.stop_keeping().await.unwrap();
    first.delete().await.unwrap();
    assert!(job.find_build(1).await.unwrap().is_none());
}
