//! Credentials, which live in the `config.xml` of their folder.

use jenkins_model::xml::Element;

use super::{
    Cipher,
    xml::{ElementExt, parent, with_class},
};

pub(crate) const DOMAIN: &str = "com.cloudbees.plugins.credentials.domains.Domain";
const PROPERTY: &str =
    "com.cloudbees.hudson.plugins.folder.properties.FolderCredentialsProvider_-FolderCredentialsProperty";
const SECRET_FIELDS: [&str; 9] = [
    "password",
    "passphrase",
    "privateKey",
    "secret",
    "secretBytes",
    "secretKey",
    "clientKey",
    "clientKeySecret",
    "apiToken",
];

/// Each class of credentials, its plugin and its name on the web pages.
const TYPES: [(&str, &str, &str); 8] = [
    ("com.cloudbees.plugins.credentials.impl.UsernamePasswordCredentialsImpl", "credentials", "Username with password"),
    ("com.cloudbees.plugins.credentials.impl.CertificateCredentialsImpl", "credentials", "Certificate"),
    (
        "com.cloudbees.jenkins.plugins.sshcredentials.impl.BasicSSHUserPrivateKey",
        "ssh-credentials",
        "SSH Username with private key",
    ),
    ("org.jenkinsci.plugins.plaincredentials.impl.StringCredentialsImpl", "plain-credentials", "Secret text"),
    ("org.jenkinsci.plugins.plaincredentials.impl.FileCredentialsImpl", "plain-credentials", "Secret file"),
    (
        "org.jenkinsci.plugins.docker.commons.credentials.DockerServerCredentials",
        "docker-commons",
        "X.509 Client Certificate",
    ),
    ("com.cloudbees.jenkins.plugins.awscredentials.AWSCredentialsImpl", "aws-credentials", "AWS Credentials"),
    ("org.jenkinsci.plugins.github_branch_source.GitHubAppCredentials", "github-branch-source", "GitHub App"),
];

#[derive(Clone)]
pub(crate) struct Domain {
    pub(crate) element: Element,
    pub(crate) credentials: Vec<Element>,
}

impl Domain {
    pub(crate) const GLOBAL: &str = "_";

    pub(crate) fn name(&self) -> &str {
        self.element.child_text("name").unwrap_or(Self::GLOBAL)
    }

    pub(crate) fn credential(&self, id: &str) -> Option<&Element> {
        self.credentials.iter().find(|credential| credential.child_text("id") == Some(id))
    }
}

/// The domains of a store. There is always a global one.
pub(crate) fn read(root: &Element) -> Vec<Domain> {
    let entries = root.entries(&["properties", PROPERTY, "domainCredentialsMap"]).filter_map(|entry| {
        let mut halves = entry.children().iter();
        Some(Domain {
            element: halves.next()?.clone(),
            credentials: halves.flat_map(Element::children).cloned().collect(),
        })
    });
    let mut domains: Vec<Domain> = entries.collect();
    if !domains.iter().any(|domain| domain.name() == Domain::GLOBAL) {
        let mut element = parent(Element::new(DOMAIN), [Element::new("specifications")]);
        element.set_attribute("plugin", "credentials");
        domains.insert(0, Domain { element, credentials: Vec::new() });
    }
    domains
}

pub(crate) fn write(root: &mut Element, domains: Vec<Domain>) {
    let entries = domains.into_iter().map(|domain| {
        let list = parent(Element::new("java.util.concurrent.CopyOnWriteArrayList"), domain.credentials);
        parent(Element::new("entry"), [domain.element, list])
    });
    let property = root.child_or_insert("properties").child_or_insert(PROPERTY);
    property.child_or(with_class("domainCredentialsMap", "hudson.util.CopyOnWriteMap$Hash")).replace_children(entries);
}

/// The plugin and the type's name, if the element is a kind of credentials.
pub(crate) fn type_of(credential: &Element) -> Option<(&'static str, &'static str)> {
    let class = credential.class();
    TYPES.iter().find(|(known, ..)| *known == class).map(|&(_, plugin, name)| (plugin, name))
}

/// Visits the fields of a credential that hold secrets.
pub(crate) fn each_secret(credential: &mut Element, mut visit: impl FnMut(&mut Element)) {
    credential.walk_mut(&mut |field| {
        if SECRET_FIELDS.contains(&field.name()) || Cipher::is_encrypted(field.text()) {
            visit(field);
        }
    });
}
