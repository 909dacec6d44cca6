//! The parts of a job: the configurations of a matrix job, and the modules of a Maven job. Each is a job of its own
//! that no folder lists, and its builds have the numbers of the whole job's.

use jenkins_model::xml::Element;

use super::{Build, ItemId, State};
use crate::config::{Config, Kind, xml::leaf};

/// Axes multiply, so a small configuration could otherwise fill the memory.
const MAX_COMBINATIONS: usize = 1024;

impl State {
    /// Makes a configuration for each combination of the axes. The combination filter is Groovy, and is not applied.
    pub(super) fn lay_out_matrix(&mut self, job: ItemId) {
        let config = &self.items[job].config;
        if !config.kind.is_matrix() {
            return;
        }
        let mut combinations = vec![Vec::new()];
        for (axis, values) in &config.facts.axes {
            let longer = combinations.iter().flat_map(|start: &Vec<(String, String)>| {
                values.iter().map(|value| [start.clone(), vec![(axis.clone(), value.clone())]].concat())
            });
            combinations = longer.take(MAX_COMBINATIONS).collect();
        }
        let parts = combinations.iter().map(|pairs| {
            let name: Vec<String> = pairs.iter().map(|(axis, value)| format!("{axis}={value}")).collect();
            let title: Vec<&str> = pairs.iter().map(|(_, value)| value.as_str()).collect();
            let name = if name.is_empty() { "default".to_owned() } else { name.join(",") };
            self.part(job, &Kind::MATRIX_CONFIGURATION, &name, &title.join(","))
        });
        self.items[job].active_parts = parts.collect();
    }

    pub(super) fn lay_out_modules(&mut self, job: ItemId, modules: &[String]) {
        if self.items[job].config.kind.is_maven() {
            let parts = modules.iter().map(|name| self.part(job, &Kind::MAVEN_MODULE, name, name));
            self.items[job].active_parts = parts.collect();
        }
    }

    fn part(&mut self, job: ItemId, kind: &'static Kind, name: &str, title: &str) -> ItemId {
        self.items[job].parts.get(name).copied().unwrap_or_else(|| {
            let root = Element::new(kind.root).with_child(leaf("displayName", title));
            self.items.insert_part(job, name, Config::saved(kind, root))
        })
    }

    /// The part that a segment of a URL names. Axes may come in any order, and a module has `$` for its `:`.
    pub(crate) fn find_part(&self, job: ItemId, segment: &str) -> Option<ItemId> {
        let mut pairs: Vec<&str> = segment.split(',').collect();
        pairs.sort_by_key(|pair| pair.split('=').next());
        let spellings = [segment.to_owned(), pairs.join(","), segment.replace('$', ":")];
        spellings.iter().find_map(|name| self.items[job].parts.get(name).copied())
    }

    /// The builds of the parts that belong to one build of the whole job.
    pub(crate) fn runs(&self, job: ItemId, number: u32) -> impl Iterator<Item = (ItemId, &Build)> {
        self.items[job].parts.values().filter_map(move |&part| Some((part, self.items[part].builds.get(&number)?)))
    }
}
