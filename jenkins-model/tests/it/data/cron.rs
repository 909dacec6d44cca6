use std::path::Path;

use jenkins_model::cron::Schedule;
use jiff::Timestamp;
use serde_json::{Value, json};

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn every_vector_from_jenkins_agrees() {
    let folder = std::env::var_os("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA is not set");
    let file = std::fs::read(Path::new(&folder).join("cron-vectors.json")).unwrap();
    let vectors: Vec<Value> = serde_json::from_slice(&file).unwrap();
    assert!(!vectors.is_empty());
    let start = "2025-01-15T12:34:00Z".parse::<Timestamp>().unwrap().try_into().unwrap();

    for vector in &vectors {
        let parsed = Schedule::parse(vector["spec"].as_str().unwrap(), vector["job"].as_str());
        match (parsed, vector["error"].as_str()) {
            (Ok(schedule), None) => {
                let times = schedule.times_after(start).take(5);
                let times: Vec<_> = times.map(|time| Timestamp::try_from(time).unwrap().to_string()).collect();
                assert_eq!(json!(times), vector["next"], "{vector}");
            }
            (Err(error), Some(message)) => {
                let line = message.split_once(": line ").and_then(|(_, rest)| rest.split(':').next()?.parse().ok());
                assert_eq!(error.line(), line.or(Some(1)), "{vector}");
            }
            (parsed, _) => panic!("{vector} gave {parsed:?}"),
        }
    }
}
