//! Each recorded reply is played to the call that makes the recorded request.

mod calls;
mod exchange;
mod expected;
mod stage;

use std::sync::{Arc, Mutex};

use calls::Answer;
use exchange::Exchange;
use expected::{Expected, expected, is_never_sent, is_rightly_refused};
use jenkins_client::Result;
use stage::Stage;

use crate::support::{Reply, Server, builder};

fn is_right(place: &str, exchange: &Exchange, outcome: &Result<Answer>) -> bool {
    let response = &exchange.response;
    match (expected(place, response), outcome) {
        (Expected::Success(_), Ok(Answer::Body(body))) => *body == response.bytes(),
        (Expected::Success(part), Ok(Answer::Shown(shown))) => {
            shown.contains(part) && !shown.contains("Text(\"default-pw")
        }
        (Expected::Failure(kind), Err(error)) => {
            error.kind() == kind
                && error.missing_permission() == response.header("X-Required-Permission")
                && !error.reason().contains("</")
        }
        _ => false,
    }
}

async fn play(folder: &str) {
    let stage: Arc<Mutex<Option<Stage>>> = Arc::default();
    let current = stage.clone();
    let server = Server::start(move |seen| {
        current.lock().unwrap().as_mut().map_or(Reply::hang_up(), |stage| stage.answer(seen))
    })
    .await;
    let jenkins = builder(&format!("{}/jenkins", server.url)).token("admin", "a-token").build().unwrap();

    let (mut played, mut refused, mut not_made, mut wrong) = (0, 0, 0, Vec::new());
    for file in super::files_in(folder, "jsonl") {
        let text = std::fs::read_to_string(&file).unwrap();
        let exchanges: Vec<Exchange> = text.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        for (index, exchange) in exchanges.iter().enumerate() {
            let place = format!("{}:{}", &file.file_name().unwrap().to_str().unwrap()[..2], index + 1);
            let Exchange { note, request, response } = exchange;
            if is_never_sent(&place, request) {
                not_made += 1;
                continue;
            }
            let later = exchanges[index + 1..].to_vec();
            *stage.lock().unwrap() = Some(Stage { playing: exchange.clone(), later, was_played: false });
            let outcome = calls::call(&jenkins, request).await;
            let was_played = stage.lock().unwrap().as_ref().unwrap().was_played;
            match &outcome {
                Some(outcome) if was_played && is_right(&place, exchange, outcome) => played += 1,
                Some(Err(error)) if !was_played && is_rightly_refused(&place, response, error) => refused += 1,
                _ => {
                    let outcome = format!("{outcome:?}");
                    wrong.push(format!(
                        "{place} {note}: {} answered {}: {outcome:.260}",
                        request.route(),
                        response.status
                    ));
                }
            }
        }
    }
    println!(
        "{folder}: {played} right, {} wrong, {refused} refused before sending, {not_made} never sent",
        wrong.len()
    );
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn replies_about_items_views_and_triggers_give_the_right_outcome() {
    play("transcripts").await;
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn replies_about_builds_nodes_and_administration_give_the_right_outcome() {
    play("transcripts-2").await;
}
