//! Passwords and tokens: the type that holds one, and how to tell one by its name or its form.

mod embedded;

use std::fmt;

use secrecy::{ExposeSecret, SecretString};

pub use embedded::{an_embedded_secret_differs, embedded_secrets, is_redaction_of, without_embedded_secrets};

/// What Jenkins shows in place of a secret to someone who may read a configuration but not change it.
pub const REDACTED: &str = "********";

/// A password, token or key in a configuration. It never prints.
///
/// ```
/// use jenkins_core::{Secret, SecretForm};
///
/// let secret = Secret::from("s3cret");
/// assert_eq!(secret.form(), SecretForm::Plain);
/// assert!(!format!("{secret:?}").contains("s3cret"));
/// ```
#[derive(Clone, Default)]
pub struct Secret(SecretString);

/// How a [`Secret`] is stored.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SecretForm {
    /// There is no secret.
    Empty,
    /// Readable by anyone who has the file. Jenkins encrypts it when it saves.
    Plain,
    /// `{base64}`, which only the controller that wrote it can read.
    Encrypted,
    /// Asterisks in place of the value. Writing them to a controller would destroy the secret.
    Redacted,
}

impl SecretForm {
    #[doc(hidden)]
    pub fn of(text: &str) -> Self {
        let is_base64 = |text: &str| text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte));
        match text.strip_prefix('{').and_then(|text| text.strip_suffix('}')) {
            Some(payload) if payload.len() >= 16 && is_base64(payload) => Self::Encrypted,
            _ if text.is_empty() => Self::Empty,
            _ if text == REDACTED => Self::Redacted,
            _ => Self::Plain,
        }
    }
}

impl Secret {
    /// A secret whose value is not known here. It compares as neither equal nor different, and is never sent.
    pub fn redacted() -> Self {
        REDACTED.into()
    }

    /// Whether a longer text has asterisks in place of a secret: the password of a URL, or the value of a line such as
    /// `API_TOKEN=value`.
    pub fn is_redacted_within(text: &str) -> bool {
        embedded_secrets(text).any(|span| text[span] == *REDACTED)
    }

    /// `text` with asterisks in place of such secrets.
    pub fn redact_within(text: &str) -> std::borrow::Cow<'_, str> {
        without_embedded_secrets(text)
    }

    /// How the secret is stored.
    pub fn form(&self) -> SecretForm {
        SecretForm::of(self.expose())
    }

    /// The stored text, which is the secret itself if the form is [`SecretForm::Plain`].
    pub fn expose(&self) -> &str {
        self.0.expose_secret()
    }
}

impl From<String> for Secret {
    fn from(text: String) -> Self {
        Self(text.into())
    }
}

impl From<&str> for Secret {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl From<SecretString> for Secret {
    fn from(text: SecretString) -> Self {
        Self(text)
    }
}

impl PartialEq for Secret {
    fn eq(&self, other: &Self) -> bool {
        self.expose() == other.expose()
    }
}

impl Eq for Secret {}

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Secret({:?})", self.form())
    }
}

/// Whether this could be what Jenkins makes of an empty secret: one block of cipher, as for any of up to 15 bytes.
pub fn may_be_empty(text: &str) -> bool {
    text.starts_with("{AQAAABAAAAAQ")
}

/// Whether the text of an element or an attribute is a secret, judging by its form, its name and its parent's name.
pub fn is_secret(name: &str, text: &str, parent: &str) -> bool {
    const ENDINGS: &[&str] = &[
        "password",
        "passwd",
        "passphrase",
        "secret",
        "token",
        "apikey",
        "api_key",
        "api__key",
        "secretkey",
        "accesskey",
        "privatekey",
        "secretbytes",
        "secretphrase",
        "routingkey",
        "webhookurl",
    ];
    if matches!(text.trim_ascii(), "" | "true" | "false") {
        return false;
    }
    let name = name.to_ascii_lowercase();
    SecretForm::of(text) != SecretForm::Plain
        || ENDINGS.iter().any(|ending| name.ends_with(ending))
        || (matches!(name.as_str(), "value" | "defaultvalue") && parent.contains("Password"))
}
