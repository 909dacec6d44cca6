use jenkins_client::{ErrorKind, NewCredential};

use super::harness::{Sandbox, apply, disposable, needs_plugins, portable};
use crate::support::{fails, says};

/// No route gives a secret back. `property` is its name in Groovy, and `stored` its XML.
async fn assert_secret(sandbox: &Sandbox, id: &str, property: &str, stored: &str, secret: &str) {
    if let Some(mock) = sandbox.mock() {
        return assert!(mock.credential_xml("", id).unwrap().contains(stored), "{stored}");
    }
    let store = "com.cloudbees.plugins.credentials.SystemCredentialsProvider.instance";
    let script = format!("print {store}.credentials.find {{ it.id == '{id}' }}.{property}");
    assert_eq!(sandbox.groovy(&script).await.unwrap().trim_end(), secret);
}

#[apply(portable)]
async fn folder_credential_is_created_updated_and_deleted(sandbox: Sandbox) {
    needs_plugins!(sandbox, "credentials");
    let store = sandbox.folder().credentials();
    let login = store.credential("deploy");
    login.create(&NewCredential::username_password("ci", "a<b&c")).await.unwrap();
    fails(login.create(&NewCredential::username_password("ci", "x")).await, ErrorKind::Exists);
    login.update(&NewCredential::username_password("ci", "next").description("rotated")).await.unwrap();
    assert_eq!(store.list().await.unwrap()[0].description.as_deref(), Some("rotated"));

    let xml = login.config_xml().await.unwrap();
    says(&fails(login.update_xml(&xml).await, ErrorKind::Invalid), "secret-redacted");
    let edited = xml.replace("<secret-redacted/>", "third").replace("rotated", "edited");
    login.update_xml(&edited).await.unwrap();
    store.credential("twin").create_xml(&edited).await.unwrap();
    for id in ["deploy", "twin"] {
        assert_eq!(store.credential(id).info().await.unwrap().description.as_deref(), Some("edited"));
    }
    login.delete().await.unwrap();
    assert!(!login.exists().await.unwrap());
}

#[apply(portable)]
async fn characters_that_jenkins_cannot_write_are_restored_or_never_sent_back(sandbox: Sandbox) {
    needs_plugins!(sandbox, "credentials");
    let login = sandbox.folder().credentials().credential("deploy");
    login.create(&NewCredential::username_password("müller", "pw")).await.unwrap();
    assert!(login.config_xml().await.unwrap().contains("<username>müller</username>"));

    login.update(&NewCredential::username_password("иван", "pw").description("для чего?")).await.unwrap();
    let xml = login.config_xml().await.unwrap().replace("<secret-redacted/>", "pw");
    assert!(xml.contains("<description>для чего?</description>"), "{xml}");
    says(&fails(login.update_xml(&xml).await, ErrorKind::Invalid), "<username>");
    login.update_xml(&xml.replace("????", "ivan")).await.unwrap();
    assert!(login.config_xml().await.unwrap().contains("<username>ivan</username>"));
    assert_eq!(login.info().await.unwrap().description.as_deref(), Some("для чего?"));
}

#[apply(portable)]
async fn named_domain_comes_and_goes_and_the_global_one_stays(sandbox: Sandbox) {
    needs_plugins!(sandbox, "credentials");
    let store = sandbox.folder().credentials();
    let domain = store.domain("live é");
    domain.create_domain("live systems").await.unwrap();
    fails(domain.create_domain("").await, ErrorKind::Exists);
    for place in [&store, &domain] {
        place.credential("db").create(&NewCredential::username_password("ci", "pw")).await.unwrap();
    }
    assert_eq!(store.domains().await.unwrap(), ["_", "live é"]);
    assert_eq!(domain.list().await.unwrap().len(), 1);

    domain.delete_domain().await.unwrap();
    fails(store.create_domain("").await, ErrorKind::Exists);
    says(&fails(store.delete_domain().await, ErrorKind::Invalid), "global domain");
    assert_eq!((store.domains().await.unwrap(), store.list().await.unwrap().len()), (vec!["_".to_owned()], 1));
}

#[apply(disposable)]
async fn each_kind_of_credential_reaches_the_system_store_with_its_secret(sandbox: Sandbox) {
    needs_plugins!(sandbox, "plain-credentials", "ssh-credentials", "docker-commons");
    let kinds = [
        (NewCredential::text("a<b"), "secret.plainText", "<secret>a&lt;b</secret>", "a<b"),
        (NewCredential::username_password("ci", "pw").system_scope(), "scope", "<scope>SYSTEM</scope>", "SYSTEM"),
        (
            NewCredential::ssh_key_with_passphrase("ci", "KEY", "phrase"),
            "privateKey",
            "<privateKey>KEY</privateKey>",
            "KEY",
        ),
        (
            NewCredential::file("kubeconfig", [0, 255]),
            "content.bytes.encodeHex()",
            "<secretBytes>AP8=</secretBytes>",
            "00ff",
        ),
        (NewCredential::docker_host("KEY", "c", "a"), "clientKey", "<clientKey>KEY</clientKey>", "KEY"),
    ];
    let credential = sandbox.jenkins.root().credentials().credential(&sandbox.name);
    for (content, property, stored, secret) in kinds {
        credential.create(&content).await.unwrap();
        assert_secret(&sandbox, &sandbox.name, property, stored, secret).await;
        credential.delete().await.unwrap();
    }
}
