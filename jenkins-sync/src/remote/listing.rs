//! Lists the folders that matter, and no others.

use futures_util::{StreamExt, TryStreamExt, stream};
use jenkins_client::ErrorKind;
use jenkins_dsl::jenkins_model::ItemPath;
use serde::Deserialize;

use super::{Holds, Id, Node, Remote, Tree, child_of};
use crate::{Error, Result, mark::Mark};

const MOST_LEVELS: usize = 10;

/// Whether the folder at this path, with this ownership line, is to be listed.
type Wanted<'a> = dyn Fn(&ItemPath, Option<&Mark>) -> bool + Sync + 'a;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Listed {
    #[serde(rename = "_class")]
    class: String,
    name: String,
    description: Option<String>,
    jobs: Option<Vec<Listed>>,
    views: Vec<Listed>,
}

/// What a folder holds, and how many levels deep that was read.
struct Listing {
    folder: Listed,
    levels: usize,
}

impl Listed {
    fn mark(&self) -> Option<Mark> {
        self.description.as_deref().and_then(Mark::of)
    }

    fn holds(&self) -> Holds {
        if self.jobs.is_some() { Holds::of_folder(&self.class) } else { Holds::Nothing }
    }

    /// How many folders lie `levels` below this one, or `None` if one of them is not wanted.
    fn wanted_below(&self, path: Option<&ItemPath>, levels: usize, wanted: &Wanted<'_>) -> Option<usize> {
        let count = |item: &Listed| {
            let path = child_of(path, &item.name).ok()?;
            match levels {
                1 => (item.holds().is_open() && wanted(&path, item.mark().as_ref())).then_some(1),
                _ => item.wanted_below(Some(&path), levels - 1, wanted),
            }
        };
        self.jobs.iter().flatten().filter(|item| item.jobs.is_some()).map(count).sum()
    }
}

impl Remote {
    /// Lists the root, and below it each folder that is wanted. What a scan has generated is never listed.
    pub(crate) async fn list(&self, wanted: &Wanted<'_>, concurrency: usize) -> Result<Tree> {
        let (mut tree, mut pending) = (Tree::default(), vec![None]);
        while !pending.is_empty() {
            let reads: Vec<_> = pending.iter().map(|&folder| self.listing(tree.path(folder), wanted)).collect();
            let listings: Vec<_> = stream::iter(reads).buffered(concurrency).try_collect().await?;
            let mut below = Vec::new();
            for (folder, listing) in pending.into_iter().zip(listings) {
                if let Some(Listing { folder: listed, levels }) = listing {
                    add(&mut tree, folder, listed, levels, &mut below)?;
                }
            }
            below.retain(|&id| wanted(&tree.node(id).path, tree.node(id).mark.as_ref()));
            pending = below.into_iter().map(Some).collect();
        }
        Ok(tree)
    }

    /// Where all the folders of a level are wanted, one deeper request takes the place of one for each.
    async fn listing(&self, path: Option<&ItemPath>, wanted: &Wanted<'_>) -> Result<Option<Listing>> {
        let mut listing = match self.levels(path, 1).await {
            // A folder may be deleted while we list.
            Err(error) if path.is_some() && error.kind() == ErrorKind::NotFound => return Ok(None),
            other => other?,
        };
        while listing.levels < MOST_LEVELS && listing.folder.wanted_below(path, listing.levels, wanted) > Some(1) {
            // If the reply is too large or too slow, the folders are read one by one after all.
            let Ok(deeper) = self.levels(path, listing.levels + 1).await else { break };
            listing = deeper;
        }
        Ok(Some(listing))
    }

    async fn levels(&self, path: Option<&ItemPath>, levels: usize) -> jenkins_client::Result<Listing> {
        // One child below the last level tells a folder from a job.
        let level = |inner, _| format!("views[name,description],jobs[name,description,{inner}]");
        let query = (0..levels).fold("jobs[name]{0,1}".to_owned(), level);
        Ok(Listing { folder: self.folder(path).tree(&query).await?, levels })
    }
}

/// `unlisted` gets the folders of the last level.
fn add(tree: &mut Tree, folder: Option<Id>, listed: Listed, levels: usize, unlisted: &mut Vec<Id>) -> Result<()> {
    let items = listed.jobs.ok_or_else(|| Error::invalid("the address is not that of a controller's top level"))?;
    tree.open(folder, listed.views.iter().map(|view| (view.name.clone(), view.mark())).collect());
    for item in items {
        let (path, holds) = (child_of(tree.path(folder), &item.name)?, item.holds());
        let id = tree.add(Node { path, parent: folder, class: item.class.clone(), holds, mark: item.mark() });
        match levels {
            _ if !holds.is_open() => {}
            1 => unlisted.push(id),
            _ => add(tree, Some(id), item, levels - 1, unlisted)?,
        }
    }
    Ok(())
}
