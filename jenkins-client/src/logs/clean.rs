//! Turns the bytes of a log into text, piece by piece.

const NOTE_START: &[u8] = b"\x1b[8mha:";
const NOTE_END: &[u8] = b"\x1b[0m";

/// Undoes what the plain progressive form does to a log: it turns LF into CRLF and, since
/// Jenkins 2.509, leaves console notes in.
#[derive(Default)]
pub(super) struct Restorer {
    /// Bytes that may be the start of a marker or of CRLF.
    held: Vec<u8>,
    in_note: bool,
    /// How many carriage returns were removed.
    pub(super) returns: u64,
}

impl Restorer {
    pub(super) fn push(&mut self, bytes: &[u8]) -> Vec<u8> {
        self.held.extend_from_slice(bytes);
        let mut text = Vec::with_capacity(self.held.len());
        let mut rest = self.held.as_slice();
        loop {
            let special = memchr::memchr2(0x1b, b'\r', rest).unwrap_or(rest.len());
            if !self.in_note {
                text.extend_from_slice(&rest[..special]);
            }
            rest = &rest[special..];
            let marker = if self.in_note { NOTE_END } else { NOTE_START };
            if let Some(after) = rest.strip_prefix(marker) {
                self.in_note = !self.in_note;
                rest = after;
            } else if rest.starts_with(b"\r\n") {
                // A note never spans lines, so one that was cut off must not swallow the log.
                self.in_note = false;
                self.returns += 1;
                rest = &rest[1..];
            } else if marker.starts_with(rest) || rest == b"\r" {
                break;
            } else {
                text.extend(rest.first().filter(|_| !self.in_note));
                rest = &rest[1..];
            }
        }
        self.held = rest.to_vec();
        text
    }

    pub(super) fn is_settled(&self) -> bool {
        self.held.is_empty() && !self.in_note
    }

    /// What turned out to be text, now that nothing follows.
    pub(super) fn finish(&mut self) -> Vec<u8> {
        let held = std::mem::take(&mut self.held);
        if std::mem::take(&mut self.in_note) { Vec::new() } else { held }
    }
}

/// Decodes UTF-8 and keeps an unfinished character for the next piece.
#[derive(Default)]
pub(super) struct Decoder {
    held: Vec<u8>,
}

impl Decoder {
    pub(super) fn push(&mut self, bytes: &[u8]) -> String {
        self.held.extend_from_slice(bytes);
        let length = self.held.len();
        let is_unfinished = |&start: &usize| {
            std::str::from_utf8(&self.held[start..])
                .is_err_and(|error| error.valid_up_to() == 0 && error.error_len().is_none())
        };
        let whole = (length.saturating_sub(3)..length).find(is_unfinished).unwrap_or(length);
        let rest = self.held.split_off(whole);
        String::from_utf8(std::mem::replace(&mut self.held, rest))
            .unwrap_or_else(|invalid| String::from_utf8_lossy(invalid.as_bytes()).into_owned())
    }

    pub(super) fn finish(&mut self) -> String {
        String::from_utf8_lossy(&std::mem::take(&mut self.held)).into_owned()
    }
}
