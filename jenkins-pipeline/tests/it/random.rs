//! Random pipelines and texts. The tests on a real controller use them too.

use std::time::Duration;

use jenkins_pipeline::builder::{self as ci, Call, Outcome, Stage, step};
use proptest::{
    prelude::*,
    strategy::ValueTree,
    test_runner::{RngAlgorithm, TestRng, TestRunner},
};

pub(crate) struct Random(TestRunner);

impl Random {
    pub(crate) fn new() -> Self {
        Self(TestRunner::new_with_rng(ProptestConfig::default(), TestRng::deterministic_rng(RngAlgorithm::ChaCha)))
    }

    fn draw<S: Strategy>(&mut self, strategy: S) -> S::Value {
        strategy.new_tree(&mut self.0).unwrap().current()
    }

    fn one_in(&mut self, times: usize) -> bool {
        self.draw(0..times) == 0
    }

    fn some<T>(&mut self, mut make: impl FnMut(&mut Self, usize) -> T) -> Vec<T> {
        (0..self.draw(1..3_usize)).map(|index| make(self, index)).collect()
    }

    /// Mostly of what means something to Groovy.
    pub(crate) fn text(&mut self) -> String {
        let awkward = [
            "'", "'''", "\"", "\\", "\\u0041", "\\u", "$", "${x}", "$x", "\n", "\r\n", "\t", " ", "/*", "}", "\u{ffff}",
        ];
        let piece = prop_oneof![3 => prop::sample::select(awkward.to_vec()).prop_map(str::to_owned), 1 => any::<char>().prop_map(String::from), 1 => "[a-z]{1,4}"];
        self.draw(prop::collection::vec(piece, 0..8)).concat()
    }

    fn value(&mut self) -> ci::Value {
        match self.draw(0..6) {
            0 => ci::param(self.text()),
            1 => ci::concat([self.text().into(), ci::env("HOME"), self.text().into()]),
            _ => self.text().into(),
        }
    }

    fn steps(&mut self, depth: usize) -> Vec<Call> {
        self.some(|random, _| random.step(depth))
    }

    fn step(&mut self, depth: usize) -> Call {
        let (a, b, time) = (self.value(), self.value(), Duration::from_secs(self.draw(1..4_u64) * 30));
        let inner = if depth == 0 { vec![ci::echo("inner")] } else { self.steps(depth - 1) };
        let (a, b) = (|| a.clone(), || b.clone());
        let binding = || [ci::call("string").arg("credentialsId", a()).arg("variable", "KEY")];
        let mut all = vec![
            ci::sh(a()),
            ci::bat(a()),
            ci::powershell(a()),
            ci::pwsh(a()),
            ci::echo(a()),
            ci::error(a()),
            ci::unstable(a()),
            ci::sleep(time),
            ci::checkout(ci::groovy("scm")),
            ci::git(a()),
            ci::archive_artifacts(a()),
            ci::fingerprint(a()),
            ci::junit(a()),
            ci::publish_html(a(), b(), a()),
            ci::record_issues([ci::call("java")]),
            ci::record_coverage([ci::map([("parser", a())])]),
            ci::clean_ws(),
            ci::delete_dir(),
            ci::stash(a()),
            ci::unstash(a()),
            ci::write_file(a(), b()),
            ci::echo(ci::read_file(a())),
            ci::copy_artifacts(a()),
            ci::build(a()),
            ci::input(a()),
            ci::mail(a(), b(), a()),
            ci::emailext(a(), b()),
            ci::slack_send(a()),
            ci::script("if (a) {\nb = 1 // c\n}"),
            ci::library_call("infra", self.text()).value(a()).arg(self.text(), b()),
            ci::call("Deploy").value(a()),
            ci::call("deploy").arg(self.text(), [a(), b()]),
            step::Sh::new(a()).label(b()).encoding("UTF-8").return_status(true).return_stdout(false).into(),
            step::Git::new(a()).branch(b()).credentials(b()).changelog(true).poll(false).into(),
            step::ArchiveArtifacts::new(a())
                .excludes(b())
                .allow_empty_archive(true)
                .fingerprint(true)
                .only_if_successful(true)
                .into(),
            step::Junit::new(a())
                .allow_empty_results(true)
                .skip_marking_build_unstable(true)
                .skip_publishing_checks(true)
                .into(),
            step::CleanWs::new().delete_dirs(true).not_fail_build(true).clean_when_failure(false).into(),
            step::Stash::new(a()).includes(b()).excludes(b()).allow_empty(true).into(),
            step::CopyArtifacts::new(a())
                .filter(b())
                .target(b())
                .flatten(true)
                .optional(true)
                .selector(ci::call("lastSuccessful"))
                .into(),
            step::Build::new(a()).parameters(binding()).wait(false).propagate(false).quiet_period(1).into(),
            step::Emailext::new(a(), b())
                .to(a())
                .recipient_providers([ci::call("culprits")])
                .attach_log(true)
                .mime_type(b())
                .into(),
            step::SlackSend::new(a()).channel(b()).color(b()).credentials(b()).into(),
        ];
        let inner = || inner.clone();
        all.extend([
            ci::dir(a(), inner()),
            ci::ws(a(), inner()),
            ci::node(a(), inner()),
            ci::container(a(), inner()),
            ci::timeout(time, inner()),
            ci::retry(3, inner()),
            ci::wait_until(inner()),
            ci::catch_error(inner()),
            ci::warn_error(a(), inner()),
            ci::with_env([a(), b()], inner()),
            ci::with_credentials(binding(), inner()),
            ci::sshagent([a()], inner()),
            ci::with_maven(inner()),
            ci::lock(a(), inner()),
            ci::config_file_provider([ci::call("configFile").arg("fileId", a())], inner()),
            ci::timestamps(inner()),
            ci::ansi_color(a(), inner()),
            step::CatchError::new()
                .build_result(step::Verdict::Success)
                .stage_result(step::Verdict::Failure)
                .message(a())
                .steps(inner()),
        ]);
        all.swap_remove(self.draw(0..all.len()))
    }

    fn condition(&mut self) -> ci::Condition {
        match self.draw(0..14) {
            0 => ci::not(self.condition()),
            1 => ci::all_of(self.some(|random, _| random.condition())),
            2 => ci::any_of(self.some(|random, _| random.condition())),
            3 => ci::branch(self.value()),
            4 => ci::tag(self.value()).arg("comparator", "EQUALS"),
            5 => ci::changelog("^fix.*"),
            6 => ci::changeset(self.value()),
            7 => ci::triggered_by(self.value()),
            8 => ci::building_tag(),
            9 => ci::change_request().arg("target", self.value()),
            10 => ci::is_restarted_run(),
            11 => ci::env_is(self.text(), self.value()),
            12 => ci::equals(2, self.value()),
            _ => ci::expression("env.A == 'b'"),
        }
    }

    fn agent(&mut self) -> ci::Agent {
        match self.draw(0..6) {
            0 => ci::any(),
            1 => ci::none(),
            2 => ci::label(self.value()),
            3 => ci::label(self.value()).setting("customWorkspace", self.value()),
            4 => ci::docker(self.value()).setting("reuseNode", true),
            _ => ci::dockerfile(self.value()),
        }
    }

    fn stages(&mut self, depth: usize, may_fork: bool) -> Vec<Stage> {
        self.some(|random, index| random.stage(index, depth, may_fork))
    }

    fn stage(&mut self, index: usize, depth: usize, may_fork: bool) -> Stage {
        let mut stage = ci::stage(format!("{index}{}", self.text()));
        if self.one_in(3) {
            stage = stage.when(self.condition()).before_agent().before_input().before_options();
        }
        if self.one_in(4) {
            stage = stage.env("B", self.value()).option(step::Retry::new(2)).post(Outcome::NotBuilt, self.steps(0));
        }
        if self.one_in(6) {
            let reason = ci::call("string").arg("name", self.text());
            stage = stage.input(
                ci::prompt(self.value())
                    .id("go")
                    .ok(self.value())
                    .submitter("a")
                    .submitter_parameter("BY")
                    .parameter(reason),
            );
        }
        match self.draw(0..6) {
            0 if depth > 0 => stage.stages(self.stages(depth - 1, may_fork)),
            1 if depth > 0 && may_fork => stage.fail_fast(true).parallel(self.stages(depth - 1, false)),
            2 if depth > 0 && may_fork => {
                let cells = ci::exclusion().values("OS", ["a"]).not_values("JDK", ["17"]);
                let matrix = ci::matrix("OS", ["a".to_owned(), format!("b{}", self.text())])
                    .axis("JDK", ["17", "21"])
                    .exclude(cells);
                stage.matrix(matrix.agent(self.agent()).when(self.condition()).stage(self.stage(0, depth - 1, false)))
            }
            3 => stage.agent(self.agent()).steps(self.steps(1)),
            _ => stage.steps(self.steps(1)),
        }
    }

    pub(crate) fn pipeline(&mut self) -> ci::Pipeline {
        let mut file = ci::pipeline(self.agent()).stages(self.stages(2, true));
        if self.one_in(2) {
            file = file
                .env("A", self.value())
                .env("KEY", ci::credentials(self.text()))
                .post(Outcome::Always, self.steps(1));
        }
        if self.one_in(2) {
            file = file.option(step::Timeout::new(Duration::from_secs(90))).option(step::Timestamps::new());
        }
        if self.one_in(2) {
            file =
                file.parameter(ci::call("text").arg("name", self.text())).trigger(ci::call("cron").value("H 2 * * *"));
        }
        if self.one_in(4) {
            file = file.library("tools@main").groovy("def twice(a) { a * 2 }").tool("maven", ci::param("MAVEN"));
        }
        file
    }
}
