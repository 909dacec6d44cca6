use crate::{components::declare::*, scm::BuildChooser};

/// Builds the branches that do not match.
#[component(BuildChooser, class = "hudson.plugins.git.util.InverseBuildChooser", plugin = "git", job_dsl = "inverse")]
pub struct InverseChooser {}

/// Builds only recent commits, or descendants of one.
#[component(BuildChooser, class = "hudson.plugins.git.util.AncestryBuildChooser", plugin = "git", job_dsl = "ancestry")]
pub struct AncestryChooser {
    /// The greatest age.
    maximum_age_in_days: Option<u32>,
    /// The commit that must be an ancestor.
    #[field(xml = "ancestorCommitSha1")]
    ancestor: String,
}

/// Builds the patch set that triggered the build.
#[component(
    BuildChooser,
    class = "com.sonyericsson.hudson.plugins.gerrit.trigger.hudsontrigger.GerritTriggerBuildChooser",
    plugin = "gerrit-trigger",
    job_dsl = "gerritTrigger"
)]
pub struct GerritChooser {
    /// A constant that the plugin stores.
    #[field(default = "#")]
    separator: String,
}

/// Builds the first of the listed branches that exists.
#[component(
    BuildChooser,
    class = "org.jenkinsci.plugins.git.chooser.alternative.AlternativeBuildChooser",
    plugin = "git-chooser-alternative",
    job_dsl = "alternative"
)]
pub struct AlternativeChooser {}
