//! Starting from another definition, and where settings land.

use jenkins_dsl::prelude::*;

#[test]
fn steps_are_added_and_a_trigger_or_an_scm_is_replaced() {
    let base =
        freestyle("base").scm(git("one")).trigger(cron("@daily")).step(shell("a")).parameter(string_param("A", "1"));
    let job = base.clone().named("job").scm(git("two")).trigger(cron("@hourly")).step(shell("b"));
    let job = job.without_parameter("A").parameter(bool_param("A", true));
    let expected = freestyle("job")
        .scm(git("two"))
        .trigger(cron("@hourly"))
        .steps([shell("a"), shell("b")])
        .parameter(bool_param("A", true));
    assert_eq!(job.config(), expected.config());
    assert_eq!(base.config().steps.len(), 1);
}

#[test]
fn settings_land_where_the_kind_of_job_needs_them() {
    let xml = pipeline("p").trigger(cron("@daily")).concurrent_build(false).config().to_element();
    let property = |name: &str| xml.find(&format!("properties/org.jenkinsci.plugins.workflow.job.properties.{name}"));
    assert!(property("PipelineTriggersJobProperty/triggers/hudson.triggers.TimerTrigger").is_some());
    assert!(property("DisableConcurrentBuildsJobProperty").is_some() && xml.child("triggers").is_none());

    let xml = freestyle("f").label("linux").config().to_element();
    assert_eq!((xml.child_text("assignedNode"), xml.child_text("canRoam")), (Some("linux"), Some("false")));
}

#[test]
fn a_template_s_triggers_in_their_old_place_do_not_replace_the_new_ones() {
    let old = "<flow-definition><triggers><hudson.triggers.SCMTrigger><spec>@daily</spec></hudson.triggers.SCMTrigger></triggers></flow-definition>";
    let job = define("p", Pipeline::from_xml(old).unwrap()).trigger(cron("@hourly"));
    let expected = pipeline("p").trigger(poll_scm("@daily")).trigger(cron("@hourly"));
    assert!(Item::from(job.config().clone()).diff(&Item::from(expected.config().clone())).is_empty());
}

#[test]
fn a_file_is_a_template_that_keeps_what_has_no_type() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("base.xml");
    std::fs::write(&file, "<project>\n  <fromPlugin>kept</fromPlugin>\n</project>").unwrap();
    let xml = from_file::<Freestyle>("a", &file).jdk("21").config().to_xml();
    assert_eq!(xml, "<project>\n  <jdk>21</jdk>\n  <fromPlugin>kept</fromPlugin>\n</project>");

    let builder = Definitions::builder("us")
        .add(from_file::<Pipeline>("a", &file))
        .add(from_file::<Pipeline>("b", folder.path().join("none.xml")));
    let invalid = builder.build().unwrap_err().to_string();
    assert!(
        invalid.contains("is a \"project\", not a \"flow-definition\"") && invalid.contains("none.xml"),
        "{invalid}"
    );
}

#[test]
fn names_are_relative_to_the_base_folder_unless_they_start_with_a_slash() {
    let definitions =
        Definitions::builder("us").add(freestyle("api")).add(freestyle("/top")).base("org/team").build().unwrap();
    assert_eq!(
        definitions.entries().iter().map(|entry| entry.path().as_str()).collect::<Vec<_>>(),
        ["org/team/api", "top"]
    );
}

#[test]
fn several_permissions_are_granted_in_one_call_and_a_misspelt_one_is_named() {
    let granted =
        |matrix: FolderAuthorization| Definitions::builder("us").add(folder("team").property(matrix)).build().unwrap();
    let all = granted(folder_authorization().grant_group("ops", permission::ALL_OF_FOLDER));
    assert_eq!(all.warnings(), []);
    assert_eq!(all.entries()[0].config().to_xml().matches("<permission>GROUP:").count(), 22);
    let misspelt = granted(folder_authorization().grant_user("jo", "hudson.model.Item.Biuld"));
    assert!(misspelt.warnings()[0].to_string().contains("hudson.model.Item.Biuld"));
}

#[test]
fn a_kind_that_the_program_declares_may_be_a_folder() {
    #[component(Item, class = "com.example.Shelf", plugin = "shelf")]
    struct Shelf {
        folder_views: String,
    }
    let shelf = define("shelf", Shelf::default());
    let definitions = Definitions::builder("us").add(shelf).add(freestyle("shelf/api")).build().unwrap();
    assert!(definitions.entries()[0].config().holds_views());
}
