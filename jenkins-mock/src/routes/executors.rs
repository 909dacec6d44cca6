use super::Call;
use crate::{
    Permission,
    http::{Outcome, Refusal},
    script::Interrupt,
    state::Node,
};

impl Call<'_> {
    /// `position` counts in the list as it stands now. It is not the executor's number.
    pub(super) fn executor(&mut self, node: &Node, list: &str, position: &str, path: &[&str]) -> Outcome {
        let position: usize = position.parse().map_err(|_| Refusal::NotFound)?;
        let work = match list {
            "executors" => node.slots.get(position).map(|slot| slot.work),
            _ => self.state.one_off_builds().filter(|_| node.is_built_in()).nth(position).map(Some),
        };
        let work = work.ok_or(Refusal::NotFound)?;
        let guard = match path {
            ["stop"] => None,
            ["stopBuild"] => self.form.get("runExtId").filter(|id| !id.is_empty()),
            [] => return Err(Refusal::NotFound),
            _ => return Err(Refusal::Unserved),
        };
        self.require_post()?;
        if let Some((job, number)) = work.filter(|&(job, _)| self.permits(job, Permission::JobRead)) {
            // A Pipeline's `node` step is not a build, so the guard does not apply to it.
            let is_step = list == "executors" && self.state.items[job].config.kind.is_pipeline();
            if is_step || guard.is_none_or(|id| id == format!("{}#{number}", self.state.items.full_name(job))) {
                self.interrupt(job, number, Interrupt::Stop)?;
            }
        }
        self.redirect_back()
    }
}
