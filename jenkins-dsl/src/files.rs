//! Reads single files within limits, and replaces them in one step.

use std::{fs, io, path::Path};

use jenkins_model::{AnyComponent, xml::Limits};

use crate::Origin;

/// Reads a file that is known to end: a pipe or a device may not.
pub(crate) fn read_file(file: &Path, limits: Limits) -> io::Result<Vec<u8>> {
    let metadata = fs::metadata(file)?;
    if !metadata.is_file() {
        return Err(io::Error::other("this is not a regular file; remove or rename it"));
    }
    if metadata.len() > limits.size() as u64 {
        let cause = format!("the file is larger than {} bytes; raise the size limit if that is meant", limits.size());
        return Err(io::Error::other(cause));
    }
    fs::read(file)
}

/// Reads one configuration, in XML or JSON.
pub(crate) fn read_config(file: &Path, limits: Limits) -> Result<AnyComponent, (Origin, String)> {
    let bytes = read_file(file, limits).map_err(|error| (Origin::new(file, None), error.to_string()))?;
    AnyComponent::parse(&bytes, limits)
        .map_err(|error| (Origin::new(file, error.position()), error.reason().to_owned()))
}

/// Gives a file this content in one step. Returns whether it had to be changed.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<bool> {
    let old = fs::metadata(path).ok().filter(fs::Metadata::is_file);
    match &old {
        Some(old) if old.len() == bytes.len() as u64 && fs::read(path).is_ok_and(|old| old == bytes) => {
            return Ok(false);
        }
        Some(_) => {}
        None => path.parent().map_or(Ok(()), fs::create_dir_all)?,
    }
    let mut name = std::ffi::OsString::from(".");
    name.extend([path.file_name().unwrap_or_default(), format!(".{}.tmp", std::process::id()).as_ref()]);
    let temporary = path.with_file_name(name);
    fs::File::create(&temporary)
        .and_then(|mut file| {
            // A configuration may hold secrets, so a file that was kept private stays so.
            old.map_or(Ok(()), |old| file.set_permissions(old.permissions()))?;
            io::Write::write_all(&mut file, bytes)
        })
        .and_then(|()| fs::rename(&temporary, path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))?;
    Ok(true)
}
