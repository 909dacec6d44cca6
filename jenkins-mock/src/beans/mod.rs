//! The objects of `api/json`, with the fields, order and visibility that Jenkins gives them.

mod builds;
mod controller;
mod credentials;
mod items;
mod nodes;
mod parameters;
mod queue;
mod test_report;
mod views;

pub(crate) use credentials::{credential, credential_domain, credential_store};
pub(crate) use test_report::test_report;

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

    fn url(self, id: ItemId) -> String {
        format!("{}/{}", self.state.root_url, self.state.items.url(id))
    }

    fn user_url(self, id: &str) -> String {
        format!("{}/user/{}", self.state.root_url, crate::http::encode(id))
    }
}
