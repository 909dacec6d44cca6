use jenkins_client::ErrorKind;
use macro_rules_attribute::apply;

use super::portable;
use crate::support::{JOB, LIST_VIEW, fails};

#[apply(portable)]
async fn view_gains_and_loses_jobs(sandbox: Sandbox) {
    let job = sandbox.add("c++ (x64)", JOB).await;
    let view = sandbox.folder().view("c++ and co");
    view.create_xml(LIST_VIEW).await.unwrap();
    fails(view.create_xml(LIST_VIEW).await, ErrorKind::Exists);
    assert!(sandbox.folder().views().await.unwrap().iter().any(|known| known.name == "c++ and co"));

    view.add_job(job.path().unwrap()).await.unwrap();
    assert_eq!(&view.jobs().await.unwrap()[0].path, job.path().unwrap());
    fails(view.add_job("elsewhere").await, ErrorKind::Invalid);
    view.remove_job(job.path().unwrap()).await.unwrap();
    assert_eq!(view.jobs().await.unwrap(), []);

    view.delete().await.unwrap();
    assert!(!view.exists().await.unwrap() && job.exists().await.unwrap());
}

#[apply(portable)]
async fn view_configuration_is_read_and_replaced(sandbox: Sandbox) {
    let view = sandbox.jenkins.view(sandbox.path("Services"));
    view.create_xml(LIST_VIEW).await.unwrap();
    let plain = view.config().await.unwrap();
    view.set_description("ours").await.unwrap();
    assert_eq!(view.info().await.unwrap().description.as_deref(), Some("ours"));

    let twin = sandbox.folder().view("Twin");
    twin.create(&view.config().await.unwrap()).await.unwrap();
    assert_eq!(twin.info().await.unwrap().description.as_deref(), Some("ours"));
    twin.update(&plain).await.unwrap();
    assert!(twin.config_xml().await.unwrap().contains("<name>Twin</name>"));
}
