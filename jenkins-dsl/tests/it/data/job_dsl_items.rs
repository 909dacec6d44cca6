//! Each kind of item, and config files, against Job DSL's examples.

use jenkins_dsl::prelude::{jenkins_model::xml::Document, *};

use super::job_dsl::{equals, example, on_github, plain_maven_job, same};

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn jobs_that_check_out_and_build() {
    let (checkout, link) = on_github("job-dsl-plugin", "master");
    let (build, archive) =
        (gradle("clean build").use_wrapper(true), archive_artifacts("job-dsl-plugin/build/libs/job-dsl.hpi"));

    let job = freestyle("example").discard_old_builds(keep().builds(10)).jdk("Java 8").trigger(github_push());
    let job = job.scm(checkout.clone()).property(link.clone()).step(build.clone()).publisher(archive.clone());
    equals("DslFactory.job", job.clone());
    equals("DslFactory.freeStyleJob", job);

    let job = matrix_job("example").axis(jdk_axis(["jdk8", "jdk11"])).trigger(github_push());
    equals("DslFactory.matrixJob", job.scm(checkout).property(link).step(build).publisher(archive));

    let (checkout, link) = on_github("jenkins", "master");
    let job = plain_maven_job().discard_old_builds(keep().builds(10)).jdk("Java 8").trigger(github_push());
    equals("DslFactory.mavenJob", job.scm(checkout).property(link).goals("clean verify"));

    let ant = ivy_ant().targets("clean test publish").installation("Ant 1.9").java_options("-Xmx=1G");
    equals("DslFactory.ivyJob", ivy_job("example").build_tool(ant.build_file("build.xml").properties("key=value")));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn jobs_that_run_other_jobs() {
    let flow = build_flow("example").description("Runs two jobs in turn");
    equals("DslFactory.buildFlowJob", flow.script("build('compile')\nbuild('test')"));
    let script = "parallel({ build('linux') }, { build('windows') })";
    equals("BuildFlowJob.buildFlow", build_flow("example").script(script));

    let job = |name: &str| phase_job(name).pass_revision(true);
    let last = job("JobD")
        .pass_current_parameters(false)
        .parameter(pass_booleans().parameter(passed_boolean("cParam", true)))
        .parameter(pass_same_node())
        .parameter(pass_parameter_file("my.properties"))
        .parameter(pass_git_revision())
        .parameter(pass_parameters("prop1=value1"))
        .parameter(pass_matrix_subset(r#"it.name=="hello""#))
        .parameter(pass_svn_revision())
        .enable_condition(true)
        .condition(r#"${RUN_JOB} == "true""#);
    let phases = multi_job("example")
        .step(phase("Second").job(job("JobZ").parameter(pass_parameter_file("my1.properties"))))
        .step(phase("Third").jobs(["JobA", "JobB", "JobC"].map(job)))
        .step(phase("Fourth").job(last));
    equals("DslFactory.multiJob", phases);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn pipelines_and_folders() {
    equals("DslFactory.pipelineJob", pipeline("example").script("contents of project-a-workflow.groovy"));

    // Job DSL writes the old `includes`, which today's git plugin turns into a trait.
    let source = git_source("https://github.com/jenkinsci/job-dsl-plugin.git").id("123456789");
    let source = source.credentials_id("github-ci").with_trait(filter_branches("JENKINS-*"));
    let project = multibranch("example").source(source).orphans(discard_orphans().items(20));
    equals("DslFactory.multibranchPipelineJob", project.health_metric(worst_child_health()));

    let team = folder("project-a").display_name("Project A").description("Folder for project A");
    equals("DslFactory.folder", team.health_metric(worst_child_health()));
}

/// The examples show the controller's whole store of config files.
#[track_caller]
fn store_equals<const N: usize>(method: &str, files: [ConfigFile; N]) {
    let built = files.into_iter().fold(Definitions::builder("test"), DefinitionsBuilder::config_file).build().unwrap();
    let store = Document::parse(example(method)).unwrap();
    let stored: Vec<_> = store.root().descendants().filter(|element| element.child_text("id").is_some()).collect();
    assert_eq!((stored.len(), built.config_files().len()), (N, N), "{method}");
    for (stored, built) in stored.into_iter().zip(built.config_files()) {
        same(method, &stored.clone().into(), built);
    }
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn config_files() {
    let custom = custom_file("app-settings", r#"<settings level="info"/>"#);
    let custom = ConfigFile::from(custom.name("app-settings").comment("Settings for the app"));
    let maven = maven_settings_file("maven-offline", "<settings><offline>true</offline></settings>");
    let maven = ConfigFile::from(maven.name("maven-offline").comment("Offline builds"));
    store_equals("DslFactory.configFiles", [custom.clone(), maven.clone()]);
    store_equals("DslFactory.customConfigFile", [custom]);
    store_equals("DslFactory.mavenSettingsConfigFile", [maven]);
}
