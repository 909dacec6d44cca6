//! A job's places in views. Deleting it takes it out of them, whoever's they are, so a replacement puts it back.

use jenkins_client::{ErrorKind, View};
use jenkins_dsl::jenkins_model::{ItemPath, xml::Element};

use crate::{
    Result,
    remote::{Remote, lineage},
};

pub(super) struct Place {
    view: View,
    /// The job's name from the view's folder.
    name: String,
    /// How the view spells that name. `None` if the account sees the job in the view, and may not read why it is there.
    listed: Option<String>,
}

impl Place {
    pub(super) async fn all_of(job: &ItemPath, remote: &Remote) -> Result<Vec<Self>> {
        let mut places = Vec::new();
        for folder in lineage(job).map(|place| place.parent()) {
            let holder = remote.folder(folder.as_ref());
            let name = job.segments().skip(folder.map_or(0, |it| it.segments().count())).collect::<Vec<_>>().join("/");
            let mut pending: Vec<_> =
                holder.views().await?.into_iter().map(|info| (holder.view(&info.name), info)).collect();
            while let Some((view, info)) = pending.pop() {
                if info.views.is_empty() {
                    places.extend(Self::within(view, job, &name).await?);
                } else {
                    pending.extend(view.views().await?.into_iter().map(|inner| (view.view(&inner.name), inner)));
                }
            }
        }
        Ok(places)
    }

    async fn within(view: View, job: &ItemPath, name: &str) -> Result<Option<Self>> {
        let name = name.to_owned();
        match view.config().await {
            Ok(config) => {
                let listed = entry_for(&mut config.to_element(), &name).map(|entry| entry.text().to_owned());
                Ok(listed.is_some().then_some(Self { view, name, listed }))
            }
            Err(error) if error.kind() == ErrorKind::Forbidden => {
                Ok(shows(&view, job).await?.then_some(Self { view, name, listed: None }))
            }
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    pub(super) fn view_name(&self) -> String {
        format!("{:?}", self.view.name())
    }

    /// Returns a warning if the job is not back. No later plan would notice, unless the view is defined.
    pub(super) async fn restore(&self, job: &ItemPath) -> Option<String> {
        let cause = match self.put_back(job).await {
            Ok(true) => return None,
            Ok(false) => "this account may not configure it".to_owned(),
            Err(error) => error.to_string(),
        };
        Some(format!("it was in the view {}, and was not put back; add it there by hand: {cause}", self.view_name()))
    }

    async fn put_back(&self, job: &ItemPath) -> Result<bool> {
        let Some(listed) = &self.listed else { return shows(&self.view, job).await };
        self.view.add_job(job).await?;
        if *listed != self.name {
            let mut config = self.view.config().await?.to_element();
            if let Some(entry) = entry_for(&mut config, &self.name) {
                entry.set_text(listed);
                self.view.update(&config.into()).await?;
            }
        }
        Ok(true)
    }
}

async fn shows(view: &View, job: &ItemPath) -> Result<bool> {
    Ok(view.jobs().await?.iter().any(|item| item.path == *job))
}

fn entry_for<'a>(view: &'a mut Element, job: &str) -> Option<&'a mut Element> {
    view.child_mut("jobNames")?.children_mut().iter_mut().find(|entry| entry.text().eq_ignore_ascii_case(job))
}
