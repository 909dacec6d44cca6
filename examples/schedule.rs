//! A Pipeline on a schedule that sets a parameter.

use jenkins_dsl::prelude::*;
use jenkins_examples::{Result, show_and_apply};

#[tokio::main]
async fn main() -> Result {
    let tests = pipeline("tests")
        .parameter(choice_param("type", ["quick", "nightly", "weekly"]))
        .trigger(parameterized_cron("@midnight %type=nightly\nH 4 * * 6 %type=weekly"))
        .concurrent_build(false)
        .script(r#"node { sh 'make "test-$type"' }"#);
    show_and_apply(&Definitions::builder("platform-ci").add(tests).build()?).await
}

#[test]
fn runs() -> Result {
    main()
}
