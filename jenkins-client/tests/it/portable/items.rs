use jenkins_client::ErrorKind;
use jenkins_client::jenkins_model::Item;
use jenkins_client::jenkins_model::item::Freestyle;
use jenkins_client::jenkins_model::step::Shell;
use serde_json::Value;

use super::harness::{apply, disposable, needs_plugins, portable};
use crate::support::{JOB, all, fails, says};

fn shell_job(escaped_command: &str) -> String {
    format!(
        "<?xml version='1.1' encoding='UTF-8'?><project><builders><hudson.tasks.Shell><command>{escaped_command}</command></hudson.tasks.Shell></builders></project>"
    )
}

fn command_of(item: &Item) -> String {
    item.get::<Freestyle>().unwrap().steps[0].get::<Shell>().unwrap().command.clone()
}

#[apply(portable)]
async fn job_is_created_read_updated_and_deleted(sandbox: Sandbox) {
    let job = sandbox.job("api");
    assert!(!job.exists().await.unwrap());
    job.upsert_xml("<project><description>one</description></project>").await.unwrap();
    assert_eq!(job.info().await.unwrap().description.as_deref(), Some("one"));
    job.upsert_xml("<project><description>two</description></project>").await.unwrap();
    assert!(job.config_xml().await.unwrap().contains("<description>two</description>"));
    job.update_xml("<project><name>other</name></project>").await.unwrap();
    assert_eq!(job.info().await.unwrap().name, "api");
    job.set_description("three & <four>").await.unwrap();
    assert_eq!(job.info().await.unwrap().description.as_deref(), Some("three & <four>"));
    job.delete().await.unwrap();
    says(&fails(job.delete().await, ErrorKind::NotFound), &format!("cannot delete \"{}\"", sandbox.path("api")));
}

#[apply(portable)]
async fn names_with_spaces_plus_signs_and_other_scripts_work(sandbox: Sandbox) {
    for name in ["c++ (x64)", "nightly build", "it's \"x\", ={y}~", "données 日本", "job", "config.xml", "42"] {
        let job = sandbox.add(name, JOB).await;
        assert_eq!(job.info().await.unwrap().name, name);
        let build = job.trigger().delay(Default::default()).send().await.unwrap().started().await.unwrap();
        assert_eq!(build.finished().await.unwrap().number, 1);
        job.delete().await.unwrap();
    }
    assert_eq!(sandbox.folder().list().await.unwrap(), []);
}

#[apply(portable)]
async fn refusals_are_told_apart(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    says(&fails(job.create_xml(JOB).await, ErrorKind::Exists), "already exists");
    says(&fails(sandbox.job("a:b").create_xml(JOB).await, ErrorKind::Invalid), "':'");
    says(&fails(sandbox.job("missing/x").create_xml(JOB).await, ErrorKind::NotFound), "folder must exist");
    says(&fails(job.update_xml("<project>\n<a></project>").await, ErrorKind::Invalid), "malformed");
    fails(sandbox.job("x").create_xml("<no.such.Kind/>").await, ErrorKind::Server);
    says(&fails(sandbox.job("padded ").create_xml(JOB).await, ErrorKind::Invalid), "blanks");
    says(&fails(job.rename(" padded").await, ErrorKind::Invalid), "blanks");
    fails(sandbox.job("..").delete().await, ErrorKind::Invalid);
    fails(sandbox.jenkins.folder(sandbox.path("api")).list().await, ErrorKind::Invalid);
}

#[apply(portable)]
async fn name_in_other_letter_case_is_the_same_top_level_item(sandbox: Sandbox) {
    let shouted = sandbox.jenkins.job(sandbox.name.to_uppercase());
    assert_eq!(shouted.info().await.unwrap().name, sandbox.name);
    fails(shouted.create_xml(JOB).await, ErrorKind::Exists);
}

#[apply(portable)]
async fn non_ascii_text_survives_create_and_update_whatever_is_declared(sandbox: Sandbox) {
    let starts = [
        "",
        "\u{feff}\n<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>",
        "<?xml version='1.1' encoding='UTF-16'?>",
        "<?xml version=\"1.1\"?>",
    ];
    for (index, start) in starts.into_iter().enumerate() {
        let job = sandbox
            .add(&format!("job{index}"), &format!("{start}<project><description>测试 é</description></project>"))
            .await;
        assert_eq!(job.info().await.unwrap().description.as_deref(), Some("测试 é"));
        job.update_xml(&format!("{start}<project><description>é 测试</description></project>")).await.unwrap();
        assert_eq!(job.info().await.unwrap().description.as_deref(), Some("é 测试"));
        assert!(job.config().await.unwrap().get::<Freestyle>().is_some());
    }
}

#[apply(portable)]
async fn shell_text_and_control_characters_survive_a_typed_edit(sandbox: Sandbox) {
    let job = sandbox
        .add("api", &shell_job("echo &#x1b;[1m;").replace("<builders>", "<description>a&#xd;b</description><builders>"))
        .await;
    let append = |item: &mut Item| {
        let shell = item.get_mut::<Freestyle>().unwrap().steps[0].get_mut::<Shell>().unwrap();
        shell.command.push_str("set +x; a && b < f; echo 100%");
    };
    assert!(job.edit(append).await.unwrap());
    let config = job.config().await.unwrap();
    assert_eq!(command_of(&config), "echo \x1b[1m;set +x; a && b < f; echo 100%");
    assert_eq!(job.info().await.unwrap().description.as_deref(), Some("a\rb"));
    assert!(!job.edit(|_| {}).await.unwrap());

    sandbox.job("twin").create(&config).await.unwrap();
    assert_eq!(command_of(&sandbox.job("twin").config().await.unwrap()), command_of(&config));
}

#[apply(portable)]
async fn disabled_job_refuses_builds(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    job.disable().await.unwrap();
    assert!(!job.info().await.unwrap().is_enabled());
    says(&fails(job.trigger().send().await, ErrorKind::Conflict), "disabled");
    job.enable().await.unwrap();
    assert!(job.info().await.unwrap().buildable);
}

#[apply(portable)]
async fn copy_builds_at_once_unless_its_source_was_disabled(sandbox: Sandbox) {
    sandbox.add_folder("team").await;
    let on = sandbox.add("team/on", JOB).await;
    let off = sandbox.add("team/off", JOB).await;
    off.disable().await.unwrap();
    assert!(on.copy_to(sandbox.path("on")).await.unwrap().info().await.unwrap().buildable);
    assert!(!off.copy_to(sandbox.path("off")).await.unwrap().info().await.unwrap().is_enabled());
    fails(on.copy_to(sandbox.path("off")).await, ErrorKind::Exists);

    sandbox.job("team").copy_to(sandbox.path("twin")).await.unwrap();
    assert!(sandbox.job("twin/on").info().await.unwrap().buildable);
    assert!(!sandbox.job("twin/off").info().await.unwrap().is_enabled());
}

#[apply(portable)]
async fn renamed_and_moved_job_keeps_its_builds(sandbox: Sandbox) {
    sandbox.add_folder("team").await;
    let job = sandbox.add("api", JOB).await;
    job.trigger().delay(Default::default()).send().await.unwrap().started().await.unwrap().finished().await.unwrap();
    fails(job.rename("team").await, ErrorKind::Exists);
    fails(job.rename("team/x").await, ErrorKind::Invalid);
    let job = job.rename("gateway").await.unwrap();
    fails(job.move_into(sandbox.path("missing")).await, ErrorKind::Invalid);
    let job = job.move_into(sandbox.path("team")).await.unwrap();
    assert_eq!(job.path().unwrap().to_string(), sandbox.path("team/gateway"));
    assert_eq!(all(job.builds()).await.len(), 1);
    fails(sandbox.add("gateway", JOB).await.move_into(sandbox.path("team")).await, ErrorKind::Exists);
}

#[apply(portable)]
async fn walk_reaches_any_depth_and_mixes_folders_with_jobs(sandbox: Sandbox) {
    let mut expected = Vec::new();
    let mut folder = "f".to_owned();
    for _ in 0..12 {
        sandbox.add_folder(&folder).await;
        expected.push((sandbox.path(&folder), true));
        folder += "/f";
    }
    let job = sandbox.add(&folder, JOB).await;
    expected.push((sandbox.path(&folder), false));

    let items = all(sandbox.folder().walk()).await;
    assert_eq!(items.iter().map(|item| (item.path.to_string(), item.is_folder)).collect::<Vec<_>>(), expected);
    assert!(items.iter().all(|item| item.color.is_none() == item.is_folder));
    assert_eq!(items[12].class, "hudson.model.FreeStyleProject");
    assert!(job.last_build().await.unwrap().is_none());
    fails(sandbox.job("missing").last_build().await, ErrorKind::NotFound);
}

#[apply(portable)]
async fn tree_query_fills_the_callers_type(sandbox: Sandbox) {
    #[derive(serde::Deserialize)]
    struct Names {
        name: String,
        buildable: bool,
    }
    let names: Names = sandbox.add("api", JOB).await.tree("name, buildable").await.unwrap();
    assert_eq!((names.name.as_str(), names.buildable), ("api", true));
    let top: Value = sandbox.jenkins.tree("jobs[name]").await.unwrap();
    assert!(top["jobs"].as_array().unwrap().iter().any(|item| item["name"] == *sandbox.name));
    assert_eq!(sandbox.jenkins.who_am_i().await.unwrap().name, sandbox.user);
    assert!(sandbox.jenkins.version().await.unwrap().starts_with("2."));
}

#[apply(portable)]
async fn typed_configuration_is_upserted_and_replaced(sandbox: Sandbox) {
    let (job, config) = (sandbox.job("api"), |command| Item::from_xml(shell_job(command)).unwrap());
    fails(job.update(&config("one")).await, ErrorKind::NotFound);
    for command in ["one", "two"] {
        job.upsert(&config(command)).await.unwrap();
        assert!(job.config_xml().await.unwrap().contains(&format!("<command>{command}</command>")));
    }
    job.update(&config("three")).await.unwrap();
    assert_eq!(command_of(&job.config().await.unwrap()), "three");
}

#[apply(portable)]
async fn folder_is_described_itself_and_cannot_be_disabled(sandbox: Sandbox) {
    let folder = sandbox.jenkins.folder(sandbox.path("team"));
    folder.create().await.unwrap();
    fails(folder.create().await, ErrorKind::Exists);
    sandbox.add("team/api", JOB).await;
    folder.view("All").set_description("of the view").await.unwrap();

    sandbox.job("team").set_description("é <of the folder>").await.unwrap();
    assert_eq!(folder.tree::<Value>("description").await.unwrap()["description"], "é <of the folder>");
    assert_eq!(folder.view("All").info().await.unwrap().description.as_deref(), Some("of the view"));
    assert_eq!(folder.list().await.unwrap().len(), 1);
    fails(sandbox.job("missing").set_description("x").await, ErrorKind::NotFound);
    says(&fails(sandbox.job("team").disable().await, ErrorKind::Invalid), "plain folder");
}

#[apply(portable)]
async fn job_moves_to_the_root_and_back(sandbox: Sandbox) {
    let name = format!("{}-moved", sandbox.name);
    let job = sandbox.add(&name, JOB).await;
    let moved = job.move_to_root().await.unwrap();
    let is_at_root = sandbox.jenkins.root().list().await.unwrap().iter().any(|item| item.path.as_str() == name);
    let is_in_folder = job.exists().await.unwrap();
    moved.move_into(&sandbox.name).await.unwrap();
    assert!(is_at_root && !is_in_folder && job.exists().await.unwrap());
}

#[apply(disposable)]
async fn job_is_read_from_disk_again(sandbox: Sandbox) {
    let job = sandbox.add("api", "<project><description>as posted</description></project>").await;
    let edit = "def file = Jenkins.get().getItemByFullName(name + '/api').configFile.file
        file.text = file.text.replace('as posted', 'on disk')";
    let expected = if sandbox.groovy(edit).await.is_some() { "on disk" } else { "as posted" };
    job.reload().await.unwrap();
    assert_eq!(job.info().await.unwrap().description.as_deref(), Some(expected));
}

#[apply(portable)]
async fn promotion_is_created_read_updated_and_deleted(sandbox: Sandbox) {
    needs_plugins!(sandbox, "promoted-builds");
    let process = |icon| {
        format!(
            "<hudson.plugins.promoted__builds.PromotionProcess><conditions/><icon>{icon}</icon><buildSteps/></hudson.plugins.promoted__builds.PromotionProcess>"
        )
    };
    let job = sandbox.add("api", "<project><properties><hudson.plugins.promoted__builds.JobPropertyImpl><activeProcessNames/></hudson.plugins.promoted__builds.JobPropertyImpl></properties></project>").await;
    let (promotion, other) = (job.promotion("to prod"), job.promotion("to test"));
    promotion.create_xml(&process("star-gold")).await.unwrap();
    other.create_xml(&process("star-gold")).await.unwrap();
    fails(promotion.create_xml(&process("star-gold")).await, ErrorKind::Exists);
    fails(job.promotion("../up").create_xml(&process("star-gold")).await, ErrorKind::Invalid);
    assert!(promotion.exists().await.unwrap());

    promotion.update_xml(&process("star-red")).await.unwrap();
    assert!(promotion.config_xml().await.unwrap().contains("<icon>star-red</icon>"));
    promotion.delete().await.unwrap();
    assert_eq!(job.promotions().await.unwrap(), ["to test"]);
    assert!(!job.config_xml().await.unwrap().contains("to prod"));
}

#[apply(portable)]
async fn raw_requests_reach_any_route(sandbox: Sandbox) {
    let job = sandbox.add("api", JOB).await;
    let route = |name: &str| format!("job/{}/job/api/{name}", sandbox.name);
    let response = sandbox.jenkins.post(&route("submitDescription")).form("description", "é raw").send().await.unwrap();
    assert_eq!((response.status(), job.info().await.unwrap().description.as_deref()), (302, Some("é raw")));

    let read = || sandbox.jenkins.get(&route("api/json")).tree("description");
    assert_eq!(read().json::<Value>().await.unwrap()["description"], "é raw");
    assert_eq!(read().download().await.unwrap().bytes().await.unwrap(), read().text().await.unwrap().as_bytes());
}

#[apply(portable)]
async fn definitions_of_any_kind_are_checked_and_created(sandbox: Sandbox) {
    use jenkins_dsl::prelude as dsl;

    let all: Vec<dsl::AnyDefinition> = vec![
        dsl::folder(sandbox.path("team")).into(),
        dsl::freestyle(sandbox.path("team/api")).step(dsl::shell("make")).into(),
        dsl::list_view(sandbox.path("team/Services")).into(),
    ];
    let team = sandbox.jenkins.folder(sandbox.path("team"));
    assert!(!team.exists().await.unwrap());
    for definition in &all {
        sandbox.jenkins.create(definition).await.unwrap();
    }
    assert!(team.exists().await.unwrap());
    assert_eq!(command_of(&sandbox.job("team/api").config().await.unwrap()), "make");
    assert!(sandbox.jenkins.view(sandbox.path("team/Services")).exists().await.unwrap());

    let (web, path) = (sandbox.job("web"), sandbox.path("web"));
    fails(sandbox.jenkins.create(&dsl::freestyle(&path).trigger(dsl::cron("H 25 * * *"))).await, ErrorKind::Invalid);
    web.create(&dsl::freestyle(&path).step(dsl::shell("rake")).try_into().unwrap()).await.unwrap();
    assert_eq!(command_of(&web.config().await.unwrap()), "rake");
}
