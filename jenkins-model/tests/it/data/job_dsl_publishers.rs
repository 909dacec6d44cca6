//! Our post-build actions against the XML that Job DSL makes for its documented examples.

use jenkins_model::{BuildResult, Component, publisher::*, step::*};

#[track_caller]
fn equals(method: &str, built: impl Component) {
    super::job_dsl_examples::equals(&format!("PublisherContext.{method}"), built);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn messages() {
    equals("mailer", mailer("me@example.com").dont_notify_every_unstable_build(true).send_to_individuals(true));

    let message = email_message().subject("Subject").body("Body");
    let message = message.recipient(email_developers()).recipient(email_requester()).recipient(email_culprits());
    let email = extended_email().recipient_list("me@halfempty.org").content_type(EmailFormat::Html);
    let email = email.subject("Oops").content("Something broken").postsend_script("");
    let email = email.trigger(email_before_build().email(email_message()));
    equals("extendedEmail", email.trigger(email_on_still_unstable().email(message)));

    let room = jabber().target(chat_room("room@example.org")).strategy(ChatStrategy::StateChange);
    equals("publishJabber", room.notify_suspects(true).message(chat_summary_and_parameters()));
    let channels = irc().target(chat_room("#channel1").password("password1").notification_only(true));
    let channels = channels.target(chat_room("#channel2").password("password2")).message(chat_summary());
    equals("irc", channels.notify_suspects(true).notify_culprits(true).notify_fixers(true));
    equals("githubCommitNotifier", github_commit_notifier());
    equals("chucknorris", chuck_norris());
    equals("allowBrokenBuildClaiming", allow_claiming());
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn files() {
    equals("archiveArtifacts", archive_artifacts("build/test-output/**/*.html"));
    equals("fingerprint", fingerprint("**/*.jar"));
    equals("archiveJavadoc", archive_javadoc("target/javadoc"));
    equals("associatedFiles", associated_files("/tmp/logs"));
    equals("publishCloneWorkspace", archive_workspace("build/libs/**"));
    let docs = scp_upload("build/docs/**").destination("project-a").keep_hierarchy(true);
    equals("publishScp", publish_scp("docs.acme.org").upload(docs));
    equals("git", git_push().push_only_if_success(true).branch(pushed_branch("origin", "staging")));

    let report = |directory: &str, name: &str| html_report(directory).name(name).use_wrapper_file_directly(false);
    let kept = report("test", "Gradle Tests").keep_all(true).allow_missing(true).always_link_to_last_build(true);
    equals("publishHtml", publish_html().report(report("build/test-output", "Test Output")).report(kept));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn other_jobs_and_scripts() {
    equals("downstream", downstream("project-a").threshold(BuildResult::Unstable));
    let call = downstream_call("Project1, Project2").condition(DownstreamCondition::UnstableOrBetter);
    equals("downstreamParameterized", downstream_parameterized().call(call.parameter(pass_current_parameters())));
    equals("buildPipelineTrigger", manual_downstream("deploy-cluster-1, deploy-cluster-2"));
    equals("buildDescription", build_description(r".*Building [^\s]* ([^\s]*)"));
    let search = text_search("[ERROR]").file_set("**/*.log").build_result(BuildResult::Unstable);
    equals("textFinder", find_text().search(search));
    equals("postBuildTask", post_build_tasks().task(post_build_task("git clean -fdx").log_text("BUILD SUCCESSFUL")));
    let script = secure_script(r#"println "hello, world""#).sandbox(false);
    equals("groovyPostBuild", groovy_post_build(script).on_error(GroovyErrorResult::Failure));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn tests_and_coverage() {
    equals("archiveJunit", junit("**/target/surefire-reports/*.xml"));
    let both = aggregate_test_results().jobs("project-A, project-B");
    equals("aggregateDownstreamTestResults", both.include_failed_builds(true));
    equals("cobertura", cobertura("**/target/site/cobertura/coverage.xml"));

    let robot = robot_framework().output_path("target/robotframework-reports").only_critical(true);
    let robot = robot.pass_threshold(80.0).unstable_threshold(20.0).enable_cache(false);
    equals("publishRobotFrameworkReports", robot.edit(|robot| robot.archive_dir_name = None));

    let health = emma_health().min_class(20).max_class(80).min_method(20).max_method(50).min_block(30).max_block(70);
    let health = health.min_line(30).max_line(70).min_condition(30).max_condition(90);
    equals("emma", emma("coverage-results/coverage.xml").health(health));

    let files = jacoco().exec_pattern("**/target/**.exec").source_inclusion_pattern("");
    let files = files.inclusion_pattern("**/*.class").exclusion_pattern("**/*Test*");
    let low = files.minimum_instruction_coverage("20").minimum_branch_coverage("20").minimum_line_coverage("20");
    let low = low.minimum_complexity_coverage("20").minimum_method_coverage("20").minimum_class_coverage("20");
    let high = low.maximum_instruction_coverage("80").maximum_branch_coverage("80").maximum_line_coverage("80");
    let high = high.maximum_complexity_coverage("80").maximum_method_coverage("80").maximum_class_coverage("80");
    equals("jacocoCodeCoverage", high);
}

fn thresholds() -> AnalysisThresholds {
    let all = analysis_thresholds();
    let all = all.unstable_total_all(1).unstable_total_high(2).unstable_total_normal(3).unstable_total_low(4);
    let all = all.failed_total_all(5).failed_total_high(6).failed_total_normal(7).failed_total_low(8);
    let all = all.unstable_new_all(9).unstable_new_high(10).unstable_new_normal(11).unstable_new_low(12);
    all.failed_new_all(13).failed_new_high(14).failed_new_normal(15).failed_new_low(16)
}

/// Sets what the examples of static analysis have in common.
macro_rules! strict {
    ($publisher:expr) => {
        $publisher
            .healthy(3)
            .unhealthy(20)
            .can_run_on_failed(true)
            .use_stable_build_as_reference(true)
            .use_delta_values(true)
            .thresholds(thresholds())
            .should_detect_modules(true)
            .dont_compute_new(false)
            .do_not_resolve_relative_paths(true)
    };
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn static_analysis() {
    let high = AnalysisPriority::High;
    equals("findbugs", strict!(findbugs("**/findbugsXml.xml")).health_priority(high).encoding("UTF-8"));
    equals("pmd", strict!(pmd("**/*.pmd")).health_priority(high).encoding("UTF-8"));
    equals("checkstyle", strict!(checkstyle("**/checkstyle-result.xml")).health_priority(high).encoding("UTF-8"));
    equals("ccm", strict!(ccm("**/ccm.xml")).health_priority(high).encoding("UTF-8"));
    equals("androidLint", strict!(android_lint("**/lint-results.xml")).health_priority(high).encoding("UTF-8"));
    let copies = duplicate_code("**/cpd.xml").high_threshold(80).normal_threshold(20);
    equals("dry", strict!(copies).health_priority(high).encoding("UTF-8"));
    let marks = open_tasks("**/cpd.xml").high("FIXME").normal("TODO").low("LOW").ignore_case(true);
    equals("tasks", strict!(marks).exclude_pattern("**/*.xml").health_priority(high).encoding("UTF-8"));

    // Today's plugin ignores all but the pattern, so the rest is set through the old fields.
    let report = dependency_check_report().pattern("**/DependencyCheck-Report.xml");
    equals("dependencyCheck", strict!(report).threshold_limit(high).default_encoding("UTF-8"));

    let lint = jshint("reports/jshint.xml").healthy(3).unhealthy(20).health_priority(high);
    equals("jshint", lint.can_run_on_failed(true).do_not_resolve_relative_paths(true));
    let javac = "Java Compiler (javac)";
    let warnings = compiler_warnings().log_parser(javac).file_parser(warnings_in_files(javac, "**/*.log"));
    equals("warnings", warnings.exclude_pattern("**/test**"));
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn violations_of_each_tool() {
    let tools = "checkstyle codenarc cpd cpplint csslint findbugs fxcop gendarme jcreport jslint pep8 perlcritic pmd \
                 pylint simian stylecop jshint";
    let tools = tools.split(' ').map(|name| {
        let tool = violations_tool(name);
        let tool = match name {
            "checkstyle" | "jshint" => tool.max(11).unstable(10).use_pattern(true).pattern("test-report/*.xml"),
            "findbugs" => tool.min(12).max(13).unstable(12),
            _ => tool,
        };
        (name.to_owned(), tool)
    });
    let config = violations_config().limit(51).source_path_pattern("source pattern").faux_project_path("faux path");
    equals("violations", violations().config(config.edit(|config| config.tools = tools.collect())));
}
