use jenkins_client::{ErrorKind, FileEntry, Jar, ManagedFile, ManagedFileKind};

use super::harness::{Work, apply, disposable, needs_groovy, needs_plugins, portable, run};
use crate::support::{all, fails, says};

const ODD_NAME: &str = "out/50%+é#1.txt";

fn names(entries: Vec<FileEntry>) -> Vec<String> {
    let mut names: Vec<_> =
        entries.into_iter().map(|entry| entry.name + if entry.is_folder { "/" } else { "" }).collect();
    names.sort();
    names
}

#[apply(portable)]
async fn artifacts_are_listed_read_and_saved(sandbox: Sandbox) {
    let work = Work::new().artifact(ODD_NAME, "odd").artifact("index.html", "<html/>");
    let build = run(sandbox.freestyle("api", work).await.trigger()).await;
    assert_eq!(build.info().await.unwrap().artifacts.len(), 2);
    let files = build.artifacts();
    assert_eq!(names(files.list("").await.unwrap()), ["index.html", "out/"]);
    assert_eq!(files.read("index.html").await.unwrap(), b"<html/>");
    assert_eq!(files.download(ODD_NAME).await.unwrap().chunk().await.unwrap().unwrap(), "odd");
    assert_eq!(all(files.download(ODD_NAME).await.unwrap().into_stream()).await.concat(), b"odd");

    let folder = tempfile::tempdir().unwrap();
    assert_eq!(files.save_all(folder.path()).await.unwrap().len(), 2);
    assert_eq!(std::fs::read(folder.path().join(ODD_NAME)).unwrap(), b"odd");
    let size = files.zip("out").await.unwrap().save(folder.path().join("out.zip")).await.unwrap();
    let archive = std::fs::read(folder.path().join("out.zip")).unwrap();
    assert!(
        archive.starts_with(b"PK")
            && archive.len() as u64 == size
            && String::from_utf8_lossy(&archive).contains("#1.txt")
    );

    for file in [ODD_NAME, "index.html"] {
        says(&fails(files.list(file).await, ErrorKind::Invalid), "it is a file");
        says(&fails(files.zip(file).await, ErrorKind::Invalid), "it is a file");
    }
    fails(files.read("out").await, ErrorKind::NotFound);
    fails(files.read("absent").await, ErrorKind::NotFound);
    fails(files.read("../config.xml").await, ErrorKind::Invalid);
}

#[apply(portable)]
async fn workspace_is_read_and_wiped(sandbox: Sandbox) {
    let job = sandbox.freestyle("api", Work::new().workspace_file("src/a.rs", "fn main() {}")).await;
    fails(job.workspace().list("").await, ErrorKind::NotFound);
    run(job.trigger()).await;
    assert_eq!(names(job.workspace().list("").await.unwrap()), ["src/"]);
    assert_eq!(job.workspace().read("src/a.rs").await.unwrap(), b"fn main() {}");
    job.wipe_workspace().await.unwrap();
    fails(job.workspace().read("src/a.rs").await, ErrorKind::NotFound);
}

#[apply(disposable)]
async fn artifact_is_traced_to_its_build_until_that_is_gone(sandbox: Sandbox) {
    let job = sandbox.freestyle("api", Work::new().artifact("app.jar", &sandbox.name)).await;
    let folder = tempfile::tempdir().unwrap();
    let saved = run(job.trigger()).await.artifacts().save_all(folder.path()).await.unwrap();
    let record = sandbox.jenkins.fingerprint_of(&saved[0]).await.unwrap().unwrap();
    let origin = record.original.as_ref().unwrap();
    assert_eq!((&origin.job, origin.number), (&sandbox.path("api"), 1));
    assert_eq!(sandbox.jenkins.fingerprint(&record.hash).await.unwrap().unwrap().file_name, "app.jar");

    job.build(1).delete().await.unwrap();
    sandbox.jenkins.admin().clean_up_fingerprints().await.unwrap();
    // The route goes on serving it from memory.
    sandbox.confirm(&format!("Fingerprint.load('{}') == null", record.hash)).await;
}

#[apply(portable)]
async fn programs_are_handed_out(sandbox: Sandbox) {
    for jar in [Jar::Agent, Jar::Cli] {
        assert!(sandbox.jenkins.jar(jar).await.unwrap().bytes().await.unwrap().starts_with(b"PK"));
    }
}

#[apply(portable)]
async fn managed_file_reads_back_exactly_and_lives_in_its_folder(sandbox: Sandbox) {
    needs_plugins!(sandbox, "config-file-provider");
    let files = sandbox.folder().managed_files();
    assert_eq!(files.read("settings").await.unwrap(), None);
    for content in ["\n<a b=\"c\">&amp; é</textarea>\r\n", "[1,  2]", "\"quoted\"", "null", "hush"] {
        let mut file = ManagedFile::new("settings", content);
        file.comment = "\"quoted\" > plain".into();
        files.save(ManagedFileKind::Custom, &file).await.unwrap();
        let read = files.read("settings").await.unwrap().unwrap();
        assert_eq!((&read.content, &read.comment), (&file.content, &file.comment));
        assert!(!format!("{read:?}").contains("hush"));
    }
    assert!(sandbox.jenkins.job(&sandbox.name).config_xml().await.unwrap().contains("<content>hush</content>"));
    assert_eq!(files.list().await.unwrap(), ["settings"]);
    fails(files.save(ManagedFileKind::Custom, &ManagedFile::new("a b", "")).await, ErrorKind::Invalid);
    files.delete("settings").await.unwrap();
    assert_eq!(files.list().await.unwrap(), [""; 0]);
}

#[apply(disposable)]
async fn global_managed_file_is_no_file_of_a_folder(sandbox: Sandbox) {
    needs_plugins!(sandbox, "config-file-provider");
    let (files, file) = (sandbox.jenkins.root().managed_files(), ManagedFile::new(&sandbox.name, "<a/>"));
    files.save(ManagedFileKind::Xml, &file).await.unwrap();
    assert_eq!(files.read(&file.id).await.unwrap().as_ref(), Some(&file));
    assert_eq!(sandbox.folder().managed_files().read(&file.id).await.unwrap(), None);
    files.delete(&file.id).await.unwrap();
    assert!(!files.list().await.unwrap().contains(&file.id));
}

#[apply(disposable)]
async fn user_content_is_written_whole_or_not_at_all(sandbox: Sandbox) {
    needs_groovy!(sandbox);
    let (jenkins, path) = (&sandbox.jenkins, sandbox.path("docs/it's ${é}.bin"));
    let content: Vec<u8> = (0..=255).cycle().take(60_000).collect();
    jenkins.write_user_content(&path, &content).await.unwrap();
    assert!(jenkins.user_content().read(&path).await.unwrap() == content);

    fails(jenkins.write_user_content(&sandbox.path("docs"), "over a folder").await, ErrorKind::Server);
    assert_eq!(names(jenkins.user_content().list(&sandbox.name).await.unwrap()), ["docs/"]);
    jenkins.delete_user_content(&path).await.unwrap();
    fails(jenkins.user_content().read(&path).await, ErrorKind::NotFound);
}

#[apply(portable)]
async fn build_without_artifacts_saves_none_and_a_missing_one_fails(sandbox: Sandbox) {
    let (job, folder) = (sandbox.freestyle("api", Work::new()).await, tempfile::tempdir().unwrap());
    assert!(run(job.trigger()).await.artifacts().save_all(folder.path()).await.unwrap().is_empty());
    fails(job.build(2).artifacts().save_all(folder.path()).await, ErrorKind::NotFound);
}
