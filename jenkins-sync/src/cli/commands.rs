#![allow(missing_docs)]

use std::{collections::BTreeSet, fs, path::Path};

use jenkins_dsl::{Definitions, DefinitionsBuilder};
use jenkins_terminal::{
    Exit, Failure, Progress, confirm, is_interactive, print, print_coloured, print_error, print_error_coloured,
    print_json,
};

use super::{
    arguments::{
        ApplyArgs, Confirming, DestroyArgs, DumpArgs, Format, PlanArgs, Planning, RetireArgs, Scope, ValidateArgs,
    },
    connect::ServerArgs,
};
use crate::{Options, Plan, Report, SavedPlan, plan, plan_destroy, plan_retire};

/// Builds the definitions and shows their warnings.
pub fn build(definitions: DefinitionsBuilder) -> Result<Definitions, Failure> {
    let definitions = definitions.build()?;
    definitions.warnings().iter().for_each(|warning| print_error(&format!("warning: {warning}")));
    Ok(definitions)
}

/// Makes a plan, with a bar for how far the reading has got.
async fn reading<T>(
    options: Options,
    server: &ServerArgs,
    read: impl AsyncFnOnce(&Options) -> crate::Result<T>,
) -> Result<T, Failure> {
    let (options, bar) = with_progress(options.limits(server.limits()));
    let result = read(&options).await;
    bar.clear();
    Ok(result?)
}

/// Options that show the reading of a server on a bar.
pub fn with_progress(options: Options) -> (Options, Progress) {
    let bar = Progress::counting(0);
    let shown = bar.clone();
    let options = options.on_read(move |read| {
        shown.set(read.done, read.total, &format!("reading {}", read.server));
    });
    (options, bar)
}

async fn plan_sync(planning: &Planning, definitions: &Definitions, server: &ServerArgs) -> Result<Plan, Failure> {
    let options = planning.options();
    let servers = server.connect_to_sync(definitions, options.prune)?;
    reading(options, server, async |options| plan(definitions, &servers, options).await).await
}

fn show(plan: &Plan, scope: &Scope, format: Format) -> Result<Exit, Failure> {
    let format = if scope.json { Format::Json } else { format };
    let shown = match format {
        Format::Text => print_coloured(&plan.to_text(scope.detail())),
        Format::Json => print_json(&plan.save().to_json()),
        Format::Markdown => print(&plan.to_markdown(scope.detail())),
    };
    for server in plan.servers() {
        if let Some(error) = server.error() {
            print_error(&format!("error: server {:?}: {error}", server.name()));
        }
    }
    plan.warnings().iter().for_each(|warning| print_error(&format!("warning: {warning}")));
    shown?;
    Ok(if plan.is_complete() { Exit::Fine } else { Exit::Failed })
}

async fn apply(plan: &Plan, scope: &Scope, confirming: &Confirming) -> Result<Exit, Failure> {
    let as_json = scope.json;
    if as_json {
        print_error_coloured(&plan.to_text(scope.detail()));
    } else {
        print_coloured(&plan.to_text(scope.detail()))?;
        plan.warnings().iter().for_each(|warning| print_error(&format!("warning: {warning}")));
    }
    if !confirming.yes && plan.changes().any(|change| change.refusal().is_none()) {
        if !is_interactive() {
            return Err("nothing was changed: there is no terminal to ask on; pass --yes".into());
        }
        if !confirm("Make these changes?")? {
            return Err("nothing was changed".into());
        }
    }
    if let Some(folder) = &confirming.backup {
        let written = plan.back_up(folder).await.map_err(|error| format!("nothing was changed: {error}"))?;
        if written.changed == 0 {
            print_error("There is nothing to back up.");
        } else {
            print_error(&format!("Backed up to {}: {written}.", folder.display()));
        }
    }
    let bar = Progress::counting(plan.changes().count());
    let mut ended = Vec::new();
    let applying = plan.apply_with(|step| {
        bar.advance(1, &step.change().title());
        ended.push(step.clone());
    });
    let finished = tokio::select! {
        report = applying => Some(report),
        Ok(()) = tokio::signal::ctrl_c() => None,
    };
    bar.clear();
    let exit = finished
        .as_ref()
        .map_or(Exit::Interrupted, |report| if report.is_success() { Exit::Fine } else { Exit::Failed });
    let report = finished.unwrap_or_else(|| {
        ended.iter().filter(|step| step.is_done()).for_each(|step| print_error(&step.to_string()));
        let left = plan.changes().count() - ended.len();
        print_error(&format!(
            "Interrupted with {left} changes left, of which a few may have been made. Run again to finish."
        ));
        Report::new(plan, ended)
    });
    let text = report.to_string();
    let (problems, summary) = text.trim_end().rsplit_once('\n').unwrap_or(("", text.trim_end()));
    print_error(problems);
    if as_json { print_json(&report.to_json()) } else { print(&format!("{summary}\n")) }?;
    Ok(exit)
}

impl PlanArgs {
    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let plan = plan_sync(&self.planning, definitions, server).await?;
        if let Some(file) = &self.out {
            fs::write(file, plan.save().to_json())
                .map_err(|error| format!("cannot write {}: {error}", file.display()))?;
        }
        show(&plan, &self.planning.scope, self.format)
    }
}

impl ValidateArgs {
    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let plan = plan_sync(&self.planning, definitions, server).await?;
        let is_clean = plan.is_empty() && plan.warnings().is_empty();
        let verdict = if is_clean || self.report_only { Exit::Fine } else { Exit::Found };
        Ok(show(&plan, &self.planning.scope, Format::Text)?.max(verdict))
    }
}

impl ApplyArgs {
    pub fn backup(&self) -> Option<&std::path::Path> {
        self.confirming.backup.as_deref()
    }

    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let plan = match &self.plan {
            Some(file) => {
                let saved = fs::read(file).map_err(Failure::from).and_then(|json| Ok(SavedPlan::from_json(json)?));
                let saved = saved.map_err(|error| format!("cannot read {}: {error}", file.display()))?;
                let servers = server.connect_to_sync(definitions, saved.options.prune)?;
                let restore = async |options: &Options| saved.restore_with(definitions, &servers, options).await;
                reading(self.planning.options(), server, restore).await?
            }
            None => plan_sync(&self.planning, definitions, server).await?,
        };
        apply(&plan, &self.planning.scope, &self.confirming).await
    }
}

impl DestroyArgs {
    pub fn backup(&self) -> Option<&std::path::Path> {
        self.confirming.backup.as_deref()
    }

    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let servers = server.connect(&definitions.servers())?;
        let read = async |options: &Options| plan_destroy(definitions, &servers, options).await;
        apply(&reading(self.scope.options(), server, read).await?, &self.scope, &self.confirming).await
    }
}

impl RetireArgs {
    pub async fn run(self, owner: &str, server: &ServerArgs) -> Result<Exit, Failure> {
        let DestroyArgs { scope, confirming } = self.removal;
        let servers = server.connect(&BTreeSet::new())?;
        let read = async |options: &Options| plan_retire(owner, &self.paths, &servers, options).await;
        apply(&reading(scope.options(), server, read).await?, &scope, &confirming).await
    }
}

impl DumpArgs {
    pub fn run(self, definitions: &Definitions, server: &ServerArgs, out: &Path) -> Result<Exit, Failure> {
        let write = |definitions: &Definitions, out: &Path| -> Result<(), Failure> {
            let written = definitions.write_folder(out)?;
            print(&format!("{}: {written}.\n", out.display()))
        };
        match server.names()? {
            (Some(name), default) => write(&definitions.for_server(name, Some(&default)), out)?,
            (None, default) if self.per_server => {
                let names: BTreeSet<_> = definitions.servers().into_iter().chain([default.as_str()]).collect();
                names
                    .into_iter()
                    .try_for_each(|name| write(&definitions.for_server(name, Some(&default)), &out.join(name)))?;
            }
            (None, _) => write(definitions, out)?,
        }
        Ok(Exit::Fine)
    }
}
