//! Managed configuration files, which live in the `config.xml` of their folder.

use jenkins_model::xml::Element;

use super::xml::{ElementExt, with_class};

pub(crate) const PLUGIN: &str = "config-file-provider";
const PROPERTY: &str = "org.jenkinsci.plugins.configfiles.folder.FolderConfigFileProperty";

/// The classes of file that the plugin itself has.
const OWN_CLASSES: [&str; 8] = [
    "custom.CustomConfig",
    "groovy.GroovyScript",
    "json.JsonConfig",
    "maven.GlobalMavenSettingsConfig",
    "maven.MavenSettingsConfig",
    "maven.MavenToolchainsConfig",
    "properties.PropertiesConfig",
    "xml.XmlConfig",
];

/// The classes of other plugins are known only by their ending.
pub(crate) fn is_class(class: &str) -> bool {
    match class.strip_prefix("org.jenkinsci.plugins.configfiles.") {
        Some(own) => OWN_CLASSES.contains(&own),
        None => class.ends_with("Config"),
    }
}

pub(crate) fn all(root: &Element) -> impl Iterator<Item = &Element> {
    root.entries(&["properties", PROPERTY, "configs"]).filter(|file| file.child("id").is_some())
}

pub(crate) fn find<'a>(root: &'a Element, id: &str) -> Option<&'a Element> {
    all(root).find(|file| file.child_text("id") == Some(id))
}

/// Adds, replaces or removes the file with this id.
pub(crate) fn set(root: &mut Element, id: &str, file: Option<Element>) {
    let mut files: Vec<Element> =
        all(root).filter(|other| other.child_text("id") != Some(id)).cloned().chain(file).collect();
    files.sort_by(|a, b| a.child_text("id").cmp(&b.child_text("id")));
    let property = root.child_or_insert("properties").child_or_insert(PROPERTY);
    property.set_attribute("plugin", PLUGIN);
    let configs = property.child_or(with_class("configs", "sorted-set"));
    configs.child_or(with_class("comparator", "org.jenkinsci.plugins.configfiles.ConfigByIdComparator"));
    configs.children_mut().retain(|entry| entry.name() == "comparator");
    configs.children_mut().extend(files);
}
