//! Waiting, listing and triggering behind a gateway in trouble.

use std::time::Duration;

use jenkins_client::{BuildResult, ErrorKind, Wait};
use serde_json::{Value, json};

use crate::support::{Reply, Seen, Server, all, fails, says};

fn jenkins(body: Value) -> Reply {
    Reply::json(body).header("X-Jenkins", "2.541.3")
}

fn outages() -> Vec<Reply> {
    let mut replies = vec![
        Reply::hang_up(),
        Reply::ok("text/html", "<title>Maintenance</title>"),
        Reply::redirect("http://127.0.0.1:1/sorry"),
    ];
    replies.extend([404, 500, 502, 503, 504, 521, 530].map(Reply::status));
    replies
}

/// Answers with `before` once, then with `outage` a hundred times, and then with `after`.
async fn interrupted(before: Reply, outage: Reply, after: impl Fn(&Seen) -> Reply + Send + 'static) -> Server {
    let mut count = 0;
    Server::start(move |request| {
        count += 1;
        match count {
            1 => before.clone(),
            2..=101 => outage.clone(),
            _ => after(request),
        }
    })
    .await
}

#[tokio::test]
async fn wait_outlasts_a_gateway_of_any_make() {
    for outage in outages() {
        let server =
            interrupted(jenkins(json!({"building": true})), outage, |_| jenkins(json!({"result": "SUCCESS"}))).await;
        assert_eq!(server.client().job("api").build(1).finished().await.unwrap().result, Some(BuildResult::Success));
    }
}

#[tokio::test]
async fn followed_log_outlasts_a_gateway_of_any_make() {
    let text = |text: &str, end: usize| {
        Reply::ok("text/plain", text).header("X-Jenkins", "2.541.3").header("X-Text-Size", end)
    };
    for outage in outages() {
        let rest = move |request: &Seen| match request.parameter("start") {
            Some(start) => text(&"one\ntwo\n"[start.parse().unwrap()..], 8),
            None => jenkins(json!({"building": false})),
        };
        let server = interrupted(text("one\n", 4).header("X-More-Data", "true"), outage, rest).await;
        assert_eq!(all(server.client().job("api").build(1).follow_log()).await.concat(), "one\ntwo\n");
    }
}

#[tokio::test]
async fn build_that_is_briefly_missing_or_refused_is_waited_for_and_one_that_is_gone_is_not() {
    for (status, kind) in [(404, ErrorKind::NotFound), (401, ErrorKind::Unauthenticated)] {
        for failures in [3, usize::MAX] {
            let mut left = failures;
            let server = Server::start(move |request| {
                if request.path().contains("whoAmI") || left == 0 {
                    return jenkins(json!({"result": "SUCCESS"}));
                }
                left -= 1;
                Reply::status(status)
            })
            .await;
            let outcome = server.client().job("api").build(1).finished().await;
            assert_eq!(outcome.err().map(|error| error.kind()), (failures > 3).then_some(kind));
        }
    }
}

#[tokio::test]
async fn timeout_says_whether_the_build_goes_on() {
    for (reply, fate) in [(jenkins(json!({"building": true})), "; it goes on"), (Reply::status(502), "is not known")] {
        let server = Server::always(reply).await;
        let outcome = server.client().job("api").build(1).finished_with(Wait::at_most(Duration::from_secs(3))).await;
        says(&fails(outcome, ErrorKind::TimedOut), fate);
    }
}

/// A gateway that gives up on more than ten entries of a list of 45.
async fn short_of_breath(status: u16) -> Server {
    Server::start(move |request| {
        let tree = request.parameter("tree").unwrap();
        let range = tree.strip_suffix('}').and_then(|tree| tree.rsplit_once('{')?.1.split_once(','));
        let (start, end) =
            range.map_or((0, 45), |(start, end)| (start.parse().unwrap(), end.parse::<u32>().unwrap().min(45)));
        if end - start > 10 {
            return Reply::status(status);
        }
        let entry = |index| json!({"name": format!("j{index}"), "url": format!("job/j{index}/"), "number": 45 - index});
        jenkins(json!({ tree.split('[').next().unwrap(): (start..end).map(entry).collect::<Value>() }))
    })
    .await
}

#[tokio::test]
async fn listing_that_a_gateway_gives_up_on_is_made_in_parts() {
    for status in [502, 504, 524] {
        let jenkins = short_of_breath(status).await.client();
        let expected: Vec<String> = (0..45).map(|index| format!("j{index}")).collect();
        for items in [
            jenkins.root().list().await.unwrap(),
            all(jenkins.root().walk()).await,
            jenkins.view("V").jobs().await.unwrap(),
        ] {
            assert_eq!(items.iter().map(|item| item.path.to_string()).collect::<Vec<_>>(), expected);
        }
        assert!(all(jenkins.job("api").builds()).await.iter().map(|build| build.number).eq((1..=45).rev()));
    }
}

#[tokio::test]
async fn gateway_error_after_a_write_does_not_say_that_nothing_happened() {
    for status in [500, 502, 504, 524] {
        says(
            &Server::always(Reply::status(status)).await.client().job("api").delete().await.unwrap_err(),
            "may have taken effect",
        );
    }
}

#[tokio::test]
async fn trigger_that_redirects_to_the_job_finds_its_build_or_says_that_it_may_run() {
    let build = |id: u32, user: &str| json!({"number": id, "queueId": id + 10, "actions": [{"causes": [{"_class": "hudson.model.Cause$UserIdCause", "userId": user}]}]});
    for (builds, found) in
        [(json!([build(6, "bob"), build(5, "alice"), build(4, "alice")]), Some(15)), (json!([build(4, "alice")]), None)]
    {
        let server = Server::start(move |request| match request.method.as_str() {
            "POST" => Reply::redirect("/job/api/"),
            _ => jenkins(json!({"name": "alice", "nextBuildNumber": 5, "builds": builds})),
        })
        .await;
        let outcome = server.client().job("api").trigger().send().await;
        assert_eq!(outcome.as_ref().ok().map(|item| item.id()), found);
        assert!(outcome.err().is_none_or(|error| error.reason().starts_with("the build may be queued")));
        assert_eq!(server.seen().iter().filter(|request| request.method == "POST").count(), 1);
    }
}
