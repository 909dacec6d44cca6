//! A nested view is one configuration, and yet what people add to it is theirs.

use jenkins_sync::{Options, jenkins_client::View, jenkins_dsl::prelude::*, plan_retire};

use crate::support::{Controller, defined, deleting, job, summary};

async fn add_by_hand(nested: &View, name: &str) {
    nested.view(name).create_xml(&ListView::default().regex("theirs.*").to_xml()).await.unwrap();
}

async fn names(nested: &View) -> Vec<String> {
    let mut names = Vec::from_iter(nested.views().await.unwrap().into_iter().map(|view| view.name));
    names.sort();
    names
}

#[tokio::test]
async fn a_nested_view_keeps_the_views_that_people_add_and_loses_those_that_its_definition_drops() {
    let controller = Controller::start().await;
    let web = || nested_view("Web").nest(list_view("Shop"));
    let before = defined![nested_view("Teams").nest(web()).nest(list_view("Old"))];
    controller.sync(&before).await;
    let teams = controller.jenkins.view("Teams");
    add_by_hand(&teams, "Theirs").await;
    add_by_hand(&teams.view("Web"), "Blog").await;
    let plan = controller.plan(&before).await;
    assert!(plan.is_empty() && plan.to_string().contains(r#"the inner view "Web/Blog" of "Teams""#), "{plan}");

    assert_eq!(controller.sync(&defined![nested_view("Teams").nest(web())]).await, ["update Teams"]);
    assert_eq!(names(&teams).await, ["Theirs", "Web"]);
    assert_eq!(names(&teams.view("Web")).await, ["Blog", "Shop"]);
    assert!(teams.view("Theirs").config_xml().await.unwrap().contains("theirs.*"));
}

#[tokio::test]
async fn a_nested_view_is_not_dropped_pruned_or_replaced_with_someone_s_view_in_it() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "true"), nested_view("Teams").nest(nested_view("Web"))]).await;
    let web = controller.jenkins.view("Teams").view("Web");
    add_by_hand(&web, "Blog").await;
    let options = deleting().allow_replace(true);
    for successor in [defined![job("a", "true"), nested_view("Teams")], defined![job("a", "true"), list_view("Teams")]]
    {
        let plan = controller.plan_with(&successor, &options).await;
        assert!(plan.changes().next().unwrap().refusal().unwrap().contains("Web/Blog"), "{plan}");
    }
    let plan = controller.plan_with(&defined![job("a", "true")], &options).await;
    assert!(plan.is_empty() && plan.to_string().contains("Web/Blog"), "{plan}");

    web.view("Blog").delete().await.unwrap();
    assert_eq!(controller.sync_with(&defined![job("a", "true")], &options).await, ["delete Teams"]);
}

#[tokio::test]
async fn a_nested_view_in_a_folder_s_definition_keeps_what_people_add_too() {
    let controller = Controller::start().await;
    let with = |inner: &str| {
        let nested = NestedView::default().name("Teams").view(ListView::default().name(inner));
        defined![folder("f").folder_views(folder_views().view(nested))]
    };
    controller.sync(&with("One")).await;
    let teams = controller.jenkins.folder("f").view("Teams");
    add_by_hand(&teams, "Theirs").await;
    assert_eq!(controller.sync(&with("Two")).await, ["update f"]);
    assert_eq!(names(&teams).await, ["Theirs", "Two"]);
}

#[tokio::test]
async fn under_a_line_of_format_1_a_dropped_inner_view_is_still_removed() {
    let controller = Controller::start().await;
    controller.sync(&defined![nested_view("Teams").nest(list_view("Old")).nest(list_view("Web"))]).await;
    let teams = controller.jenkins.view("Teams");
    let xml = teams.config_xml().await.unwrap();
    let (start, end) = (xml.find(" parts=").unwrap(), xml.find(" format=2").unwrap() + " format=2".len());
    teams.update_xml(&format!("{}{}", &xml[..start], &xml[end..])).await.unwrap();
    assert_eq!(controller.sync(&defined![nested_view("Teams").nest(list_view("Web"))]).await, ["update Teams"]);
    assert_eq!(names(&teams).await, ["Web"]);
}

#[tokio::test]
async fn a_nested_view_that_is_nobody_s_can_be_retired() {
    let controller = Controller::start().await;
    controller.add_view("Teams", NestedView::default().to_xml());
    add_by_hand(&controller.jenkins.view("Teams"), "Theirs").await;
    let plan = plan_retire("us", ["Teams"], &controller.servers(), &Options::default()).await.unwrap();
    assert_eq!(summary(&plan), ["delete Teams"]);
    assert_eq!(plan.changes().next().unwrap().losses(), [r#"the inner view "Theirs""#]);
}

#[tokio::test]
async fn a_view_that_moves_into_its_folder_s_definition_is_updated_and_not_pruned() {
    let controller = Controller::start().await;
    controller
        .sync(&defined![folder("f"), list_view("f/V").regex("one"), nested_view("f/N").nest(list_view("Ours"))])
        .await;
    add_by_hand(&controller.jenkins.folder("f").view("N"), "Theirs").await;
    let nested = NestedView::default().name("N").description("two").view(ListView::default().name("Ours"));
    let views = folder_views().view(ListView::default().name("V").regex("two")).view(nested);
    assert_eq!(controller.sync_with(&defined![folder("f").folder_views(views)], &deleting()).await, ["update f"]);
    let xml = controller.xml("f");
    assert!(xml.contains("<includeRegex>two") && xml.contains("<description>two"), "{xml}");
    assert_eq!(names(&controller.jenkins.folder("f").view("N")).await, ["Ours", "Theirs"]);
}

#[tokio::test]
async fn a_folder_s_view_that_was_written_without_its_owner_gets_one() {
    let controller = Controller::start().await;
    let xml = "<com.cloudbees.hudson.plugins.folder.Folder>\
        <folderViews class='com.cloudbees.hudson.plugins.folder.views.DefaultFolderViewHolder'><views><hudson.model.ListView>\
        <name>V</name><jobNames><string>a</string><string>gone</string></jobNames></hudson.model.ListView><hudson.model.ListView>\
        <name>W</name><jobNames><string>gone</string></jobNames></hudson.model.ListView></views>\
        <tabBar class='hudson.views.DefaultViewsTabBar'/></folderViews></com.cloudbees.hudson.plugins.folder.Folder>";
    let definitions = defined![define("f", AnyComponent::from_xml(xml).unwrap()), job("f/a", "true")];
    let warnings = Vec::from_iter(definitions.warnings().iter().map(ToString::to_string));
    assert!(warnings.len() == 1 && warnings[0].contains(r#"names the job "gone""#), "{warnings:?}");
    controller.sync(&definitions).await;
    assert_eq!(controller.xml("f").matches(r#"reference="../../../..""#).count(), 2);
    assert_eq!(controller.jenkins.folder("f").view("V").jobs().await.unwrap().len(), 1);
}
