use std::collections::BTreeSet;

use super::{Scope, parameters};
use crate::{
    Commit, Input,
    export::Bean,
    state::{Build, Cause, ItemId, Trigger},
};

pub(super) enum Action<'a> {
    Parameters(&'a Trigger),
    Causes(&'a Trigger),
    Input(&'a Input),
    /// The newest commit of the change set, as what git checked out.
    Revision(&'a Commit),
    /// An action without exported fields, which every real build has some of.
    Opaque,
}

impl<'a> Action<'a> {
    pub(super) fn of(trigger: &'a Trigger) -> impl Iterator<Item = Self> {
        (!trigger.parameters.is_empty()).then_some(Self::Parameters(trigger)).into_iter().chain([Self::Causes(trigger)])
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
            Self::Input(input) => {
                bean.class("org.jenkinsci.plugins.workflow.support.steps.input.InputAction")
                    .visibility(1)
                    .list("executions", || [input], input_execution)
                    .value("waitingForInput", true);
            }
            Self::Revision(commit) => {
                bean.class("hudson.plugins.git.util.BuildData").visibility(Bean::ALWAYS).object(
                    "lastBuiltRevision",
                    |bean| {
                        bean.visibility(Bean::ALWAYS).value("SHA1", &commit.id).empty_list("branch");
                    },
                );
            }
            Self::Opaque => {}
        }
    }
}

impl Scope<'_> {
    pub(crate) fn build(self, bean: &mut Bean<'_>, job: ItemId, build: &Build) {
        let item = &self.state.items[job];
        let actions = || {
            Action::of(&build.trigger)
                .chain([Action::Opaque])
                .chain(build.script.commits.last().map(Action::Revision))
                .chain(build.pending_input().map(Action::Input))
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
                    bean.visibility(3).value("displayPath", name).value("fileName", name).value("relativePath", path);
                },
            )
            .value("building", build.is_running())
            .value("description", build.description.as_ref())
            .computed("displayName", || build.display_name())
            .value("duration", build.duration())
            .computed("estimatedDuration", estimate)
            .optional("executor", || build.is_running().then_some(()), |_, ()| {})
            .computed("fullDisplayName", || {
                format!("{} {}", self.state.items.full_display_name(job), build.display_name())
            })
            .computed("id", || build.number.to_string())
            .value("inProgress", build.is_running())
            .value("keepLog", build.keep)
            .visibility(2)
            .value("number", build.number)
            .visibility(1)
            .value("queueId", build.queue_id)
            .value("result", build.result.map(|result| result.name()))
            .value("timestamp", build.started)
            .visibility(2)
            .computed("url", || format!("{}{}/", self.url(job), build.number))
            .visibility(1);
        if item.config.kind.is_pipeline() {
            let other = |bean: &mut Bean<'_>, (_, other)| self.build(bean, job, other);
            let has_changes = !build.script.commits.is_empty();
            bean.list("changeSets", || has_changes.then_some(build), |bean, build| self.change_set(bean, build))
                .optional("nextBuild", || item.builds.range(build.number..).nth(1), other)
                .optional("previousBuild", || item.builds.range(..build.number).next_back(), other);
        } else {
            bean.value("builtOn", &build.script.agent).object("changeSet", |bean| self.change_set(bean, build));
        }
        let authors = || build.script.commits.iter().map(|commit| commit.author.as_str()).collect::<BTreeSet<_>>();
        bean.list("culprits", authors, |bean, author| self.author(bean, author));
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
        Cause::Code => "hudson.model.Cause$LegacyCodeCause",
    };
    bean.class(class).visibility(3).value("shortDescription", cause.description());
    match cause {
        Cause::User { id, name } => bean.value("userId", id.as_ref()).value("userName", name),
        Cause::Remote { note } => bean.value("addr", "127.0.0.1").value("note", note.as_ref()),
        Cause::Code => bean,
    };
}

fn input_execution(bean: &mut Bean<'_>, input: &Input) {
    bean.visibility(2)
        .value("id", &input.id)
        .object("input", |bean| {
            bean.visibility(2).value("id", &input.id).value("message", &input.message).value("ok", "Proceed").list(
                "parameters",
                || input.definitions(),
                |bean, definition| parameters::definition(bean, &definition),
            );
        })
        .value("settled", false);
}
