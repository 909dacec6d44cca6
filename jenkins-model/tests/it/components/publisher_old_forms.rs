//! Post-build actions as older plugins, or newer Javas, save them.

use jenkins_model::{AnyComponent, BuildResult, Component, condition::always_run, publisher::*, step::secure_script};

use super::{old_forms::means, read};

#[test]
fn the_switches_of_a_mail_become_groups_of_recipients() {
    let trigger = |email: &str| {
        let name = "hudson.plugins.emailext.plugins.trigger.FixedTrigger";
        read(&format!("<{name}><email>{email}</email></{name}>"))
    };
    let old = trigger(
        "<recipientList>$PROJECT_DEFAULT_RECIPIENTS</recipientList>\
         <sendToDevelopers>true</sendToDevelopers><sendToRecipientList>true</sendToRecipientList>",
    );
    let blank = email_message().subject("").body("").reply_to("");
    let new = email_on_fixed().email(blank.recipient(email_developers()).recipient(email_recipient_list()));
    let diff = old.diff(&read(&new.to_xml()));
    assert!(diff.is_empty(), "{diff}");
    assert!(!old.diff(&trigger("")).is_empty());
}

#[test]
fn a_mail_without_a_trigger_is_warned_of() {
    let warnings = |email: ExtendedEmail| read(&email.to_xml()).inspect().problems.len();
    assert_eq!(warnings(extended_email()), 1);
    assert_eq!(warnings(extended_email().trigger(email_always())), 0);
}

#[test]
fn cleaning_that_skipped_failures_names_the_other_results() {
    let new = clean_workspace().clean_when_failure(false).clean_when_not_built(false).clean_when_aborted(false);
    means("<skipWhenFailed>true</skipWhenFailed>", new);
    assert!(read("<hudson.plugins.ws__cleanup.WsCleanup/>").diff(&read(&clean_workspace().to_xml())).is_empty());
}

#[test]
fn a_single_search_moves_into_the_list() {
    means(
        "<fileSet>*.log</fileSet><regexp>panic</regexp><unstableIfFound>true</unstableIfFound>",
        find_text().search(text_search("panic").file_set("*.log").build_result(BuildResult::Unstable)),
    );
}

#[test]
fn bare_groovy_runs_outside_the_sandbox() {
    means("<groovyScript>println 1</groovyScript>", groovy_post_build(secure_script("println 1").sandbox(false)));
}

#[test]
fn a_single_conditional_publisher_moves_into_the_list() {
    let old = "<publishers><org.jenkins__ci.plugins.flexible__publish.ConditionalPublisher>\
        <condition class='org.jenkins_ci.plugins.run_condition.core.AlwaysRun'/>\
        <publisher class='hudson.tasks.Mailer'><recipients>a@example.com</recipients></publisher>\
        </org.jenkins__ci.plugins.flexible__publish.ConditionalPublisher></publishers>";
    let group = conditional_publishers(always_run()).publisher(mailer("a@example.com"));
    means(old, flexible_publish().group(group.on_failure(publish_until_failure())));
}

#[test]
fn renamed_fields_keep_their_meaning() {
    means("<authTokenCredentialId>bot</authTokenCredentialId>", slack().token_credential_id("bot"));
    means(
        "<joinProjects>ship</joinProjects><evenIfDownstreamUnstable>true</evenIfDownstreamUnstable>",
        join_downstream("ship").threshold(BuildResult::Unstable),
    );
    means(
        "<language>js</language><jobAdditionalProperties>-X</jobAdditionalProperties>",
        sonar_with_maven().arguments("-Dsonar.language=js -X"),
    );
    means(
        "<channels><string>#ci</string></channels>",
        irc().target(chat_room("#ci")).strategy(ChatStrategy::StateChange),
    );
}

fn coverage_in_an_immutable_list(size: usize) -> String {
    format!(
        "<io.jenkins.plugins.coverage.metrics.steps.CoverageRecorder>\
         <tools class='java.util.ImmutableCollections$List12' resolves-to='java.util.CollSer' serialization='custom'>\
         <java.util.CollSer><default><tag>1</tag></default><int>{size}</int>\
         <io.jenkins.plugins.coverage.metrics.steps.CoverageTool><parser>LCOV</parser>\
         </io.jenkins.plugins.coverage.metrics.steps.CoverageTool>\
         </java.util.CollSer></tools></io.jenkins.plugins.coverage.metrics.steps.CoverageRecorder>"
    )
}

#[test]
fn an_immutable_list_is_a_list_and_its_size_follows_an_edit() {
    let mut saved = read(&coverage_in_an_immutable_list(1));
    let built = record_coverage().tool(coverage_tool(CoverageFormat::Lcov));
    assert!(saved.diff(&read(&built.to_xml())).is_empty());

    saved.get_mut::<RecordCoverage>().unwrap().tools.push(coverage_tool(CoverageFormat::Pit));
    assert!(saved.to_xml().contains("<int>2</int>"), "{}", saved.to_xml());
    let again = AnyComponent::from_xml(saved.to_xml()).unwrap();
    assert!(again.diff(&read(&built.tool(coverage_tool(CoverageFormat::Pit)).to_xml())).is_empty());
}

#[test]
fn an_immutable_list_with_a_wrong_size_is_kept_as_it_is() {
    let saved = read(&coverage_in_an_immutable_list(3));
    assert_eq!(saved.inspect().components[0].untyped_fields, ["tools"]);
    assert!(saved.to_xml().contains("<int>3</int>"));
}
