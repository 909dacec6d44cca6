use jenkins_mock::{MockJenkins, Resave};
use jenkins_model::{AnyComponent, Difference, DifferenceKind, xml::Document};

use super::{entries, folder};
use crate::client::Client;

/// The files that a real controller has created.
fn taken_by_jenkins() -> Vec<String> {
    let pairs = std::fs::read_to_string(folder("controller").join("corpus-pairs.jsonl")).unwrap();
    let pairs = pairs.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    pairs.filter(|pair| !pair["created"].is_null()).map(|pair| pair["file"].as_str().unwrap().to_owned()).collect()
}

/// Creates each file over HTTP, and gives the problems that `compare` finds in what is read back. An item that Jenkins
/// changes as it creates it is posted once more, and a saved one is read with its secrets decrypted.
async fn round_trip(resave: Resave, compare: impl Fn(&[u8], &[u8], bool) -> Option<String>) -> Vec<String> {
    let mock = MockJenkins::builder().resave(resave).serve(0).await.unwrap();
    let client = Client::of(&mock);
    let kinds = entries(&folder("corpus")).into_iter().filter(|path| path.is_dir());
    let files: Vec<_> = kinds.flat_map(|kind| entries(&kind)).collect();
    assert!(!files.is_empty());
    let (mut problems, mut unloadable, taken) = (Vec::new(), 0, taken_by_jenkins());
    for (index, file) in files.iter().enumerate() {
        let sent = std::fs::read(file).unwrap();
        let is_view = file.parent().unwrap().ends_with("view");
        let (route, segment) = if is_view { ("createView", "view") } else { ("createItem", "job") };
        let created = client.post_xml(&format!("/{route}?name=n{index}"), &sent).await;
        let problem = if created.status == 200 {
            let url = format!("/{segment}/n{index}/config.xml");
            if ["matrix", "organization"].iter().any(|kind| file.parent().unwrap().ends_with(kind)) {
                client.post_xml(&url, &sent).await;
            }
            let decrypted = mock.decrypted_config_xml(&format!("n{index}")).filter(|_| resave == Resave::AtOnce);
            let served = client.get(&url).await.body;
            compare(&sent, decrypted.as_ref().map_or(&served, |xml| xml.as_bytes()), is_view)
        } else if created
            .header("x-mock-cause")
            .is_some_and(|cause| cause.contains("cannot be loaded without") || cause.contains("not a job property"))
            && !taken.iter().any(|name| file.ends_with(name))
        {
            unloadable += 1;
            None
        } else {
            Some(format!("{} {:?}", created.status, created.header("x-mock-cause")))
        };
        problems.extend(problem.map(|problem| format!("{}: {problem}", file.display())));
    }
    let listed = client.json("/api/json?tree=jobs[name],views[name]").await;
    println!("{} files, {unloadable} that Jenkins cannot load, {} problems", files.len(), problems.len());
    assert_eq!(
        listed["jobs"].as_array().unwrap().len() + listed["views"].as_array().unwrap().len(),
        files.len() - unloadable + 1,
        "{problems:#?}"
    );
    problems
}

fn changed_meaning(sent: &[u8], saved: &[u8], is_view: bool) -> Option<String> {
    let (mut sent, mut saved) = (AnyComponent::from_xml(sent).unwrap(), AnyComponent::from_xml(saved).unwrap());
    if is_view {
        sent.set_text("name", saved.text("name").unwrap());
        for view in [&mut sent, &mut saved] {
            view.configure(|root| drop(root.remove_child("owner")));
        }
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
