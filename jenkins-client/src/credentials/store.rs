use std::collections::BTreeMap;

use jenkins_core::xml::{Document, Element};

use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::{ErrorKind, Folder, NewCredential, Request, Result, wire};

const GLOBAL_DOMAIN: &str = "_";
const LOST_CHARACTERS: &str = "lost-characters";
const FIELDS: &str = "id,typeName,displayName,description";

/// One domain of the system's or a folder's credentials store, at first the global one.
#[derive(Debug, Clone)]
pub struct Credentials {
    store: Resource,
    domain: String,
}

/// One credential. Jenkins never gives its secret back.
#[derive(Debug, Clone)]
pub struct Credential {
    domain: Resource,
    resource: Resource,
    id: String,
}

/// What Jenkins shows of a credential.
#[apply(reply)]
pub struct CredentialInfo {
    /// The id by which jobs refer to it.
    pub id: String,
    /// Its kind in words, such as `Secret text`.
    pub type_name: String,
    /// The name shown on pages.
    pub display_name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
}

#[apply(reply)]
struct Listing {
    credentials: Vec<CredentialInfo>,
    domains: BTreeMap<String, Domain>,
}

#[apply(reply)]
struct Domain {}

#[apply(with_blocking)]
impl Folder {
    /// Its credentials. Those of the root are the system's.
    pub fn credentials(&self) -> Credentials {
        let store =
            self.resource.at(if self.path.is_some() { "credentials/store/folder" } else { "credentials/store/system" });
        Credentials { store, domain: GLOBAL_DOMAIN.to_owned() }
    }
}

#[apply(with_blocking)]
impl Credentials {
    /// The credential with this id.
    pub fn credential(&self, id: &str) -> Credential {
        let domain = self.resource().called(format!("credential {id:?} of {}", self.store.label()));
        Credential { resource: domain.at("credential").named(id), domain, id: id.to_owned() }
    }

    /// The credentials in this domain. Needs Credentials/View and the credentials plugin.
    pub async fn list(&self) -> Result<Vec<CredentialInfo>> {
        Ok(self.resource().tree::<Listing>(&format!("credentials[{FIELDS}]")).await?.credentials)
    }

    /// Another domain of the same store.
    pub fn domain(&self, name: &str) -> Credentials {
        Credentials { store: self.store.clone(), domain: name.to_owned() }
    }

    /// The names of the store's domains. The global one is `_`. Needs Credentials/View and the credentials plugin.
    pub async fn domains(&self) -> Result<Vec<String>> {
        Ok(self
            .store
            .get("list the credential domains of", "api/json")
            .reply::<Listing>()
            .await?
            .domains
            .into_keys()
            .collect())
    }

    /// Creates this domain, without restrictions. Needs Credentials/View, Credentials/ManageDomains and the credentials
    /// plugin.
    pub async fn create_domain(&self, description: &str) -> Result<()> {
        // Jenkins would make a second domain at the address of the global one.
        if self.domain == GLOBAL_DOMAIN {
            return Err(self.resource().error("create", ErrorKind::Exists, "the global domain always exists"));
        }
        let domain = Element::new("com.cloudbees.plugins.credentials.domains.Domain")
            .with_child(Element::new("name").with_text(&self.domain))
            .with_child(Element::new("description").with_text(description))
            .with_child(Element::new("specifications"));
        let resource = self.resource();
        resource.url()?;
        resource
            .create_by(
                self.store
                    .clone()
                    .called(resource.label())
                    .post("create", "createDomain")
                    .xml(&Document::new(domain).to_xml()),
            )
            .await
    }

    /// Deletes this domain with its credentials. The global domain is refused as [`ErrorKind::Invalid`], since Jenkins
    /// would delete every credential in it. Needs Credentials/View, Credentials/ManageDomains and the credentials
    /// plugin.
    pub async fn delete_domain(&self) -> Result<()> {
        if self.domain == GLOBAL_DOMAIN {
            let reason = "it is the global domain; name another with `domain`, or delete its credentials one by one";
            return Err(self.resource().error("delete", ErrorKind::Invalid, reason));
        }
        self.resource().delete().await
    }
}

impl Credentials {
    fn resource(&self) -> Resource {
        self.store.at("domain").named(&self.domain).called(format!(
            "credential domain {:?} of {}",
            self.domain,
            self.store.label()
        ))
    }
}

#[apply(with_blocking)]
impl Credential {
    /// Whether it exists and this user may see it. Needs Credentials/View and the credentials plugin.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// What Jenkins shows of it. Needs Credentials/View and the credentials plugin.
    pub async fn info(&self) -> Result<CredentialInfo> {
        self.resource.tree(FIELDS).await
    }

    /// Its `config.xml`, with `<secret-redacted/>` for each secret. Needs Credentials/View and the credentials plugin.
    ///
    /// Jenkins writes `?` for each character outside Latin-1. The id and the description are
    /// restored. Any other element with a `?` gets the attribute `lost-characters="true"`, and is
    /// refused in XML that is sent back until it has no `?` or the attribute is removed.
    pub async fn config_xml(&self) -> Result<String> {
        let xml = self.resource.get("read the configuration of", "config.xml").send().await?.undeclared_xml()?;
        let mut config = self.resource.parse_config("read", &xml)?;
        if !config.root().descendants().any(may_have_lost_characters) {
            return Ok(xml);
        }
        config.root_mut().walk_mut(&mut |element| {
            if may_have_lost_characters(element) {
                element.set_attribute(LOST_CHARACTERS, "true");
            }
        });
        let info = self.info().await?;
        for (name, text) in [("id", info.id), ("description", info.description.unwrap_or_default())] {
            if let Some(field) = config.root_mut().child_mut(name)
                && field.remove_attribute(LOST_CHARACTERS).is_some()
            {
                field.set_text(text);
            }
        }
        Ok(config.to_xml())
    }

    /// Creates it. Fails with [`ErrorKind::Exists`] if the id is taken. Needs Credentials/View, Credentials/Create and
    /// the credentials plugin.
    pub async fn create(&self, content: &NewCredential) -> Result<()> {
        self.create_xml(&Document::new(content.to_element(&self.id)).to_xml()).await
    }

    /// Replaces it. Needs Credentials/View, Credentials/Update and the credentials plugin.
    pub async fn update(&self, content: &NewCredential) -> Result<()> {
        self.update_xml(&Document::new(content.to_element(&self.id)).to_xml()).await
    }

    /// Creates it from XML with its secrets in plain text, under its own id whatever the XML says. Needs
    /// Credentials/View, Credentials/Create and the credentials plugin.
    pub async fn create_xml(&self, xml: &str) -> Result<()> {
        self.resource.url()?;
        self.resource.create_by(self.with_body(self.domain.post("create", "createCredentials"), "create", xml)?).await
    }

    /// Replaces it. XML that still holds `<secret-redacted/>` is refused, as it would erase the secret. Needs
    /// Credentials/View, Credentials/Update and the credentials plugin.
    pub async fn update_xml(&self, xml: &str) -> Result<()> {
        self.with_body(self.resource.post("update", "config.xml"), "update", xml)?.done().await
    }

    /// Deletes it. Needs Credentials/View, Credentials/Delete and the credentials plugin.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await
    }
}

impl Credential {
    fn with_body(&self, request: Request, verb: &str, xml: &str) -> Result<Request> {
        // The parser's own message may quote a piece of an unescaped secret.
        let malformed = |_| {
            self.resource.error(
                verb,
                ErrorKind::Invalid,
                "the XML is malformed; check that & and < in the secret are escaped",
            )
        };
        let mut document = crate::config_xml::parse(xml).map_err(malformed)?;
        if document.root().descendants().any(|element| element.name() == "secret-redacted") {
            return Err(self.resource.error(
                verb,
                ErrorKind::Invalid,
                "the XML holds <secret-redacted/>; put the real secret in its place",
            ));
        }
        let is_damaged =
            |element: &&Element| element.attribute(LOST_CHARACTERS).is_some() && may_have_lost_characters(element);
        if let Some(damaged) = document.root().descendants().find(is_damaged) {
            let reason = format!(
                "a ? in <{}> may stand for a character that Jenkins could not write; put the real text there, or remove the attribute {LOST_CHARACTERS} if the ? is meant",
                damaged.name()
            );
            return Err(self.resource.error(verb, ErrorKind::Invalid, reason));
        }
        document.root_mut().walk_mut(&mut |element| drop(element.remove_attribute(LOST_CHARACTERS)));
        document.root_mut().child_or_insert("id").set_text(&self.id);
        let values =
            document.root().descendants().filter(|element| element.name() != "id").map(|element| element.text().into());
        Ok(request.hiding(values).xml(&document.to_xml()))
    }
}

fn may_have_lost_characters(element: &Element) -> bool {
    element.text().contains('?')
}
