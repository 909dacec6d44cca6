use jenkins_pipeline::{Catalog, Linter, Problem, lint};

fn pipeline(sections: &str, stage: &str) -> String {
    format!("pipeline {{\nagent any\n{sections}\nstages {{ stage('a') {{\n{stage}\n}} }} }}")
}

fn steps(steps: &str) -> String {
    pipeline("", &format!("steps {{ {steps}\n}}"))
}

fn section(section: &str) -> String {
    pipeline(section, "steps { echo 'a' }")
}

fn summary(problems: &[Problem]) -> String {
    let each = problems.iter().map(|problem| format!("{} {}", problem.severity().as_str(), problem.rule().id()));
    each.collect::<Vec<_>>().join(", ")
}

#[track_caller]
fn finds(source: &str, wanted: &str) {
    assert_eq!(summary(&lint(source)), wanted, "{source}");
}

#[test]
fn steps_are_judged_as_jenkins_does() {
    for fine in [
        "deployService to: 'dev'",
        "script { if (a) { b.c() } }",
        "checkout scm",
        "publishHTML reportName: 'a'",
        "sleep time: n",
    ] {
        finds(&steps(fine), "");
    }
    for wrong in [
        "sh scrpt: 'a'",
        "stash includes: 'a'",
        "retry('two') { echo 'a' }",
        "echo 1",
        "sh 'a', 'b'",
        "sleep time: 1, unit: 'minutes'",
        "echo(${a})",
    ] {
        finds(&steps(wrong), "error argument");
    }
    for groovy in ["def a = 1", "if (a) { echo 'a' }", "a.b()", "deleteDir"] {
        finds(&steps(groovy), "error not-a-step");
    }
    finds(&steps("stage('b') { echo 'a' }"), "error structure");
    finds(&steps("archiveArtefacts 'a'"), "warning misspelt-step");
    finds(&(steps("archiveArtefacts 'a'") + "\ndef archiveArtefacts(a) {}"), "");
}

#[test]
fn sections_are_judged_as_jenkins_does() {
    finds(&section("agent none"), "error duplicate");
    finds(&section("enviroment { A = 'b' }"), "error unknown-section");
    finds(&section("environment { A = b }"), "error environment");
    finds(&section("environment { A = 'a' + \"$b\"; def B = c.d() }"), "");
    finds(&section("post { failed { echo 'a' } }"), "error unknown-section");
    finds(&section("options { }"), "error missing-section");
    finds(&section("options { buildDiscarder(logRotator(numToKeep: '1')) }"), "error argument");
    finds(&section("").replace("agent any", ""), "error missing-section");
    finds(&pipeline("", ""), "error missing-section");
    finds(&pipeline("", "when { brnch 'a' }; steps { echo 'a' }"), "error unknown-type");
    finds(&pipeline("", "options { disableResume() }; steps { echo 'a' }"), "error unknown-type");
    finds(&pipeline("", "agent any; parallel { stage('b') { steps { echo 'a' } } }"), "error structure");
    finds(&pipeline("", "matrix { stages { stage('b') { steps { echo 'a' } } } }"), "error missing-section");
    finds(&format!("node {{ {} }}", section("")), "error structure");
    finds(&format!("def call() {{ {} }}", steps("echo 1")), "error argument");
}

#[test]
fn what_depends_on_a_controller_is_an_error_only_with_its_list() {
    let catalog: Catalog = "tool\tmaven\tMaven 3\nagent\tany\n".parse().unwrap();
    assert_eq!(catalog.to_string().parse(), Ok(catalog.clone()));
    let linter = Linter::new().catalog(catalog);
    for (text, without, with) in [
        ("tools { maven 'Maven 3' }", "", ""),
        ("tools { maven 'Maven 4' }", "", "error unknown-type"),
        ("options { ourOwn() }", "warning unknown-type", "error unknown-type"),
    ] {
        finds(&section(text), without);
        assert_eq!(summary(&linter.lint(&section(text))), with);
    }
    assert!("{\"steps\": []}".parse::<Catalog>().is_err() && "".parse::<Catalog>().is_err());
}

#[test]
fn a_secret_in_a_shell_step_is_found_within_its_scope() {
    let bound = |step: &str| format!("withCredentials([string(credentialsId: 'a', variable: 'KEY')]) {{ {step} }}");
    for leak in ["sh \"a $KEY\"", "bat script: \"${env.KEY}\"", "sh 'a ' + env['KEY']"] {
        finds(&bound(leak), "warning interpolated-secret");
    }
    finds(&(bound("sh 'a $KEY'; sh \"a \\$KEY\"") + "\nsh \"$KEY\""), "");
    finds(
        &pipeline("environment { DB = credentials('a') }", "steps { sh \"$DB_PSW\" }"),
        "warning interpolated-secret",
    );
}

#[test]
fn parameters_must_be_declared() {
    let source = pipeline(
        "parameters { string(name: 'TARGET') }",
        "steps { echo \"${params.TARGT} ${params.TARGET} ${params.size()}\" }",
    );
    assert_eq!(lint(&source).iter().map(Problem::help).collect::<Vec<_>>(), [Some("did you mean `TARGET`?")]);
    assert_eq!(Linter::new().parameter("TARGT").lint(&source), []);
    finds("node { echo params.ANY }", "");
}

#[test]
fn schedules_are_read() {
    finds(&section("triggers { cron 'H 2 * * 1-5'; pollSCM ''; parameterizedCron 'H 2 * * * %A=b' }"), "");
    finds(&section("triggers { cron 'H 25 * * *'; pollSCM '* * *' }"), "warning cron, warning cron");
}

#[test]
fn input_should_hold_no_agent() {
    finds(&steps("input 'Go?'"), "warning input-holds-agent");
    let asked = pipeline("", "agent { label 'a' }; input { message 'Go?' }; steps { echo 'a' }");
    finds(&asked, "warning input-holds-agent");
    finds(&asked.replace("agent any", "agent none"), "");
}

#[test]
fn scripted_steps_get_warnings() {
    finds("node { sh scrpt: 'a'; git([url: 'a']); sh options; lock(label: 'a') { } }", "warning argument");
}

#[test]
fn a_comment_silences_a_rule() {
    finds(&steps("echo 1 // lint: allow argument -- on purpose"), "");
    finds(&steps("\n// lint: allow argument\necho 1\necho 2"), "error argument");
    finds(&steps("echo 1\necho 2 /* lint: allow-file cron, argument */"), "");
    finds(&steps("echo 'a' // lint: allow argumnt"), "warning unknown-rule");
}

#[test]
fn places_do_not_depend_on_how_a_file_is_saved() {
    let source = "echo 'é'; sh scrpt: 'a'\n\tsh scrpt: 'b'\n";
    for saved in
        [source.to_owned(), format!("\u{feff}{source}"), source.replace('\n', "\r\n"), source.replace('\n', "\r")]
    {
        assert_eq!(
            lint(&saved).iter().map(|problem| (problem.line(), problem.column())).collect::<Vec<_>>(),
            [(1, 14), (2, 5)]
        );
    }
}

#[test]
fn what_groovy_s_compiler_refuses_is_an_error() {
    for wrong in
        ["def foo() { echo 'a' }", "import a.B", "class A {}", "sh script: 'a', script: 'b'", "boolean(name: 'A')"]
    {
        finds(&format!("node {{\n{wrong}\n}}"), "error syntax");
    }
    finds("import a.B\nclass A { class B {}\ndef c() { new B() { def d() {} } } }\ndef e() { [f: 1, f: 2] }", "");
    finds(&steps("script { // later\n}"), "error missing-section");
    finds("Pipeline { }", "warning misspelt-step");
}
