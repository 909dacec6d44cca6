//! A folder's views, credentials and managed files are in its configuration, but people add them by other routes.

use jenkins_dsl::jenkins_model::{
    AnyComponent,
    item::{FolderViews, folder_views},
    xml::Element,
};

use super::{
    Terms,
    carry::{carry, carry_at, normalized},
};
use crate::{mark::Mark, remote::Live};

const DOMAINS: [&str; 3] = [
    "properties",
    "com.cloudbees.hudson.plugins.folder.properties.FolderCredentialsProvider_-FolderCredentialsProperty",
    "domainCredentialsMap",
];
const FILES: [&str; 3] = ["properties", "org.jenkinsci.plugins.configfiles.folder.FolderConfigFileProperty", "configs"];
pub(super) const VIEWS: [&str; 2] = ["folderViews", "views"];

/// Something in an item that an ownership line can list.
pub(crate) struct Part {
    /// A phrase such as `credential "deploy"`.
    pub(crate) name: String,
    /// What two parts of one name can differ in.
    pub(super) content: Vec<Element>,
}

impl Part {
    pub(super) fn named(name: String) -> Self {
        Self { name, content: Vec::new() }
    }
}

pub(crate) fn view_part(name: &str) -> String {
    // Jenkins renames a folder's stock view to "all", or not, depending on its version.
    format!("view {:?}", if name == "all" { "All" } else { name })
}

fn view_key(view: &Element) -> String {
    view_part(view.child_text("name").unwrap_or_default())
}

pub(super) fn line_of(view: &Element) -> Option<Mark> {
    view.child_text("description").and_then(Mark::of)
}

fn file_key(file: &Element) -> String {
    file.child_text("id").map(|id| format!("managed file {id:?}")).unwrap_or_default()
}

/// An entry of the map holds a domain, and then the list of its credentials.
fn domain_key(entry: &Element) -> String {
    format!("domain {:?}", entry.children().first().and_then(|domain| domain.child_text("name")).unwrap_or_default())
}

fn credential_key(credential: &Element) -> String {
    format!("credential {:?}", credential.child_text("id").unwrap_or_default())
}

pub(super) fn list<'a>(root: &'a Element, path: &[&str]) -> &'a [Element] {
    path.iter().try_fold(root, |element, name| element.child(name)).map_or(&[], Element::children)
}

/// Whether the views are those that every new folder has, which says nothing about what the definition wants.
fn has_stock_views(root: &Element) -> bool {
    let holder = root.child(VIEWS[0]).map(|holder| AnyComponent::from(holder.clone()));
    holder.is_none_or(|holder| !holder.is::<FolderViews>() || holder.diff(&folder_views().into()).is_empty())
}

/// The views, credentials and managed files in a configuration.
pub(crate) fn holdings(config: &AnyComponent) -> Vec<Part> {
    if !config.holds_views() {
        return Vec::new();
    }
    let root = normalized(config);
    let mut parts = Vec::new();
    let mut add = |name: String, content: &[&Element]| {
        parts.push(Part { name, content: content.iter().copied().cloned().collect() });
    };
    if !has_stock_views(&root) {
        list(&root, &VIEWS).iter().for_each(|view| add(view_key(view), &[view]));
    }
    for entry in list(&root, &DOMAINS) {
        let Some((domain, lists)) = entry.children().split_first() else { continue };
        for credential in lists.iter().flat_map(Element::children) {
            add(credential_key(credential), &[credential, &Element::new("domain").with_text(domain_key(entry))]);
        }
        if domain_key(entry) != "domain \"\"" {
            add(domain_key(entry), &[domain]);
        }
    }
    list(&root, &FILES).iter().for_each(|file| add(file_key(file), &[file]));
    parts.retain(|part| !part.name.is_empty());
    parts
}

/// The names of the views that are defined as a part of a folder.
pub(crate) fn inline_views(config: &AnyComponent) -> Vec<String> {
    if !config.holds_views() {
        return Vec::new();
    }
    list(&normalized(config), &VIEWS).iter().filter_map(|view| view.child_text("name")).map(str::to_owned).collect()
}

/// Keeps what the folder holds, except what was in the definition and has been taken out.
pub(super) fn keep_holdings(
    desired: &mut AnyComponent,
    live: &AnyComponent,
    terms: &Terms,
    has_say: &dyn Fn(&str) -> bool,
) {
    let (live, mut merged) = (normalized(live), normalized(desired));
    let keeps = |key: &str| !key.is_empty() && (!has_say(key) || terms.defines_view(key));
    let carried = [
        keep_views(&mut merged, &live, terms, &keeps),
        carry_at(&mut merged, &live, &FILES, &|own, live| {
            // The list is a sorted set, and cannot be read without its comparator, which has no id.
            let has_files = carry(own, live, file_key, keeps);
            if has_files && own.children().iter().all(|child| !child.name().ends_with("comparator")) {
                carry(own, live, |child| child.name().to_owned(), |name| name.ends_with("comparator"));
            }
            own.children_mut().sort_by_key(|child| !child.name().ends_with("comparator"));
            has_files
        }),
        carry_at(&mut merged, &live, &DOMAINS, &|own, live| {
            live.children().iter().filter(|entry| keep_domain(own, entry, &keeps)).count() > 0
        }),
    ];
    if carried.contains(&true) {
        *desired = merged.into();
    }
}

fn keep_views(merged: &mut Element, live: &Element, terms: &Terms, keeps: &dyn Fn(&str) -> bool) -> bool {
    let Some(holder) = live.child(VIEWS[0]).filter(|_| !has_stock_views(live)) else { return false };
    if has_stock_views(merged) {
        let mut holder = holder.clone();
        let views = holder.child_or_insert(VIEWS[1]).children_mut();
        // The stock view stays even if it was once listed with others, as the definition still implies it.
        views.retain(|view| keeps(&view_key(view)) || view_key(view) == view_part("All"));
        let names: Vec<_> = views.iter().map(view_key).collect();
        if holder.child_text("primaryView").is_some_and(|primary| !names.contains(&view_part(primary))) {
            holder.remove_child("primaryView");
        }
        if !names.is_empty() {
            merged.put_child(holder);
        }
        return !names.is_empty();
    }
    carry_at(merged, live, &VIEWS, &|own, live| {
        // A view with an ownership line has a definition of its own, which decides, unless that has moved to here.
        let has_moved_here = |view: &Element, line: &Mark| {
            let key = view_key(view);
            line.owner == terms.owner
                && !terms.defines_view(&key)
                && own.children().iter().any(|it| view_key(it) == key)
        };
        let is_managed = |view: &&Element| line_of(view).is_some_and(|line| !has_moved_here(view, &line));
        let managed: Vec<_> = live.children().iter().filter(is_managed).map(view_key).collect();
        own.children_mut().retain(|view| !managed.contains(&view_key(view)));
        carry(own, live, view_key, |key| keeps(key) || managed.iter().any(|own| own == key))
    })
}

fn keep_domain(map: &mut Element, live: &Element, keeps: &dyn Fn(&str) -> bool) -> bool {
    let [_, credentials] = live.children() else { return false };
    let own = map.children_mut().iter_mut().find(|entry| domain_key(entry) == domain_key(live));
    if let Some(list) = own.and_then(|entry| entry.children_mut().get_mut(1)) {
        return carry(list, credentials, credential_key, keeps);
    }
    let mut entry = live.clone();
    let list = entry.children_mut()[1].children_mut();
    list.retain(|credential| keeps(&credential_key(credential)));
    let is_default = domain_key(live) == "domain \"\"";
    let was_emptied =
        list.is_empty() && (!keeps(&domain_key(live)) || (is_default && !credentials.children().is_empty()));
    if !was_emptied {
        map.children_mut().push(entry);
    }
    !was_emptied
}

/// Takes out of a folder the views that were not defined as a part of it, and returns their names.
///
/// An unowned folder keeps all that are unowned too, so that it is saved as it is.
pub(crate) fn detach_views(folder: &mut Live) -> Vec<String> {
    let mut names = Vec::new();
    let mark = folder.mark.as_ref();
    folder.config.configure(|root| {
        let Some(views) = root.find_mut(&VIEWS.join("/")).map(Element::children_mut) else { return };
        let is_apart = |view: &Element| {
            let is_added = mark.is_some_and(|mark| !mark.has(&view_key(view))) && view.name() != "hudson.model.AllView";
            is_added || line_of(view).is_some()
        };
        // Jenkins cannot load a folder that has no view.
        if !views.iter().all(is_apart) {
            names.extend(
                views
                    .extract_if(.., |view| is_apart(view))
                    .filter_map(|view| view.child_text("name").map(str::to_owned)),
            );
        }
    });
    names
}
