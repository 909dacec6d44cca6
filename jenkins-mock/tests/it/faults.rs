use std::time::Duration;

use http_body_util::BodyExt;
use jenkins_mock::{
    BuildResult, BuildScript, Controller, Fault, MockJenkins,
    wiremock::{Mock, ResponseTemplate, matchers::path},
};

use crate::client::Client;

/// Tries to create `a`, `b` and `c`, and gives each status, or 0 for a lost connection.
async fn create_three(mock: &Controller) -> Vec<u16> {
    let client = Client::of(mock).with("content-type", "application/xml");
    let mut statuses = Vec::new();
    for name in ["a", "b", "c"] {
        statuses.push(
            client
                .send("POST", &format!("/createItem?name={name}"), "<project/>")
                .await
                .map_or(0, |answer| answer.status),
        );
    }
    statuses
}

#[tokio::test]
async fn nth_request_fails_before_or_after_it_takes_effect_on_both_servers() {
    for (fault, status) in [(Fault::status(502), 502), (Fault::disconnect(), 0), (Fault::restart(), 503)] {
        for (fault, items) in [(fault.clone(), vec!["a", "c"]), (fault.after_effect(), vec!["a", "b", "c"])] {
            let (recording, streaming) = (MockJenkins::start().await, MockJenkins::builder().serve(0).await.unwrap());
            for mock in [&*recording, &*streaming] {
                mock.inject(fault.clone().nth(2));
                assert_eq!(create_three(mock).await, [200, status, 200], "{fault:?}");
                assert_eq!(mock.item_paths(), items, "{fault:?}");
                assert_eq!(mock.request_count(), 3);
            }
        }
    }
}

#[tokio::test]
async fn fault_on_a_route_spares_others_and_repeats_as_told() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.inject(Fault::status(429).retry_after(7).on("POST", "/createItem").times(2));
    mock.inject(Fault::status(503).on("GET", "/queue").always());
    assert_eq!(client.get("/api/json").await.status, 200);
    assert_eq!(client.post("/createItem").await.header("retry-after").unwrap(), "7");
    assert_eq!(create_three(&mock).await, [429, 200, 200]);
    assert_eq!(client.get("/queue/api/json").await.status, 503);
    mock.clear_faults();
    assert_eq!(client.get("/queue/api/json").await.status, 200);
}

#[tokio::test]
async fn delayed_request_does_not_hold_up_others() {
    let (recording, streaming) = (MockJenkins::start().await, MockJenkins::builder().serve(0).await.unwrap());
    for mock in [&*recording, &*streaming] {
        mock.inject(Fault::delay(Duration::from_secs(3600)));
        let client = Client::of(mock);
        let slow = tokio::spawn(async move { client.get("/api/json").await });
        while mock.request_count() == 0 {
            tokio::task::yield_now().await;
        }
        assert_eq!(Client::of(mock).get("/api/json").await.status, 200);
        assert!(!slow.is_finished());
    }
}

#[tokio::test]
async fn body_breaks_off_or_stalls_after_the_given_bytes() {
    let mock = MockJenkins::builder().serve(0).await.unwrap();
    mock.add_user_content("file", "0123456789");
    for (fault, breaks) in [(Fault::truncate(4), true), (Fault::stall(4), false)] {
        mock.inject(fault);
        let response = Client::of(&mock).open("GET", "/userContent/file", "").await.unwrap();
        assert_eq!(response.headers()["content-length"], "10");
        let mut body = response.into_body();
        assert_eq!(body.frame().await.unwrap().unwrap().into_data().unwrap(), "0123");
        if breaks {
            assert!(body.frame().await.unwrap().is_err());
        } else {
            assert!(tokio::time::timeout(Duration::from_millis(200), body.frame()).await.is_err());
        }
    }
}

#[tokio::test]
async fn safe_restart_waits_for_builds_and_then_is_down_for_a_while() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    mock.add_job("api").unwrap();
    mock.script_builds("api", BuildScript::new().pause());
    mock.run_build("api").unwrap();
    client.post("/safeRestart").await;
    let before = client.get("/api/json").await;
    assert_eq!(before.json()["quietingDown"], true);
    mock.resume_build("api", 1).unwrap();
    assert_eq!([client.get("/api/json").await.status, client.get("/api/json").await.status], [503, 503]);
    let after = client.get("/api/json").await;
    assert_eq!(after.json()["quietingDown"], false);
    assert_ne!(after.header("x-jenkins-session"), before.header("x-jenkins-session"));
    mock.run_build("api").unwrap();
    mock.restart();
    assert_eq!(mock.builds("api")[1].result, Some(BuildResult::Aborted));
}

#[tokio::test]
async fn unserved_route_names_itself_until_a_mock_is_mounted() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock);
    let answer = client.get("/metrics/ping?key=1").await;
    assert_eq!(answer.status, 501);
    assert!(answer.text().contains("GET /metrics/ping"));
    assert_eq!(mock.unserved(), ["GET /metrics/ping"]);
    mock.forget_requests().await;
    Mock::given(path("/metrics/ping"))
        .respond_with(ResponseTemplate::new(200).set_body_string("pong"))
        .mount(mock.wiremock())
        .await;
    assert_eq!(client.get("/metrics/ping?key=a+b").await.text(), "pong");
    let requests = mock.requests().await;
    assert_eq!(requests.iter().map(|request| request.parameter("key").unwrap()).collect::<Vec<_>>(), ["a b"]);
}

#[tokio::test]
async fn taken_port_is_an_error() {
    let first = MockJenkins::builder().serve(0).await.unwrap();
    let port = first.url().rsplit(':').next().unwrap().parse().unwrap();
    assert_eq!(MockJenkins::builder().serve(port).await.unwrap_err().kind(), std::io::ErrorKind::AddrInUse);
}

#[tokio::test]
async fn the_fake_stops_in_a_task_that_has_used_up_its_budget() {
    let mock = MockJenkins::start().await;
    while tokio::task::coop::has_budget_remaining() {
        tokio::task::coop::consume_budget().await;
    }
    drop(mock);
    assert!(!tokio::task::coop::has_budget_remaining());
}
