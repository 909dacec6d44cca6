use std::time::{Duration, UNIX_EPOCH};

const LAST_SECOND_OF_9999: u64 = 253_402_300_799;

/// Milliseconds since 1970, to be written in UTC.
#[derive(Clone, Copy)]
pub(crate) struct Date(pub(crate) u64);

impl Date {
    /// `Thu, 24 Dec 2026 09:14:15 GMT`
    pub(crate) fn http(self) -> String {
        httpdate::fmt_http_date(UNIX_EPOCH + Duration::from_secs((self.0 / 1000).min(LAST_SECOND_OF_9999)))
    }

    /// `2026-12-24T09:14:15Z`
    pub(crate) fn iso(self) -> String {
        let http = self.http();
        let field = |index| http.split(' ').nth(index).unwrap_or_default();
        let month = "JanFebMarAprMayJunJulAugSepOctNovDec".find(field(2)).unwrap_or(0) / 3 + 1;
        format!("{}-{month:02}-{}T{}Z", field(3), field(1), field(4))
    }
}
