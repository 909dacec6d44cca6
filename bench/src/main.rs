//! Measurements from inside a process. Each prints its times in seconds; `run.py` drives them.

mod load;

use std::{
    hint::black_box,
    time::{Duration, Instant},
};

use futures_util::{StreamExt, TryStreamExt, stream};
use jenkins_client::Jenkins;
use jenkins_dsl::Definitions;
use jenkins_mock::MockJenkins;
use jenkins_model::Item;
use jenkins_sync::{Options, plan};
use quick_xml::{Reader, events::Event};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const CONCURRENCY: usize = 8;

#[tokio::main]
async fn main() -> Result {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["read", file] => read(&std::fs::read_to_string(file)?),
        ["plan", folder, url] => empty_plan(folder, url).await,
        ["start-mock"] => start_mock().await,
        ["serve"] => load::serve().await,
        [work @ ("list" | "log" | "artifact"), url] => load::run(work, url).await,
        _ => Err("usage: read FILE | plan DIR URL | start-mock | serve | list URL | log URL | artifact URL".into()),
    }
}

/// The typed read, and a bare pass over the events. They take turns, and the best round of each counts.
fn read(xml: &str) -> Result {
    const CALLS: u32 = 500;
    let (mut typed, mut bare) = (Duration::MAX, Duration::MAX);
    for _ in 0..30 {
        let start = Instant::now();
        (0..CALLS).try_for_each(|_| Item::from_xml(black_box(xml)).map(|item| drop(black_box(item))))?;
        typed = typed.min(start.elapsed() / CALLS);
        let start = Instant::now();
        for _ in 0..CALLS {
            let mut reader = Reader::from_str(black_box(xml));
            while black_box(reader.read_event()?) != Event::Eof {}
        }
        bare = bare.min(start.elapsed() / CALLS);
    }
    println!("{} {}", typed.as_secs_f64(), bare.as_secs_f64());
    Ok(())
}

/// A plan that finds nothing, and just fetching the same configurations.
async fn empty_plan(folder: &str, url: &str) -> Result {
    let definitions = Definitions::builder("").read_folder(folder).build()?;
    let jenkins = match (std::env::var("JENKINS_USER_ID"), std::env::var("JENKINS_API_TOKEN")) {
        (Ok(user), Ok(token)) => Jenkins::builder(url).token(user, token).build()?,
        _ => Jenkins::builder(url).build()?,
    };
    let start = Instant::now();
    let fetches = stream::iter(definitions.entries()).map(async |entry| jenkins.job(entry.path()).config_xml().await);
    fetches.buffer_unordered(CONCURRENCY).try_for_each(async |_| Ok(())).await?;
    let fetching = start.elapsed();

    let start = Instant::now();
    let planned = plan(&definitions, &jenkins.into(), &Options::default().concurrency(CONCURRENCY)).await?;
    println!("{} {}", start.elapsed().as_secs_f64(), fetching.as_secs_f64());
    if planned.is_empty() { Ok(()) } else { Err(planned.to_string().into()) }
}

/// The first start in a process, which is the slowest and the one that a test sees.
async fn start_mock() -> Result {
    let start = Instant::now();
    let mock = MockJenkins::start().await;
    println!("{}", start.elapsed().as_secs_f64());
    drop(mock);
    Ok(())
}
