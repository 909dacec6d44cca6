use hyper::Method;
use jenkins_model::xml::Element;

use super::Call;
use crate::{
    Permission, beans,
    config::{
        credentials::{self, Domain},
        xml::{self, ElementExt},
    },
    http::{Outcome, Refusal, Reply, encode, to_latin1},
    state::ItemId,
};

/// A store of credentials, read out of its owner's XML.
struct Store {
    owner: ItemId,
    name: &'static str,
    domains: Vec<Domain>,
}

impl Call<'_> {
    pub(super) fn credentials(&mut self, owner: ItemId, store: &str, path: &[&str]) -> Outcome {
        self.require_plugin("credentials")?;
        let name = if owner == ItemId::ROOT { "system" } else { "folder" };
        if store != name || !self.permits(owner, Permission::CredentialsView) {
            return Err(Refusal::NotFound);
        }
        let mut store = Store { owner, name, domains: credentials::read(self.state.items[owner].config.tree()) };
        match path {
            [] | ["domain", _] => self.page("Credentials"),
            ["api", format @ ..] => self.api(format, |_, bean| beans::credential_store(bean, name, &store.domains)),
            ["createDomain"] => {
                self.action(owner, Permission::CredentialsManageDomains)?;
                let domain = Domain { element: posted_domain(&self.typed_xml()?)?, credentials: Vec::new() };
                if store.domains.iter().any(|other| other.name() == domain.name()) {
                    return Err(Refusal::Bare(409));
                }
                store.domains.push(domain);
                self.save_store(store)
            }
            ["domain", domain, rest @ ..] => {
                let index = store.domains.iter().position(|other| other.name() == *domain).ok_or(Refusal::NotFound)?;
                let domain = store.domains.remove(index);
                self.domain(store, domain, rest)
            }
            _ => Err(Refusal::Unserved),
        }
    }

    /// `domain` has been taken out of `store`, and is gone unless it is put back before saving. The global domain can be
    /// deleted too, and comes back empty.
    fn domain(&mut self, mut store: Store, mut domain: Domain, path: &[&str]) -> Outcome {
        let owner = store.owner;
        let mut reply = Reply::ok();
        match (path, &self.request.method) {
            (["api", format @ ..], _) => {
                return self.api(format, |_, bean| beans::credential_domain(bean, store.name, &domain));
            }
            (["config.xml"], &Method::GET) => return Ok(as_latin1(&domain.element)),
            (["config.xml"], &Method::POST) => {
                self.require(owner, Permission::CredentialsManageDomains)?;
                domain.element = posted_domain(&self.updated_xml()?)?;
                store.domains.retain(|other| other.name() != domain.name());
            }
            (["config.xml"], &Method::DELETE) | (["doDelete"], &Method::POST) => {
                self.require(owner, Permission::CredentialsManageDomains)?;
                let page = self.redirect_to(owner, &format!("credentials/store/{}/", store.name));
                let saved = self.save_store(store);
                return if self.is_post() { page } else { saved };
            }
            (["createCredentials"], _) => {
                self.action(owner, Permission::CredentialsCreate)?;
                let credential = self.posted_credential(&self.typed_xml()?)?;
                if credential.child_text("id").is_some_and(|id| domain.credential(id).is_some()) {
                    return Err(Refusal::Bare(409));
                }
                domain.credentials.push(credential);
            }
            (["credential", id, rest @ ..], method) => {
                let index = domain
                    .credentials
                    .iter()
                    .position(|other| other.child_text("id") == Some(id))
                    .ok_or(Refusal::NotFound)?;
                let mut credential = domain.credentials.remove(index);
                match (rest, method) {
                    (["api", format @ ..], _) => {
                        let class = "com.cloudbees.plugins.credentials.CredentialsStoreAction$CredentialsWrapper";
                        return self.api(format, |_, bean| {
                            beans::credential(bean.class(class), store.name, &domain, &credential)
                        });
                    }
                    (["config.xml"], &Method::GET) => {
                        self.require(owner, Permission::CredentialsUpdate)?;
                        credentials::each_secret(&mut credential, |field| {
                            *field =
                                xml::parent(Element::new(field.name().to_owned()), [Element::new("secret-redacted")])
                        });
                        return Ok(as_latin1(&credential));
                    }
                    (["config.xml"], &Method::POST) => {
                        self.require(owner, Permission::CredentialsUpdate)?;
                        let updated = self.posted_credential(&self.updated_xml()?)?;
                        if updated.child_text("id") != Some(id) {
                            return Err(Refusal::exception("Credentials' IDs do not match, will not update."));
                        }
                        domain.credentials.insert(index, updated);
                    }
                    (["config.xml"], &Method::DELETE) => self.require(owner, Permission::CredentialsDelete)?,
                    (["doDelete"], _) => {
                        self.action(owner, Permission::CredentialsDelete)?;
                        reply = self.redirect_to(
                            owner,
                            &format!("credentials/store/{}/domain/{}/", store.name, encode(domain.name())),
                        )?;
                    }
                    _ => return Err(Refusal::Unserved),
                }
            }
            _ => return Err(Refusal::Unserved),
        }
        store.domains.push(domain);
        self.save_store(store).map(|_| reply)
    }

    fn typed_xml(&self) -> Outcome<String> {
        match self.request.header("content-type") {
            None => Err(Refusal::failure("No Content-Type header set")),
            Some(_) if self.has_xml_body() => self.updated_xml(),
            Some(_) => Err(Refusal::Unserved),
        }
    }

    fn posted_credential(&mut self, text: &str) -> Outcome<Element> {
        let mut credential = xml::parse_posted(text)?;
        let (plugin, _) = credentials::type_of(&credential)
            .filter(|(plugin, _)| self.state.plugins.has(plugin))
            .ok_or_else(|| Refusal::exception(format!("<{}> is no kind of credentials", credential.name())))?;
        credential.set_attribute("plugin", plugin);
        if plugin == "ssh-credentials" && credential.child("usernameSecret").is_none() {
            let fields = credential.children_mut();
            let after_name = fields.iter().position(|field| field.name() == "username").map_or(0, |at| at + 1);
            fields.insert(after_name, xml::leaf("usernameSecret", "true"));
        }
        if credential.child_text("id").is_none_or(str::is_empty) {
            credential.set_field("id", Some(&self.state.new_uuid()));
        }
        Ok(credential)
    }

    fn save_store(&mut self, mut store: Store) -> Outcome {
        store.domains.sort_by_key(|domain| (domain.name() != Domain::GLOBAL, domain.name().to_owned()));
        self.state.edit(store.owner, |root| credentials::write(root, store.domains));
        Ok(Reply::ok())
    }
}

/// The plugin writes in the servlet container's default charset, and says so nowhere.
fn as_latin1(element: &Element) -> Reply {
    Reply::xml(to_latin1(&element.to_xml()))
}

fn posted_domain(text: &str) -> Outcome<Element> {
    let element = xml::parse_posted(text)?;
    if element.name() == credentials::DOMAIN {
        Ok(element)
    } else {
        Err(Refusal::exception(format!("<{}> is not a domain", element.name())))
    }
}
