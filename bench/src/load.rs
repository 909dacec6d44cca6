//! The client on a large controller.

use std::time::Instant;

use futures_util::TryStreamExt;
use jenkins_client::Jenkins;
use jenkins_mock::{BuildScript, Content, MockJenkins};

use crate::Result;

const BIG_JOB: &str = "team-0/job-0";

/// Serves 10,000 jobs in 200 folders, one of them with a log and an artifact of 1 GiB each. Prints the URL, and then
/// answers each line on stdin with the number of requests so far.
pub(crate) async fn serve() -> Result {
    let mock = MockJenkins::builder().serve(0).await?;
    (0..10_000).try_for_each(|index| mock.add_job(&format!("team-{}/job-{index}", index % 200)))?;
    let gibibyte = || Content::generated(1 << 30);
    mock.script_builds(BIG_JOB, BuildScript::new().log(gibibyte()).artifact("big.bin", gibibyte()));
    mock.run_build(BIG_JOB)?;
    println!("{}", mock.url());
    std::io::stdin().lines().for_each(|_| println!("{}", mock.request_count()));
    Ok(())
}

/// Prints the time, and how many items or bytes came.
pub(crate) async fn run(work: &str, url: &str) -> Result {
    let jenkins = Jenkins::builder(url).build()?;
    let (build, folder) = (jenkins.job(BIG_JOB).build(1), tempfile::tempdir()?);
    let start = Instant::now();
    let amount = match work {
        "list" => jenkins.root().walk().try_fold(0, async |count, _| Ok(count + 1)).await?,
        "log" => build.follow_log().try_fold(0, async |size, text| Ok(size + text.len() as u64)).await?,
        _ => build.artifacts().download("big.bin").await?.save(folder.path().join("big.bin")).await?,
    };
    println!("{} {amount}", start.elapsed().as_secs_f64());
    Ok(())
}
