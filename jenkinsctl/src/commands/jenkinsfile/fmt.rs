use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

use jenkins_model::Printable;
use jenkins_terminal::{Exit, Failure, print, print_error};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Jenkinsfiles, or - to go from stdin to stdout
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Change nothing; name the files that would change, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
}

pub(crate) fn run(args: &Args) -> Result<Exit, Failure> {
    let exits = args.files.iter().map(|file| {
        format(file, args.check).unwrap_or_else(|error| {
            print_error(&format!("error: {error}"));
            Exit::Failed
        })
    });
    Ok(exits.fold(Exit::Fine, Exit::max))
}

fn format(file: &Path, only_checks: bool) -> Result<Exit, Failure> {
    let name = file.to_string_lossy();
    let source = String::from_utf8(super::read(file)?)
        .map_err(|_| format!("cannot format {name}: it is not UTF-8; save it as UTF-8"))?;
    let formatted = jenkins_pipeline::format(&source).map_err(|problem| format!("cannot format {name}: {problem}"))?;
    if only_checks && formatted != source {
        print(&format!("{}\n", Printable(&name)))?;
        return Ok(Exit::Found);
    }
    if super::is_stdin(file) && !only_checks {
        print(&formatted)?;
    } else if formatted != source {
        replace(file, &formatted).map_err(|error| format!("cannot write {name}: {error}"))?;
    }
    Ok(Exit::Fine)
}

/// Replaces the file whole or not at all, through a link, and keeps its permissions.
fn replace(file: &Path, text: &str) -> io::Result<()> {
    let file = fs::canonicalize(file)?;
    let permissions = fs::metadata(&file)?.permissions();
    if permissions.readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let mut new = tempfile::NamedTempFile::new_in(file.parent().unwrap_or(&file))?;
    new.write_all(text.as_bytes())?;
    new.as_file().set_permissions(permissions)?;
    new.as_file().sync_all()?;
    new.persist(&file)?;
    Ok(())
}
