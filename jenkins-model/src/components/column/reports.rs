use crate::components::declare::*;

/// The line coverage that JaCoCo measured.
#[component(Column, class = "hudson.plugins.jacococoveragecolumn.JaCoCoColumn", plugin = "jacoco", job_dsl = "jacoco")]
pub struct JacocoColumn {}

/// The branch coverage that JaCoCo measured.
#[component(Column, class = "hudson.plugins.jacococoveragecolumn.BranchCoverageColumn", plugin = "jacoco")]
pub struct JacocoBranchColumn {}

/// The results of Robot Framework tests.
#[component(
    Column,
    class = "hudson.plugins.robot.view.RobotListViewColumn",
    plugin = "robot",
    job_dsl = "robotResults"
)]
pub struct RobotColumn {}

/// The number of FindBugs warnings.
#[component(Column, class = "hudson.plugins.findbugs.FindBugsColumn", plugin = "findbugs")]
pub struct FindbugsColumn {}

/// The number of Checkstyle warnings.
#[component(Column, class = "hudson.plugins.checkstyle.CheckStyleColumn", plugin = "checkstyle")]
pub struct CheckstyleColumn {}

/// The number of PMD warnings.
#[component(Column, class = "hudson.plugins.pmd.PmdColumn", plugin = "pmd")]
pub struct PmdColumn {}

/// The policy violations that Sonatype CLM found.
#[component(Column, class = "com.sonatype.insight.ci.hudson.QualityColumn", plugin = "sonatype-clm-ci")]
pub struct SonatypeColumn {}

/// Why the last build failed.
#[component(
    Column,
    class = "com.sonyericsson.jenkins.plugins.bfa.model.FailureCauseColumn",
    plugin = "build-failure-analyzer"
)]
pub struct FailureCauseColumn {
    /// Shows text as well as an icon.
    show_text: bool,
}

/// Who has claimed the broken build.
#[component(Column, class = "hudson.plugins.claim.ClaimColumn", plugin = "claim", job_dsl = "claim")]
pub struct ClaimColumn {}
