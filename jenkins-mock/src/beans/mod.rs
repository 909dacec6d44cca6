//! The objects of `api/json`, with the fields, order and visibility that Jenkins gives them.

mod builds;
mod controller;
mod coverage;
mod credentials;
mod items;
mod labels;
mod nodes;
mod parameters;
mod plugins;
mod queue;
mod test_report;
mod views;

pub(crate) use builds::restart_action;
pub(crate) use coverage::coverage;
pub(crate) use credentials::{credential, credential_domain, credential_store};
pub(crate) use test_report::{test_case, test_report};

use crate::{
    Permission,
    state::{Caller, ItemId, State},
};

/// The state as one caller sees it.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub(crate) state: &'a State,
    pub(crate) caller: &'a Caller,
}

impl Scope<'_> {
    fn can_read(self, id: ItemId) -> bool {
        self.state.permits(self.caller, id, Permission::JobRead)
    }

    /// Whether the caller may know that an item exists.
    pub(crate) fn can_discover(self, id: ItemId) -> bool {
        self.state.permits(self.caller, id, Permission::JobDiscover)
    }

    fn url(self, id: ItemId) -> String {
        format!("{}/{}", self.state.root_url, self.state.items.url(id))
    }

    fn user_url(self, id: &str) -> String {
        format!("{}/user/{}", self.state.root_url, crate::http::encode(id))
    }
}
