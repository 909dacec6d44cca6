use std::{borrow::Cow, collections::HashSet};

use futures_util::TryStreamExt;
use jenkins_client::{ItemSummary, PageUrl};
use jenkins_model::{ItemPath, Printable, Secret};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, Tone, confirm, is_interactive, print, print_error, print_lines};
use serde::Serialize;

use crate::input;

#[derive(clap::Args)]
pub(crate) struct ListArgs {
    /// A folder's full name, or the address of a folder or a view [default: the root]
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

async fn items(args: &ListArgs, server: &ServerArgs) -> Result<Vec<ItemSummary>, Failure> {
    let folder = match args.folder.as_deref().filter(|folder| !folder.trim_matches('/').is_empty()) {
        None => server.connect_one()?.root(),
        Some(text) => match input::page(text)? {
            Some(page) if !page.views.is_empty() => return items_of_view(&page, args.recursive, server).await,
            Some(page) if page.item.is_none() => server.connect_to(input::exact(&page)?)?.root(),
            _ => input::item(text, server).map(|(jenkins, path)| jenkins.folder(path))?,
        },
    };
    Ok(if args.recursive { folder.walk().try_collect().await? } else { folder.list().await? })
}

async fn items_of_view(page: &PageUrl, recursive: bool, server: &ServerArgs) -> Result<Vec<ItemSummary>, Failure> {
    let jenkins = server.connect_to(input::exact(page)?)?;
    let (mut views, mut items) = (vec![input::view(&jenkins, page)?], Vec::new());
    while let Some(view) = views.pop() {
        for item in view.jobs().await? {
            let below = if recursive && item.is_folder {
                jenkins.folder(&item.path).walk().try_collect().await?
            } else {
                Vec::new()
            };
            items.push(item);
            items.extend(below);
        }
        let nested = view.views().await?;
        if recursive {
            views.extend(nested.iter().rev().map(|inner| view.view(&inner.name)));
        } else if !nested.is_empty() {
            print_error(&format!(
                "It also holds the views {:?}.",
                Vec::from_iter(nested.iter().map(|inner| &inner.name))
            ));
        }
    }
    let mut seen = HashSet::new();
    items.retain(|item| seen.insert(item.path.clone()));
    Ok(items)
}

pub(crate) async fn list(args: ListArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let items = items(&args, server).await?;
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
        let description = jenkins_sync::without_ownership_line(item.description.as_deref().unwrap_or_default());
        let summary = description.lines().next().unwrap_or_default().trim_end();
        if !args.long {
            return Line::plain(item.path.as_str());
        }
        let tone = match state {
            "success" => Tone::Good,
            "unstable" => Tone::Warning,
            "failure" => Tone::Bad,
            "building" => Tone::Busy,
            _ => Tone::Faint,
        };
        let line = Line::plain(format!("{:width$}  {:12}  ", item.path, item.kind));
        if summary.is_empty() {
            line.and(tone, state)
        } else {
            line.and(tone, format!("{state:9}  ")).and(Tone::Plain, summary)
        }
    };
    print_lines(&listed.map(line).collect::<Vec<_>>()).map(|()| Exit::Fine)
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
