//! An edit changes what it is about, and nothing else.

use jenkins_model::{
    Component, Item, component,
    item::Freestyle,
    property::BuildDiscarder,
    scm::Git,
    step::{Shell, Step, shell},
};

const JOB: &str = r#"<?xml version='1.0' encoding='UTF-8'?>
<project>
  <fromSomePlugin mode="x">kept</fromSomePlugin>
  <description>say "hi"&#13;</description>
  <properties>
    <jenkins.model.BuildDiscarderProperty>
      <strategy class="hudson.tasks.LogRotator">
        <daysToKeep>-1</daysToKeep>
        <numToKeep>+5</numToKeep>
      </strategy>
    </jenkins.model.BuildDiscarderProperty>
  </properties>
  <scm class="hudson.plugins.git.GitSCM" plugin="git@5.2.0">
    <configVersion>2</configVersion>
    <branches class="singleton-list">
      <hudson.plugins.git.BranchSpec>
        <name>main</name>
      </hudson.plugins.git.BranchSpec>
    </branches>
  </scm>
  <quietPeriod>soon</quietPeriod>
  <canRoam>TRUE</canRoam>
  <triggers class="vector"/>
  <builders>
    <com.example.Unknown__Step plugin="example@1"/>
    <hudson.tasks.Shell>
      <command>make</command>
      <newOption>1</newOption>
    </hudson.tasks.Shell>
  </builders>
</project>"#;

fn edited(xml: &str, edit: impl FnOnce(&mut Freestyle)) -> String {
    Freestyle::from_xml(xml).unwrap().edit(edit).to_xml()
}

#[test]
fn changing_one_field_changes_only_its_lines() {
    assert_eq!(edited(JOB, |_| {}), JOB);
    assert_eq!(
        edited(JOB, |job| job.steps[1].get_mut::<Shell>().unwrap().command = "a < b".into()),
        JOB.replace(">make<", ">a &lt; b<")
    );
    assert_eq!(edited(JOB, |job| job.can_roam = false), JOB.replace("TRUE", "false"));
    assert_eq!(edited(JOB, |job| job.quiet_period = Some(3)), JOB.replace("soon", "3"));
    let keep = |days, builds| {
        edited(JOB, |job| {
            let strategy = &mut job.properties[0].get_mut::<BuildDiscarder>().unwrap().strategy;
            (strategy.days, strategy.builds) = (days, builds);
        })
    };
    assert_eq!(keep(Some(7), Some(5)), JOB.replace(">-1<", ">7<"));
    assert_eq!(keep(None, None), JOB.replace("+5", "-1"));
}

#[test]
fn a_field_that_was_absent_is_added_in_its_place() {
    let expected = JOB.replace("  <canRoam>", "  <assignedNode>linux</assignedNode>\n  <canRoam>");
    assert_eq!(edited(JOB, |job| job.assigned_node = Some("linux".into())), expected);
}

#[test]
fn a_list_that_can_hold_only_one_becomes_an_ordinary_one_when_it_grows() {
    let xml = edited(JOB, |job| {
        job.scm.as_mut().unwrap().get_mut::<Git>().unwrap().branches.push(jenkins_model::scm::git_branch("next"))
    });
    assert!(xml.contains("    <branches>\n") && xml.contains("<name>next</name>"), "{xml}");
}

#[test]
fn a_value_that_does_not_fit_is_kept_and_reported() {
    let inspection = Item::from_xml(JOB).unwrap().inspect();
    assert_eq!(inspection.problems.iter().map(|problem| problem.field()).collect::<Vec<_>>(), ["quietPeriod"]);
    let summary: Vec<_> = inspection
        .components
        .iter()
        .map(|used| format!("{} {} {} {:?}", used.slot, used.name, used.typed, used.untyped_fields))
        .collect();
    let expected = [
        r#"item project true ["quietPeriod", "fromSomePlugin"]"#,
        "property jenkins.model.BuildDiscarderProperty true []",
        "scm hudson.plugins.git.GitSCM true []",
        "step com.example.Unknown__Step false []",
        r#"step hudson.tasks.Shell true ["newOption"]"#,
    ];
    assert_eq!(summary, expected);
    assert_eq!(Vec::from_iter(inspection.plugins), ["example", "git"]);
}

#[test]
fn of_two_elements_with_one_name_the_later_counts_and_both_are_kept() {
    let xml = "<project>\n  <jdk>old</jdk>\n  <jdk>new</jdk>\n</project>";
    assert_eq!(Freestyle::from_xml(xml).unwrap().jdk.as_deref(), Some("new"));
    assert_eq!(edited(xml, |_| {}), xml);
    assert_eq!(edited(xml, |job| job.jdk = None), "<project/>");
}

const SHARED: &str = r#"<project>
  <builders>
    <hudson.tasks.Shell>
      <command>first</command>
    </hudson.tasks.Shell>
    <hudson.tasks.Shell>
      <command>second</command>
    </hudson.tasks.Shell>
    <hudson.tasks.Shell reference="../hudson.tasks.Shell[2]"/>
  </builders>
</project>"#;

fn commands(xml: &str) -> Vec<String> {
    Freestyle::from_xml(xml).unwrap().steps.iter().map(|step| step.get::<Shell>().unwrap().command.clone()).collect()
}

#[test]
fn a_reference_reads_as_what_it_points_at_and_never_points_at_the_wrong_node() {
    assert_eq!(commands(SHARED), ["first", "second", "second"]);
    assert_eq!(edited(SHARED, |job| job.steps[0] = shell("first").into()).matches("reference=").count(), 1);
    assert_eq!(commands(&edited(SHARED, |job| drop(job.steps.remove(0)))), ["second", "second"]);
    assert_eq!(commands(&edited(SHARED, |job| job.steps.swap(0, 1))), ["second", "first", "second"]);
    assert_eq!(commands(&edited(SHARED, |job| job.steps.reverse())), ["second", "second", "first"]);
    let changed = |index: usize| {
        commands(&edited(SHARED, |job| job.steps[index].get_mut::<Shell>().unwrap().command = "x".into()))
    };
    assert_eq!(changed(1), ["first", "x", "second"]);
    assert_eq!(changed(2), ["first", "second", "x"]);
}

#[test]
fn a_reference_to_the_root_follows_it_when_its_holder_moves() {
    let folder = "com.cloudbees.hudson.plugins.folder.Folder";
    let old = format!(
        r#"<{folder}><views><hudson.model.AllView><owner class="{folder}" reference="../../.."/><name>X</name></hudson.model.AllView></views></{folder}>"#
    );
    let mut item = Item::from_xml(old).unwrap();
    item.normalize();
    let document = item.to_document();
    let owner = document.root().find("folderViews/views/hudson.model.AllView/owner").unwrap();
    assert_eq!(owner.attributes().collect::<Vec<_>>(), [("class", folder), ("reference", "../../../..")]);
}

/// Our own view of a class that the library declares too, as happens when a release types what a user had declared.
#[component(Step, class = "hudson.tasks.Shell", plugin = "core")]
struct OwnShell {
    /// The script.
    #[field(xml = "command")]
    script: String,
}

#[test]
fn a_second_declaration_of_a_class_keeps_working_beside_ours() {
    let mut step = Step::from(shell("make").unstable_return(2));
    assert_eq!(step.get::<OwnShell>().unwrap().script, "make");
    step.get_mut::<OwnShell>().unwrap().script = "test".into();
    assert_eq!(*step.get::<Shell>().unwrap(), shell("test").unstable_return(2));
    assert!(Step::from(own_shell()).is::<Shell>());
}

#[test]
fn json_has_readable_fields_and_an_edit_to_it_changes_only_that() {
    let json = Item::from_xml(JOB).unwrap().to_json();
    assert!(json.starts_with("{\n  \"format\": 1,") && json.contains("\"can_roam\": true"), "{json}");
    let read = |json: String| {
        jenkins_model::AnyComponent::from_json(json).map(|config| config.to_xml()).map_err(|error| error.to_string())
    };
    assert_eq!(
        read(json.replace("\"command\": \"make\"", "\"command\": \"ls\"")).unwrap(),
        JOB.replace(">make<", ">ls<")
    );
    assert_eq!(read(json.replace("\"make\"", "5")).unwrap_err(), "config.steps[1].command: expected a string");
    assert!(read(json.replace("\"command\":", "\"comand\":")).unwrap_err().contains("Shell has no field \"comand\""));
    assert!(read(json.replace("\"format\": 1", "\"format\": 2")).unwrap_err().contains("upgrade"));
}

#[test]
fn any_component_works_with_serde() {
    let step: Shell = serde_json::from_str(r#"{"command": "make"}"#).unwrap();
    assert_eq!(step, shell("make"));
    assert_eq!(
        serde_json::from_value::<Step>(serde_json::to_value(Step::from(step.clone())).unwrap()).unwrap(),
        step.into()
    );
}
