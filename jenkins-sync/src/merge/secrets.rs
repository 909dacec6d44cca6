//! The secrets of a configuration that cannot simply be sent or compared.

use jenkins_dsl::jenkins_model::{AnyComponent, Secret, SecretForm};

/// A part for each secret that is set, and whether it is in plain text.
///
/// Jenkins encrypts an empty secret too, so only the line can show that one was set or emptied in the definition.
pub(super) fn parts(config: &mut AnyComponent) -> Vec<(String, bool)> {
    let mut parts = Vec::new();
    config.for_each_secret(|place, secret| {
        // A credential is a part of its own.
        if !place.contains("domainCredentialsMap") {
            parts.push((format!("secret {place}"), secret.form() == SecretForm::Plain));
        }
    });
    parts
}

/// The place and the text of each secret that some controller has encrypted.
pub(crate) fn ciphertexts(config: &AnyComponent) -> Vec<(String, String)> {
    let mut found = Vec::new();
    config.clone().for_each_secret(|place, secret| {
        // Text has a header that says how it was encrypted. The content of a file has none.
        let is_jenkins = secret.expose().starts_with("{AQAAAB") || place.ends_with("Bytes");
        if is_jenkins && secret.form() == SecretForm::Encrypted {
            found.push((place.to_owned(), secret.expose().to_owned()));
        }
    });
    found
}

/// The places where writing `config` would put asterisks in place of a secret.
pub(crate) fn redacted_secrets(config: &mut AnyComponent) -> Vec<String> {
    let mut places = Vec::new();
    config.for_each_secret(|place, secret| {
        if secret.form() == SecretForm::Redacted {
            places.push(place.to_owned());
        }
    });
    let redacted = Secret::redacted();
    for element in config.to_element().descendants() {
        if Secret::is_redacted_within(element.text()) {
            places.push(element.name().to_owned());
        }
        let is_redacted = |value: &str| value == redacted.expose() || Secret::is_redacted_within(value);
        let attributes = element.attributes().filter(|(_, value)| is_redacted(value));
        places.extend(attributes.map(|(name, _)| format!("{}/@{name}", element.name())));
    }
    places
}
