use std::collections::BTreeSet;
use std::fmt;

use percent_encoding::percent_decode_str;

use crate::macros::{apply, open_enum, with_blocking};
use crate::transport::{Resource, html};
use crate::{ErrorKind, Folder, Result};

/// The files of the config-file-provider plugin, at the root or in a folder. The plugin has no
/// API, so these calls use its web forms. They need Overall/Manage, or Job/Configure on the folder.
#[derive(Debug, Clone)]
pub struct ManagedFiles {
    resource: Resource,
}

/// A managed file. `Debug` leaves out its content, which often holds passwords.
#[derive(Clone, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ManagedFile {
    /// The id by which jobs refer to it: letters, digits, `_`, `.` and `-`.
    pub id: String,
    /// The name shown on pages.
    pub name: String,
    /// A comment.
    pub comment: String,
    /// Its text.
    pub content: String,
}

impl ManagedFile {
    /// A file named like its id, without a comment.
    pub fn new(id: impl Into<String>, content: impl Into<String>) -> Self {
        let id = id.into();
        Self { name: id.clone(), id, comment: String::new(), content: content.into() }
    }
}

impl fmt::Debug for ManagedFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { id, name, comment, .. } = self;
        f.debug_struct("ManagedFile")
            .field("id", id)
            .field("name", name)
            .field("comment", comment)
            .finish_non_exhaustive()
    }
}

open_enum! {
    /// The type of a managed file, by its Java class.
    ManagedFileKind {
        /// Any text.
        Custom = "org.jenkinsci.plugins.configfiles.custom.CustomConfig",
        /// A Groovy script.
        Groovy = "org.jenkinsci.plugins.configfiles.groovy.GroovyScript",
        /// JSON.
        Json = "org.jenkinsci.plugins.configfiles.json.JsonConfig",
        /// XML.
        Xml = "org.jenkinsci.plugins.configfiles.xml.XmlConfig",
        /// Java properties.
        Properties = "org.jenkinsci.plugins.configfiles.properties.PropertiesConfig",
        /// A user's Maven `settings.xml`.
        MavenSettings = "org.jenkinsci.plugins.configfiles.maven.MavenSettingsConfig",
        /// The global Maven `settings.xml`.
        GlobalMavenSettings = "org.jenkinsci.plugins.configfiles.maven.GlobalMavenSettingsConfig",
        /// Maven's `toolchains.xml`.
        MavenToolchains = "org.jenkinsci.plugins.configfiles.maven.MavenToolchainsConfig",
    }
}

#[apply(with_blocking)]
impl Folder {
    /// Its managed files. Those of the root are the global ones.
    pub fn managed_files(&self) -> ManagedFiles {
        ManagedFiles { resource: self.resource.at("configfiles") }
    }
}

#[apply(with_blocking)]
impl ManagedFiles {
    /// The ids of all files, sorted. Needs the config-file-provider plugin, and Overall/Manage or, in a folder,
    /// Job/ExtendedRead.
    pub async fn list(&self) -> Result<Vec<String>> {
        let page = self.resource.get("list the managed files of", "").page().await?.text();
        let links = ["editConfig?id=", "show?id="].into_iter().flat_map(|link| page.split(link).skip(1));
        let ids = links.filter_map(|rest| rest.split(['"', '\'', '&']).next());
        Ok(BTreeSet::from_iter(ids.map(|id| percent_decode_str(id).decode_utf8_lossy().into_owned()))
            .into_iter()
            .collect())
    }

    /// The file with this id, if there is one. The page does not tell its kind. Needs the config-file-provider plugin,
    /// and Overall/Manage or, in a folder, Job/ExtendedRead.
    pub async fn read(&self, id: &str) -> Result<Option<ManagedFile>> {
        let file = self.file("read", id)?;
        let response = match file.get("read", "show").query("id", id).page().await {
            // The plugin throws on an unknown id.
            Err(error) if error.kind() == ErrorKind::Server && !self.list().await?.iter().any(|known| known == id) => {
                return Ok(None);
            }
            other => other?,
        };
        let page = response.text();
        let content = html::textarea(&page, "config.content");
        let content = content
            .ok_or_else(|| response.error(ErrorKind::UnexpectedReply, "the page does not show the file's content"))?;
        let field = |name| html::input(&page, name).unwrap_or_default();
        Ok(Some(ManagedFile {
            id: id.to_owned(),
            name: field("config.name"),
            comment: field("config.comment"),
            content,
        }))
    }

    /// Creates the file, or replaces the one with its id entirely, credential mappings included. Needs the
    /// config-file-provider plugin, and Overall/Manage or, in a folder, Job/Configure.
    pub async fn save(&self, kind: ManagedFileKind, file: &ManagedFile) -> Result<()> {
        let ManagedFile { id, name, comment, content } = file;
        let form = serde_json::json!({ "config": {
            "stapler-class": kind.as_str(), "id": id, "name": name, "comment": comment, "content": content,
        } });
        let request = self.file("save", id)?.post("save", "saveConfig").form("json", form.to_string());
        request.hiding([content.as_str().into()]).done().await
    }

    /// Deletes the file with this id, if there is one. Needs the config-file-provider plugin, and Overall/Manage or, in
    /// a folder, Job/Configure.
    pub async fn delete(&self, id: &str) -> Result<()> {
        self.file("delete", id)?.post("delete", "removeConfig").query("id", id).done().await
    }
}

impl ManagedFiles {
    fn file(&self, verb: &str, id: &str) -> Result<Resource> {
        let file = self.resource.clone().called(format!("managed file {id:?} of {}", self.resource.label()));
        if id.is_empty() || !id.chars().all(|character| character.is_ascii_alphanumeric() || "_.-".contains(character))
        {
            return Err(file.error(verb, ErrorKind::Invalid, "an id holds only letters, digits, _ . and -"));
        }
        Ok(file)
    }
}
