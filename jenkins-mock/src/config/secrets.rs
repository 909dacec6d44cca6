use std::hash::{BuildHasher, RandomState};

use base64::{Engine, prelude::BASE64_STANDARD};
use jenkins_model::xml::Element;

/// The format's version and the length of its initialisation vector, with which every secret begins.
const HEADER: [u8; 5] = [1, 0, 0, 0, 16];
const BLOCK: usize = 16;

/// Gives secrets the shape of Jenkins' encryption: `{base64}` of a header, a vector and padded blocks, different each
/// time and readable only with the same key. It protects nothing.
pub(crate) struct Cipher {
    key: String,
    uses: u64,
}

impl Cipher {
    pub(crate) fn new(key: &str) -> Self {
        Self { key: key.to_owned(), uses: 0 }
    }

    pub(crate) fn with_random_key() -> Self {
        Self::new(&RandomState::new().hash_one(()).to_string())
    }

    /// Whether `text` was encrypted, here or by another controller.
    pub(crate) fn is_encrypted(text: &str) -> bool {
        Self::payload(text).is_some_and(|payload| payload.starts_with(&[1, 0, 0, 0]))
    }

    /// Stands for the public key of a controller, which is made together with its secret one.
    pub(crate) fn identity(&self) -> String {
        BASE64_STANDARD.encode(md5_of(format!("identity {}", self.key)))
    }

    /// Encrypts all but what this key has encrypted.
    pub(crate) fn conceal(&mut self, text: &str) -> String {
        if self.decrypt(text).is_some() {
            return text.to_owned();
        }
        self.uses += 1;
        let vector = self.vector(text.as_bytes(), self.uses.to_be_bytes());
        let padding = BLOCK - text.len() % BLOCK;
        let blocks = self.scramble(&[text.as_bytes(), &vec![padding as u8; padding]].concat(), &vector);
        let length = u32::try_from(blocks.len()).unwrap_or(u32::MAX).to_be_bytes();
        format!("{{{}}}", BASE64_STANDARD.encode([&HEADER[..], &length, &vector, &blocks].concat()))
    }

    /// The plain text of what this key has encrypted.
    pub(crate) fn decrypt(&self, text: &str) -> Option<String> {
        let payload = Self::payload(text)?;
        let (vector, blocks) = payload.strip_prefix(&HEADER)?.get(4..)?.split_first_chunk::<BLOCK>()?;
        let mut plain = self.scramble(blocks, vector);
        plain.truncate(plain.len().checked_sub(usize::from(*plain.last()?))?);
        let nonce = self.scramble(vector.get(8..)?, vector.get(..8)?).try_into().ok()?;
        String::from_utf8(plain).ok().filter(|plain| self.vector(plain.as_bytes(), nonce) == vector)
    }

    /// Decrypts. As in Jenkins, whatever does not decrypt is taken as plain text.
    pub(crate) fn reveal(&self, text: &str) -> String {
        self.decrypt(text).unwrap_or_else(|| text.to_owned())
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

    /// A checksum, by which the key recognises its own work, and then the nonce.
    fn vector(&self, plain: &[u8], nonce: [u8; 8]) -> Vec<u8> {
        let checksum = md5_of([self.key.as_bytes(), &nonce, plain].concat());
        [&checksum[..8], &self.scramble(&nonce, &checksum[..8])].concat()
    }

    fn scramble(&self, bytes: &[u8], seed: &[u8]) -> Vec<u8> {
        let stream = (0u64..).flat_map(|block| md5_of([self.key.as_bytes(), seed, &block.to_be_bytes()].concat()));
        bytes.iter().zip(stream).map(|(byte, mask)| byte ^ mask).collect()
    }
}

fn md5_of(bytes: impl AsRef<[u8]>) -> [u8; 16] {
    md5::compute(bytes).0
}
