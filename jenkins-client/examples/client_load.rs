//! Measures the client on a large controller, in a process of its own.
//!
//! ```text
//! cargo run --release -p jenkins-client --example client_load -- serve
//! cargo run --release -p jenkins-client --example client_load -- list|log|artifact URL
//! ```
//!
//! `serve` starts a mock with 10,000 jobs in 200 folders, one of which has a build with a log and an
//! artifact of 1 GiB each, and prints its URL.

use std::time::Instant;

use futures_util::TryStreamExt;
use jenkins_client::Jenkins;
use jenkins_mock::{BuildScript, Content, MockJenkins};

const BIG_JOB: &str = "team-0/job-0";

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

#[tokio::main(flavor = "current_thread")]
async fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (work, url) = match arguments.as_slice() {
        [mode] if mode == "serve" => return serve().await,
        [work, url] => (work.as_str(), url),
        _ => return Err("usage: client_load serve | list URL | log URL | artifact URL".into()),
    };
    let jenkins = Jenkins::builder(url).build()?;
    let build = jenkins.job(BIG_JOB).build(1);
    let start = Instant::now();
    let amount = match work {
        "list" => format!("{} items", jenkins.root().walk().try_fold(0, async |count, _| Ok(count + 1)).await?),
        "log" => format!("{} bytes", build.follow_log().try_fold(0, async |size, text| Ok(size + text.len())).await?),
        "artifact" => {
            let folder = tempfile::tempdir()?;
            format!("{} bytes", build.artifacts().download("big.bin").await?.save(folder.path().join("big.bin")).await?)
        }
        other => return Err(format!("{other:?} is not list, log or artifact").into()),
    };
    println!(
        "{work}: {amount} in {:.2?}, peak resident {}",
        start.elapsed(),
        peak_resident().as_deref().unwrap_or("unknown")
    );
    Ok(())
}

async fn serve() -> Outcome<()> {
    let mock = MockJenkins::builder().serve(0).await?;
    for index in 0..10_000 {
        mock.add_job(&format!("team-{}/job-{index}", index % 200))?;
    }
    mock.script_builds(
        BIG_JOB,
        BuildScript::new().log(Content::generated(1 << 30)).artifact("big.bin", Content::generated(1 << 30)),
    );
    mock.run_build(BIG_JOB)?;
    println!("{}", mock.url());
    std::future::pending().await
}

/// Only Linux tells.
fn peak_resident() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix("VmHWM:")?.trim().to_owned()))
}
