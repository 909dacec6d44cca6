//! A Pipeline that a generic webhook starts for pushes to the main branch.

use jenkins_dsl::prelude::*;
use jenkins_examples::{Result, show_and_apply};

#[tokio::main]
async fn main() -> Result {
    let hook = generic_webhook()
        .variable(webhook_variable("REF", "$.ref"))
        .filter_text("$REF")
        .filter_regex("^refs/heads/main$")
        .token_credential_id("deploy-hook")
        .cause("Pushed to $REF");
    let deploy = pipeline("deploy")
        .trigger(hook)
        .script_from(git("https://git.example.com/app.git").branch("*/main"), "ci/deploy.groovy");
    show_and_apply(&Definitions::builder("platform-ci").add(deploy).build()?).await
}

#[test]
fn runs() -> Result {
    main()
}
