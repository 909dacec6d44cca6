//! Views: the tabs that show a choice of items.

#[macro_use]
mod families;
mod build_monitor;
mod build_pipeline;
mod builtin;
mod categorized;
mod dashboard;
mod delivery_pipeline;
mod nested;
mod proxy;
mod sectioned;
mod wallboards;

pub use build_monitor::*;
pub use build_pipeline::*;
pub use builtin::*;
pub use categorized::*;
pub use dashboard::*;
pub use delivery_pipeline::*;
pub use nested::*;
pub use proxy::*;
pub use sectioned::*;
pub use wallboards::*;

use crate::{AnyComponent, Error, ErrorKind, Result};

crate::slot! {
    /// Any view.
    ///
    /// ```
    /// use jenkins_model::{View, view::ListView};
    ///
    /// let view = View::from_xml("<hudson.model.ListView><includeRegex>api-.*</includeRegex></hudson.model.ListView>")?;
    /// assert_eq!(view.get::<ListView>().and_then(|list| list.regex.clone()), Some("api-.*".into()));
    /// # Ok::<(), jenkins_model::Error>(())
    /// ```
    pub View = "view"
}

crate::slot! {
    /// Any property of a view.
    pub ViewProperty
}

impl View {
    /// Reads a view's `config.xml`. A kind of view that is not declared is kept as raw XML.
    ///
    /// # Errors
    /// Malformed XML, with its line and column; [`ErrorKind::Content`] for what is known to be something else.
    pub fn from_xml(xml: impl AsRef<[u8]>) -> Result<Self> {
        let component = AnyComponent::from_xml(xml)?;
        if component.is_typed() && !is_view(&component) {
            return Err(Error::new(ErrorKind::Content, format!("<{}> is not a view", component.class())));
        }
        Ok(component.into())
    }
}

/// Whether a configuration is a view's. A kind that is not declared is known by its name or by a field of all views.
pub fn is_view(component: &AnyComponent) -> bool {
    match component.record() {
        Some(record) => record.schema().slots.contains(&"View"),
        None => component.class().ends_with("View") || component.text("filterExecutors").is_some(),
    }
}
