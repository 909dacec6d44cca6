//! The exact requests of operations.

use base64::prelude::{BASE64_STANDARD, Engine};
use jenkins_client::{Agent, ErrorKind, Jar, LogLevel, NewCredential, NewUser, Upload, Wait};

use crate::support::{Reply, Server, fails, says};

#[tokio::test]
async fn operations_use_their_routes() {
    let server =
        Server::start(|request| if request.method == "POST" { Reply::redirect("/") } else { Reply::json("{}") }).await;
    let jenkins = server.client();
    let (admin, job, node, user) = (jenkins.admin(), jenkins.job("j"), jenkins.node("n"), jenkins.user("u"));
    macro_rules! expect {
        ($($call:expr => $route:literal $(with $name:literal = $value:literal)?;)*) => { $(
            let before = server.seen().len();
            let _ = $call.await.unwrap();
            let mut sent = server.seen().split_off(before);
            sent.retain(|request| format!("{} {}", request.method, request.path()) == $route);
            assert_eq!(sent.len(), 1, $route);
            $(assert_eq!(sent[0].parameter($name).as_deref(), Some($value));)?
        )* };
    }
    expect! {
        admin.restart() => "POST /restart";
        admin.safe_exit() => "POST /safeExit";
        admin.exit() => "POST /exit";
        admin.reload() => "POST /reload";
        admin.check_health() => "GET /health/";
        admin.clean_up_fingerprints() => "POST /fingerprintCleanup";
        admin.clean_up_workspaces() => "POST /workspaceCleanup";
        admin.system_log_feed() => "GET /log/rss";
        admin.set_log_level("hudson", Some(LogLevel::Fine)) => "POST /log/configLogger" with "level" = "FINE";
        admin.disable_monitor("m") => "POST /administrativeMonitor/m/disable";
        admin.delete_cloud("c") => "POST /cloud/c/doDelete";
        admin.complete_setup() => "POST /setupWizard/completeInstall";
        admin.apply_casc("a: b") => "POST /configuration-as-code/apply";
        admin.export_casc() => "POST /configuration-as-code/export";
        admin.reload_casc() => "POST /configuration-as-code/reload";
        jenkins.jar(Jar::Agent) => "GET /jnlpJars/agent.jar";
        jenkins.load() => "GET /overallLoad/api/json" with "depth" = "2";
        jenkins.label("a&&b").load() => "GET /label/a%26%26b/loadStatistics/api/json";
        jenkins.lock("l").release() => "POST /lockable-resources/unreserve" with "resource" = "l";
        jenkins.lock("l").unlock() => "POST /lockable-resources/unlock";
        jenkins.plugins().available() => "GET /updateCenter/api/json";
        jenkins.plugins().check_for_updates() => "POST /pluginManager/checkUpdatesServer";
        jenkins.plugins().upload(Upload::bytes("a.hpi", "x")) => "POST /pluginManager/uploadPlugin";
        jenkins.plugin("p").enable() => "POST /pluginManager/plugin/p/makeEnabled";
        jenkins.plugin("p").uninstall() => "POST /pluginManager/plugin/p/doUninstall";
        jenkins.create_user(&NewUser::new("u", "pw")) => "POST /securityRealm/createAccountByAdmin" with "password2" = "pw";
        user.rename_token("1", "x") => "POST /user/u/descriptorByName/jenkins.security.ApiTokenProperty/rename" with "newName" = "x";
        user.revoke_all_tokens() => "POST /user/u/descriptorByName/jenkins.security.ApiTokenProperty/revokeAll";
        user.delete() => "POST /user/u/doDelete";
        admin.log_recorder("r").clear() => "POST /log/r/clear";
        admin.log_recorder("r").delete() => "POST /log/r/doDelete";
        job.feed() => "GET /job/j/rssAll";
        job.build(1).module("org:core").info() => "GET /job/j/org%24core/1/api/json";
        job.reload() => "POST /job/j/reload";
        job.poll_scm() => "POST /job/j/polling";
        job.promotions() => "GET /job/j/promotion/api/json";
        job.promotion("p").update_xml("<a/>") => "POST /job/j/promotion/process/p/config.xml";
        job.build(1).environment() => "GET /job/j/1/injectedEnvVars/api/json";
        job.build(1).log_html() => "GET /job/j/1/logText/progressiveHtml";
        node.launch() => "POST /computer/n/launchSlaveAgent";
        node.disconnect("why") => "POST /computer/n/doDisconnect" with "offlineMessage" = "why";
        node.script("1").run() => "POST /computer/n/scriptText" with "script" = "1";
    }
}

#[tokio::test]
async fn agents_and_credentials_are_written_as_their_plugins_read_them() {
    let server = Server::always(Reply::ok("application/xml", "<slave/>")).await;
    let jenkins = server.client();
    let sent = || String::from_utf8(server.last().body).unwrap();
    jenkins.node("n").create(&Agent::ssh("/w", "host", 2222, "key").labels(["a b", "c"]).exclusive()).await.unwrap();
    for part in ["<name>n</name>", "<port>2222</port>", "<mode>EXCLUSIVE</mode>", "<label>&quot;a b&quot; c</label>"] {
        assert!(sent().contains(part), "{}", sent());
    }
    jenkins.node("n").update_xml("<slave><name>other</name></slave>").await.unwrap();
    assert!(sent().contains("<name>n</name>"));

    let credential = jenkins.root().credentials().credential("c");
    credential.create(&NewCredential::aws("AKIA", "s")).await.unwrap();
    assert!(sent().contains("<secretKey>s</secretKey>"));
    credential.create(&NewCredential::docker_host("k", "c", "a")).await.unwrap();
    assert!(sent().contains("<clientKey>k</clientKey>"));
}

#[tokio::test]
async fn remote_token_travels_in_the_body() {
    let server = Server::in_turn([
        Reply::json(r#"{"nextBuildNumber":1}"#),
        Reply::status(201).header("Location", "http://other.invalid/queue/item/7/"),
    ])
    .await;
    let trigger =
        server.client().job("j").trigger().remote_token("t").cause("nightly").delay(std::time::Duration::from_secs(2));
    assert_eq!(trigger.send().await.unwrap().id(), 7);
    assert_eq!(
        (server.last().target.as_str(), server.last().body.as_slice()),
        ("/job/j/build?delay=2000", &b"token=t&cause=nightly"[..])
    );
}

#[tokio::test]
async fn values_reach_groovy_encoded_and_in_pieces_that_compile() {
    let server = Server::always(Reply::ok("text/plain", "done\n")).await;
    let jenkins = server.client();
    let value = "'; ${x} \"\"\" é\n".repeat(10_000);
    jenkins.script("println v").arg("v", &value).run().await.unwrap();
    let script = server.last().parameter("script").unwrap();
    let literals: Vec<_> =
        script.split_once("decode([").unwrap().1.split_once("].join").unwrap().0.split(',').collect();
    assert!(literals.iter().all(|literal| literal.len() < 65_535) && script.lines().count() == 1);
    assert_eq!(BASE64_STANDARD.decode(literals.concat().replace('\'', "")).unwrap(), value.as_bytes());
    fails(jenkins.script("").arg("a'b", "").run().await, ErrorKind::Invalid);

    jenkins.write_user_content("it's/${a}.txt", b"\0").await.unwrap();
    assert!(!server.last().parameter("script").unwrap().contains("${a}"));
    fails(jenkins.write_user_content("../config.xml", "").await, ErrorKind::Invalid);
    let throwing = Server::always(Reply::ok("text/plain", "java.io.IOException: disk full\n\tat Script1.run")).await;
    says(&fails(throwing.client().delete_user_content("a").await, ErrorKind::Server), "disk full");
}

#[tokio::test]
async fn node_log_is_read_from_its_progressive_route() {
    let server = Server::always(Reply::ok("text/plain", "Connected\r\n").header("X-Text-Size", 10)).await;
    assert_eq!(server.client().node("n").log().await.unwrap(), "Connected\n");
    assert_eq!(server.last().target, "/computer/n/logText/progressiveText?start=0");
}

#[tokio::test]
async fn polling_log_is_read_from_its_page() {
    let page = Reply::ok("text/html", "<h1>Log</h1><pre>Started\n<a href='x'>a &amp; b</a>\n</pre>")
        .header("X-Jenkins", "2.541.3");
    assert_eq!(Server::always(page).await.client().job("j").polling_log().await.unwrap(), "Started\na & b\n");
}

#[tokio::test]
async fn log_recorder_is_created_once() {
    let server = Server::in_turn([
        Reply::status(404),
        Reply::redirect("/log/r/"),
        Reply::redirect("/log/r/"),
        Reply::ok("text/xml", "<feed/>"),
    ])
    .await;
    let recorder = server.client().admin().log_recorder("r");
    recorder.create(&[("hudson", LogLevel::Fine)]).await.unwrap();
    let form: serde_json::Value = serde_json::from_str(&server.last().parameter("json").unwrap()).unwrap();
    assert_eq!(form, serde_json::json!({ "name": "r", "loggers": [{ "name": "hudson", "level": "FINE" }] }));
    fails(recorder.create(&[]).await, ErrorKind::Exists);
}

#[tokio::test]
async fn arguments_follow_a_shebang_and_a_package_on_the_same_line() {
    let server = Server::always(Reply::ok("text/plain", "")).await;
    for (source, head) in [
        ("#!/usr/bin/env groovy\nprint v", "#!/usr/bin/env groovy\n"),
        ("package a.b\nprint v", "package a.b; "),
        ("#!groovy\n/* x */ // y\npackage a;\nprint v", "#!groovy\n/* x */ // y\npackage a; "),
        ("// package a\npackages = 1\nprint v", ""),
    ] {
        server.client().script(source).arg("v", "1").run().await.unwrap();
        let sent = server.last().parameter("script").unwrap();
        assert!(sent.starts_with(&format!("{head}binding.setVariable('v'")) && sent.ends_with("print v"), "{sent}");
        assert_eq!(sent.lines().count(), source.lines().count());
    }
}

fn executors(order: [u32; 2], class: &str) -> Reply {
    let executor = |number| serde_json::json!({ "number": number, "currentExecutable": { "_class": class, "url": format!("http://ci.invalid/job/team/job/j{number}/7/") } });
    Reply::json(serde_json::json!({ "executors": order.map(executor) }))
}

#[tokio::test]
async fn executor_is_stopped_by_position_and_build_and_followed_when_it_moves() {
    let list = |order| executors(order, "hudson.model.FreeStyleBuild");
    let server =
        Server::in_turn([list([1, 0]), Reply::redirect("/"), list([0, 1]), Reply::redirect("/"), list([0, 1])]).await;
    server.client().node("n").stop_executor(0).await.unwrap();
    let posts: Vec<_> =
        server.seen().into_iter().filter(|seen| seen.method == "POST").map(|seen| seen.target).collect();
    assert_eq!(
        posts,
        [1, 0].map(|position| format!("/computer/n/executors/{position}/stopBuild?runExtId=team%2Fj0%237"))
    );

    let server =
        Server::in_turn([executors([1, 0], "a.PlaceholderTask$PlaceholderExecutable"), Reply::redirect("/")]).await;
    server.client().node("n").stop_executor(0).await.unwrap();
    assert_eq!(server.last().target, "/job/team/job/j0/7/stop");
}

#[tokio::test]
async fn refused_token_is_waited_out_only_while_the_controller_starts() {
    let (refused, up) = (Reply::status(401), Reply::json("{}"));
    for replies in [[refused.clone(), Reply::status(503), up.clone()], [refused.clone(), Reply::status(403), up]] {
        let server = Server::in_turn(replies).await;
        server.client().ready(Wait::forever()).await.unwrap();
        let signed_in: Vec<_> = server.seen().iter().map(|seen| seen.header("authorization").is_some()).collect();
        assert_eq!(signed_in, [true, false, true]);
    }
    let server = Server::in_turn([refused.clone(), Reply::status(403), refused]).await;
    fails(server.client().ready(Wait::forever()).await, ErrorKind::Unauthenticated);
}

#[tokio::test]
async fn build_that_another_keeps_is_left_as_it_was() {
    let server =
        Server::start(
            |request| if request.method == "POST" { Reply::redirect("/") } else { Reply::json(r#"{"keepLog":true}"#) },
        )
        .await;
    fails(server.client().job("j").build(1).stop_keeping().await, ErrorKind::Conflict);
    assert_eq!(server.seen().iter().filter(|seen| seen.method == "POST").count(), 2);
}
