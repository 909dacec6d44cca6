//! Scans and polls, of a Git repository on the controller's own disk.

use jenkins_client::{BuildResult, ErrorKind};
use jenkins_mock::Commit;

use super::harness::{Sandbox, Work, apply, disposable, eventually, needs_plugins, patiently, portable, run};
use crate::support::{JOB, fails, says};

const PROJECT: &str = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject";

/// Runs `commands` in the repository, which starts with a Jenkinsfile on `main`, and gives its path.
async fn in_repository(sandbox: &Sandbox, commands: &str) -> String {
    let script = format!(
        r#"hudson.plugins.git.GitSCM.ALLOW_LOCAL_CHECKOUT = true
        def folder = new File(Jenkins.get().getItem(name).rootDir, 'repository')
        def start = 'git init -q -b main; git config user.name alice; git config user.email alice@example.com; ' +
            'echo "echo \'built\'" > Jenkinsfile; git add .; git commit -qm Start; '
        def shell = new ProcessBuilder('sh', '-ec', (folder.mkdir() ? start : '') + '{commands}').directory(folder).start()
        assert shell.waitFor() == 0 : shell.errorStream.text
        print folder"#
    );
    sandbox.groovy(&script).await.unwrap_or_else(|| "/repository".to_owned())
}

fn multibranch(sources: &str) -> String {
    format!(
        r#"<{PROJECT}><sources class="jenkins.branch.MultiBranchProject$BranchSourceList"><data>{sources}</data>
        <owner class="{PROJECT}" reference="../.."/></sources></{PROJECT}>"#
    )
}

#[apply(disposable)]
async fn scan_finds_branches_unless_the_project_is_disabled(sandbox: Sandbox) {
    needs_plugins!(sandbox, "workflow-multibranch", "git");
    let remote = in_repository(&sandbox, "git branch feature/#4").await;
    let source = format!(
        r#"<jenkins.branch.BranchSource><source class="jenkins.plugins.git.GitSCMSource"><id>git</id><remote>{remote}</remote>
        <traits><jenkins.plugins.git.traits.BranchDiscoveryTrait/></traits></source></jenkins.branch.BranchSource>"#
    );
    let project = sandbox.add("app", &multibranch(&source)).await;
    let add_to_mock = |branch| sandbox.mock().map(|mock| mock.add_branch(&sandbox.path("app"), branch).unwrap());
    add_to_mock("feature/#4");
    assert_eq!(project.scan_and_wait(patiently()).await.unwrap(), BuildResult::Success);
    assert!(project.scan_log().await.unwrap().ends_with("Finished: SUCCESS\n"));

    let branch = project.branch("feature/#4");
    let listed = &sandbox.jenkins.folder(sandbox.path("app")).list().await.unwrap()[0];
    assert_eq!((&listed.path, listed.display_name.as_str()), (branch.path().unwrap(), "feature/#4"));
    assert_eq!(run(branch.trigger()).await.info().await.unwrap().result, Some(BuildResult::Success));
    fails(branch.delete().await, ErrorKind::Forbidden);

    in_repository(&sandbox, "git branch later").await;
    add_to_mock("later");
    let before = project.scan_log().await.unwrap();
    project.scan().await.unwrap();
    eventually!(project.branch("later").exists().await.unwrap() && project.scan_log().await.unwrap() != before);

    project.disable().await.unwrap();
    assert!(!project.info().await.unwrap().is_enabled() && !sandbox.folder().list().await.unwrap()[0].is_enabled());
    project.enable().await.unwrap();
    assert!(project.info().await.unwrap().is_enabled() && sandbox.folder().list().await.unwrap()[0].is_enabled());
}

#[apply(portable)]
async fn project_without_sources_is_enabled_and_has_no_scan_log(sandbox: Sandbox) {
    needs_plugins!(sandbox, "workflow-multibranch");
    let project = sandbox.add("app", &multibranch("")).await;
    assert_eq!(project.scan_log().await.unwrap(), "");
    says(&fails(project.scan().await, ErrorKind::Server), "no sources");
    project.set_description("of the project").await.unwrap();
    let (info, listed) = (project.info().await.unwrap(), sandbox.folder().list().await.unwrap());
    assert!(info.is_enabled() && listed[0].is_enabled());
    assert_eq!(info.description.as_deref(), Some("of the project"));
}

#[apply(disposable)]
async fn poll_is_logged_and_the_next_build_has_the_commit(sandbox: Sandbox) {
    needs_plugins!(sandbox, "git");
    says(&fails(sandbox.add("plain", JOB).await.poll_scm().await, ErrorKind::Conflict), "no SCM trigger");
    let remote = in_repository(&sandbox, "true").await;
    let scm = format!(
        r#"<scm class="hudson.plugins.git.GitSCM"><configVersion>2</configVersion>
        <userRemoteConfigs><hudson.plugins.git.UserRemoteConfig><url>{remote}</url></hudson.plugins.git.UserRemoteConfig></userRemoteConfigs>
        <branches><hudson.plugins.git.BranchSpec><name>*/main</name></hudson.plugins.git.BranchSpec></branches><extensions/></scm>
        <triggers><hudson.triggers.SCMTrigger><spec/></hudson.triggers.SCMTrigger></triggers>"#
    );
    let work =
        Work::new().setting(&scm).step("", |script| script.commit(Commit::new("abc123", "alice", "Fix").path("a.rs")));
    let job = sandbox.freestyle("api", work).await;
    run(job.trigger()).await;
    assert_eq!(job.polling_log().await.unwrap(), "");
    job.poll_scm().await.unwrap();
    eventually!(job.polling_log().await.unwrap().ends_with("No changes\n"));

    in_repository(&sandbox, "touch a.rs; git add .; git commit -qm Fix").await;
    let info = run(job.trigger()).await.info().await.unwrap();
    let commit = info.commits()[0];
    assert_eq!(
        (commit.author.as_str(), commit.message.as_str(), &commit.affected_paths[..]),
        ("alice", "Fix", &["a.rs".to_owned()][..])
    );
    job.disable().await.unwrap();
    says(&fails(job.poll_scm().await, ErrorKind::Conflict), "disabled");
}

#[apply(portable)]
async fn organization_folder_is_disabled_and_enabled(sandbox: Sandbox) {
    needs_plugins!(sandbox, "branch-api");
    let xml = "<jenkins.branch.OrganizationFolder><navigators/><projectFactories/></jenkins.branch.OrganizationFolder>";
    let folder = sandbox.add("company", xml).await;
    folder.disable().await.unwrap();
    assert!(!folder.info().await.unwrap().is_enabled() && !sandbox.folder().list().await.unwrap()[0].is_enabled());
    folder.enable().await.unwrap();
    assert!(folder.info().await.unwrap().is_enabled() && sandbox.folder().list().await.unwrap()[0].is_enabled());
}
