//! The fields that kinds of views inherit from one Java class, each list written once.

use crate::job_filter::{JobFilter, status_filter};

/// Declares a view with the fields of `View` in front of its own. It needs `back_reference("owner", ViewGroup)`.
macro_rules! view {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The name. For a view in a file of its own, its path decides instead.
            name: String,
            /// The text above the view.
            description: String,
            /// Shows only the executors that could run the view's jobs.
            filter_executors: bool,
            /// Shows only the view's jobs in the queue.
            filter_queue: bool,
            /// What plugins add.
            #[field(unique, filled, form = "hudson.model.View$PropertyList")]
            properties: Vec<crate::view::ViewProperty>,
            $($fields)*
        }

        impl AsMut<$name> for $name {
            fn as_mut(&mut self) -> &mut Self {
                self
            }
        }
    };
}

/// Declares a view with the fields of `ListView`. Its `normalize` must call `normalize_list`.
macro_rules! list_view {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        view! {
            $(#[$($attribute)*])*
            pub struct $name {
                /// The items to show, by their names relative to the view's folder.
                #[field(xml = "jobNames", set, jobs, filled,
                    form = "<jobNames><comparator class=\"java.lang.String$CaseInsensitiveComparator\"/></jobNames>")]
                jobs: Vec<String>,
                /// Filters that add or remove items, in order.
                #[field(filled)]
                job_filters: Vec<JobFilter>,
                /// The columns. Left unset, the controller's default ones.
                #[field(stock = "hudson.views.StatusColumn hudson.views.WeatherColumn hudson.views.JobColumn \
                    hudson.views.LastSuccessColumn hudson.views.LastFailureColumn hudson.views.LastDurationColumn \
                    hudson.views.BuildButtonColumn")]
                columns: Option<Vec<Column>>,
                /// Also shows every item whose whole name matches this Java regular expression.
                #[field(xml = "includeRegex")]
                regex: Option<String>,
                /// Looks in folders too.
                recurse: bool,
                /// The old place of the [`StatusFilter`](crate::job_filter::StatusFilter).
                #[field(legacy)]
                status_filter: Option<bool>,
                $($fields)*
            }
        }

        impl $name {
            fn normalize_list(&mut self) {
                super::families::normalize_list(&mut self.jobs, &mut self.status_filter, &mut self.job_filters);
            }
        }
    };
}

pub(super) fn normalize_list(jobs: &mut Vec<String>, status: &mut Option<bool>, filters: &mut Vec<JobFilter>) {
    jobs.sort_by_cached_key(|name| name.to_lowercase());
    jobs.dedup_by(|a, b| a.to_lowercase() == b.to_lowercase());
    filters.extend(status.take().map(|enabled| status_filter(enabled).into()));
}
