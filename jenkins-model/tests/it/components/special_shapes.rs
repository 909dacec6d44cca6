//! Components whose XML is more than a list of fields, and those with checks of their own.

use jenkins_model::{
    AnyComponent, BuildResult, Component, Secret, condition::*, parameter::*, publisher::*, step::*, trigger::*,
    wrapper::*,
};

use super::read;

fn problems(component: impl Component) -> Vec<String> {
    read(&component.to_xml()).inspect().problems.iter().map(|problem| problem.message().to_owned()).collect()
}

#[test]
fn a_password_in_an_attribute_is_a_secret_like_any_other() {
    let xml = mask_passwords().password(masked_password("KEY", "s3\"cret")).to_xml();
    assert!(xml.contains(r#"<varPasswordPair var="KEY" password="s3&quot;cret"/>"#), "{xml}");

    let mut wrapper = read(&xml);
    assert_eq!(wrapper.to_xml(), xml);
    assert_eq!(AnyComponent::from_json(wrapper.to_json()).unwrap().to_xml(), xml);
    assert!(!format!("{wrapper:?}").contains("s3"));
    wrapper.for_each_secret(|_, secret| *secret = Secret::redacted());
    assert!(!wrapper.to_xml().contains("s3") && !wrapper.to_json().contains("s3"));
}

#[test]
fn an_edited_attribute_keeps_its_place_and_is_one_difference() {
    let old = mask_passwords().pattern(masked_pattern("pin", "[0-9]{4}")).to_xml();
    let mut wrapper = MaskPasswords::from_xml(&old).unwrap();
    wrapper.patterns.as_mut().unwrap()[0].regex = "x".into();
    assert_eq!(wrapper.to_xml(), old.replace("[0-9]{4}", "x"));
    assert_eq!(read(&old).diff(&read(&wrapper.to_xml())).differences().len(), 1);
}

#[test]
fn ssh_settings_refer_back_to_their_publisher() {
    let step = ssh_step(publish_over_ssh().server(ssh_server("web").transfer(ssh_transfer().command("uptime"))));
    let owner = r#"<hostConfigurationAccess class="jenkins.plugins.publish_over_ssh.BapSshPublisherPlugin" reference="../.."/>"#;
    assert!(step.to_xml().contains(owner), "{}", step.to_xml());
    assert_eq!(read(&step.to_xml()).to_xml(), step.to_xml());
}

#[test]
fn a_result_is_known_by_its_ordinal() {
    let condition = |worst: &str| {
        let class = BuildStatus::default().to_element().name().to_owned();
        BuildStatus::from_xml(format!("<{class}><worstResult>{worst}</worstResult></{class}>")).unwrap()
    };
    assert_eq!(condition("<ordinal>1</ordinal>").worst, BuildResult::Unstable);
    let contradictory = condition("<name>FAILURE</name><ordinal>0</ordinal>");
    assert!(contradictory.to_xml().contains("<name>FAILURE</name>"));
    assert_eq!(problems(contradictory), ["the value does not fit this field's type; it is kept as it is"]);
}

#[test]
fn a_bad_parameterized_schedule_is_a_problem() {
    assert_eq!(problems(parameterized_cron("@midnight %type=nightly")), [""; 0]);
    assert_eq!(
        problems(parameterized_cron("@daily\nH 25 * * * %a=1")),
        ["cron line 2, hour field: 25 is out of range: use 0 to 23"]
    );
}

#[test]
fn settings_that_a_plugin_stores_twice_must_agree() {
    let concurrent = node_param("ON").next_node(NextNodeRule::Concurrently);
    assert_eq!(problems(concurrent.clone()).len(), 1);
    assert_eq!(problems(concurrent.allow_multi_node_selection(true).trigger_concurrent_builds(true)), [""; 0]);
    let files = file_system_param("F", "/srv").kind(FileSystemEntry::File);
    assert_eq!(problems(files.clone()).len(), 1);
    assert_eq!(problems(files.effective_kind(FileSystemEntry::File)), [""; 0]);
}
