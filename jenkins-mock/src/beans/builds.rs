use std::collections::BTreeSet;

use super::{Scope, parameters, test_report::Counts};
use crate::{
    Commit, Input,
    export::Bean,
    http::Date,
    state::{Build, Cause, Flow, FlowNode, ItemId, Trigger},
};

/// A build with more artifacts gives none of them a `displayPath`.
const MAX_LISTED_ARTIFACTS: usize = 20;

pub(super) enum Action<'a> {
    Parameters(&'a Trigger),
    Causes(&'a Trigger),
    Inputs(&'a [Input]),
    Tests(&'static str, Counts),
    Restart(Vec<String>),
    Flow(&'a Build),
    /// The newest commit of the change set, as what git checked out.
    Revision(&'a Commit),
    /// An action without exported fields, which every real build has some of.
    Opaque,
}

impl<'a> Action<'a> {
    pub(super) fn of(trigger: &'a Trigger) -> impl Iterator<Item = Self> {
        let parameters = (!trigger.parameters.is_empty()).then_some(Self::Parameters(trigger));
        let mut actions =
            Vec::from_iter(parameters.into_iter().chain((!trigger.causes.is_empty()).then_some(Self::Causes(trigger))));
        if trigger.is_rerun() {
            actions.reverse();
        }
        actions.into_iter()
    }

    pub(super) fn describe(bean: &mut Bean<'_>, action: Self) {
        bean.visibility(2);
        match action {
            Self::Parameters(trigger) => {
                bean.class("hudson.model.ParametersAction").list(
                    "parameters",
                    || &trigger.parameters,
                    parameters::value,
                );
            }
            Self::Causes(trigger) => {
                bean.class("hudson.model.CauseAction").list("causes", || &trigger.causes, cause);
            }
            Self::Tests(class, counts) => counts.describe(bean, class),
            Self::Flow(build) => {
                let action = bean.class("org.jenkinsci.plugins.workflow.job.views.FlowGraphAction");
                action.visibility(1).list("nodes", || Flow::of(build).nodes, flow_node);
            }
            Self::Restart(stages) => restart_action(bean, &stages),
            Self::Inputs(inputs) => {
                bean.class("org.jenkinsci.plugins.workflow.support.steps.input.InputAction")
                    .visibility(1)
                    .list("executions", || inputs, input_execution)
                    .value("waitingForInput", true);
            }
            Self::Revision(commit) => {
                bean.class("hudson.plugins.git.util.BuildData")
                    .visibility(Bean::ALWAYS)
                    .object("lastBuiltRevision", |bean| {
                        bean.visibility(Bean::ALWAYS).value("SHA1", &commit.id).list(
                            "branch",
                            || &commit.branch,
                            |bean, name| {
                                bean.visibility(Bean::ALWAYS).value("SHA1", &commit.id).value("name", name);
                            },
                        );
                    })
                    .value("remoteUrls", &Vec::from_iter(commit.remote.clone()))
                    .value("scmName", "");
            }
            Self::Opaque => {}
        }
    }
}

impl Scope<'_> {
    pub(crate) fn build(self, bean: &mut Bean<'_>, job: ItemId, build: &Build) {
        let item = &self.state.items[job];
        let tests = || {
            let own = ("hudson.tasks.junit.TestResultAction", Counts::of(build.tests()));
            self.merged_counts(job, build.number).or((own.1.total > 0).then_some(own))
        };
        let actions = || {
            Action::of(&build.trigger)
                .chain([Action::Opaque])
                .chain(build.script.commits.last().map(Action::Revision))
                .chain(Some(build.pending_inputs()).filter(|inputs| !inputs.is_empty()).map(Action::Inputs))
                .chain(tests().map(|(class, counts)| Action::Tests(class, counts)))
                .chain(item.config.kind.is_pipeline().then(|| Action::Restart(build.restartable_stages())))
                .chain(item.config.kind.is_pipeline().then_some(Action::Flow(build)))
        };
        let estimate =
            || item.permalink("lastSuccessfulBuild").map_or(-1, |last| last.duration().try_into().unwrap_or(i32::MAX));
        bean.class(item.config.kind.build_class)
            .list("actions", actions, Action::describe)
            .list(
                "artifacts",
                || build.artifacts().into_iter().flat_map(|files| files.keys()),
                |bean, path| {
                    let name = path.rsplit('/').next();
                    let shown = name.filter(|_| build.script.artifacts.len() <= MAX_LISTED_ARTIFACTS);
                    bean.visibility(3).value("displayPath", shown).value("fileName", name).value("relativePath", path);
                },
            )
            .value("building", build.is_running())
            .value("description", build.description.as_ref())
            .computed("displayName", || build.display_name())
            .value("duration", build.duration())
            .computed("estimatedDuration", estimate)
            .optional(
                "executor",
                || build.is_running().then_some(()),
                |bean, ()| {
                    if item.config.kind.is_pipeline() || item.config.kind.is_matrix() {
                        bean.class("hudson.model.OneOffExecutor");
                    }
                },
            )
            .computed("fullDisplayName", || self.build_name(job, build))
            .computed("id", || build.number.to_string())
            .value("inProgress", build.is_running())
            .value("keepLog", build.keep)
            .visibility(2)
            .value("number", build.number)
            .visibility(1)
            .value("queueId", build.queue_id)
            .value("result", build.result.map(|result| result.as_str()))
            .value("timestamp", build.started)
            .visibility(2)
            .computed("url", || format!("{}{}/", self.url(job), build.number))
            .visibility(1);
        if item.config.kind.is_pipeline() {
            let other = |bean: &mut Bean<'_>, (_, other)| self.build(bean.of_declared_type(), job, other);
            let has_changes = !build.script.commits.is_empty();
            bean.list("changeSets", || has_changes.then_some(build), |bean, build| self.change_set(bean, build))
                .optional("nextBuild", || item.builds.range(build.number..).nth(1), other)
                .optional("previousBuild", || item.builds.range(..build.number).next_back(), other);
        } else {
            bean.value("builtOn", &build.node).object("changeSet", |bean| self.change_set(bean, build));
        }
        let authors = || build.script.commits.iter().map(|commit| commit.author.as_str()).collect::<BTreeSet<_>>();
        bean.list("culprits", authors, |bean, author| self.author(bean, author));
        if item.config.kind.is_matrix() {
            // A configuration that this build skipped is listed with its last run.
            let runs = || {
                item.parts.values().filter_map(|&part| {
                    Some((part, self.state.items[part].builds.range(..=build.number).next_back()?.1))
                })
            };
            bean.list("runs", runs, |bean, (part, run)| self.build(bean.of_declared_type(), part, run));
        }
    }

    pub(crate) fn build_name(self, job: ItemId, build: &Build) -> String {
        format!("{} {}", self.state.items.full_display_name(job), build.display_name())
    }

    fn change_set(self, bean: &mut Bean<'_>, build: &Build) {
        let (class, kind) = match build.script.commits.as_slice() {
            [] => ("hudson.scm.EmptyChangeLogSet", None),
            _ => ("hudson.plugins.git.GitChangeSetList", Some("git")),
        };
        bean.class(class)
            .visibility(Bean::ALWAYS)
            .list("items", || &build.script.commits, |bean, commit| self.commit(bean, commit, build.started))
            .value("kind", kind);
    }

    fn commit(self, bean: &mut Bean<'_>, commit: &Commit, time: u64) {
        bean.class("hudson.plugins.git.GitChangeSet")
            .visibility(Bean::ALWAYS)
            .value("affectedPaths", &commit.paths)
            .value("commitId", &commit.id)
            .value("timestamp", time)
            .object("author", |bean| self.author(bean, &commit.author))
            .value("authorEmail", format!("{}@localhost", commit.author))
            .value("comment", format!("{}\n", commit.message))
            .computed("date", || Date(time).iso().replace('T', " ").replace('Z', " +0000"))
            .value("id", &commit.id)
            .value("msg", commit.message.lines().next().unwrap_or_default())
            .list(
                "paths",
                || &commit.paths,
                |bean, path| {
                    bean.visibility(Bean::ALWAYS).value("editType", "edit").value("file", path);
                },
            );
    }

    fn author(self, bean: &mut Bean<'_>, name: &str) {
        bean.visibility(Bean::ALWAYS)
            .value("absoluteUrl", self.user_url(name))
            .value("fullName", name)
            .visibility(1)
            .value("id", name);
    }
}

fn cause(bean: &mut Bean<'_>, cause: &Cause) {
    let class = match cause {
        Cause::User { .. } => "hudson.model.Cause$UserIdCause",
        Cause::Remote { .. } => "hudson.model.Cause$RemoteCause",
        Cause::Polling => "hudson.triggers.SCMTrigger$SCMTriggerCause",
        Cause::Upstream { by_step: true, .. } => {
            "org.jenkinsci.plugins.workflow.support.steps.build.BuildUpstreamCause"
        }
        Cause::Upstream { .. } => "hudson.model.Cause$UpstreamCause",
        Cause::Replay { .. } => "org.jenkinsci.plugins.workflow.cps.replay.ReplayCause",
        Cause::Restart { .. } => {
            "org.jenkinsci.plugins.pipeline.modeldefinition.causes.RestartDeclarativePipelineCause"
        }
        Cause::Webhook => "org.jenkinsci.plugins.gwt.GenericCause",
        Cause::Code => "hudson.model.Cause$LegacyCodeCause",
    };
    bean.class(class).visibility(3).value("shortDescription", cause.description());
    match cause {
        Cause::User { id, name } => bean.value("userId", id.as_ref()).value("userName", name),
        Cause::Remote { note } => bean.value("addr", "127.0.0.1").value("note", note.as_ref()),
        Cause::Upstream { job, url, number, .. } => {
            bean.value("upstreamBuild", *number).value("upstreamProject", job).value("upstreamUrl", url)
        }
        Cause::Code | Cause::Webhook | Cause::Polling | Cause::Replay { .. } | Cause::Restart { .. } => bean,
    };
}

pub(crate) fn restart_action(bean: &mut Bean<'_>, stages: &Vec<String>) {
    bean.class("org.jenkinsci.plugins.pipeline.modeldefinition.actions.RestartDeclarativePipelineAction")
        .visibility(1)
        .value("restartEnabled", !stages.is_empty())
        .value("restartableStages", stages);
}

fn flow_node(bean: &mut Bean<'_>, node: FlowNode) {
    bean.class(node.class)
        .visibility(1)
        .value("displayName", &node.name)
        .value("iconColor", node.color)
        .value("id", node.id.to_string())
        .value("parents", &node.parents.iter().map(usize::to_string).collect::<Vec<_>>())
        .value("running", node.color.ends_with("_anime"));
}

fn input_execution(bean: &mut Bean<'_>, input: &Input) {
    bean.visibility(2)
        .value("id", &input.id)
        .object("input", |bean| {
            bean.visibility(2).value("id", &input.id).value("message", &input.message).value("ok", &input.ok).list(
                "parameters",
                || &input.parameters,
                parameters::definition,
            );
        })
        .value("settled", false);
}
