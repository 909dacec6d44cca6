use base64::{Engine, prelude::BASE64_STANDARD};
use jenkins_model::xml::Element;

/// How every secret that Jenkins encrypts begins, before base64.
const HEADER: [u8; 9] = [1, 0, 0, 0, 16, 0, 0, 0, 16];

/// Gives secrets the look of Jenkins' encryption: `{base64}`, different each time. It protects nothing.
pub(crate) struct Cipher {
    key: u64,
    uses: u64,
}

impl Cipher {
    pub(crate) fn new(key: u64) -> Self {
        Self { key, uses: 0 }
    }

    /// Whether `text` was encrypted, here or by another controller.
    pub(crate) fn is_encrypted(text: &str) -> bool {
        Self::payload(text).is_some_and(|payload| payload.starts_with(&[1, 0, 0, 0]))
    }

    /// Encrypts plain text, and leaves what is already encrypted.
    pub(crate) fn conceal(&mut self, text: &str) -> String {
        if Self::is_encrypted(text) {
            return text.to_owned();
        }
        self.uses += 1;
        let payload =
            [&HEADER[..], &self.key.to_be_bytes(), &self.uses.to_be_bytes(), &scramble(text.as_bytes(), self.uses)]
                .concat();
        format!("{{{}}}", BASE64_STANDARD.encode(payload))
    }

    /// Decrypts. As in Jenkins, whatever does not decrypt is taken as plain text.
    pub(crate) fn reveal(&self, text: &str) -> String {
        let decrypted = Self::payload(text).and_then(|payload| {
            let (nonce, secret) =
                payload.strip_prefix(&HEADER)?.strip_prefix(&self.key.to_be_bytes())?.split_first_chunk()?;
            String::from_utf8(scramble(secret, u64::from_be_bytes(*nonce))).ok()
        });
        decrypted.unwrap_or_else(|| text.to_owned())
    }

    /// Hides secrets from a user who may read a configuration but not change it.
    pub(crate) fn redact(root: &mut Element) {
        root.walk_mut(&mut |element| {
            if Self::is_encrypted(element.text()) {
                element.set_text("********");
            }
        });
    }

    fn payload(text: &str) -> Option<Vec<u8>> {
        BASE64_STANDARD.decode(text.strip_prefix('{')?.strip_suffix('}')?).ok()
    }
}

fn scramble(bytes: &[u8], nonce: u64) -> Vec<u8> {
    let stream =
        std::iter::successors(Some(nonce), |state| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1)))
            .skip(1);
    bytes.iter().zip(stream).map(|(byte, state)| byte ^ state.to_be_bytes()[0]).collect()
}
