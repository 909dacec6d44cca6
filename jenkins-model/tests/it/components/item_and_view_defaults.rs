//! What the builders of common items, sources and views write when nothing more is said.

use jenkins_model::{AnyComponent, axis::*, column::*, item::*, job_filter::*, source::*, view::*};

/// Compares the text, but for the declaration and the white space around tags.
#[track_caller]
fn writes(component: impl Into<AnyComponent>, expected: &str) {
    let squeeze = |xml: &str| xml.lines().filter(|line| !line.starts_with("<?")).map(str::trim).collect::<String>();
    assert_eq!(squeeze(&component.into().to_xml()), squeeze(expected));
}

const PROJECT: &str = r#"<description></description><keepDependencies>false</keepDependencies><properties/>
    <scm class="hudson.scm.NullSCM"/><canRoam>true</canRoam>
    <blockBuildWhenDownstreamBuilding>false</blockBuildWhenDownstreamBuilding>
    <blockBuildWhenUpstreamBuilding>false</blockBuildWhenUpstreamBuilding>
    <triggers/><concurrentBuild>false</concurrentBuild>"#;

const VIEW: &str = r#"<name></name><description></description><filterExecutors>false</filterExecutors>
    <filterQueue>false</filterQueue><properties class="hudson.model.View$PropertyList"/>"#;

const ORPHANS: &str = r#"
    <orphanedItemStrategy class="com.cloudbees.hudson.plugins.folder.computed.DefaultOrphanedItemStrategy">
      <pruneDeadBranches>true</pruneDeadBranches><daysToKeep>-1</daysToKeep><numToKeep>-1</numToKeep>
      <abortBuilds>false</abortBuilds>
    </orphanedItemStrategy>"#;

const NO_BRANCH_PROPERTIES: &str = r#"<strategy class="jenkins.branch.DefaultBranchPropertyStrategy">
      <properties class="java.util.Arrays$ArrayList"><a class="jenkins.branch.BranchProperty-array"/></properties>
    </strategy>"#;

#[test]
fn a_maven_job_builds_all_modules_together_and_leaves_the_goals_to_the_pom() {
    let expected = format!(
        r#"<maven2-moduleset>{PROJECT}
          <aggregatorStyleBuild>true</aggregatorStyleBuild><incrementalBuild>false</incrementalBuild>
          <ignoreUpstremChanges>false</ignoreUpstremChanges><ignoreUnsuccessfulUpstreams>false</ignoreUnsuccessfulUpstreams>
          <archivingDisabled>false</archivingDisabled><siteArchivingDisabled>false</siteArchivingDisabled>
          <fingerprintingDisabled>false</fingerprintingDisabled><resolveDependencies>false</resolveDependencies>
          <processPlugins>false</processPlugins><mavenValidationLevel>-1</mavenValidationLevel>
          <runHeadless>false</runHeadless><disableTriggerDownstreamProjects>false</disableTriggerDownstreamProjects>
          <blockTriggerWhenBuilding>true</blockTriggerWhenBuilding>
          <settings class="jenkins.mvn.DefaultSettingsProvider"/>
          <globalSettings class="jenkins.mvn.DefaultGlobalSettingsProvider"/>
          <reporters/><publishers/><buildWrappers/><prebuilders/><postbuilders/>
          <runPostStepsIfResult>
            <name>FAILURE</name><ordinal>2</ordinal><color>RED</color><completeBuild>true</completeBuild>
          </runPostStepsIfResult>
        </maven2-moduleset>"#
    );
    writes(MavenJob::default(), &expected);
}

#[test]
fn a_matrix_job_runs_its_combinations_side_by_side() {
    let expected = format!(
        r#"<matrix-project>{PROJECT}
          <axes>
            <hudson.matrix.TextAxis><name>db</name><values><string>h2</string></values></hudson.matrix.TextAxis>
            <hudson.matrix.JDKAxis><name>jdk</name><values><string>21</string></values></hudson.matrix.JDKAxis>
          </axes>
          <builders/><publishers/><buildWrappers/>
          <executionStrategy class="hudson.matrix.DefaultMatrixExecutionStrategyImpl">
            <runSequentially>false</runSequentially><scheduleDelayMillis>0</scheduleDelayMillis>
          </executionStrategy>
        </matrix-project>"#
    );
    writes(MatrixJob::default().axis(text_axis("db", ["h2"])).axis(jdk_axis(["21"])), &expected);
}

#[test]
fn a_multijob_is_a_freestyle_job_that_does_not_poll_its_jobs() {
    let class = "com.tikal.jenkins.plugins.multijob.MultiJobProject";
    let own = "<builders/><publishers/><buildWrappers/><pollSubjobs>false</pollSubjobs>";
    writes(MultiJob::default(), &format!("<{class}>{PROJECT}{own}</{class}>"));
}

#[test]
fn a_multibranch_project_discovers_git_branches_and_leaves_the_id_to_jenkins() {
    let class = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject";
    let owner = format!(r#"<owner class="{class}" reference="../.."/>"#);
    let expected = format!(
        r#"<{class}><description></description><properties/>
          <folderViews class="jenkins.branch.MultiBranchProjectViewHolder">{owner}</folderViews>
          <icon class="jenkins.branch.MetadataActionFolderIcon">{owner}</icon>
          {ORPHANS}<triggers/>
          <sources class="jenkins.branch.MultiBranchProject$BranchSourceList">{owner}
            <data><jenkins.branch.BranchSource>
              <source class="jenkins.plugins.git.GitSCMSource">
                <remote>https://git.example.com/app.git</remote>
                <traits><jenkins.plugins.git.traits.BranchDiscoveryTrait/></traits>
              </source>
              {NO_BRANCH_PROPERTIES}<buildStrategies/>
            </jenkins.branch.BranchSource></data>
          </sources>
          <factory class="org.jenkinsci.plugins.workflow.multibranch.WorkflowBranchProjectFactory">
            {owner}<scriptPath>Jenkinsfile</scriptPath>
          </factory>
        </{class}>"#
    );
    let sources = branch_sources().entry(git_source("https://git.example.com/app.git"));
    writes(Multibranch::default().sources(sources), &expected);
}

#[test]
fn an_organization_folder_looks_for_jenkinsfiles_once_a_day() {
    let owner = r#"<owner class="jenkins.branch.OrganizationFolder" reference="../.."/>"#;
    let scan = "com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger";
    let factory = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProjectFactory";
    let expected = format!(
        r#"<jenkins.branch.OrganizationFolder><description></description><properties/>
          <folderViews class="jenkins.branch.OrganizationFolderViewHolder">{owner}</folderViews>
          <icon class="jenkins.branch.MetadataActionFolderIcon">{owner}</icon>
          {ORPHANS}
          <triggers><{scan}><spec>H H/4 * * *</spec><interval>86400000</interval></{scan}></triggers>
          <navigators/>
          <projectFactories><{factory}><scriptPath>Jenkinsfile</scriptPath></{factory}></projectFactories>
          <buildStrategies/>{NO_BRANCH_PROPERTIES}
        </jenkins.branch.OrganizationFolder>"#
    );
    writes(OrganizationFolder::default(), &expected);
}

#[test]
fn a_github_source_trusts_only_the_forks_of_those_who_may_push() {
    let package = "org.jenkinsci.plugins.github__branch__source";
    let expected = format!(
        r#"<{package}.GitHubSCMSource>
          <apiUri>https://api.github.com</apiUri><repoOwner>example</repoOwner><repository>app</repository>
          <traits>
            <{package}.BranchDiscoveryTrait><strategyId>1</strategyId></{package}.BranchDiscoveryTrait>
            <{package}.OriginPullRequestDiscoveryTrait><strategyId>2</strategyId></{package}.OriginPullRequestDiscoveryTrait>
            <{package}.ForkPullRequestDiscoveryTrait>
              <strategyId>2</strategyId>
              <trust class="org.jenkinsci.plugins.github_branch_source.ForkPullRequestDiscoveryTrait$TrustPermission"/>
            </{package}.ForkPullRequestDiscoveryTrait>
          </traits>
        </{package}.GitHubSCMSource>"#
    );
    writes(Source::from(github_source("example", "app")), &expected);
}

#[test]
fn a_git_extension_becomes_the_trait_that_holds_it() {
    let source = git_source("url").id("app").traits([jenkins_model::scm::wipe_workspace()]);
    writes(
        Source::from(source),
        r#"<jenkins.plugins.git.GitSCMSource><id>app</id><remote>url</remote>
          <traits><jenkins.plugins.git.traits.WipeWorkspaceTrait>
            <extension class="hudson.plugins.git.extensions.impl.WipeWorkspace"/>
          </jenkins.plugins.git.traits.WipeWorkspaceTrait></traits>
        </jenkins.plugins.git.GitSCMSource>"#,
    );
}

#[test]
fn tags_of_any_age_are_built() {
    let class = "jenkins.branch.buildstrategies.basic.TagBuildStrategyImpl";
    let expected = format!("<{class}><atLeastMillis>-1</atLeastMillis><atMostMillis>-1</atMostMillis></{class}>");
    writes(BuildStrategy::from(build_tags()), &expected);
}

#[test]
fn a_view_inside_a_nested_view_refers_to_it() {
    let expected = format!(
        r#"<hudson.plugins.nested__view.NestedView>{VIEW}
          <views><hudson.model.AllView>
            <owner class="hudson.plugins.nested_view.NestedView" reference="../../.."/>{VIEW}
          </hudson.model.AllView></views>
        </hudson.plugins.nested__view.NestedView>"#
    );
    writes(NestedView::default().view(AllView::default()), &expected);
}

#[test]
fn a_list_section_has_the_stock_columns_and_fills_the_page() {
    writes(
        ViewSection::from(list_section("Web")),
        r#"<hudson.plugins.sectioned__view.ListViewSection>
          <jobNames><comparator class="java.lang.String$CaseInsensitiveComparator"/></jobNames><jobFilters/>
          <name>Web</name><executingRegexOnAllJobs>false</executingRegexOnAllJobs>
          <width>FULL</width><alignment>CENTER</alignment>
          <columns>
            <hudson.views.StatusColumn/><hudson.views.WeatherColumn/><hudson.views.JobColumn/>
            <hudson.views.LastSuccessColumn/><hudson.views.LastFailureColumn/><hudson.views.LastDurationColumn/>
            <hudson.views.BuildButtonColumn/>
          </columns>
        </hudson.plugins.sectioned__view.ListViewSection>"#,
    );
}

#[test]
fn a_regex_filter_adds_the_jobs_whose_plain_names_match() {
    writes(
        JobFilter::from(regex_filter("web-.*")),
        "<hudson.views.RegExJobFilter>
          <includeExcludeTypeString>includeMatched</includeExcludeTypeString><valueTypeString>NAME</valueTypeString>
          <regex>web-.*</regex><matchName>true</matchName><matchFullName>false</matchFullName>
          <matchDisplayName>false</matchDisplayName><matchFullDisplayName>false</matchFullDisplayName>
        </hudson.views.RegExJobFilter>",
    );
}

#[test]
fn a_filtered_column_refers_to_its_view() {
    let xml = View::from(ListView::default().column(filtered_column(status_column()))).to_xml();
    assert!(xml.contains(r#"<view class="hudson.model.ListView" reference="../../.."/>"#), "{xml}");
}
