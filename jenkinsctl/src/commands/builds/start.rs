//! `build` and `rerun`.

use std::path::PathBuf;

use jenkins_client::{Trigger, Upload};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure};

use super::{target::Target, watch::Waiting};
use crate::input::{self, pair, variable};

#[derive(clap::Args)]
struct Values {
    /// A parameter. Repeat it for one that takes several values
    #[arg(short = 'p', long = "param", value_name = "K=V", value_parser = pair)]
    parameters: Vec<(String, String)>,
    /// A parameter whose value is in this environment variable
    #[arg(long = "secret", value_name = "K=VARIABLE", value_parser = pair)]
    secrets: Vec<(String, String)>,
    /// A file parameter
    #[arg(long = "file", value_name = "K=PATH", value_parser = pair)]
    files: Vec<(String, String)>,
}

#[derive(clap::Args)]
pub(crate) struct BuildArgs {
    /// The job's full name or address
    job: String,
    #[command(flatten)]
    values: Values,
    /// Trigger with the job's own token, which is in this environment variable
    #[arg(long, value_name = "VARIABLE")]
    job_token: Option<String>,
    #[command(flatten)]
    waiting: Waiting,
}

#[derive(clap::Args)]
pub(crate) struct RerunArgs {
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    values: Values,
    /// Give this parameter its default, not the earlier value
    #[arg(long, value_name = "K")]
    reset: Vec<String>,
    /// Restart a Declarative Pipeline from this top-level stage
    #[arg(long, value_name = "NAME", conflicts_with_all = ["parameters", "secrets", "files", "reset", "script"])]
    from_stage: Option<String>,
    /// Replay a Pipeline with this Jenkinsfile. The job is not changed
    #[arg(long, value_name = "FILE", conflicts_with_all = ["parameters", "secrets", "files", "reset"])]
    script: Option<PathBuf>,
    #[command(flatten)]
    waiting: Waiting,
}

impl Values {
    fn fill(&self, mut trigger: Trigger) -> Result<Trigger, Failure> {
        for (name, _) in &self.parameters {
            let mut values: Vec<&String> =
                self.parameters.iter().filter(|(other, _)| other == name).map(|(_, value)| value).collect();
            values.dedup();
            trigger = trigger.param_values(name, values);
        }
        for (name, file) in &self.files {
            trigger = trigger.file(name, Upload::file(file));
        }
        for (name, source) in &self.secrets {
            trigger = trigger.secret_param(name, variable(source)?);
        }
        Ok(trigger)
    }
}

/// The library names what to do, and this names the flags for it.
fn with_advice(error: jenkins_client::Error) -> Failure {
    match error.reason() {
        reason if reason.ends_with("or scan it") => format!("{error} with `jenkinsctl scan`").into(),
        reason if reason.ends_with("to its default") => format!("{error} (--secret, -p or --file; --reset)").into(),
        _ => error.into(),
    }
}

pub(crate) async fn build(args: BuildArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.job, server)?;
    let mut trigger = args.values.fill(jenkins.job(&path).trigger())?;
    if let Some(source) = &args.job_token {
        trigger = trigger.remote_token(variable(source)?);
    }
    args.waiting.on_queued(path.to_string(), trigger.send().await.map_err(with_advice)?).await
}

pub(crate) async fn rerun(args: RerunArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let found = args.target.find(server).await?;
    let queued = if let Some(file) = &args.script {
        let script =
            std::fs::read_to_string(file).map_err(|error| format!("cannot read {}: {error}", file.display()))?;
        found.build.replay(script.trim_start_matches('\u{feff}')).await?
    } else if let Some(stage) = &args.from_stage {
        found.build.restart_from(stage).await?
    } else {
        let trigger = args.reset.iter().fold(found.build.rerun(), |trigger, name| trigger.reset_param(name));
        args.values.fill(trigger)?.send().await.map_err(with_advice)?
    };
    args.waiting.on_queued(found.job, queued).await
}
