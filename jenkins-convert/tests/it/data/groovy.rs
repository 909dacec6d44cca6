//! Needs `groovy`.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use jenkins_convert::{Source, jenkins_model::AnyComponent, to_groovy};

use crate::groovy::{awkward_texts, described, source};

fn data(path: &str) -> PathBuf {
    Path::new(&env::var_os("JENKINS_TEST_DATA").expect("JENKINS_TEST_DATA must name the folder of test data"))
        .join(path)
}

fn read(name: &str, file: &Path) -> Source {
    Source::new(name.parse().unwrap(), AnyComponent::from_xml(fs::read(file).unwrap()).unwrap())
}

/// Runs `driver`, in which `code` is the script, and returns what it prints.
fn groovy(name: &str, driver: &str, code: &str) -> String {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.groovy"));
    fs::write(&file, code).unwrap();
    let mut command = Command::new("groovy");
    // Debian's launcher looks only for the default JRE's package.
    let java =
        env::split_paths(&env::var_os("PATH").unwrap()).find_map(|folder| folder.join("java").canonicalize().ok());
    if let (None, Some(java)) = (env::var_os("JAVA_HOME"), java) {
        command.env("JAVA_HOME", java.ancestors().nth(2).unwrap());
    }
    let driver = format!("def code = new File(args[0]).getText('UTF-8'); {driver}");
    let output = command.args(["-e", &driver]).arg(file).output().expect("groovy must be installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs the test data and groovy"]
fn the_whole_corpus_parses() {
    let folders = fs::read_dir(data("corpus")).unwrap().filter_map(|entry| fs::read_dir(entry.unwrap().path()).ok());
    let files = folders
        .flatten()
        .map(|entry| entry.unwrap().path())
        .filter(|file| file.extension().is_some_and(|e| e == "xml"));
    let sources = Vec::from_iter(files.enumerate().map(|(index, file)| read(&format!("item-{index}"), &file)));
    assert!(sources.len() > 1_000);
    let driver = "def unit = org.codehaus.groovy.control.SourceUnit.create('jobs', code); \
        unit.parse(); unit.completePhase(); unit.convert(); print unit.AST.statementBlock.statements.size()";
    let code = to_groovy(&sources).code;
    assert!(groovy("corpus", driver, &code).parse::<usize>().unwrap() > 1);
    assert_eq!(code.matches("'item-").count(), sources.len());
}

#[test]
#[ignore = "needs groovy"]
fn any_text_evaluates_to_itself_and_large_jobs_compile() {
    let mut texts = awkward_texts(1_500);
    texts.push("😀\0'\n".repeat(30_000));
    let mut sources =
        Vec::from_iter(texts.iter().enumerate().map(|(index, text)| described(&format!("job-{index:04}"), text)));
    let fields: String = (0..8_000).map(|index| format!("<string>{index}</string>")).collect();
    sources.push(source(
        "large",
        &format!("<project><builders><com.example.Step>{fields}</com.example.Step></builders></project>"),
    ));
    let driver = "new GroovyShell().evaluate(code + '''
        def job(name, body) { current = name; body() }
        def configure(body) {}
        def description(String text) { println current + ' ' + text.getBytes('UTF-8').encodeHex() }''')";
    let printed = groovy("texts", driver, &to_groovy(&sources).code);
    let mut lines = Vec::from_iter(printed.lines());
    lines.sort_unstable();
    assert_eq!(lines.len(), texts.len());
    for (line, text) in lines.into_iter().zip(&texts) {
        assert_eq!(
            line.split_once(' ').unwrap().1,
            text.bytes().map(|byte| format!("{byte:02x}")).collect::<String>(),
            "{text:?}"
        );
    }
}

/// The method that stands for one whose call cannot be told from the XML.
fn equivalent(context: &str, method: &'static str) -> Option<&'static str> {
    match (context, method) {
        (_, "freeStyleJob") => Some("job"),
        (_, "view") => Some("listView"),
        ("JobsContext", "name") => Some("names"),
        (_, "permissionAll") => Some("permission"),
        // These leave no trace: they copy other text in, or the example sets the default.
        ("Script", _) | (_, "using" | "consoleOutputLinkStyle") => None,
        _ => Some(method),
    }
}

#[test]
#[ignore = "needs the test data"]
fn the_required_examples_use_their_method() {
    let table = fs::read_to_string(data("job-dsl/required.tsv")).unwrap().leak();
    let (mut checked, mut missing) = (0, Vec::new());
    for row in table.lines() {
        let [context, method, _, _, example] = Vec::from_iter(row.split('\t'))[..] else { panic!("{row}") };
        let Some(method) = equivalent(context, method).filter(|_| example.starts_with("xml/")) else { continue };
        let code = to_groovy(&[read("example", &data("job-dsl").join(example))]).code;
        checked += 1;
        if !calls(&code).contains(&method) {
            missing.push(format!("{context}.{method}\n{code}"));
        }
    }
    println!("{checked} examples");
    assert!(checked > 150 && missing.is_empty(), "{}", missing.join("\n"));
}

/// The methods that a script calls, without the elements that its `configure` blocks make.
fn calls(code: &str) -> Vec<&str> {
    let (mut calls, mut configure_indent) = (Vec::new(), None);
    for line in code.lines() {
        let indent = line.len() - line.trim_start().len();
        let word = line.trim_start().split(['(', ' ']).next().unwrap();
        match configure_indent {
            Some(opened) if opened == indent && word == "}" => configure_indent = None,
            Some(_) => {}
            None => {
                calls.push(word);
                configure_indent = (word == "configure").then_some(indent);
            }
        }
    }
    calls
}
