//! `scan`, `enable`, `disable` and `config`.

use std::time::Duration;

use jenkins_client::{BuildResult, Wait};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, print_error_lines, print_lines, print_log};

use crate::{input, words};

const SHOWN_LINES: usize = 20;

#[derive(clap::Args)]
pub(crate) struct JobArgs {
    /// The job's full name or address
    job: String,
}

#[derive(clap::Args)]
pub(crate) struct ScanArgs {
    /// The full name or address of a multibranch project or organization folder
    project: String,
    /// Wait for the scan, and exit with 1 unless it succeeds
    #[arg(long)]
    wait: bool,
    /// Stop waiting after this many seconds. The scan goes on
    #[arg(long, value_name = "SECONDS", requires = "wait")]
    timeout: Option<u64>,
}

pub(crate) async fn scan(args: ScanArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.project, server)?;
    let project = jenkins.job(&path);
    if !args.wait {
        project.scan().await?;
        return print_lines(&[Line::plain(format!("Scanning {path}"))]).map(|()| Exit::Fine);
    }
    let result =
        project.scan_and_wait(args.timeout.map(Duration::from_secs).map_or_else(Wait::forever, Wait::at_most)).await?;
    let mut lines = vec![Line::plain(format!("Scan of {path}: ")).then(&words::outcome(Some(&result), false))];
    if result != BuildResult::Success {
        let log: Vec<Line> = project.scan_log().await?.lines().map(Line::from_log).collect();
        print_error_lines(&log[log.len().saturating_sub(SHOWN_LINES)..]);
        return print_lines(&lines).map(|()| Exit::Found);
    }
    let found = jenkins.folder(&path).list().await?;
    lines.extend(found.iter().filter(|item| item.is_enabled()).map(|item| Line::plain(format!("  {}", item.path))));
    print_lines(&lines).map(|()| Exit::Fine)
}

pub(crate) async fn enable(args: JobArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.job, server)?;
    jenkins.job(&path).enable().await?;
    print_lines(&[Line::plain(format!("Enabled {path}"))]).map(|()| Exit::Fine)
}

pub(crate) async fn disable(args: JobArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let (jenkins, path) = input::item(&args.job, server)?;
    jenkins.job(&path).disable().await?;
    print_lines(&[Line::plain(format!("Disabled {path}"))]).map(|()| Exit::Fine)
}

pub(crate) async fn config(args: JobArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let xml = match input::page(&args.job)? {
        Some(page) if !page.views.is_empty() => {
            input::view(&server.connect_to(input::exact(&page)?)?, &page)?.config_xml().await?
        }
        _ => input::item(&args.job, server).map(|(jenkins, path)| jenkins.job(path))?.config_xml().await?,
    };
    print_log(&xml)?;
    if words::is_for_a_person() && !xml.ends_with('\n') {
        print_log("\n")?;
    }
    Ok(Exit::Fine)
}
