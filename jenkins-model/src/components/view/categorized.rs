use std::mem::take;

use crate::components::declare::*;

list_view! {
    /// A table of jobs in groups that fold.
    #[component(View, class = "org.jenkinsci.plugins.categorizedview.CategorizedJobsView", plugin = "categorized-view",
        job_dsl = "categorizedJobsView", builder = categorized_view, normalize = normalize,
        back_reference("owner", ViewGroup))]
    pub struct CategorizedView {
        /// The old place of `groups`.
        #[field(xml = "groupingRules", legacy)]
        legacy_groups: Vec<JobGrouping>,
        /// A Java regular expression for jobs that do not count for a group's status.
        #[field(xml = "regexToIgnoreOnColorComputing")]
        ignore_for_status: String,
        /// The rules that make the groups.
        #[field(xml = "categorizationCriteria")]
        groups: Option<Vec<JobGrouping>>,
    }
}

fn normalize(view: &mut CategorizedView) {
    view.normalize_list();
    view.groups.get_or_insert_with(|| take(&mut view.legacy_groups));
}

slot! {
    /// Any rule that groups the jobs of a [`CategorizedView`].
    pub JobGrouping
}

/// Groups jobs by a part of their names.
#[component(
    JobGrouping,
    class = "org.jenkinsci.plugins.categorizedview.GroupingRule",
    plugin = "categorized-view",
    job_dsl = "regexGroupingRule",
    takes(regex)
)]
pub struct GroupByRegex {
    /// A Java regular expression for the jobs.
    #[field(xml = "groupRegex")]
    regex: String,
    /// The name of the group, where `$1` is what the first brackets matched.
    #[field(xml = "namingRule")]
    group_name: String,
    /// Matches the name that a job shows.
    use_display_name: bool,
}
