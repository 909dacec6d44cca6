//! An owner comes to manage a credential, a grant or a `disabled` only by a change that says so, and loses only its own.

use jenkins_sync::{Options, jenkins_client::NewCredential, jenkins_dsl::prelude::*, pull};

use crate::support::{Controller, defined, deleting, job, summary};

async fn with_handiwork() -> (Controller, Definitions) {
    let controller = Controller::start().await;
    let code = defined![folder("team"), job("team/a", "make")];
    controller.sync(&code).await;
    controller
        .jenkins
        .folder("team")
        .credentials()
        .credential("key")
        .create(&NewCredential::text("s3cret"))
        .await
        .unwrap();
    controller.jenkins.job("team/a").disable().await.unwrap();
    (controller, code)
}

fn has_handiwork(controller: &Controller) -> [bool; 2] {
    [controller.xml("team").contains("<id>key</id>"), controller.xml("team/a").contains("<disabled>true")]
}

#[tokio::test]
async fn applying_a_pull_does_not_take_over_what_people_have_added() {
    let (controller, code) = with_handiwork().await;
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap().definitions;
    assert_eq!(controller.sync(&pulled).await, [""; 0]);
    controller.sync_with(&pulled, &Options::default().force(true)).await;
    assert_eq!(controller.sync(&code).await, [""; 0]);
    assert_eq!(has_handiwork(&controller), [true, true]);
}

#[tokio::test]
async fn adopting_takes_it_over_and_says_so() {
    let (controller, code) = with_handiwork().await;
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap().definitions;
    let plan = controller.plan_with(&pulled, &Options::default().adopt(true)).await;
    assert!(
        plan.to_string().contains("the credential \"key\" is there already")
            && plan.to_string().contains("disabled already")
    );
    assert!(plan.apply().await.is_success());
    controller.sync(&code).await;
    assert_eq!(has_handiwork(&controller), [false, false]);
}

#[tokio::test]
async fn adopting_a_folder_does_not_remove_what_its_last_owner_defined() {
    let controller = Controller::start().await;
    let theirs = folder("team").property(folder_credentials().credential(username_password("theirs", "me", "pw")));
    controller
        .sync(&Definitions::builder("them").add(theirs).add(job("a", "make").disabled(true)).build().unwrap())
        .await;
    controller.sync_with(&defined![folder("team"), job("a", "make")], &Options::default().adopt(true)).await;
    assert!(controller.xml("team").contains("<id>theirs</id>") && controller.xml("a").contains("<disabled>true"));
}

#[tokio::test]
async fn a_grant_goes_with_its_definition_and_one_made_by_hand_stays() {
    let controller = Controller::start().await;
    let granting = |users: &[&str]| {
        let matrix = users.iter().fold(authorization(), |matrix, user| matrix.user(*user, "hudson.model.Item.Build"));
        defined![job("a", "make").property(matrix)]
    };
    let holders = || ["one", "two", "by-hand"].map(|user| controller.xml("a").contains(&format!("Build:{user}<")));
    controller.sync(&granting(&["one", "two"])).await;
    controller
        .tamper("a", "<permission>", "<permission>USER:hudson.model.Item.Build:by-hand</permission><permission>")
        .await;
    let plan = controller.plan(&granting(&["one", "two"])).await;
    assert!(plan.is_empty() && plan.servers()[0].notes()[0].contains("by-hand"), "{plan}");
    controller.sync(&granting(&["one"])).await;
    assert_eq!(holders(), [true, false, true]);
    controller.sync(&defined![job("a", "make")]).await;
    assert_eq!(holders(), [false, false, true]);
}

#[tokio::test]
async fn under_a_line_of_format_1_a_dropped_grant_is_still_revoked() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "make")]).await;
    let account = controller.jenkins.who_am_i().await.unwrap().name;
    let grants =
        authorization().user("dropped", "hudson.model.Item.Build").user(&account, "hudson.model.Item.Configure");
    let line = Freestyle::from_xml(controller.xml("a")).unwrap().description.replace(" format=2", "");
    let old = job("a", "make").property(grants).description(line);
    controller.jenkins.job("a").update_xml(&old.config().to_xml()).await.unwrap();
    assert_eq!(controller.sync(&defined![job("a", "make")]).await, ["update a"]);
    assert!(!controller.xml("a").contains("dropped") && controller.xml("a").contains(&format!("Configure:{account}")));
}

#[tokio::test]
async fn a_pull_of_two_owners_items_plans_empty_and_cannot_change_them() {
    let controller = Controller::start().await;
    controller.sync(&defined![job("a", "make")]).await;
    controller.sync(&Definitions::builder("them").add(job("b", "make")).build().unwrap()).await;
    let pulled = pull(&controller.jenkins, None, &Options::default()).await.unwrap().definitions;
    assert_eq!(controller.sync_with(&pulled, &deleting()).await, [""; 0]);
    controller.tamper("b", "make", "rake").await;
    assert_eq!(summary(&controller.plan(&pulled).await), ["!conflict b"]);
}

#[tokio::test]
async fn the_ownership_line_ends_the_description_and_depends_on_no_value() {
    let controller = Controller::start().await;
    let line = async |path: &str, secret: &str| {
        let definition = job(path, "make").description("Ours").parameter(password_param("P").default_value(secret));
        controller.sync_with(&defined![definition], &Options::default().force(true)).await;
        let description = Freestyle::from_xml(controller.xml(path)).unwrap().description;
        let fields = description.strip_prefix("Ours\n\n[jenkins-sync ").unwrap().strip_suffix(']').unwrap();
        fields.split(' ').map(str::to_owned).collect::<Vec<_>>()
    };
    let (first, elsewhere) = (line("a", "first").await, line("b", "first").await);
    assert_eq!([&first[0], &first[1][..3], &first[2][..6], &first[3]], ["owner=us", "id=", "parts=", "format=2"]);
    assert_eq!(line("a", "second").await, first);
    assert!(first[1] != elsewhere[1] && first[2] == elsewhere[2]);
}

#[tokio::test]
async fn an_unowned_item_that_differs_is_updated_and_becomes_the_owner_s() {
    let controller = Controller::start().await;
    controller.add_item("a", job("a", "one").config().to_xml());
    assert_eq!(controller.sync(&defined![job("a", "two")]).await, ["update a"]);
    assert_eq!(controller.sync_with(&defined![job("b", "make")], &deleting()).await, ["create b", "delete a"]);
}
