use crate::{TestCase, export::Bean, script::Verdict};

pub(crate) fn test_report(bean: &mut Bean<'_>, cases: &[TestCase], build: u32) {
    let count = |wanted: fn(&Verdict) -> bool| cases.iter().filter(|case| wanted(&case.verdict)).count();
    let mut suites: Vec<(&str, Vec<&TestCase>)> = Vec::new();
    for case in cases {
        match suites.iter_mut().find(|(class, _)| *class == case.class) {
            Some((_, members)) => members.push(case),
            None => suites.push((&case.class, vec![case])),
        }
    }
    bean.class("hudson.tasks.junit.TestResult")
        .visibility(Bean::ALWAYS)
        .empty_list("testActions")
        .value("duration", seconds(cases))
        .value("empty", cases.is_empty())
        .value("failCount", count(|verdict| matches!(verdict, Verdict::Failed(_))))
        .value("passCount", count(|verdict| *verdict == Verdict::Passed))
        .value("skipCount", count(|verdict| *verdict == Verdict::Skipped))
        .list(
            "suites",
            || suites,
            |bean, (name, members)| {
                bean.visibility(Bean::ALWAYS)
                    .list("cases", || &members, |bean, member| case(bean, member, build))
                    .value("duration", seconds(members.iter().copied()))
                    .value("name", name);
            },
        );
}

fn seconds<'a>(cases: impl IntoIterator<Item = &'a TestCase>) -> f64 {
    cases.into_iter().map(|case| case.duration.as_secs_f64()).sum()
}

fn case(bean: &mut Bean<'_>, case: &TestCase, build: u32) {
    let (status, error) = match &case.verdict {
        Verdict::Passed => ("PASSED", None),
        Verdict::Failed(message) => ("FAILED", Some(message)),
        Verdict::Skipped => ("SKIPPED", None),
    };
    bean.visibility(Bean::ALWAYS)
        .empty_list("testActions")
        .value("age", u32::from(error.is_some()))
        .value("className", &case.class)
        .value("duration", case.duration.as_secs_f64())
        .value("errorDetails", error)
        .value("errorStackTrace", error.map(|message| format!("{message}\n\tat {}.{}", case.class, case.name)))
        .value("failedSince", error.map_or(0, |_| build))
        .value("name", &case.name)
        .value("skipped", case.verdict == Verdict::Skipped)
        .value("skippedMessage", None::<&str>)
        .value("status", status)
        .value("stderr", None::<&str>)
        .value("stdout", None::<&str>);
}
