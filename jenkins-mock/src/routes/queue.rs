use super::Call;
use crate::{
    Permission,
    http::{Outcome, Refusal, Reply},
    state::QueueItem,
};

impl Call<'_> {
    pub(super) fn queue(&mut self, path: &[&str]) -> Outcome {
        match path {
            ["api", format @ ..] => self.api(format, |scope, bean| scope.queue(bean)),
            ["item", id, "api", format @ ..] => {
                let id = self.queue_item(id)?.id;
                self.api(format, |scope, bean| {
                    if let Some(item) = scope.state.queue.get(id) {
                        scope.queue_item(bean, item);
                    }
                })
            }
            ["item", _] => Err(Refusal::NotFound),
            ["cancelItem"] => {
                self.require_post()?;
                let item = self.queue_item(self.form.get("id").unwrap_or_default())?;
                if !self.permits(item.job, Permission::JobCancel) {
                    return Err(Refusal::Oops(422));
                }
                if item.departure.is_some() {
                    return Err(Refusal::exception("the item has already left the queue"));
                }
                let (id, now) = (item.id, self.state.clock.now());
                if let Some(number) = item.step_of {
                    self.state.abort(item.job, number, "Queue task was cancelled\n");
                }
                self.state.queue.leave(id, None, now);
                Ok(Reply::status(204))
            }
            _ => Err(Refusal::Unserved),
        }
    }

    fn queue_item(&self, id: &str) -> Outcome<&QueueItem> {
        let item = id.parse().ok().and_then(|id| self.state.queue.get(id));
        item.filter(|item| self.permits(item.job, Permission::JobRead)).ok_or(Refusal::NotFound)
    }
}
