use std::time::Duration;

use jenkins_pipeline::{Jenkinsfile, Rule, builder as ci, format};

use crate::random::Random;

#[test]
fn a_file_reads_as_if_written_by_hand() {
    let test = ci::stage("Test").steps([ci::timeout(Duration::from_secs(600), [ci::sh("make\nmake test")])]);
    let ship = ci::stage("Ship")
        .when(ci::branch("main"))
        .steps([ci::library_call("infra", "deploy").arg("to", ci::param("TO"))]);
    let file = ci::pipeline(ci::label("linux"))
        .env("TAG", ci::concat(["v$".into(), ci::env("BUILD_ID")]))
        .stages([test, ship]);
    let wanted = r#"pipeline {
    agent {
        label 'linux'
    }
    environment {
        TAG = "v\$${env.BUILD_ID}"
    }
    stages {
        stage('Test') {
            steps {
                timeout(time: 10, unit: 'MINUTES') {
                    sh '''make
make test'''
                }
            }
        }
        stage('Ship') {
            when {
                branch 'main'
            }
            steps {
                script {
                    infra.deploy(to: params.TO)
                }
            }
        }
    }
}
"#;
    assert_eq!(file.render().unwrap(), wanted);
}

#[test]
fn random_pipelines_pass_the_linter_and_are_formatted() {
    let mut random = Random::new();
    for _ in 0..100 {
        let source = random.pipeline().render().unwrap();
        assert_eq!(format(&source).unwrap(), source);
    }
}

#[test]
fn any_string_stays_text() {
    let mut random = Random::new();
    for _ in 0..500 {
        // These are written as an interpolation, which the view does not evaluate.
        let text = random.text().replace(['\0', '\u{fffe}', '\u{ffff}'], "");
        let source = ci::pipeline(ci::any()).stage(ci::stage("a").steps([ci::echo(&text)])).render().unwrap();
        let steps = Jenkinsfile::parse(&source).pipeline().unwrap().stages()[0].steps();
        assert_eq!((steps.len(), steps[0].main_argument("message").unwrap().as_text()), (1, Some(text)));
    }
}

#[test]
fn what_jenkins_would_refuse_is_not_rendered() {
    let with = |step: ci::Call| ci::pipeline(ci::any()).stage(ci::stage("a").steps([step]));
    let twice = with(ci::echo("a")).stage(ci::stage("a").steps([ci::echo("b")])).render().unwrap_err();
    assert_eq!(
        twice.to_string(),
        "Jenkins would refuse the Jenkinsfile. At `stage('a') {`: the stage `a` is here twice"
    );
    assert_eq!(with(ci::script("if (")).render().unwrap_err().problems()[0].rule(), Rule::Syntax);
    assert!(with(ci::echo("a")).env("A = 'b'; C", "d").render().is_err());
    let newer = with(ci::sh("make").arg("newer", true));
    assert!(newer.render().is_err() && newer.allow(Rule::Argument).render().is_ok());
}
