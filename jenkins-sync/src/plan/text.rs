//! A plan for a person to read. Each line's first mark says what it is, so that a terminal can colour it.

use std::{collections::BTreeMap, fmt};

use jenkins_dsl::jenkins_model::Printable;

use super::{Action, Change, Kind, Plan, ServerPlan};

impl Change {
    /// As in `update view team/Services`.
    pub(crate) fn title(&self) -> String {
        let kind = match self.kind {
            Kind::Item => "",
            Kind::View => "view ",
            Kind::ConfigFile => "managed file ",
            Kind::UserContent => "user content ",
        };
        let from = self.from.as_ref().map(|from| format!("{from} -> ")).unwrap_or_default();
        format!("{} {kind}{}{}", self.action, Printable(&from), Printable(&self.path))
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = match self.action {
            _ if self.refusal.is_some() => '!',
            Action::Create | Action::Build => '+',
            Action::Delete | Action::Disable | Action::Replace => '-',
            _ => '~',
        };
        writeln!(f, "{sign} {}", self.title())?;
        self.notes.iter().try_for_each(|note| writeln!(f, "    ({})", Printable(note)))?;
        self.refusal.iter().try_for_each(|reason| writeln!(f, "    ! refused: {}", Printable(reason)))?;
        self.diff.to_string().lines().try_for_each(|line| writeln!(f, "    {line}"))
    }
}

impl fmt::Display for ServerPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Server {} ({})", Printable(&self.name), self.remote.jenkins.url())?;
        if let Some(error) = &self.error {
            return error.to_string().lines().try_for_each(|line| writeln!(f, "! {}", Printable(line)));
        }
        self.changes.iter().try_for_each(|change| change.fmt(f))?;
        if !self.missing_plugins.is_empty() {
            let plugins = Vec::from_iter(self.missing_plugins.iter().map(String::as_str)).join(", ");
            writeln!(f, "! Missing plugins: {}. Jenkins drops the parts that need them.", Printable(&plugins))?;
        }
        self.notes.iter().try_for_each(|note| writeln!(f, "Note: {}.", Printable(note)))?;
        let mut counts: BTreeMap<Option<Action>, usize> = BTreeMap::new();
        self.changes
            .iter()
            .for_each(|change| *counts.entry(change.refusal.is_none().then_some(change.action)).or_default() += 1);
        let phrase = |(action, count): (&Option<Action>, _)| {
            action.map_or_else(|| format!("{count} refused, "), |action| format!("{count} to {action}, "))
        };
        let summary = if counts.is_empty() {
            "No changes: ".into()
        } else {
            format!("Plan: {}", counts.iter().map(phrase).collect::<String>())
        };
        writeln!(f, "{summary}{} unchanged.", self.unchanged)
    }
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.servers
            .iter()
            .enumerate()
            .try_for_each(|(index, server)| write!(f, "{}{server}", if index == 0 { "" } else { "\n" }))
    }
}
