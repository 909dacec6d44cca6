use super::{ItemId, State};

pub(crate) struct Lock {
    pub(crate) name: String,
    pub(crate) labels: Vec<String>,
    pub(crate) reserved_by: Option<String>,
    pub(crate) held_by: Option<(ItemId, u32)>,
    /// When it was last reserved or locked.
    pub(crate) since: u64,
}

impl Lock {
    pub(crate) fn is_free(&self) -> bool {
        self.reserved_by.is_none() && self.held_by.is_none()
    }
}

impl State {
    /// A resource that the job needs and cannot have.
    pub(super) fn taken_lock(&self, job: ItemId) -> Option<&Lock> {
        self.locks.iter().find(|lock| !lock.is_free() && self.items[job].config.facts.locks.contains(&lock.name))
    }

    pub(super) fn take_locks(&mut self, job: ItemId, number: u32) {
        let needed = &self.items[job].config.facts.locks;
        for lock in self.locks.iter_mut().filter(|lock| lock.is_free() && needed.contains(&lock.name)) {
            (lock.held_by, lock.since) = (Some((job, number)), self.clock.now());
        }
    }

    pub(super) fn release_locks(&mut self) {
        for lock in &mut self.locks {
            lock.held_by.take_if(|build| !self.running.contains(build));
        }
    }
}
