use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::{ItemPath, Jenkins, Load, Result, wire};

/// A label, or an expression such as `linux && docker`.
#[derive(Debug, Clone)]
pub struct Label {
    resource: Resource,
}

/// What matches a label.
#[apply(reply)]
pub struct LabelInfo {
    /// The label.
    pub name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// Whether all its nodes are offline.
    pub offline: bool,
    /// The executors of its nodes that are online.
    pub total_executors: u32,
    /// Those that are building.
    pub busy_executors: u32,
    /// Those that are not.
    pub idle_executors: u32,
    /// The names of its nodes. That of the built-in node is empty.
    #[serde(deserialize_with = "wire::names", serialize_with = "crate::written::names")]
    pub nodes: Vec<String>,
    /// The freestyle jobs that are restricted to it.
    #[serde(deserialize_with = "wire::item_paths", serialize_with = "crate::written::item_paths")]
    pub tied_jobs: Vec<ItemPath>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The label or label expression. Jenkins knows any label, used or not.
    pub fn label(&self, expression: &str) -> Label {
        Label { resource: self.root.at("label").named(expression).called(format!("label {expression:?}")) }
    }
}

#[apply(with_blocking)]
impl Label {
    /// What matches it. Needs Overall/Read.
    pub async fn info(&self) -> Result<LabelInfo> {
        self.resource.api().reply().await
    }

    /// How busy its executors are, and have been. Needs Overall/Read.
    pub async fn load(&self) -> Result<Load> {
        self.resource.at("loadStatistics").api().depth(2).reply().await
    }
}
