use crate::components::declare::*;

slot! {
    /// Any choice among the findings of [`RecordIssues`](super::RecordIssues).
    pub IssueFilter
}

/// Adds the field of a filter.
macro_rules! filter {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The regular expression.
            pattern: String,
            $($fields)*
        }
    };
}

filter! {
    /// Keeps only findings whose file matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.IncludeFile", plugin = "warnings-ng",
        takes(pattern))]
    pub struct IncludeIssueFile {}
}

filter! {
    /// Drops findings whose file matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.ExcludeFile", plugin = "warnings-ng",
        takes(pattern))]
    pub struct ExcludeIssueFile {}
}

filter! {
    /// Keeps only findings whose package matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.IncludePackage", plugin = "warnings-ng",
        takes(pattern))]
    pub struct IncludeIssuePackage {}
}

filter! {
    /// Drops findings whose package matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.ExcludePackage", plugin = "warnings-ng",
        takes(pattern))]
    pub struct ExcludeIssuePackage {}
}

filter! {
    /// Keeps only findings whose module matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.IncludeModule", plugin = "warnings-ng",
        takes(pattern))]
    pub struct IncludeIssueModule {}
}

filter! {
    /// Drops findings whose module matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.ExcludeModule", plugin = "warnings-ng",
        takes(pattern))]
    pub struct ExcludeIssueModule {}
}

filter! {
    /// Keeps only findings whose category matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.IncludeCategory", plugin = "warnings-ng",
        takes(pattern))]
    pub struct IncludeIssueCategory {}
}

filter! {
    /// Drops findings whose category matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.ExcludeCategory", plugin = "warnings-ng",
        takes(pattern))]
    pub struct ExcludeIssueCategory {}
}

filter! {
    /// Keeps only findings whose type matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.IncludeType", plugin = "warnings-ng",
        takes(pattern))]
    pub struct IncludeIssueType {}
}

filter! {
    /// Drops findings whose type matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.ExcludeType", plugin = "warnings-ng",
        takes(pattern))]
    pub struct ExcludeIssueType {}
}

filter! {
    /// Keeps only findings whose message matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.IncludeMessage", plugin = "warnings-ng",
        takes(pattern))]
    pub struct IncludeIssueMessage {}
}

filter! {
    /// Drops findings whose message matches.
    #[component(IssueFilter, class = "io.jenkins.plugins.analysis.core.filter.ExcludeMessage", plugin = "warnings-ng",
        takes(pattern))]
    pub struct ExcludeIssueMessage {}
}
