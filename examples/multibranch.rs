//! A folder with a shared library, a multibranch project and a GitLab organization.

use jenkins_dsl::prelude::*;
use jenkins_examples::{Result, show_and_apply};

#[tokio::main]
async fn main() -> Result {
    let steps = git_source("https://git.example.com/platform/steps.git").id("steps").credentials_id("git");
    let app =
        git_source("https://git.example.com/platform/app.git").id("app").credentials_id("git").with_trait(git_tags());

    let definitions = Definitions::builder("platform-ci")
        .add(
            folder("platform")
                .property(folder_libraries().library(library("steps", modern_scm(steps)).default_version("main"))),
        )
        .add(
            multibranch("platform/app")
                .source(branch_source(app).branch_property(no_automatic_builds()))
                .orphans(discard_orphans().days(7).items(20)),
        )
        .add(
            organization_folder("platform/gitlab")
                .navigator(gitlab_group("platform").server("default").credentials_id("gitlab")),
        )
        .build()?;
    show_and_apply(&definitions).await
}

#[test]
fn runs() -> Result {
    main()
}
