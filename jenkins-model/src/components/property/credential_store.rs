use std::mem::take;

use crate::{Fits, components::declare::*, property::Credential};

/// Holds credentials for the jobs in a folder.
#[component(Property,
    class = "com.cloudbees.hudson.plugins.folder.properties.FolderCredentialsProvider$FolderCredentialsProperty",
    plugin = "cloudbees-folder", normalize = normalize)]
pub struct FolderCredentials {
    /// The old form of the global domain's entry.
    #[field(xml = "credentials", legacy)]
    without_domain: Vec<Credential>,
    /// Each domain with its credentials.
    #[field(
        xml = "domainCredentialsMap",
        form = "hudson.util.CopyOnWriteMap$Hash",
        value = "java.util.concurrent.CopyOnWriteArrayList"
    )]
    domains: Vec<(CredentialDomain, Vec<Credential>)>,
}

impl FolderCredentials {
    /// Adds one to the global domain.
    #[must_use]
    pub fn credential(mut self, credential: impl Fits<Credential>) -> Self {
        match self.domains.iter_mut().find(|(domain, _)| domain.name.is_none()) {
            Some((_, credentials)) => credentials.push(credential.fit()),
            None => self.domains.push((credential_domain(), vec![credential.fit()])),
        }
        self
    }
}

fn normalize(property: &mut FolderCredentials) {
    let old = take(&mut property.without_domain);
    if property.domains.is_empty() && !old.is_empty() {
        property.domains.push((credential_domain(), old));
    }
}

/// Lends one of a user's own credentials to a project made in Blue Ocean.
#[component(
    Property,
    class = "io.jenkins.blueocean.rest.impl.pipeline.credential.BlueOceanCredentialsProvider$FolderPropertyImpl",
    plugin = "blueocean-pipeline-scm-api"
)]
pub struct BlueOceanCredentials {
    /// Where they apply.
    domain: CredentialDomain,
    /// The user's id.
    user: String,
    /// The id of the credentials.
    id: String,
}

/// A group of credentials that are offered only for certain servers.
#[component(class = "com.cloudbees.plugins.credentials.domains.Domain")]
pub struct CredentialDomain {
    /// Its name. The global domain has none.
    name: Option<String>,
    /// What it is for.
    description: Option<String>,
    /// The servers that it covers.
    specifications: Vec<DomainRule>,
}

slot! {
    /// Any rule of a [`CredentialDomain`].
    pub DomainRule
}

/// Matches host names.
#[component(
    DomainRule,
    class = "com.cloudbees.plugins.credentials.domains.HostnameSpecification",
    plugin = "credentials",
    takes(includes)
)]
pub struct DomainHosts {
    /// The patterns that match, separated by commas.
    includes: Option<String>,
    /// The patterns that do not.
    excludes: Option<String>,
}

/// Matches `host:port`.
#[component(
    DomainRule,
    class = "com.cloudbees.plugins.credentials.domains.HostnamePortSpecification",
    plugin = "credentials",
    takes(includes)
)]
pub struct DomainHostPorts {
    /// The patterns that match, separated by commas.
    includes: Option<String>,
    /// The patterns that do not.
    excludes: Option<String>,
}

/// Matches the path of a URL.
#[component(
    DomainRule,
    class = "com.cloudbees.plugins.credentials.domains.PathSpecification",
    plugin = "credentials",
    takes(includes)
)]
pub struct DomainPaths {
    /// The patterns that match, separated by commas.
    includes: Option<String>,
    /// The patterns that do not.
    excludes: Option<String>,
    /// Tells upper from lower case.
    case_sensitive: bool,
}

/// Matches the scheme of a URL.
#[component(
    DomainRule,
    class = "com.cloudbees.plugins.credentials.domains.SchemeSpecification",
    plugin = "credentials",
    takes(schemes)
)]
pub struct DomainSchemes {
    /// The schemes, such as `https`.
    #[field(set, form = "linked-hash-set")]
    schemes: Vec<String>,
}

/// Matches the ids of servers in Maven settings.
#[component(
    DomainRule,
    class = "org.jenkinsci.plugins.configfiles.maven.security.MavenServerIdSpecification",
    plugin = "config-file-provider",
    takes(includes)
)]
pub struct DomainMavenServers {
    /// The patterns that match, separated by commas.
    includes: Option<String>,
    /// The patterns that do not.
    excludes: Option<String>,
}
