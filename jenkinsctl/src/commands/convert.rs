use std::{
    collections::{BTreeMap, HashSet},
    fs,
    path::{Path, PathBuf},
};

use jenkins_client::PageUrl;
use jenkins_convert::{Report, Sdk, Source};
use jenkins_dsl::{Definitions, define};
use jenkins_model::{AnyComponent, ItemPath, view::is_view, xml::Limits};
use jenkins_sync::{
    Filter, Options,
    cli::parts::{Exit, Failure, ServerArgs, print, print_error, print_json},
};

use crate::input;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// An XML or JSON file, - for stdin, a folder, or the address of a job, a view or a controller
    source: String,
    /// What to convert to
    #[arg(long, value_enum)]
    to: Format,
    /// The full name of a single item [default: that of the file, or of a config.xml's folder]
    #[arg(long, value_name = "N")]
    name: Option<ItemPath>,
    /// Write to this folder: a crate for Rust, a definitions folder for XML and JSON, one script for Job DSL
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Only the full names that this regular expression matches anywhere
    #[arg(long, value_name = "REGEX")]
    filter: Option<Filter>,
    /// The owner of the definitions that are written [default: that of the source]
    #[arg(long)]
    owner: Option<String>,
    /// Make the crate depend on a checkout of this workspace [default: the one that this program was built from]
    #[arg(long, value_name = "PATH")]
    sdk_path: Option<PathBuf>,
    /// Make the crate depend on this workspace's Git repository
    #[arg(long, value_name = "URL", conflicts_with = "sdk_path")]
    sdk_git: Option<String>,
    /// Overwrite files in the output folder that differ
    #[arg(long)]
    force: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Xml,
    Json,
    Rust,
    #[value(alias = "job-dsl")]
    Groovy,
}

struct Found {
    sources: Vec<Source>,
    owner: String,
    failures: Vec<String>,
}

pub(crate) async fn run(args: Args, server: &ServerArgs, limits: Limits) -> Result<Exit, Failure> {
    let Found { mut sources, owner, failures } = find(&args, server, limits).await?;
    failures.iter().for_each(|failure| print_error(&format!("error: {failure}")));
    sources.retain(|source| args.filter.as_ref().is_none_or(|filter| filter.matches(source.path().as_str())));
    match (&args.name, &mut sources[..]) {
        (_, []) => return Err(format!("there is no job, folder or view to convert in {}", args.source).into()),
        (Some(name), [only]) => *only = Source::new(name.clone(), only.config().clone()),
        (Some(_), _) => return Err("--name is for a single item, and this source has several".into()),
        (None, _) => {}
    }
    let mut seen = HashSet::new();
    if let Some(twice) = sources.iter().find(|source| !seen.insert((is_view(source.config()), source.path()))) {
        return Err(format!("two files define {:?}; `jenkinsctl check` names them", twice.path()).into());
    }
    let owner = args.owner.as_ref().unwrap_or(&owner);
    let report = match (args.to, &args.out, &sources[..]) {
        (Format::Xml, None, [only]) => print(&only.config().to_xml()).map(|()| None)?,
        (Format::Json, None, [only]) => print_json(&only.config().to_json()).map(|()| None)?,
        (Format::Xml | Format::Json, None, _) => {
            return Err("the source has several items; pass --out DIR, or choose one with --filter".into());
        }
        (Format::Xml | Format::Json, Some(out), _) => {
            write_files(out, &config_files(&sources, args.to), args.force).map(|()| Some(Report::of(&sources)))?
        }
        (Format::Rust, None, _) => {
            let converted = jenkins_convert::to_rust(&sources);
            print(&converted.code).map(|()| Some(converted.report))?
        }
        (Format::Rust, Some(out), _) => Some(write_crate(&args, &sources, owner, out)?),
        (Format::Groovy, out, _) => {
            let converted = jenkins_convert::to_groovy(&sources);
            match out {
                Some(out) => write_files(out, &[("jobs.groovy".to_owned(), converted.code)].into(), args.force)?,
                None => print(&converted.code)?,
            }
            Some(converted.report)
        }
    };
    report.iter().for_each(|report| print_error(&report.to_string()));
    Ok(if failures.is_empty() { Exit::Fine } else { Exit::Found })
}

async fn find(args: &Args, server: &ServerArgs, limits: Limits) -> Result<Found, Failure> {
    let path = Path::new(&args.source);
    if !path.exists()
        && let Some(page) = input::page(&args.source)?
    {
        return from_server(&page, server, &Options::default().filter(args.filter.clone()).limits(limits)).await;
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
        return Ok(Found { sources: vec![source], owner: "default".into(), failures: Vec::new() });
    }
    let pulled = jenkins_sync::pull(&jenkins, page.item.as_ref(), options).await?;
    Ok(Found::of(&pulled.definitions, pulled.failures.iter().map(ToString::to_string).collect()))
}

impl Found {
    fn of(definitions: &Definitions, failures: Vec<String>) -> Self {
        let sources =
            definitions.entries().iter().map(|entry| Source::new(entry.path().clone(), entry.config().clone()));
        Self { sources: sources.collect(), owner: definitions.owner().to_owned(), failures }
    }
}

fn config_files(sources: &[Source], format: Format) -> BTreeMap<String, String> {
    let all = sources.iter().map(|source| define(source.path().as_str(), source.config().clone()));
    let definitions = Definitions::builder("default").extend(all).build_as_found();
    let file = |entry: &jenkins_dsl::Entry| match format {
        Format::Json => (format!("{}json", entry.file().trim_end_matches("xml")), entry.config().to_json()),
        _ => (entry.file(), entry.config().to_xml()),
    };
    definitions.entries().iter().map(file).collect()
}

fn write_crate(args: &Args, sources: &[Source], owner: &str, out: &Path) -> Result<Report, Failure> {
    let sdk = match &args.sdk_git {
        Some(url) => Sdk::Git(url.clone()),
        None => {
            let checkout = args.sdk_path.clone().unwrap_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
            let found =
                fs::canonicalize(&checkout).ok().filter(|checkout| checkout.join("jenkins-sync/Cargo.toml").is_file());
            Sdk::Path(found.ok_or_else(|| {
                format!("{} is not a checkout of this workspace; pass --sdk-path or --sdk-git", checkout.display())
            })?)
        }
    };
    let name = std::path::absolute(out)?.file_name().map_or("jobs".into(), |name| name.to_string_lossy().into_owned());
    let package = jenkins_convert::to_rust_crate(sources, &name, owner, &sdk);
    write_files(out, &package.files, args.force)?;
    // The checkout's lock file has the versions that it was tested with.
    if let (Sdk::Path(checkout), false) = (&sdk, out.join("Cargo.lock").exists()) {
        drop(fs::read(checkout.join("Cargo.lock")).and_then(|lock| fs::write(out.join("Cargo.lock"), lock)));
    }
    Ok(package.report)
}

/// Converted files are meant to be edited, so none that differs is overwritten unasked.
fn write_files(out: &Path, files: &BTreeMap<String, String>, force: bool) -> Result<(), Failure> {
    for (name, content) in files {
        if name.contains(['\\', ':']) {
            return Err(format!("{name:?} cannot be a file name on every system; rename the item").into());
        }
        if !force && fs::read(out.join(name)).is_ok_and(|old| old != content.as_bytes()) {
            return Err(format!(
                "{} exists and differs; nothing was written. Pass --force to overwrite",
                out.join(name).display()
            )
            .into());
        }
    }
    files.iter().try_for_each(|(name, content)| {
        let file = out.join(name);
        let written = file.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&file, content));
        written.map_err(|error| format!("cannot write {}: {error}", file.display()).into())
    })
}
