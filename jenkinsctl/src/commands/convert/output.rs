//! The files that a conversion writes.

use std::{collections::BTreeMap, fs, path::Path, process::Command};

use jenkins_convert::{Report, Sdk, Source};
use jenkins_dsl::{Definitions, define};
use jenkins_terminal::Failure;

use super::{Args, Format};

/// The file that `rustfmt` starts from.
pub(super) const MAIN: &str = "src/main.rs";

pub(super) fn config_files(sources: &[Source], format: Format) -> BTreeMap<String, String> {
    let all = sources.iter().map(|source| define(source.path().as_str(), source.config().clone()));
    let definitions = Definitions::builder("default").extend(all).build_as_found();
    let file = |entry: &jenkins_dsl::Entry| match format {
        Format::Json => (format!("{}json", entry.file().trim_end_matches("xml")), entry.config().to_json()),
        _ => (entry.file(), entry.config().to_xml()),
    };
    definitions.entries().iter().map(file).collect()
}

/// Records whose a definitions folder is, and whether it is only a part of theirs. One that says so already stays theirs.
pub(super) fn record_owner(out: &Path, owner: &str, part: Option<&[String]>) -> Result<(), Failure> {
    if let Some(part) = part {
        Definitions::builder(owner).part(part).build()?.write_into_folder(out)?;
    } else if !out.join(".definitions.json").exists() {
        Definitions::builder(owner).build()?.write_folder(out)?;
    }
    Ok(())
}

pub(super) fn write_crate(
    args: &Args,
    sources: &[Source],
    owner: &str,
    part: Option<&[String]>,
    out: &Path,
) -> Result<Report, Failure> {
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
    let package = match part {
        Some(part) => jenkins_convert::to_partial_rust_crate(sources, &name, owner, part, &sdk),
        None => jenkins_convert::to_rust_crate(sources, &name, owner, &sdk),
    };
    write_files(out, &formatted(package.files), args.force)?;
    // The checkout's lock file has the versions that it was tested with.
    if let (Sdk::Path(checkout), false) = (&sdk, out.join("Cargo.lock").exists()) {
        drop(fs::read(checkout.join("Cargo.lock")).and_then(|lock| fs::write(out.join("Cargo.lock"), lock)));
    }
    Ok(package.report)
}

/// Converted files are meant to be edited, so none that differs is overwritten unasked.
pub(super) fn write_files(out: &Path, files: &BTreeMap<String, String>, force: bool) -> Result<(), Failure> {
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

/// The converter's layout is close to rustfmt's. Where rustfmt is installed it has the last word, so that `cargo fmt`
/// finds nothing to change.
pub(super) fn formatted(files: BTreeMap<String, String>) -> BTreeMap<String, String> {
    let format = || -> Option<BTreeMap<_, _>> {
        let folder = tempfile::tempdir().ok()?;
        write_files(folder.path(), &files, true).ok()?;
        let rustfmt = Command::new("rustfmt").args(["--edition", "2024", MAIN]).current_dir(&folder).output();
        rustfmt.ok().filter(|output| output.status.success())?;
        files.keys().map(|name| Some((name.clone(), fs::read_to_string(folder.path().join(name)).ok()?))).collect()
    };
    format().unwrap_or(files)
}
