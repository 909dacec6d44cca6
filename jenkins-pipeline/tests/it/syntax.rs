use jenkins_pipeline::{Jenkinsfile, Rule, format, lint, view::Agent};
use proptest::{prelude::*, test_runner::RngSeed};

const GROOVY: &str = include_str!("groovy.txt");

#[test]
fn all_of_groovy_is_parsed_and_printed_back() {
    for source in [GROOVY.to_owned(), GROOVY.replace('\n', "\r\n"), format!("\u{feff}{GROOVY}")] {
        let file = Jenkinsfile::parse(&source);
        assert_eq!((file.errors(), file.to_string()), (&[][..], source));
    }
}

#[test]
fn what_groovy_refuses_is_refused_on_its_line() {
    let slips = [
        "echo 'a",
        "echo \"costs $5\"",
        "echo 'a\\.b'",
        "// C:\\users",
        "# note",
        "if (a = 1) {}",
        "try { a() }",
        "A-B = 1",
        "f(a: 1, a: 2)",
        "a b, ",
        "def 1 = 2",
        "x = [1, 2",
        "else { }",
        "/* a",
        "do { } while (a)",
        "f(a\nb()",
    ];
    for slip in slips {
        let source = format!("node {{\n    {slip}\n}}\n");
        let file = Jenkinsfile::parse(&source);
        assert!(file.errors().first().is_some_and(|error| (2..=3).contains(&error.line())), "{slip}: {file:?}");
        assert_eq!(file.to_string(), source);
    }
}

const NESTED: &str = "\
node {
    stage('a') {
        dir('x') {
            sh('one')
        }
        sh 'two'
    }
    stage('b') {
        sh 'three'
    }
}
";

#[test]
fn an_unbalanced_bracket_is_reported_where_the_slip_is() {
    let first = |source: String| {
        lint(&source).iter().map(|problem| (problem.line(), problem.message().to_owned())).collect::<Vec<_>>()
    };
    assert_eq!(first(NESTED.replacen("        }\n", "\n", 1)), [(4, "the `{` of line 3 is never closed".into())]);
    assert_eq!(first(NESTED.replace("'two'", "'two' }")), [(6, "this `}` is one too many".into())]);
    assert_eq!(first(NESTED.replace("('a')", "('a'")), [(2, "the `(` of line 2 is never closed".into())]);
}

#[test]
fn deep_nesting_is_refused_and_long_chains_are_not() {
    for unit in
        ["(", "[", "a{", "!", "\"${", "a=", "if(a)", "a?b?", "x:", "class A{", "@A(", "(int)", "f(a:", "new A(){{"]
    {
        let problems = lint(&unit.repeat(20_000));
        assert_eq!(problems[0].rule(), Rule::Limit, "{unit}");
    }
    for unit in ["+a", ".b()", "?b:c", " b c", "[0]"] {
        assert!(format(&format!("a{}", unit.repeat(20_000))).is_ok(), "{unit}");
    }
    assert_eq!(lint(&format!("{}{}", "a {\n".repeat(100), "}\n".repeat(100))), []);
    assert_eq!(lint(&" ".repeat(Jenkinsfile::MAX_BYTES + 1))[0].rule(), Rule::Limit);
}

#[test]
fn the_view_shows_each_section_even_after_an_error() {
    let file = Jenkinsfile::parse(
        "pipeline {
            agent { label 'linux' }
            parameters { string name: 'A\\u0042\\n' }
            environment { TOKEN = credentials('id') }
            stages { stage(\"One\") { steps { retry(0x3) { sh 'make' }
                echo , } } }
            post { always { deleteDir() } }
        }",
    );
    assert_eq!(file.errors().len(), 1);
    let pipeline = file.pipeline().unwrap();
    assert!(matches!(pipeline.agent(), Some(Agent::Of(call)) if call.name() == Some("label")));
    assert_eq!(pipeline.parameters()[0].main_argument("name").unwrap().as_text().unwrap(), "AB\n");
    assert_eq!(pipeline.environment()[0].1.as_call().unwrap().name(), Some("credentials"));
    let retry = &pipeline.stages()[0].steps()[0];
    assert_eq!((retry.main_argument("count").unwrap().as_integer(), retry.children()[0].name()), (Some(3), Some("sh")));
    assert_eq!(pipeline.post()[0].children()[0].name(), Some("deleteDir"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_is_printed_back(start in 0..GROOVY.len(), length in 0..40_usize, inserted in "[(){}'\"$/\\\\\n a]{0,3}") {
        let source = format!("{}{inserted}{}", &GROOVY[..start], GROOVY.get(start + length..).unwrap_or_default());
        prop_assert_eq!(Jenkinsfile::parse(&source).to_string(), source.clone());
        if let Ok(formatted) = format(&source) {
            prop_assert_eq!(format(&formatted), Ok(formatted));
        }
    }
}
