#![allow(missing_docs)]

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::{Filter, Options, Prune};

#[derive(Debug, Args)]
pub(super) struct Scope {
    /// Only the full names that this regular expression matches anywhere
    #[arg(long, value_name = "REGEX")]
    filter: Option<Filter>,
    /// Take over what another owner manages, and mark unowned items even if unchanged
    #[arg(long)]
    adopt: bool,
    /// How many items to read or write at once on each server
    #[arg(long, value_name = "N", default_value_t = 8)]
    concurrency: usize,
    /// Print the result as JSON
    #[arg(long)]
    pub(super) json: bool,
}

#[derive(Debug, Args)]
pub(super) struct Planning {
    #[command(flatten)]
    pub(super) scope: Scope,
    /// What to do with what this owner once made and no longer defines
    #[arg(long, value_enum, default_value = "ignore")]
    prune: PruneArg,
    /// Write unchanged items too, which sends their secrets again
    #[arg(long)]
    force: bool,
    /// Allow deleting and recreating an item whose kind has changed; its builds are lost
    #[arg(long)]
    allow_replace: bool,
    /// Allow pruning when nothing is defined
    #[arg(long)]
    allow_empty: bool,
    /// Create what is missing, and leave alone whatever exists
    #[arg(long)]
    ignore_existing: bool,
    /// Refuse items that need a plugin which the server lacks
    #[arg(long)]
    require_plugins: bool,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum PruneArg {
    Ignore,
    Disable,
    Delete,
}

#[derive(Debug, Args)]
pub struct PlanArgs {
    #[command(flatten)]
    pub(super) planning: Planning,
    /// Also save the plan, for `apply --plan`
    #[arg(long, value_name = "FILE")]
    pub(super) out: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct ApplyArgs {
    #[command(flatten)]
    pub(super) planning: Planning,
    /// Make just the changes of a saved plan, with the options that it was made with
    #[arg(long, value_name = "FILE",
        conflicts_with_all = ["filter", "adopt", "prune", "force", "allow_replace", "allow_empty", "ignore_existing", "require_plugins"])]
    pub(super) plan: Option<PathBuf>,
    /// Ask nothing
    #[arg(long, short)]
    pub(super) yes: bool,
}

#[derive(Debug, Args)]
pub struct ValidateArgs {
    #[command(flatten)]
    pub(super) planning: Planning,
    /// Show differences, but exit with 0
    #[arg(long)]
    pub(super) report_only: bool,
}

#[derive(Debug, Args)]
pub struct RetireArgs {
    /// The full names of jobs, folders and views
    #[arg(required = true, value_name = "PATH")]
    pub(super) paths: Vec<String>,
    #[command(flatten)]
    pub(super) removal: DestroyArgs,
}

#[derive(Debug, Args)]
pub struct DestroyArgs {
    #[command(flatten)]
    pub(super) scope: Scope,
    /// Ask nothing
    #[arg(long, short)]
    pub(super) yes: bool,
}

#[derive(Debug, Args)]
pub struct DumpArgs {
    /// Write one folder for each server, with its overrides applied
    #[arg(long)]
    pub(super) per_server: bool,
}

impl Scope {
    pub(super) fn options(&self) -> Options {
        Options::default().filter(self.filter.clone()).adopt(self.adopt).concurrency(self.concurrency)
    }
}

impl Planning {
    pub(super) fn options(&self) -> Options {
        let prune = match self.prune {
            PruneArg::Ignore => Prune::Ignore,
            PruneArg::Disable => Prune::Disable,
            PruneArg::Delete => Prune::Delete,
        };
        let options = self.scope.options().prune(prune).force(self.force).allow_replace(self.allow_replace);
        options
            .allow_empty(self.allow_empty)
            .ignore_existing(self.ignore_existing)
            .require_plugins(self.require_plugins)
    }
}
