//! Pasted addresses, and the settings that go with them.

use jenkins_mock::{BuildScript, MockJenkins};

use crate::support::Shell;

const GRID: &str = "<matrix-project><axes><hudson.matrix.TextAxis><name>os</name><values><string>linux</string></values>\
    </hudson.matrix.TextAxis></axes></matrix-project>";

#[test]
fn address_gives_its_own_log_or_is_refused() {
    let mock = MockJenkins::start_blocking().unwrap();
    mock.add_item("grid", GRID).unwrap();
    mock.add_item("app", "<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject/>").unwrap();
    mock.add_branch("app", "fix/x").unwrap();
    for number in 1..=2 {
        for job in ["grid", "grid/os=linux", "app/fix%2Fx"] {
            mock.script_next_build(
                job,
                BuildScript::new().log(format!("[{job} {number}]\n")).stage("S").log("one step\n"),
            );
        }
        mock.run_build("grid").unwrap();
        mock.run_build("app/fix%2Fx").unwrap();
    }
    let logs = |path: &str| Shell::new().run(&["logs", &format!("{}/{path}", mock.url())]);
    for (path, expected) in [
        ("job/grid/os=linux/1/console", "[grid/os=linux 1]"),
        ("job/grid/1/os=linux/", "[grid/os=linux 1]"),
        ("job/grid/os=linux/", "[grid/os=linux 2]"),
        ("view/all/job/grid/1/consoleFull", "[grid 1]"),
        ("blue/organizations/jenkins/app/detail/fix%2Fx/1/pipeline", "[app/fix%2Fx 1]"),
    ] {
        assert!(logs(path).out.contains(expected), "{path}: {:#?}", logs(path));
    }
    assert_eq!(logs("job/app/job/fix%252Fx/1/execution/node/7/log/").out, "one step\n");
    for path in [
        "job/grid/os=mac/1/",
        "job/grid/2/previousBuild/console",
        "job/grid/Gold/console",
        "job/app/indexing/console",
        "view/all/",
    ] {
        assert_eq!((logs(path).code, logs(path).out.as_str()), (2, ""), "{path}");
    }
    for path in ["job/grid/os=linux/", "job/app/view/default/"] {
        assert_eq!(Shell::new().run(&["disable", &format!("{}/{path}", mock.url())]).code, 2);
    }
}

#[test]
fn ls_of_a_nested_view_lists_that_view() {
    let mock = MockJenkins::start_blocking().unwrap();
    for job in ["api", "web"] {
        mock.add_job(job).unwrap();
    }
    let inner =
        "<hudson.model.ListView><name>Inner</name><jobNames><string>web</string></jobNames></hudson.model.ListView>";
    let class = "hudson.plugins.nested__view.NestedView";
    mock.add_view("Outer", format!("<{class}><views>{inner}</views></{class}>")).unwrap();
    let ls = |path: &str| Shell::new().run(&["ls", "-r", &format!("{}/{path}", mock.url())]);
    assert_eq!([ls("view/Outer/view/Inner/").out, ls("view/Outer/").out], ["web\n", "web\n"]);
    assert_eq!([ls("view/Outer/view/Gone/").code, ls("me/my-views/view/Outer/").code, ls("computer/").code], [2; 3]);
}

#[tokio::test]
async fn settings_of_a_server_go_with_each_address_on_it_and_no_other() {
    let (mock, other) = (MockJenkins::builder().admin("alice", "s3cret").start().await, MockJenkins::start().await);
    let shell = Shell::on(other.url()).with("TOKEN", "s3cret").with("KEY", "gate-key");
    let file = format!(
        "[servers.ci]\nurl = '{}'\nuser = 'alice'\ntoken_env = 'TOKEN'\nheaders_env = {{ X-Gate = 'KEY' }}",
        mock.url()
    );
    shell.write("configuration/jenkinsctl/jenkins-servers.toml", file);
    shell.ok(&["ls", &format!("{}/view/all/", mock.url())]);
    assert_eq!(shell.ok(&["whoami", "--server", "ci"]), "alice\n");
    assert!(mock.requests().await.iter().all(|request| request.header("x-gate") == Some("gate-key")));

    shell.ok(&["ls", other.url()]);
    let request = &other.requests().await[0];
    assert_eq!(["authorization", "x-gate"].map(|name| request.header(name)), [None; 2]);
    assert_eq!(shell.run(&["ls", "--server", "ci", &format!("{}/second/job/team/", mock.url())]).code, 2);
}

#[tokio::test]
async fn gateway_gets_its_header_or_its_bearer_token() {
    let mock = MockJenkins::start().await;
    let shell = Shell::new().with("KEY", "gate-key");
    shell.ok(&["whoami", "--url", mock.url(), "--header", "X-Gate=KEY"]);
    shell.write("jenkins-servers.toml", format!("[servers.ci]\nurl = '{}'\nbearer_env = 'KEY'", mock.url()));
    shell.ok(&["whoami"]);
    let requests = mock.requests().await;
    assert_eq!(
        (requests[0].header("x-gate"), requests[1].header("authorization")),
        (Some("gate-key"), Some("Bearer gate-key"))
    );
    for wrong in ["X-Gate=hunter2", "X-Gate: hunter2", "X-Gate=Bearer hunter2"] {
        let ran = shell.run(&["whoami", "--header", wrong]);
        assert!(ran.code == 2 && !ran.err.contains("hunter2"), "{ran:#?}");
    }
}

#[tokio::test]
async fn credentials_go_to_an_address_unless_another_controller_is_named() {
    let (mock, other) = (MockJenkins::builder().admin("me", "token").start().await, MockJenkins::start().await);
    let signed_in = || Shell::new().with("JENKINS_USER_ID", "me").with("JENKINS_API_TOKEN", "token");
    let sends_them = async |shell: Shell, more: &[&str]| {
        mock.forget_requests().await;
        shell.write("jenkins-servers.toml", format!("[servers.other]\nurl = '{}'", other.url()));
        shell.run(&[&["ls", mock.url()], more].concat());
        mock.requests().await.iter().any(|request| request.header("authorization").is_some())
    };
    assert!(sends_them(signed_in(), &[]).await);
    assert!(!sends_them(signed_in(), &["--url", other.url()]).await);
    assert!(!sends_them(signed_in(), &["--server", "other"]).await);
    assert!(!sends_them(signed_in().with("JENKINS_URL", other.url()), &[]).await);
}
