//! The jobs of a small company: a folder for each team with its permissions, credentials and views, a shared library, a
//! GitHub organization, multibranch projects, and generated Pipelines that report to Slack and by mail.

use std::time::Duration;

use jenkins_dsl::{declarative as ci, prelude::*};
use jenkins_examples::{Result, show_and_apply};

const ORGANIZATION: &str = "example-org";
const GITHUB_CREDENTIALS: &str = "github";
const HOUR: Duration = Duration::from_secs(3600);

struct Team {
    name: &'static str,
    services: &'static [&'static str],
    environments: &'static [&'static str],
}

const TEAMS: [Team; 2] = [
    Team { name: "payments", services: &["ledger", "checkout"], environments: &["staging", "production"] },
    Team { name: "web", services: &["storefront"], environments: &["preview", "staging", "production"] },
];

fn definitions(registry_password: &Secret) -> DefinitionsBuilder {
    Definitions::builder("platform-ci")
        .add(open_source())
        .extend(TEAMS.iter().flat_map(|team| of_team(team, registry_password)))
        .add(list_view("Deployments").recurse(true).regex(".*/deploy-.*"))
}

/// Every repository with the topic gets a project by itself.
fn open_source() -> Definition<OrganizationFolder> {
    let repositories = github_organization(ORGANIZATION)
        .credentials_id(GITHUB_CREDENTIALS)
        .with_trait(github_topics(["open-source"]))
        .with_trait(github_skip_archived());
    organization_folder("open-source").navigator(repositories).trigger(scan_every(4 * HOUR))
}

fn of_team(team: &Team, registry_password: &Secret) -> Vec<AnyDefinition> {
    let mut all = vec![
        home(team, registry_password).into(),
        dependency_audit(team).into(),
        list_view(format!("{}/Services", team.name)).jobs(team.services).into(),
    ];
    for service in team.services {
        all.extend([branches(team, service).into(), deployment(team, service).into()]);
    }
    all
}

fn home(team: &Team, registry_password: &Secret) -> Definition<Folder> {
    let permissions = folder_authorization()
        .grant_group(format!("{}-leads", team.name), permission::ALL_OF_FOLDER)
        .grant_group(team.name, [permission::JOB_READ, permission::JOB_BUILD, permission::JOB_CANCEL])
        .grant_group("auditors", [permission::JOB_READ]);
    let steps = github_source(ORGANIZATION, "pipeline-steps").credentials_id(GITHUB_CREDENTIALS);
    folder(team.name)
        .property(permissions)
        .property(folder_libraries().library(library("steps", modern_scm(steps)).default_version("main")))
        .property(folder_credentials().credential(username_password("registry", team.name, registry_password.clone())))
}

fn branches(team: &Team, service: &str) -> Definition<Multibranch> {
    multibranch(format!("{}/{service}", team.name))
        .source(github_source(ORGANIZATION, service).credentials_id(GITHUB_CREDENTIALS))
        .trigger(scan_every(HOUR))
        .orphans(discard_orphans().days(14))
}

fn deployment(team: &Team, service: &str) -> Definition<Pipeline> {
    let deploy = ci::call("deployService").arg("name", service).arg("to", ci::param("TARGET"));
    let failed = ci::step::SlackSend::new(format!("Deploying {service} failed")).channel(format!("#{}", team.name));
    let file = ci::pipeline(ci::label("linux"))
        .library("steps")
        .parameter(choice_param("TARGET", team.environments))
        .discard_old_builds(keep().builds(50))
        .option(ci::step::Timeout::new(HOUR))
        .stage(ci::stage("Deploy").steps([deploy]))
        .stage(ci::stage("Smoke test").steps([ci::sh(r#"./smoke-test "$TARGET""#)]))
        .post(ci::Outcome::Failure, [failed]);
    pipeline(format!("{}/deploy-{service}", team.name)).declarative(file)
}

fn dependency_audit(team: &Team) -> Definition<Freestyle> {
    let on_failure = email_on_failure().email(email_message().recipient(email_recipient_list()));
    freestyle(format!("{}/dependency-audit", team.name))
        .label("linux")
        .scm(git(format!("https://github.com/{ORGANIZATION}/audit.git")).credentials(GITHUB_CREDENTIALS))
        .trigger(cron("H 3 * * 1"))
        .step(shell(format!("./audit {}", team.services.join(" "))))
        .publisher(slack().channel(format!("#{}", team.name)).notify_failure(true).notify_back_to_normal(true))
        .publisher(extended_email().recipient_list(format!("{}@example.com", team.name)).trigger(on_failure))
}

#[tokio::main]
async fn main() -> Result {
    // Real definitions take it from `env_secret("REGISTRY_PASSWORD")`.
    show_and_apply(&definitions(&"not a real password".into()).build()?).await
}

#[test]
fn runs() -> Result {
    main()
}
