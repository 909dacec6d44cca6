//! Refuses the changes that break a rule. It goes by the definitions and the server alone, and takes nothing on trust
//! from the step that decided on them.
//!
//! 1. Nothing is removed or overwritten that the plan did not name. What goes with a folder is named too.
//! 2. Nothing is removed that is defined, is or lies below a previous name, is not this owner's, or cannot be seen. A
//!    filter narrows what is done, and never turns one action into another.
//! 3. Nothing is removed until what succeeds it exists.
//! 4. Definitions that are known to be partial prune only within their part.
//! 5. An owner comes to manage a credential, a view, a grant or a `disabled` only through a change that says so, and
//!    loses only what that same owner defined.
//! 6. A name means one item.
//! 7. Each option does what its help says, whatever the others are.
//! 8. A saved plan applies exactly what it showed, or nothing of that change.
//! 9. When in doubt, refuse and say why.

mod removals;
mod review;
mod waiting;
mod writes;

pub(crate) use review::{Reviewed, hold_to};
pub(crate) use waiting::Undone;

use crate::{
    Action, Change, Options, RefusalKind,
    decide::Decision,
    snapshot::{Request, Snapshot},
};

/// The rules for one server.
pub(crate) fn guard(mut decision: Decision, request: &Request<'_>, snapshot: &Snapshot) -> Decision {
    writes::guard(&mut decision.changes, request, snapshot);
    removals::guard(&mut decision, request, snapshot);
    decision
}

/// The rules that span all the servers of a plan. This comes last, and may be repeated.
pub(crate) fn guard_all(servers: &mut [&mut Vec<Change>], options: &Options) {
    let is_deletion = |change: &Change| change.is_allowed() && change.deletes();
    let count = servers.iter().flat_map(|changes| changes.iter()).filter(|change| is_deletion(change)).count();
    if let Some(most) = options.max_deletes.filter(|most| count > *most) {
        let reason = format!("the plan deletes {count}, and {} allows {most}", options.name("max_deletes"));
        for change in servers.iter_mut().flat_map(|changes| changes.iter_mut()).filter(|change| is_deletion(change)) {
            change.refuse(RefusalKind::TooManyDeletes, &reason);
        }
    }
    waiting::mark(servers);
}

/// The refusal for what another owner manages.
fn conflict(change: &mut Change, owner: &str, options: &Options) {
    (change.action, change.from, change.diff) = (Action::Conflict, None, Default::default());
    change.notes.clear();
    change.losses.clear();
    change.refuse(
        RefusalKind::OtherOwner,
        format!("it is managed by {owner:?}; {} takes it over", options.name("adopt")),
    );
}
