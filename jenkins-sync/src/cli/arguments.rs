#![allow(missing_docs)]

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use jenkins_dsl::jenkins_model::xml::Limits;

use crate::{Detail, Filter, Options, Prune, options::Spelling};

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
    /// Allow an account that is no administrator to delete folders, with any item that is hidden from it
    #[arg(long)]
    allow_unseen: bool,
    /// Refuse all deletions and replacements if there are more than N
    #[arg(long, value_name = "N")]
    max_deletes: Option<usize>,
    /// Also show all that a new item holds
    #[arg(long, short)]
    verbose: bool,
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
    /// Create what is missing, and neither update nor rename what is defined and exists
    #[arg(long)]
    ignore_existing: bool,
    /// Refuse items that need a plugin which the server lacks
    #[arg(long)]
    require_plugins: bool,
    /// Send encrypted secrets that are not known to come from the server that they go to
    #[arg(long)]
    trust_encrypted: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Format {
    Text,
    Json,
    /// For a comment on a pull request
    Markdown,
}

#[derive(Debug, Args)]
pub(super) struct Confirming {
    /// Ask nothing
    #[arg(long, short)]
    pub(super) yes: bool,
    /// First save what is overwritten or removed, as a definitions folder that brings it back
    #[arg(long, value_name = "DIR")]
    pub(super) backup: Option<PathBuf>,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Limits")]
pub(super) struct LimitArgs {
    /// The largest configuration to read [default: 64 MiB]
    #[arg(long, global = true, value_name = "BYTES")]
    max_size: Option<usize>,
    /// The deepest nesting to read [default: 128]
    #[arg(long, global = true, value_name = "LEVELS", value_parser = clap::value_parser!(u16).range(1..=200))]
    max_depth: Option<u16>,
}

impl LimitArgs {
    pub(super) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        if let Some(size) = self.max_size {
            limits = limits.max_size(size);
        }
        if let Some(depth) = self.max_depth {
            limits = limits.max_depth(depth.into());
        }
        limits
    }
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
    /// How to print the plan
    #[arg(long, value_enum, default_value = "text", conflicts_with = "json")]
    pub(super) format: Format,
}

#[derive(Debug, Args)]
pub struct ApplyArgs {
    #[command(flatten)]
    pub(super) planning: Planning,
    /// Make just the changes of a saved plan, with the options that it was made with
    #[arg(long, value_name = "FILE",
        conflicts_with_all = ["filter", "adopt", "prune", "force", "allow_replace", "allow_empty", "ignore_existing", "require_plugins", "allow_unseen", "trust_encrypted"])]
    pub(super) plan: Option<PathBuf>,
    #[command(flatten)]
    pub(super) confirming: Confirming,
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
    #[command(flatten)]
    pub(super) confirming: Confirming,
}

#[derive(Debug, Args)]
pub struct DumpArgs {
    /// Write one folder for each server, with its overrides applied
    #[arg(long)]
    pub(super) per_server: bool,
}

impl Scope {
    pub(super) fn options(&self) -> Options {
        let options = Options { spelling: Spelling::Flag, ..Options::default() };
        let options = options.filter(self.filter.clone()).adopt(self.adopt).concurrency(self.concurrency);
        options.allow_unseen(self.allow_unseen).max_deletes(self.max_deletes)
    }

    pub(super) fn detail(&self) -> Detail {
        if self.verbose { Detail::Content } else { Detail::Changes }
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
            .trust_encrypted(self.trust_encrypted)
    }
}
