use std::path::Path;

use serde::Deserializer;
use tokio::io::AsyncReadExt;

use crate::error::Optional;
use crate::macros::{apply, reply, with_blocking};
use crate::{Error, Jenkins, Result, wire};

/// Jenkins' record of where a file came from and where it was used.
#[apply(reply)]
pub struct Fingerprint {
    /// The file's MD5, in hexadecimal.
    pub hash: String,
    /// Its name.
    pub file_name: String,
    /// The build that made it, unless it came from outside.
    pub original: Option<FingerprintOrigin>,
    /// The builds that used it.
    pub usage: Vec<FingerprintUsage>,
}

/// The build that made a file.
#[apply(reply)]
pub struct FingerprintOrigin {
    /// The full name of its job.
    #[serde(rename = "name")]
    pub job: String,
    /// Its number.
    pub number: u32,
}

/// The builds of one job that used a file.
#[apply(reply)]
pub struct FingerprintUsage {
    /// The job's full name.
    #[serde(rename = "name")]
    pub job: String,
    /// Their numbers.
    #[serde(deserialize_with = "ranges", serialize_with = "crate::written::ranges")]
    pub ranges: Vec<BuildRange>,
}

/// Consecutive build numbers.
#[apply(reply)]
pub struct BuildRange {
    /// The first.
    pub start: u32,
    /// One past the last.
    pub end: u32,
}

fn ranges<'de, D: Deserializer<'de>>(json: D) -> Result<Vec<BuildRange>, D::Error> {
    #[apply(reply)]
    struct RangeSet {
        ranges: Vec<BuildRange>,
    }
    Ok(wire::lenient::<D, RangeSet>(json)?.ranges)
}

#[apply(with_blocking)]
impl Jenkins {
    /// The record of the file with this MD5, if there is one. Needs Overall/Read, and names only the jobs that this
    /// user may discover.
    pub async fn fingerprint(&self, md5: &str) -> Result<Option<Fingerprint>> {
        let record = self.root.at("fingerprint").named(md5).called(format!("fingerprint {md5:?}"));
        record.tree("hash,fileName,original[name,number],usage[name,ranges[ranges[start,end]]]").await.optional()
    }

    /// The record of a local file, if Jenkins has seen the same content. Needs Overall/Read, and names only the jobs
    /// that this user may discover.
    pub async fn fingerprint_of(&self, file: impl AsRef<Path>) -> Result<Option<Fingerprint>> {
        let failed = |cause| Error::io(file.as_ref(), cause);
        let mut reader = tokio::fs::File::open(file.as_ref()).await.map_err(failed)?;
        let (mut md5, mut buffer) = (md5::Context::new(), vec![0; 64 << 10]);
        loop {
            match reader.read(&mut buffer).await.map_err(failed)? {
                0 => return self.fingerprint(&format!("{:x}", md5.finalize())).await,
                length => md5.consume(&buffer[..length]),
            }
        }
    }
}
