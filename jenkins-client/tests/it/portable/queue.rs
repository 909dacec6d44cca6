use std::sync::{Arc, Mutex};
use std::time::Duration;

use jenkins_client::{BuildResult, ErrorKind, ParameterValue, Upload, Wait};

use super::harness::{apply, portable, run};
use crate::support::{JOB, PARAMETERIZED_JOB, fails, says};

const LONG: Duration = Duration::from_secs(600);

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
    says(&fails(job.trigger().file("TEXT", Upload::bytes("a", "b")).send().await, ErrorKind::Invalid), "not a file");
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
async fn waiting_tells_its_reason_and_gives_up(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    let queued = job.trigger().delay(LONG).send().await.unwrap();
    let listed = sandbox.jenkins.queue().list().await.unwrap().into_iter().find(|item| item.id == queued.id()).unwrap();
    assert_eq!(
        (listed.job().as_ref(), listed.actions.causes[0].user_id.as_ref()),
        (job.path().ok(), Some(&sandbox.user))
    );
    assert!(listed.in_queue_since.is_some() && listed.why.unwrap().contains("quiet period"));
    says(&fails(queued.started_with(Wait::at_most(Duration::from_millis(300))).await, ErrorKind::TimedOut), "gave up");

    let (reasons, heard) = (Arc::new(Mutex::new(Vec::new())), Arc::new(tokio::sync::Notify::new()));
    let listener = (reasons.clone(), heard.clone());
    let wait = Wait::forever().on_reason(move |why| {
        listener.0.lock().unwrap().push(why.to_owned());
        listener.1.notify_one();
    });
    let (outcome, ()) = tokio::join!(queued.started_with(wait), async {
        heard.notified().await;
        queued.cancel().await.unwrap();
    });
    fails(outcome, ErrorKind::Cancelled);
    assert!(reasons.lock().unwrap()[0].contains("quiet period"));
}

#[apply(portable)]
async fn remote_token_starts_a_build_with_its_note(sandbox: Sandbox) {
    let job = sandbox.add("api", "<project><authToken>open-sesame</authToken></project>").await;
    fails(job.trigger().remote_token("wrong").send().await, ErrorKind::Forbidden);
    let info = run(job.trigger().remote_token("open-sesame").cause("é nightly")).await.info().await.unwrap();
    assert_eq!((info.result, info.actions.causes[0].note.as_deref()), (Some(BuildResult::Success), Some("é nightly")));
}
