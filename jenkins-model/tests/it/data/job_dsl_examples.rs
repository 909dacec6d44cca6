//! Our builders against the XML that Job DSL makes for its documented examples.
//!
//! Job DSL leaves out the fields that a plugin has gained since. Jenkins reads those as false or empty, whereas our
//! builders start from what today's form offers, so a test sets such a field back.

use jenkins_model::{
    AnyComponent, Component, condition::*, parameter::*, property::*, scm::*, step::*, trigger::*, wrapper::*,
    xml::Document,
};

/// Compares `built` with the first component of its class in the example of a Job DSL method.
#[track_caller]
pub(super) fn equals<T: Component>(method: &str, built: T) {
    let path = |folder: &str| super::folder().join(format!("job-dsl/{folder}/{method}.xml"));
    let bytes = std::fs::read(path("xml")).or_else(|_| std::fs::read(path("xml-legacy"))).unwrap();
    let document = Document::parse(&bytes).unwrap();
    let example = document.root().descendants().find(|element| element.class() == T::class_name()).unwrap();
    let example = AnyComponent::from(example.clone());
    assert_eq!(example.inspect().components[0].untyped_fields, [""; 0], "{method}");
    let diff = example.diff(&AnyComponent::from_xml(built.to_xml()).unwrap());
    assert!(diff.is_empty(), "{method}:\n{diff}");
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn properties() {
    equals("Job.blockOn", block_on("project-a").level(BlockLevel::Node));
    equals("Job.environmentVariables", prepare_environment("FOO=bar\nTEST=123"));
    equals("PropertiesContext.priority", priority(5));
    equals("Job.throttleConcurrentBuilds", throttle().max_per_node(1).max_total(2));
    let workspace = "hudson.model.Item.Workspace";
    let matrix = authorization().permission(format!("{workspace}:authenticated"));
    equals("Job.authorization", matrix.group("group1", workspace).group("group2", workspace));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn parameter_definitions() {
    let (name, description) = ("myParameterName", "my description");
    let options = ["option 1 (default)", "option 2", "option 3"];
    equals(
        "Job.parameters",
        parameters().parameter(bool_param("FLAG", true)).parameter(choice_param("OPTION", options)),
    );
    equals(
        "BuildParametersContext.booleanParam",
        bool_param("RUN_TESTS", true).description("uncheck to disable tests"),
    );
    equals("BuildParametersContext.choiceParam", choice_param(name, options).description(description));
    equals("BuildParametersContext.fileParam", file_param("test/upload.zip").description(description));
    equals(
        "BuildParametersContext.runParam",
        run_param(name, "myJobName").description(description).filter(RunFilter::Successful),
    );
    equals(
        "BuildParametersContext.stringParam",
        string_param(name, "my default stringParam value").description(description),
    );
    equals("BuildParametersContext.textParam", text_param(name, "my default textParam value").description(description));
    let tags = svn_tag_param(name, "http://kenai.com/svn/myProject/tags");
    equals(
        "BuildParametersContext.listTagsParam",
        tags.filter("^mytagsfilterregex").reverse_by_date(true).max_tags("all"),
    );
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn checkouts() {
    equals("ScmContext.hg", hg("http://scm").revision("feature_branch1"));
    let any_branch = |git: Git| git.branch("**").git_tool("Default");
    let git_example = any_branch(git_scm().remote(git_remote("git@server:account/repo1.git").name("remoteB")));
    equals(
        "ScmContext.git",
        git_example.extension(clean_after_checkout()).extension(checkout_to_subdirectory("repo1")),
    );
    let project = "https://github.com/jenkinsci/job-dsl-plugin";
    equals(
        "ScmContext.github",
        any_branch(git(format!("{project}.git"))).browser(github_browser(format!("{project}/"))),
    );
    let trunk =
        svn_location("https://svn.mydomain.com/repo/project1/trunk").ignore_externals(false).fail_on_externals(false);
    equals("ScmContext.svn", subversion().location(trunk).quiet_operation(false));
    equals("ScmContext.cloneWorkspace", clone_workspace("compile").criteria(WorkspaceBuild::Successful));
    let depot = perforce().user("builder").password("0f0kqlwa3DCdEkD2eog=").port("perforce:1666").tool("p4");
    let client = depot.client("builds-${JOB_NAME}").view("//depot/app/... //builds/app/...");
    let client =
        client.agent_client_format("${basename}-${nodename}").wipe_before_build(true).poll_only_on_master(true);
    let left_out =
        client.dont_rename_client(false).use_view_mask_for_polling(false).edit(|scm| scm.line_endings = None);
    equals("ScmContext.p4", left_out);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn triggers() {
    equals("ItemTriggerContext.cron", cron("@daily"));
    equals("TriggerContext.scm", poll_scm("@daily"));
    equals("TriggerContext.githubPush", github_push());

    let first = gerrit_project("myProject").matching(GerritMatch::Regex);
    let first = first.branch(gerrit_branch("feature-branch").matching(GerritMatch::Ant)).branch("origin/refs/mybranch");
    let review = gerrit().project(first).project(gerrit_project("test-project").branch("**"));
    let review = review.event(gerrit_change_merged()).event(gerrit_draft_published()).successful_verified(10);
    equals("TriggerContext.gerrit", review.comment_text(GerritEncoding::Plain));

    let people = github_pull_request().admins("alice\nbob").trusted_users("carol").organizations("example-org");
    let rules = people.trigger_phrase("test this").only_trigger_phrase(true).use_webhooks(true).permit_all(true);
    // The example leaves `spec` empty and so would never poll; today's plugin keeps it equal to `cron`.
    let left_out = rules.close_on_failure(true).spec("").skip_build_phrase("").extension(pull_request_status());
    equals("TriggerContext.pullRequest", left_out);

    let url = |path: &str| polled_url(format!("http://www.example.com/{path}/"));
    let content = |path: &str, content: UrlContent| url(path).inspecting_content(true).content(content);
    let headers = url("foo").check_status(true).status_code(404).check_etag(true).check_last_modification_date(true);
    let urls = [
        headers.timeout(4000).use_proxy(true),
        content("bar", url_body().into()),
        content("baz", url_json(["$.store.book[0].title"]).into()),
        content("fubar", url_text(["_(foo|bar).+"]).into()),
    ];
    equals("ItemTriggerContext.urlTrigger", poll_urls("* 0 * 0 *").label_restriction(true).label("foo").urls(urls));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn wrappers() {
    equals("WrapperContext.runOnSameNodeAs", same_node_as("project-a").share_workspace(true));
    equals("WrapperContext.rvm", rvm("ruby-1.9.3"));
    equals("WrapperContext.timeout", timeout(absolute_timeout(3)));
    equals("WrapperContext.allocatePorts", allocate_ports().ports(["HTTP", "8080"].map(plain_port)));
    equals("WrapperContext.sshAgent", ssh_agent(["deployment-key"]));
    equals("WrapperContext.timestamps", timestamps());
    equals("WrapperContext.colorizeOutput", ansi_color());
    equals("WrapperContext.xvnc", xvnc().take_screenshot(true).use_xauthority(false));
    equals("WrapperContext.toolenv", tool_variables(["ANT_1_8_2_HOME", "MAVEN_3_1_HOME"]));
    let sources = environment_sources("ONE=1\nFOO=bar\nTEST=123").properties_file("env.properties");
    equals("WrapperContext.environmentVariables", inject_environment(sources));
    equals("WrapperContext.preBuildCleanup", pre_build_cleanup());

    let flag = bool_param("param", false).description("some boolean build parameter");
    let release = release_build().do_not_keep_log(true).override_build_parameters(true).parameter(flag);
    equals("WrapperContext.release", release.pre_build_step(shell("echo 'hello'")));

    let release = maven_release().scm_user_env_var("MY_USER_ENV").scm_password_env_var("MY_PASSWORD_ENV");
    let release = release.release_env_var("RELEASE_ENV").release_goals("release:prepare release:perform");
    let release = release.dry_run_goals("-DdryRun=true release:prepare").releases_to_keep(10);
    let release = release.select_custom_scm_comment_prefix(true).select_append_username(true);
    equals("MavenWrapperContext.mavenRelease", release.select_scm_credentials(true));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn steps_that_run_tools() {
    equals("StepContext.shell", shell("echo Hello World!"));
    equals("StepContext.batchFile", batch_file("echo Hello World!"));
    equals("StepContext.gradle", gradle("check").use_wrapper(true));
    equals("StepContext.maven", maven_goals("verify").maven_name("(Default)").inject_build_variables(true));
    equals("StepContext.sbt", sbt("SBT 0.12.3", "test").jvm_flags("-Xmx2G -Xms512M").subdir_path("subproject"));

    let build = ant("test publish deploy").installation("Ant 1.8").build_file("dir1/build.xml");
    let build = build.java_options("-Xmx1g\n-Dprop2=value2\n-Dprop3=value3");
    equals("StepContext.ant", build.properties("logging=info\ntest.threads=10\ninput.status=release"));

    let build = grails("clean test-app").installation("Grails 2").grails_work_dir("grails-work").server_port("8090");
    let build = build.project_work_dir("project-work").project_base_dir("app").properties("grails.env=test");
    equals("StepContext.grails", build.force_upgrade(true).use_wrapper(true).plain_output(false));

    let report = |source: GroovySource| groovy(source).installation("groovy-2.4.2").script_arguments("target/reports");
    equals("StepContext.groovyCommand", report(groovy_text("contents of generateReports.groovy").into()));
    equals("StepContext.groovyScriptFile", report(groovy_file("generateReports.groovy").into()));
    let system = |source: SystemGroovySource| system_groovy(source).bindings("computerName=ubuntu-04");
    let script = secure_script("contents of disconnect-slave.groovy").sandbox(false);
    equals("StepContext.systemGroovyCommand", system(system_groovy_text(script).into()));
    equals("StepContext.systemGroovyScriptFile", system(system_groovy_file("disconnect-slave.groovy").into()));

    let seed = job_dsl().targets("projectA.groovy\nprojectB.groovy\nprojectC.groovy").using_script_text(false);
    equals(
        "StepContext.dsl",
        seed.ignore_existing(true).removed_jobs(RemovedJobs::Disable).additional_classpath("lib"),
    );
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn steps_that_steer_builds() {
    let copy = copy_artifacts("upstream").includes("*.xml, *.properties").excludes("test.xml, test.properties");
    let copy = copy.target("files").flatten(true).optional(true);
    equals("StepContext.copyArtifacts", copy.selector(latest_successful_build().stable(true)));

    let job = phase_job("JobZ").pass_revision(true).parameter(pass_parameter_file("my1.properties"));
    equals("MultiJobStepContext.phase", phase("Second").job(job));
    equals("StepContext.prerequisite", prerequisites("project-a,project-b"));

    let both = build_call("Project1, Project2").parameter(pass_parameters("key1=value1\nkey2=value2\nkey3=value3"));
    let calls = [both.block(blocking_behaviour()), build_call("Project2").parameter(pass_current_parameters())];
    equals("StepContext.downstreamParameterized", trigger_builds().calls(calls));

    let steps = conditional_steps(strings_match("${SOME_PARAMETER}", "pants"));
    equals("StepContext.conditionalSteps", steps.step(shell("echo 'just one step'")));
    let sources = variable_sources("ONE=1\nFOO=bar\nTEST=123").properties_file("env.properties");
    equals("StepContext.environmentVariables", inject_variables(sources));

    // Job DSL writes the word `null` for no file, which today's plugin takes as a file's name.
    let remote = remote_trigger("test-ci", "test-flow").parameters(remote_parameter_file("null"));
    equals("StepContext.remoteTrigger", remote.http_get_read_timeout(0).http_post_read_timeout(0));
}
