use std::path::PathBuf;

use jenkins_model::xml::Limits;
use jenkins_sync::{
    Filter, Options,
    cli::parts::{Exit, Failure, ServerArgs, print, print_error, with_progress},
};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The folder to write. Without a filter, files of an earlier pull whose items are gone are removed
    dir: PathBuf,
    /// Only the full names that this regular expression matches anywhere
    #[arg(long, value_name = "REGEX")]
    filter: Option<Filter>,
}

pub(crate) async fn run(args: Args, server: &ServerArgs, limits: Limits) -> Result<Exit, Failure> {
    let is_whole = args.filter.is_none();
    let (options, bar) = with_progress(Options::default().filter(args.filter).limits(limits));
    let pulled = jenkins_sync::pull(&server.connect_one()?, None, &options).await;
    bar.finish_and_clear();
    let pulled = pulled?;
    if !is_whole && pulled.definitions.entries().is_empty() {
        print_error("warning: the filter matches nothing");
    }
    pulled.left_behind.iter().for_each(|what| print_error(&format!("Left behind: {what}.")));
    pulled.failures.iter().for_each(|failure| print_error(&format!("error: {failure}")));
    let definitions = &pulled.definitions;
    let written = if is_whole && pulled.failures.is_empty() {
        definitions.write_folder(&args.dir)
    } else {
        definitions.write_into_folder(&args.dir)
    }?;
    print(&format!("{}: {written}.\n", args.dir.display()))?;
    Ok(if pulled.failures.is_empty() { Exit::Fine } else { Exit::Failed })
}
