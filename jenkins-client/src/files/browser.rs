use std::path::{Component, Path, PathBuf};

use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::{Download, Error, ErrorKind, Result};

/// Symbolic links in a workspace can make a tree endless.
const DEEPEST_FOLDER: usize = 64;

/// A tree of files that Jenkins serves: artifacts, a workspace or user content. Paths are relative
/// and use `/`; the top is `""`.
///
/// ```no_run
/// # async fn example(build: jenkins_client::Build) -> jenkins_client::Result<()> {
/// build.artifacts().download("target/app.jar").await?.save("app.jar").await?;
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct Files {
    top: Resource,
    /// The build whose artifacts these are.
    pub(crate) build: Option<Resource>,
}

/// A name in a folder.
#[derive(Debug, Clone, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FileEntry {
    /// The name.
    pub name: String,
    /// Whether it is a folder.
    pub is_folder: bool,
}

#[apply(with_blocking)]
impl Files {
    /// Streams one file. Needs Job/Read for artifacts (and Run/Artifacts where that is switched on), Job/Workspace for
    /// a workspace, and Overall/Read for user content.
    pub async fn download(&self, path: &str) -> Result<Download> {
        let file = self.entry(path);
        let download = file.get_file("download").accepting_html().download().await?;
        // A served file has a date, unlike the page about a folder or a missing workspace.
        let is_html = download.header("content-type").is_some_and(|kind| kind.starts_with("text/html"));
        let may_be_html = Path::new(path)
            .extension()
            .is_some_and(|extension| extension.to_string_lossy().to_lowercase().contains("htm"));
        let is_page = is_html && download.header("last-modified").is_none();
        let from_jenkins = download.header("x-jenkins").is_some();
        if !is_page || (may_be_html && !from_jenkins) {
            Ok(download)
        } else if from_jenkins {
            Err(download.error(ErrorKind::NotFound, "it is not a file"))
        } else {
            Err(download.error(
                ErrorKind::NotJenkins,
                "the reply is a web page, not the file; check whether a proxy wants a login",
            ))
        }
    }

    /// Reads one file into memory, up to the client's reply size. Needs Job/Read for artifacts (and Run/Artifacts where
    /// that is switched on), Job/Workspace for a workspace, and Overall/Read for user content.
    pub async fn read(&self, path: &str) -> Result<Vec<u8>> {
        self.download(path).await?.bytes().await
    }

    /// The names in a folder. A file is [`ErrorKind::Invalid`]. Needs Job/Read for artifacts (and Run/Artifacts where
    /// that is switched on), Job/Workspace for a workspace, and Overall/Read for user content.
    pub async fn list(&self, folder: &str) -> Result<Vec<FileEntry>> {
        let listing = self.of_folder(folder, "list", "*plain*").await?.bytes().await?;
        let entry =
            |line: &str| FileEntry { name: line.trim_end_matches('/').to_owned(), is_folder: line.ends_with('/') };
        Ok(String::from_utf8_lossy(&listing).lines().filter(|line| !line.is_empty()).map(entry).collect())
    }

    /// Streams a folder as a zip archive. A file is [`ErrorKind::Invalid`]. Needs Job/Read for artifacts (and
    /// Run/Artifacts where that is switched on), Job/Workspace for a workspace, and Overall/Read for user content.
    pub async fn zip(&self, folder: &str) -> Result<Download> {
        self.of_folder(folder, "download", "*zip*/archive.zip").await
    }

    /// Downloads all files into a local folder and returns their paths. No name that the server gives can lead outside
    /// that folder. Needs Job/Read for artifacts (and Run/Artifacts where that is switched on), Job/Workspace for a
    /// workspace, and Overall/Read for user content. A build without artifacts gives no paths.
    pub async fn save_all(&self, destination: impl AsRef<Path>) -> Result<Vec<PathBuf>> {
        let mut saved = Vec::new();
        let mut pending = vec![(String::new(), destination.as_ref().to_owned(), 0)];
        while let Some((remote, local, depth)) = pending.pop() {
            let entries = match (self.list(&remote).await, &self.build) {
                // Jenkins has no folder for a build without artifacts.
                (Err(error), Some(build))
                    if depth == 0 && error.kind() == ErrorKind::NotFound && build.exists().await? =>
                {
                    break;
                }
                (entries, _) => entries?,
            };
            tokio::fs::create_dir_all(&local).await.map_err(|cause| Error::io(&local, cause))?;
            for FileEntry { name, is_folder } in entries {
                let path = format!("{remote}{name}");
                let mut parts = Path::new(&name).components();
                if !matches!((parts.next(), parts.next()), (Some(Component::Normal(_)), None)) {
                    return Err(self.top.error(
                        "save",
                        ErrorKind::UnexpectedReply,
                        format!("{name:?} is not a plain file name"),
                    ));
                }
                if !is_folder {
                    self.download(&path).await?.save(local.join(&name)).await?;
                    saved.push(local.join(name));
                } else if depth < DEEPEST_FOLDER {
                    pending.push((path + "/", local.join(name), depth + 1));
                } else {
                    return Err(self.top.error(
                        "save",
                        ErrorKind::LimitExceeded,
                        format!("folders nest deeper than {DEEPEST_FOLDER}"),
                    ));
                }
            }
        }
        Ok(saved)
    }
}

impl Files {
    pub(crate) fn new(top: Resource, label: String) -> Self {
        Self { top: top.called(label), build: None }
    }

    /// Asked about a file, these routes serve that file, which unlike their own replies has a date.
    async fn of_folder(&self, folder: &str, verb: &str, route: &'static str) -> Result<Download> {
        let download = self.entry(folder).get(verb, route).accepting_html().download().await?;
        if download.header("last-modified").is_some() {
            return Err(download.error(ErrorKind::Invalid, "it is a file, not a folder"));
        }
        if !download.header("content-type").is_some_and(|kind| kind.starts_with("text/html")) {
            return Ok(download);
        }
        Err(match download.header("x-jenkins") {
            Some(_) => download.error(ErrorKind::NotFound, "there are no files"),
            None => {
                download.error(ErrorKind::NotJenkins, "the reply is a web page; check whether a proxy wants a login")
            }
        })
    }

    pub(super) fn entry(&self, path: &str) -> Resource {
        let entry = path.split('/').filter(|name| !name.is_empty()).fold(self.top.clone(), Resource::named);
        if path.is_empty() { entry } else { entry.called(format!("{path:?} in {}", self.top.label())) }
    }
}
