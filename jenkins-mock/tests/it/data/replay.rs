//! Sends recorded requests. The recordings hold placeholders for secrets, cookies and crumbs, which are bound to the
//! fake's own as they first appear. So are queue ids, since the recorded controller had given some away before.

use std::collections::BTreeMap;

use base64::{Engine, prelude::BASE64_STANDARD};
use jenkins_mock::Controller;
use serde_json::Value;

use crate::client::{Answer, Client};

pub(super) const RECORDED_HOST: &str = "127.0.0.1:18080";

pub(super) struct Replay<'a> {
    mock: &'a Controller,
    /// Each placeholder with the value that the fake issued for it.
    bindings: Vec<(String, String)>,
    queue_ids: BTreeMap<u64, u64>,
    /// The passwords of the accounts that the recording has made.
    passwords: BTreeMap<String, String>,
}

impl<'a> Replay<'a> {
    pub(super) fn new(mock: &'a Controller) -> Self {
        Self { mock, bindings: Vec::new(), queue_ids: BTreeMap::new(), passwords: BTreeMap::new() }
    }

    fn substitute(&self, text: &str) -> String {
        // Newest first, so that `COOKIE-1` does not take the start of `COOKIE-10`.
        self.bindings.iter().rev().fold(text.to_owned(), |text, (placeholder, value)| text.replace(placeholder, value))
    }

    pub(super) async fn send(&mut self, request: &Value) -> Answer {
        let mut client = Client::of(self.mock).without_prefix();
        let headers = request["headers"].as_object().unwrap();
        if !headers.contains_key("Host") {
            client = client.with("host", RECORDED_HOST);
        }
        for (name, value) in headers {
            let value = value.as_str().unwrap();
            client = match value.strip_prefix("Basic ").and_then(|pair| pair.split_once(':')) {
                Some((user, "TOKEN")) => client.signed_in(user, &format!("{}-token", user.to_lowercase())),
                Some((user, "PASSWORD")) => {
                    client.signed_in(user, self.passwords.get(user).unwrap_or(&format!("{user}-password")))
                }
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
        let form: BTreeMap<String, String> = url::form_urlencoded::parse(&body).into_owned().collect();
        if let Some((user, password)) = form.get("username").zip(form.get("password1")) {
            self.passwords.entry(user.clone()).or_insert(password.clone());
        }
        let path = self.with_own_queue_id(&self.substitute(request["path"].as_str().unwrap()));
        client.send(request["method"].as_str().unwrap(), &path, body).await.unwrap()
    }

    pub(super) fn bind(&mut self, recorded: &Value, answer: &Answer) {
        self.bind_queue_id(recorded, answer);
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

    /// Binds the queue id of a reply, unless either side has given that id before.
    fn bind_queue_id(&mut self, recorded: &Value, answer: &Answer) {
        let id_in = |location: &str| Some(around_queue_id(location)?.1);
        let ids = recorded["headers"]["Location"]
            .as_str()
            .and_then(id_in)
            .zip(answer.header("location").as_deref().and_then(id_in));
        if let Some((recorded, own)) = ids.filter(|(_, own)| !self.queue_ids.values().any(|bound| bound == own)) {
            self.queue_ids.entry(recorded).or_insert(own);
        }
    }

    /// An id that no trigger has named lies as far from the one before it as in the recording.
    fn with_own_queue_id(&self, url: &str) -> String {
        let Some((before, id, after)) = around_queue_id(url) else { return url.to_owned() };
        let own = self.queue_ids.range(..=id).next_back().map_or(id, |(recorded, own)| own + (id - recorded));
        format!("{before}{own}{after}")
    }

    /// The recorded reply, with the fake's own id in its `Location`.
    pub(super) fn expected(&self, recorded: &Value) -> Value {
        let mut expected = recorded.clone();
        if let Some(location) = recorded["headers"]["Location"].as_str() {
            expected["headers"]["Location"] = self.with_own_queue_id(location).into();
        }
        expected
    }
}

fn around_queue_id(url: &str) -> Option<(&str, u64, &str)> {
    let start = ["queue/item/", "cancelItem?id="].iter().find_map(|mark| Some(url.find(mark)? + mark.len()))?;
    let (before, rest) = url.split_at(start);
    let (id, after) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    Some((before, id.parse().ok()?, after))
}
