//! Refreshed tokens, hooks and compression.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use jenkins_client::{ErrorKind, Token, TokenSource};

use crate::support::{Reply, Server, builder, fails};

fn counting(lifetime: Duration) -> TokenSource {
    let fetched = Arc::new(AtomicU32::new(0));
    TokenSource::new(move || {
        let token = Token::new(format!("secret-{}", fetched.fetch_add(1, Ordering::Relaxed) + 1)).expires_in(lifetime);
        async { Ok::<_, std::io::Error>(token) }
    })
}

#[tokio::test]
async fn refused_token_is_replaced_once_for_all_requests() {
    let server = Server::start(|request| match request.header("authorization") {
        Some("Bearer secret-2") => Reply::json("{}"),
        _ => Reply::status(401),
    })
    .await;
    let jenkins = builder(&server.url).bearer_from(counting(Duration::MAX)).build().unwrap();
    futures_util::future::try_join_all((0..5).map(|_| jenkins.info())).await.unwrap();

    let refusing = Server::always(Reply::status(401)).await;
    let jenkins = builder(&refusing.url).token_from("alice", counting(Duration::MAX)).build().unwrap();
    fails(jenkins.job("api").enable().await, ErrorKind::Unauthenticated);
    assert_eq!(refusing.seen().len(), 2);
}

#[tokio::test]
async fn expired_token_is_not_sent_and_none_is_echoed() {
    let server = Server::start(|request| Reply::status(400).body(request.header("authorization").unwrap())).await;
    let jenkins = builder(&server.url).bearer_from(counting(Duration::ZERO)).build().unwrap();
    for expected in ["Bearer secret-1", "Bearer secret-2"] {
        assert_eq!(jenkins.info().await.unwrap_err().reason(), "Bearer [hidden]");
        assert_eq!(server.last().header("authorization"), Some(expected));
    }
    let broken = TokenSource::new(|| async { Err::<Token, _>("vault is sealed") });
    let error =
        fails(builder(&server.url).bearer_from(broken).build().unwrap().info().await, ErrorKind::Unauthenticated);
    assert_eq!(std::error::Error::source(&error).unwrap().to_string(), "vault is sealed");
}

#[tokio::test]
async fn hook_and_fresh_token_reach_the_controller_alone() {
    let store = Server::always(Reply::ok("text/plain", "jar")).await;
    let controller = Server::always(Reply::redirect(&format!("{}/app.jar", store.url))).await;
    let builder = builder(&controller.url).bearer_from(counting(Duration::MAX)).user_agent("bot/1");
    let builder = builder
        .on_request(|request| request.set_header("X-Signed", format!("{} {}", request.method(), request.url().path())));
    builder.build().unwrap().user_content().read("app.jar").await.unwrap();
    let headers = |server: &Server| {
        ["authorization", "x-signed", "user-agent"]
            .map(|name| server.last().header(name).unwrap_or_default().to_owned())
    };
    assert_eq!(headers(&controller), ["Bearer secret-1", "GET /userContent/app.jar", "bot/1"]);
    assert_eq!(headers(&store), ["", "", "bot/1"]);
}

#[cfg(feature = "gzip")]
#[tokio::test]
async fn compressed_reply_is_read_within_the_size_limit() {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, &[b'x'; 100_000]).unwrap();
    let server =
        Server::always(Reply::ok("text/plain", encoder.finish().unwrap()).header("Content-Encoding", "gzip")).await;
    assert_eq!(server.client().job("api").build(1).log().await.unwrap(), "x".repeat(100_000));
    assert_eq!(server.last().header("accept-encoding"), Some("gzip"));
    fails(
        builder(&server.url).max_reply_size(99_999).build().unwrap().job("api").build(1).log().await,
        ErrorKind::LimitExceeded,
    );
    builder(&server.url).no_compression().build().unwrap().get("x").send().await.unwrap();
    assert_eq!(server.last().header("accept-encoding"), None);
}
