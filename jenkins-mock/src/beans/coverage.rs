use crate::{CoverageCounter, export::Bean};

const FIELDS: [(CoverageCounter, &str); 6] = [
    (CoverageCounter::Branches, "branchCoverage"),
    (CoverageCounter::Classes, "classCoverage"),
    (CoverageCounter::Complexity, "complexityScore"),
    (CoverageCounter::Instructions, "instructionCoverage"),
    (CoverageCounter::Lines, "lineCoverage"),
    (CoverageCounter::Methods, "methodCoverage"),
];

pub(crate) fn coverage(bean: &mut Bean<'_>, counters: &[(CoverageCounter, u32, u32)]) {
    bean.class("hudson.plugins.jacoco.report.CoverageReport");
    for (counter, field) in FIELDS {
        let (_, covered, missed) =
            counters.iter().rfind(|(given, ..)| *given == counter).copied().unwrap_or((counter, 0, 0));
        let total = u64::from(covered) + u64::from(missed);
        let percentage = if total == 0 { 100.0 } else { 100.0 * f64::from(covered) / total as f64 };
        bean.inline().object(field, |bean| {
            bean.value("covered", covered)
                .value("missed", missed)
                .value("percentage", percentage.round() as u32)
                .value("percentageFloat", percentage)
                .value("total", total);
        });
    }
}
