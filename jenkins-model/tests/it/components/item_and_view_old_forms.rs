//! What Jenkins repairs in items, sources and views when it loads them is no difference.

use jenkins_model::{
    AnyComponent, item::*, property::*, scm::*, source::*, step::provided_settings, trigger::*, view::*,
};

use super::read;

#[track_caller]
fn means(xml: &str, expected: impl Into<AnyComponent>) {
    let diff = read(xml).diff(&expected.into());
    assert!(diff.is_empty(), "{diff}");
}

fn git(fields: &str) -> String {
    format!("<jenkins.plugins.git.GitSCMSource><remote>url</remote>{fields}</jenkins.plugins.git.GitSCMSource>")
}

fn project(sources: impl IntoIterator<Item = GitSource>) -> AnyComponent {
    Multibranch::default().sources(branch_sources().entries(sources)).into()
}

#[test]
fn a_git_source_without_traits_discovers_branches_but_one_with_an_empty_list_does_not() {
    means(&git("<includes>*</includes><excludes/>"), Source::from(git_source("url")));
    assert!(!read(&git("<traits/>")).diff(&read(&git(""))).is_empty());
}

#[test]
fn each_old_field_of_a_git_source_becomes_a_trait() {
    let old = git("<remoteName>up</remoteName><rawRefSpecs>+refs/heads/*:refs/remotes/up/* +a:b</rawRefSpecs>
        <includes>release-*</includes><excludes>wip</excludes><ignoreOnPushNotifications>true</ignoreOnPushNotifications>
        <gitTool>jgit</gitTool><extensions><hudson.plugins.git.extensions.impl.WipeWorkspace/></extensions>");
    let new = git_source("url")
        .with_trait(filter_branches("release-*").excludes("wip"))
        .with_trait(wipe_workspace())
        .with_trait(git_remote_name("up"))
        .with_trait(git_source_tool("jgit"))
        .with_trait(ignore_pushes())
        .with_trait(git_refspecs(["+refs/heads/*:refs/remotes/@{remote}/*", "+a:b"]));
    means(&old, Source::from(new));
}

#[test]
fn an_old_extension_that_jenkins_drops_is_a_difference() {
    let old = git("<extensions><hudson.plugins.git.extensions.impl.PerBuildTag/></extensions>");
    assert!(!read(&old).diff(&Source::from(git_source("url"))).is_empty());
}

#[test]
fn the_check_boxes_of_an_old_github_source_become_traits() {
    let class = "org.jenkinsci.plugins.github__branch__source.GitHubSCMSource";
    let old = format!(
        "<{class}><scanCredentialsId>scan</scanCredentialsId><checkoutCredentialsId>key</checkoutCredentialsId>
        <repoOwner>example</repoOwner><repository>app</repository><includes>*</includes><excludes/>
        <buildOriginPRHead>true</buildOriginPRHead></{class}>"
    );
    let new = github_source("example", "app")
        .credentials_id("scan")
        .with_trait(github_branches().selection(BranchSelection::All))
        .with_trait(github_forks().revision(PullRequestRevision::Merged))
        .with_trait(github_ssh_checkout("key"));
    means(&old, Source::from(new));
}

#[test]
fn a_bare_multibranch_project_gets_its_views_icon_factory_and_orphan_strategy() {
    means("<org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject/>", Multibranch::default());
}

#[test]
fn an_organization_folder_gains_the_properties_for_its_children_unless_it_has_its_own() {
    let sent = AnyComponent::from(OrganizationFolder::default());
    let with = |triggers| OrganizationFolder::default().property(triggers).property(child_orphaned_items()).into();
    assert!(sent.diff(&with(child_triggers().trigger(periodic_scan()))).is_empty());
    assert!(!sent.diff(&with(child_triggers())).is_empty());
}

#[test]
fn keeping_no_orphans_is_having_no_limit() {
    let with = |orphans| AnyComponent::from(Multibranch::default().orphans(orphans));
    assert!(with(discard_orphans().days(0).items(0)).diff(&with(discard_orphans())).is_empty());
    assert!(!with(discard_orphans().days(1)).diff(&with(discard_orphans())).is_empty());
}

#[test]
fn the_id_that_jenkins_gave_a_source_is_no_difference_and_survives_an_update() {
    let live = project([git_source("a").id("1"), git_source("b").id("2")]);
    assert!(live.diff(&project([git_source("a"), git_source("b")])).is_empty());
    assert!(!live.diff(&project([git_source("a").id("mine"), git_source("b")])).is_empty());

    let mut update = project([git_source("b"), git_source("a").with_trait(git_tags())]);
    update.inherit(&live);
    let update = update.get::<Multibranch>().unwrap();
    let ids: Vec<_> = update.sources.entries.iter().map(|entry| entry.source.text("id").unwrap()).collect();
    assert_eq!(ids, ["2", "1"]);
}

#[test]
fn the_old_settings_of_a_maven_job_move_to_their_providers() {
    let old = "<usePrivateRepository>true</usePrivateRepository><settingConfigId>corp</settingConfigId>";
    let mut job = read(&format!("<maven2-moduleset>{old}</maven2-moduleset>"));
    job.normalize();
    let job = job.get::<MavenJob>().unwrap();
    assert_eq!(job.settings, Some(provided_settings("corp").into()));
    assert_eq!(job.local_repository, Some(workspace_repository().into()));
    assert!(job.block_trigger_when_building);
}

#[test]
fn an_old_matrix_job_keeps_running_in_turn() {
    means(
        "<matrix-project><canRoam>true</canRoam><runSequentially>true</runSequentially></matrix-project>",
        MatrixJob::default().execution_strategy(classic_execution().run_sequentially(true)),
    );
}

#[test]
fn an_old_build_pipeline_view_gets_its_grid_and_headers() {
    let class = "au.com.centrumsystems.hudson.plugin.buildpipeline.BuildPipelineView";
    let old = "<selectedJob>compile</selectedJob><showPipelineParameters>true</showPipelineParameters>";
    let mut view = read(&format!("<{class}>{old}</{class}>"));
    view.normalize();
    let view = view.get::<BuildPipelineView>().unwrap();
    assert_eq!(view.layout, Some(downstream_grid("compile").into()));
    assert_eq!(view.row_headers, Some(variables_header().into()));
    assert_eq!(view.column_headers, Some(no_header().into()));
}
