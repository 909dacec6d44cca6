//! What the examples share. The examples themselves are the files beside `Cargo.toml`.

use jenkins_client::Jenkins;
use jenkins_dsl::Definitions;
use jenkins_mock::{MockJenkins, Resave};
use jenkins_sync::{Action, Options, Servers, plan};

/// The result of an example.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Prints the XML of each definition, then applies them to a mock that saves as Jenkins does, and checks that nothing
/// is left to change. With `--live` among the program's arguments, it uses the controller that `JENKINS_URL` names.
///
/// # Errors
/// The apply failed, or the next plan is not empty; or the controller has an item of that name which differs.
pub async fn show_and_apply(definitions: &Definitions) -> Result {
    for entry in definitions.entries() {
        println!("--- {}\n{}\n", entry.file(), entry.config().to_xml());
    }
    if std::env::args().any(|argument| argument == "--live") {
        return apply(definitions, Jenkins::from_env()?).await;
    }
    apply_to_mock(definitions).await.map(drop)
}

/// Applies the definitions to a new mock, and checks that the next plan is empty.
///
/// # Errors
/// The apply failed, or the next plan is not empty.
pub async fn apply_to_mock(definitions: &Definitions) -> Result<MockJenkins> {
    let mock = MockJenkins::builder().resave(Resave::AtOnce).start().await;
    apply(definitions, Jenkins::builder(mock.url()).build()?).await?;
    Ok(mock)
}

async fn apply(definitions: &Definitions, jenkins: Jenkins) -> Result {
    let (url, servers) = (jenkins.url().to_string(), Servers::from(jenkins));
    let first = plan(definitions, &servers, &Options::default()).await?;
    if first.changes().any(|change| !matches!(change.action(), Action::Create | Action::Build)) {
        return Err(format!("an example only creates, and {url} has these already:\n{first}").into());
    }
    let report = first.apply().await;
    let next = plan(definitions, &servers, &Options::default()).await?;
    print!("On {url}: {report}");
    if report.is_success() && next.is_empty() { Ok(()) } else { Err(format!("{report}{next}").into()) }
}

/// Compiles and runs the code in the manual: `cargo test --doc manual`, or the name of one page's module.
macro_rules! manual {
    ($($name:ident: $page:literal,)*) => {
        #[cfg(doctest)]
        mod manual {
            $(#[doc = include_str!(concat!("../../", $page))]
            mod $name {})*
        }
    };
}

manual! {
    readme: "README.md",
    client: "docs/client.md",
    defining_jobs: "docs/defining-jobs.md",
    formats: "docs/formats.md",
    jenkinsfiles: "docs/jenkinsfiles.md",
    migrating: "docs/migrating.md",
    plugins: "docs/plugins.md",
    security: "docs/security.md",
    sync: "docs/sync.md",
    testing: "docs/testing.md",
}
