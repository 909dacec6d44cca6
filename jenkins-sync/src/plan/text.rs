//! A plan for a person to read. Each line's first mark says what it is, so that a terminal can colour it.

use std::{collections::BTreeMap, fmt};

use jenkins_dsl::jenkins_model::Printable;

use super::{Plan, ServerPlan};
use crate::{Action, Change};

/// How much a plan shows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// What changes in each item.
    #[default]
    Changes,
    /// Also all that a new item holds, with its secrets masked.
    Content,
}

impl Plan {
    /// The plan as text. With [`Detail::Changes`], this is what `Display` gives.
    pub fn to_text(&self, detail: Detail) -> String {
        let servers: Vec<_> = self.servers.iter().map(|server| server.to_text(detail)).collect();
        let warnings = self.warnings.iter().map(|warning| format!("! Warning: {}.\n", Printable(warning)));
        servers.join("\n") + &warnings.collect::<String>()
    }
}

impl ServerPlan {
    fn to_text(&self, detail: Detail) -> String {
        let mut lines = vec![format!("Server {} ({})\n", Printable(&self.name), self.remote.jenkins.url())];
        if let Some(error) = &self.error {
            lines.extend(error.to_string().lines().map(|line| format!("! {}\n", Printable(line))));
            return lines.concat();
        }
        lines.extend(self.changes().iter().map(|change| change.to_text(detail)));
        lines.extend(self.plugin_remark().map(|remark| format!("! {}\n", Printable(&remark))));
        lines.extend(self.notes().iter().map(|note| format!("Note: {}.\n", Printable(note))));
        lines.concat() + &self.summary() + "\n"
    }

    pub(super) fn plugin_remark(&self) -> Option<String> {
        let plugins = Vec::from_iter(self.missing_plugins().iter().map(String::as_str)).join(", ");
        (!plugins.is_empty()).then(|| format!("Missing plugins: {plugins}. Jenkins drops the parts that need them."))
    }

    pub(super) fn summary(&self) -> String {
        let mut counts: BTreeMap<Option<Action>, usize> = BTreeMap::new();
        for change in self.changes() {
            *counts.entry(change.is_allowed().then_some(change.action)).or_default() += 1;
        }
        let phrase = |(action, count): (&Option<Action>, _)| match action {
            Some(action) => format!("{count} to {action}, "),
            None => format!("{count} refused, "),
        };
        let start = if counts.is_empty() { "No changes: " } else { "Plan: " };
        format!("{start}{}{} unchanged.", counts.iter().map(phrase).collect::<String>(), self.unchanged())
    }
}

impl Change {
    fn to_text(&self, detail: Detail) -> String {
        let sign = match self.action {
            _ if !self.is_allowed() => '!',
            Action::Create | Action::Build => '+',
            Action::Delete | Action::Disable | Action::Replace => '-',
            _ => '~',
        };
        let mut lines = vec![format!("{sign} {}", self.title())];
        lines.extend(self.remarks().map(|remark| format!("    ({})", Printable(&remark))));
        lines.extend(self.refusal().map(|reason| format!("    ! refused: {}", Printable(reason))));
        lines.extend(self.body(detail).lines().map(|line| format!("    {line}")));
        lines.join("\n") + "\n"
    }

    /// What it makes, what goes with it, and its notes.
    pub(super) fn remarks(&self) -> impl Iterator<Item = String> {
        let makes = self.creates().map(|kind| format!("kind: {kind}"));
        let takes = (!self.losses.is_empty()).then(|| format!("goes with it: {}", self.losses.join(", ")));
        let masked = self.diff.differences().iter().filter(|it| it.masks_a_change());
        let masked = masked.map(|difference| format!("a masked value in {} has changed", difference.field()));
        makes.into_iter().chain(takes).chain(self.notes.iter().cloned()).chain(masked)
    }

    /// The differences, or what a new item holds, with a mark in front of each line.
    pub(super) fn body(&self, detail: Detail) -> String {
        let new = self.write().filter(|_| matches!(self.action, Action::Create | Action::Replace));
        match new.filter(|_| detail == Detail::Content) {
            Some(write) => {
                write.entry.config().outline().lines().map(|line| format!("+ {}\n", Printable(line))).collect()
            }
            None => self.diff.to_string(),
        }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(Detail::Changes))
    }
}

impl fmt::Display for ServerPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(Detail::Changes))
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(Detail::Changes))
    }
}
