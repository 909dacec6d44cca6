use jenkins_client::ErrorKind;
use serde_json::Value;

use super::harness::{apply, disposable, needs_plugins, portable};
use crate::support::{JOB, LIST_VIEW, fails, says};

const NESTED_VIEW: &str = "<hudson.plugins.nested__view.NestedView><views/></hudson.plugins.nested__view.NestedView>";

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

#[apply(portable)]
async fn view_still_works_after_an_update_that_leaves_out_its_lists(sandbox: Sandbox) {
    needs_plugins!(sandbox, "dashboard-view");
    let job = sandbox.add("api", JOB).await;
    for class in ["hudson.model.ListView", "hudson.plugins.view.dashboard.Dashboard"] {
        let view = sandbox.folder().view(class);
        view.create_xml(&format!("<{class}/>")).await.unwrap();
        view.update_xml(&format!("<{class}><description>new</description></{class}>")).await.unwrap();
        view.add_job(job.path().unwrap()).await.unwrap();
        let shown: Value = view.tree("description,jobs[name]").await.unwrap();
        assert_eq!((&shown["description"], &shown["jobs"][0]["name"]), (&"new".into(), &"api".into()));
        assert!(view.config_xml().await.unwrap().contains("JobColumn"));
    }
}

#[apply(portable)]
async fn job_that_the_expression_selects_cannot_be_removed(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    let view = sandbox.folder().view("Selected");
    view.create_xml("<hudson.model.ListView><includeRegex>a.*</includeRegex></hudson.model.ListView>").await.unwrap();
    says(&fails(view.remove_job(job.path().unwrap()).await, ErrorKind::Conflict), "regular expression");
}

#[apply(disposable)]
async fn nested_view_holds_views_and_keeps_its_name(sandbox: Sandbox) {
    needs_plugins!(sandbox, "nested-view");
    let job = sandbox.add("api", JOB).await;
    let outer = sandbox.jenkins.view(&sandbox.name);
    outer.create_xml(NESTED_VIEW).await.unwrap();
    outer.update_xml(&NESTED_VIEW.replace("<views/>", "<name/><description>new</description><views/>")).await.unwrap();
    assert_eq!(outer.info().await.unwrap().description.as_deref(), Some("new"));
    assert!(sandbox.jenkins.info().await.unwrap().views.contains(&sandbox.name));

    let inner = outer.view("c++ (x64)");
    inner.create_xml("<hudson.model.ListView><recurse>true</recurse></hudson.model.ListView>").await.unwrap();
    inner.add_job(job.path().unwrap()).await.unwrap();
    assert_eq!(outer.views().await.unwrap()[0].name, "c++ (x64)");
    assert_eq!(&inner.jobs().await.unwrap()[0].path, job.path().unwrap());
    fails(outer.view("..").delete().await, ErrorKind::Invalid);
    outer.delete().await.unwrap();
    assert!(!inner.exists().await.unwrap());
}
