use std::mem::take;

use crate::components::declare::*;

/// Sorts the lines of the log into errors, warnings and information.
#[component(
    Publisher,
    class = "hudson.plugins.logparser.LogParserPublisher",
    plugin = "log-parser",
    job_dsl = "consoleParsing"
)]
pub struct ParseLog {
    /// Makes the build unstable if there is a warning.
    unstable_on_warning: bool,
    /// Fails the build if there is an error.
    fail_build_on_error: bool,
    /// Shows charts on the job's page.
    show_graphs: bool,
    /// The path of a file of rules from the controller's settings.
    parsing_rules_path: Option<String>,
    /// Uses `project_rule_path` instead.
    use_project_rule: bool,
    /// A file of rules in the workspace.
    project_rule_path: Option<String>,
}

/// Changes the result of the build by what files or the log hold.
#[component(Publisher, class = "hudson.plugins.textfinder.TextFinderPublisher", plugin = "text-finder",
    job_dsl = "textFinder", normalize = normalize_find)]
pub struct FindText {
    /// What to look for, and the result that each find gives.
    #[field(xml = "textFinders", add = search)]
    searches: Vec<TextSearch>,
    /// The files of the one search of older versions.
    #[field(legacy)]
    file_set: Option<String>,
    /// Its regular expression.
    #[field(legacy)]
    regexp: Option<String>,
    /// Its match meant success.
    #[field(legacy)]
    succeed_if_found: bool,
    /// Its match made the build unstable.
    #[field(legacy)]
    unstable_if_found: bool,
    /// Its match meant `NOT_BUILT`.
    #[field(legacy)]
    not_built_if_found: bool,
    /// It searched the log too.
    #[field(legacy)]
    also_check_console_output: bool,
}

/// A search that changes the result of the build.
#[component(class = "hudson.plugins.textfinder.TextFinder", takes(regexp))]
pub struct TextSearch {
    /// A regular expression, tried on each line.
    regexp: String,
    /// Ant patterns of the files to search.
    file_set: Option<String>,
    /// The new result, which can only be a worse one.
    #[field(absent = BuildResult::Failure)]
    build_result: BuildResult,
    /// When it is set.
    change_condition: TextSearchOutcome,
    /// Searches the log too.
    also_check_console_output: bool,
}

/// The outcome of a [`TextSearch`] that changes the result.
#[text_enum]
pub enum TextSearchOutcome {
    /// A line matches.
    MatchFound,
    /// No line matches.
    MatchNotFound,
}

fn normalize_find(find: &mut FindText) {
    if let Some(regexp) = find.regexp.take() {
        find.searches = vec![text_search(regexp)];
    }
    let Some(first) = find.searches.first_mut() else { return };
    first.file_set = find.file_set.take().or(first.file_set.take());
    first.also_check_console_output |= take(&mut find.also_check_console_output);
    for (is_set, result) in [
        (&mut find.succeed_if_found, BuildResult::Success),
        (&mut find.unstable_if_found, BuildResult::Unstable),
        (&mut find.not_built_if_found, BuildResult::NotBuilt),
    ] {
        if take(is_set) {
            first.build_result = result;
        }
    }
}

/// Describes the build with a line from its log.
#[component(Publisher, class = "hudson.plugins.descriptionsetter.DescriptionSetterPublisher",
    plugin = "description-setter", job_dsl = "buildDescription", takes(regexp),
    normalize = normalize_description)]
pub struct BuildDescription {
    /// A regular expression for the line; if empty, the description is always set.
    regexp: String,
    /// The one for a failed build.
    regexp_for_failed: String,
    /// The text, in which `\1` is the first group; by default that group.
    description: Option<String>,
    /// The text for a failed build.
    description_for_failed: Option<String>,
    /// Also describes a matrix build as a whole.
    set_for_matrix: bool,
    /// Adds to the description, and does not replace it.
    append_mode: bool,
    /// Also described failed builds.
    #[field(legacy)]
    set_for_failed: bool,
    /// Took the expressions as the texts.
    #[field(legacy)]
    explicit_not_regexp: bool,
}

fn normalize_description(setter: &mut BuildDescription) {
    let also_failed = take(&mut setter.set_for_failed);
    if take(&mut setter.explicit_not_regexp) {
        setter.description = Some(take(&mut setter.regexp));
        setter.description_for_failed = Some(take(&mut setter.regexp_for_failed)).filter(|_| also_failed);
        setter.set_for_matrix = false;
        setter.append_mode = false;
    }
}
