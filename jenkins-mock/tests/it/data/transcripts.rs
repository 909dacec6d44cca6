//! Replays exchanges recorded from Jenkins 2.541.3. The recordings hold placeholders for secrets,
//! cookies and crumbs, which are bound to the fake's own as they first appear.

use std::{path::Path, time::Duration};

use base64::{Engine, prelude::BASE64_STANDARD};
use jenkins_mock::{BuildScript, Controller, MockJenkins, MockJenkinsBuilder, Permission::*, User};
use serde_json::Value;

use super::{agreement, entries, folder};
use crate::client::{Answer, Client};

const RECORDED_HOST: &str = "127.0.0.1:18080";

/// The controller on which the exchanges were recorded.
fn recorded_controller() -> MockJenkinsBuilder {
    let user = |id: &str| User::new(id).password(format!("{id}-password")).token(format!("{id}-token"));
    MockJenkins::builder()
        .prefix("/jenkins")
        .root_url(&format!("http://{RECORDED_HOST}/jenkins"))
        .quiet_period(Duration::from_secs(5))
        .user(user("admin").grant([Administer]))
        .user(user("developer").grant([Read, JobRead, JobCreate, JobConfigure, JobBuild]))
        .user(user("reader").grant([Read, JobRead]))
        .user(user("discoverer").grant([Read, JobDiscover]))
        .user(user("nobody"))
}

struct Replay<'a> {
    mock: &'a Controller,
    /// Each placeholder with the value that the fake issued for it.
    bindings: Vec<(String, String)>,
}

impl Replay<'_> {
    fn substitute(&self, text: &str) -> String {
        // Newest first, so that `COOKIE-1` does not take the start of `COOKIE-10`.
        self.bindings.iter().rev().fold(text.to_owned(), |text, (placeholder, value)| text.replace(placeholder, value))
    }

    async fn send(&self, request: &Value) -> Answer {
        let mut client = Client::of(self.mock).without_prefix();
        let headers = request["headers"].as_object().unwrap();
        if !headers.contains_key("Host") {
            client = client.with("host", RECORDED_HOST);
        }
        for (name, value) in headers {
            let value = value.as_str().unwrap();
            client = match value.strip_prefix("Basic ").and_then(|pair| pair.split_once(':')) {
                Some((user, "TOKEN")) => client.signed_in(user, &format!("{}-token", user.to_lowercase())),
                Some((user, "PASSWORD")) => client.signed_in(user, &format!("{user}-password")),
                Some((user, "ADMINS-TOKEN")) => client.signed_in(user, "admin-token"),
                Some((user, "EMPTY")) => client.signed_in(user, ""),
                Some((user, other)) => client.signed_in(user, other),
                None => client.with(name, &self.substitute(value)),
            };
        }
        let body = match request["body_base64"].as_str() {
            Some(encoded) => BASE64_STANDARD.decode(encoded).unwrap(),
            None => self.substitute(request["body"].as_str().unwrap_or_default()).into_bytes(),
        };
        client
            .send(request["method"].as_str().unwrap(), &self.substitute(request["path"].as_str().unwrap()), body)
            .await
            .unwrap()
    }

    fn bind(&mut self, recorded: &Value, answer: &Answer) {
        let cookie = |header: &str| {
            header
                .split(';')
                .next()
                .filter(|pair| pair.contains("COOKIE-") || pair.contains("=node"))
                .map(str::to_owned)
        };
        self.bindings.extend(
            recorded["headers"]["Set-Cookie"]
                .as_str()
                .and_then(cookie)
                .zip(answer.header("set-cookie").as_deref().and_then(cookie)),
        );
        let recorded: Value = serde_json::from_str(recorded["body"].as_str().unwrap_or_default()).unwrap_or_default();
        let issued: Value = serde_json::from_slice(&answer.body).unwrap_or_default();
        for pointer in ["/crumb", "/data/tokenUuid"] {
            let text = |json: &Value| json.pointer(pointer)?.as_str().map(str::to_owned);
            self.bindings.extend(text(&recorded).zip(text(&issued)));
        }
    }

    /// Does through the fake's own API what the recorder did by waiting or by Groovy.
    fn prepare(&self, exchange: &Value) {
        let request = &exchange["request"];
        let body = request["body"].as_str().unwrap_or_default();
        if exchange["waited_for"].as_str().is_some_and(|event| event.ends_with("to finish")) {
            self.mock.advance(Duration::from_secs(6));
        }
        if let Some((_, job)) =
            request["path"].as_str().unwrap().split_once("createItem?name=").filter(|_| body.contains("sleep "))
        {
            self.mock.script_builds(job, BuildScript::new().pause());
        }
    }
}

/// The recorder ran builds in bulk with `getItem('JOB'); N.times { ... }`.
fn run_builds(mock: &Controller, script: &str) -> String {
    let job = script.split('\'').nth(1);
    let count = script.split_once(".times").and_then(|(before, _)| before.rsplit(' ').next()?.parse::<u32>().ok());
    if let Some((job, count)) = job.zip(count) {
        for _ in 0..count {
            mock.run_build(job).unwrap();
        }
    }
    String::new()
}

/// The number of exchanges, how many differ in shape, and how many in shape or content.
async fn replay(file: &Path) -> [usize; 3] {
    let mock = recorded_controller().serve(0).await.unwrap();
    mock.on_script(run_builds);
    let mut replay = Replay { mock: &mock, bindings: Vec::new() };
    let mut counts = [0; 3];
    for (index, line) in std::fs::read_to_string(file).unwrap().lines().enumerate() {
        let exchange: Value = serde_json::from_str(line).unwrap();
        replay.prepare(&exchange);
        let answer = replay.send(&exchange["request"]).await;
        let recorded = &exchange["response"];
        replay.bind(recorded, &answer);
        let shape = agreement::shape(recorded, &answer);
        let content = shape.clone().and_then(|()| agreement::content(recorded, &answer));
        if let Err(difference) = &content {
            let kind = if shape.is_ok() { "content" } else { "shape" };
            println!(
                "{kind} {}:{} ({}): {difference}",
                file.file_stem().unwrap().display(),
                index + 1,
                exchange["note"]
            );
        }
        counts = [counts[0] + 1, counts[1] + usize::from(shape.is_err()), counts[2] + usize::from(content.is_err())];
    }
    counts
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn recorded_exchanges_agree() {
    let (mut total, mut same_shape, mut same_content) = (0, 0, 0);
    for file in entries(&folder("transcripts")).iter().filter(|path| path.extension().is_some_and(|end| end == "jsonl"))
    {
        let [exchanges, other_shape, other_content] = replay(file).await;
        total += exchanges;
        same_shape += exchanges - other_shape;
        same_content += exchanges - other_content;
    }
    println!(
        "of {total} exchanges, {same_shape} agree in status, headers, fields and types; {same_content} in content too"
    );
    assert!(total > 0 && same_shape * 100 >= total * 95);
    assert!(same_content * 100 >= total * 90);
}
