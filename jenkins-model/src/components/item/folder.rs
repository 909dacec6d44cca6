use crate::{components::declare::*, view::AllView};

abstract_folder! {
    folder_views, stock_folder_icon,
    /// A folder of items. They are not part of its configuration, but its views and credentials are.
    #[component(Item, class = "com.cloudbees.hudson.plugins.folder.Folder", plugin = "cloudbees-folder", builder = folder,
        job_dsl = "folder", normalize = normalize, check = check)]
    pub struct Folder {}
}

/// Some tools write a job's fields into a folder.
fn check(folder: &Folder) -> Vec<Problem> {
    let is_of_job = |child: &&Element| super::Freestyle::SCHEMA.index_of(child.name(), 0).is_some();
    let says_something = |child: &&Element| *child != &Element::new(child.name().to_owned()) && child.text() != "false";
    let strays = crate::reflect::Record::layout(folder).unknown().filter(is_of_job).filter(says_something);
    strays.map(|child| Problem::warning(child.name(), "only a job has this field, so Jenkins drops it here")).collect()
}

fn normalize(folder: &mut Folder) {
    let (views, tab_bar, primary_view) =
        (std::mem::take(&mut folder.legacy_views), folder.views_tab_bar.take(), folder.primary_view.take());
    if folder.folder_views.is_none() && !views.is_empty() {
        let holder =
            folder_views().views(views).edit(|holder| (holder.tab_bar, holder.primary_view) = (tab_bar, primary_view));
        folder.folder_views = Some(holder.into());
    }
    folder.fill_views_and_icon();
}

slot! {
    /// Any holder of a folder's views.
    pub ViewHolder
}

/// The views of a plain folder.
#[component(ViewHolder, class = "com.cloudbees.hudson.plugins.folder.views.DefaultFolderViewHolder", plugin = "cloudbees-folder",
    normalize = normalize_views)]
pub struct FolderViews {
    /// The views. A folder needs at least one.
    #[field(set, default = [AllView::default().name("All")])]
    views: Vec<View>,
    /// The name of the view that opens first. Left unset, it is the first of `views`.
    primary_view: Option<String>,
    /// How the views' tabs are drawn.
    #[field(default = default_tab_bar())]
    tab_bar: Option<TabBar>,
}

fn normalize_views(holder: &mut FolderViews) {
    holder.tab_bar.get_or_insert_with(|| default_tab_bar().into());
    // Jenkins renames the stock view from "All" to "all" on load, or not, depending on its version and on `primaryView`.
    for view in holder.views.iter_mut().filter_map(|view| view.get_mut::<AllView>()).filter(|view| view.name == "all") {
        view.name = "All".into();
        holder.primary_view = holder.primary_view.take().map(|name| if name == "all" { "All".into() } else { name });
    }
    if holder.primary_view.as_deref() == holder.views.first().and_then(|view| view.text("name")).as_deref() {
        holder.primary_view = None;
    }
}

slot! {
    /// Any way of drawing the tabs of views.
    pub TabBar
}

/// Jenkins' own tabs.
#[component(TabBar, class = "hudson.views.DefaultViewsTabBar", plugin = "core")]
pub struct DefaultTabBar {}

slot! {
    /// Any icon of a folder.
    pub FolderIcon
}

/// The plain folder icon.
#[component(
    FolderIcon,
    class = "com.cloudbees.hudson.plugins.folder.icons.StockFolderIcon",
    plugin = "cloudbees-folder"
)]
pub struct StockFolderIcon {}

slot! {
    /// Any measure of a folder's health.
    pub HealthMetric = "health-metric"
}

/// A folder is as healthy as the worst item in it.
#[component(
    HealthMetric,
    class = "com.cloudbees.hudson.plugins.folder.health.WorstChildHealthMetric",
    plugin = "cloudbees-folder"
)]
pub struct WorstChildHealth {
    /// Leaves out the items of folders inside it.
    non_recursive: bool,
}

/// A folder is as healthy as one item in it.
#[component(
    HealthMetric,
    class = "com.cloudbees.hudson.plugins.folder.health.NamedChildHealthMetric",
    plugin = "cloudbees-folder",
    takes(child_name)
)]
pub struct NamedChildHealth {
    /// The item's name.
    child_name: String,
}
