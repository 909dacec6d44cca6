//! What the owner means to have, and the edits that it makes to that.

use fastrand::Rng;
use jenkins_sync::jenkins_dsl::prelude::*;

use super::{one_in, pick};

pub(super) const JOB_NAMES: [&str; 4] = ["a", "b", "c", "d"];
pub(super) const FOLDER_NAMES: [&str; 3] = ["f", "g", "h"];

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Freestyle,
    Maven,
    Folder,
}

#[derive(Debug, Clone)]
pub(super) struct Item {
    pub(super) path: String,
    pub(super) kind: Kind,
    pub(super) previously: Option<String>,
    pub(super) is_on_lab: bool,
    /// For a job it is in an attribute, which is the easiest to overlook.
    pub(super) version: u32,
    /// A job is disabled, and a folder has a credential.
    pub(super) has_extra: bool,
    /// A folder has a view of its jobs, and a Maven job has its step in front.
    has_option: bool,
}

#[derive(Debug, Clone)]
pub(super) struct Intent {
    pub(super) items: Vec<Item>,
}

pub(super) fn is_within(path: &str, folder: &str) -> bool {
    let (path, folder) = (path.to_lowercase(), folder.to_lowercase());
    path == folder || path.starts_with(&format!("{folder}/"))
}

pub(super) fn rebased(path: &str, from: &str, to: &str) -> Option<String> {
    is_within(path, from).then(|| format!("{to}{}", &path[from.len()..]))
}

impl Intent {
    pub(super) fn starting(random: &mut Rng) -> Self {
        let mut intent = Self { items: Vec::new() };
        while intent.items.len() < 5 {
            intent.try_edit(random, 0);
        }
        intent
    }

    /// Makes one edit that leaves the definitions valid, and describes it.
    pub(super) fn edit(&mut self, random: &mut Rng) -> String {
        loop {
            let which = random.usize(..11);
            if let Some(done) = self.try_edit(random, which) {
                return format!("edit: {done}");
            }
        }
    }

    /// Changes what some job does, and nothing else.
    pub(super) fn revise(&mut self, random: &mut Rng) {
        for item in &mut self.items {
            item.version += u32::from(random.bool());
            item.has_option ^= item.kind == Kind::Maven && random.bool();
        }
    }

    fn try_edit(&mut self, random: &mut Rng, which: usize) -> Option<String> {
        let mut edited = self.clone();
        let done = if which < 2 || self.items.is_empty() { edited.add(random) } else { edited.change(random, which) };
        edited.builder().build().ok()?;
        *self = edited;
        Some(done)
    }

    fn new_path(&self, random: &mut Rng, kind: Kind) -> String {
        let folders: Vec<_> = self.items.iter().filter(|item| item.kind == Kind::Folder).collect();
        let parent = pick(random, &folders).filter(|_| !one_in(random, 3));
        let name = pick(random, if kind == Kind::Folder { &FOLDER_NAMES[..] } else { &JOB_NAMES[..] }).unwrap();
        parent.map_or_else(|| name.to_string(), |parent| format!("{}/{name}", parent.path))
    }

    fn add(&mut self, random: &mut Rng) -> String {
        let kind = *pick(random, &[Kind::Freestyle, Kind::Freestyle, Kind::Maven, Kind::Folder, Kind::Folder]).unwrap();
        let path = self.new_path(random, kind);
        let is_on_lab = self.items.iter().any(|item| item.is_on_lab && is_within(&path, &item.path));
        let (has_extra, has_option) = (one_in(random, 4), random.bool());
        self.items.push(Item {
            path: path.clone(),
            kind,
            previously: None,
            is_on_lab,
            version: 1,
            has_extra,
            has_option,
        });
        format!("add {kind:?} {path}")
    }

    fn change(&mut self, random: &mut Rng, which: usize) -> String {
        let index = random.usize(..self.items.len());
        let (path, new_path) = (self.items[index].path.clone(), self.new_path(random, self.items[index].kind));
        let item = &mut self.items[index];
        match which {
            2 => item.version += 1,
            3 => item.has_extra ^= true,
            4 => (item.has_option, item.previously) = (!item.has_option, None),
            5 => {
                item.kind = *pick(random, &[Kind::Freestyle, Kind::Maven, Kind::Maven, Kind::Folder]).unwrap();
                return format!("make {path} a {:?}", item.kind);
            }
            6 => {
                let top = path.split('/').next().unwrap();
                let is_on_lab = !item.is_on_lab;
                self.items.iter_mut().filter(|it| is_within(&it.path, top)).for_each(|it| it.is_on_lab = is_on_lab);
                return format!("send {top} to the other server");
            }
            7 | 8 => {
                self.items.retain(|item| !is_within(&item.path, &path));
                return format!("drop {path}");
            }
            _ => {
                item.previously = Some(path.clone());
                for item in &mut self.items {
                    item.path = rebased(&item.path, &path, &new_path).unwrap_or_else(|| item.path.clone());
                }
                return format!("rename {path} to {new_path}");
            }
        }
        format!("{item:?}")
    }

    pub(super) fn on(&self, is_lab: bool) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(move |item| item.is_on_lab == is_lab)
    }

    pub(super) fn definitions(&self) -> Definitions {
        self.builder().build().unwrap()
    }

    fn builder(&self) -> DefinitionsBuilder {
        let mut all = Definitions::builder("us");
        for item in &self.items {
            let place = |definition: Definition<AnyComponent>| {
                if item.is_on_lab { definition.server("lab") } else { definition }
            };
            let mut definition = place(define(&item.path, item.config()));
            if let Some(previous) = &item.previously {
                definition = definition.previously(previous);
            }
            let is_misplaced =
                self.items.iter().any(|it| it.is_on_lab != item.is_on_lab && is_within(&item.path, &it.path));
            all = all.add(if is_misplaced { definition.named("") } else { definition });
            if item.kind == Kind::Folder && item.has_option {
                let jobs = self.items.iter().filter(|it| it.kind != Kind::Folder);
                let names = jobs
                    .filter_map(|it| it.path.strip_prefix(&format!("{}/", item.path)))
                    .filter(|it| !it.contains('/'));
                all = all.add(place(define(format!("{}/V", item.path), ListView::default().jobs(names).into())));
            }
        }
        all
    }
}

impl Item {
    fn config(&self) -> AnyComponent {
        let step =
            raw(format!("<hudson.tasks.Shell version='{}'><command>make</command></hudson.tasks.Shell>", self.version));
        let mut config: AnyComponent = match self.kind {
            Kind::Freestyle => Freestyle::default().step(step).into(),
            Kind::Maven if self.has_option => MavenJob::default().pre_step(step).into(),
            Kind::Maven => MavenJob::default().post_step(step).into(),
            Kind::Folder if self.has_extra => {
                let key = username_password("key", "ours", "pw");
                Folder::default().property(folder_credentials().credential(key)).into()
            }
            Kind::Folder => Folder::default().into(),
        };
        if self.kind == Kind::Folder {
            config.set_text("displayName", format!("{} v{}", self.path, self.version));
        } else if self.has_extra {
            config.set_text("disabled", "true");
        }
        config
    }

    /// Whether the XML of an item shows it as it is meant here.
    pub(super) fn is_in(&self, xml: &str) -> bool {
        let front = xml.split_once("<prebuilders>").and_then(|(_, rest)| rest.split_once("</prebuilders>"));
        match self.kind {
            Kind::Folder => xml.contains(&format!(" v{}<", self.version)),
            Kind::Maven if front.is_some_and(|(steps, _)| steps.contains("Shell")) != self.has_option => false,
            _ => xml.contains(&format!("version=\"{}\"", self.version)) && self.is_of_the_kind(xml),
        }
    }

    pub(super) fn is_of_the_kind(&self, xml: &str) -> bool {
        xml.contains(match self.kind {
            Kind::Freestyle => "</project>",
            Kind::Maven => "</maven2-moduleset>",
            Kind::Folder => "folder.Folder>",
        })
    }
}
