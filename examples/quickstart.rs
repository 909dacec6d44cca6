//! The whole path once: define, plan, apply, build, and read the log.
//!
//! It runs on an embedded mock. With `--live`, it runs on the controller that `JENKINS_URL`, `JENKINS_USER_ID` and
//! `JENKINS_API_TOKEN` name, inside a folder of its own.

use futures_util::TryStreamExt;
use jenkins_client::{BuildResult, Jenkins};
use jenkins_dsl::{declarative as ci, prelude::*};
use jenkins_examples::Result;
use jenkins_mock::{BuildScript, MockJenkins, Resave};
use jenkins_sync::{Action, Options, Servers, plan};

const FOLDER: &str = "rust-quickstart";

fn definitions() -> DefinitionsBuilder {
    Definitions::builder("quickstart")
        .base(FOLDER)
        .add(folder(format!("/{FOLDER}")).description("Made by the quickstart example. Delete it at will."))
        .add(
            freestyle("greet")
                .parameter(string_param("WHO", "world"))
                .discard_old_builds(keep().builds(10))
                .step(shell(r#"echo "Hello, $WHO""#)),
        )
        .add(
            pipeline("release").declarative(
                ci::pipeline(ci::any())
                    .parameter(choice_param("TARGET", ["dev", "prod"]))
                    .stage(ci::stage("Test").steps([ci::echo("Testing")]))
                    .stage(ci::stage("Ship").steps([ci::sh(r#"echo "Releasing to $TARGET""#)])),
            ),
        )
        .add(list_view("Everything").regex(".*"))
}

#[tokio::main]
async fn main() -> Result {
    if std::env::args().any(|argument| argument == "--live") {
        let jenkins = Jenkins::from_env()?;
        println!("Running on {}, inside the folder {FOLDER}.\n", jenkins.url());
        return run(jenkins).await;
    }
    let mock = MockJenkins::builder().resave(Resave::AtOnce).start().await;
    println!("Running on an embedded mock of Jenkins, which runs no scripts. Pass --live for a real controller.\n");
    mock.script_builds(&format!("{FOLDER}/greet"), BuildScript::new().log("+ echo Hello, Rust\nHello, Rust\n"));
    run(Jenkins::builder(mock.url()).build()?).await
}

async fn run(jenkins: Jenkins) -> Result {
    let (definitions, servers, options) = (definitions().build()?, Servers::from(jenkins.clone()), Options::default());

    let first = plan(&definitions, &servers, &options).await?;
    println!("{first}");
    if first.changes().any(|change| change.action() != Action::Create) {
        return Err(format!("{FOLDER} exists and differs from this example; delete it or look at the plan").into());
    }
    let report = first.apply().await;
    println!("{report}");
    if !report.is_success() {
        return Err("the apply did not succeed".into());
    }

    let build = jenkins.job(format!("{FOLDER}/greet")).trigger().param("WHO", "Rust").send().await?.started().await?;
    println!("Log of build #{}:", build.number());
    let mut log = build.follow_log();
    while let Some(text) = log.try_next().await? {
        print!("{text}");
    }
    if build.finished().await?.result != Some(BuildResult::Success) {
        return Err("the build did not succeed".into());
    }

    let second = plan(&definitions, &servers, &options).await?;
    print!("\nA second plan:\n{second}");
    if second.is_empty() { Ok(()) } else { Err("the second plan is not empty".into()) }
}

#[test]
fn runs() -> Result {
    main()
}
