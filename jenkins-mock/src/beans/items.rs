use super::{Scope, parameters, test_report::Counts};
use crate::{
    BuildResult,
    config::{Facts, Shape},
    export::Bean,
    http::encode,
    state::{Build, Item, ItemId},
};

const NEWEST_BUILDS: usize = 100;

impl Scope<'_> {
    pub(crate) fn item(self, bean: &mut Bean<'_>, id: ItemId) {
        let (items, item) = (&self.state.items, &self.state.items[id]);
        let facts = &item.config.facts;
        bean.class(item.config.class())
            .list(
                "actions",
                || self.state.parameters_of(id),
                |bean, definitions| parameters::property(bean, &definitions),
            )
            .value("description", facts.description.as_ref())
            .value("displayName", item.display_name())
            .value("displayNameOrNull", facts.display_name.as_ref())
            .computed("fullDisplayName", || items.full_display_name(id))
            .computed("fullName", || items.full_name(id))
            .visibility(Bean::ALWAYS)
            .value("name", item.stray_name.as_ref().unwrap_or(&item.name))
            .computed("url", || match &item.stray_name {
                Some(name) => format!("{}job/{}/", self.url(item.parent), encode(name)),
                None => self.url(id),
            })
            .visibility(1);
        match item.config.kind.shape {
            Shape::Controller | Shape::Folder => self.folder(bean, id),
            Shape::Multibranch | Shape::Organization => {
                self.folder(bean, id);
                bean.value("buildable", item.can_scan());
            }
            Shape::External | Shape::Part => self.job(bean, id),
            Shape::Pipeline => {
                self.job(bean, id);
                bean.value("concurrentBuild", facts.concurrent)
                    .value("disabled", facts.disabled)
                    .value("resumeBlocked", false);
            }
            Shape::Project => {
                self.job(bean, id);
                self.project(bean, id, facts);
                let part = |bean: &mut Bean<'_>, &part: &ItemId| self.item(bean.of_declared_type(), part);
                if item.config.kind.is_matrix() {
                    bean.list("activeConfigurations", || &item.active_parts, part);
                } else if item.config.kind.is_maven() {
                    bean.list("modules", || item.parts.values(), part);
                }
            }
        }
    }

    pub(super) fn children(self, bean: &mut Bean<'_>, id: ItemId) {
        let children = || self.state.items[id].children().filter(|&child| self.can_read(child));
        bean.list("jobs", children, |bean, child| self.item(bean, child));
    }

    fn folder(self, bean: &mut Bean<'_>, id: ItemId) {
        bean.empty_list("healthReport");
        self.children(bean, id);
        self.views(bean, id);
    }

    fn job(self, bean: &mut Bean<'_>, id: ItemId) {
        let item = &self.state.items[id];
        let build = |bean: &mut Bean<'_>, build| self.build(bean, id, build);
        bean.visibility(-2)
            .list("allBuilds", || item.builds.values().rev(), build)
            .visibility(1)
            .value("buildable", item.is_buildable())
            .list("builds", || item.builds.values().rev().take(NEWEST_BUILDS), build)
            .visibility(2)
            .computed("color", || color(item))
            .visibility(1)
            .optional("firstBuild", || item.builds.values().next(), build)
            .list("healthReport", || health(item), health_report)
            .computed("inQueue", || self.state.queue.of_job(id).next().is_some())
            .value("keepDependencies", item.config.facts.keep_dependencies);
        for permalink in Item::PERMALINKS {
            bean.optional(permalink, || item.permalink(permalink), build);
        }
        bean.value("nextBuildNumber", item.next_build_number)
            .inline()
            .list(
                "property",
                || &item.config.facts.properties,
                |bean, class| {
                    if class == parameters::PROPERTY {
                        parameters::property(bean, &self.state.parameters_of(id).unwrap_or_default());
                    } else {
                        bean.class(class);
                    }
                },
            )
            .optional("queueItem", || self.state.queue.of_job(id).next(), |bean, queued| self.queue_item(bean, queued));
    }

    fn project(self, bean: &mut Bean<'_>, id: ItemId, facts: &Facts) {
        let related = |ids: Vec<ItemId>| ids.into_iter().filter(|&other| self.can_read(other));
        bean.value("concurrentBuild", facts.concurrent)
            .value("disabled", facts.disabled)
            .list("downstreamProjects", || related(self.state.downstream(id)), |bean, other| self.item(bean, other))
            .value("labelExpression", facts.label.as_ref())
            .object("scm", |bean| {
                bean.class(&facts.scm).value("browser", None::<bool>).value("type", &facts.scm);
            })
            .list("upstreamProjects", || related(self.state.upstream(id)), |bean, other| self.item(bean, other));
    }
}

fn color(item: &Item) -> String {
    if item.config.facts.disabled {
        return "disabled".to_owned();
    }
    let color = match item.builds.values().rev().find_map(Build::final_result) {
        Some(BuildResult::Success) => "blue",
        Some(BuildResult::Unstable) => "yellow",
        Some(BuildResult::Failure) => "red",
        Some(BuildResult::Aborted) => "aborted",
        _ => "notbuilt",
    };
    let is_building = item.builds.values().next_back().is_some_and(Build::is_running);
    format!("{color}{}", if is_building { "_anime" } else { "" })
}

/// How many of the last five builds failed, and of how many.
fn stability(item: &Item) -> Option<(usize, usize)> {
    let counts = |result: &BuildResult| !matches!(result, BuildResult::Aborted | BuildResult::NotBuilt);
    let recent: Vec<_> = item.builds.values().rev().filter_map(Build::final_result).filter(counts).take(5).collect();
    let failed = recent.iter().filter(|&&result| result == BuildResult::Failure).count();
    (!recent.is_empty()).then_some((failed, recent.len()))
}

/// Each report's score and description, the worst first.
fn health(item: &Item) -> Vec<(usize, String)> {
    let mut reports = Vec::from_iter(stability(item).map(stability_report));
    if let Some(tests) = item.permalink("lastCompletedBuild").map(Build::tests).filter(|tests| !tests.is_empty()) {
        let (failed, total) = (Counts::of(tests).failed, tests.len());
        let amount = |count| format!("{count} {}", if count == 1 { "test" } else { "tests" });
        let description = format!("Tests: {} failing out of a total of {}.", amount(failed), amount(total));
        reports.insert(0, (100 * (total - failed) / total, description));
    }
    reports.sort_by_key(|(score, _)| *score);
    reports
}

fn stability_report((failed, total): (usize, usize)) -> (usize, String) {
    let score = 100 * (total - failed) / total;
    let description = match failed {
        0 => "No recent builds failed.".to_owned(),
        _ if failed == total => "All recent builds failed.".to_owned(),
        _ => format!("{failed} out of the last {total} builds failed."),
    };
    (score, format!("Build stability: {description}"))
}

fn health_report(bean: &mut Bean<'_>, (score, description): (usize, String)) {
    let band = match score {
        ..=20 => "00to19",
        21..=40 => "20to39",
        41..=60 => "40to59",
        61..=80 => "60to79",
        _ => "80plus",
    };
    bean.visibility(2)
        .value("description", description)
        .value("iconClassName", format!("icon-health-{band}"))
        .value("iconUrl", format!("health-{band}.png"))
        .value("score", score);
}
