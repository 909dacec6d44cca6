use base64::prelude::{BASE64_STANDARD, Engine};
use reqwest::header::{HeaderName, HeaderValue};
use secrecy::{ExposeSecret, SecretString};

use super::{Token, TokenSource};
use crate::{Error, Result};

#[derive(Debug)]
pub(crate) enum Auth {
    Anonymous,
    Token(String, SecretString),
    Password(String, SecretString),
    Bearer(SecretString),
    /// An API token if there is a user, and otherwise a bearer token.
    Refreshed(Option<String>, TokenSource),
}

impl Auth {
    pub(crate) fn header(&self) -> Result<Option<(HeaderName, HeaderValue)>> {
        let value = match self {
            Self::Bearer(token) => format!("Bearer {}", token.expose_secret()),
            Self::Token(user, _) | Self::Password(user, _) | Self::Refreshed(Some(user), _)
                if user.is_empty() || user.contains(':') =>
            {
                return Err(Error::invalid(
                    "the user name is empty or holds a colon; give the user and the token separately",
                ));
            }
            Self::Anonymous | Self::Refreshed(..) => return Ok(None),
            Self::Token(user, secret) | Self::Password(user, secret) => format!("Basic {}", basic(user, secret)),
        };
        sensitive_header("authorization", &value).map(Some)
    }

    /// What signs a request in with a token that has just been fetched.
    pub(super) fn with(&self, token: &Token) -> Self {
        match self {
            Self::Refreshed(Some(user), _) => Self::Token(user.clone(), token.secret.clone()),
            _ => Self::Bearer(token.secret.clone()),
        }
    }

    /// Every form in which a server could echo the secret.
    pub(crate) fn secrets(&self) -> Vec<SecretString> {
        match self {
            Self::Anonymous | Self::Refreshed(..) => Vec::new(),
            Self::Bearer(token) => vec![token.clone()],
            Self::Token(user, secret) | Self::Password(user, secret) => {
                vec![basic(user, secret).into(), secret.clone()]
            }
        }
    }
}

fn basic(user: &str, secret: &SecretString) -> String {
    BASE64_STANDARD.encode(format!("{user}:{}", secret.expose_secret()))
}

pub(crate) fn sensitive_header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue)> {
    // The name is not repeated: a whole "Name: secret" line is the usual mistake.
    let name = HeaderName::try_from(name)
        .map_err(|_| Error::invalid("a header name is not valid; give the name and the value separately"))?;
    let mut value = HeaderValue::try_from(value.trim())
        .map_err(|_| Error::invalid(format!("the value of header {name} holds a control character")))?;
    value.set_sensitive(true);
    Ok((name, value))
}
