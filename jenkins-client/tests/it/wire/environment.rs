use std::process::Command;

use jenkins_client::{ErrorKind, Jenkins};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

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

/// Takes one SOCKS5 connection, gives it to `controller`, and returns the port that was asked for.
async fn relay_socks(listener: TcpListener, controller: String) -> std::io::Result<u16> {
    let (mut client, _) = listener.accept().await?;
    assert_eq!(client.read_u8().await?, 5);
    let mut methods = vec![0; client.read_u8().await?.into()];
    client.read_exact(&mut methods).await?;
    client.write_all(&[5, 0]).await?;
    let address_length = match client.read_u32().await? & 0xff {
        1 => 4,
        4 => 16,
        _ => client.read_u8().await?.into(),
    };
    client.read_exact(&mut vec![0; address_length]).await?;
    let port = client.read_u16().await?;
    client.write_all(&[5, 0, 0, 1, 127, 0, 0, 1, 0, 0]).await?;
    let _ = tokio::io::copy_bidirectional(&mut client, &mut TcpStream::connect(controller).await?).await;
    Ok(port)
}

#[tokio::test(flavor = "multi_thread", worker_threads = 1)]
async fn all_proxy_may_be_a_socks_proxy() {
    if std::env::var(ROLE).is_ok() {
        return assert_eq!(Jenkins::from_env().unwrap().who_am_i().await.unwrap().name, "alice");
    }
    for scheme in ["socks5", "socks5h"] {
        let controller = Server::always(Reply::json(r#"{"name":"alice"}"#)).await;
        let port = controller.client().url().port().unwrap();
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let proxy = format!("{scheme}://{}", listener.local_addr().unwrap());
        let relay = tokio::spawn(relay_socks(listener, format!("127.0.0.1:{port}")));
        // The controller's own address, in a spelling that does not exempt it from the proxy.
        let url = format!("http://0.0.0.0:{port}");
        let child = Command::new(std::env::current_exe().unwrap())
            .arg("all_proxy_may_be_a_socks_proxy")
            .envs([(ROLE, "client"), ("JENKINS_URL", &url), ("ALL_PROXY", &proxy)])
            .envs(["HTTP_PROXY", "NO_PROXY", "JENKINS_USER_ID", "JENKINS_API_TOKEN"].map(|name| (name, "")))
            .output()
            .unwrap();
        assert!(child.status.success(), "{}", String::from_utf8_lossy(&child.stdout));
        let asked =
            tokio::time::timeout(std::time::Duration::from_secs(60), relay).await.expect("the proxy was not used");
        assert_eq!(asked.unwrap().unwrap(), port);
    }
}

/// Bites when the tests are built with reqwest's `gzip`, as the workflow does.
#[tokio::test]
async fn compressed_file_arrives_as_it_was_sent() {
    let gzip = b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x03\0\0\0\0\0\0\0\0\0";
    let server = Server::always(Reply::ok("application/gzip", gzip).header("Content-Encoding", "gzip")).await;
    assert_eq!(server.client().user_content().read("a.tar.gz").await.unwrap(), gzip);
    assert_eq!(server.last().header("accept-encoding"), None);
}
