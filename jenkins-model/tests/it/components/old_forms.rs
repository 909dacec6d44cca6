//! An old form means the same as what its plugin makes of it on loading.

use jenkins_model::{Component, parameter::*, property::*, scm::*, step::*, trigger::*, wrapper::*};

use super::read;

#[track_caller]
pub(super) fn means<T: Component>(old_children: &str, new: T) {
    let name = new.to_element().name().to_owned();
    let old = read(&format!("<{name}>{old_children}</{name}>"));
    assert_eq!(old.inspect().components[0].untyped_fields, [""; 0]);
    let diff = old.diff(&read(&new.to_xml()));
    assert!(diff.is_empty(), "{diff}");
    assert!(!read(&format!("<{name}/>")).diff(&old).is_empty(), "the old fields were ignored");
}

#[test]
fn timeout_fields_become_a_strategy_and_actions() {
    means("<timeoutMinutes>20</timeoutMinutes>", timeout(absolute_timeout(20)).action(abort_on_timeout()));
    means(
        "<timeoutType>Elastic</timeoutType><timeoutPercentage>200</timeoutPercentage>\
         <failBuild>true</failBuild><writingDescription>true</writingDescription>",
        timeout(elastic_timeout().percentage("200"))
            .action(describe_on_timeout("Build timed out (after {0} minutes). Marking the build as failed."))
            .action(fail_on_timeout()),
    );
    means("<timeout>90000</timeout>", no_activity_timeout(90));
}

#[test]
fn a_single_throttle_category_replaces_the_jobs_own_limits() {
    means(
        "<category>db</category><maxConcurrentTotal>3</maxConcurrentTotal><throttleEnabled>true</throttleEnabled>",
        throttle().category("db").scope(ThrottleScope::Category),
    );
}

#[test]
fn permissions_are_a_set_but_the_two_spellings_differ() {
    let (read_any, build_any) = ("hudson.model.Item.Read:ci", "hudson.model.Item.Build:ci");
    means(
        &format!(
            "<blocksInheritance>true</blocksInheritance><permission>{read_any}</permission>\
             <permission>{build_any}</permission><permission>{read_any}</permission>"
        ),
        authorization().inheritance(inherit_nothing()).permissions([build_any, read_any]),
    );
    let (old, new) = (authorization().permission(read_any), authorization().user("ci", "hudson.model.Item.Read"));
    assert!(!read(&old.to_xml()).diff(&read(&new.to_xml())).is_empty());
}

#[test]
fn plain_scripts_become_scripts_outside_the_sandbox() {
    let script = || secure_script("[1]").sandbox(false);
    means("<script>[1]</script>", groovy_choices(script()));
    means("<command>[1]</command>", system_groovy(system_groovy_text(script())));
    means("<labelName>groovy:[1]</labelName>", lock_resources().match_script(script()));
    means(
        "<info><groovyScriptContent>[1]</groovyScriptContent></info>",
        inject_environment(environment_sources("").groovy(script())),
    );
}

#[test]
fn single_values_move_to_their_new_fields() {
    means("<user>deploy</user>", ssh_agent(["deploy"]));
    means("<source>u</source><branch>stable</branch>", hg("u").revision("stable"));
    means(
        "<project>api</project><stable>true</stable>",
        copy_artifacts("api").selector(latest_successful_build().stable(true)),
    );
    means("<type>FILE</type><scriptFile>a</scriptFile>", groovy(groovy_file("a")).installation(""));
    means("<buildPeriod>5</buildPeriod><countFromLastKept>true</countFromLastKept>", keep_builds(keep_since_last(5)));
    means(
        "<name>ON</name><defaultValue>a</defaultValue><ignoreOfflineNodes>true</ignoreOfflineNodes>\
         <triggerIfResult>multiSelectionDisallowed</triggerIfResult>",
        node_param("ON").default_node("a").eligibility(online_nodes()),
    );
    means(
        "<escapeQuotes>true</escapeQuotes><readableMessage>true</readableMessage>",
        gerrit().commit_message(GerritEncoding::Plain).comment_text(GerritEncoding::Plain),
    );
}

#[test]
fn subversion_modules_become_locations() {
    let location =
        |url| svn_location(url).ignore_externals(false).fail_on_externals(false).edit(|it| it.directory = None);
    means(
        "<modules>svn://a/ svn://b</modules><useUpdate>false</useUpdate><quietOperation>true</quietOperation>",
        subversion().locations(["svn://a", "svn://b"].map(location)).updater(svn_fresh_checkout()),
    );
}

#[test]
fn pull_request_texts_become_extensions() {
    let comments = pull_request_comments().message(pull_request_message(PullRequestState::Failure, "broken"));
    let trigger = github_pull_request().spec("").cron("").skip_build_phrase("");
    means(
        "<msgFailure>broken</msgFailure><commitStatusContext>ci</commitStatusContext>",
        trigger.extension(comments).extension(pull_request_status().context("ci")),
    );
}

#[test]
fn git_addresses_in_parts_are_joined() {
    for (parts, url) in [
        (
            "<path>team/api.git</path><user>git</user><port>-1</port><host>example.com</host>",
            "git@example.com:team/api.git",
        ),
        (
            "<scheme>ssh</scheme><path>/api</path><port>29418</port><host>example.com</host>",
            "ssh://example.com:29418/api",
        ),
        ("<path>/srv/api</path><port>-1</port>", "/srv/api"),
    ] {
        let old = format!(
            "<configVersion>1</configVersion><remoteRepositories><RemoteConfig><name>origin</name>\
             <uris><org.eclipse.jgit.transport.URIish>{parts}</org.eclipse.jgit.transport.URIish></uris>\
             <fetch><org.eclipse.jgit.transport.RefSpec><force>true</force><srcName>a</srcName><dstName>b</dstName>\
             </org.eclipse.jgit.transport.RefSpec></fetch></RemoteConfig></remoteRepositories><mergeOptions/>"
        );
        means(&old, git_scm().remote(git_remote(url).name("origin").refspec("+a:b")));
    }
}

#[test]
fn git_options_become_extensions_in_the_plugins_order() {
    means(
        "<configVersion>2</configVersion><useShallowClone>true</useShallowClone><clean>true</clean>\
         <userMergeOptions><mergeRemote>origin</mergeRemote><mergeTarget>main</mergeTarget></userMergeOptions>\
         <relativeTargetDir>src</relativeTargetDir><excludedUsers> </excludedUsers><skipTag>true</skipTag>",
        git_scm()
            .extension(checkout_to_subdirectory("src"))
            .extension(merge_before_build("main"))
            .extension(clean_after_checkout())
            .extension(clone_options().shallow(true)),
    );
}
