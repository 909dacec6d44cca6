use std::{
    collections::HashSet,
    hash::{BuildHasher, RandomState},
};

use super::{ItemId, State};
use crate::{Permission, User, config::permissions::Inheritance};

/// Who sent a request.
#[derive(Clone, Default)]
pub(crate) struct Caller {
    /// `None` is the anonymous user.
    pub(crate) id: Option<String>,
    pub(crate) used_token: bool,
}

impl Caller {
    pub(crate) fn name(&self) -> &str {
        self.id.as_deref().unwrap_or("anonymous")
    }
}

pub(crate) struct Security {
    pub(crate) enabled: bool,
    pub(crate) crumbs: bool,
    pub(crate) users: Vec<User>,
    anonymous: Vec<Permission>,
    salt: RandomState,
    /// Sessions are numbered, so that the open ones take no memory.
    open_sessions: std::ops::Range<u64>,
    logged_out: HashSet<u64>,
}

impl Security {
    pub(crate) const COOKIE: &str = "JSESSIONID.6d6f636b";
    pub(crate) const CRUMB_FIELD: &str = "Jenkins-Crumb";

    pub(crate) fn new(users: Vec<User>, anonymous: Vec<Permission>, crumbs: Option<bool>) -> Self {
        let enabled = !users.is_empty();
        Self {
            enabled,
            crumbs: crumbs.unwrap_or(enabled),
            users,
            anonymous,
            salt: RandomState::new(),
            open_sessions: 1..1,
            logged_out: HashSet::new(),
        }
    }

    pub(crate) fn user(&self, id: &str) -> Option<&User> {
        self.users.iter().find(|user| user.id.eq_ignore_ascii_case(id))
    }

    pub(crate) fn user_mut(&mut self, id: &str) -> Option<&mut User> {
        self.users.iter_mut().find(|user| user.id.eq_ignore_ascii_case(id))
    }

    pub(crate) fn authenticate(&self, id: &str, secret: &str) -> Option<Caller> {
        let user = self.user(id)?;
        let used_token = user.tokens.iter().any(|token| token.value == secret);
        (used_token || user.password.as_deref() == Some(secret))
            .then(|| Caller { id: Some(user.id.clone()), used_token })
    }

    /// The open session that a cookie names.
    pub(crate) fn session(&self, cookie: &str) -> Option<u64> {
        let session = cookie.strip_prefix("node0")?.parse().ok()?;
        (self.open_sessions.contains(&session) && !self.logged_out.contains(&session)).then_some(session)
    }

    /// A new session, and the cookie's value for it.
    pub(crate) fn start_session(&mut self) -> (u64, String) {
        let session = self.open_sessions.end;
        self.open_sessions.end += 1;
        (session, format!("node0{session}"))
    }

    pub(crate) fn end_session(&mut self, session: u64) {
        self.logged_out.insert(session);
    }

    pub(crate) fn end_sessions(&mut self) {
        self.open_sessions.start = self.open_sessions.end;
        self.logged_out.clear();
    }

    pub(crate) fn crumb(&self, caller: &Caller, session: u64) -> String {
        self.digest(&format!("{};{session}", caller.name()))
    }

    /// 64 hexadecimal digits that depend on `text` and on this controller.
    pub(crate) fn digest(&self, text: &str) -> String {
        (0..4).map(|round| format!("{:016x}", self.salt.hash_one((round, text)))).collect()
    }

    fn grants(&self, caller: &Caller, wanted: Permission) -> bool {
        let own = caller.id.as_deref().and_then(|id| self.user(id)).map_or(&[][..], |user| &user.permissions);
        own.iter().chain(&self.anonymous).any(|granted| granted.implies(wanted))
    }
}

impl State {
    /// Whether the caller may do something. No one may change or delete what a scan or a job has made.
    pub(crate) fn permits(&self, caller: &Caller, item: ItemId, wanted: Permission) -> bool {
        use Permission::{JobConfigure, JobDelete, JobMove, ViewConfigure, ViewCreate, ViewDelete};
        let is_computed = !self.items[self.items[item].parent].config.kind.is_modifiable();
        let changes_it = matches!(wanted, JobConfigure | JobDelete | JobMove | ViewConfigure | ViewCreate | ViewDelete);
        !(is_computed && changes_it) && self.is_granted(caller, item, wanted)
    }

    /// Whether the caller has a permission on an item, whose own matrix or a folder's can add to or replace the global one.
    pub(crate) fn is_granted(&self, caller: &Caller, item: ItemId, wanted: Permission) -> bool {
        if !self.security.enabled || self.security.grants(caller, Permission::Administer) {
            return true;
        }
        let Some((id, matrix)) =
            self.items.ancestry(item).find_map(|id| Some((id, self.items[id].config.facts.matrix.as_ref()?)))
        else {
            return self.security.grants(caller, wanted);
        };
        let parent = self.items[id].parent;
        // Nothing is seen in a folder that is not seen.
        let needs_parent = parent != ItemId::ROOT && matches!(wanted, Permission::JobRead | Permission::JobDiscover);
        if needs_parent && !self.is_granted(caller, parent, wanted) {
            return false;
        }
        matrix.grants(caller.id.as_deref(), wanted)
            || match matrix.inheritance {
                Inheritance::Parent => needs_parent || self.is_granted(caller, parent, wanted),
                Inheritance::Global => self.security.grants(caller, wanted),
                Inheritance::Nothing => false,
            }
    }
}
