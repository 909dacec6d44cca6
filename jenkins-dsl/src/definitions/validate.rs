//! Turns what was gathered into definitions, with all that is wrong with them.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    sync::Arc,
};

use jenkins_model::{AnyComponent, ItemPath, Problem, item::Folder, property::ConfigFile};

use super::{Definitions, DefinitionsBuilder, Entry, EntryKind, Finding, Origin, Pending, Target, UserContent};
use crate::parallel;

/// What is done to the configurations that were made in code.
#[derive(PartialEq)]
pub(super) enum Preparation {
    ForSending,
    None,
}

pub(super) fn build(mut builder: DefinitionsBuilder, preparation: Preparation) -> Definitions {
    let mut check = Check { findings: builder.findings, trusts_parents: builder.trusts_parents, ..Check::default() };
    check.label(&builder.owner, "the owner", &builder.origin, "");
    check.base = builder.base.and_then(|(path, origin)| check.path(&path, &origin));
    let declared: Vec<_> =
        builder.existing_folders.iter().filter_map(|(path, origin)| check.path(path, origin)).collect();
    for folder in declared.into_iter().chain(check.base.clone()) {
        check.existing.extend(folder.ancestors().chain([folder]));
    }
    let has_files = builder.pending.iter().any(|pending| pending.is_from_file);
    let inspected = parallel::map(builder.pending.iter_mut(), |pending| {
        if preparation == Preparation::ForSending && !pending.is_from_file {
            prepare(pending, check.base.as_ref());
        }
        inspect(&pending.config)
    });
    let mut entries: Vec<_> =
        builder.pending.into_iter().zip(inspected).filter_map(|(pending, found)| check.entry(pending, found)).collect();
    entries.sort_by(Entry::order);
    check.files(&builder.config_files, &builder.user_content);
    check.servers(&entries);

    let gaps = builder.gaps.into_iter();
    let gaps = gaps.filter_map(|(path, reason)| Some((resolve(&path, check.base.as_ref()).ok()?, reason))).collect();

    // Below a base, the names are no longer those that a folder's patterns were written for.
    let part = builder.part.map(|patterns| if check.base.is_some() && has_files { Vec::new() } else { patterns });

    let Check { findings, existing, .. } = check;
    Definitions {
        owner: builder.owner,
        entries,
        existing_folders: existing,
        config_files: builder.config_files.into_iter().map(|(file, _)| file).collect(),
        user_content: builder.user_content,
        warnings: findings,
        part,
        gaps,
    }
}

fn resolve(text: &str, base: Option<&ItemPath>) -> jenkins_model::Result<ItemPath> {
    match base {
        Some(base) if !text.starts_with('/') => base.join(text),
        _ => text.parse(),
    }
}

fn prepare(pending: &mut Pending, base: Option<&ItemPath>) {
    let Ok(path) = resolve(&pending.placement.path, base) else { return };
    pending.config.prepare(&path);
    for (_, variant) in &mut pending.variants {
        variant.prepare(&path);
    }
}

/// The part of an inspection that validation needs.
struct Inspected {
    problems: Vec<Problem>,
    jobs: Vec<String>,
}

fn inspect(config: &AnyComponent) -> Inspected {
    let mut inspection = crate::inputs::inspect(config);
    inspection.problems.extend(crate::declarative::script_warnings(config));
    Inspected { problems: inspection.problems, jobs: inspection.jobs }
}

#[derive(Default)]
struct Check {
    base: Option<ItemPath>,
    existing: BTreeSet<ItemPath>,
    trusts_parents: bool,
    /// The jobs that each entry names.
    references: Vec<(ItemPath, Origin, Vec<String>)>,
    findings: Vec<Finding>,
}

impl Check {
    fn error(&mut self, origin: &Origin, subject: &str, message: impl Into<String>) {
        self.findings.push(Finding::error(origin, subject, message));
    }

    /// Owners and server names end up in descriptions and file names.
    fn label(&mut self, label: &str, what: &str, origin: &Origin, subject: &str) {
        let is_plain = |c: char| c.is_alphanumeric() || "-_.".contains(c);
        if !label.starts_with(char::is_alphanumeric) || !label.chars().all(is_plain) || label.len() > 100 {
            self.error(
                origin,
                subject,
                format!("{what} {label:?} must be letters and digits, with '-', '_' or '.' between them"),
            );
        }
    }

    fn path(&mut self, text: &str, origin: &Origin) -> Option<ItemPath> {
        resolve(text, self.base.as_ref()).map_err(|error| self.error(origin, text, error.to_string())).ok()
    }

    fn new_path(&mut self, text: &str, origin: &Origin) -> Option<ItemPath> {
        let path = self.path(text, origin)?;
        if let Err(error) = path.check_creatable() {
            self.error(origin, text, error.to_string());
        } else if path.name().trim_matches(' ') != path.name() {
            self.error(origin, text, "Jenkins trims the blanks around a name, so it would never be found; remove them");
        }
        Some(path)
    }

    fn entry(&mut self, Pending { placement, config, mut variants, .. }: Pending, found: Inspected) -> Option<Entry> {
        let (text, origin) = (&placement.path, &placement.origin);
        placement.faults.iter().for_each(|fault| self.error(origin, text, fault));
        let kind = EntryKind::of(&config);
        if config.is_part() {
            self.error(origin, text, format!("{} is a part of a job, not a job, folder or view", config.class()));
        }
        if kind != EntryKind::Item && (placement.queues_build || !placement.previous_paths.is_empty()) {
            self.error(
                origin,
                text,
                "a view has no builds to queue or to keep, nor has a promotion; remove `queue_build` and `previously`",
            );
        }
        let jobs = self.record(found, origin, text);
        let path = self.new_path(text, origin)?;
        if !jobs.is_empty() {
            self.references.push((path.clone(), origin.clone(), jobs));
        }
        let mut targets = Vec::new();
        for (server, own_path) in &placement.servers {
            self.label(server, "the server name", origin, text);
            let config =
                variants.iter().position(|(name, _)| name == server).map(|index| variants.swap_remove(index).1);
            if let Some(config) = &config {
                self.record(inspect(config), origin, &format!("{text} on {server}"));
            }
            let path = own_path
                .as_ref()
                .filter(|own| *own != text)
                .map_or_else(|| Some(path.clone()), |own| self.new_path(own, origin));
            targets.extend(path.map(|path| Target { server: server.clone(), path, config: config.map(Arc::new) }));
        }
        let previous_paths = placement.previous_paths.iter().filter_map(|path| self.path(path, origin)).collect();
        let queues_build = placement.queues_build;
        Some(Entry {
            kind,
            path,
            config: Arc::new(config),
            origin: placement.origin,
            previous_paths,
            targets,
            queues_build,
            encrypted_by: placement.encrypted_by,
        })
    }

    /// Notes the problems, and returns the jobs.
    fn record(&mut self, Inspected { problems, jobs }: Inspected, origin: &Origin, subject: &str) -> Vec<String> {
        let finding = |problem| Finding { origin: origin.clone(), subject: subject.to_owned(), problem };
        self.findings.extend(problems.into_iter().map(finding));
        jobs
    }

    fn files(&mut self, config_files: &[(ConfigFile, Origin)], user_content: &[UserContent]) {
        let mut ids = HashSet::new();
        for (file, origin) in config_files {
            let id = file.text("id").unwrap_or_default().into_owned();
            self.record(inspect(file), origin, &id);
            if id.trim_matches('.').is_empty() || !id.chars().all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c)) {
                self.error(origin, &id, "a managed file needs an id of ASCII letters, digits, '_', '.' and '-'");
            } else if !ids.insert(id.clone()) {
                self.error(origin, &id, "a managed file with this id is defined already; remove or rename one");
            }
        }
        let mut paths = HashSet::new();
        for UserContent { path, origin, .. } in user_content {
            if !super::file_names::is_plain_relative(path) {
                self.error(origin, path, "user content needs a relative path without \"..\", '\\' or ':'");
            } else if !paths.insert(path) {
                self.error(origin, path, "this user content is defined already; remove or rename one");
            }
        }
    }

    /// Which server is the default is not known yet, so each is checked as if it were.
    fn servers(&mut self, entries: &[Entry]) {
        let first = self.findings.len();
        let named: BTreeSet<_> =
            entries.iter().flat_map(|entry| &entry.targets).map(|target| target.server.as_str()).collect();
        if named.is_empty() {
            self.tree(entries);
        }
        for server in named {
            self.tree(&entries.iter().filter_map(|entry| entry.for_server(server, true)).collect::<Vec<_>>());
        }
        let mut seen = HashSet::new();
        let repeated = self.findings.split_off(first);
        self.findings.extend(repeated.into_iter().filter(|finding| seen.insert(finding.to_string())));
        self.undefined_jobs(entries);
    }

    fn tree(&mut self, entries: &[Entry]) {
        let mut known: HashMap<(EntryKind, String), &Entry> = HashMap::with_capacity(entries.len());
        for entry in entries {
            let key = match (entry.kind, entry.path.parent()) {
                (EntryKind::View, parent) => {
                    format!("{}/{}", parent.map(|parent| parent.key()).unwrap_or_default(), entry.path.name())
                }
                _ => entry.path.key(),
            };
            if let Some(first) = known.insert((entry.kind, key), entry) {
                let case = if first.path == entry.path { "" } else { ", and Jenkins ignores letter case" };
                let message =
                    format!("{:?} is defined already, at {}{case}; remove or rename one", first.path, first.origin);
                self.error(&entry.origin, entry.path.as_str(), message);
            }
        }
        let mut claimed = HashSet::new();
        for entry in entries {
            for previous in entry.previous_paths.iter().filter(|previous| previous.key() != entry.path.key()) {
                if known.contains_key(&(EntryKind::Item, previous.key())) || !claimed.insert(previous.key()) {
                    self.error(
                        &entry.origin,
                        entry.path.as_str(),
                        format!("its previous name {previous:?} belongs to another definition"),
                    );
                }
            }
            if entry.kind == EntryKind::Promotion {
                let job = entry.path.parent().and_then(|job| known.get(&(EntryKind::Item, job.key())));
                self.promotion(entry, job.copied());
                continue;
            }
            let Some(parent) = entry.path.parent() else { continue };
            let message = match known.get(&(EntryKind::Item, parent.key())) {
                Some(holder) if holder.config.is::<Folder>() || !holder.config.is_built_in() => continue,
                Some(_) => format!("{parent:?} is not a folder, so nothing can be defined in it"),
                None if self.trusts_parents || self.existing.contains(&parent) => {
                    self.existing.insert(parent);
                    continue;
                }
                None => format!("its folder {parent:?} is not defined; define it, or declare it as an existing folder"),
            };
            self.error(&entry.origin, entry.path.as_str(), message);
        }
    }

    fn promotion(&mut self, promotion: &Entry, job: Option<&Entry>) {
        let is_on = |job: &Entry| job.config.promotion_names().iter().any(|name| name == promotion.path.name());
        let message = match (job, promotion.path.parent()) {
            (Some(job), _) if is_on(job) => return,
            (Some(_), _) => {
                "its job does not switch it on; add its name to the job's <activeProcessNames>, or remove it"
            }
            (None, Some(job)) if self.trusts_parents || self.existing.contains(&job) => {
                self.existing.insert(job);
                return;
            }
            (None, _) => "a promotion needs its job among the definitions; its path is the job's, then its own name",
        };
        self.error(&promotion.origin, promotion.path.as_str(), message);
    }

    fn undefined_jobs(&mut self, entries: &[Entry]) {
        if self.references.is_empty() {
            return;
        }
        let defined: HashSet<_> =
            entries.iter().filter(|entry| entry.kind == EntryKind::Item).map(|entry| entry.path.key()).collect();
        for (path, origin, jobs) in std::mem::take(&mut self.references) {
            let mut seen = HashSet::new();
            for job in jobs.iter().filter(|job| seen.insert(*job) && !resolves(job, &path, &defined)) {
                let problem =
                    Problem::warning("", format!("it names the job {job:?}, which is not among the definitions"));
                self.findings.push(Finding { origin: origin.clone(), subject: path.to_string(), problem });
            }
        }
    }
}

/// Jenkins looks for a name beside the item that uses it, and then from the root. A folder's views look inside it.
fn resolves(name: &str, user: &ItemPath, defined: &HashSet<String>) -> bool {
    let mut beside: Vec<_> = user.segments().collect();
    beside.pop();
    for segment in name.split('/') {
        match segment {
            "" => beside.clear(),
            "." => {}
            ".." => beside.truncate(beside.len().saturating_sub(1)),
            _ => beside.push(segment),
        }
    }
    [beside.join("/"), name.to_owned(), format!("{user}/{name}")]
        .iter()
        .any(|path| defined.contains(&path.to_lowercase()))
}
