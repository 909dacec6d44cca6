//! Items, views and promotions behind the same few calls.

use jenkins_client::{ErrorKind, Promotion};
use jenkins_dsl::{
    EntryKind,
    jenkins_model::{AnyComponent, ItemPath, xml::Document},
};

use super::Remote;
use crate::{
    Error, Result,
    mark::{Mark, TRIAL},
};

/// A configuration as a controller has it, with the ownership line set apart.
#[derive(Debug, Clone)]
pub(crate) struct Live {
    pub(crate) config: AnyComponent,
    pub(crate) mark: Option<Mark>,
}

impl Live {
    /// Whether an interrupted replacement has left it there.
    pub(crate) fn is_trial_at(&self, path: &ItemPath) -> bool {
        self.mark.as_ref().is_some_and(|mark| mark.has(TRIAL) && mark.is_for(path))
    }

    /// The description in front of the ownership line, or `None` if the line is all that there is.
    pub(crate) fn description(&self) -> Option<String> {
        let text = self.config.text("description")?;
        (!text.is_empty() || self.config.to_element().child("description").is_some()).then(|| text.into_owned())
    }

    pub(crate) fn owner(&self) -> Option<&str> {
        self.mark.as_ref().map(|mark| mark.owner.as_str())
    }
}

impl Remote {
    pub(crate) async fn read(&self, kind: EntryKind, path: &ItemPath) -> Result<Option<Live>> {
        let xml = match kind {
            EntryKind::View => self.jenkins.view(path).config_xml().await,
            EntryKind::Promotion => self.promotion(path).config_xml().await,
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
            EntryKind::Promotion => self.promotion(path).create_xml(&config.to_xml()).await,
            _ => self.jenkins.job(path).create_xml(&config.to_xml()).await,
        }?)
    }

    pub(crate) async fn update(&self, kind: EntryKind, path: &ItemPath, config: &AnyComponent) -> Result<()> {
        Ok(match kind {
            EntryKind::View => self.jenkins.view(path).update_xml(&config.to_xml()).await,
            EntryKind::Promotion => self.promotion(path).update_xml(&config.to_xml()).await,
            _ => self.jenkins.job(path).update_xml(&config.to_xml()).await,
        }?)
    }

    pub(crate) async fn delete(&self, kind: EntryKind, path: &ItemPath) -> Result<()> {
        Ok(match kind {
            EntryKind::View => self.jenkins.view(path).delete().await,
            EntryKind::Promotion => self.promotion(path).delete().await,
            _ => self.jenkins.job(path).delete().await,
        }?)
    }

    /// A path without a job gives a handle whose requests fail as invalid.
    fn promotion(&self, path: &ItemPath) -> Promotion {
        self.jenkins.job(path.parent().map(|job| job.to_string()).unwrap_or_default()).promotion(path.name())
    }
}
