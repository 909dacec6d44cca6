#![allow(missing_docs)]

use std::{collections::BTreeSet, fs, path::Path, process::ExitCode};

use jenkins_dsl::{Definitions, DefinitionsBuilder};

use super::{
    arguments::{ApplyArgs, DestroyArgs, DumpArgs, PlanArgs, RetireArgs, ValidateArgs},
    connect::ServerArgs,
    terminal::{confirm, is_interactive, print, print_coloured, print_error, print_json, progress, write_coloured},
};
use crate::{Plan, Report, SavedPlan, plan, plan_destroy, plan_retire};

pub type Failure = Box<dyn std::error::Error>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Fine = 0,
    /// Differences, problems or a failed build.
    Found = 1,
    Failed = 2,
    Interrupted = 130,
}

/// Runs a command to its end and reports its failure.
pub fn main(command: impl Future<Output = Result<Exit, Failure>>) -> ExitCode {
    let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().build();
    let exit = runtime.map_err(Failure::from).and_then(|runtime| runtime.block_on(command)).unwrap_or_else(|failure| {
        print_error(&format!("error: {failure}"));
        Exit::Failed
    });
    ExitCode::from(exit as u8)
}

/// Builds the definitions and shows their warnings.
pub fn build(definitions: DefinitionsBuilder) -> Result<Definitions, Failure> {
    let definitions = definitions.build()?;
    definitions.warnings().iter().for_each(|warning| print_error(&format!("warning: {warning}")));
    Ok(definitions)
}

fn show(plan: &Plan, as_json: bool) -> Result<Exit, Failure> {
    let shown = if as_json { print_json(&plan.save().to_json()) } else { print_coloured(&plan.to_string()) };
    for server in plan.servers() {
        server.error().iter().for_each(|error| print_error(&format!("error: server {:?}: {error}", server.name())));
    }
    shown?;
    Ok(if plan.is_complete() { Exit::Fine } else { Exit::Failed })
}

async fn apply(plan: &Plan, as_json: bool, is_confirmed: bool) -> Result<Exit, Failure> {
    if as_json {
        let _ = write_coloured(&mut anstream::stderr(), &plan.to_string());
    } else {
        print_coloured(&plan.to_string())?;
    }
    if !is_confirmed && plan.changes().any(|change| change.refusal().is_none()) {
        if !is_interactive() {
            return Err("nothing was changed: there is no terminal to ask on; pass --yes".into());
        }
        if !confirm("Make these changes?")? {
            return Err("nothing was changed".into());
        }
    }
    let bar = progress(plan.changes().count());
    let mut ended = Vec::new();
    let applying = plan.apply_with(|step| {
        bar.set_message(step.change().title());
        bar.inc(1);
        ended.push(step.clone());
    });
    let finished = tokio::select! {
        report = applying => Some(report),
        Ok(()) = tokio::signal::ctrl_c() => None,
    };
    bar.finish_and_clear();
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
        let plan = plan(definitions, &server.connect(&definitions.servers())?, &self.planning.options()).await?;
        if let Some(file) = &self.out {
            fs::write(file, plan.save().to_json())
                .map_err(|error| format!("cannot write {}: {error}", file.display()))?;
        }
        show(&plan, self.planning.scope.json)
    }
}

impl ValidateArgs {
    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let plan = plan(definitions, &server.connect(&definitions.servers())?, &self.planning.options()).await?;
        let verdict = if plan.is_empty() || self.report_only { Exit::Fine } else { Exit::Found };
        Ok(show(&plan, self.planning.scope.json)?.max(verdict))
    }
}

impl ApplyArgs {
    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let servers = server.connect(&definitions.servers())?;
        let plan = match &self.plan {
            Some(file) => {
                let saved = fs::read(file).map_err(Failure::from).and_then(|json| Ok(SavedPlan::from_json(json)?));
                saved
                    .map_err(|error| format!("cannot read {}: {error}", file.display()))?
                    .restore(definitions, &servers)
                    .await?
            }
            None => plan(definitions, &servers, &self.planning.options()).await?,
        };
        apply(&plan, self.planning.scope.json, self.yes).await
    }
}

impl DestroyArgs {
    pub async fn run(self, definitions: &Definitions, server: &ServerArgs) -> Result<Exit, Failure> {
        let plan = plan_destroy(definitions, &server.connect(&definitions.servers())?, &self.scope.options()).await?;
        apply(&plan, self.scope.json, self.yes).await
    }
}

impl RetireArgs {
    pub async fn run(self, owner: &str, server: &ServerArgs) -> Result<Exit, Failure> {
        let DestroyArgs { scope, yes } = self.removal;
        let plan = plan_retire(owner, self.paths, &server.connect(&BTreeSet::new())?, &scope.options()).await?;
        apply(&plan, scope.json, yes).await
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
