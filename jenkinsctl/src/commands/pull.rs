use std::{collections::HashMap, path::PathBuf};

use jenkins_dsl::{Definitions, Entry};
use jenkins_model::xml::Limits;
use jenkins_sync::{
    Filter, Options,
    cli::parts::{ServerArgs, with_progress},
};
use jenkins_terminal::{Exit, Failure, print, print_error};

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
    bar.clear();
    let pulled = pulled?;
    if !is_whole && pulled.definitions.entries().is_empty() {
        print_error("warning: the filter matches nothing");
    }
    pulled.left_behind.iter().for_each(|what| print_error(&format!("Left behind: {what}.")));
    pulled.failures.iter().for_each(|failure| print_error(&format!("error: {failure}")));
    let definitions = &pulled.definitions;
    let earlier = Definitions::builder("").limits(limits).read_folder(&args.dir).build_as_found();
    name_what_is_replaced(&earlier, definitions);
    let keeps_settings = has_own_settings(&earlier, definitions);
    if keeps_settings && is_whole {
        print_error("The folder keeps its owner, previous names, servers and builds to queue, so no file is removed.");
    }
    let written = if definitions.part().is_none() && !keeps_settings {
        definitions.write_folder(&args.dir)
    } else {
        definitions.write_into_folder(&args.dir)
    }?;
    print(&format!("{}: {written}.\n", args.dir.display()))?;
    Ok(if pulled.failures.is_empty() { Exit::Fine } else { Exit::Failed })
}

/// Whether the folder says something that no controller knows, and that writing it afresh would lose.
fn has_own_settings(earlier: &Definitions, pulled: &Definitions) -> bool {
    let is_placed = |entry: &Entry| entry.queues_build() || !entry.previous_paths().is_empty();
    let loses_owner = pulled.owner() == "default" && earlier.owner() != "default";
    loses_owner || !earlier.servers().is_empty() || earlier.entries().iter().any(is_placed)
}

fn name_what_is_replaced(earlier: &Definitions, pulled: &Definitions) {
    let earlier: HashMap<_, _> = earlier.entries().iter().map(|entry| (entry.file(), entry.config())).collect();
    for entry in pulled.entries() {
        if earlier.get(&entry.file()).is_some_and(|config| !config.diff(entry.config()).is_empty()) {
            print_error(&format!("Replacing {:?}, which differs from the controller's.", entry.file()));
        }
    }
}
