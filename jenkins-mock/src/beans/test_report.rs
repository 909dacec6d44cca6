use super::Scope;
use crate::{
    TestCase,
    export::{Bean, Value},
    script::Verdict,
    state::ItemId,
};

#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    pub(super) failed: usize,
    skipped: usize,
    pub(super) total: usize,
}

impl Counts {
    pub(super) fn of<'a>(cases: impl IntoIterator<Item = &'a TestCase>) -> Self {
        cases.into_iter().fold(Self::default(), |counts, case| Self {
            failed: counts.failed + usize::from(matches!(case.verdict, Verdict::Failed(_))),
            skipped: counts.skipped + usize::from(case.verdict == Verdict::Skipped),
            total: counts.total + 1,
        })
    }

    /// The fields of a build's test action.
    pub(super) fn describe(self, bean: &mut Bean<'_>, class: &str) {
        bean.class(class)
            .visibility(2)
            .value("failCount", self.failed)
            .value("skipCount", self.skipped)
            .value("totalCount", self.total)
            .value("urlName", "testReport");
    }
}

impl Scope<'_> {
    /// The class and the counts of the report that merges those of matrix runs or modules, if they have any.
    pub(super) fn merged_counts(self, job: ItemId, number: u32) -> Option<(&'static str, Counts)> {
        let counts = Counts::of(self.state.runs(job, number).flat_map(|(_, run)| run.tests()));
        let class = if self.state.items[job].config.kind.is_matrix() {
            "hudson.tasks.test.MatrixTestResult"
        } else {
            "hudson.maven.reporters.SurefireAggregatedReport"
        };
        (counts.total > 0).then_some((class, counts))
    }

    pub(crate) fn merged_test_report(self, bean: &mut Bean<'_>, job: ItemId, number: u32) {
        let Some((class, counts)) = self.merged_counts(job, number) else { return };
        counts.describe(bean, class);
        let runs = || self.state.runs(job, number).filter(|(_, run)| !run.tests().is_empty());
        bean.inline().list("childReports", runs, |bean, (part, run)| {
            bean.object("child", |bean| self.build(bean, part, run))
                .object("result", |bean| test_report(bean, run.tests(), number));
        });
    }
}

pub(crate) fn test_report(bean: &mut Bean<'_>, cases: &[TestCase], build: u32) {
    let counts = Counts::of(cases);
    let mut suites: Vec<(&str, Vec<&TestCase>)> = Vec::new();
    for case in cases {
        let suite = case.suite.as_ref().unwrap_or(&case.class);
        match suites.iter_mut().find(|(name, _)| name == suite) {
            Some((_, members)) => members.push(case),
            None => suites.push((suite, vec![case])),
        }
    }
    bean.class("hudson.tasks.junit.TestResult")
        .visibility(Bean::ALWAYS)
        .empty_list("testActions")
        .value("duration", seconds(cases))
        .value("empty", cases.is_empty())
        .value("failCount", counts.failed)
        .value("passCount", counts.total - counts.failed - counts.skipped)
        .value("skipCount", counts.skipped)
        .inline()
        .list(
            "suites",
            || suites,
            |bean, (name, members)| {
                bean.visibility(9)
                    .inline()
                    .list("cases", || &members, |bean, member| test_case(bean, member, build))
                    .value("duration", seconds(members.iter().copied()))
                    .empty_list("enclosingBlockNames")
                    .empty_list("enclosingBlocks")
                    .value("id", Value::Null)
                    .value("name", name)
                    .value("nodeId", Value::Null)
                    .value("timestamp", Value::Null)
                    .visibility(1)
                    .value("properties", Value::object([]))
                    .value("stderr", Value::Null)
                    .value("stdout", Value::Null);
            },
        );
}

fn seconds<'a>(cases: impl IntoIterator<Item = &'a TestCase>) -> f64 {
    cases.into_iter().map(|case| case.duration.as_secs_f64()).sum()
}

pub(crate) fn test_case(bean: &mut Bean<'_>, case: &TestCase, build: u32) {
    let (status, error) = match &case.verdict {
        Verdict::Passed => ("PASSED", None),
        Verdict::Failed(message) => ("FAILED", Some(message)),
        Verdict::Skipped => ("SKIPPED", None),
    };
    bean.visibility(9)
        .empty_list("testActions")
        .value("age", u32::from(error.is_some()))
        .value("className", &case.class)
        .value("duration", case.duration.as_secs_f64())
        .value("failedSince", error.map_or(0, |_| build))
        .value("name", &case.name)
        .value("skipped", case.verdict == Verdict::Skipped)
        .value("status", status)
        // A merged report shows these only with a greater depth.
        .visibility(1)
        .value("errorDetails", error)
        .value("errorStackTrace", error.map(|message| format!("{message}\n\tat {}.{}", case.class, case.name)))
        .empty_list("flakyFailures")
        .value("properties", Value::object([]))
        .empty_list("rerunFailures")
        .value("skippedMessage", case.skip_reason.as_ref())
        .value("stderr", case.stderr.as_ref())
        .value("stdout", case.stdout.as_ref());
}
