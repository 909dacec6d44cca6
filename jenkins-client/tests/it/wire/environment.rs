use std::process::Command;

use jenkins_client::{ErrorKind, Jenkins};

use crate::support::{Reply, Server, fails, says};

const ROLE: &str = "JENKINS_CLIENT_TEST_ROLE";

/// The environment cannot be changed safely in a running process, so this test starts itself again.
#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn environment_gives_the_login_and_never_proxies_loopback() {
    match std::env::var(ROLE).as_deref() {
        Ok("complete") => return assert_eq!(Jenkins::from_env().unwrap().who_am_i().await.unwrap().name, "alice"),
        Ok(_) => return says(&fails(Jenkins::from_env(), ErrorKind::Invalid), "JENKINS_API_TOKEN is not"),
        Err(_) => {}
    }
    let (controller, proxy) =
        (Server::always(Reply::json(r#"{"name":"alice"}"#)).await, Server::always(Reply::status(500)).await);
    for (role, token) in [("complete", "t\n"), ("without a token", "")] {
        let child = Command::new(std::env::current_exe().unwrap())
            .arg("environment_gives_the_login")
            .envs([
                (ROLE, role),
                ("JENKINS_URL", &controller.url),
                ("JENKINS_USER_ID", "alice"),
                ("JENKINS_API_TOKEN", token),
            ])
            .envs([("HTTP_PROXY", proxy.url.as_str()), ("http_proxy", &proxy.url), ("NO_PROXY", ""), ("no_proxy", "")])
            .output()
            .unwrap();
        assert!(child.status.success(), "{}", String::from_utf8_lossy(&child.stdout));
    }
    assert_eq!((controller.last().header("authorization"), proxy.seen().len()), (Some("Basic YWxpY2U6dA=="), 0));
}
