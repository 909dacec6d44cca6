use jenkins_client::ErrorKind;
use jenkins_mock::{Fault, MockJenkins, Permission, User};

use super::start;
use crate::support::{JOB, all, builder, client, fails, says};

async fn count(mock: &MockJenkins, part: &str) -> usize {
    mock.requests().await.iter().filter(|request| request.path().contains(part)).count()
}

#[tokio::test]
async fn password_gets_one_crumb_and_renews_it_once_for_all() {
    let mock = MockJenkins::builder()
        .user(User::new("bob").password("bob-password").grant([Permission::Administer]))
        .start()
        .await;
    let jenkins = builder(mock.url()).password("bob", "bob-password\n").build().unwrap();
    for round in 1..=2 {
        let jobs: Vec<_> = (0..8).map(|index| jenkins.job(format!("job-{round}-{index}"))).collect();
        futures_util::future::try_join_all(jobs.iter().map(|job| job.create_xml(JOB))).await.unwrap();
        assert_eq!((count(&mock, "crumbIssuer").await, mock.item_paths().len()), (round, round * 8));
        mock.expire_sessions();
    }
}

#[tokio::test]
async fn token_needs_no_crumb_unless_it_is_really_a_password() {
    let user = User::new("bob").password("bob-password").token("bob-token").grant([Permission::Administer]);
    let mock = MockJenkins::builder().user(user).start().await;
    builder(mock.url()).token("bob", "bob-token\r\n").build().unwrap().job("a").create_xml(JOB).await.unwrap();
    assert_eq!(count(&mock, "crumbIssuer").await, 0);
    builder(mock.url()).token("bob", "bob-password").build().unwrap().job("b").create_xml(JOB).await.unwrap();
    assert_eq!(count(&mock, "crumbIssuer").await, 1);
}

#[tokio::test]
async fn missing_crumb_issuer_is_not_a_missing_job() {
    let mock = MockJenkins::builder().admin("alice", "alice-token").crumbs(false).start().await;
    let jenkins = builder(mock.url()).password("alice", "alice-token").build().unwrap();
    jenkins.job("api").create_xml(JOB).await.unwrap();
    jenkins.job("api").disable().await.unwrap();
    assert_eq!(count(&mock, "crumbIssuer").await, 1);
}

#[tokio::test]
async fn failed_login_and_missing_permission_are_never_an_empty_answer() {
    let reader = User::new("bob").password("bob-password").grant([Permission::Read, Permission::JobRead]);
    let mock = MockJenkins::builder().user(reader).start().await;
    mock.add_job("api").unwrap();
    fails(client(mock.url()).root().list().await, ErrorKind::Unauthenticated);
    fails(client(mock.url()).job("api").exists().await, ErrorKind::Unauthenticated);
    says(&fails(builder(mock.url()).build().unwrap().root().list().await, ErrorKind::Unauthenticated), "API token");

    let bob = builder(mock.url()).password("bob", "bob-password").build().unwrap();
    let error = fails(bob.job("api").delete().await, ErrorKind::Forbidden);
    assert_eq!(error.missing_permission(), Some("hudson.model.Item.Delete"));
    says(&error, "bob is missing the Job/Delete permission");
    assert_eq!(count(&mock, "doDelete").await, 1);
}

#[tokio::test]
async fn context_path_is_kept_once_and_reported_hosts_are_ignored() {
    let mock = MockJenkins::builder().prefix("/ci/jenkins").root_url("https://public.invalid/other").start().await;
    mock.add_job("team/api").unwrap();
    for ending in ["", "/", "//", "/api/json?pretty=true", "/job/team/job/api/"] {
        let jenkins = client(&format!("{}{ending}", mock.url()));
        let job = jenkins.job(&all(jenkins.root().walk()).await[1].path);
        let build = job.trigger().send().await.unwrap().started().await.unwrap();
        build.finished().await.unwrap();
        build.delete().await.unwrap();
        assert!(build.url().unwrap().as_str().starts_with(mock.url()));
    }
    for request in mock.requests().await {
        let path = request.path();
        assert!(
            path.starts_with("/ci/jenkins/") && path.matches("jenkins").count() == 1 && !path.contains("//"),
            "{path}"
        );
    }
    says(
        &fails(client(mock.url().trim_end_matches("/jenkins")).root().list().await, ErrorKind::NotJenkins),
        "context path",
    );
}

#[tokio::test]
async fn build_whose_reply_is_lost_does_not_start_twice() {
    let (mock, jenkins) = start().await;
    mock.add_job("api").unwrap();
    for (round, fault) in [Fault::disconnect(), Fault::status(503), Fault::status(502)].into_iter().enumerate() {
        mock.inject(fault.on("POST", "/build").after_effect());
        fails(jenkins.job("api").trigger().send().await, ErrorKind::Unavailable);
        assert_eq!(all(jenkins.job("api").builds()).await.len(), round + 1);
    }
}
