//! A job's places in views. Deleting it takes it out of them, whoever's they are, so a replacement puts it back.

use jenkins_client::{ErrorKind, View};
use jenkins_dsl::jenkins_model::{ItemPath, xml::Element};

use crate::{
    Result,
    remote::{Remote, lineage},
};

/// A list view has one such list, and a sectioned view one in each section.
const LIST: &str = "jobNames";

pub(super) struct Place {
    view: View,
    folder: Option<ItemPath>,
    /// For each of the view's lists, how it spells the job's name if it has it. `None` if the account sees the job in
    /// the view, and may not read why it is there.
    entries: Option<Vec<Option<String>>>,
}

impl Place {
    pub(super) async fn all_of(job: &ItemPath, remote: &Remote) -> Result<Vec<Self>> {
        let mut places = Vec::new();
        for folder in lineage(job).map(|place| place.parent()) {
            let holder = remote.folder(folder.as_ref());
            let mut pending: Vec<_> =
                holder.views().await?.into_iter().map(|info| (holder.view(&info.name), info)).collect();
            while let Some((view, info)) = pending.pop() {
                if info.views.is_empty() {
                    places.extend(Self::within(view, folder.clone(), job).await?);
                } else {
                    pending.extend(view.views().await?.into_iter().map(|inner| (view.view(&inner.name), inner)));
                }
            }
        }
        Ok(places)
    }

    async fn within(view: View, folder: Option<ItemPath>, job: &ItemPath) -> Result<Option<Self>> {
        let config = match view.config().await {
            Ok(config) => config.to_element(),
            Err(error) if error.kind() == ErrorKind::Forbidden => {
                return Ok(shows(&view, job).await?.then_some(Self { view, folder, entries: None }));
            }
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            Err(error) => return Err(error.into()),
        };
        let name = name_from(folder.as_ref(), job);
        let entries: Vec<_> = lists(&config).map(|list| entry_for(list, &name).map(str::to_owned)).collect();
        Ok(entries.iter().any(Option::is_some).then_some(Self { view, folder, entries: Some(entries) }))
    }

    pub(super) fn view_name(&self) -> String {
        format!("{:?}", self.view.name())
    }

    /// Returns a warning if the job is not back. No later plan would notice, unless the view is defined.
    pub(super) async fn restore(&self, job: &ItemPath) -> Option<String> {
        let cause = match self.put_back(job).await {
            Ok(None) => return None,
            Ok(Some(obstacle)) => obstacle.to_owned(),
            Err(error) => error.to_string(),
        };
        Some(format!("it was in the view {}, and was not put back: {cause}", self.view_name()))
    }

    /// Returns what stands in the way.
    async fn put_back(&self, job: &ItemPath) -> Result<Option<&'static str>> {
        if self.folder.as_ref().is_some_and(|folder| !job.is_inside(folder)) {
            return Ok(Some("it has left that view's folder"));
        }
        let Some(entries) = &self.entries else {
            return Ok(
                (!shows(&self.view, job).await?).then_some("this account may not configure that; add it by hand")
            );
        };
        let (mut config, name) = (self.view.config().await?.to_element(), name_from(self.folder.as_ref(), job));
        if lists(&config).count() != entries.len() {
            return Ok(Some("that view has changed meanwhile; add it by hand"));
        }
        if config.child(LIST).is_some() && entries == &[Some(name.clone())] {
            // Unlike a whole configuration, this overwrites nobody's edit.
            self.view.add_job(job).await?;
            return Ok(None);
        }
        let mut entries = entries.iter();
        config.walk_mut(&mut |list| {
            if list.name() == LIST
                && let Some(Some(old)) = entries.next()
                && entry_for(list, &name).is_none()
            {
                let spelling = if old.eq_ignore_ascii_case(&name) { old } else { &name };
                list.children_mut().push(Element::new("string").with_text(spelling));
            }
        });
        self.view.update(&config.into()).await?;
        Ok(None)
    }
}

fn name_from(folder: Option<&ItemPath>, job: &ItemPath) -> String {
    job.segments().skip(folder.map_or(0, |it| it.segments().count())).collect::<Vec<_>>().join("/")
}

fn lists(view: &Element) -> impl Iterator<Item = &Element> {
    view.descendants().filter(|element| element.name() == LIST)
}

fn entry_for<'a>(list: &'a Element, job: &str) -> Option<&'a str> {
    list.children().iter().map(Element::text).find(|entry| entry.eq_ignore_ascii_case(job))
}

async fn shows(view: &View, job: &ItemPath) -> Result<bool> {
    Ok(view.jobs().await?.iter().any(|item| item.path == *job))
}
