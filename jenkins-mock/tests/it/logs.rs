use http_body_util::BodyExt;
use jenkins_mock::{BuildScript, Content, MockJenkins};

use crate::client::Client;

const NOTE: &str = "\x1b[8mha:AAAA\x1b[0m";
const HEADING: &str = "Started by user anonymous\n";
const PROGRESSIVE: &str = "/job/api/1/logText/progressiveText";

/// A build that has written a line with a note, and half a line.
async fn paused_build(version: &str) -> (MockJenkins, Client) {
    let mock = MockJenkins::builder().version(version).start().await;
    mock.add_job("api").unwrap();
    mock.script_builds("api", BuildScript::new().log(format!("{NOTE}one\ntw")).pause().log("o\r\n"));
    let client = Client::of(&mock);
    client.post("/job/api/build").await;
    (mock, client)
}

#[tokio::test]
async fn console_text_is_exact_and_has_no_notes() {
    let (mock, client) = paused_build("2.541.3").await;
    assert_eq!(client.get("/job/api/1/consoleText").await.text(), format!("{HEADING}one\ntw"));
    mock.resume_build("api", 1).unwrap();
    assert_eq!(client.get("/job/api/1/consoleText").await.text(), format!("{HEADING}one\ntwo\r\nFinished: SUCCESS\n"));
    assert!(mock.resume_build("api", 1).is_err());
}

#[tokio::test]
async fn plain_progressive_text_has_the_flaws_of_its_version() {
    let line_end = HEADING.len() + NOTE.len() + 4;
    for (version, note, size) in [("2.504", "", line_end), ("2.541.3", NOTE, line_end + 2)] {
        let (mock, client) = paused_build(version).await;
        let answer = client.get(&format!("{PROGRESSIVE}?start={}", HEADING.len())).await;
        assert_eq!(answer.text(), format!("{note}one\r\n"));
        assert_eq!(
            (answer.header("x-text-size"), answer.header("x-more-data")),
            (Some(size.to_string()), Some("true".into()))
        );
        mock.resume_build("api", 1).unwrap();
        let answer = client.get(&format!("{PROGRESSIVE}?start={line_end}")).await;
        assert_eq!((answer.text().as_str(), answer.header("x-more-data")), ("two\r\nFinished: SUCCESS\r\n", None));
    }
}

#[tokio::test]
async fn multipart_form_counts_an_unfinished_line_that_it_does_not_send() {
    let (mock, client) = paused_build("2.541.3").await;
    let client = client.with("accept", "multipart/form-data");
    let body = client.get(&format!("{PROGRESSIVE}?start=0")).await.text();
    assert!(body.contains(&format!("\r\n\r\n{HEADING}one\n\r\n--")), "{body}");
    assert!(body.contains(&format!("\"end\":{}", HEADING.len() + NOTE.len() + 6)), "{body}");
    mock.resume_build("api", 1).unwrap();
    let tail = client.get(&format!("{PROGRESSIVE}?start=-20")).await.text();
    assert!(tail.contains("\r\n\r\nFinished: SUCCESS\n\r\n--") && tail.contains("\"completed\":true"), "{tail}");
}

#[tokio::test]
async fn generated_content_is_the_same_from_any_offset() {
    let mock = MockJenkins::builder().serve(0).await.unwrap();
    mock.add_user_content("big", Content::generated(200_001));
    let client = Client::of(&mock);
    let whole = client.get("/userContent/big").await.body;
    assert_eq!(whole.len(), 200_001);
    assert_eq!(client.with("range", "bytes=70001-").get("/userContent/big").await.body, whole[70_001..]);
}

#[tokio::test]
async fn log_and_artifact_larger_than_any_memory_start_to_stream() {
    let petabyte = Content::generated(1 << 50);
    let mock = MockJenkins::builder().serve(0).await.unwrap();
    mock.add_job("api").unwrap();
    mock.script_builds("api", BuildScript::new().log(petabyte.clone()).artifact("big", petabyte));
    mock.run_build("api").unwrap();
    let (plain, parts) = (Client::of(&mock), Client::of(&mock).with("accept", "multipart/form-data"));
    for (client, path) in [
        (&plain, "/job/api/1/consoleText"),
        (&plain, "/job/api/1/artifact/big"),
        (&plain, PROGRESSIVE),
        (&parts, PROGRESSIVE),
    ] {
        let mut body = client.open("GET", path, "").await.unwrap().into_body();
        let mut received = 0;
        while received < 1 << 20 {
            received += body.frame().await.expect("the body goes on").unwrap().into_data().unwrap().len();
        }
    }
}
