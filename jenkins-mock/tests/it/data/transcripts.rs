//! Replays exchanges recorded from Jenkins 2.541.3, and prints each one that differs.

use serde_json::Value;

use super::{agreement, entries, folder, replay::Replay, staging};

#[derive(Debug, Default)]
struct Tally {
    total: usize,
    same_shape: usize,
    same_content: usize,
    refused: usize,
    /// The exchanges in which the fake did what Jenkins refused.
    accepted: Vec<String>,
}

async fn replay(name: &str) -> Tally {
    let mut tally = Tally::default();
    for file in entries(&folder(name)).iter().filter(|path| path.extension().is_some_and(|end| end == "jsonl")) {
        let stem = file.file_stem().unwrap().to_str().unwrap();
        let scenario = stem.split_once('-').unwrap().1;
        let mock = staging::controller(scenario).serve(0).await.unwrap();
        staging::open(&mock, scenario);
        let mut replay = Replay::new(&mock);
        for (index, line) in std::fs::read_to_string(file).unwrap().lines().enumerate() {
            let exchange: Value = serde_json::from_str(line).unwrap();
            let place = format!("{stem}:{} ({})", index + 1, exchange["note"]);
            staging::before(&mock, scenario, index + 1, &exchange);
            let answer = replay.send(&exchange["request"]).await;
            replay.bind(&exchange["response"], &answer);
            let recorded = replay.expected(&exchange["response"]);
            let shape = agreement::shape(&recorded, &answer);
            let content = shape.clone().and_then(|()| agreement::content(&recorded, &answer));
            if let Err(difference) = &content {
                println!("{} {place}: {difference}", if shape.is_ok() { "content" } else { "shape" });
            }
            tally.total += 1;
            tally.same_shape += usize::from(shape.is_ok());
            tally.same_content += usize::from(content.is_ok());
            let (by_jenkins, by_fake) = agreement::refusals(&exchange["request"], &recorded, &answer);
            tally.refused += usize::from(by_jenkins);
            tally.accepted.extend((by_jenkins && !by_fake).then_some(place));
        }
    }
    println!("{name}: {tally:#?}");
    tally
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn exchanges_about_items_views_and_triggers_agree() {
    let tally = replay("transcripts").await;
    assert!(tally.refused > 0 && tally.accepted.is_empty(), "{tally:#?}");
    assert!(tally.same_shape * 100 >= tally.total * 95, "{tally:#?}");
    assert!(tally.same_content * 100 >= tally.total * 90, "{tally:#?}");
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn exchanges_about_builds_and_administration_agree() {
    let tally = replay("transcripts-2").await;
    assert!(tally.refused > 0 && tally.accepted.is_empty(), "{tally:#?}");
    assert!(tally.same_shape * 100 >= tally.total * 90, "{tally:#?}");
}
