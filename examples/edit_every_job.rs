//! Changes one field in every job on a server, and nothing else: here, the label that builds run on.

use futures_util::TryStreamExt;
use jenkins_client::Jenkins;
use jenkins_examples::Result;
use jenkins_mock::MockJenkins;

async fn relabel(jenkins: &Jenkins, old: &str, new: &str) -> Result<usize> {
    let (mut items, mut changed) = (jenkins.root().walk(), 0);
    while let Some(item) = items.try_next().await? {
        let job = jenkins.job(&item.path);
        let before = job.config().await?;
        // By XML name, this works for every kind of job, typed or not.
        if before.text("assignedNode").is_some_and(|label| label == old) {
            let mut after = before.clone();
            after.set_text("assignedNode", new);
            job.update(&after).await?;
            print!("{}\n  {}", item.path, before.diff(&after));
            changed += 1;
        }
    }
    Ok(changed)
}

fn job_on(label: &str) -> String {
    format!("<project>\n  <assignedNode>{label}</assignedNode>\n  <fromSomePlugin>kept</fromSomePlugin>\n</project>")
}

#[tokio::main]
async fn main() -> Result {
    let mock = MockJenkins::start().await;
    for (path, label) in [("api", "ubuntu-20"), ("team/web", "ubuntu-20"), ("team/installer", "windows")] {
        mock.add_item(path, job_on(label))?;
    }
    let changed = relabel(&Jenkins::builder(mock.url()).build()?, "ubuntu-20", "ubuntu-24").await?;

    assert_eq!(changed, 2);
    assert!(mock.config_xml("team/web").is_some_and(|xml| xml.trim_end().ends_with(&job_on("ubuntu-24"))));
    Ok(())
}

#[test]
fn runs() -> Result {
    main()
}
