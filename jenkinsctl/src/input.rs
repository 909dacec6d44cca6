//! What the commands read: files, stdin, definitions folders, and items by name or by address.

use std::{
    fmt, fs,
    io::{self, Read},
    path::{Path, PathBuf},
};

use jenkins_client::{Jenkins, PageUrl, View};
use jenkins_dsl::Definitions;
use jenkins_model::{AnyComponent, ItemPath, xml::Limits};
use jenkins_sync::cli::parts::{self, ServerArgs};
use jenkins_terminal::Failure;

#[derive(clap::Args)]
pub(crate) struct Folder {
    /// The definitions folder
    dir: PathBuf,
    /// Who manages these items [default: the one that the folder records, or else "default"]
    #[arg(long)]
    owner: Option<String>,
}

impl Folder {
    /// The next run would read a backup inside the folder as definitions, and bring back what was removed.
    pub(crate) fn apart_from(self, backup: Option<&Path>) -> Result<Self, Failure> {
        let (Some(backup), Ok(own)) = (backup, fs::canonicalize(&self.dir)) else { return Ok(self) };
        let existing = std::path::absolute(backup)?.ancestors().find_map(|folder| fs::canonicalize(folder).ok());
        if existing.is_some_and(|folder| folder.starts_with(own)) {
            let (backup, own) = (backup.display(), self.dir.display());
            return Err(
                format!("--backup {backup} is inside the definitions folder {own}; choose one outside it").into()
            );
        }
        Ok(self)
    }

    pub(crate) fn read(self, limits: Limits) -> Result<Definitions, Failure> {
        // A parent that is not in the folder may be on the server, which a plan finds out before it writes.
        parts::build(
            Definitions::builder(self.owner.unwrap_or_default())
                .limits(limits)
                .read_folder(self.dir)
                .existing_parents(),
        )
    }
}

/// Why a file could not be read as a configuration.
#[derive(Debug)]
pub(crate) enum Unreadable {
    Io(PathBuf, io::Error),
    Malformed(PathBuf, jenkins_model::Error),
}

/// Reads XML or JSON from a file, or for `-` from stdin.
pub(crate) fn config(file: &Path, limits: Limits) -> Result<AnyComponent, Unreadable> {
    let mut bytes = Vec::new();
    let mut read = |from: &mut dyn Read| from.take((limits.size() as u64).saturating_add(1)).read_to_end(&mut bytes);
    let read = if file == Path::new("-") {
        read(&mut io::stdin())
    } else {
        fs::File::open(file).and_then(|mut file| read(&mut file))
    };
    read.map_err(|error| Unreadable::Io(file.to_owned(), error))?;
    AnyComponent::parse(&bytes, limits).map_err(|error| Unreadable::Malformed(file.to_owned(), error))
}

impl fmt::Display for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(file, error) => write!(f, "cannot read {}: {error}", file.display()),
            Self::Malformed(file, error) => {
                let position = error.position().map(|(line, column)| format!(":{line}:{column}")).unwrap_or_default();
                write!(f, "{}{position}: {}", file.display(), error.reason())
            }
        }
    }
}

impl std::error::Error for Unreadable {}

/// The page that `text` stands for, if it is an address and not a name.
pub(crate) fn page(text: &str) -> Result<Option<PageUrl>, Failure> {
    let first = text.split('/').next().unwrap_or_default();
    // No name holds a colon, so this is a port, or a password that the error must not repeat.
    let is_host = first.rsplit_once(':').is_some_and(|(_, port)| first.contains('@') || port.parse::<u16>().is_ok());
    if text.contains("://") || is_host {
        return Ok(Some(text.parse()?));
    }
    if first.trim_start_matches('.').contains('.') && text.contains("/job/") {
        return Err(
            format!("{text:?} may be an address or a name; start an address with https:// and a name with /").into()
        );
    }
    Ok(None)
}

/// The server and the item that a full name, or the pasted address of an item's page, stands for.
pub(crate) fn item(text: &str, server: &ServerArgs) -> Result<(Jenkins, ItemPath), Failure> {
    match page(text)? {
        Some(page) if !page.views.is_empty() => Err("this address is that of a view, not of a job".into()),
        Some(PageUrl { run: Some(run), .. }) => {
            Err(format!("this address is that of {run:?}, which is only a part of a job").into())
        }
        Some(page) => Ok((server.connect_to(exact(&page)?)?, page.item.ok_or("this address is not that of a job")?)),
        None => Ok((server.connect_one()?, text.parse()?)),
    }
}

/// Refuses a page that only lies near a job, a build or a view.
pub(crate) fn exact(page: &PageUrl) -> Result<&PageUrl, Failure> {
    match &page.other {
        Some(rest) => {
            Err(format!("this address leads on to {rest:?}, which is no job, build or view that can be named").into())
        }
        None => Ok(page),
    }
}

/// The view that a page shows.
pub(crate) fn view(jenkins: &Jenkins, page: &PageUrl) -> Result<View, Failure> {
    let (outermost, nested) = page.views.split_first().ok_or("this address is not that of a view")?;
    let folder = page.item.as_ref().map_or_else(|| jenkins.root(), |path| jenkins.folder(path));
    Ok(nested.iter().fold(folder.view(outermost), |view, name| view.view(name)))
}

pub(crate) fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(key, value)| (key.to_owned(), value.to_owned()))
        .ok_or("expected a name, '=' and a value")
}

pub(crate) fn variable(name: &str) -> Result<String, Failure> {
    Ok(std::env::var(name).map_err(|_| format!("{name} is not set, or is not text"))?)
}
