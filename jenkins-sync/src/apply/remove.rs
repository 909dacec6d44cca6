//! Disabling and deleting.

use jenkins_dsl::{
    EntryKind,
    jenkins_model::{ItemPath, item::Folder},
};

use super::{Worker, changed_since_plan, unchanged};
use crate::{
    Error, Result, merge,
    plan::{fingerprint, unmanaged_holdings},
    remote::Live,
};

impl Worker<'_> {
    pub(super) async fn disable(&self, path: &ItemPath, planned: &Live) -> Result<()> {
        let Some(live) = self.remote.read(EntryKind::Item, path).await? else { return Ok(()) };
        unchanged(live.mark == planned.mark)?;
        let mut mark = live.mark.ok_or_else(changed_since_plan)?;
        // The line says first that it was we who disabled it, so that defining it again enables it.
        mark.add(merge::DISABLED);
        let job = self.remote.jenkins.job(path);
        job.set_description(&mark.after(live.config.text("description").as_deref())).await?;
        Ok(job.disable().await?)
    }

    pub(super) async fn delete(&self, kind: EntryKind, path: &ItemPath, planned: &Live) -> Result<()> {
        let Some(live) = self.remote.read(kind, path).await? else { return Ok(()) };
        unchanged(live.mark == planned.mark)?;
        if live.config.is::<Folder>() {
            // Its configuration has changed if views of ours were in it, so what it holds is checked instead.
            let items = self.remote.jenkins.folder(path).list().await?;
            let held = items.first().map(|item| format!("{:?}", item.path)).or_else(|| unmanaged_holdings(&live).pop());
            if let Some(held) = held {
                return Err(Error::invalid(format!("the folder still holds {held}")));
            }
        } else if kind == EntryKind::Item {
            unchanged(fingerprint(&live.config) == fingerprint(&planned.config))?;
        }
        self.remote.delete(kind, path).await
    }
}
