//! Compression of the replies that are read into memory. A download arrives as it is stored.

use std::io::Read;

use crate::{Error, ErrorKind, Result};

/// Reads at most one byte more than `limit`.
pub(super) fn inflate(body: &[u8], limit: usize) -> Result<Vec<u8>> {
    let mut plain = Vec::new();
    flate2::read::MultiGzDecoder::new(body).take((limit as u64).saturating_add(1)).read_to_end(&mut plain).map_err(
        |cause| Error::new(ErrorKind::Unavailable, "the compressed reply is damaged or cut short").caused_by(cause),
    )?;
    Ok(plain)
}
