//! The plugins here hold no code, and their update site is a folder on the controller.

use base64::prelude::{BASE64_STANDARD, Engine};
use jenkins_client::{ErrorKind, InstallState, Upload};

use super::harness::{Sandbox, apply, disposable, patiently};
use crate::support::fails;

const PACK: &str = "
def site = new File(Jenkins.get().getItem(name).rootDir, 'site')
def pack = { id, release ->
    def manifest = new java.util.jar.Manifest()
    ['Manifest-Version': '1.0', 'Short-Name': id, 'Long-Name': id, 'Plugin-Version': release, 'Jenkins-Version': '2.479']
        .each { key, value -> manifest.mainAttributes.putValue(key, value) }
    site.mkdirs()
    def file = new File(site, id + '-' + release + '.hpi')
    new java.util.jar.JarOutputStream(new FileOutputStream(file), manifest).close()
    file
}
";

const OFFER: &str = "
def file = pack(name, version)
def digest = java.security.MessageDigest.getInstance('SHA-256').digest(file.bytes).encodeBase64().toString()
def plugin = [name: name, title: name, version: version, url: file.toURI().toString(), sha256: digest, dependencies: []]
def core = [name: 'core', version: '1', url: 'file:/absent']
def catalogue = new File(site, 'update-center.json')
catalogue.text = groovy.json.JsonOutput.toJson([updateCenterVersion: 1, id: name, core: core, plugins: [(name): plugin]])
DownloadService.signatureCheck = false
if (!Jenkins.get().updateCenter.getById(name)) Jenkins.get().updateCenter.sites.replaceBy([new UpdateSite(name, catalogue.toURI().toString())])
";

/// Makes the only update site one that offers this version of a plugin called like the sandbox.
async fn offer(sandbox: &Sandbox, version: &str) {
    if let Some(mock) = sandbox.mock() {
        mock.offer_plugin(&sandbox.name, version, &sandbox.name);
    }
    sandbox.groovy(&format!("def version = '{version}'{PACK}{OFFER}")).await;
}

/// The mock takes the file's name for the plugin's id, and does not open it.
async fn archive(sandbox: &Sandbox, id: &str) -> Upload {
    let encoded = sandbox.groovy(&format!("{PACK}print pack('{id}', '1.0').bytes.encodeBase64()")).await;
    Upload::bytes(format!("{id}.hpi"), BASE64_STANDARD.decode(encoded.unwrap_or_default()).unwrap())
}

#[apply(disposable)]
async fn plugin_is_installed_switched_updated_downgraded_and_removed(sandbox: Sandbox) {
    let (plugins, plugin) = (sandbox.jenkins.plugins(), sandbox.jenkins.plugin(&sandbox.name));
    offer(&sandbox, "1.0").await;
    plugins.check_for_updates().await.unwrap();
    assert!(plugins.available().await.unwrap().iter().any(|offered| offered.id == sandbox.name));
    assert_eq!(plugin.info().await.unwrap(), None);
    assert_eq!(plugin.install(patiently()).await.unwrap(), InstallState::Success);
    assert_eq!(plugin.install(patiently()).await.unwrap(), InstallState::Skipped);
    assert_eq!(plugins.installations().await.unwrap().last().unwrap().name, sandbox.name);
    fails(plugin.install_at_least("2.0", patiently()).await, ErrorKind::NotFound);
    fails(plugin.downgrade().await, ErrorKind::Conflict);

    plugin.disable().await.unwrap();
    assert!(!plugin.info().await.unwrap().unwrap().enabled && plugins.restart_required().await.unwrap());
    plugin.enable().await.unwrap();
    assert!(plugin.info().await.unwrap().unwrap().enabled && !plugins.restart_required().await.unwrap());

    offer(&sandbox, "2.0").await;
    plugins.check_for_updates().await.unwrap();
    assert_eq!(plugins.update_sites().await.unwrap()[0].updates[0].version, "2.0");
    assert_eq!(plugin.install_at_least("2.0", patiently()).await.unwrap(), InstallState::RequiresRestart);
    assert_eq!(plugin.info().await.unwrap().unwrap().backup_version.as_deref(), Some("1.0"));
    plugin.downgrade().await.unwrap();
    assert_eq!(plugin.info().await.unwrap().unwrap().backup_version, None);

    let uploaded = format!("{}-uploaded", sandbox.name);
    plugins.upload(archive(&sandbox, &uploaded).await).await.unwrap();
    assert!(plugins.list().await.unwrap().iter().any(|plugin| plugin.id == uploaded && plugin.active));
    if sandbox.groovy("new File(Jenkins.get().getItem(name).rootDir, 'site').deleteDir()").await.is_some() {
        fails(plugins.upload(Upload::bytes("broken.hpi", "no archive")).await, ErrorKind::Server);
        sandbox.groovy("new File(Jenkins.get().rootDir, 'plugins').eachFileMatch(~/uploaded\\d+.*/) { Util.deleteRecursive(it) }").await;
        fails(plugins.check_for_updates().await, ErrorKind::Server);
    }

    plugin.uninstall().await.unwrap();
    sandbox.jenkins.plugin(&uploaded).uninstall().await.unwrap();
    assert!(plugin.info().await.unwrap().unwrap().deleted && plugins.restart_required().await.unwrap());
    sandbox.jenkins.admin().safe_restart_and_wait(patiently()).await.unwrap();
    assert!(plugin.info().await.unwrap().is_none() && !plugins.restart_required().await.unwrap());
}
