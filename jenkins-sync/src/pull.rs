//! From a controller to definitions.

use std::collections::BTreeSet;

use futures_util::{StreamExt, stream};
use jenkins_client::Jenkins;
use jenkins_dsl::{
    Definitions, EntryKind, define,
    jenkins_model::{ItemPath, item::Folder, view::AllView},
};

use crate::{
    Error, Options, Result, merge,
    remote::{Live, Remote, child_of},
};

/// What was read from a controller.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Pulled {
    /// Its items and views as they are, valid or not, without ownership lines. If those all name one owner, that is the
    /// owner here; otherwise it is `default`.
    pub definitions: Definitions,
    /// What could not be read.
    pub failures: Vec<Error>,
}

/// Reads the items and views of a controller, or of one item with all that it holds.
///
/// The jobs that a scan generates are left out. A folder's views stay in its configuration, unless they were added to
/// a managed folder or are managed themselves. Of the options, only the filter, concurrency and limits count.
///
/// # Errors
/// The controller cannot be listed, or has nothing at `within`. An item that cannot be read is only among the failures.
pub async fn pull(jenkins: &Jenkins, within: Option<&ItemPath>, options: &Options) -> Result<Pulled> {
    let remote = Remote { jenkins: jenkins.clone(), limits: options.limits };
    let mut failures = Vec::new();
    let is_folder = match within {
        Some(path) => remote
            .read(EntryKind::Item, path)
            .await?
            .ok_or_else(|| Error::invalid(format!("there is no item {path:?} on the controller")))?
            .config
            .is::<Folder>(),
        None => true,
    };
    let inside = if is_folder { remote.items(within).await? } else { Vec::new() };
    let items = within.cloned().into_iter().chain(inside.into_iter().map(|item| item.path));
    let items = items.filter(|path| options.selects(path.as_str())).collect();
    let mut found = read_all(&remote, EntryKind::Item, items, options, &mut failures).await;

    let mut names = Vec::new();
    if within.is_none() {
        names.extend(jenkins.root().views().await?.into_iter().map(|view| (None, view.name)));
    }
    for (path, folder) in found.iter_mut().filter(|(_, live)| live.config.is::<Folder>()) {
        names.extend(merge::detach_views(folder).into_iter().map(|name| (Some(path.clone()), name)));
    }
    let paths = names
        .into_iter()
        .filter_map(|(folder, name)| child_of(folder.as_ref(), &name).map_err(|error| failures.push(error)).ok());
    let paths = paths.filter(|path| path.parent().is_some() || options.selects(path.as_str())).collect();
    let views = read_all(&remote, EntryKind::View, paths, options, &mut failures).await;
    // Every controller starts with this view.
    let is_stock = |path: &ItemPath, live: &Live| {
        path.key() == "all" && live.mark.is_none() && live.config.diff(&AllView::default().into()).is_empty()
    };
    found.extend(views.into_iter().filter(|(path, live)| !is_stock(path, live)));

    let owners: BTreeSet<_> =
        found.iter().filter_map(|(_, live)| live.mark.as_ref()).map(|mark| mark.owner.as_str()).collect();
    let builder =
        Definitions::builder(*owners.first().filter(|_| owners.len() == 1).unwrap_or(&"default")).existing_parents();
    let definitions =
        builder.extend(found.into_iter().map(|(path, live)| define(path.as_str(), live.config))).build_as_found();
    Ok(Pulled { definitions, failures })
}

async fn read_all(
    remote: &Remote,
    kind: EntryKind,
    paths: Vec<ItemPath>,
    options: &Options,
    failures: &mut Vec<Error>,
) -> Vec<(ItemPath, Live)> {
    let reads = stream::iter(paths).map(|path| async { (remote.read(kind, &path).await, path) });
    let read: Vec<_> = reads.buffered(options.concurrency).collect().await;
    read.into_iter()
        .filter_map(|(live, path)| Some((path, live.map_err(|error| failures.push(error)).ok()??)))
        .collect()
}
