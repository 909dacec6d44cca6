//! `lint`, `steps` and `fmt`.

mod fmt;
mod lint;
mod steps;

use std::{
    fs,
    io::{self, Read},
    path::Path,
};

pub(crate) use fmt::{Args as FmtArgs, run as fmt};
use jenkins_pipeline::Jenkinsfile;
pub(crate) use lint::{Args as LintArgs, run as lint};
pub(crate) use steps::run as steps;

fn is_stdin(file: &Path) -> bool {
    file == Path::new("-")
}

/// Reads a file, or for `-` stdin, up to the parser's limit.
fn read(file: &Path) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let mut read = |from: &mut dyn Read| from.take(Jenkinsfile::MAX_BYTES as u64 + 1).read_to_end(&mut bytes);
    let read =
        if is_stdin(file) { read(&mut io::stdin()) } else { fs::File::open(file).and_then(|mut file| read(&mut file)) };
    let cannot = |reason: &str| format!("cannot read {}: {reason}", file.display());
    read.map_err(|error| cannot(&error.to_string()))?;
    if bytes.len() > Jenkinsfile::MAX_BYTES {
        return Err(cannot(&format!("it is larger than the limit of {} MiB", Jenkinsfile::MAX_BYTES >> 20)));
    }
    if bytes.starts_with(b"\xff\xfe") || bytes.starts_with(b"\xfe\xff") || bytes.iter().take(2).any(|byte| *byte == 0) {
        return Err(cannot("it is UTF-16 or not text, and Jenkins reads UTF-8; save it as UTF-8"));
    }
    Ok(bytes)
}
