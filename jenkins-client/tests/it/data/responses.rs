use jenkins_client::{Jenkins, Result};
use serde_json::Value;

use crate::support::{Reply, Server};

fn count(list: &Value) -> usize {
    list.as_array().map_or(0, Vec::len)
}

fn in_entries(entries: &Value, field: &str) -> usize {
    entries.as_array().into_iter().flatten().map(|entry| count(&entry[field])).sum()
}

/// Reads `json` through the call that it answers, and compares with what plain JSON access gives.
/// Returns whether the client has such a call.
async fn read(folder: &str, json: &Value, jenkins: &Jenkins) -> Result<bool> {
    let has = |field: &str| json.get(field).is_some();
    let (job, build) = (jenkins.job("j"), jenkins.job("j").build(1));
    let text = |field: &str| json[field].as_str().unwrap_or_default();
    match folder {
        "builds" => {
            let info = build.info().await?;
            assert_eq!(u64::from(info.number), json["number"].as_u64().unwrap_or(0));
            assert_eq!(info.result.as_ref().map_or("", |result| result.as_str()), text("result"));
            assert_eq!(info.actions.parameters.len(), in_entries(&json["actions"], "parameters"));
            assert_eq!(info.actions.causes.len(), in_entries(&json["actions"], "causes"));
            assert_eq!(
                info.commits().is_empty(),
                count(&json["changeSet"]["items"]) + in_entries(&json["changeSets"], "items") == 0
            );
            assert_eq!(
                (info.artifacts.len(), info.sub_builds.len()),
                (count(&json["artifacts"]), count(&json["subBuilds"]))
            );
        }
        "jobs" => {
            let info = job.info().await?;
            assert_eq!(
                (info.name.as_str(), info.last_build.map(u64::from)),
                (text("name"), json["lastBuild"]["number"].as_u64())
            );
            assert_eq!(info.parameters.len(), in_entries(&json["property"], "parameterDefinitions"));
            let newest = futures_util::TryStreamExt::try_next(&mut job.builds()).await?;
            assert_eq!(newest.map(|build| u64::from(build.number)), json["builds"][0]["number"].as_u64());
        }
        "controller" if has("fullName") => assert_eq!(jenkins.me().info().await?.id, text("id")),
        "controller" if has("crumb") => {
            let with_password = crate::support::builder(jenkins.url().as_str()).password("alice", "pw").build()?;
            with_password.job("j").enable().await?;
        }
        "controller" => assert_eq!(jenkins.info().await?.views.len(), count(&json["views"])),
        "views" => {
            assert_eq!(jenkins.view("v").info().await?.name, text("name"));
            assert_eq!(jenkins.view("v").jobs().await?.len(), count(&json["jobs"]));
            return Ok(true);
        }
        "computers" if has("computer") => assert_eq!(jenkins.nodes().await?.len(), count(&json["computer"])),
        "computers" if has("tiedJobs") => {
            assert_eq!(jenkins.label("l").info().await?.nodes.len(), count(&json["nodes"]))
        }
        "computers" if has("queueLength") => assert_eq!(
            jenkins.load().await?.queue_length.minute.history.len(),
            count(&json["queueLength"]["min"]["history"])
        ),
        "computers" => assert_eq!(jenkins.node("n").info().await?.display_name, text("displayName")),
        "coverage" if has("lineCoverage") => {
            assert_eq!(build.coverage().await?.unwrap().lines.covered, json["lineCoverage"]["covered"])
        }
        "credentials" if has("domains") => {
            assert_eq!(jenkins.root().credentials().domains().await?.len(), json["domains"].as_object().unwrap().len())
        }
        "credentials" => assert_eq!(jenkins.root().credentials().list().await?.len(), count(&json["credentials"])),
        "plugins" if has("plugins") => assert_eq!(jenkins.plugins().list().await?.len(), count(&json["plugins"])),
        "queue" if has("items") => assert_eq!(jenkins.queue().list().await?.len(), count(&json["items"])),
        "queue" => {
            let item = jenkins.queue().item(1).info().await?;
            assert_eq!(
                (Some(item.id), item.build.map(u64::from)),
                (json["id"].as_u64(), json["executable"]["number"].as_u64())
            );
            assert_eq!(item.job().is_some(), json["task"]["url"].as_str().is_some_and(|url| url.contains("job/")));
        }
        "test-reports" => {
            let report = build.test_report().await?.unwrap();
            assert_eq!(report.failed, json["failCount"]);
            assert!(report.cases().count() > 0);
        }
        "wfapi" if json[0].get("stages").is_some() => {
            assert_eq!(job.pipeline_runs().await?[0].stages.len(), count(&json[0]["stages"]))
        }
        "wfapi" if json[0].get("proceedText").is_some() => {
            assert_eq!(build.pending_inputs().await?[0].parameters.len(), count(&json[0]["inputs"]))
        }
        "wfapi" if has("stages") => assert_eq!(build.stages().await?.len(), count(&json["stages"])),
        "wfapi" if has("stageFlowNodes") => assert_eq!(build.steps("1").await?.len(), count(&json["stageFlowNodes"])),
        "wfapi" if has("hasMore") => assert_eq!(build.step_log("1").await?.html, text("text")),
        _ => return Ok(false),
    }
    if has("jobs") {
        assert_eq!(jenkins.root().list().await?.len(), count(&json["jobs"]));
    }
    Ok(true)
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn every_body_of_a_modelled_resource_is_read() {
    let (mut total, mut unmodelled) = (0, Vec::new());
    for folder in [
        "builds",
        "computers",
        "controller",
        "coverage",
        "credentials",
        "jobs",
        "plugins",
        "queue",
        "test-reports",
        "views",
        "wfapi",
    ] {
        for file in super::files_in(&format!("responses/{folder}"), "json") {
            println!("{}", file.display());
            let mut body = std::fs::read_to_string(&file).unwrap();
            // A pending input is served as an entry of a list.
            if serde_json::from_str::<Value>(&body).unwrap().get("proceedText").is_some() {
                body = format!("[{body}]");
            }
            let server = Server::always(Reply::json(&body)).await;
            total += 1;
            if !read(folder, &serde_json::from_str(&body).unwrap(), &server.client()).await.unwrap() {
                unmodelled.push(file);
            }
        }
    }
    println!("{} of {total} bodies read; no call asks for {unmodelled:#?}", total - unmodelled.len());
    assert!(unmodelled.len() * 20 < total);
}
