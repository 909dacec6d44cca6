//! Answers the recorded request as recorded, and those that a call makes around it so that it gets there.

use serde_json::json;

use super::exchange::{Exchange, route, segments};
use crate::support::{Reply, Seen};

pub(super) struct Stage {
    pub(super) playing: Exchange,
    /// The rest of its transcript.
    pub(super) later: Vec<Exchange>,
    pub(super) was_played: bool,
}

/// Where the reply alone does not tell the outcome, the recorder looked next, as the client does.
const LOOKED_UP_AFTERWARDS: [&str; 6] =
    ["cancelItem", "createAccountByAdmin", "move/move", "nextbuildnumber/submit", "/polling", "configfiles/show"];

impl Stage {
    pub(super) fn answer(&mut self, seen: &Seen) -> Reply {
        let (asked, recorded) = (route(&seen.method, &seen.target), self.playing.request.route());
        if asked == recorded {
            self.was_played = true;
            return self.playing.response.reply();
        }
        let follows_redirect = self.playing.response.header("Location").is_some_and(|to| to.ends_with(seen.path()));
        if self.was_played
            && (follows_redirect || LOOKED_UP_AFTERWARDS.iter().any(|action| recorded.ends_with(action)))
            && let Some(next) = self.later.iter().take(2).find(|next| next.request.route() == asked)
        {
            return next.response.reply();
        }
        if seen.method == "POST" {
            return Reply::status(200);
        }
        self.stand_in(seen, &recorded)
    }

    fn stand_in(&self, seen: &Seen, recorded: &str) -> Reply {
        let tree = seen.parameter("tree").unwrap_or_default();
        let page = |markup: &str| Reply::ok("text/html", markup).header("X-Jenkins", "2.541.3");
        let target = segments(&self.playing.request.path);
        let is_accepted = self.playing.response.status < 400;
        let path = segments(&seen.target);
        match (path.iter().map(String::as_str).collect::<Vec<_>>().as_slice(), tree.split([',', '[']).next().unwrap()) {
            ([.., "config.xml"], _) => Reply::ok("application/xml", "<project><disabled>true</disabled></project>"),
            ([.., "scmPollLog", ""], _) if target[1] == "polled" => page("<pre></pre>"),
            ([.., "pendingInputActions"], _) if recorded.contains("/input/") => {
                let inputs = if recorded.ends_with("Empty") { json!([]) } else { json!([{ "name": "S" }]) };
                Reply::json(json!([{ "id": target[target.len() - 2], "inputs": inputs }]))
            }
            (["user", id, "api", "json"], _) if !recorded.ends_with("ByAdmin") => Reply::json(json!({ "id": id })),
            (["pluginManager", ..], _) => Reply::json("{}"),
            (_, "nextBuildNumber") if tree.contains("property") => {
                let parameters =
                    if recorded.ends_with("WithParameters") { json!([{ "name": "X" }]) } else { json!([]) };
                Reply::json(json!({ "nextBuildNumber": 1, "property": [{ "parameterDefinitions": parameters }] }))
            }
            (_, "executors") => {
                let running = json!({ "url": "job/slow/2/" });
                Reply::json(json!({ "executors": [{ "number": 0, "currentExecutable": running }] }))
            }
            (_, "number") if self.playing.note.contains("freestyle") => {
                Reply::json(r#"{"_class":"hudson.model.FreeStyleBuild"}"#)
            }
            (_, "temporarilyOffline") => {
                Reply::json(json!({ "temporarilyOffline": recorded.ends_with("changeOfflineCause") }))
            }
            (_, "name" | "color") => Reply::json(r#"{"nextBuildNumber":1,"color":"blue"}"#),
            (_, "id") if recorded.ends_with("config.xml") => Reply::json(r#"{"description":"from the JSON"}"#),
            (_, "_class") if self.was_played && is_accepted && recorded.ends_with("move/move") => {
                let moved = self.playing.response.header("Location").is_some_and(|to| {
                    seen.path().trim_end_matches("api/json").ends_with(to.split("/jenkins").last().unwrap())
                });
                if moved { Reply::json("{}") } else { Reply::status(404) }
            }
            (_, "" | "_class" | "id") => Reply::status(404),
            _ => Reply::json("{}"),
        }
    }
}
