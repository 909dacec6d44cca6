//! Real configurations become a crate, which is compiled and run.

use std::{fs, path::Path, process::Command};

use jenkins_convert::{RustCrate, Sdk, Source, to_rust_crate};
use jenkins_dsl::Definitions;
use jenkins_model::{AnyComponent, ItemPath, reflect::without_marks};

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

/// Plugins that nobody has declared, with names and shapes that are hard to declare.
fn unheard_of() -> Vec<Source> {
    let steps = [
        "<x.String><default>1</default><type/><self>a</self><edit>true</edit><a__b>1</a__b><aB>2</aB><URL>u</URL></x.String>",
        "<x.Shell id='1' token='hush'><items><x.Item1><n>-1</n></x.Item1></items><item>a</item></x.Shell>",
        "<y.Shell><items class='linked-list'/><m><entry><int>1</int><x.Item__1/></entry></m><v class='string'>a</v></y.Shell>",
        "<y.Shell><items>not a list</items><steps><hudson.tasks.Shell><command>a</command></hudson.tasks.Shell></steps></y.Shell>",
        "<x.Maps><m><entry><x.Key><n>a</n></x.Key><list><x.Item1><n>2</n></x.Item1></list></entry></m></x.Maps>",
        "<x.Maps><m><entry><x.Other><n>a</n></x.Other><list/></entry><entry><x.Other/><list/></entry></m></x.Maps>",
        "<x.Maps><m><entry><x.Key class='null'/><list/></entry></m><head><name>a</name></head></x.Maps>",
        "<x.Maps><head class='x.Tag'><name>b</name></head></x.Maps><x.Maps><head/></x.Maps>",
        "<x.Outer_-Inner><names class='java.util.Arrays$ArrayList'><a class='string-array'><string>a</string></a></names></x.Outer_-Inner>",
    ];
    let job = |(index, step): (usize, &str)| {
        let xml = format!("<project><builders>{step}</builders></project>");
        Source::new(format!("unheard/{index}").parse().unwrap(), AnyComponent::from_xml(xml).unwrap())
    };
    steps.into_iter().enumerate().map(job).collect()
}

/// The same configuration, with each class of a plugin in another package, so that nothing declares it.
fn disguised(source: &Source) -> Source {
    let is_of_plugin = |class: &str| {
        ["hudson.plugins.", "org.jenkinsci.plugins.", "jenkins.plugins.", "io.jenkins.", "com."]
            .iter()
            .any(|it| class.starts_with(it))
            && !class.starts_with("com.google.common")
    };
    let mut root = without_marks(&source.as_defined().to_element());
    for child in root.children_mut() {
        child.walk_mut(&mut |element| {
            if is_of_plugin(element.name()) {
                element.set_name(format!("unseen.{}", element.name()));
            }
            if let Some(class) = element.attribute("class").filter(|class| is_of_plugin(class)) {
                element.set_attribute("class", format!("unseen.{class}"));
            }
        });
    }
    Source::new(source.path().clone(), AnyComponent::from_xml(root.to_xml()).unwrap())
}

/// Converts, compiles and runs, and compares what the crate dumps with the sources.
fn round_trip(name: &str, sources: &[Source]) -> RustCrate {
    let (shell, checkout) = (Shell::new(), Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap());
    let package = to_rust_crate(sources, name, "us", &Sdk::Path(checkout.into()));
    package.files.iter().for_each(|(name, content)| shell.write(name, content));
    fs::copy(checkout.join("Cargo.lock"), shell.path("Cargo.lock")).unwrap();

    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--manifest-path"]).arg(shell.path("Cargo.toml")).args(["--", "dump"]).arg(shell.path("out"));
    cargo.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap());
    cargo.envs(package.report.secrets.iter().map(|secret| (&secret.name, secret.value.expose())));
    let output = cargo.output().unwrap();
    let log = String::from_utf8_lossy(&output.stderr);
    let compiling = log.split("Running").next().unwrap();
    let errors: Vec<_> = log.lines().filter(|line| line.starts_with("error")).collect();
    assert!(
        output.status.success() && !compiling.contains("warning"),
        "{compiling:.5000}\n{:.3000}",
        errors.join("\n")
    );

    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("debug").join(name);
    let help = String::from_utf8(Command::new(program).arg("help").output().unwrap().stdout).unwrap();
    for command in ["check", "plugins", "dump", "plan", "apply", "validate", "retire", "destroy"] {
        assert!(help.contains(&format!("  {command} ")), "{help}");
    }

    let dumped = self::sources(&shell.path("out"));
    assert_eq!(dumped.len(), sources.len());
    let find = |path: &ItemPath| dumped.iter().find(|dumped| dumped.path() == path).unwrap().config();
    // Only what a Jenkinsfile declared may be missing, and the report names those jobs.
    let is_reported =
        |path: &ItemPath| package.report.left_to_jenkinsfiles.iter().any(|it| it.starts_with(&format!("{path}: ")));
    let expected =
        |source: &Source| if is_reported(source.path()) { source.as_defined() } else { source.config().clone() };
    let diffs = sources.iter().map(|source| (source.path(), expected(source).diff(find(source.path()))));
    let faults: Vec<_> = diffs
        .filter(|(_, diff)| *diff != Default::default())
        .map(|(path, diff)| format!("{path}\n{:.600}", diff.to_string()))
        .collect();
    assert!(faults.is_empty(), "{} differ:\n{}", faults.len(), faults.join("\n"));
    for (name, code) in package.files.iter().filter(|(name, _)| name.ends_with(".rs")) {
        assert!(code.lines().count() <= 500, "{name} has {} lines", code.lines().count());
    }
    package
}

/// How many of these sources need raw XML in the crate, where one draft has to do for all the forms of a class.
fn with_raw_xml(sources: &[Source], package: &RustCrate) -> usize {
    sources.iter().filter(|source| package.report.raw_in.contains(source.path())).count()
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn components_without_any_declaration_are_drafted_and_dump_what_they_came_from() {
    let corpus: Vec<_> = sources(&super::folder().join("corpus")).iter().map(disguised).collect();
    let package = round_trip("disguised", &[corpus.clone(), unheard_of()].concat());
    let raw = with_raw_xml(&corpus, &package);
    println!(
        "{} classes drafted; {raw} of {} files have raw XML: {:?}",
        package.report.drafted.len(),
        corpus.len(),
        package.report.raw
    );
    assert!(package.report.drafted.len() > 500 && raw * 100 <= corpus.len());
}

#[test]
#[ignore = "needs JENKINS_TEST_DATA"]
fn the_corpus_compiles_without_a_warning_and_dumps_what_it_came_from() {
    let corpus = super::folder().join("corpus");
    let files = sources(&corpus);
    let package = round_trip("corpus", &[files.clone(), awkward()].concat());
    let raw = with_raw_xml(&files, &package);
    println!(
        "{raw} of {} files have raw XML; {} leave settings to a Jenkinsfile",
        files.len(),
        package.report.left_to_jenkinsfiles.len()
    );
    assert!(raw * 100 <= files.len());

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
