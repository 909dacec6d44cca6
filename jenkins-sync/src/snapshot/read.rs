//! Takes a snapshot: the listing, then the configurations, then what those turn out to need.

use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use futures_util::{StreamExt, TryStreamExt, lock::Mutex, stream};
use jenkins_dsl::{Entry, EntryKind, jenkins_model::ItemPath};

use super::{Candidate, Controller, Found, History, Matching, Ownership, Request, Snapshot, candidates};
use crate::{
    Error, Progress, Prune, Result,
    change::{Bytes, Existing},
    merge::{self, Terms},
    remote::{Holds, Live, Remote, Tree, child_of},
};

struct Reader<'a> {
    remote: &'a Remote,
    request: &'a Request<'a>,
    tree: &'a Tree,
    matching: &'a Matching,
    ownership: Ownership<'a>,
    /// The names of the defined views in each folder, by its key.
    own_views: HashMap<String, Vec<String>>,
    account: Mutex<Option<String>>,
    done: AtomicUsize,
    total: usize,
}

impl Snapshot {
    pub(crate) async fn read(remote: &Remote, request: &Request<'_>) -> Result<Self> {
        let concurrency = request.options.concurrency;
        let tree = remote.list(&request.concerns(), concurrency).await?;
        let matching = Matching::new(request, &tree);
        let chosen = chosen_entries(request, &matching)?;
        let mut candidates = if request.is_sync() {
            candidates::undefined(request, &tree, &matching)
        } else {
            candidates::named(request, &tree)
        };
        candidates.sort_by_cached_key(|it| (Reverse(it.path.segments().count()), it.path.clone()));
        let reader = Reader {
            remote,
            request,
            tree: &tree,
            matching: &matching,
            ownership: Ownership::new(request, &tree),
            own_views: own_views(request),
            account: Mutex::new(None),
            done: AtomicUsize::new(0),
            total: chosen.len() + candidates.len(),
        };
        let entries = each(chosen.into_iter().map(|index| reader.entry(index)), concurrency).await;
        let candidates = each(candidates.into_iter().map(|candidate| reader.candidate(candidate)), concurrency).await;
        let (managed_files, user_content) = (reader.managed_files().await, reader.user_content().await);
        drop(reader);

        let (histories, controller) = (HashMap::new(), Controller::default());
        let mut snapshot =
            Self { tree, matching, entries, candidates, histories, managed_files, user_content, controller };
        snapshot.read_histories(remote, request).await?;
        snapshot.read_controller(remote, request).await?;
        Ok(snapshot)
    }

    /// The items that the plan may come to delete.
    fn doomed(&self, request: &Request<'_>) -> impl Iterator<Item = &Existing> {
        let replaced = self.found().filter(|found| found.effect.is_none()).map(|found| &found.existing);
        let removed = self.candidates.iter().filter(|(it, _)| request.treatment(it.is_trial) == Prune::Delete);
        replaced
            .chain(removed.filter_map(|(_, read)| read.as_ref().ok()?.as_ref()))
            .filter(|it| it.kind == EntryKind::Item)
    }

    pub(crate) fn found(&self) -> impl Iterator<Item = &Found> {
        self.entries.iter().filter_map(|(_, read)| read.as_ref().ok()?.as_ref())
    }

    fn holds(&self, path: &ItemPath) -> Holds {
        self.tree.find(path).found().map_or(Holds::Nothing, |id| self.tree.node(id).holds)
    }

    async fn read_histories(&mut self, remote: &Remote, request: &Request<'_>) -> Result<()> {
        let paths =
            self.doomed(request).map(|existing| existing.path.clone()).filter(|path| !self.holds(path).is_open());
        let reads: Vec<_> =
            paths.map(|path| async move { History::read(remote, &path).await.map(|it| (path, it)) }).collect();
        self.histories = stream::iter(reads).buffer_unordered(request.options.concurrency).try_collect().await?;
        Ok(())
    }

    async fn read_controller(&mut self, remote: &Remote, request: &Request<'_>) -> Result<()> {
        let entries = request.definitions.entries();
        let (mut needs_plugins, mut needs_key) = (!self.managed_files.is_empty(), false);
        for (index, read) in &self.entries {
            let (entry, found) = (&entries[*index], read.as_ref().ok().and_then(Option::as_ref));
            let may_be_written = request.options.force
                || found.and_then(|found| found.effect.as_ref()).is_none_or(|effect| !effect.diff.is_empty());
            // An item that is there shows that its own plugin is.
            let is_in_doubt = |plugin: &String| may_be_written || entry.config().plugin() != Some(plugin);
            needs_plugins = needs_plugins || entry.config().plugins().iter().any(is_in_doubt);
            needs_key = needs_key || (may_be_written && !merge::ciphertexts(entry.config()).is_empty());
        }
        if needs_plugins {
            self.controller.plugins = Some(remote.plugins().await);
        }
        if needs_key {
            self.controller.key_name = Some(remote.key_name().await?);
        }
        let deletes_a_folder = self.doomed(request).any(|existing| self.holds(&existing.path).is_open());
        if deletes_a_folder && !request.options.allow_unseen {
            self.controller.sees_everything = remote.sees_everything().await?;
        }
        Ok(())
    }
}

/// The results in the order of `reads`. A slow one does not hold up the others.
async fn each<T>(reads: impl Iterator<Item = impl Future<Output = T>>, concurrency: usize) -> Vec<T> {
    let numbered: Vec<_> = reads.enumerate().map(|(index, read)| async move { (index, read.await) }).collect();
    let mut results: Vec<_> = stream::iter(numbered).buffer_unordered(concurrency).collect().await;
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// The entries that the filter picks, and the items above them that are not at their path yet.
fn chosen_entries(request: &Request<'_>, matching: &Matching) -> Result<Vec<usize>> {
    let above = request.picked().filter_map(|entry| entry.path().parent()).collect::<HashSet<_>>();
    let needed: HashSet<_> = above.iter().flat_map(crate::remote::lineage).map(|folder| folder.key()).collect();
    let (mut chosen, mut homeless) = (Vec::new(), String::new());
    for (index, (entry, found)) in request.definitions.entries().iter().zip(&matching.matches).enumerate() {
        let is_unsettled =
            entry.kind() == EntryKind::Item && (found.node.is_none() || found.is_moved || found.doubt.is_some());
        if request.options.selects(entry.path().as_str()) || (is_unsettled && needed.contains(&entry.path().key())) {
            chosen.push(index);
            if let Some(folder) = entry.path().parent().filter(|_| found.is_homeless) {
                homeless.push_str(&format!("\n  {}: {:?} needs the folder {folder:?}", entry.origin(), entry.path()));
            }
        }
    }
    if !homeless.is_empty() {
        return Err(Error::invalid(format!(
            "folders are neither defined nor on the server; define or create them:{homeless}"
        )));
    }
    Ok(chosen)
}

fn own_views(request: &Request<'_>) -> HashMap<String, Vec<String>> {
    let mut names: HashMap<String, Vec<String>> = HashMap::new();
    for view in request.definitions.entries().iter().filter(|entry| entry.kind() == EntryKind::View) {
        if let Some(folder) = view.path().parent() {
            names.entry(folder.key()).or_default().push(view.path().name().to_owned());
        }
    }
    names
}

impl Reader<'_> {
    async fn entry(&self, index: usize) -> (usize, Result<Option<Found>>) {
        let found = self.find(&self.request.definitions.entries()[index], index).await;
        self.advance();
        (index, found)
    }

    /// It is compared at once, while other replies are still on their way.
    async fn find(&self, entry: &Entry, index: usize) -> Result<Option<Found>> {
        let found = &self.matching.matches[index];
        let Some(source) = &found.source else { return Ok(None) };
        let Some(mut existing) = self.existing(entry.kind(), source).await? else { return Ok(None) };
        let terms = self.terms(entry, &existing).await?;
        if !entry.config().is_same_kind(&existing.live.config) {
            existing.promotions = self.promotions(&existing).await?;
            return Ok(Some(Found { existing, terms, effect: None }));
        }
        let effect = Some(merge::effect(entry, &existing.live, &terms));
        Ok(Some(Found { existing, terms, effect }))
    }

    async fn terms(&self, entry: &Entry, existing: &Existing) -> Result<Terms> {
        let (owner, mark) = (self.request.owner(), existing.live.mark.as_ref());
        // A rename writes the line for the new path first.
        let is_ours = mark.is_some_and(|mark| mark.owner == owner && mark.is_for(entry.path()))
            || self.ownership.has(mark, &existing.path);
        let own_views = self.own_views.get(&entry.path().key()).filter(|_| entry.kind() == EntryKind::Item);
        Ok(Terms {
            owner: owner.to_owned(),
            is_ours,
            adopts: self.request.options.adopt,
            own_views: own_views.cloned().unwrap_or_default(),
            account: self.account_for(&existing.live).await?,
        })
    }

    async fn account_for(&self, live: &Live) -> Result<Option<String>> {
        if !merge::needs_account(live) {
            return Ok(None);
        }
        let mut account = self.account.lock().await;
        if account.is_none() {
            *account = Some(self.remote.jenkins.who_am_i().await?.name);
        }
        Ok(account.clone())
    }

    async fn candidate(&self, candidate: Candidate) -> (Candidate, Result<Option<Existing>>) {
        let read = self.removable(&candidate).await;
        self.advance();
        (candidate, read)
    }

    async fn removable(&self, candidate: &Candidate) -> Result<Option<Existing>> {
        let is_in_part = !self.request.is_sync() || candidate.is_trial || self.request.speaks_for(&candidate.path);
        let prune = if is_in_part { self.request.treatment(candidate.is_trial) } else { Prune::Ignore };
        let is_job = candidate.node.is_some_and(|id| self.tree.node(id).holds != Holds::Items);
        if candidate.is_ambiguous || prune == Prune::Ignore || (prune == Prune::Disable && !is_job) {
            return Ok(None);
        }
        let Some(mut existing) = self.existing(candidate.kind, &candidate.source).await? else { return Ok(None) };
        if prune == Prune::Delete {
            existing.promotions = self.promotions(&existing).await?;
        }
        Ok(Some(existing))
    }

    async fn existing(&self, kind: EntryKind, path: &ItemPath) -> Result<Option<Existing>> {
        let live = self.remote.read(kind, path).await?;
        Ok(live.map(|live| Existing { kind, path: path.clone(), live: Arc::new(live), promotions: Vec::new() }))
    }

    async fn promotions(&self, job: &Existing) -> Result<Vec<Existing>> {
        let mut found = Vec::new();
        for name in job.live.config.promotion_names() {
            found.extend(self.existing(EntryKind::Promotion, &child_of(Some(&job.path), &name)?).await?);
        }
        Ok(found)
    }

    async fn managed_files(&self) -> Vec<(usize, Result<Option<jenkins_client::ManagedFile>>)> {
        let mut read = Vec::new();
        for (index, file) in self.request.definitions.config_files().iter().enumerate() {
            let id = file.text("id").unwrap_or_default();
            if self.request.is_sync() && self.request.options.selects(&id) {
                read.push((index, self.remote.managed_file(&id).await));
            }
        }
        read
    }

    async fn user_content(&self) -> Vec<(usize, Result<Option<Bytes>>)> {
        let mut read = Vec::new();
        for (index, file) in self.request.definitions.user_content().iter().enumerate() {
            if self.request.is_sync() && self.request.options.selects(file.path()) {
                read.push((index, self.remote.user_content(file.path()).await.map(|bytes| bytes.map(Bytes))));
            }
        }
        read
    }

    fn advance(&self) {
        let done = self.done.fetch_add(1, Relaxed) + 1;
        self.request.options.report(Progress { server: self.request.server, done, total: self.total });
    }
}
