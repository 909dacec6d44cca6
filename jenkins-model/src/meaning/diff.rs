use std::fmt;

use similar::{ChangeTag, TextDiff};

use jenkins_core::internal::REDACTED;

use crate::Printable;

/// What differs in meaning between two configurations. Secrets are masked.
///
/// ```
/// use jenkins_model::{Item, item::Freestyle, step::shell};
///
/// let job = |command| Item::from(Freestyle::default().step(shell(command)));
/// let diff = job("make").diff(&job("make test"));
/// assert_eq!(diff.differences()[0].field(), "builders/Shell/command");
/// assert_eq!(diff.to_string(), "~ builders/Shell/command: make -> make test\n");
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Diff {
    pub(super) differences: Vec<Difference>,
    pub(super) not_compared: Vec<String>,
}

/// One field or component that differs.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Difference {
    pub(super) field: String,
    pub(super) kind: DifferenceKind,
    pub(super) old: Option<String>,
    pub(super) new: Option<String>,
    pub(super) masks_a_change: bool,
}

/// How something differs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DifferenceKind {
    /// Only the new configuration has it.
    Added,
    /// Only the old configuration has it.
    Removed,
    /// Its value differs.
    Changed,
    /// It is at another place in a list whose order counts.
    Moved,
}

impl Diff {
    /// Whether the two mean the same, as far as they can be compared.
    pub fn is_empty(&self) -> bool {
        self.differences.is_empty()
    }

    /// The differences, in the order of the fields.
    pub fn differences(&self) -> &[Difference] {
        &self.differences
    }

    /// The secrets that are neither equal nor different: plain against encrypted, or redacted on either side.
    pub fn not_compared(&self) -> &[String] {
        &self.not_compared
    }
}

impl Difference {
    /// Where it is: XML field names, and for an item of a list its class with its name or position.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// How it differs.
    pub fn kind(&self) -> DifferenceKind {
        self.kind
    }

    /// The old value, for a person to read.
    pub fn before(&self) -> Option<&str> {
        self.old.as_deref()
    }

    /// The new value, for a person to read.
    pub fn after(&self) -> Option<&str> {
        self.new.as_deref()
    }

    /// Whether a secret has changed, which [`before`](Self::before) and [`after`](Self::after) both show as asterisks.
    pub fn masks_a_change(&self) -> bool {
        self.masks_a_change
    }
}

impl DifferenceKind {
    /// The kind in lower case, as reports write it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Changed => "changed",
            Self::Moved => "moved",
        }
    }
}

/// One line that starts with `+`, `-` or `~`. A value of several lines follows as an indented line diff.
impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = match self.kind {
            DifferenceKind::Added => '+',
            DifferenceKind::Removed => '-',
            DifferenceKind::Changed | DifferenceKind::Moved => '~',
        };
        write!(f, "{sign} {}:", Printable(&self.field))?;
        let (old, new) = (self.before().unwrap_or_default(), self.after().unwrap_or_default());
        let is_hidden = self.masks_a_change && old != REDACTED;
        let remark = if is_hidden { " (a masked value has changed)" } else { "" };
        if !old.contains('\n') && !new.contains('\n') {
            let arrow = if sign == '~' { " -> " } else { "" };
            return writeln!(f, " {}{arrow}{}{remark}", Printable(old), Printable(new));
        }
        writeln!(f, "{remark}")?;
        // With a line end after the last line, adding a line does not also show as a change to the one before.
        let ended = |value: Option<&str>| value.map(|text| format!("{text}\n")).unwrap_or_default();
        let (old, new) = (ended(self.before()), ended(self.after()));
        let lines = TextDiff::from_lines(&old, &new);
        for (index, hunk) in lines.grouped_ops(3).iter().enumerate() {
            if index > 0 {
                writeln!(f, "      ...")?;
            }
            for change in hunk.iter().flat_map(|operation| lines.iter_changes(operation)) {
                let mark = match change.tag() {
                    ChangeTag::Insert => '+',
                    ChangeTag::Delete => '-',
                    ChangeTag::Equal => ' ',
                };
                writeln!(f, "    {mark} {}", Printable(change.value().trim_end_matches('\n')))?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.differences.iter().try_for_each(|difference| difference.fmt(f))?;
        self.not_compared.iter().try_for_each(|field| writeln!(f, "? {}: secret not compared", Printable(field)))
    }
}
