use std::borrow::Cow;

use futures_util::TryStreamExt;
use jenkins_client::ItemSummary;
use jenkins_model::{ItemPath, Printable, Secret};
use jenkins_sync::cli::parts::{Exit, Failure, ServerArgs, confirm, is_interactive, print, print_error};
use serde::Serialize;

use crate::input;

#[derive(clap::Args)]
pub(crate) struct ListArgs {
    /// The folder's full name or address [default: the root]
    folder: Option<String>,
    /// List what is in its folders too
    #[arg(long, short)]
    recursive: bool,
    /// Show each item's kind, state and description
    #[arg(long, short)]
    long: bool,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(crate) struct DeleteArgs {
    /// Full names. Where an item and a view have the same, the item is meant
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<String>,
    /// The paths are those of views
    #[arg(long)]
    view: bool,
    /// Do not ask, even on a terminal
    #[arg(long, short)]
    yes: bool,
}

#[derive(Serialize)]
struct Listed<'a> {
    path: &'a ItemPath,
    name: &'a str,
    kind: &'static str,
    class: &'a str,
    state: Option<String>,
    building: bool,
    description: Option<Cow<'a, str>>,
}

/// The kind of an item, from its Java class or from the root of its configuration.
pub(super) fn kind_of_class(class: &str) -> &'static str {
    match class.rsplit('.').next().unwrap_or(class) {
        "project" | "FreeStyleProject" => "freestyle",
        "flow-definition" | "WorkflowJob" => "pipeline",
        "maven2-moduleset" | "MavenModuleSet" => "maven",
        "matrix-project" | "MatrixProject" => "matrix",
        "WorkflowMultiBranchProject" => "multibranch",
        "OrganizationFolder" => "organization",
        "Folder" => "folder",
        "MultiJobProject" => "multijob",
        "BuildFlow" => "buildflow",
        "ExternalJob" => "external",
        "IvyModuleSet" => "ivy",
        _ => "other",
    }
}

pub(crate) async fn list(args: ListArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let folder = match args.folder.as_deref().filter(|folder| !folder.trim_matches('/').is_empty()) {
        None => server.connect_one()?.root(),
        Some(text) => match input::page(text)? {
            Some(page) if page.item.is_none() => server.connect_to(&page)?.root(),
            _ => input::item(text, server).map(|(jenkins, path)| jenkins.folder(path))?,
        },
    };
    let items: Vec<ItemSummary> =
        if args.recursive { folder.walk().try_collect().await? } else { folder.list().await? };
    let listed = items.iter().map(|item| Listed {
        path: &item.path,
        name: item.path.name(),
        kind: kind_of_class(&item.class),
        class: &item.class,
        state: item.color.as_ref().map(|color| format!("{:?}", color.status).to_lowercase()),
        building: item.color.as_ref().is_some_and(|color| color.building),
        description: item.description.as_deref().map(Secret::redact_within),
    });
    if args.json {
        return super::print_json(&listed.collect::<Vec<_>>()).map(|()| Exit::Fine);
    }
    let width = items.iter().map(|item| item.path.as_str().chars().count()).max().unwrap_or(0);
    let line = |item: Listed<'_>| {
        let state = if item.building { "building" } else { item.state.as_deref().unwrap_or("-") };
        let summary = item.description.as_deref().and_then(|text| text.lines().next()).unwrap_or_default();
        let line = if args.long {
            format!("{:width$}  {:12}  {state:9}  {summary}", item.path, item.kind)
        } else {
            item.path.to_string()
        };
        format!("{}\n", Printable(line.trim_end()))
    };
    print(&listed.map(line).collect::<String>()).map(|()| Exit::Fine)
}

/// The address of a build or of a view also leads through an item, which is not what it means to delete.
fn full_name(text: &str) -> Result<ItemPath, Failure> {
    match input::page(text)? {
        Some(_) => Err("delete takes full names such as team/api, not addresses; `jenkinsctl ls -r` lists them".into()),
        None => Ok(text.parse()?),
    }
}

pub(crate) async fn delete(args: DeleteArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let paths = args.paths.iter().map(|text| full_name(text)).collect::<Result<Vec<_>, _>>()?;
    let jenkins = server.connect_one()?;
    let names = Vec::from_iter(paths.iter().map(ItemPath::as_str)).join(", ");
    if !args.yes
        && is_interactive()
        && !confirm(&format!("Delete {names} from {}, with all builds and contents?", jenkins.url()))?
    {
        return Err("nothing was deleted".into());
    }
    let mut exit = Exit::Fine;
    for path in &paths {
        let (job, view) = (jenkins.job(path), jenkins.view(path));
        let is_view = args.view || (!job.exists().await? && view.exists().await?);
        match if is_view { view.delete().await } else { job.delete().await } {
            // A failure to print must not stop the rest from being deleted.
            Ok(()) => {
                drop(print(&format!("Deleted {}{}\n", if is_view { "view " } else { "" }, Printable(path.as_str()))))
            }
            Err(error) => {
                print_error(&format!("error: {error}"));
                exit = Exit::Failed;
            }
        }
    }
    Ok(exit)
}
