use jenkins_pipeline::{Rule, format};

const TIDY: &str = include_str!("groovy.txt");

#[test]
fn indentation_is_restored() {
    // The one indented line of a string has two blanks.
    let flat: String = TIDY.lines().map(|line| format!("{}\n", line.trim_start_matches("    "))).collect();
    assert_eq!(format(&flat).unwrap(), TIDY);
    assert_eq!(format(&TIDY.replace("    ", "\t")).unwrap(), TIDY);
}

#[test]
fn spacing_is_made_regular() {
    for (given, wanted) in [
        ("stage ( 'a' ){sh'x'}", "stage('a') { sh 'x' }"),
        ("if(a&&!b){x=[ k:1,l : -2 ]}else{y ++}", "if (a && !b) { x = [k: 1, l: -2] } else { y++ }"),
        ("a.each{k,v->x=k?v:1}// why  ", "a.each { k, v -> x = k ? v : 1 } // why  "),
        ("x = - -1", "x = - -1"),
        ("echo \"${ a+b }\"  ", "echo \"${ a+b }\""),
        ("\n\na()\n\n\n\nb()\n\n", "a()\n\nb()"),
    ] {
        assert_eq!(format(given).unwrap(), format!("{wanted}\n"));
    }
}

#[test]
fn line_endings_and_a_byte_order_mark_stay() {
    assert_eq!(format("\u{feff}a {\r\nb()\r\n}").unwrap(), "\u{feff}a {\r\n    b()\r\n}\r\n");
    assert_eq!(format("").unwrap(), "");
    assert_eq!(format("\n\u{feff}a\n").unwrap(), "\n\u{feff}a\n");
}

#[test]
fn a_syntax_error_is_refused() {
    assert_eq!(format("node {").unwrap_err().rule(), Rule::Syntax);
}
