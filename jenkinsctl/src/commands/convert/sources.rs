//! What there is to convert: in a file, in a folder, or on a server.

use std::{fs, path::Path};

use jenkins_client::PageUrl;
use jenkins_convert::Source;
use jenkins_dsl::Definitions;
use jenkins_model::{AnyComponent, ItemPath, xml::Limits};
use jenkins_sync::{Filter, Options, cli::parts::ServerArgs};
use jenkins_terminal::{Failure, print_error};

use crate::input;

pub(super) struct Found {
    pub(super) sources: Vec<Source>,
    pub(super) owner: String,
    pub(super) failures: Vec<String>,
    /// The patterns of the names that the sources speak for, unless they are all of their owner's.
    pub(super) part: Option<Vec<String>>,
}

pub(super) async fn find(
    source: &str,
    filter: Option<&Filter>,
    server: &ServerArgs,
    limits: Limits,
) -> Result<Found, Failure> {
    let path = Path::new(source);
    if !path.exists()
        && let Some(page) = input::page(source)?
    {
        return from_server(&page, server, &Options::default().filter(filter.cloned()).limits(limits)).await;
    }
    if !path.is_dir() {
        // A name is only needed for code, and a file's own is as good as any until `--name` says otherwise.
        let file = fs::canonicalize(path).unwrap_or_else(|_| "job".into());
        let name = if file.file_stem().is_some_and(|stem| stem == "config") {
            file.parent().and_then(Path::file_name)
        } else {
            file.file_stem()
        };
        let name = name.and_then(|name| name.to_str()?.parse().ok()).map_or_else(|| "job".parse(), Ok)?;
        return Ok(Found {
            sources: vec![Source::new(name, input::config(path, limits)?)],
            owner: "default".into(),
            failures: Vec::new(),
            part: Some(Vec::new()),
        });
    }
    let builder = Definitions::builder("").limits(limits).read_folder(path);
    let unnamed = builder
        .unchecked()
        .filter_map(|(path, origin, _)| Some(format!("{origin}: {}", path.parse::<ItemPath>().err()?)));
    let failures = builder.unreadable().iter().map(ToString::to_string).chain(unnamed).collect();
    let definitions = builder.build_as_found();
    if !definitions.config_files().is_empty() || !definitions.user_content().is_empty() {
        print_error("warning: only items and views are converted, and not configFiles or userContent");
    }
    Ok(Found::of(&definitions, failures))
}

async fn from_server(page: &PageUrl, server: &ServerArgs, options: &Options) -> Result<Found, Failure> {
    let jenkins = server.connect_to(page)?;
    if let [outer, inner @ ..] = &page.views[..] {
        let folder = page.item.as_ref().map_or_else(|| jenkins.root(), |path| jenkins.folder(path));
        let view = inner.iter().fold(folder.view(outer), |view, name| view.view(name));
        let path = page.item.as_ref().map_or_else(|| view.name().parse(), |folder| folder.join(view.name()))?;
        let source = Source::new(path, AnyComponent::from(view.config().await?));
        return Ok(Found {
            sources: vec![source],
            owner: "default".into(),
            failures: Vec::new(),
            part: Some(Vec::new()),
        });
    }
    let pulled = jenkins_sync::pull(&jenkins, page.item.as_ref(), options).await?;
    pulled.left_behind.iter().for_each(|what| print_error(&format!("Left behind: {what}.")));
    Ok(Found::of(&pulled.definitions, pulled.failures.iter().map(ToString::to_string).collect()))
}

impl Found {
    fn of(definitions: &Definitions, failures: Vec<String>) -> Self {
        let sources =
            definitions.entries().iter().map(|entry| Source::new(entry.path().clone(), entry.config().clone()));
        let renamed = definitions.entries().iter().filter(|entry| !entry.previous_paths().is_empty());
        let mut unplaced: Vec<_> = renamed.map(|entry| format!("the previous names of {:?}", entry.path())).collect();
        unplaced.extend(definitions.servers().iter().map(|server| format!("what goes to the server {server:?}")));
        for what in &unplaced {
            print_error(&format!("Left behind: {what}. The result is marked as partial, so that it prunes nothing."));
        }
        for entry in definitions.entries().iter().filter(|entry| entry.queues_build()) {
            print_error(&format!("Left behind: that a build of {:?} is queued when it changes.", entry.path()));
        }
        let is_damaged = !failures.is_empty() || !unplaced.is_empty() || definitions.gaps().next().is_some();
        let part = if is_damaged { Some(Vec::new()) } else { definitions.part().map(<[_]>::to_vec) };
        Self { sources: sources.collect(), owner: definitions.owner().to_owned(), failures, part }
    }
}
