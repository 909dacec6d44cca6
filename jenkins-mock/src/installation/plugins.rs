use std::collections::{BTreeMap, BTreeSet};

use super::Version;

pub(crate) struct Plugin {
    pub(crate) version: String,
    /// The version that the last update replaced.
    pub(crate) backup_version: Option<String>,
    /// Whether it is loaded. The other two flags take effect at a restart.
    pub(crate) active: bool,
    pub(crate) enabled: bool,
    pub(crate) deleted: bool,
}

/// What the update site has of a plugin.
pub(crate) struct Offer {
    pub(crate) version: String,
    pub(crate) title: String,
}

/// A job of the update centre, with the simple names of its class and of its status.
pub(crate) struct Installation {
    pub(crate) plugin: String,
    pub(crate) kind: &'static str,
    pub(crate) status: &'static str,
}

pub(crate) struct Plugins {
    pub(crate) offers: BTreeMap<String, Offer>,
    pub(crate) installed: BTreeMap<String, Plugin>,
    /// Without a fixed list, only the plugins named here are absent.
    absent: Option<BTreeSet<String>>,
    /// What the update centre has done since the last restart.
    pub(crate) installations: Vec<Installation>,
    /// When the update site was last read.
    pub(crate) checked: u64,
    pub(crate) restart_required: bool,
}

impl Plugins {
    /// The version of a plugin for which the test named none.
    pub(crate) const DEFAULT_VERSION: &str = "9999.0";

    /// Without a `list`, those that are `known` are listed.
    pub(crate) fn new(
        list: Option<Vec<(String, String)>>,
        known: impl Iterator<Item = String>,
        absent: Vec<String>,
    ) -> Self {
        let absent: BTreeSet<String> = absent.into_iter().collect();
        let is_open = list.is_none();
        let list = list.unwrap_or_else(|| known.map(|id| (id, Self::DEFAULT_VERSION.to_owned())).collect());
        let present = list.into_iter().filter(|(id, _)| !absent.contains(id));
        Self {
            installed: present.map(|(id, version)| (id, Self::loaded(version))).collect(),
            absent: is_open.then_some(absent),
            offers: BTreeMap::new(),
            installations: Vec::new(),
            checked: 0,
            restart_required: false,
        }
    }

    /// The version of a plugin whose classes can be loaded.
    pub(crate) fn version(&self, id: &str) -> Option<&str> {
        match self.installed.get(id) {
            Some(plugin) => plugin.active.then_some(plugin.version.as_str()),
            None => self.absent.as_ref().is_some_and(|absent| !absent.contains(id)).then_some(Self::DEFAULT_VERSION),
        }
    }

    pub(crate) fn has(&self, id: &str) -> bool {
        self.version(id).is_some()
    }

    /// Without a fixed list every class loads, so the plugins that a stored configuration names must be listed too.
    pub(crate) fn list_those_of(&mut self, xml: &[u8]) {
        let xml = String::from_utf8_lossy(xml);
        for id in xml.split(" plugin=\"").skip(1).filter_map(|rest| rest.split(['@', '"']).next()) {
            if !self.installed.contains_key(id) && self.has(id) {
                self.installed.insert(id.to_owned(), Self::loaded(Self::DEFAULT_VERSION.to_owned()));
            }
        }
    }

    /// The offer of a newer version than the one that is installed.
    pub(crate) fn update(&self, id: &str) -> Option<&Offer> {
        let installed = Version::new(self.installed.get(id)?.version.clone());
        self.offers.get(id).filter(|offer| installed.is_before(&Version::new(offer.version.clone())))
    }

    /// Installs from the update site, if that has the wanted version or a later one. A site for which the test has
    /// offered nothing has every plugin.
    pub(crate) fn download(&mut self, id: &str, wanted: &str) {
        let is_too_old = |version: &String| Version::new(version.clone()).is_before(&Version::new(wanted.to_owned()));
        match self.offers.get(id).map(|offer| offer.version.clone()) {
            Some(version) if !is_too_old(&version) => self.install(id, &version),
            None if self.offers.is_empty() => self.install(id, Self::DEFAULT_VERSION),
            _ => {}
        }
    }

    pub(crate) fn install(&mut self, id: &str, version: &str) {
        let backup_version = self.installed.remove(id).map(|old| old.version);
        self.restart_required |= backup_version.is_some();
        let status = if backup_version.is_some() { "SuccessButRequiresRestart" } else { "Success" };
        self.installed.insert(id.to_owned(), Plugin { backup_version, ..Self::loaded(version.to_owned()) });
        self.installations.push(Installation { plugin: id.to_owned(), kind: "InstallationJob", status });
    }

    pub(crate) fn restart(&mut self) {
        if let Some(absent) = &mut self.absent {
            absent.extend(self.installed.iter().filter(|(_, plugin)| plugin.deleted).map(|(id, _)| id.clone()));
        }
        self.installed.retain(|_, plugin| !plugin.deleted);
        self.installed.values_mut().for_each(|plugin| plugin.active = plugin.enabled);
        self.installations.clear();
        self.restart_required = false;
    }

    fn loaded(version: String) -> Plugin {
        Plugin { version, backup_version: None, active: true, enabled: true, deleted: false }
    }
}
