use jenkins_core::ItemPath;

use super::{Listed, child_path, confirm_disabled};
use crate::error::Optional;
use crate::{ErrorKind, Folder, ItemSummary, Result, Streaming};

const LEVELS_PER_REQUEST: usize = 10;

#[derive(Default)]
pub(super) struct Levels {
    pub(super) found: Vec<ItemSummary>,
    /// Folders of the last level that hold more.
    unread: Vec<ItemPath>,
}

#[inline]
pub(super) fn walk(start: Folder) -> Streaming<ItemSummary> {
    Streaming::batches((vec![start], true), |(mut pending, is_start)| async move {
        let Some(folder) = pending.pop() else { return Ok(None) };
        let levels = match folder.read_levels(LEVELS_PER_REQUEST).await {
            Err(error) if error.may_have_asked_too_much() => folder.read_levels(1).await,
            other => other,
        };
        // A folder may be deleted while we walk.
        let levels = if is_start { levels? } else { levels.optional()?.unwrap_or_default() };
        pending.extend(levels.unread.into_iter().rev().map(|path| Folder::new(&folder.resource, Some(Ok(path)))));
        Ok(Some((levels.found, (pending, false))))
    })
}

impl Folder {
    pub(super) async fn read_levels(&self, depth: usize) -> Result<Levels> {
        // One child below the last level tells a folder from a job, and whether it is empty.
        let of_level = |inner: String| format!("{},{inner}", Listed::FIELDS);
        let fields =
            (1..depth).fold(of_level("jobs[name]{0,1}".to_owned()), |inner, _| of_level(format!("jobs[{inner}]")));
        let listed: Listed = if depth == 1 {
            self.resource.listing("jobs", "name", &fields).await?.json()?
        } else {
            self.resource.get("list", "api/json").tree(&format!("jobs[{fields}]")).json().await?
        };
        let items = listed.jobs.ok_or_else(|| self.resource.error("list", ErrorKind::Invalid, "it is not a folder"))?;
        let mut levels = Levels::default();
        levels.add(self.item_path()?.as_ref(), items, depth)?;
        confirm_disabled(&self.resource, &mut levels.found).await?;
        Ok(levels)
    }
}

impl Levels {
    fn add(&mut self, parent: Option<&ItemPath>, items: Vec<Listed>, depth: usize) -> Result<()> {
        for item in items {
            let path = child_path(parent, &item.name)?;
            let (summary, children) = item.into_summary(path);
            let folder = (!children.is_empty()).then(|| summary.path.clone());
            self.found.push(summary);
            match folder {
                Some(folder) if depth > 1 => self.add(Some(&folder), children, depth - 1)?,
                folder => self.unread.extend(folder),
            }
        }
        Ok(())
    }
}
