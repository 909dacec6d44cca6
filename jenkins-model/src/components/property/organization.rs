use crate::{components::declare::*, item::HealthMetric, source::OrphanedItemStrategy};

/// Limits which branches of an organization are built automatically.
#[component(
    Property,
    class = "jenkins.branch.NoTriggerOrganizationFolderProperty",
    plugin = "branch-api",
    takes(branches)
)]
pub struct SuppressFolderTriggers {
    /// A regular expression for the branches that are.
    branches: String,
    /// Which triggers the other branches ignore.
    strategy: TriggerSuppression,
}

/// Which automatic builds are suppressed.
#[text_enum]
pub enum TriggerSuppression {
    /// Those from scans and those from webhooks.
    #[xml("NONE")]
    Both,
    /// Those from scans.
    Indexing,
    /// Those from webhooks.
    Events,
}

/// Sets the health metrics of the projects in an organization.
#[component(Property, class = "jenkins.branch.OrganizationChildHealthMetricsProperty", plugin = "branch-api")]
pub struct ChildHealthMetrics {
    /// How the health of each child project is measured.
    #[field(xml = "templates")]
    metrics: Vec<HealthMetric>,
}

/// Sets what the projects in an organization do with deleted branches.
#[component(Property, class = "jenkins.branch.OrganizationChildOrphanedItemsProperty", plugin = "branch-api")]
pub struct ChildOrphanedItems {
    /// What each child project does with branches that are gone.
    #[field(default = inherit_orphaned_item_strategy())]
    strategy: OrphanedItemStrategy,
}

/// In [`ChildOrphanedItems`], uses the organization's own strategy.
#[component(
    OrphanedItemStrategy,
    class = "jenkins.branch.OrganizationChildOrphanedItemsProperty$Inherit",
    plugin = "branch-api"
)]
pub struct InheritOrphanedItemStrategy {}

/// Sets when the projects in an organization are scanned.
#[component(Property, class = "jenkins.branch.OrganizationChildTriggersProperty", plugin = "branch-api")]
pub struct ChildTriggers {
    /// What starts a scan of each child project.
    #[field(xml = "templates", unique)]
    triggers: Vec<Trigger>,
}
