use std::time::{Duration, Instant};

use jenkins_client::{ErrorKind, Jenkins};

use crate::support::{JOB, Reply, Server, builder, fails, says};

fn impatient(server: &Server) -> Jenkins {
    builder(&server.url).token("alice", "t").read_timeout(Duration::from_millis(100)).build().unwrap()
}

#[tokio::test]
async fn read_is_repeated_after_passing_faults_only() {
    let good = Reply::json(r#"{"name":"api"}"#);
    let server = Server::in_turn([Reply::status(503), Reply::hang_up(), good.clone().cut_after(4), good]).await;
    assert_eq!(server.client().job("api").info().await.unwrap().name, "api");

    for (status, kind, attempts) in
        [(502, ErrorKind::Unavailable, 4), (429, ErrorKind::Unavailable, 4), (500, ErrorKind::Server, 1)]
    {
        let server = Server::always(Reply::status(status)).await;
        fails(server.client().job("api").info().await, kind);
        assert_eq!(server.seen().len(), attempts);
    }
}

#[tokio::test]
async fn retry_after_is_honoured_unless_it_is_endless() {
    let server = Server::in_turn([Reply::status(429).header("Retry-After", 1), Reply::json("{}")]).await;
    let start = Instant::now();
    server.client().info().await.unwrap();
    assert!(start.elapsed() >= Duration::from_secs(1));

    for asked in ["86400", "Fri, 01 Jan 2100 00:00:00 GMT"] {
        let server = Server::always(Reply::status(503).header("Retry-After", asked)).await;
        fails(server.client().info().await, ErrorKind::Unavailable);
        assert_eq!(server.seen().len(), 1);
    }
}

#[tokio::test]
async fn write_that_may_have_arrived_is_sent_once() {
    for reply in [Reply::hang_up(), Reply::status(503), Reply::ok("text/plain", "done").cut_after(1)] {
        let server = Server::always(reply).await;
        fails(server.client().job("api").delete().await, ErrorKind::Unavailable);
        assert_eq!(server.seen().len(), 1);
    }
    let server = Server::always(Reply::hang_up().stalling()).await;
    says(&fails(impatient(&server).job("api").delete().await, ErrorKind::TimedOut), "may have taken effect");
}

#[tokio::test]
async fn stale_crumb_is_renewed_once_and_travels_with_its_cookie() {
    let mut issued = 0;
    let server = Server::start(move |request| {
        if request.method == "POST" {
            return Reply::status(403).body("No valid crumb was included in the request");
        }
        issued += 1;
        Reply::json(format!(r#"{{"crumb":"c{issued}","crumbRequestField":"Jenkins-Crumb"}}"#))
            .header("Set-Cookie", format!("JSESSIONID.1=s{issued}; Path=/; HttpOnly"))
    })
    .await;
    let jenkins = builder(&server.url).password("alice", "pw").build().unwrap();
    fails(jenkins.job("api").enable().await, ErrorKind::Forbidden);
    let seen = server.seen();
    let posts: Vec<_> =
        seen.iter().filter_map(|request| request.header("jenkins-crumb").zip(request.header("cookie"))).collect();
    assert_eq!(posts, [("c1", "JSESSIONID.1=s1"), ("c2", "JSESSIONID.1=s2")]);
}

#[tokio::test]
async fn silent_server_times_out_but_a_slow_download_does_not() {
    let silent = Server::always(Reply::hang_up().stalling()).await;
    let jenkins = impatient(&silent);
    assert!(silent.seen().is_empty());
    fails(jenkins.info().await, ErrorKind::TimedOut);
    let stalled = Server::always(Reply::json("{}").cut_after(1).stalling()).await;
    fails(impatient(&stalled).info().await, ErrorKind::TimedOut);

    let slow = Server::always(Reply::ok("text/plain", [7; 60]).in_pieces(1, Duration::from_millis(25))).await;
    let patient = builder(&slow.url).read_timeout(Duration::from_secs(1)).build().unwrap();
    assert_eq!(patient.user_content().read("a").await.unwrap(), [7; 60]);
}

#[tokio::test]
async fn broken_download_leaves_no_file_and_spares_the_old_one() {
    let half = Reply::ok("application/zip", [1; 1000]).cut_after(500);
    for (reply, kind) in [(half.clone(), ErrorKind::Unavailable), (half.stalling(), ErrorKind::TimedOut)] {
        let server = Server::always(reply).await;
        let jenkins = builder(&server.url).read_timeout(Duration::from_secs(1)).build().unwrap();
        let artifacts = jenkins.job("api").build(1).artifacts();
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("app.zip");
        std::fs::write(&path, "old").unwrap();
        says(&fails(artifacts.download("app.zip").await.unwrap().save(&path).await, kind), "app.zip");
        assert_eq!(std::fs::read(&path).unwrap(), b"old");
        assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);

        let mut download = artifacts.download("app.zip").await.unwrap();
        while download.chunk().await.is_ok() {}
        fails(download.chunk().await, kind);
    }
}

#[tokio::test]
async fn reply_size_limits_what_is_held_but_not_what_is_streamed() {
    let server = Server::always(Reply::ok("text/plain", [b'x'; 5000])).await;
    let build = builder(&server.url).max_reply_size(4999).build().unwrap().job("api").build(1);
    says(&fails(build.log().await, ErrorKind::LimitExceeded), "max_reply_size");
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(build.download_log().await.unwrap().save(folder.path().join("log")).await.unwrap(), 5000);
}

#[tokio::test]
async fn requests_in_flight_are_bounded() {
    let server = Server::always(Reply::hang_up().stalling()).await;
    let jenkins = builder(&server.url).max_in_flight(3).build().unwrap();
    for _ in 0..10 {
        let jenkins = jenkins.clone();
        tokio::spawn(async move { jenkins.info().await });
    }
    while server.seen().len() < 3 {
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
    tokio::time::sleep(Duration::from_millis(100)).await;
    assert_eq!(server.seen().len(), 3);
    fails(builder(&server.url).max_in_flight(0).build(), ErrorKind::Invalid);
}

#[tokio::test]
async fn login_page_is_never_taken_for_an_answer() {
    let server =
        Server::always(Reply::ok("text/html; charset=utf-8", "<html><title>Sign in</title><body>...</body></html>"))
            .await;
    let job = server.client().job("api");
    let error = fails(job.exists().await, ErrorKind::NotJenkins);
    says(&error, "text/html page (Sign in)");
    assert_eq!(error.status(), Some(200));
    fails(job.config_xml().await, ErrorKind::NotJenkins);
    fails(job.update_xml(JOB).await, ErrorKind::NotJenkins);
    fails(job.build(1).log().await, ErrorKind::NotJenkins);
    fails(job.build(1).artifacts().read("app.jar").await, ErrorKind::NotJenkins);
    fails(server.client().root().managed_files().list().await, ErrorKind::NotJenkins);
    says(
        &fails(Server::always(Reply::ok("text/plain", "hello")).await.client().info().await, ErrorKind::NotJenkins),
        "text/plain, not JSON",
    );
}

#[tokio::test]
async fn page_in_place_of_a_redirect_means_the_action_failed() {
    let page = "<!-- start of main content --><p>Could not delete \x1b[2J it</p><script>x<y</script><!-- end of main content -->";
    let server = Server::always(Reply::ok("text/html", page).header("X-Jenkins", "2.541.3")).await;
    let error = fails(server.client().job("api").build(1).delete().await, ErrorKind::Conflict);
    assert_eq!(error.reason(), "Jenkins showed a page instead: Could not delete \\u{1b}[2J it");
}

#[tokio::test]
async fn file_names_from_the_server_stay_inside_the_destination() {
    for name in ["../escaped", "/tmp/escaped", "../"] {
        let server = Server::always(Reply::ok("text/plain", name)).await;
        let folder = tempfile::tempdir().unwrap();
        fails(server.client().user_content().save_all(folder.path().join("in")).await, ErrorKind::UnexpectedReply);
        assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}

#[tokio::test]
async fn pause_of_more_than_a_minute_is_not_waited_for() {
    let asking = async |seconds: u32| {
        let server = Server::always(Reply::status(503).header("Retry-After", seconds)).await;
        tokio::time::timeout(Duration::from_secs(2), server.client().info()).await
    };
    let (minute, longer) = tokio::join!(asking(60), asking(61));
    assert!(minute.is_err());
    fails(longer.unwrap(), ErrorKind::Unavailable);
}

#[tokio::test]
async fn handshake_that_is_never_answered_ends_at_the_connect_timeout() {
    let silent = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("https://{}", silent.local_addr().unwrap());
    let jenkins = builder(&url).retries(0).connect_timeout(Duration::from_millis(100)).build().unwrap();
    assert!(tokio::time::timeout(Duration::from_secs(5), jenkins.info()).await.unwrap().is_err());
}

#[test]
fn default_limits_are_those_of_the_manual() {
    let default = || Jenkins::builder("https://ci.example.com");
    let stated = default()
        .max_reply_size(64 << 20)
        .max_redirects(10)
        .connect_timeout(Duration::from_secs(10))
        .read_timeout(Duration::from_secs(60))
        .retries(3);
    assert_eq!(format!("{stated:?}"), format!("{:?}", default()));
    assert_ne!(format!("{:?}", default().max_redirects(9)), format!("{:?}", default()));
}
