//! Disabling and deleting. Each looks once more, and stops if anything is not as the plan showed it.

use jenkins_dsl::jenkins_model::{ItemPath, item::Folder};

use super::{
    worker::{Attempt, Worker, changed_since_plan, unchanged},
    write::has_same_line,
};
use crate::{
    RefusalKind,
    change::{Existing, Refusal},
    mark::DISABLED,
    merge,
    remote::Live,
};

impl Worker<'_> {
    pub(super) async fn disable(&self, planned: &Existing) -> Attempt {
        let path = self.moves.locate(planned);
        let Some(live) = self.remote.read(planned.kind, &path).await? else { return Ok(()) };
        unchanged(has_same_line(&live, &planned.live) && self.moves.explain(&planned.live.config, &live.config))?;
        // The line says first that it was we who disabled it, so that defining it again enables it.
        let mut mark = live.mark.clone().ok_or_else(changed_since_plan)?;
        mark.add(DISABLED);
        let job = self.remote.jenkins.job(&path);
        job.set_description(&mark.after(live.description().as_deref())).await?;
        Ok(job.disable().await?)
    }

    pub(super) async fn delete(&self, planned: &Existing) -> Attempt {
        let path = self.moves.locate(planned);
        let Some(live) = self.remote.read(planned.kind, &path).await? else { return Ok(()) };
        unchanged(has_same_line(&live, &planned.live))?;
        if live.config.is::<Folder>() {
            is_as_planned_but_for_its_views(&live, &planned.live)?;
            self.is_empty(&path, &live).await?;
        } else {
            unchanged(self.moves.explain(&planned.live.config, &live.config))?;
        }
        Ok(self.remote.delete(planned.kind, &path).await?)
    }

    async fn is_empty(&self, folder: &ItemPath, live: &Live) -> Attempt {
        let items = self.remote.jenkins.folder(folder).list().await?;
        let item = items.first().map(|item| format!("{:?}", item.path));
        match item.or_else(|| merge::unmanaged_holdings(live, true).pop().map(|part| format!("the {part}"))) {
            Some(held) => Err(Refusal::new(RefusalKind::NotEmpty, format!("the folder still holds {held}")).into()),
            None => Ok(()),
        }
    }
}

/// A folder's views are in its configuration, and those that the plan deletes are gone by now.
fn is_as_planned_but_for_its_views(now: &Live, planned: &Live) -> Attempt {
    let diff = planned.config.diff(&now.config);
    unchanged(diff.differences().iter().all(|difference| difference.field().starts_with("folderViews/")))
}
