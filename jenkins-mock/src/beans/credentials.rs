use jenkins_model::xml::Element;

use crate::{
    config::credentials::{self, Domain},
    export::Bean,
};

pub(crate) fn credential_store(bean: &mut Bean<'_>, store: &str, domains: &[Domain]) {
    let class = match store {
        "system" => "com.cloudbees.plugins.credentials.SystemCredentialsProvider$UserFacingAction",
        _ => {
            "com.cloudbees.hudson.plugins.folder.properties.FolderCredentialsProvider$FolderCredentialsProperty$CredentialsStoreActionImpl"
        }
    };
    let named = domains.iter().map(|domain| (domain.name().to_owned(), domain));
    bean.class(class).map("domains", named, |bean, domain| credential_domain(bean, store, domain));
}

pub(crate) fn credential_domain(bean: &mut Bean<'_>, store: &str, domain: &Domain) {
    let is_global = domain.name() == Domain::GLOBAL;
    bean.class("com.cloudbees.plugins.credentials.CredentialsStoreAction$DomainWrapper")
        .list("credentials", || &domain.credentials, |bean, entry| credential(bean, store, domain, entry))
        .value("description", domain.element.child_text("description"))
        .value("displayName", if is_global { "Global credentials (unrestricted)" } else { domain.name() })
        .value("fullName", format!("{store}/{}", domain.name()))
        .value("global", is_global)
        .value("urlName", domain.name());
}

pub(crate) fn credential(bean: &mut Bean<'_>, store: &str, domain: &Domain, credential: &Element) {
    let id = credential.child_text("id").unwrap_or_default();
    let description = credential.child_text("description").unwrap_or_default();
    let name = match (credential.child_text("username"), credential.child("password")) {
        (Some(user), Some(_)) => format!("{user}/******"),
        (user, _) => user.or(credential.child_text("fileName")).unwrap_or(id).to_owned(),
    };
    let name = match (description, credential.child("fileName")) {
        ("", _) => name,
        (_, Some(_)) => format!("{name} ({description})"),
        (_, None) => description.to_owned(),
    };
    bean.value("description", description)
        .value("displayName", name)
        .value("fingerprint", None::<&str>)
        .value("fullName", format!("{store}/{}/{id}", domain.name()))
        .value("id", id)
        .value("typeName", credentials::type_of(credential).map_or("Credentials", |(_, name)| name));
}
