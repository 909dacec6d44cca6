//! Items: jobs and folders, each the root of a `config.xml`.

#[macro_use]
mod families;
mod external;
mod folder;
mod freestyle;
mod ivy;
mod matrix;
mod maven;
mod multibranch;
mod orchestration;
mod organization;
mod pipeline;

pub use external::*;
pub use folder::*;
pub use freestyle::*;
pub use ivy::*;
pub use matrix::*;
pub use maven::*;
pub use multibranch::*;
pub use orchestration::*;
pub use organization::*;
pub use pipeline::*;

use crate::{AnyComponent, Error, ErrorKind, Result, property::Property};

crate::slot! {
    /// Any job or folder.
    ///
    /// ```
    /// use jenkins_model::{Item, item::Freestyle, trigger::{PollScm, cron}};
    ///
    /// let mut item = Item::from_xml("<project><triggers/><fromSomePlugin>kept</fromSomePlugin></project>")?;
    /// if let Some(job) = item.get_mut::<Freestyle>() {
    ///     job.triggers.retain(|trigger| !trigger.is::<PollScm>());
    ///     job.triggers.push(cron("H 2 * * *").into());
    /// }
    /// assert!(item.to_xml().contains("<spec>H 2 * * *</spec>"));
    /// assert!(item.to_xml().contains("<fromSomePlugin>kept</fromSomePlugin>"));
    /// # Ok::<(), jenkins_model::Error>(())
    /// ```
    pub Item = "item"
}

impl Item {
    /// Reads a `config.xml`. A kind of item that is not declared is kept as raw XML.
    ///
    /// # Errors
    /// Malformed XML, with its line and column; [`ErrorKind::Content`] for a view.
    pub fn from_xml(xml: impl AsRef<[u8]>) -> Result<Self> {
        let component = AnyComponent::from_xml(xml)?;
        if crate::view::is_view(&component) {
            let cause = format!("<{}> is a view, not a job or a folder", component.class().escape_debug());
            return Err(Error::new(ErrorKind::Content, cause));
        }
        Ok(component.into())
    }

    /// Whether the item holds others that people put there. A multibranch project does not: its scan makes them.
    pub fn is_folder(&self) -> bool {
        self.is::<Folder>()
    }

    /// The properties, for any kind of item that is typed.
    pub fn properties(&self) -> &[Property] {
        self.record().and_then(|record| record.by_xml::<Vec<Property>>("properties")).map_or(&[], Vec::as_slice)
    }

    /// The properties, to change. `None` for a kind of item that is not typed.
    pub fn properties_mut(&mut self) -> Option<&mut Vec<Property>> {
        self.record_mut()?.by_xml_mut("properties")
    }
}
