//! What a builder writes with only its required arguments does its job, and old forms arrive in their current one.

use jenkins_model::{
    AnyComponent, Component, item::*, parameter::*, property::*, publisher::*, reporter::*, step::*, trigger::*,
    view::NestedView, wrapper::*, xml::raw,
};

fn sent(config: impl Into<AnyComponent>, path: &str) -> AnyComponent {
    let mut config = config.into();
    config.prepare(&path.parse().unwrap());
    config
}

fn texts(config: &AnyComponent, name: &str) -> Vec<String> {
    config.to_element().descendants().filter(|it| it.name() == name).map(|it| it.text().to_owned()).collect()
}

fn taking(parameter: impl Into<Parameter>) -> Freestyle {
    Freestyle::default().property(parameters().parameter(parameter.into()))
}

#[test]
fn ids_are_stable_and_differ_between_jobs_and_between_parameters() {
    let all = parameters()
        .parameter(git_param("A", RefKind::Branch))
        .parameter(remote_ref_param("B", "repo.git"))
        .parameter(active_choice_parameter("C", groovy_choices("[]")))
        .parameter(reactive_choice_param("D", groovy_choices("[]")))
        .parameter(reactive_reference_parameter("E", groovy_choices("[]")));
    let ids = |path| {
        let job = sent(Freestyle::default().property(all.clone()), path);
        [texts(&job, "uuid"), texts(&job, "randomName")].concat()
    };
    assert_eq!(ids("api"), ids("api"));
    let distinct: std::collections::HashSet<_> = [ids("api"), ids("web")].concat().into_iter().collect();
    assert_eq!(distinct.len(), 10);
    assert!(ids("api")[0].len() == 36 && ids("api")[2].starts_with("choice-parameter-"));
}

#[test]
fn a_derived_id_gives_way_to_the_controller_s_unless_other_jobs_have_that_too() {
    let with = |id: &str| AnyComponent::from(taking(active_choice_param("AB", groovy_choices("[]")).element_id(id)));
    for (live, is_kept) in [("choice-parameter-123456", true), ("choice-parameter-4142", false), ("", false)] {
        let mut job = sent(taking(active_choice_param("AB", groovy_choices("[]"))), "api");
        job.inherit(&with(live));
        assert_eq!(with(live).diff(&job).is_empty(), is_kept, "{live}");
    }
    assert_eq!(texts(&sent(with("mine"), "api"), "randomName"), ["mine"]);
}

#[test]
fn an_update_sees_a_generated_value_that_only_the_definition_has() {
    use jenkins_model::source::{branch_source, git_source};
    let project = |id: &str| {
        AnyComponent::from(
            Multibranch::default().edit(|it| it.sources.entries.push(branch_source(git_source("a.git").id(id)))),
        )
    };
    assert!(project("").diff(&project("1")).is_empty() && project("1").changes_to(&project("")).is_empty());
    assert_eq!(project("").changes_to(&project("main")).to_string(), "+ sources/data/BranchSource/source/id: main\n");
    let with_metric = Folder::default().health_metric(worst_child_health()).into();
    assert!(!AnyComponent::from(Folder::default()).changes_to(&with_metric).is_empty());
}

#[test]
fn a_build_selector_means_the_same_as_the_text_that_jenkins_stores() {
    let defined =
        AnyComponent::from(taking(build_selector_param("B").default_selector(latest_successful_build().stable(true))));
    let stored = |text: &str| taking(build_selector_param("B").default_selector_xml(text)).into();
    let stable = r#"<StatusBuildSelector plugin="copyartifact@795">  <stable>true</stable></StatusBuildSelector>"#;
    assert!(defined.diff(&stored(stable)).is_empty());
    assert!(!defined.diff(&stored("<StatusBuildSelector/>")).is_empty());
    assert!(!defined.diff(&stored("<SomePluginsSelector><stable>true</stable></SomePluginsSelector>")).is_empty());
}

#[test]
fn old_forms_that_plugins_drop_are_sent_in_their_current_form() {
    let old = Freestyle::default()
        .wrapper(set_env("A=1"))
        .wrapper(inject_environment("B=2"))
        .step(raw("<hudson.plugins.copyartifact.CopyArtifact><projectName>lib</projectName></hudson.plugins.copyartifact.CopyArtifact>"))
        .publisher(junit("*.xml").keep_long_stdio(true));
    let job = sent(old.clone(), "api");
    assert_eq!(texts(&job, "propertiesContent"), ["A=1\nB=2"]);
    assert_eq!((texts(&job, "project")[1].as_str(), texts(&job, "stdioRetention")), ("lib", vec!["ALL".into()]));
    assert!(job.inspect().problems.is_empty() && job.diff(&old.clone().into()).is_empty());
    assert_eq!(AnyComponent::from(old).inspect().problems.len(), 3);
}

#[test]
fn a_setting_brings_what_it_needs_to_take_effect() {
    assert_eq!(throttle().category("db").scope, Some(ThrottleScope::Category));
    assert_eq!(throttle().max_total(2).category("db").scope, Some(ThrottleScope::Project));
    assert_eq!(periodic_scan().interval_millis(3_600_000).spec.as_str(), "H/15 * * * *");
    assert_eq!(periodic_scan().spec("H 3 * * *").interval_millis(3_600_000).spec.as_str(), "H 3 * * *");
    assert_eq!(texts(&sent(MatrixJob::default().publisher(slack()), "grid"), "matrixTriggerMode"), ["ONLY_PARENT"]);
    assert_eq!(pmd_reporter().to_element().child_text("pluginName"), Some("[PMD] "));
}

#[test]
fn gerrit_fires_as_it_comes_and_its_defaults_give_way() {
    assert!(gerrit().events[0].is::<GerritPatchsetCreated>());
    let events = gerrit().event(gerrit_change_merged()).event(gerrit_patchset_created()).events;
    assert!(events.len() == 2 && events[0].is::<GerritChangeMerged>());
    let patterns = |project: GerritProject| project.branches.into_iter().map(|it| it.pattern).collect::<Vec<_>>();
    assert_eq!(patterns(gerrit_project("x")), ["**"]);
    assert_eq!(patterns(gerrit_project("x").branch("main").branch("next")), ["main", "next"]);
}

#[test]
fn a_metadata_value_refers_to_what_holds_it() {
    let tree = job_metadata().value(metadata_tree("a").child(metadata_text("b", "c")));
    let xml = Freestyle::default().property(tree).to_xml();
    for holder in ["job-metadata", "metadata-tree"] {
        assert!(xml.contains(&format!(r#"<parent class="{holder}" reference="../../.."/>"#)), "{xml}");
    }
}

#[test]
fn what_jenkins_makes_of_an_owner_and_of_an_empty_secret_is_no_difference() {
    let saved = NestedView::default().with_xml(raw(r#"<owner class="hudson.model.Hudson" ignore="true"/>"#));
    assert!(AnyComponent::from(NestedView::default()).diff(&saved.into()).is_empty());

    let with = |secret: &str| AnyComponent::from(taking(password_param("P").default_value(secret)));
    let diff = with("").diff(&with("{AQAAABAAAAAQ0VbZ4BLGgOLjEmVkYPXkuCEs9KJBGbdY6j4WnAy2KZg=}"));
    assert!(diff.is_empty() && diff.not_compared().len() == 1);
    // Two blocks of cipher hold at least 16 bytes.
    assert!(
        !with("")
            .diff(&with("{AQAAABAAAAAg0VbZ4BLGgOLjEmVkYPXkuCEs9KJBGbdY6j4WnAy2KZg0VbZ4BLGgOLjEmVkYPXk=}"))
            .is_empty()
    );
}

#[test]
fn a_masked_value_that_changed_says_so() {
    let job = |token: &str| AnyComponent::from(Freestyle::default().step(shell(format!("CACHE_TOKEN={token}\nmake"))));
    let diff = job("v1").diff(&job("v2"));
    assert!(diff.differences()[0].masks_a_change());
    assert_eq!(diff.to_string(), "~ builders/Shell/command: (a masked value has changed)\n");
}

#[test]
fn long_lists_are_compared_item_by_item() {
    let job = |numbers: Vec<usize>| {
        AnyComponent::from(Freestyle::default().steps(numbers.iter().map(|n| shell(n.to_string()))))
    };
    let mut edited: Vec<_> = (0..1000).filter(|n| *n != 10).collect();
    edited[500] = 5000;
    edited.swap(700, 701);
    let diff = job((0..1000).collect()).diff(&job(edited));
    let kinds: Vec<_> = diff.differences().iter().map(|difference| difference.kind().as_str()).collect();
    assert_eq!(kinds, ["changed", "moved", "removed"], "{diff}");
}
