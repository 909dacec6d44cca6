use jenkins_client::ErrorKind;

use crate::support::{Reply, Server, builder, fails, says};

#[tokio::test]
async fn redirect_after_an_action_is_success_and_is_not_fetched() {
    for page in ["/", "/job/login/", "/view/sso/job/api/"] {
        let server = Server::always(Reply::redirect(page)).await;
        server.client().job("api").enable().await.unwrap();
        assert_eq!((server.seen().len(), server.last().header("content-length")), (1, Some("0")));
    }
}

#[tokio::test]
async fn context_path_that_sounds_like_a_login_is_not_one() {
    let server = Server::always(Reply::redirect("/sso/job/api/")).await;
    crate::support::client(&format!("{}/sso", server.url)).job("api").enable().await.unwrap();
}

#[tokio::test]
async fn redirect_that_did_nothing_is_not_success() {
    let elsewhere = Server::always(Reply::status(200)).await;
    let replies = [
        Reply::redirect("/securityRealm/commenceLogin?from=%2F"),
        Reply::redirect(&format!("{}/job/api/disable", elsewhere.url)),
        Reply::redirect(&format!("{}/portal", elsewhere.url)),
        Reply::redirect("/moved/").with_status(308),
    ];
    for reply in replies {
        says(
            &fails(Server::always(reply).await.client().job("api").disable().await, ErrorKind::NotJenkins),
            "redirected to",
        );
    }
    assert!(elsewhere.seen().is_empty());
}

#[tokio::test]
async fn download_follows_to_another_host_without_credentials() {
    let controller_url = std::sync::Arc::new(std::sync::OnceLock::<String>::new());
    let back = controller_url.clone();
    let store = Server::start(move |request| match request.path() {
        "/first" => Reply::redirect("/second"),
        _ => Reply::redirect(&format!("{}/back", back.get().unwrap())),
    })
    .await;
    let first = format!("{}/first?signature=1", store.url);
    let controller =
        Server::start(
            move |request| {
                if request.path() == "/back" { Reply::ok("text/plain", "jar") } else { Reply::redirect(&first) }
            },
        )
        .await;
    controller_url.set(controller.url.clone()).unwrap();

    let jenkins = builder(&controller.url).token("alice", "t").header("X-Team", "blue").build().unwrap();
    assert_eq!(jenkins.job("api").build(1).artifacts().read("app.jar").await.unwrap(), b"jar");
    assert_eq!(controller.seen()[0].header("x-team"), Some("blue"));
    for request in store.seen().into_iter().chain([controller.last()]) {
        assert_eq!(["authorization", "x-team", "referer", "cookie"].map(|name| request.header(name)), [None; 4]);
    }
    let error = fails(jenkins.info().await, ErrorKind::NotJenkins);
    assert!(store.seen().len() == 2 && !error.to_string().contains("signature"));
}

#[tokio::test]
async fn redirects_within_the_controller_are_followed_up_to_the_limit() {
    let server = Server::in_turn([Reply::redirect("/a"), Reply::redirect("/b"), Reply::json("{}")]).await;
    builder(&server.url).token("alice", "t").max_redirects(2).build().unwrap().info().await.unwrap();
    assert!(server.last().header("authorization").is_some());

    let endless = Server::always(Reply::redirect("/again")).await;
    fails(builder(&endless.url).max_redirects(2).build().unwrap().info().await, ErrorKind::LimitExceeded);
    assert_eq!(endless.seen().len(), 3);
}

#[tokio::test]
async fn proxy_carries_the_request_with_both_credentials() {
    let proxy = Server::always(Reply::json("{}")).await;
    let controller = Server::always(Reply::status(500)).await;
    let through = proxy.url.replace("://", "://gate:keeper@");
    builder(&controller.url).token("alice", "t").proxy(through).build().unwrap().info().await.unwrap();
    let request = proxy.last();
    assert_eq!(request.path(), format!("{}/api/json", controller.url));
    assert_eq!(request.header("authorization"), Some("Basic YWxpY2U6dA=="));
    assert_eq!(request.header("proxy-authorization"), Some("Basic Z2F0ZTprZWVwZXI="));
}
