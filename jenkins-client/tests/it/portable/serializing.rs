use super::harness::{Work, apply, portable, run};
use crate::support::{PARAMETERIZED_JOB, all, reads_back};

#[apply(portable)]
async fn replies_read_back_equal(sandbox: Sandbox) {
    let jenkins = &sandbox.jenkins;
    let tested = run(sandbox.freestyle("tested", Work::new().tests().artifact("a.txt", "a")).await.trigger()).await;
    reads_back(tested.info().await.unwrap());
    reads_back(tested.test_report().await.unwrap().unwrap());
    reads_back(tested.artifacts().list("").await.unwrap());
    let (folder, seen) = (tempfile::tempdir().unwrap(), std::sync::atomic::AtomicU64::new(0));
    let count = |bytes| _ = seen.fetch_add(bytes, std::sync::atomic::Ordering::Relaxed);
    let size =
        tested.artifacts().download("a.txt").await.unwrap().save_with(folder.path().join("a"), count).await.unwrap();
    assert_eq!((size, seen.into_inner()), (1, 1));
    reads_back(tested.log_from(0).await.unwrap());
    let job = sandbox.add("api", PARAMETERIZED_JOB).await;
    run(job.trigger()).await;
    let queued = job.trigger().delay(std::time::Duration::from_secs(600)).send().await.unwrap();
    reads_back(queued.info().await.unwrap());
    reads_back(job.info().await.unwrap());
    reads_back(all(job.builds()).await);
    reads_back(sandbox.folder().list().await.unwrap());
    reads_back(sandbox.folder().views().await.unwrap());
    reads_back(jenkins.info().await.unwrap());
    reads_back(jenkins.load().await.unwrap());
    reads_back(jenkins.nodes().await.unwrap());
    reads_back(jenkins.me().info().await.unwrap());
    reads_back(jenkins.plugins().list().await.unwrap());
    reads_back(jenkins.label("built-in").info().await.unwrap());
}
