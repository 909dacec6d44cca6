//! What the semantic diff reports.

use jenkins_model::{
    Component, Item, Secret,
    item::Freestyle,
    parameter::{password_param, string_param},
    property::parameters,
    publisher::{junit, mailer},
    scm::git,
    step::shell,
    trigger::{cron, poll_scm},
    xml::raw,
};

fn diff(old: Freestyle, new: Freestyle) -> String {
    Item::from(old).diff(&Item::from(new)).to_string()
}

fn job() -> Freestyle {
    Freestyle::default()
}

fn steps(commands: &[&str]) -> Freestyle {
    job().steps(commands.iter().map(|command| shell(*command)))
}

#[test]
fn it_names_the_field_that_differs() {
    let with =
        |value| job().property(parameters().parameter(string_param("A", "1")).parameter(string_param("B", value)));
    assert_eq!(
        diff(with("1"), with("2")),
        "~ properties/ParametersDefinitionProperty/parameterDefinitions/StringParameterDefinition[B]/defaultValue: 1 -> 2\n"
    );
    assert_eq!(diff(job().jdk("17"), job()), "- jdk: 17\n");
    assert_eq!(diff(steps(&["a", "b"]), steps(&["a", "c"])), "~ builders/Shell[2]/command: b -> c\n");
}

#[test]
fn an_added_step_is_one_difference_and_does_not_shift_the_rest() {
    assert_eq!(
        diff(steps(&["a", "c"]), steps(&["a", "b", "c"])),
        "+ builders/Shell[2]:\n    + Shell\n    +   command: b\n"
    );
}

#[test]
fn order_counts_among_steps_and_publishers_but_not_among_triggers() {
    assert!(diff(steps(&["a", "b"]), steps(&["b", "a"])).contains("position"));
    assert!(
        diff(job().publisher(junit("x")).publisher(mailer("y")), job().publisher(mailer("y")).publisher(junit("x")))
            .contains("position")
    );
    assert_eq!(
        diff(job().trigger(cron("@daily")).trigger(poll_scm("")), job().trigger(poll_scm("")).trigger(cron("@daily"))),
        ""
    );
}

#[test]
fn a_script_is_shown_as_a_line_diff_without_its_escape_sequences() {
    let expected = "~ builders/Shell/command:\n      one\n    - two\n    + \\u{1b}[2J\n      three\n";
    assert_eq!(diff(steps(&["one\ntwo\nthree"]), steps(&["one\n\u{1b}[2J\nthree"])), expected);
}

#[test]
fn raw_components_are_compared_by_meaning_too() {
    let with = |fields: &str| {
        job().step(raw(format!("<com.example.Step plugin=\"example@{}\">{fields}</com.example.Step>", fields.len())))
    };
    assert_eq!(diff(with("<a>1</a><b>2</b>"), with("<b>2</b><a>1</a><flag>false</flag><list/>")), "");
    assert_eq!(diff(with("<flag>false</flag>"), with("<flag>true</flag>")), "~ builders/Step/flag: false -> true\n");
    assert_ne!(
        diff(with("<l><string>a</string><string>b</string></l>"), with("<l><string>b</string><string>a</string></l>")),
        ""
    );
    assert_ne!(diff(with("<l><com.example.Marker/></l>"), with("<l/>")), "");
    assert_eq!(
        diff(with("<password>one</password>"), with("<password>two</password>")),
        "~ builders/Step/password: ******** -> ********\n"
    );
}

#[test]
fn secrets_are_masked_and_compared_only_in_one_form() {
    let with = |secret: Secret| job().property(parameters().parameter(password_param("P").default_value(secret)));
    let (encrypted, field) = (
        "{AQAAABAAAAAQc2VjcmV0c2VjcmV0}",
        "properties/ParametersDefinitionProperty/parameterDefinitions/PasswordParameterDefinition[P]/defaultValue",
    );
    assert_eq!(diff(with("one".into()), with("two".into())), format!("~ {field}: ******** -> ********\n"));
    assert_eq!(diff(with("".into()), with("two".into())), format!("+ {field}: ********\n"));
    for other in [encrypted.into(), Secret::redacted()] {
        assert_eq!(diff(with("one".into()), with(other)), format!("? {field}: secret not compared\n"));
    }
}

#[test]
fn a_password_in_a_url_is_masked_and_its_change_is_still_seen() {
    let with = |password: &str| job().scm(git(format!("https://me:{password}@git.example.com/a.git")));
    let shown = diff(with("hunter2"), with("hunter3"));
    assert!(shown.starts_with("~ scm/") && !shown.contains("hunter"), "{shown}");
    assert!(diff(with("********"), with("hunter3")).starts_with("? scm/"));
    assert!(!format!("{:?} {:?}", with("hunter2"), with("hunter2").to_element()).contains("hunter2"));
}

#[test]
fn a_value_from_a_newer_plugin_is_not_hidden_by_the_default() {
    let throttle = "hudson.plugins.throttleconcurrents.ThrottleJobProperty";
    let with = |option: &str| {
        job().property(raw(format!("<{throttle}><throttleOption>{option}</throttleOption></{throttle}>")))
    };
    assert_eq!(
        diff(with("project"), with("galaxy")),
        "~ properties/ThrottleJobProperty/throttleOption: project -> galaxy\n"
    );
}

#[test]
fn a_field_called_actions_counts_everywhere_but_on_the_item() {
    for form in ["@", "<com.example.Run><goal>@</goal></com.example.Run>"] {
        let with = |goal| {
            job().step(raw(format!(
                "<com.example.Tool><actions>{}</actions></com.example.Tool>",
                form.replace('@', goal)
            )))
        };
        assert!(diff(with("test"), with("publish")).ends_with("test -> publish\n"));
    }
    let item =
        |actions| Item::from_xml(format!("<com.example.Job><actions>{actions}</actions></com.example.Job>")).unwrap();
    assert!(item("").diff(&item("<com.example.Seen/>")).is_empty());
}

#[test]
fn order_counts_among_parameters_but_not_among_properties() {
    let taking = |[first, second]: [&str; 2]| {
        job().property(parameters().parameter(string_param(first, "")).parameter(string_param(second, "")))
    };
    assert!(diff(taking(["A", "B"]), taking(["B", "A"])).contains("position"));
    let having = |[first, second]: [&str; 2]| job().property(raw(first)).property(raw(second));
    let (one, other) = ("<com.example.One/>", "<com.example.Other/>");
    assert_eq!(diff(having([one, other]), having([other, one])), "");
}

#[test]
fn an_untyped_field_that_is_missing_equals_only_false_zero_or_empty() {
    let with = |fields: &str| job().step(raw(format!("<com.example.Step><a>x</a>{fields}</com.example.Step>")));
    for (value, differs) in [("false", false), ("0", false), ("", false), ("true", true), ("1", true), ("x", true)] {
        assert_eq!(!diff(with(""), with(&format!("<b>{value}</b>"))).is_empty(), differs, "{value:?}");
    }
}

#[test]
fn two_different_encrypted_secrets_are_a_difference() {
    let with = |secret: &str| job().property(parameters().parameter(password_param("P").default_value(secret)));
    let (one, other) = ("{AQAAABAAAAAQc2VjcmV0c2VjcmV0}", "{AQAAABAAAAAQb3RoZXJzZWNyZXRz}");
    assert_eq!(diff(with(one), with(one)), "");
    assert!(diff(with(one), with(other)).starts_with("~ "));
}
