//! The ownership line: the only state that a sync keeps, at the end of a description on the controller.
//!
//! It reads `[jenkins-sync owner=platform-ci id=3fa9c2d1 parts=5b1e09aa build=7 format=2]`. Every release must read it.

use std::{collections::BTreeSet, fmt};

use jenkins_dsl::jenkins_model::{AnyComponent, ItemPath};
use sha2::{Digest, Sha256};

const START: &str = "[jenkins-sync ";

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Mark {
    pub(crate) owner: String,
    /// A hash of the path. A copy made in Jenkins has the line too, but under another path, and so is nobody's.
    id: String,
    /// Hashes of what the definition set that is otherwise left to the controller, so that its removal is noticed.
    parts: BTreeSet<String>,
    /// A build is still to be queued, unless the job has got as far as this number.
    pub(crate) build: Option<u32>,
    /// Whether `parts` covers grants, inner views and secrets too. A line of format 1 answers for all of the first two.
    pub(crate) lists_all_parts: bool,
}

/// The part that says: it is disabled because its owner wants that.
pub(crate) const DISABLED: &str = "disabled";
/// The part that says: it was created, and the update that has to follow is still owed.
pub(crate) const UNFINISHED: &str = "unfinished";
/// The part that says: it only shows that a replacement can be created, and is to be deleted.
pub(crate) const TRIAL: &str = "trial";

pub(crate) fn digest(text: &str, bytes: usize) -> String {
    Sha256::digest(text).iter().take(bytes).map(|byte| format!("{byte:02x}")).collect()
}

/// A description as its author wrote it, without the line that says who manages the item.
pub fn without_ownership_line(description: &str) -> String {
    Mark::split(description).map_or_else(|| description.to_owned(), |(_, rest)| rest.unwrap_or_default())
}

impl Mark {
    pub(crate) fn new(owner: &str, path: &ItemPath) -> Self {
        let (owner, id) = (owner.to_owned(), digest(&path.key(), 4));
        Self { owner, id, parts: BTreeSet::new(), build: None, lists_all_parts: false }
    }

    pub(crate) fn without_build(&self) -> Self {
        Self { build: None, ..self.clone() }
    }

    pub(crate) fn has_parts(&self) -> bool {
        !self.parts.is_empty()
    }

    /// Whether it has a part that `other` lacks.
    pub(crate) fn has_more_than(&self, other: &Self) -> bool {
        !self.parts.is_subset(&other.parts)
    }

    pub(crate) fn is_for(&self, path: &ItemPath) -> bool {
        self.id == digest(&path.key(), 4)
    }

    pub(crate) fn has(&self, part: &str) -> bool {
        self.has_parts() && self.parts.contains(&digest(part, 4))
    }

    pub(crate) fn add(&mut self, part: &str) {
        self.parts.insert(digest(part, 4));
    }

    /// The line in a description, and the description without it: `None` if there was no description before the line.
    pub(crate) fn split(description: &str) -> Option<(Self, Option<String>)> {
        let mut starts = description.rmatch_indices(START).map(|(start, _)| start);
        let start = starts.find(|&start| start == 0 || description[..start].ends_with('\n'))?;
        let (fields, after) = description[start + START.len()..].split_once(']')?;
        // Fields that a later release adds are passed over.
        let field = |name: &str| fields.split(' ').find_map(|field| field.strip_prefix(name)?.strip_prefix('='));
        let mark = Self {
            owner: field("owner")?.to_owned(),
            id: field("id")?.to_owned(),
            parts: field("parts").into_iter().flat_map(|parts| parts.split(',')).map(str::to_owned).collect(),
            build: field("build").and_then(|number| number.parse().ok()),
            lists_all_parts: field("format").is_some(),
        };
        let before = &description[..start];
        // Saving the form in a browser turns line ends into CRLF.
        let before = before.strip_suffix("\r\n\r\n").or_else(|| before.strip_suffix("\n\n")).unwrap_or(before);
        let after = if after.trim().is_empty() { "" } else { after };
        Some((mark, (start > 0 || !after.is_empty()).then(|| format!("{before}{after}"))))
    }

    pub(crate) fn of(description: &str) -> Option<Self> {
        Self::split(description).map(|(mark, _)| mark)
    }

    /// Takes the line out of a configuration.
    pub(crate) fn take(config: &mut AnyComponent) -> Option<Self> {
        let (mark, rest) = Self::split(&config.text("description")?)?;
        match rest {
            Some(rest) => config.set_text("description", rest),
            None => config.configure(|xml| drop(xml.remove_child("description"))),
        }
        Some(mark)
    }

    /// The description with this line at its end.
    pub(crate) fn after(&self, description: Option<&str>) -> String {
        description.map_or_else(|| self.to_string(), |description| format!("{description}\n\n{self}"))
    }

    pub(crate) fn stamp(&self, config: &mut AnyComponent) {
        let is_absent = config.text("description").is_none_or(|text| text.is_empty())
            && config.to_element().child("description").is_none();
        let description = self.after(config.text("description").as_deref().filter(|_| !is_absent));
        config.set_text("description", description);
    }
}

impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{START}owner={} id={}", self.owner, self.id)?;
        for (index, part) in self.parts.iter().enumerate() {
            write!(f, "{}{part}", if index == 0 { " parts=" } else { "," })?;
        }
        self.build.map_or(Ok(()), |number| write!(f, " build={number}"))?;
        f.write_str(if self.lists_all_parts { " format=2]" } else { "]" })
    }
}
