//! Executors. As in Jenkins, one that has finished a build is replaced by a new one at the end of the list, so their
//! positions are not their numbers.

use std::collections::BTreeSet;

use super::{ItemId, Node, State, Waiting};

#[derive(Clone)]
pub(crate) struct Executor {
    pub(crate) number: usize,
    pub(crate) work: Option<(ItemId, u32)>,
}

impl Node {
    /// Adds and removes idle executors until there are as many as it is to have.
    pub(crate) fn fit_executors(&mut self) {
        self.slots.retain(|slot| slot.work.is_some() || slot.number < self.executors);
        let present: BTreeSet<usize> = self.slots.iter().map(|slot| slot.number).collect();
        let missing = (0..self.executors).filter(|number| !present.contains(number));
        self.slots.extend(missing.map(|number| Executor { number, work: None }));
    }

    pub(crate) fn busy_executors(&self) -> usize {
        self.slots.iter().filter(|slot| slot.work.is_some()).count()
    }

    /// A node with no idle executor gets one more for the time of the build.
    fn occupy(&mut self, work: (ItemId, u32)) {
        match self.slots.iter_mut().filter(|slot| slot.work.is_none()).min_by_key(|slot| slot.number) {
            Some(idle) => idle.work = Some(work),
            None => {
                let number = self.slots.iter().map(|slot| slot.number + 1).max().unwrap_or(0);
                self.slots.push(Executor { number, work: Some(work) });
            }
        }
    }
}

impl State {
    /// The builds that run on the built-in node without one of its executors: Pipelines, and matrix jobs as a whole.
    pub(crate) fn one_off_builds(&self) -> impl Iterator<Item = (ItemId, u32)> {
        self.running.iter().copied().filter(|&(job, _)| {
            let kind = self.items[job].config.kind;
            kind.is_pipeline() || kind.is_matrix()
        })
    }

    /// Gives each running build an executor on its node, and takes back all others.
    pub(super) fn assign_executors(&mut self) {
        let mut needs: Vec<((ItemId, u32), &str)> = Vec::new();
        for &(job, number) in self.running.iter().filter(|(job, _)| !self.items[*job].config.kind.is_matrix()) {
            let build = self.items[job].builds.get(&number);
            let build = build.filter(|build| !matches!(build.waiting, Some(Waiting::Node(_))));
            needs.extend(build.map(|build| ((job, number), build.node.as_str())));
        }
        for node in self.nodes.values_mut() {
            let mut wanted: Vec<(ItemId, u32)> =
                needs.iter().filter(|(_, name)| *name == node.name).map(|(work, _)| *work).collect();
            let count = node.slots.len();
            node.slots.retain(|slot| slot.work.is_none_or(|work| wanted.contains(&work)));
            if node.slots.len() < count {
                node.fit_executors();
            }
            wanted.retain(|&work| node.slots.iter().all(|slot| slot.work != Some(work)));
            for work in wanted {
                node.occupy(work);
            }
        }
    }
}
