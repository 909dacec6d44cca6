use jenkins_mock::{MockJenkins, Resave};

use crate::client::Client;

const SENT: &str = "<?xml version='1.0'?>\n<project><!-- note --><builders><hudson.tasks.Shell>\
    <command>echo &apos;hi&apos;&#xd;\n</command></hudson.tasks.Shell></builders><publishers></publishers></project>";

const SAVED: &str = "<?xml version='1.1' encoding='UTF-8'?>
<project>
  <keepDependencies>false</keepDependencies>
  <properties/>
  <scm class=\"hudson.scm.NullSCM\"/>
  <canRoam>false</canRoam>
  <disabled>false</disabled>
  <blockBuildWhenDownstreamBuilding>false</blockBuildWhenDownstreamBuilding>
  <blockBuildWhenUpstreamBuilding>false</blockBuildWhenUpstreamBuilding>
  <triggers/>
  <concurrentBuild>false</concurrentBuild>
  <builders>
    <hudson.tasks.Shell>
      <command>echo &apos;hi&apos;
</command>
      <configuredLocalRules/>
    </hudson.tasks.Shell>
  </builders>
  <publishers/>
  <buildWrappers/>
</project>";

#[tokio::test]
async fn older_controller_echoes_until_the_next_save() {
    let mock = MockJenkins::start().await;
    mock.add_item("api", SENT).unwrap();
    let echo = "<?xml version=\"1.0\" encoding=\"UTF-8\"?><project><!-- note --><builders><hudson.tasks.Shell>\
        <command>echo 'hi'&#13;\n</command></hudson.tasks.Shell></builders><publishers/></project>";
    assert_eq!(mock.config_xml("api").unwrap(), echo);
    mock.save_item("api").unwrap();
    assert_eq!(mock.config_xml("api").unwrap(), SAVED);
}

#[tokio::test]
async fn newer_controller_saves_at_once() {
    for (version, at_once) in [("2.555.2", false), ("2.555.3", true), ("2.567", false), ("2.568", true)] {
        let mock = MockJenkins::builder().version(version).start().await;
        mock.add_item("api", SENT).unwrap();
        assert_eq!(mock.config_xml("api").unwrap() == SAVED, at_once, "{version}");
    }
}

#[tokio::test]
async fn saving_stamps_installed_plugins_and_loses_the_components_of_others() {
    let mock = MockJenkins::builder().resave(Resave::AtOnce).plugins([("junit", "1.2"), ("kept", "3")]).start().await;
    let xml = "<project><scm class=\"hudson.plugins.git.GitSCM\"/><publishers><hudson.tasks.junit.JUnitResultArchiver/>\
        <com.example.Kept plugin=\"kept@1\"/><com.example.Lost plugin=\"lost@1\"/></publishers></project>";
    mock.add_item("api", xml).unwrap();
    let saved = mock.config_xml("api").unwrap();
    for expected in ["JUnitResultArchiver plugin=\"junit@1.2\"", "Kept plugin=\"kept@3\"", "hudson.scm.NullSCM"] {
        assert!(saved.contains(expected), "{expected} in {saved}");
    }
    assert!(!saved.contains("Lost") && !saved.contains("GitSCM"), "{saved}");
    assert!(mock.add_pipeline("pipe").unwrap_err().to_string().contains("needs the plugin workflow-job"));
}

#[tokio::test]
async fn secret_is_encrypted_differently_each_time_and_still_works() {
    let mock = MockJenkins::builder().resave(Resave::AtOnce).start().await;
    let client = Client::of(&mock);
    let xml = "<project><authToken>hunter2</authToken></project>";
    mock.add_item("api", xml).unwrap();
    let first = mock.config_xml("api").unwrap();
    assert!(first.contains("<authToken>{AQAAABAAAAAQ") && !first.contains("hunter2"), "{first}");
    client.post_xml("/job/api/config.xml", &first).await;
    assert_eq!(mock.config_xml("api").unwrap(), first);
    client.post_xml("/job/api/config.xml", xml).await;
    assert_ne!(mock.config_xml("api").unwrap(), first);
    assert_eq!(client.get("/job/api/build?token=hunter2").await.status, 201);
    assert_eq!(client.get("/job/api/build?token=other").await.status, 403);
}

#[tokio::test]
async fn invalid_settings_are_lost_only_on_request() {
    let job = "<project><triggers><hudson.triggers.TimerTrigger><spec>61 * * * *</spec>\
        </hudson.triggers.TimerTrigger></triggers></project>";
    let builder = MockJenkins::builder().resave(Resave::AtOnce);
    for (builder, loses) in [(builder.clone(), false), (builder.lose_invalid_settings(), true)] {
        let mock = builder.start().await;
        mock.add_item("api", job).unwrap();
        mock.add_view("v", "<listView><includeRegex>(</includeRegex></listView>").unwrap();
        assert_eq!(mock.config_xml("api").unwrap().contains("TimerTrigger"), !loses);
        assert_eq!(mock.view_config_xml("v").unwrap().contains("includeRegex"), !loses);
    }
}

#[tokio::test]
async fn update_without_a_charset_is_read_as_latin_1() {
    let mock = MockJenkins::start().await;
    let client = Client::of(&mock).with("content-type", "application/xml");
    let xml = "<project><description>é</description></project>";
    client.send("POST", "/createItem?name=api", xml).await.unwrap();
    assert_eq!(client.get("/job/api/description").await.text(), "é");
    client.send("POST", "/job/api/config.xml", xml).await.unwrap();
    assert_eq!(client.get("/job/api/description").await.text(), "Ã©");
}
