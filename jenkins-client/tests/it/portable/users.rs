use jenkins_client::{ApiToken, ErrorKind, NewUser};

use super::harness::{apply, disposable, needs_groovy, needs_plugins};
use crate::support::{JOB, fails, says};

fn account(id: &str) -> NewUser {
    NewUser::new(id, "a-long-pässword").email("bob@example.com")
}

#[apply(disposable)]
async fn user_is_created_once_and_deleted_only_by_id(sandbox: Sandbox) {
    let (id, full_name) = (format!("{}-bob", sandbox.name), format!("Bob é {}", sandbox.name));
    let user = sandbox.jenkins.create_user(&account(&id).full_name(&full_name)).await.unwrap();
    fails(sandbox.jenkins.create_user(&account(&id)).await, ErrorKind::Exists);
    fails(sandbox.jenkins.create_user(&account("bob@example.com")).await, ErrorKind::Invalid);
    user.set_description("é <ours>").await.unwrap();
    let info = user.info().await.unwrap();
    assert_eq!(
        (&info.full_name, info.description.as_deref(), info.email.as_deref()),
        (&full_name, Some("é <ours>"), Some("bob@example.com"))
    );

    let namesake = sandbox.jenkins.user(&full_name);
    fails(namesake.delete().await, ErrorKind::NotFound);
    assert!(user.exists().await.unwrap() && !namesake.exists().await.unwrap());
    user.delete().await.unwrap();
    assert!(!user.exists().await.unwrap());
}

#[apply(disposable)]
async fn full_name_is_changed_and_nothing_else(sandbox: Sandbox) {
    needs_groovy!(sandbox);
    let user = sandbox.jenkins.create_user(&account(&sandbox.name)).await.unwrap();
    user.set_full_name("It's ${é}").await.unwrap();
    let info = user.info().await.unwrap();
    assert_eq!((info.full_name.as_str(), info.email.as_deref()), ("It's ${é}", Some("bob@example.com")));
    user.delete().await.unwrap();
}

#[apply(disposable)]
async fn api_token_works_until_it_is_revoked(sandbox: Sandbox) {
    needs_plugins!(sandbox, "matrix-auth");
    let me = sandbox.reader().await.me();
    let signed_in = |token: &ApiToken| sandbox.builder().token(&sandbox.name, token.value.clone()).build().unwrap();
    let (first, second) = (me.generate_token("laptop é").await.unwrap(), me.generate_token("desk").await.unwrap());
    assert_eq!((first.name.as_str(), &signed_in(&first).who_am_i().await.unwrap().name), ("laptop é", &sandbox.name));
    fails(sandbox.jenkins.user(&sandbox.name).generate_token("by another").await, ErrorKind::Forbidden);

    me.rename_token(&first.uuid, "renamed").await.unwrap();
    let tokens = "User.getById(name, false).getProperty(jenkins.security.ApiTokenProperty).tokenList";
    sandbox.confirm(&format!("{tokens}*.name.sort() == ['desk', 'renamed']")).await;
    me.revoke_token(&first.uuid).await.unwrap();
    fails(me.rename_token(&first.uuid, "gone").await, ErrorKind::Invalid);
    fails(signed_in(&first).who_am_i().await, ErrorKind::Unauthenticated);
    signed_in(&second).who_am_i().await.unwrap();
    me.revoke_all_tokens().await.unwrap();
    fails(signed_in(&second).who_am_i().await, ErrorKind::Unauthenticated);
}

#[apply(disposable)]
async fn failed_login_and_missing_permission_are_never_an_empty_answer(sandbox: Sandbox) {
    needs_plugins!(sandbox, "matrix-auth");
    let job = sandbox.add("api", JOB).await;
    let stranger = sandbox.builder().token(&sandbox.user, "wrong").build().unwrap();
    fails(stranger.root().list().await, ErrorKind::Unauthenticated);
    fails(stranger.job(sandbox.path("api")).exists().await, ErrorKind::Unauthenticated);

    let error = fails(sandbox.reader().await.job(sandbox.path("api")).delete().await, ErrorKind::Forbidden);
    assert_eq!(error.missing_permission(), Some("hudson.model.Item.Delete"));
    says(&error, "is missing the Job/Delete permission");
    assert!(job.exists().await.unwrap());
}
