//! From a controller to definitions.

use std::collections::{BTreeSet, HashMap, HashSet};

use futures_util::{StreamExt, stream};
use jenkins_client::Jenkins;
use jenkins_dsl::{
    Definitions, EntryKind, define,
    jenkins_model::{ItemPath, item::MavenJob, view::AllView},
};

use crate::{
    Error, Options, Progress, Result,
    decide::some_of,
    merge,
    remote::{Holds, Live, Node, Remote, Tree, child_of, lineage},
};

/// What was read from a controller.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Pulled {
    /// Its items, views and promotions as they are, valid or not, without ownership lines. If those all name one owner,
    /// that is the owner here; otherwise it is `default`. Unless everything was read, by an administrator, they are
    /// [partial](Definitions::part).
    pub definitions: Definitions,
    /// What could not be read.
    pub failures: Vec<Error>,
    /// What belongs to these items and is not in the definitions, each as a sentence. Builds never are.
    pub left_behind: Vec<String>,
}

struct Puller<'a> {
    remote: Remote,
    options: &'a Options,
    found: Vec<(EntryKind, ItemPath, Live)>,
    /// What interrupted replacements have left. As a definition, one would stay for good.
    trials: Vec<ItemPath>,
    failures: Vec<Error>,
    asked: usize,
}

/// Reads the items, views and promotions of a controller, or of one item with all that it holds.
///
/// The jobs that a scan generates are left out. A folder's views stay in its configuration, unless they were added to
/// a managed folder or are managed themselves. Of the options, only the filter, concurrency, limits and listener count.
///
/// # Errors
/// The controller cannot be listed, or has nothing at `within`. An item that cannot be read is only among the failures.
pub async fn pull(jenkins: &Jenkins, within: Option<&ItemPath>, options: &Options) -> Result<Pulled> {
    let remote = Remote { jenkins: jenkins.clone(), limits: options.limits };
    let is_within = |path: &ItemPath| within.is_none_or(|top| lineage(path).any(|place| place.key() == top.key()));
    let leads_there = |folder: &ItemPath| within.is_some_and(|top| top.is_inside(folder));
    let wanted = |folder: &ItemPath, _: Option<&_>| {
        leads_there(folder) || (is_within(folder) && options.may_select_within(folder.as_str()))
    };
    let tree = remote.list(&wanted, options.concurrency).await?;
    let mut items: Vec<_> = tree.nodes().map(|(_, node)| node.path.clone()).filter(|path| is_within(path)).collect();
    if let Some(top) = within.filter(|_| items.is_empty()) {
        // A branch job is in no listing, and can be asked for all the same.
        let read = remote.read(EntryKind::Item, top).await?;
        read.ok_or_else(|| Error::invalid(format!("there is no item {top:?} on the controller")))?;
        items.push(top.clone());
    }
    items.retain(|path| options.selects(path.as_str()));

    let mut puller = Puller { remote, options, found: Vec::new(), trials: Vec::new(), failures: Vec::new(), asked: 0 };
    puller.read(EntryKind::Item, items).await;
    puller.drop_what_scans_made();
    let (views, promotions) = (puller.views(&tree, within.is_none(), &is_within), puller.promotions());
    puller.read(EntryKind::View, views).await;
    puller.read(EntryKind::Promotion, promotions).await;
    puller.finish(&tree, within).await
}

impl Puller<'_> {
    async fn read(&mut self, kind: EntryKind, paths: Vec<ItemPath>) {
        let (remote, total) = (&self.remote, self.asked + paths.len());
        let reads: Vec<_> = paths.into_iter().map(|path| async { (remote.read(kind, &path).await, path) }).collect();
        let mut reads = stream::iter(reads).buffered(self.options.concurrency);
        while let Some((read, path)) = reads.next().await {
            self.asked += 1;
            self.options.report(Progress { server: "default", done: self.asked, total });
            match read {
                Ok(Some(live)) if live.is_trial_at(&path) => self.trials.push(path),
                Ok(Some(live)) if !is_stock_view(kind, &path, &live) => self.found.push((kind, path, live)),
                Ok(_) => {}
                Err(error) => self.failures.push(error),
            }
        }
    }

    /// A folder of an unknown class has been listed, and only its configuration shows that it makes its own items.
    fn drop_what_scans_made(&mut self) {
        let scanned = self.found.iter().filter(|(.., live)| !live.config.is_built_in() && scans(live));
        let scanned: HashSet<_> = scanned.map(|(_, path, _)| path.clone()).collect();
        self.found
            .retain(|(_, path, _)| scanned.is_empty() || path.ancestors().all(|folder| !scanned.contains(&folder)));
    }

    /// The views that are not in the configuration of a folder that was pulled.
    fn views(&mut self, tree: &Tree, has_root: bool, is_within: &dyn Fn(&ItemPath) -> bool) -> Vec<ItemPath> {
        let folders = self.found.iter_mut().filter(|(.., live)| live.config.holds_views());
        let detached: HashMap<_, _> =
            folders.map(|(_, path, live)| (path.clone(), merge::detach_views(live))).collect();
        let mut paths = Vec::new();
        for (folder, contents) in tree.folders() {
            let folder = tree.path(folder);
            for (name, mark) in contents.views.iter().filter(|_| folder.map_or(has_root, is_within)) {
                let whole_path = folder.map_or_else(|| name.clone(), |folder| format!("{folder}/{name}"));
                let is_wanted = match folder.and_then(|folder| detached.get(folder)) {
                    Some(names) => names.contains(name),
                    None => (folder.is_none() || mark.is_some()) && self.options.selects(&whole_path),
                };
                match child_of(folder, name) {
                    Ok(path) if is_wanted => paths.push(path),
                    Err(error) if is_wanted => self.failures.push(error),
                    _ => {}
                }
            }
        }
        paths
    }

    fn promotions(&mut self) -> Vec<ItemPath> {
        let mut paths = Vec::new();
        for (_, job, live) in &self.found {
            for name in live.config.promotion_names() {
                match child_of(Some(job), &name) {
                    Ok(path) => paths.push(path),
                    Err(error) => self.failures.push(error),
                }
            }
        }
        paths
    }

    async fn finish(mut self, tree: &Tree, within: Option<&ItemPath>) -> Result<Pulled> {
        let mut left_behind = self.left_behind(tree);
        let sees_everything = self.remote.sees_everything().await?;
        if !sees_everything {
            left_behind.push("any item that is hidden from this account, so these definitions prune nothing".into());
        }
        let is_encrypted: Vec<_> =
            self.found.iter().map(|(.., live)| !merge::ciphertexts(&live.config).is_empty()).collect();
        let key = if is_encrypted.contains(&true) { self.remote.key_name().await? } else { String::new() };

        let owners: BTreeSet<_> = self.found.iter().filter_map(|(.., live)| live.owner()).collect();
        let mut builder = Definitions::builder(*owners.first().filter(|_| owners.len() == 1).unwrap_or(&"default"));
        builder = match (&self.options.filter, within) {
            _ if !self.failures.is_empty() || !sees_everything => builder.part([""; 0]),
            (Some(_), Some(_)) => builder.part([""; 0]),
            (Some(filter), None) => builder.part([filter.as_str()]),
            (None, Some(top)) => builder.part([format!("^{}(/|$)", regex_lite::escape(top.as_str()))]),
            (None, None) => builder,
        };
        for ((_, path, live), is_encrypted) in self.found.into_iter().zip(is_encrypted) {
            let definition = define(path.as_str(), live.config);
            builder = builder.add(if is_encrypted { definition.encrypted_by(&key) } else { definition });
        }
        Ok(Pulled { definitions: builder.existing_parents().build_as_found(), failures: self.failures, left_behind })
    }

    fn left_behind(&mut self, tree: &Tree) -> Vec<String> {
        let (mut branches, mut modules, mut secrets, mut promotions) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let read: HashSet<_> = self
            .found
            .iter()
            .filter(|(kind, ..)| *kind == EntryKind::Promotion)
            .map(|(_, path, _)| path.to_string())
            .collect();
        for (kind, path, live) in &mut self.found {
            let node = tree.find(path).found().filter(|_| *kind == EntryKind::Item).map(|id| tree.node(id));
            if node.is_some_and(|node: &Node| {
                node.holds == Holds::Generated || (node.holds == Holds::Unknown && scans(live))
            }) {
                branches.push(path.to_string());
            }
            if live.config.is::<MavenJob>() {
                modules.push(path.to_string());
            }
            if !merge::redacted_secrets(&mut live.config).is_empty() {
                secrets.push(path.to_string());
            }
            let named = live.config.promotion_names().into_iter().map(|name| format!("{path}/{name}"));
            promotions.extend(named.filter(|promotion| !read.contains(promotion)));
        }
        let kinds = [
            (branches, "the jobs that scans have made, which the next scan makes again, in"),
            (modules, "the settings of single Maven modules, which a build finds again with its defaults, in"),
            (secrets, "the secrets that this account sees only as asterisks, in"),
            (self.trials.iter().map(ToString::to_string).collect(), "what an interrupted replacement has left:"),
            (promotions, "the promotions that are switched on and that the controller does not serve:"),
        ];
        let named = kinds.into_iter().filter(|(names, _)| !names.is_empty());
        named.map(|(names, what)| format!("{what} {}", some_of(&names))).collect()
    }
}

fn scans(folder: &Live) -> bool {
    folder.config.to_element().child("orphanedItemStrategy").is_some()
}

/// Every controller starts with this view.
fn is_stock_view(kind: EntryKind, path: &ItemPath, live: &Live) -> bool {
    kind == EntryKind::View
        && path.key() == "all"
        && live.mark.is_none()
        && live.config.diff(&AllView::default().into()).is_empty()
}
