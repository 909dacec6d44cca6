use super::{Scope, builds::Action};
use crate::{
    config::{ParameterKind, ParameterValue},
    export::Bean,
    state::{Departure, Obstacle, QueueItem},
};

impl Scope<'_> {
    pub(crate) fn queue(self, bean: &mut Bean<'_>) {
        let items = || self.state.queue.waiting.values().filter(|item| self.can_read(item.job));
        let discoverable =
            || self.state.queue.waiting.values().filter(|item| !self.can_read(item.job) && self.can_discover(item.job));
        bean.class("hudson.model.Queue")
            .inline()
            .list("discoverableItems", discoverable, |bean, item| {
                bean.inline().object("task", |bean| {
                    bean.value("name", &self.state.items[item.job].name);
                });
            })
            .inline()
            .list("items", items, |bean, item| self.queue_item(bean, item));
    }

    pub(crate) fn queue_item(self, bean: &mut Bean<'_>, item: &QueueItem) {
        let obstacle = item.departure.is_none().then(|| self.state.obstacle(item).unwrap_or(Obstacle::Held));
        let class = match obstacle {
            None => "hudson.model.Queue$LeftItem",
            Some(Obstacle::QuietPeriod { .. }) => "hudson.model.Queue$WaitingItem",
            Some(Obstacle::EarlierBuild(_) | Obstacle::Lock(_)) => "hudson.model.Queue$BlockedItem",
            Some(Obstacle::QuietDown | Obstacle::Held | Obstacle::Label(_)) => "hudson.model.Queue$BuildableItem",
        };
        let is_buildable = matches!(obstacle, Some(Obstacle::QuietDown | Obstacle::Held | Obstacle::Label(_)));
        bean.class(class)
            .list("actions", || Action::of(&item.trigger), Action::describe)
            .visibility(Bean::ALWAYS)
            .value("blocked", matches!(obstacle, Some(Obstacle::EarlierBuild(_) | Obstacle::Lock(_))))
            .value("buildable", is_buildable)
            .value("id", item.id)
            .value("inQueueSince", item.since)
            .computed("params", || item.trigger.parameters.iter().map(parameter_line).collect::<String>())
            .value("stuck", matches!(obstacle, Some(Obstacle::Label(_))))
            .visibility(1)
            .object("task", |bean| self.task(bean, item))
            .visibility(Bean::ALWAYS)
            .value("url", format!("queue/item/{}/", item.id))
            .value("why", obstacle.as_ref().map(why));
        match (item.departure, obstacle) {
            (Some(Departure { build, .. }), _) => {
                let executable = || self.state.items[item.job].builds.get(&build?);
                bean.value("cancelled", build.is_none()).visibility(1).optional(
                    "executable",
                    executable,
                    |bean, build| self.build(bean, item.job, build),
                )
            }
            (_, Some(Obstacle::QuietPeriod { .. })) => bean.value("timestamp", item.due),
            _ if is_buildable => bean.value("buildableStartMilliseconds", item.due).value("pending", false),
            _ => bean.value("buildableStartMilliseconds", item.due),
        };
    }

    /// A Pipeline's `node` step shows its name and its relative URL only to a `tree` that asks for them.
    fn task(self, bean: &mut Bean<'_>, item: &QueueItem) {
        let Some(build) = item.step_of.and_then(|number| self.state.items[item.job].builds.get(&number)) else {
            return self.item(bean, item.job);
        };
        bean.class("org.jenkinsci.plugins.workflow.support.steps.ExecutorStepExecution$PlaceholderTask")
            .value("name", format!("part of {}", self.build_name(item.job, build)))
            .value("url", format!("{}{}/", self.state.items.url(item.job), build.number));
    }
}

fn parameter_line(value: &ParameterValue) -> String {
    format!("\n{}={}", value.name, if value.kind == ParameterKind::Password { "****" } else { &value.text })
}

fn why(obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::QuietPeriod { remaining } => {
            let seconds = remaining / 1000;
            let span = match seconds {
                60.. => format!("{} min {} sec", seconds / 60, seconds % 60),
                _ => format!("{seconds}.{} sec", remaining % 1000 / 100),
            };
            format!("In the quiet period. Expires in {span}")
        }
        Obstacle::EarlierBuild(number) => format!("Build #{number} is already in progress (ETA: N/A)"),
        Obstacle::Lock(name) => format!("Waiting for resource instances [{name}]"),
        Obstacle::Label(label) => format!("‘Jenkins’ doesn’t have label ‘{label}’"),
        Obstacle::QuietDown => "Jenkins is about to shut down".to_owned(),
        Obstacle::Held => "Waiting for next available executor".to_owned(),
    }
}
