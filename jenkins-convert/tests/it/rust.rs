//! The Rust that is generated. That it compiles and builds the same configurations is tested with `jenkinsctl`.

use std::collections::BTreeMap;

use jenkins_convert::{Sdk, Source, jenkins_model::AnyComponent, to_rust, to_rust_crate};

fn source(path: &str, xml: &str) -> Source {
    Source::new(path.parse().unwrap(), AnyComponent::from_xml(xml).unwrap())
}

pub(crate) fn job(path: &str, content: &str) -> Source {
    source(path, &format!("<project><canRoam>true</canRoam>{content}</project>"))
}

fn shell(command: &str) -> String {
    format!("<builders><hudson.tasks.Shell><command>{command}</command></hudson.tasks.Shell></builders>")
}

fn parameter(class: &str, fields: &str) -> String {
    let list = format!("<parameterDefinitions><{class}><name>P</name>{fields}</{class}></parameterDefinitions>");
    format!(
        "<properties><hudson.model.ParametersDefinitionProperty>{list}</hudson.model.ParametersDefinitionProperty></properties>"
    )
}

#[test]
fn a_job_reads_as_a_person_would_write_it() {
    let xml = r#"<project>
      <logRotator><daysToKeep>-1</daysToKeep><numToKeep>20</numToKeep></logRotator>
      <scm class="hudson.plugins.git.GitSCM" plugin="git@5.2.0">
        <configVersion>2</configVersion>
        <userRemoteConfigs><hudson.plugins.git.UserRemoteConfig>
          <url>https://git.example.com/api.git</url><credentialsId>git</credentialsId>
        </hudson.plugins.git.UserRemoteConfig></userRemoteConfigs>
        <branches><hudson.plugins.git.BranchSpec><name>*/main</name></hudson.plugins.git.BranchSpec></branches>
      </scm>
      <assignedNode>linux</assignedNode><canRoam>false</canRoam><disabled>false</disabled>
      <builders><hudson.tasks.Shell><command>echo "$HOME"</command></hudson.tasks.Shell></builders>
      <publishers><hudson.tasks.junit.JUnitResultArchiver>
        <testResults>*.xml</testResults><stdioRetention>ALL</stdioRetention><healthScaleFactor>1.0</healthScaleFactor>
      </hudson.tasks.junit.JUnitResultArchiver></publishers>
    </project>"#;
    let expected = r##"use jenkins_dsl::prelude::*;

pub fn add(definitions: DefinitionsBuilder) -> DefinitionsBuilder {
    definitions
        .existing_folder("team")
        .add(api())
}

fn api() -> Definition<Freestyle> {
    freestyle("team/api")
        .discard_old_builds(keep().builds(20))
        .scm(git("https://git.example.com/api.git").credentials("git").branch("*/main"))
        .label("linux")
        .step(shell(r#"echo "$HOME""#))
        .publisher(junit("*.xml").stdio_retention(StdioRetention::All))
}
"##;
    assert_eq!(to_rust(&[source("team/api", xml)]).code, expected);
}

#[test]
fn no_setting_is_left_out() {
    let steps = "<builders><com.example.Step><a>1</a></com.example.Step><hudson.tasks.Shell><command>x</command>\
        <unstableReturn>2</unstableReturn><future>y</future></hudson.tasks.Shell></builders>";
    let converted =
        to_rust(&[job("a", &(parameter("hudson.model.StringParameterDefinition", "<trim>true</trim>") + steps))]);
    for part in [
        ".trim(true)",
        ".unstable_return(2)",
        ".with_xml(raw(\"<future>y</future>\"))",
        "raw(r\"<com.example.Step>\n  <a>1</a>",
    ] {
        assert!(converted.code.contains(part), "{part} is not in {}", converted.code);
    }
    assert_eq!(Vec::from_iter(converted.report.raw.keys()), ["com.example.Step", "hudson.tasks.Shell/future"]);
}

#[test]
fn a_comma_separated_list_may_have_none_one_or_many() {
    let class = "org.biouno.unochoice.CascadeChoiceParameter";
    let code = |list: &str| to_rust(&[job("a", &parameter(class, list))]).code;
    assert_eq!(code(""), code("<referencedParameters></referencedParameters>"));
    assert!(code("<referencedParameters>ONE</referencedParameters>").contains("\"ONE\""));
    let many = code("<referencedParameters>ONE,TWO</referencedParameters>");
    assert!(many.contains("ONE") && many.contains("TWO"));
}

#[test]
fn a_script_cannot_end_its_string() {
    let code = |script: &str| to_rust(&[job("a", &format!("<description>{script}</description>"))]).code;
    assert!(
        code("sh \"\"\"#!/bin/bash\n''' ${X} \\n \"##").contains("r###\"sh \"\"\"#!/bin/bash\n''' ${X} \\n \"##\"###")
    );
    assert!(code("a&#xd;\n&#x1b;\u{202e}").contains(r#""a\r\n\u{1b}\u{202e}""#));
}

#[test]
fn a_plaintext_secret_becomes_a_look_up_that_the_report_names() {
    let content = [
        parameter("hudson.model.PasswordParameterDefinition", "<defaultValue>hunter1</defaultValue>"),
        shell("curl https://me:hunter2@example.com/{x}"),
        "<authToken>{AQAAABAAAAAQZW5jcnlwdGVkIGFscmVhZHk=}</authToken><fromPlugin><apiToken>hunter3</apiToken></fromPlugin>".into(),
    ];
    let converted = to_rust(&[job("team/api", &content.concat())]);
    assert!(
        !format!("{} {} {:?}", converted.code, converted.report, converted.report).contains("hunter"),
        "{}",
        converted.code
    );
    assert!(converted.code.contains("{AQAAABAAAAAQ") && converted.code.contains("https://me:{}@example.com/{{x}}"));
    let variables: Vec<_> =
        converted.report.secrets.iter().map(|secret| (secret.name.as_str(), secret.value.expose())).collect();
    assert_eq!(
        variables,
        [("TEAM_API_DEFAULT_VALUE", "hunter1"), ("TEAM_API_COMMAND", "hunter2"), ("TEAM_API_API_TOKEN", "hunter3")]
    );
}

#[test]
fn jobs_that_differ_in_a_few_values_become_a_template_and_a_list() {
    let deploy = |(name, port): (&str, u32)| {
        job(
            &format!("deploy-{name}"),
            &format!(
                "<quietPeriod>{port}</quietPeriod>{}",
                shell(&format!("./deploy --region {name} --wait-until-it-is-healthy --and-tell-everyone"))
            ),
        )
    };
    let code = to_rust(&[("dev", 1), ("prod", 2)].map(deploy)).code;
    assert!(code.contains(r#"[deploy("deploy-dev", 1, "dev"), deploy("deploy-prod", 2, "prod")]"#), "{code}");
    assert!(
        code.contains("fn deploy(name: &str, quiet_period: u32, region: &str)")
            && code.contains("--region {region} --wait"),
        "{code}"
    );
}

#[test]
fn a_crate_has_a_module_for_each_folder_shared_blocks_and_scripts_as_files_in_any_order() {
    let script = shell(&format!("#!/bin/sh\nrelease\n{}", "echo step\n".repeat(20)));
    let folder = "<com.cloudbees.hudson.plugins.folder.Folder/>";
    let mut sources =
        vec![source("My Team", folder), job("My Team/a", &script), job("type/b", &format!("<jdk>17</jdk>{script}"))];
    let files = |sources: &[Source]| {
        to_rust_crate(sources, "jobs", "us", &Sdk::Git("https://git.example.com/sdk.git".into())).files
    };
    let first = files(&sources);
    let names: Vec<_> = first.keys().filter(|name| name.starts_with("src/")).collect();
    assert_eq!(
        names,
        [
            "src/jobs.rs",
            "src/jobs/my_team.rs",
            "src/jobs/type_folder.rs",
            "src/main.rs",
            "src/scripts/shell_release.sh",
            "src/shared.rs"
        ]
    );
    assert!(first["src/jobs/my_team.rs"].contains(".step(shared::shell_release())"));
    sources.reverse();
    assert_eq!(files(&sources), first);
}

#[test]
fn a_secret_that_a_line_assigns_is_taken_out_and_one_that_it_computes_stays() {
    let script = "export API_TOKEN=\"hunter1\"\ndb.password=hunter2\nNEXT_TOKEN=$(fetch)\nUSE_TOKEN=true";
    let converted = to_rust(&[job("a", &shell(script))]);
    let values: Vec<_> = converted.report.secrets.iter().map(|secret| secret.value.expose()).collect();
    assert_eq!(values, ["hunter1", "hunter2"]);
    assert!(!converted.code.contains("hunter") && converted.code.contains("NEXT_TOKEN=$(fetch)\nUSE_TOKEN=true"));
}

#[test]
fn a_word_after_an_option_that_has_its_value_is_no_secret() {
    let script = "ansible-playbook --private-key=$ANSIBLE_PRIVATE_KEY\nansible-galaxy --version";
    assert!(to_rust(&[job("a", &shell(script))]).report.secrets.is_empty());
}

fn package(sources: &[Source]) -> BTreeMap<String, String> {
    let files = to_rust_crate(sources, "jobs", "us", &Sdk::Git("https://git.example.com/sdk.git".into())).files;
    files.into_iter().filter(|(name, _)| name.ends_with(".rs")).collect()
}

#[test]
fn no_file_is_much_over_500_lines_however_many_jobs_folders_rows_or_steps() {
    let steps = |range: std::ops::Range<usize>| {
        let step = |index| format!("<hudson.tasks.Shell><command>make target{index}</command></hudson.tasks.Shell>");
        format!("<builders>{}</builders>", range.map(step).collect::<String>())
    };
    let mut sources = vec![job("giant", &steps(5_000..7_000))];
    sources.extend((1..120).map(|index| job(&format!("unlike-{index}"), &steps(0..index))));
    sources.extend((0..3_000).map(|index| job(&format!("alike/service-{index}"), &steps(index..index + 1))));
    sources.extend((0..700).map(|index| job(&format!("team-{index}/build"), "")));
    let files = package(&sources);
    for (name, code) in &files {
        assert!(code.lines().count() <= 500, "{name} has {} lines", code.lines().count());
    }
    let all: String = files.into_values().collect();
    assert_eq!((all.matches("alike/service-").count() + all.matches("\"service-").count()), 3_000);
    assert_eq!(all.matches("make target6999").count(), 1);
}

#[test]
fn a_short_block_stays_in_place_and_none_is_named_after_a_person() {
    let mail = |to: &str| {
        let fields = format!("<recipientList>{to}@example.com</recipientList><replyTo>{to}@example.com</replyTo>");
        let long = "<defaultSubject>1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25</defaultSubject>";
        let class = "hudson.plugins.emailext.ExtendedEmailPublisher";
        format!("{}<publishers><{class}>{fields}{long}</{class}></publishers>", shell(&"make all ".repeat(9)))
    };
    let jobs = [
        ("nightly-api", "jo", ""),
        ("nightly-web", "jo", "<jdk>17</jdk>"),
        ("deploy-api", "kim", "<quietPeriod>1</quietPeriod>"),
        ("deploy-web", "kim", "<disabled>true</disabled>"),
    ];
    let files = package(&jobs.map(|(name, to, more)| job(name, &format!("{more}{}", mail(to)))));
    let functions: Vec<_> =
        files["src/shared.rs"].lines().filter_map(|line| line.strip_prefix("pub fn ")?.split('(').next()).collect();
    assert_eq!(functions, ["extended_email_for_deploy", "extended_email_for_nightly"]);
}

#[test]
fn names_in_any_script_give_words() {
    let code = to_rust(&[job("Übersicht", ""), job("сборка", "<jdk>17</jdk>")]).code;
    assert!(code.contains("fn ubersicht()") && code.contains("fn sborka()"), "{code}");
}

#[test]
fn grants_are_one_call_for_each_holder() {
    let grants = ["USER:hudson.model.Item.Build:jo", "USER:hudson.model.Item.Read:jo", "com.example.Own.Do:ops"];
    let grants = grants.map(|grant| format!("<permission>{grant}</permission>")).concat();
    let class = "hudson.security.AuthorizationMatrixProperty";
    let code = to_rust(&[job("a", &format!("<properties><{class}>{grants}</{class}></properties>"))]).code;
    assert!(code.contains(r#".grant_user("jo", [permission::JOB_BUILD, permission::JOB_READ])"#), "{code}");
    assert!(code.contains(r#".grant_user_or_group("ops", ["com.example.Own.Do"])"#), "{code}");
}

#[test]
fn what_a_jenkinsfile_declared_is_left_to_it_and_reported() {
    let tracker = "org.jenkinsci.plugins.pipeline.modeldefinition.actions.DeclarativeJobPropertyTrackerAction";
    let triggers = "org.jenkinsci.plugins.workflow.job.properties.PipelineTriggersJobProperty";
    let text = |name: &str| {
        format!("<hudson.model.StringParameterDefinition><name>{name}</name></hudson.model.StringParameterDefinition>")
    };
    let xml = format!(
        "<flow-definition><actions><{tracker}><parameters><string>DECLARED</string></parameters>
           <triggers><string>hudson.triggers.TimerTrigger</string></triggers>
           <jobProperties><string>jenkins.model.BuildDiscarderProperty</string></jobProperties></{tracker}></actions>
         <properties><jenkins.model.BuildDiscarderProperty><strategy class='hudson.tasks.LogRotator'/></jenkins.model.BuildDiscarderProperty>
           <hudson.model.ParametersDefinitionProperty><parameterDefinitions>{}{}</parameterDefinitions></hudson.model.ParametersDefinitionProperty>
           <{triggers}><triggers><hudson.triggers.TimerTrigger><spec>@daily</spec></hudson.triggers.TimerTrigger></triggers></{triggers}>
         </properties></flow-definition>",
        text("DECLARED"),
        text("BY_HAND")
    );
    let converted = to_rust(&[source("api", &xml)]);
    assert!(
        converted.code.contains("pipeline(\"api\").parameter(string_param(\"BY_HAND\", \"\"))\n"),
        "{}",
        converted.code
    );
    assert_eq!(
        converted.report.left_to_jenkinsfiles,
        ["api: the property `build discarder`, the parameter DECLARED, the trigger `cron`"]
    );
}

#[test]
fn what_the_controller_records_and_empty_lists_make_no_code() {
    let saved = "<properties><job-metadata><values><metadata-tree><name>job-info</name><generated>true</generated>\
        </metadata-tree></values></job-metadata></properties><creationTime>1451097112140</creationTime>";
    let folder =
        "<com.cloudbees.hudson.plugins.folder.Folder><healthMetrics/></com.cloudbees.hudson.plugins.folder.Folder>";
    let code = to_rust(&[job("a", saved), source("f", folder)]).code;
    assert!(code.contains("freestyle(\"a\").property(job_metadata())\n") && code.contains("folder(\"f\")\n"), "{code}");
}

#[test]
fn secrets_in_lists_queries_and_headers_are_taken_out() {
    let fields = "<tokens><string>hunter1</string></tokens><pwd>hunter2</pwd><webhookUrl>https://chat.example.com/hunter3</webhookUrl>\
        <db>jdbc:postgresql://db/x?user=a&amp;password=hunter4&amp;ssl=true</db><header>Bearer hunter5hunter5</header>\
        <secrets class='java.util.Collections$UnmodifiableRandomAccessList' resolves-to='java.util.Collections$UnmodifiableList'>\
        <c class='list'><string>hunter6</string></c><list reference='../c'/></secrets>\
        <settings class='properties'><property name='db.password' value='hunter7'/></settings>\
        <lists><entry><string>password</string><list><string>hunter8</string></list></entry></lists>";
    let sources = [job("a", &format!("<builders><com.example.Step>{fields}</com.example.Step></builders>"))];
    let code = to_rust(&sources).code + &package(&sources).into_values().collect::<String>();
    assert!(!code.contains("hunter") && code.contains("ssl=true") && code.contains("\"A_PASSWORD\""), "{code}");
    let diff = job("a", "").config().diff(sources[0].config());
    let printed = format!("{diff} {:?}", sources[0].config());
    assert!((1..=7).all(|index| !printed.contains(&format!("hunter{index}"))), "{printed}");
}

#[test]
fn jobs_with_a_secret_each_still_share_a_template() {
    let deploy =
        |name: &str| job(name, &format!("<authToken>hunter-{name}</authToken>{}", shell(&"make all ".repeat(9))));
    let code = to_rust(&[deploy("deploy-a"), deploy("deploy-b")]).code;
    assert!(code.contains("env_secret(auth_token_variable)") && code.contains("\"DEPLOY_B_AUTH_TOKEN\""), "{code}");
}

#[test]
fn the_report_names_a_misspelt_field_and_a_lost_comment() {
    let report =
        to_rust(&[job("a", &shell("x").replace("command", "comand").replace("<comand>", "<!-- why --><comand>"))])
            .report;
    assert!(report.warnings.concat().contains("did you mean"), "{report}");
    assert_eq!(report.left_behind, ["the XML comments in a"]);
}
