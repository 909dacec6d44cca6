//! Real configurations become a crate, which is compiled and run.

use std::{fs, path::Path, process::Command};

use jenkins_convert::{Sdk, Source, to_rust_crate};
use jenkins_dsl::Definitions;
use jenkins_model::{AnyComponent, ItemPath};

use crate::support::Shell;

fn sources(folder: &Path) -> Vec<Source> {
    let builder = Definitions::builder("").read_folder(folder);
    assert_eq!(builder.unreadable(), []);
    builder.unchecked().map(|(path, _, config)| Source::new(path.parse().unwrap(), config.clone())).collect()
}

/// Jobs whose texts are hard to quote, and whose lists have none, one or many items.
fn awkward() -> Vec<Source> {
    let texts =
        ["sh \"\"\"#!/bin/bash\n'''${X}\\n\\\"#\"##", "a\r\nb", "\u{1b}[1m \u{202e} {name} }", &"line\r\n".repeat(20)];
    let jobs = texts.iter().zip(["", "A", "A,B", "A, B,"]).map(|(text, referenced)| {
        let text = jenkins_model::xml::escape(text);
        format!(
            "<flow-definition><description>{text}</description><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>\
             <org.biouno.unochoice.CascadeChoiceParameter><name>C</name><referencedParameters>{referenced}</referencedParameters>\
             </org.biouno.unochoice.CascadeChoiceParameter></parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties>\
             <definition class=\"org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition\"><script>{text}</script></definition>\
             <unknown a=\"1\"><password>p&amp;w</password><text>{text}</text></unknown><unknown/></flow-definition>"
        )
    });
    let names = ["type/fn", "type/构建", "type/pipeline", "self/2 + 2"];
    jobs.zip(names)
        .map(|(xml, name)| Source::new(name.parse().unwrap(), AnyComponent::from_xml(xml).unwrap()))
        .collect()
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn the_corpus_compiles_without_a_warning_and_dumps_what_it_came_from() {
    let (shell, corpus) = (Shell::new(), super::folder().join("corpus"));
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let sources = [sources(&corpus), awkward()].concat();
    let package = to_rust_crate(&sources, "corpus", "us", &Sdk::Path(checkout.into()));
    package.files.iter().for_each(|(name, content)| shell.write(name, content));
    fs::copy(checkout.join("Cargo.lock"), shell.path("Cargo.lock")).unwrap();

    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--manifest-path"]).arg(shell.path("Cargo.toml")).args(["--", "dump"]).arg(shell.path("out"));
    cargo.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap());
    cargo.envs(package.report.secrets.iter().map(|secret| (&secret.name, secret.value.expose())));
    let output = cargo.output().unwrap();
    let log = String::from_utf8_lossy(&output.stderr);
    let compiling = log.split("Running").next().unwrap();
    assert!(output.status.success() && !compiling.contains("warning"), "{log:.5000}");

    let dumped = self::sources(&shell.path("out"));
    assert_eq!(dumped.len(), sources.len());
    let find = |path: &ItemPath| dumped.iter().find(|dumped| dumped.path() == path).unwrap().config();
    let diffs = sources.iter().map(|source| (source.path(), source.config().diff(find(source.path()))));
    let faults: Vec<_> = diffs
        .filter(|(_, diff)| *diff != Default::default())
        .map(|(path, diff)| format!("{path}\n{:.600}", diff.to_string()))
        .collect();
    assert!(faults.is_empty(), "{} differ:\n{}", faults.len(), faults.join("\n"));

    let lines = |ending: &str| {
        package
            .files
            .iter()
            .filter(|(name, _)| name.starts_with("src/") && name.ends_with(ending))
            .map(|(_, text)| text.lines().count())
            .sum::<usize>()
    };
    let read = Definitions::builder("").read_folder(&corpus);
    let xml: usize =
        read.unchecked().map(|(_, origin, _)| fs::read_to_string(origin.file()).unwrap().lines().count()).sum();
    println!(
        "{xml} lines of XML, {} of Rust, {} in script files, {} secrets",
        lines(".rs"),
        lines("") - lines(".rs"),
        package.report.secrets.len()
    );
    assert!(lines(".rs") * 3 <= xml);
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn a_fleet_comes_back_as_one_template_and_its_data() {
    for sample in ["sample-job-dsl.xml", "sample-jjb.xml"] {
        let sample = fs::read_to_string(super::folder().join("bench").join(sample)).unwrap();
        let job = |index: usize| {
            let (team, service) = (format!("team-{:03}", index / 50), format!("service-{index:05}"));
            let xml = sample.replace("team-000", &team).replace("service-00000", &service);
            Source::new(format!("{team}/{service}").parse().unwrap(), AnyComponent::from_xml(xml).unwrap())
        };
        let files =
            to_rust_crate(&(0..1000).map(job).collect::<Vec<_>>(), "fleet", "us", &Sdk::Git(String::new())).files;
        let all: String = files.values().cloned().collect();
        assert_eq!((all.matches("freestyle(").count(), all.matches("\"service-0").count()), (1, 1000));
        assert!(
            files["src/templates.rs"].contains("pub fn service(parent: &str, name: &str)"),
            "{}",
            files["src/templates.rs"]
        );
    }
}
