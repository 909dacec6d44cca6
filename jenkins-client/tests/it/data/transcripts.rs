//! Each recorded reply is played to the call that makes the recorded request.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use jenkins_client::{ErrorKind, Jenkins, PageUrl, Result, Url};
use percent_encoding::percent_decode_str;
use serde::Deserialize;

use crate::support::{JOB, Reply, Server, builder};

#[derive(Deserialize)]
struct Exchange {
    note: String,
    request: Request,
    response: Response,
}

#[derive(Deserialize)]
struct Request {
    method: String,
    path: String,
}

#[derive(Deserialize)]
struct Response {
    status: u16,
    headers: BTreeMap<String, serde_json::Value>,
    body: Option<String>,
}

impl Response {
    fn reply(&self) -> Reply {
        let headers = self
            .headers
            .iter()
            .filter(|(name, _)| !["Content-Length", "Content-Encoding", "Transfer-Encoding"].contains(&name.as_str()));
        let reply = Reply::status(self.status).body(self.body.clone().unwrap_or_default());
        headers.fold(reply, |reply, (name, value)| reply.header(name, value.as_str().unwrap_or_default()))
    }
}

fn decoded(path: &str) -> String {
    percent_decode_str(path.split('?').next().unwrap()).decode_utf8_lossy().into_owned()
}

/// Makes the call that sends this request. `None` if the client never sends it.
async fn call(jenkins: &Jenkins, request: &Request) -> Option<Result<()>> {
    let url = Url::parse(&format!("http://recorded.invalid{}", request.path)).ok()?;
    let page: PageUrl = url.as_str().parse().ok()?;
    let parameter = |name| url.query_pairs().find(|(known, _)| known == name).map(|(_, value)| value.into_owned());
    let folder = page.item.as_ref().map_or(jenkins.root(), |path| jenkins.folder(path));
    let child = |name: String| page.item.as_ref().map_or(name.clone(), |parent| format!("{parent}/{name}"));
    let (job, view) =
        (page.item.as_ref().map(|path| jenkins.job(path)), page.views.first().map(|name| folder.view(name)));
    let build = match (&job, &page.build) {
        (Some(job), Some(jenkins_client::BuildRef::Number(number))) => Some(job.build(*number)),
        _ => None,
    };
    let path = url.path().strip_prefix("/jenkins/")?;
    Some(match (request.method.as_str(), path.rsplit('/').next()?, job, view, build) {
        ("GET", "json", ..) if path == "api/json" => jenkins.info().await.map(drop),
        ("GET", "json", ..) if path == "whoAmI/api/json" => jenkins.who_am_i().await.map(drop),
        ("GET", "json", ..) if path == "queue/api/json" => jenkins.queue().list().await.map(drop),
        ("GET", "json", ..) if path.starts_with("queue/item/") => {
            jenkins.queue().item(path.split('/').nth(2)?.parse().ok()?).info().await.map(drop)
        }
        ("GET", "json", _, _, Some(build)) => build.info().await.map(drop),
        ("GET", "json", _, Some(view), _) => view.info().await.map(drop),
        ("GET", "json", Some(job), ..) => job.info().await.map(drop),
        ("GET", "config.xml", _, Some(view), _) => view.config().await.map(drop),
        ("GET", "config.xml", Some(job), ..) => job.config().await.map(drop),
        ("GET", "consoleText", _, _, Some(build)) => build.log().await.map(drop),
        ("POST", "createItem", ..) if parameter("mode").is_none() => {
            jenkins.job(child(parameter("name")?)).create_xml(JOB).await
        }
        ("POST", "createView", ..) => folder.view(&parameter("name")?).create_xml(JOB).await,
        ("POST", "addJobToView", _, Some(view), _) => view.add_job(child(parameter("name")?)).await,
        ("POST", "removeJobFromView", _, Some(view), _) => view.remove_job(child(parameter("name")?)).await,
        ("POST", "config.xml", _, Some(view), _) => view.update_xml(JOB).await,
        ("POST", "config.xml", Some(job), ..) => job.update_xml(JOB).await,
        ("POST", "doDelete", _, _, Some(build)) => build.delete().await,
        ("POST", "doDelete", _, Some(view), _) => view.delete().await,
        ("POST", "doDelete", Some(job), ..) => job.delete().await,
        ("POST", "enable", Some(job), ..) => job.enable().await,
        ("POST", "disable", Some(job), ..) => job.disable().await,
        ("POST", "confirmRename", Some(job), ..) => job.rename(&parameter("newName")?).await.map(drop),
        ("POST", "build" | "buildWithParameters", Some(job), ..) => job.trigger().send().await.map(drop),
        ("POST", "cancelItem", ..) => jenkins.queue().item(parameter("id")?.parse().ok()?).cancel().await,
        ("POST", "generateNewToken", ..) => jenkins.me().generate_token("t").await.map(drop),
        _ => return None,
    })
}

fn expected_kind(response: &Response) -> Option<ErrorKind> {
    let reason = response.headers.get("X-Error").and_then(|reason| reason.as_str());
    match response.status {
        400 if reason.is_some_and(|reason| reason.is_empty() || reason.contains("already exists")) => {
            Some(ErrorKind::Exists)
        }
        400 | 405 => Some(ErrorKind::Invalid),
        401 => Some(ErrorKind::Unauthenticated),
        403 => Some(ErrorKind::Forbidden),
        404 => Some(ErrorKind::NotFound),
        409 => Some(ErrorKind::Conflict),
        500 => Some(ErrorKind::Server),
        _ => None,
    }
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn recorded_replies_give_the_right_outcome() {
    let playing = Arc::new(Mutex::new((String::new(), Reply::hang_up())));
    let current = playing.clone();
    let server = Server::start(move |request| {
        let (route, reply) = &*current.lock().unwrap();
        if format!("{} {}", request.method, decoded(&request.target)) == *route {
            reply.clone()
        } else if request.parameter("tree").is_some_and(|tree| tree.starts_with("nextBuildNumber")) {
            let parameters = if route.ends_with("WithParameters") { r#"{"name":"X"}"# } else { "" };
            Reply::json(format!(r#"{{"nextBuildNumber":1,"property":[{{"parameterDefinitions":[{parameters}]}}]}}"#))
        } else {
            Reply::status(404)
        }
    })
    .await;
    let jenkins = builder(&format!("{}/jenkins", server.url)).token("admin", "a-token").build().unwrap();

    let (mut total, mut played, mut wrong) = (0, 0, Vec::new());
    for file in super::files_in("transcripts", "jsonl") {
        for line in std::fs::read_to_string(&file).unwrap().lines() {
            let Exchange { note, request, response } = serde_json::from_str(line).unwrap();
            let route = format!("{} {}", request.method, decoded(&request.path));
            *playing.lock().unwrap() = (route.clone(), response.reply());
            let before = server.seen().len();
            total += 1;
            let Some(outcome) = call(&jenkins, &request).await else { continue };
            let was_sent = server.seen()[before..]
                .iter()
                .any(|seen| format!("{} {}", seen.method, decoded(&seen.target)) == route);
            // Only the web form's variant of this route answers with the job's page, and a body may be compressed.
            let is_other_variant = (route.ends_with("/build")
                && response.status == 201
                && !response.headers["Location"].as_str().unwrap().contains("/queue/"))
                || response.headers.contains_key("Content-Encoding");
            if !was_sent || is_other_variant {
                continue;
            }
            played += 1;
            let is_right = match &outcome {
                Ok(()) => response.status < 400,
                Err(error) => {
                    let permission = response.headers.get("X-Required-Permission").and_then(|name| name.as_str());
                    expected_kind(&response) == Some(error.kind())
                        && error.missing_permission() == permission
                        && !error.reason().contains("</")
                }
            };
            if !is_right {
                wrong.push(format!("{note}: {route} answered {}: {outcome:?}", response.status));
            }
        }
    }
    println!("{played} of {total} recorded replies answer a request that the client makes");
    assert_eq!(wrong, [""; 0]);
    assert!(played * 2 > total);
}
