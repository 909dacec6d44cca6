//! What Jenkins accepts and then drops or ignores is named beforehand, and what it keeps is not.

use jenkins_model::{AnyComponent, item::*, parameter::*, property::*, publisher::*, step::*, trigger::*, xml::raw};

fn warnings(config: impl Into<AnyComponent>) -> String {
    config.into().inspect().problems.iter().map(|problem| format!("{problem}\n")).collect()
}

fn with_step(fields: &str) -> Freestyle {
    Freestyle::default().step(raw(format!("<hudson.tasks.Shell>{fields}</hudson.tasks.Shell>")))
}

fn labelled(expression: &str) -> Freestyle {
    Freestyle::default().can_roam(false).assigned_node(expression)
}

#[test]
fn a_near_miss_of_a_field_is_named_and_a_new_field_is_not() {
    for slip in ["comand", "Command", "commnad", "commands"] {
        let found = warnings(with_step(&format!("<{slip}>make</{slip}>")));
        assert_eq!(
            found,
            format!("builders/Shell/{slip}: there is no such field, so Jenkins drops it; did you mean <command>?\n")
        );
    }
    assert_eq!(warnings(with_step("<command>make</command><interpreter>bash</interpreter><commands>2</commands>")), "");
}

#[test]
fn a_component_in_the_wrong_place_is_named() {
    use jenkins_model::Component;
    let misplaced = Freestyle::default().property(string_param("A", "").to_element());
    assert!(warnings(misplaced).starts_with("properties/StringParameterDefinition: it belongs where a Parameter"));
    assert!(warnings(Freestyle::default().publisher(shell("make").to_element())).contains("where a Step is expected"));
    assert!(warnings(Freestyle::default().with_xml(shell("make").to_element())).contains("cannot stand directly in"));
    assert!(warnings(Folder::default().with_xml(raw("<canRoam>true</canRoam>"))).contains("only a job has this field"));
}

#[test]
fn label_expressions_follow_the_grammar_of_jenkins() {
    let good = [
        "linux",
        "a&&b||!c",
        "(a || b) && !(c)",
        "ubuntu-22.04->x86_64",
        "a <-> b -> c",
        "\"my \\\"node\" && b",
        "é",
        "$LABEL &&",
    ];
    for expression in good {
        assert_eq!(warnings(labelled(expression)), "", "{expression}");
    }
    let deep = "(".repeat(100_000);
    for expression in
        ["linux && (", "linux docker", "a & b", "a ||", "!!a", "a -> b -> c", "(a", "a)", "\"a", "'a'", "()", &deep]
    {
        assert!(warnings(labelled(expression)).contains("is no label expression"), "{expression:.20}");
    }
}

#[test]
fn a_permission_that_jenkins_would_drop_is_named_with_the_right_one() {
    let granting = |id: &str| warnings(Freestyle::default().property(authorization().user("alice", id)));
    for id in ["hudson.model.Item.Biuld", "Job/Build", "Item.Build", "Job.Build", "Build", "hudson.modle.Item.Build"] {
        assert!(granting(id).contains(" hudson.model.Item.Build"), "{id}: {}", granting(id));
    }
    assert!(granting("hudson.model.Hudson.Administer").contains("cannot be granted on an item"));
    assert_eq!(granting("hudson.model.Run.Replay") + &granting("com.example.Deployments.Approve"), "");
}

#[test]
fn a_script_outside_the_sandbox_needs_approval() {
    let job = |sandbox| Pipeline::default().definition(inline_script("echo 'hi'").sandbox(sandbox));
    assert!(warnings(job(false)).contains("until an administrator has approved it"));
    assert_eq!(warnings(job(true)), "");
    let choices = active_choice_param("A", groovy_choices(secure_script("[1]").sandbox(false)));
    assert!(warnings(Freestyle::default().property(parameters().parameter(choices))).contains("approved"));
}

#[test]
fn a_setting_that_switches_its_component_off_is_named_only_if_something_is_lost_by_it() {
    let job = Freestyle::default;
    assert!(
        warnings(job().property(throttle().max_total(2).enabled(false))).contains("throttleEnabled: this switches")
    );
    assert_eq!(warnings(job().property(throttle().enabled(false))), "");
    assert!(warnings(job().property(throttle().category("db").scope(ThrottleScope::Project))).contains("categories"));
    assert!(warnings(job().assigned_node("linux")).starts_with("canRoam: "));
    assert!(warnings(job().publisher(slack().custom_message("hello"))).contains("includeCustomMessage"));
    assert!(warnings(job().trigger(gerrit().project(gerrit_project("x").branches([""; 0])))).contains("never starts"));
}

#[test]
fn a_controller_that_lacks_a_plugin_or_has_an_older_one_is_named() {
    let choices = active_choice_param("A", groovy_choices("[1]")).cache_default_value(true);
    let job = AnyComponent::from(Freestyle::default().property(parameters().parameter(choices)).publisher(slack()));
    let on = |version: &str| {
        let problems = job.unloadable(|plugin| (plugin != "slack").then(|| version.to_owned()));
        problems.iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    let slack = "SlackNotifier: it needs the plugin slack, which the controller lacks";
    let field =
        "ChoiceParameter/cacheDefaultValue: this field is newer than uno-choice 2.8.9, which the controller has";
    assert_eq!((on("2.8.9"), on("2.8.10")), (vec![field.into(), slack.into()], vec![slack.into()]));
}
