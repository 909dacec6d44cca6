//! A Maven job with a local repository of its own, and settings that its folder manages.

use jenkins_dsl::prelude::*;
use jenkins_examples::{Result, show_and_apply};

const SETTINGS: &str = "\
<settings>
  <mirrors>
    <mirror>
      <id>internal</id>
      <url>https://maven.example.com/releases</url>
      <mirrorOf>*</mirrorOf>
    </mirror>
  </mirrors>
</settings>";

#[tokio::main]
async fn main() -> Result {
    let definitions = Definitions::builder("java-ci")
        .add(folder("java").property(folder_config_files().file(maven_settings_file("internal-mirror", SETTINGS))))
        .add(
            maven_job("java/billing")
                .scm(git("https://git.example.com/billing.git").credentials("git").branch("*/main"))
                .trigger(poll_scm("H/10 * * * *"))
                .local_repository(workspace_repository())
                .settings(provided_settings("internal-mirror"))
                .goals("clean verify"),
        )
        .build()?;
    show_and_apply(&definitions).await
}

#[test]
fn runs() -> Result {
    main()
}
