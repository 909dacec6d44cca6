//! Views, which live in the `config.xml` of their folder.

use fancy_regex::Regex;
use jenkins_model::xml::{Element, element_name_of_class};

use super::{
    Config, Shape,
    xml::{ElementExt, leaf, parent, with_class, write_live},
};
use crate::{
    http::{Outcome, Refusal},
    installation::Plugins,
};

const ALL_VIEW: &str = "hudson.model.AllView";
const LIST_VIEW: &str = "hudson.model.ListView";
const NESTED_VIEW: &str = "hudson.plugins.nested_view.NestedView";
const MY_VIEW: &str = "hudson.model.MyView";
const BRANCH_VIEW: &str = "jenkins.branch.MultiBranchProjectViewHolder$ViewImpl";

pub(super) const PLUGIN_VIEWS: &[(&str, &str)] = &[
    (NESTED_VIEW, "nested-view"),
    ("au.com.centrumsystems.hudson.plugin.buildpipeline.BuildPipelineView", "build-pipeline-plugin"),
    ("com.smartcodeltd.jenkinsci.plugins.buildmonitor.BuildMonitorView", "build-monitor-plugin"),
    ("hudson.model.RadiatorView", "radiatorviewplugin"),
    ("hudson.plugins.sectioned_view.SectionedView", "sectioned-view"),
    ("hudson.plugins.view.dashboard.Dashboard", "dashboard-view"),
    ("org.jenkinsci.plugins.categorizedview.CategorizedJobsView", "categorized-view"),
    ("org.jenkinsci.plugins.environmentdashboard.EnvDashboardView", "environment-dashboard"),
    ("se.diabol.jenkins.pipeline.DeliveryPipelineView", "delivery-pipeline-plugin"),
    ("tech.andrey.jenkins.missioncontrol.MissionControlView", "mission-control-view"),
];

#[derive(Clone)]
pub(crate) struct View {
    /// Without its `owner` element.
    pub(crate) element: Element,
    /// It came in a folder's XML with no `owner`, so Jenkins cannot tell its URL.
    pub(crate) is_orphan: bool,
}

impl View {
    /// A view that a client sent, under the name in the URL.
    pub(crate) fn posted(mut element: Element, name: &str, plugins: &Plugins) -> Outcome<Self> {
        element.set_field("name", Some(name));
        let view = Self { is_orphan: false, ..Self::stored(&element) };
        let class = view.class();
        let is_known = [ALL_VIEW, LIST_VIEW, MY_VIEW, "hudson.model.ProxyView"].contains(&class.as_str())
            || PLUGIN_VIEWS.iter().any(|(known, plugin)| *known == class && plugins.has(plugin));
        if is_known { Ok(view) } else { Err(Refusal::exception(format!("{class} is no kind of view"))) }
    }

    /// What a nested view is after `posted` was read into it. Unlike other views, it keeps the fields that are left
    /// out, and takes whatever name the XML has, even an empty one.
    pub(crate) fn overlaid(&self, posted: &Element) -> Self {
        let mut view = self.clone();
        for field in posted.children().iter().filter(|field| field.name() != "owner") {
            view.element.put_child(field.clone());
        }
        view
    }

    pub(crate) fn lacks_nested_list(element: &Element) -> bool {
        element.class() == NESTED_VIEW && element.child("views").is_none()
    }

    fn stored(element: &Element) -> Self {
        let mut view = Self { element: element.clone(), is_orphan: element.child("owner").is_none() };
        view.element.set_field("owner", None);
        view
    }

    fn stock(class: &str, name: &str) -> Self {
        let fields = [
            leaf("name", name),
            leaf("filterExecutors", "false"),
            leaf("filterQueue", "false"),
            with_class("properties", "hudson.model.View$PropertyList"),
        ];
        Self { element: parent(Element::new(element_name_of_class(class).into_owned()), fields), is_orphan: false }
    }

    /// The element as its owner stores it, pointing `levels` elements up.
    fn owned_by(self, class: &str, levels: usize) -> Element {
        let mut owner = with_class("owner", class);
        owner.set_attribute("reference", vec![".."; levels].join("/"));
        let mut element = self.element;
        element.children_mut().splice(..0, (!self.is_orphan).then_some(owner));
        element
    }

    pub(crate) fn name(&self) -> &str {
        self.element.child_text("name").unwrap_or_default()
    }

    pub(crate) fn class(&self) -> String {
        if self.element.name() == "listView" { LIST_VIEW.to_owned() } else { self.element.class().into_owned() }
    }

    pub(crate) fn description(&self) -> Option<&str> {
        self.element.child_text("description")
    }

    pub(crate) fn is_group(&self) -> bool {
        self.class() == NESTED_VIEW
    }

    pub(crate) fn shows_everything(&self) -> bool {
        [ALL_VIEW, MY_VIEW, BRANCH_VIEW].contains(&self.class().as_str())
    }

    /// Whether jobs can be added by name: list views and their subclasses.
    pub(crate) fn is_list(&self) -> bool {
        self.class() == LIST_VIEW || self.element.child("jobNames").is_some()
    }

    pub(crate) fn is_recursive(&self) -> bool {
        self.element.flag("recurse")
    }

    pub(crate) fn regex(&self) -> Option<Regex> {
        Regex::new(&format!("^(?:{})$", self.element.child_text("includeRegex")?)).ok()
    }

    pub(crate) fn job_names(&self) -> Vec<String> {
        self.element
            .entries(&["jobNames"])
            .filter(|entry| entry.name() == "string")
            .map(|entry| entry.text().to_owned())
            .collect()
    }

    pub(crate) fn set_job_names(&mut self, mut names: Vec<String>) {
        names.sort_by_cached_key(|name| name.to_lowercase());
        names.dedup_by_key(|name| name.to_lowercase());
        let comparator = with_class("comparator", "java.lang.String$CaseInsensitiveComparator");
        let entries = [comparator].into_iter().chain(names.iter().map(|name| leaf("string", name)));
        self.element.child_or_insert("jobNames").replace_children(entries);
    }

    pub(crate) fn nested(&self) -> Vec<Self> {
        // A nested view sets the owner of its children when it loads.
        let views = self.element.entries(&["views"]).map(|element| Self { is_orphan: false, ..Self::stored(element) });
        if self.is_group() { views.collect() } else { Vec::new() }
    }

    pub(crate) fn set_nested(&mut self, views: Vec<Self>) {
        self.element
            .child_or_insert("views")
            .replace_children(views.into_iter().map(|view| view.owned_by(NESTED_VIEW, 3)));
    }
}

impl Config {
    /// The views of a folder, in the order in which they were made.
    pub(crate) fn stored_views(&self) -> Vec<View> {
        let root = self.tree();
        let stored: Vec<View> =
            root.entries(&["folderViews", "views"]).chain(root.entries(&["views"])).map(View::stored).collect();
        match self.kind.shape {
            Shape::Multibranch => vec![View::stock(BRANCH_VIEW, "default")],
            _ if !stored.is_empty() => stored,
            Shape::Controller => vec![View::stock(ALL_VIEW, "all")],
            _ => vec![View::stock(ALL_VIEW, "All")],
        }
    }

    pub(crate) fn views(&self) -> Vec<View> {
        let mut views = self.stored_views();
        views.sort_by(|a, b| a.name().cmp(b.name()));
        views
    }

    pub(crate) fn primary_view(&self) -> Option<View> {
        let holder = self.tree().child("folderViews").unwrap_or(self.tree());
        let views = self.stored_views();
        views.iter().find(|view| Some(view.name()) == holder.child_text("primaryView")).or(views.first()).cloned()
    }

    /// The view that `names` lead to, through nested views.
    pub(crate) fn view(&self, names: &[&str]) -> Option<View> {
        let (first, deeper) = names.split_first()?;
        let find = |views: Vec<View>, name: &str| views.into_iter().find(|view| view.name() == name);
        // The controller's stock view was once called "All", and still answers to that.
        let renamed =
            || find(self.stored_views(), "all").filter(|_| *first == "All" && self.kind.shape == Shape::Controller);
        deeper
            .iter()
            .try_fold(find(self.stored_views(), first).or_else(renamed)?, |view, name| find(view.nested(), name))
    }

    /// The `config.xml` of the view that `names` lead to.
    pub(crate) fn view_xml(&self, names: &[&str]) -> Option<String> {
        let view = self.view(names)?;
        let owner = with_class("owner", if names.len() > 1 { NESTED_VIEW } else { self.class() });
        let owner = view.is_group().then(|| owner.with_attribute("ignore", "true"));
        let mut element = view.element;
        element.children_mut().splice(..0, owner);
        Some(write_live(element))
    }

    /// Writes a folder's views into its XML.
    pub(crate) fn store_views(root: &mut Element, class: &str, views: Vec<View>) {
        let primary = root.child_text("primaryView").map(str::to_owned);
        let tab_bar = root
            .child("viewsTabBar")
            .and_then(|bar| bar.attribute("class"))
            .unwrap_or("hudson.views.DefaultViewsTabBar");
        let tab_bar = with_class("tabBar", tab_bar);
        root.children_mut().retain(|field| !matches!(field.name(), "views" | "primaryView" | "viewsTabBar"));
        let holder = root
            .child_or(with_class("folderViews", "com.cloudbees.hudson.plugins.folder.views.DefaultFolderViewHolder"));
        holder.child_or_insert("views").replace_children(views.into_iter().map(|view| view.owned_by(class, 4)));
        if primary.is_some() {
            holder.set_field("primaryView", primary.as_deref());
        }
        holder.child_or(tab_bar);
    }
}
