use jenkins_mock::{MockJenkins, Resave};
use jenkins_model::{AnyComponent, Difference, DifferenceKind, xml::Document};

use super::{entries, folder};
use crate::client::Client;

/// Creates each file over HTTP, and gives the problems that `compare` finds in what is read back.
async fn round_trip(resave: Resave, compare: impl Fn(&[u8], &[u8], bool) -> Option<String>) -> Vec<String> {
    let mock = MockJenkins::builder().resave(resave).serve(0).await.unwrap();
    let client = Client::of(&mock);
    let kinds = entries(&folder("corpus")).into_iter().filter(|path| path.is_dir());
    let files: Vec<_> = kinds.flat_map(|kind| entries(&kind)).collect();
    assert!(!files.is_empty());
    let mut problems = Vec::new();
    for (index, file) in files.iter().enumerate() {
        let sent = std::fs::read(file).unwrap();
        let is_view = file.parent().unwrap().ends_with("view");
        let (route, segment) = if is_view { ("createView", "view") } else { ("createItem", "job") };
        let created = client.post_xml(&format!("/{route}?name=n{index}"), &sent).await;
        let problem = if created.status == 200 {
            compare(&sent, &client.get(&format!("/{segment}/n{index}/config.xml")).await.body, is_view)
        } else {
            Some(format!("{} {:?}", created.status, created.header("x-mock-cause")))
        };
        problems.extend(problem.map(|problem| format!("{}: {problem}", file.display())));
    }
    let listed = client.json("/api/json?tree=jobs[name],views[name]").await;
    println!("{} files, {} problems", files.len(), problems.len());
    assert_eq!(
        listed["jobs"].as_array().unwrap().len() + listed["views"].as_array().unwrap().len(),
        files.len() + 1,
        "{problems:#?}"
    );
    problems
}

fn changed_meaning(sent: &[u8], saved: &[u8], is_view: bool) -> Option<String> {
    let (mut sent, saved) = (AnyComponent::from_xml(sent).unwrap(), AnyComponent::from_xml(saved).unwrap());
    if is_view {
        sent.set_text("name", saved.text("name").unwrap());
    }
    let diff = sent.diff(&saved);
    // Jenkins gives an id to a branch source that has none.
    let is_new_id =
        |change: &Difference| change.kind() == DifferenceKind::Added && change.field().ends_with("source/id");
    (!diff.differences().iter().all(is_new_id)).then(|| diff.to_string())
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn every_item_is_echoed_with_the_same_tree() {
    let compare = |sent: &[u8], echoed: &[u8], is_view| match is_view {
        true => changed_meaning(sent, echoed, is_view),
        false => (Document::parse(sent).unwrap().root() != Document::parse(echoed).unwrap().root())
            .then(|| "another tree".to_owned()),
    };
    let problems = round_trip(Resave::AtNextSave, compare).await;
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}

#[tokio::test]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn every_file_keeps_its_meaning_when_saved() {
    let problems = round_trip(Resave::AtOnce, changed_meaning).await;
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}
