//! Suites over the folder that `JENKINS_TEST_DATA` names.

use std::path::PathBuf;

use jenkins_mock::{MockJenkins, Resave};
use jenkins_sync::{
    Options,
    jenkins_dsl::{jenkins_model::SecretForm, prelude::*},
    plan, pull,
};

/// The corpus without what Jenkins is known to refuse, and with each of its folders made a Jenkins folder.
fn corpus() -> Definitions {
    let corpus = PathBuf::from(
        std::env::var_os("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA must name the folder of test data"),
    )
    .join("corpus");
    let kinds = std::fs::read_dir(&corpus).unwrap().map(|entry| entry.unwrap()).filter(|entry| entry.path().is_dir());
    let folders = kinds.map(|entry| folder(entry.file_name().into_string().unwrap()));
    let read = Definitions::builder("us").read_folder(&corpus);
    let is_refused =
        |config: &AnyComponent| config.inspect().problems.iter().any(|it| it.message().contains("refuses"));
    let entries = read.unchecked().filter(|(_, _, config)| !is_refused(config)).map(|(path, _, config)| {
        // Other controllers encrypted these, so a user has to give the plain values.
        let mut config = config.clone();
        config.for_each_secret(|_, secret| {
            if secret.form() == SecretForm::Encrypted {
                *secret = "plain".into();
            }
        });
        define(path, config)
    });
    Definitions::builder("us").extend(entries).extend(folders).build().unwrap()
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs JENKINS_TEST_DATA"]
async fn the_corpus_applies_stays_and_pulls_back_the_same_however_jenkins_saves() {
    let definitions = corpus();
    assert!(definitions.entries().len() > 1500);
    for resave in [Resave::AtNextSave, Resave::AtOnce] {
        let mock = MockJenkins::builder().resave(resave).serve(0).await.unwrap();
        let jenkins = jenkins_sync::jenkins_client::Jenkins::builder(mock.url()).build().unwrap();
        let (servers, options) = (jenkins.clone().into(), Options::default());
        let report = plan(&definitions, &servers, &options).await.unwrap().apply().await;
        assert!(report.is_success(), "{report}");
        let next = plan(&definitions, &servers, &options).await.unwrap();
        assert!(next.is_empty(), "{next}");

        let pulled = pull(&jenkins, None, &options).await.unwrap().definitions;
        assert_eq!(pulled.entries().len(), definitions.entries().len());
        for (pulled, defined) in pulled.entries().iter().zip(definitions.entries()) {
            assert_eq!(
                (pulled.path(), defined.config().diff(pulled.config()).differences()),
                (defined.path(), &[][..])
            );
        }
        let again = plan(&pulled, &servers, &options).await.unwrap();
        assert!(again.is_empty(), "{again}");
    }
}
