//! Finds the secrets in a tree that is not typed.

use super::{Element, element::Trivia};
use crate::secret::{REDACTED, embedded_secrets, is_secret, without_embedded_secrets};

/// Secrets that plugins store under names that do not give them away: how the parent's name ends, and the name.
const DISGUISED: &[(&str, &str)] = &[
    ("", "certChain"),
    ("", "clientKey"),
    ("", "headerValue"),
    ("", "keychainPwd"),
    ("", "p4Ticket"),
    ("", "pass"),
    ("", "passwordScrambled"),
    ("", "secretPass"),
    ("", "secretValue"),
    ("", "uploadedKeystore"),
    ("", "uploadedKeystoreBytes"),
    ("Credentials", "username"),
    ("CredentialsConfig", "username"),
    ("credentials", "key"),
    ("credentials", "username"),
    ("ExtraVar", "value"),
    ("FileCredentialsImpl", "data"),
    ("pair", "value"),
    ("valuesToMask", "string"),
    ("VaultAppRoleCredential", "secretId"),
    ("Webhook", "url"),
];

impl Element {
    /// The texts in this tree that look like passwords, tokens or keys, judging by their form and their names.
    pub fn secrets(&self) -> Vec<&str> {
        let mut secrets = Vec::new();
        let mut pending = vec![(self, self.name())];
        while let Some((element, as_parent)) = pending.pop() {
            let label = element.attribute("name");
            let attributes = element.attributes().filter(|&it| is_secret_attribute(it, label, element.name()));
            secrets.extend(attributes.map(|(_, value)| value));
            let is_disguised = |child: &Element| {
                DISGUISED.iter().any(|(parent, name)| child.name == *name && element.name.ends_with(parent))
            };
            let children =
                element.children.iter().filter(|child| holds_secret(child, as_parent) || is_disguised(child));
            secrets.extend(children.map(Element::text));
            secrets.extend(embedded_secrets(element.text()).map(|span| &element.text()[span]));
            pending.extend(element.children.iter().rev().map(|child| (child, name_as_parent(child.name(), as_parent))));
        }
        secrets
    }
}

/// Whether an untyped element holds a secret, judging by its text, its name and its parent's name.
pub fn holds_secret(element: &Element, parent: &str) -> bool {
    // The items of a list such as `tokens` are named after their type.
    let name = match (element.name(), parent.strip_suffix('s')) {
        ("string", Some(singular)) => singular,
        ("pwd", _) => "password",
        (name, _) => name,
    };
    element.children.is_empty() && is_secret(name, element.text(), parent)
}

/// Whether an attribute holds a secret. `label` is the attribute `name` beside it, as in Java's properties.
pub fn is_secret_attribute((name, value): (&str, &str), label: Option<&str>, element: &str) -> bool {
    is_secret(name, value, element) || (name == "value" && label.is_some_and(|label| is_secret(label, value, "")))
}

/// The name by which an element's children are judged. Some collections wrap their items in an element of their own.
pub fn name_as_parent<'a>(name: &'a str, parent: &'a str) -> &'a str {
    if matches!(name, "a" | "c" | "l" | "list" | "java.util.CollSer") { parent } else { name }
}

/// Calls `visit` on each element of an untyped tree that holds a secret.
pub fn for_each_secret(element: &mut Element, parent: &str, visit: &mut dyn FnMut(&mut Element)) {
    if holds_secret(element, parent) {
        visit(element);
    }
    let Element { name, children, .. } = element;
    for child in children {
        for_each_secret(child, name_as_parent(name, parent), visit);
    }
}

/// A copy that is safe to print.
pub fn masked(element: &Element, parent: &str) -> Element {
    let mut copy = element.clone();
    for_each_secret(&mut copy, parent, &mut |secret| secret.set_text(REDACTED));
    copy.walk_mut(&mut |element| {
        if let std::borrow::Cow::Owned(text) = without_embedded_secrets(&element.text) {
            element.text = text;
        }
        let label = element.attribute("name").map(str::to_owned);
        for (name, value) in &mut element.attributes {
            *value = if is_secret_attribute((name, value), label.as_deref(), &element.name) {
                REDACTED.into()
            } else {
                without_embedded_secrets(value).into()
            };
        }
        // The tag as it was spelled has the old values, and a comment may hold a setting that was switched off.
        element.trivia =
            element.trivia.take().map(|trivia| Box::new(Trivia { tail: trivia.tail, ..Trivia::default() }));
    });
    copy
}
