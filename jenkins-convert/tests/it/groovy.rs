use jenkins_convert::{
    Source,
    jenkins_model::{AnyComponent, xml::Element},
    to_groovy,
};
use proptest::{
    prelude::*,
    strategy::ValueTree,
    test_runner::{Config, RngAlgorithm, TestRng, TestRunner},
};

pub(crate) fn source(path: &str, xml: &str) -> Source {
    Source::new(path.parse().unwrap(), AnyComponent::from_xml(xml).unwrap())
}

pub(crate) fn described(path: &str, text: &str) -> Source {
    let root = Element::new("project").with_child(Element::new("description").with_text(text));
    Source::new(path.parse().unwrap(), AnyComponent::from(root))
}

/// The same texts on every run, made of any characters and of what means something to Groovy.
pub(crate) fn awkward_texts(count: usize) -> Vec<String> {
    const PIECES: &[&str] = &[
        "'", "''", "'''", "\"\"\"", "\"#", "$", "${X}", "\\", "\\\\", "\\u", "\\u0041", "u", "\n", "\r", "\r\n", "\t",
        "\0", "\u{1b}", "\u{85}", "\u{2028}", "\u{ffff}", "/*", "//", " + ", "é", "😀",
    ];
    let piece = prop_oneof![3 => prop::sample::select(PIECES).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    let text = prop::collection::vec(piece, 1..12).prop_map(|pieces| pieces.concat());
    let mut runner = TestRunner::new_with_rng(Config::default(), TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    (0..count).map(|_| text.new_tree(&mut runner).unwrap().current()).collect()
}

/// The script on one line.
fn code(xml: &str) -> String {
    Vec::from_iter(to_groovy(&[source("api", xml)]).code.lines().map(str::trim)).join(" ")
}

/// Evaluates a sum of literals as Groovy does, up to the `)` that ends it.
fn unquote(mut code: &str) -> String {
    let mut text = String::new();
    while !code.starts_with(')') {
        code = code.strip_prefix(" + ").unwrap_or(code);
        if let Some(rest) = code.strip_prefix("(char) 0xFFFF") {
            text.push('\u{ffff}');
            code = rest;
            continue;
        }
        let quotes = if code.starts_with("'''") { "'''" } else { "'" };
        code = code.strip_prefix(quotes).unwrap();
        while !code.starts_with(quotes) {
            let (c, length) = match (code.chars().next().unwrap(), code.chars().nth(1).unwrap()) {
                ('\\', 'u') => (char::from_u32(u32::from_str_radix(&code[2..6], 16).unwrap()).unwrap(), 6),
                ('\\', 'n') => ('\n', 2),
                ('\\', 'r') => ('\r', 2),
                ('\\', 't') => ('\t', 2),
                ('\\', c @ ('\\' | '\'')) => (c, 2),
                (c @ ('\\' | '\r' | '\u{ffff}'), _) => panic!("{c:?} does not stand for itself"),
                ('\n', _) if quotes == "'" => panic!("a line ends inside single quotes"),
                (c, _) => (c, c.len_utf8()),
            };
            text.push(c);
            code = &code[length..];
        }
        code = &code[quotes.len()..];
    }
    text
}

#[test]
fn any_text_survives_quoting() {
    for text in awkward_texts(500).into_iter().chain(["😀'\n".repeat(9_000)]) {
        let code = to_groovy(&[described("api", &text)]).code;
        assert_eq!(unquote(code.split_once("description(").unwrap().1), text, "{code}");
        assert!(!code.contains(|c: char| c.is_control() && !matches!(c, '\n' | '\t')), "{code:?}");
    }
}

#[test]
fn a_pipeline_with_triple_quotes_stays_text() {
    let xml = r##"<flow-definition><definition class="org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition">
        <script>sh """#!/bin/bash ${X} \d"""
sh '''a'''</script><sandbox>true</sandbox></definition></flow-definition>"##;
    let expected = r##"cps { script('''sh """#!/bin/bash ${X} \\d""" sh \'\''a\'\'\'''') sandbox(true) }"##;
    assert_eq!(code(xml), format!("pipelineJob('api') {{ definition {{ {expected} }} }}"));
}

#[test]
fn what_a_method_cannot_say_is_configured_in_its_place() {
    let xml = "<project><canRoam>true</canRoam><builders>
        <hudson.tasks.Shell><command>a</command></hudson.tasks.Shell>
        <hudson.tasks.Shell><command>b</command><unstableReturn>3</unstableReturn></hudson.tasks.Shell>
        <com.example.Deploy><label>x</label><notify>y</notify><int>1</int></com.example.Deploy>
        <hudson.tasks.Shell><command>c</command></hudson.tasks.Shell>
    </builders></project>";
    assert_eq!(
        code(xml),
        "job('api') { steps { shell('a') } configure { node -> \
         node / 'builders' << 'hudson.tasks.Shell' { command('b') configuredLocalRules() unstableReturn('3') } \
         node / 'builders' << 'com.example.Deploy' { delegate.label('x') delegate.invokeMethod('notify', ['y']) 'int'('1') } \
         } steps { shell('c') } }"
    );
}

#[test]
fn a_trimmed_parameter_stays_trimmed_and_a_repeated_name_is_kept() {
    let parameter = |name: &str, trim: bool| {
        let class = "hudson.model.StringParameterDefinition";
        format!("<{class}><name>{name}</name><trim>{trim}</trim></{class}>")
    };
    let code = code(&format!(
        "<project><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>{}\
         </parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties></project>",
        [parameter("A", false), parameter("B", true), parameter("A", false)].concat()
    ));
    assert!(code.contains("parameters { stringParam('A') } configure"), "{code}");
    assert!(code.contains("name('B') trim('true')") && code.contains("name('A') trim('false')"), "{code}");
}

#[test]
fn a_list_of_none_one_or_many_converts() {
    for names in ["", "A", "A,B"] {
        let code = code(&format!(
            "<project><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>
             <org.biouno.unochoice.CascadeChoiceParameter><name>C</name>
             <referencedParameters>{names}</referencedParameters></org.biouno.unochoice.CascadeChoiceParameter>
             </parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties></project>"
        ));
        let argument = if names.is_empty() { String::new() } else { format!("'{names}'") };
        assert!(code.contains(&format!("referencedParameters({argument})")), "{code}");
    }
}

#[test]
fn the_defaults_of_job_dsl_do_not_change_the_meaning() {
    let code = code("<maven2-moduleset><ignoreUpstremChanges>false</ignoreUpstremChanges></maven2-moduleset>");
    assert!(code.contains("snapshotDependencies(true)"), "{code}");
}

#[test]
fn a_type_without_a_method_replaces_the_template() {
    assert_eq!(
        code("<com.example.Job><actions><a/></actions><size>2</size></com.example.Job>"),
        "job('api') { configure { node -> node.name = 'com.example.Job' node.children().clear() node << size('2') } }"
    );
}

#[test]
fn folders_come_before_their_contents_and_views_last() {
    let folder = "<com.cloudbees.hudson.plugins.folder.Folder/>";
    let sources = [
        source("a/all", "<hudson.model.ListView/>"),
        source("a/b/c", "<project/>"),
        source("a/b", folder),
        source("a", folder),
    ];
    let code = to_groovy(&sources).code;
    let heads = Vec::from_iter(
        code.lines().filter(|line| line.starts_with(char::is_alphabetic)).map(|line| line.trim_end_matches(" {")),
    );
    assert_eq!(heads, ["folder('a')", "folder('a/b')", "job('a/b/c')", "listView('a/all')"]);
}

#[test]
fn secrets_become_look_ups_that_the_report_names() {
    let xml = "<project><authToken>hush1</authToken>
        <description>See https://me:hush2@example.com/</description>
        <properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>
        <hudson.model.StringParameterDefinition><name>DB_PASSWORD</name><defaultValue>hush3</defaultValue>
        </hudson.model.StringParameterDefinition></parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties>
        <builders><com.example.Deploy><apiKey>hush4</apiKey></com.example.Deploy>
        <EnvInjectBuilder><info><propertiesContent>A=1\nAPI_TOKEN=hush5</propertiesContent></info></EnvInjectBuilder></builders></project>";
    let converted = to_groovy(&[source("api", xml)]);
    assert!(!format!("{}{}", converted.code, converted.report).contains("hush"), "{}", converted.code);
    let mut values = Vec::from_iter(converted.report.secrets.iter().map(|secret| secret.value.expose()));
    values.sort_unstable();
    assert_eq!(values, ["hush1", "hush2", "hush3", "hush4", "hush5"]);
    for secret in &converted.report.secrets {
        assert!(converted.code.contains(&format!("this.envSecret('{}')", secret.name)), "{}", secret.name);
    }
}

#[test]
fn the_report_names_what_job_dsl_cannot_write() {
    let errors = |text| to_groovy(&[described("api", text)]).report.errors.concat();
    assert!(errors("a\r\nb").starts_with("api: <description> has carriage returns"));
    assert!(errors("\u{1b}[0m").starts_with("api: <description> has a control character"));
    assert_eq!(errors("a\n\tb"), "");
}

fn service(name: &str, command: &str, more: &str) -> Source {
    let keep = "<logRotator><daysToKeep>3</daysToKeep><numToKeep>9</numToKeep></logRotator>";
    let step = |command: &str| format!("<hudson.tasks.Shell><command>{command}</command></hudson.tasks.Shell>");
    source(name, &format!("<project>{keep}{more}<builders>{}</builders></project>", step(command)))
}

#[test]
fn alike_jobs_become_a_loop_over_what_differs() {
    let code = to_groovy(&["api", "db", "web"].map(|name| service(name, &format!("make '{name}'"), ""))).code;
    assert!(code.starts_with("[\n    [name: 'api', shell: 'make \\'api\\''],\n"), "{code}");
    assert!(code.contains("].each { row ->\n    job(row.name) {") && code.contains("shell(row.shell)"), "{code}");
    assert_eq!(code.matches("job(").count(), 1);
}

#[test]
fn the_variable_of_a_loop_hides_no_element() {
    let code = to_groovy(&["api", "db", "web"].map(|name| service(name, "make", "<row>1</row>"))).code;
    assert!(code.contains("job(eachRow.name)") && code.contains("row('1')"), "{code}");
}

#[test]
fn a_block_that_two_jobs_have_becomes_a_closure() {
    let script = "one\ntwo\nthree\nfour";
    let code = to_groovy(&[service("api", script, ""), service("web", script, "<jdk>17</jdk>")]).code;
    assert_eq!((code.matches("three").count(), code.matches("delegate.with(shared.shell)").count()), (1, 2), "{code}");
}
