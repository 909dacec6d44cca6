//! The settings of jobs against Job DSL's examples.

use jenkins_dsl::prelude::*;

use super::job_dsl::{equals, on_github, plain_maven_job};

fn job() -> Definition<Freestyle> {
    freestyle("example")
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn general_settings() {
    equals("Job.displayName", job().display_name("Job DSL Example Project"));
    equals("Job.description", job().description("My first job"));
    equals("Project.label", job().label("x86 && ubuntu"));
    equals("Job.quietPeriod", job().quiet_period(120));
    equals("Project.customWorkspace", job().custom_workspace("/tmp/my-workspace"));
    equals("Job.disabled", job().disabled(true));
    equals("Project.blockOnUpstreamProjects", job().block_build_when_upstream_building(true));
    equals("Project.blockOnDownstreamProjects", job().block_build_when_downstream_building(true));
    // Job DSL writes a top-level `logRotator`, which Jenkins moves into the property that we write.
    equals("Job.logRotator", job().discard_old_builds(keep().days(30).artifact_days(1)));
    equals("Project.concurrentBuild", job().concurrent_build(true));
    equals("Project.jdk", job().jdk("Java 8"));
    equals("Job.keepDependencies", job().keep_dependencies(true));
    equals("Project.checkoutRetryCount", job().scm_checkout_retry_count(10));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn templates_and_raw_xml() {
    equals("Job.using", freestyle("template").named("example"));
    let switch_on = |xml: &mut Element| {
        xml.child_or_insert("properties").child_or_insert("com.example.Test").child_or_insert("switch").set_text("on");
    };
    equals("Job.configure", job().configure(switch_on));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn lists_of_components() {
    let (checkout, link) = on_github("job-dsl-plugin", "**");
    equals("Project.scm", job().scm(checkout).property(link));

    let into_folder = |repository: &str| {
        let (checkout, link) = on_github(repository, "**");
        (checkout.extension(checkout_to_subdirectory(repository)), link)
    };
    let (checkouts, links): (Vec<_>, Vec<_>) = ["jenkins", "job-dsl-plugin"].map(into_folder).into_iter().unzip();
    equals("Project.multiscm", job().scm(multi_scm().scms(checkouts)).properties(links));

    equals("Project.triggers", job().trigger(poll_scm("@daily")));
    equals("Project.wrappers", job().wrapper(ansi_color()).wrapper(timestamps()));
    equals("Project.steps", job().step(shell("echo START")).step(gradle("check").use_wrapper(true)));
    let pages = job().publisher(archive_artifacts("build/test-output/**/*.html"));
    equals("Project.publishers", pages.publisher(junit("**/target/surefire-reports/*.xml")));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn permissions() {
    let workspace = "hudson.model.Item.Workspace";
    let matrix = authorization().permission(format!("{workspace}:authenticated"));
    let matrix = matrix.group("group1", workspace).group("group2", workspace);
    equals("JobAuthorizationContext.permission", job().property(matrix));

    // Which permissions there are depends on the controller's plugins. These are the ones that the example had.
    let groups = [
        ("model.Item", "Delete Configure Read Discover Build Workspace Cancel Release ExtendedRead Create Move"),
        ("model.Run", "Delete Update Replay"),
        ("model.View", "Configure Create Delete Read"),
        ("scm.SCM", "Tag"),
    ];
    let all =
        groups.iter().flat_map(|(group, names)| names.split(' ').map(move |name| format!("hudson.{group}.{name}")));
    let matrix = all.fold(authorization(), |matrix, id| {
        matrix.permission(format!("{id}:joe")).user("user1", &id).group("group1", &id)
    });
    equals("JobAuthorizationContext.permissionAll", job().property(matrix));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn maven_settings() {
    let job = plain_maven_job;
    equals("MavenJob.rootPOM", job().root_pom("sub-project/pom.xml"));
    equals("MavenJob.goals", job().goals("clean install -DskipTests"));
    equals("MavenJob.mavenOpts", job().maven_opts("-Xmx1536m -XX:MaxPermSize=384m -XX:ReservedCodeCacheSize=64m"));
    equals("MavenJob.mavenInstallation", job().maven_installation("Maven 3.2.5"));
    equals("MavenJob.localRepository", job().local_repository(workspace_repository()));
    // Today's plugin drops `perModuleEmail` from the job: the e-mail reporter has that setting.
    equals("MavenJob.perModuleEmail", job());
    equals("MavenJob.archivingDisabled", job().archiving_disabled(true));
    equals("MavenJob.runHeadless", job().run_headless(true));
    equals("MavenJob.preBuildSteps", job().pre_step(shell("echo 'run before Maven'")));
    equals("MavenJob.postBuildSteps", job().post_step(shell("echo 'run after Maven'")));
    equals("MavenTriggerContext.snapshotDependencies", job().ignore_upstream_changes(false));
}
