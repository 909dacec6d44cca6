use crate::{column::stock_columns, components::declare::*};

view! {
    /// A page of sections, each with its own choice of jobs.
    #[component(View, class = "hudson.plugins.sectioned_view.SectionedView", plugin = "sectioned-view",
        job_dsl = "sectionedView", builder = sectioned_view, back_reference("owner", ViewGroup))]
    pub struct SectionedView {
        /// The sections, in order.
        #[field(filled)]
        sections: Vec<ViewSection>,
    }
}

slot! {
    /// Any section of a [`SectionedView`].
    pub ViewSection
}

/// Declares a section with the fields of `SectionedViewSection` in front of its own.
macro_rules! section {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The jobs, by their names relative to the view's folder.
            #[field(xml = "jobNames", set, jobs, filled,
                form = "<jobNames><comparator class=\"java.lang.String$CaseInsensitiveComparator\"/></jobNames>")]
            jobs: Vec<String>,
            /// Filters that add or remove jobs, in order.
            #[field(filled)]
            job_filters: Vec<JobFilter>,
            /// The heading.
            name: String,
            /// Also takes every job whose whole name matches this Java regular expression.
            #[field(xml = "includeRegex")]
            regex: Option<String>,
            /// Matches that against the jobs in folders too.
            #[field(xml = "executingRegexOnAllJobs")]
            recurse: bool,
            /// How much of the page it takes.
            width: SectionWidth,
            /// Where on the page it is.
            alignment: SectionAlignment,
            $($fields)*
        }
    };
}

section! {
    /// A table of jobs.
    #[component(ViewSection, class = "hudson.plugins.sectioned_view.ListViewSection", plugin = "sectioned-view",
        job_dsl = "listView", takes(name))]
    pub struct ListSection {
        /// What is shown of each job.
        #[field(filled, default = stock_columns())]
        columns: Vec<Column>,
    }
}

section! {
    /// A piece of text.
    #[component(ViewSection, class = "hudson.plugins.sectioned_view.TextSection", plugin = "sectioned-view", job_dsl = "text",
        takes(name, text))]
    pub struct TextSection {
        /// The text, in the controller's markup.
        text: String,
        /// The box around it.
        style: SectionStyle,
    }
}

section! {
    /// The trend graphs of jobs.
    #[component(ViewSection, class = "hudson.plugins.sectioned_view.JobGraphsSection", plugin = "sectioned-view",
        job_dsl = "jobGraphs", takes(name))]
    pub struct JobGraphsSection {}
}

section! {
    /// The test results of jobs.
    #[component(ViewSection, class = "hudson.plugins.sectioned_view.TestResultViewSection", plugin = "sectioned-view",
        job_dsl = "testResult", takes(name))]
    pub struct TestResultsSection {}
}

section! {
    /// Links to other views.
    #[component(ViewSection, class = "hudson.plugins.sectioned_view.ViewListingSection", plugin = "sectioned-view",
        job_dsl = "viewListing", takes(name))]
    pub struct ViewsSection {
        /// Their names.
        views: Vec<String>,
        /// The number of columns.
        #[field(default = 1)]
        columns: u32,
    }
}

section! {
    /// A tree of folders.
    #[component(ViewSection, class = "hudson.plugins.sectioned_view.FolderViewSection", plugin = "sectioned-view",
        takes(name))]
    pub struct FoldersSection {
        /// The number of columns.
        #[field(xml = "viewColumns", default = 1)]
        columns: u32,
        /// How many levels are shown.
        #[field(xml = "folderLevels", default = 10)]
        depth: Option<u32>,
        /// Shows only folders.
        #[field(default = true)]
        hide_jobs: bool,
        /// A Java regular expression for the folders to show.
        #[field(xml = "regexFilter")]
        folder_regex: Option<String>,
    }
}

/// How much of the page a section takes.
#[text_enum]
pub enum SectionWidth {
    /// All.
    Full,
    /// A half.
    Half,
    /// A third.
    Third,
    /// Two thirds.
    TwoThirds,
}

/// Where on the page a section is.
#[text_enum]
pub enum SectionAlignment {
    /// In the middle.
    Center,
    /// On the left.
    Left,
    /// On the right.
    Right,
}

/// The box around a [`TextSection`].
#[text_enum]
pub enum SectionStyle {
    /// No box.
    #[xml("NONE")]
    Plain,
    /// A note.
    Note,
    /// Information.
    Info,
    /// A warning.
    Warn,
    /// A tip.
    Tip,
}
