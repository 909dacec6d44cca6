//! Declarations that are drafted from XML. That they compile and write that XML back is tested with `jenkinsctl`.

use jenkins_convert::{Sdk, to_declarations, to_rust_crate};

use crate::rust::job;

fn step(fields: &str) -> String {
    format!("<builders><com.example.Rollout plugin='rollout@2'>{fields}</com.example.Rollout></builders>")
}

#[test]
fn each_field_gets_the_narrowest_type_that_holds_all_its_values() {
    let first = "<dryRun>true</dryRun><retries>3</retries><version>2</version><wait>5</wait><type>a</type>\
        <hosts><string>a</string></hosts><labels class='tree-map'><entry><string>k</string><string>v</string></entry></labels>\
        <tag>x</tag><tag>y</tag><health><path>/up</path></health><mode class='com.example.Slow'/>";
    let second = "<dryRun>false</dryRun><retries>0</retries><version>3</version><wait>${W}</wait><type/>\
        <labels/><health><path/></health><mode class='com.example.Fast'/>";
    let code = to_declarations(&[job("a", &step(first)), job("b", &step(second))]).code;
    let expected = r#"#[component(Step, class = "com.example.Rollout", plugin = "rollout")]
pub struct Rollout {
    dry_run: bool,
    retries: u32,
    version: String,
    wait: String,
    #[field(xml = "type")]
    type_value: String,
    #[field(add = host, remove = without_hosts)]
    hosts: Option<Vec<String>>,
    #[field(form = "tree-map", add = label)]
    labels: Vec<(String, String)>,
    #[field(xml = "tag", flat, add = tag)]
    tag_list: Vec<String>,
    health: RolloutHealth,
    mode: RolloutMode,
}"#;
    assert!(code.contains(expected), "{code}");
    assert!(code.contains(r#"#[component(RolloutMode, class = "com.example.Fast", plugin = "rollout")]"#), "{code}");
}

#[test]
fn what_may_be_a_secret_is_typed_as_one_and_no_value_is_printed() {
    let fields = "<apiToken>hunter1</apiToken><password/><blob>{AQAAABAAAAAQZW5jcnlwdGVkIGFscmVhZHk=}</blob>\
        <useToken>true</useToken><host>hunter2</host>";
    let drafted = to_declarations(&[job("a", &step(fields))]);
    assert!(
        drafted.code.contains("api_token: Secret,\n    password: Secret,\n    blob: Secret,\n    use_token: bool,")
    );
    assert!(!format!("{} {} {:?}", drafted.code, drafted.report, drafted.report).contains("hunter"));
}

#[test]
fn nothing_is_drafted_for_what_is_typed() {
    assert_eq!(to_declarations(&[job("a", "<jdk>17</jdk>")]).code, "");
}

#[test]
fn a_crate_uses_its_drafts_and_reports_what_none_can_hold() {
    let fields = "<service>api</service><apiToken>hunter1</apiToken><note lang='en'>mixed</note>";
    let sources = [job("a", &format!("<newer>7</newer>{}", step(fields)))];
    let package = to_rust_crate(&sources, "jobs", "us", &Sdk::Git(String::new()));
    let jobs: String = package.files["src/jobs.rs"].split_whitespace().collect();
    assert!(
        jobs.contains(r#"plugins::rollout().service("api").api_token(env_secret("A_API_TOKEN")).with_xml("#),
        "{jobs}"
    );
    assert!(jobs.contains(".with_fields(plugins::freestyle_extras().newer(7))"), "{jobs}");
    assert!(package.files["src/plugins.rs"].contains("pub struct Rollout"));
    assert_eq!(Vec::from_iter(package.report.raw.keys()), ["com.example.Rollout/note"]);
    assert_eq!(Vec::from_iter(&package.report.drafted), ["com.example.Rollout", "more fields of Freestyle"]);
}

#[test]
fn a_class_name_cannot_become_code() {
    let code = to_declarations(&[job("a", "<scm class='a&#10;fn main() {}'/>")]).code;
    assert_eq!(code, "");
}

#[test]
fn a_field_of_a_superclass_keeps_its_mark() {
    let sources = [job("a", &step("<name defined-in='com.example.Base'>a</name><name>b</name>"))];
    assert!(
        to_rust_crate(&sources, "jobs", "us", &Sdk::Git(String::new())).files["src/jobs.rs"].contains("defined-in")
    );
}

#[test]
fn one_draft_does_for_the_forms_in_which_a_class_is_saved() {
    let result = "<name>FAILURE</name><ordinal>2</ordinal><color>RED</color>";
    let forms = [
        format!(
            "<steps class='java.util.Arrays$ArrayList'><a class='com.example.Stop-array'><com.example.Stop/></a></steps>\
             <registry plugin='docker@1'/><limit>{result}</limit><head class='com.example.Tag'><name>v1</name></head>"
        ),
        format!(
            "<steps><com.example.Stop/></steps><registry><url>r</url></registry>\
             <limit>{result}<completeBuild>true</completeBuild></limit><head><name>main</name></head>"
        ),
        "<steps class='java.util.ImmutableCollections$List12' resolves-to='java.util.CollSer' serialization='custom'>\
         <java.util.CollSer><default><tag>1</tag></default><int>1</int><com.example.Stop/></java.util.CollSer></steps>"
            .to_owned(),
    ];
    let sources: Vec<_> = forms.iter().zip(["a", "b", "c"]).map(|(form, name)| job(name, &step(form))).collect();
    let drafts = to_declarations(&sources);
    assert!(drafts.report.raw_in.is_empty(), "{}", drafts.report);
    for line in ["steps: Vec<Stop>,", "registry: Option<RolloutRegistry>,", r#"#[field(implied = "RolloutHead")]"#] {
        assert!(drafts.code.contains(line), "{}", drafts.code);
    }
}

#[test]
fn a_map_of_anything_is_a_list_of_entries_unless_a_key_would_stay_raw() {
    let map = |key: &str| step(&format!("<zones><entry>{key}<list><string>a</string></list></entry></zones>"));
    let typed = job("typed", &map("<com.example.Zone><name>eu</name></com.example.Zone>"));
    let drafts = to_declarations(&[typed, job("raw", &map("<com.example.Zone reference='../../x'/>"))]);
    assert_eq!(Vec::from_iter(drafts.report.raw_in.iter().map(|path| path.as_str())), ["raw"]);
    assert_eq!(Vec::from_iter(drafts.report.raw.keys()), ["com.example.Rollout/zones"]);
    assert!(drafts.code.contains("zones: Vec<RolloutZonesEntry>,"), "{}", drafts.code);
}

#[test]
fn a_subclass_in_a_field_of_the_catalogue_is_drafted() {
    let drafts = to_declarations(&[job("a", "<logRotator class='com.example.Keeper'><days>3</days></logRotator>")]);
    assert!(drafts.report.raw.is_empty() && drafts.code.contains("pub struct Keeper"), "{}", drafts.code);
}

#[test]
fn a_list_stays_raw_rather_than_become_a_collection_that_would_sort_it() {
    let tags = |class: &str| step(&format!("<tags{class}><string>z</string><string>a</string></tags>"));
    let classes =
        [("a", " class='tree-set'"), ("b", " class='tree-set'"), ("plain", ""), ("linked", " class='linked-hash-set'")];
    let report = to_declarations(&classes.map(|(name, class)| job(name, &tags(class)))).report;
    assert_eq!(Vec::from_iter(report.raw_in.iter().map(|path| path.as_str())), ["linked", "plain"]);
}
