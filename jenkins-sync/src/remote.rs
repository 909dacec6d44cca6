//! Items and views on one controller, behind the same few calls.

use futures_util::TryStreamExt;
use jenkins_client::{ErrorKind, Folder, ItemSummary, Jenkins};
use jenkins_dsl::{
    EntryKind,
    jenkins_model::{
        AnyComponent, Component, ItemPath, item,
        xml::{Document, Limits},
    },
};

use crate::{Error, Result, mark::Mark};

#[derive(Debug, Clone)]
pub(crate) struct Remote {
    pub(crate) jenkins: Jenkins,
    pub(crate) limits: Limits,
}

/// A configuration as a controller has it, with the ownership line set apart.
#[derive(Debug, Clone)]
pub(crate) struct Live {
    pub(crate) config: AnyComponent,
    pub(crate) mark: Option<Mark>,
}

/// Whether people put items into one of this class. Whatever else holds items makes them itself, by a scan.
pub(crate) fn is_plain_folder(class: &str) -> bool {
    class == item::Folder::class_name()
}

impl Remote {
    pub(crate) fn folder(&self, path: Option<&ItemPath>) -> Folder {
        path.map_or_else(|| self.jenkins.root(), |path| self.jenkins.folder(path))
    }

    /// Every item that is not generated, each folder before what it holds.
    pub(crate) async fn items(&self, folder: Option<&ItemPath>) -> Result<Vec<ItemSummary>> {
        let mut items: Vec<ItemSummary> = self.folder(folder).walk().try_collect().await?;
        items.sort_by(|a, b| a.path.cmp(&b.path));
        let mut computed: Option<ItemPath> = None;
        items.retain(|item| {
            let is_generated = computed.as_ref().is_some_and(|folder| item.path.is_inside(folder));
            if !is_generated {
                computed = (item.is_folder && !is_plain_folder(&item.class)).then(|| item.path.clone());
            }
            !is_generated
        });
        Ok(items)
    }

    pub(crate) async fn read(&self, kind: EntryKind, path: &ItemPath) -> Result<Option<Live>> {
        let xml = match kind {
            EntryKind::View => self.jenkins.view(path).config_xml().await,
            _ => self.jenkins.job(path).config_xml().await,
        };
        let xml = match xml {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            other => other?,
        };
        let document = Document::parse_text(&xml, self.limits);
        let mut config: AnyComponent = document
            .map_err(|error| Error::invalid(format!("cannot read the configuration of {path:?}: {error}")))?
            .into();
        Ok(Some(Live { mark: Mark::take(&mut config), config }))
    }

    pub(crate) async fn create(&self, kind: EntryKind, path: &ItemPath, config: &AnyComponent) -> Result<()> {
        Ok(match kind {
            EntryKind::View => self.jenkins.view(path).create_xml(&config.to_xml()).await,
            _ => self.jenkins.job(path).create_xml(&config.to_xml()).await,
        }?)
    }

    pub(crate) async fn update(&self, kind: EntryKind, path: &ItemPath, config: &AnyComponent) -> Result<()> {
        Ok(match kind {
            EntryKind::View => self.jenkins.view(path).update_xml(&config.to_xml()).await,
            _ => self.jenkins.job(path).update_xml(&config.to_xml()).await,
        }?)
    }

    pub(crate) async fn delete(&self, kind: EntryKind, path: &ItemPath) -> Result<()> {
        Ok(match kind {
            EntryKind::View => self.jenkins.view(path).delete().await,
            _ => self.jenkins.job(path).delete().await,
        }?)
    }
}

/// The path of what is called `name` in `folder`.
pub(crate) fn child_of(folder: Option<&ItemPath>, name: &str) -> Result<ItemPath> {
    let path = folder.map_or_else(|| name.parse(), |folder| folder.join(name));
    path.ok()
        .filter(|path| path.name() == name)
        .ok_or_else(|| Error::invalid(format!("{name:?} cannot be a name in a path; rename it on the controller")))
}
