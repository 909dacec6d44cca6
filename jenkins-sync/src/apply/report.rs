use std::fmt;

use jenkins_dsl::jenkins_model::Printable;
use serde::Serialize;

use super::worker::{Attempt, Stop};
use crate::{Change, Error, Plan, RefusalKind, plan::SavedChange};

/// What an apply did.
#[derive(Debug, Clone)]
#[must_use = "some changes may have failed: check `is_success`"]
pub struct Report {
    steps: Vec<Step>,
    unchanged: usize,
    unread_servers: Vec<(String, Error)>,
}

/// One change, and how it ended.
#[derive(Debug, Clone)]
pub struct Step {
    change: Change,
    outcome: Outcome,
    refusal_kind: Option<RefusalKind>,
    warnings: Vec<String>,
}

/// How a change ended.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Outcome {
    /// It was made.
    Done,
    /// It was not tried, for this reason: it needs consent, or the item has changed since the plan.
    Refused(String),
    /// It was not tried, because one that it depends on was not made.
    Skipped(String),
    /// A request failed. It may have taken effect all the same; the next plan tells.
    Failed(Error),
}

impl Report {
    pub(crate) fn new(plan: &Plan, steps: Vec<Step>) -> Self {
        let unread = plan.servers.iter().filter_map(|server| Some((server.name.clone(), server.error.clone()?)));
        Self {
            steps,
            unchanged: plan.servers.iter().map(|server| server.unchanged()).sum(),
            unread_servers: unread.collect(),
        }
    }

    /// Whether every server was reached and every change was made.
    pub fn is_success(&self) -> bool {
        self.unread_servers.is_empty() && self.steps.iter().all(Step::is_done)
    }

    /// Each change with its outcome, in the order of the plan.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// `{"changes": [{"server", "path", "action", "outcome", "reason", ...}], "errors": [{"server", "error"}]}`.
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct Json<'a> {
            changes: Vec<StepJson<'a>>,
            errors: Vec<ErrorJson<'a>>,
        }
        #[derive(Serialize)]
        struct StepJson<'a> {
            #[serde(flatten)]
            change: SavedChange,
            outcome: &'static str,
            reason: Option<String>,
            warnings: &'a [String],
        }
        #[derive(Serialize)]
        struct ErrorJson<'a> {
            server: &'a str,
            error: String,
        }

        let changes = self.steps.iter().map(|step| {
            let (outcome, reason) = step.outcome.in_words();
            StepJson {
                change: SavedChange::from(&step.change).refused_as(step.refusal_kind),
                outcome,
                reason,
                warnings: &step.warnings,
            }
        });
        let errors = self.unread_servers.iter().map(|(server, error)| ErrorJson { server, error: error.to_string() });
        serde_json::to_string_pretty(&Json { changes: changes.collect(), errors: errors.collect() }).unwrap_or_default()
            + "\n"
    }
}

impl Step {
    pub(super) fn of(change: &Change, attempt: Attempt<Vec<String>>) -> Self {
        let (outcome, refusal_kind, warnings) = match attempt {
            Ok(warnings) => (Outcome::Done, None, warnings),
            Err(Stop::Refused(refusal)) => (Outcome::Refused(refusal.reason), Some(refusal.kind), Vec::new()),
            Err(Stop::Failed(error)) => (Outcome::Failed(error), None, Vec::new()),
        };
        Self { change: change.clone(), outcome, refusal_kind, warnings }
    }

    pub(super) fn skipped(change: &Change, reason: String) -> Self {
        Self { change: change.clone(), outcome: Outcome::Skipped(reason), refusal_kind: None, warnings: Vec::new() }
    }

    /// The kind of an [`Outcome::Refused`], whether the plan refused it or the apply did.
    pub fn refusal_kind(&self) -> Option<RefusalKind> {
        self.refusal_kind
    }

    /// What was to be done.
    pub fn change(&self) -> &Change {
        &self.change
    }

    /// How it ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Whether it was made.
    pub fn is_done(&self) -> bool {
        matches!(self.outcome, Outcome::Done)
    }

    /// What Jenkins accepted and did not keep, so that the next plan will not be empty.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}

impl Outcome {
    fn in_words(&self) -> (&'static str, Option<String>) {
        match self {
            Self::Done => ("done", None),
            Self::Refused(reason) => ("refused", Some(reason.clone())),
            Self::Skipped(reason) => ("skipped", Some(reason.clone())),
            Self::Failed(error) => ("failed", Some(error.to_string())),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (outcome, reason) = self.outcome.in_words();
        write!(f, "{outcome}: {} on {}", self.change.title(), Printable(&self.change.server))?;
        reason.iter().try_for_each(|reason| write!(f, ": {}", Printable(reason)))?;
        self.warnings.iter().try_for_each(|warning| write!(f, "\n  warning: {}", Printable(warning)))
    }
}

/// Whatever did not simply succeed, and then the counts.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (server, error) in &self.unread_servers {
            writeln!(f, "failed: server {}: {}", Printable(server), Printable(&error.to_string().replace('\n', " ")))?;
        }
        self.steps
            .iter()
            .filter(|step| !step.is_done() || !step.warnings.is_empty())
            .try_for_each(|step| writeln!(f, "{step}"))?;
        f.write_str("Applied: ")?;
        for word in ["done", "failed", "refused", "skipped"] {
            let count = self.steps.iter().filter(|step| step.outcome.in_words().0 == word).count();
            if count > 0 || word == "done" {
                write!(f, "{count} {word}, ")?;
            }
        }
        writeln!(f, "{} unchanged.", self.unchanged)
    }
}
