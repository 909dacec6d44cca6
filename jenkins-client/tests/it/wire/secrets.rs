use std::io::Write;
use std::sync::{Arc, Mutex};

use base64::prelude::{BASE64_STANDARD, Engine};
use jenkins_client::{Error, Jenkins, NewCredential, NewUser, Upload};

use crate::support::{Reply, Server, builder};

#[derive(Clone, Default)]
struct Output(Arc<Mutex<Vec<u8>>>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl Output {
    fn show(&self, value: &impl std::fmt::Debug) {
        writeln!(self.clone(), "{value:?} {value:#?}").unwrap();
    }

    fn show_failure<T>(&self, outcome: Result<T, Error>) {
        let error = outcome.err().unwrap();
        self.show(&error);
        for cause in std::iter::successors(Some(&error as &dyn std::error::Error), |cause| cause.source()) {
            writeln!(self.clone(), "{cause}").unwrap();
        }
    }
}

#[tokio::test]
async fn planted_secrets_appear_in_no_output() {
    let output = Output::default();
    let writer = output.clone();
    let subscriber =
        tracing_subscriber::fmt().with_max_level(tracing::Level::TRACE).with_writer(move || writer.clone()).finish();
    // Global, because a call site first reached on another test's thread would stay switched off.
    tracing::subscriber::set_global_default(subscriber).unwrap();

    // A server that repeats all it was told, as a stack trace or a proxy's error page may.
    let server = Server::start(|request| match request.path() {
        "/job/api/api/json" => {
            Reply::json(r#"{"nextBuildNumber":1,"property":[{"parameterDefinitions":[{"name":"PW"}]}]}"#)
        }
        "/gone" => Reply::hang_up(),
        path if path.ends_with("generateNewToken") => {
            Reply::json(r#"{"status":"ok","data":{"tokenUuid":"1","tokenName":"n","tokenValue":"MARKER-00"}}"#)
        }
        _ => Reply::status(500).body(format!(
            "{:?} {}",
            ["authorization", "x-key"].map(|name| request.header(name)),
            String::from_utf8_lossy(&request.body)
        )),
    })
    .await;

    let options = || builder(&server.url).token("alice", "MARKER-01").header("X-Key", "MARKER-02");
    output.show(&options().proxy("http://u:MARKER-03@127.0.0.1:1").tls_identity("MARKER-04"));
    output.show(&(options().password("alice", "MARKER-05"), options().bearer("MARKER-06")));
    for bad in [
        options().proxy("http://u:MARKER-03@["),
        options().tls_identity("MARKER-04"),
        options().header("A: MARKER-07", ""),
        options().bearer("MARKER\n8"),
    ] {
        output.show_failure(bad.build());
    }
    output.show(&Jenkins::builder("https://alice:MARKER-09@ci.invalid/?token=MARKER-09"));
    output.show(&Jenkins::builder("https://ci.invalid/job/a/build?token=MARKER-09").build());

    let jenkins = options().build().unwrap();
    output.show(&jenkins.me().generate_token("n").await.unwrap());
    let trigger = jenkins.job("api").trigger().param("PW", "MARKER-10 &é").remote_token("MARKER-11");
    output.show(&(
        &trigger,
        Upload::bytes("f", "MARKER-12"),
        jenkins.job("api").build(1).input("i").param("a", "MARKER-13"),
    ));
    output.show_failure(trigger.send().await);
    let (content, credential) =
        (NewCredential::ssh_key("ci", "MARKER-14\nMARKER-15 <"), jenkins.root().credentials().credential("c"));
    output.show(&content);
    output.show_failure(credential.create(&content).await);
    output.show_failure(credential.create_xml("<a><secret>x&MARKER-16;</secret></a>").await);
    let account = NewUser::new("bob", "MARKER-17");
    output.show(&account);
    output.show_failure(jenkins.create_user(&account).await);
    output.show(&jenkins.script("'MARKER-18'").arg("a", "MARKER-19"));
    output.show_failure(jenkins.job("api").update_xml("<project><authToken>MARKER-20</authToken></project>").await);
    let raw = jenkins.get("gone?token=MARKER-21").header("X-Other", "MARKER-22");
    output.show(&raw);
    output.show_failure(raw.send().await);

    let text = String::from_utf8(output.0.lock().unwrap().clone()).unwrap();
    assert!(text.contains("retrying") && text.contains("[hidden]"));
    let leak =
        text.lines().find(|line| line.contains("MARKER") || line.contains(&BASE64_STANDARD.encode("alice:MARKER-01")));
    assert_eq!(leak, None);
    assert!(server.seen().iter().all(|request| request.path() == "/gone" || !request.target.contains("MARKER")));
}
