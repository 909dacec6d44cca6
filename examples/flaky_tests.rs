//! Finds flaky tests: those that went from passing to failing and back within a job's recent builds.

use std::collections::BTreeMap;

use futures_util::{StreamExt, TryStreamExt};
use jenkins_client::{Jenkins, Job, TestStatus};
use jenkins_examples::Result;
use jenkins_mock::{BuildScript, MockJenkins, TestCase};

/// Each flaky test, with how often its outcome flipped.
async fn flaky_tests(job: &Job, builds: usize) -> Result<Vec<(String, usize)>> {
    let mut outcomes: BTreeMap<String, Vec<bool>> = BTreeMap::new();
    let mut recent = job.builds().take(builds);
    while let Some(build) = recent.try_next().await? {
        let Some(report) = job.build(build.number).test_report().await? else { continue };
        for case in report.cases().filter(|case| case.status != TestStatus::Skipped) {
            outcomes.entry(format!("{}.{}", case.class_name, case.name)).or_default().push(case.status.is_failure());
        }
    }
    let flips = |failed: Vec<bool>| failed.windows(2).filter(|pair| pair[0] != pair[1]).count();
    Ok(outcomes.into_iter().map(|(name, failed)| (name, flips(failed))).filter(|(_, flips)| *flips >= 2).collect())
}

#[tokio::main]
async fn main() -> Result {
    let mock = MockJenkins::start().await;
    mock.add_job("api")?;
    let case =
        |name, fails| if fails { TestCase::failed("Cart", name, "boom") } else { TestCase::passed("Cart", name) };
    for number in 1..=6 {
        let cases = [case("adds", false), case("expires", number % 3 == 2), case("totals", number > 4)];
        mock.script_next_build("api", cases.into_iter().fold(BuildScript::new(), BuildScript::test));
        mock.run_build("api")?;
    }

    let flaky = flaky_tests(&Jenkins::builder(mock.url()).build()?.job("api"), 20).await?;
    flaky.iter().for_each(|(name, flips)| println!("{name} flipped {flips} times"));

    // `totals` broke and stayed broken, which is not flaky.
    assert_eq!(flaky, [("Cart.expires".to_owned(), 4)]);
    Ok(())
}

#[test]
fn runs() -> Result {
    main()
}
