//! Plants a marker wherever a secret can be, and searches all output for it.

use std::{
    fs,
    io::{self, Write},
    path::Path,
    sync::{Arc, Mutex},
};

use jenkins_client::Jenkins;
use jenkins_dsl::Definitions;
use jenkins_mock::{Fault, MockJenkins};
use jenkins_model::{AnyComponent, xml::Document};
use jenkins_sync::{Options, Servers, ServersFile};

use crate::support::Shell;

const MARKER: &str = "PLANTED";
const LOGIN: &str = "11PLANTED-login";
/// `me:` and the login, as they are in an `Authorization` header.
const BASIC: &str = "bWU6MTFQTEFOVEVELWxvZ2lu";

/// A job with a secret in each kind of place. Each holds the marker, the version and the place.
fn job(version: &str) -> String {
    r#"<project>
  <description>See https://me:@@-description@wiki.example.com/</description>
  <!-- <authToken>@@-comment</authToken> -->
  <authToken>@@-trigger</authToken>
  <unknownPassword>@@-unknown-field</unknownPassword>
  <properties>
    <hudson.model.ParametersDefinitionProperty>
      <parameterDefinitions>
        <hudson.model.PasswordParameterDefinition>
          <name>PW</name>
          <defaultValue>@@-parameter</defaultValue>
        </hudson.model.PasswordParameterDefinition>
        <hudson.model.ChoiceParameterDefinition>
          <name>TARGET</name>
          <choices><string>dev</string></choices>
        </hudson.model.ChoiceParameterDefinition>
      </parameterDefinitions>
    </hudson.model.ParametersDefinitionProperty>
  </properties>
  <scm class="hudson.plugins.git.GitSCM">
    <userRemoteConfigs>
      <hudson.plugins.git.UserRemoteConfig>
        <url>https://me:@@-git@git.example.com/api.git</url>
      </hudson.plugins.git.UserRemoteConfig>
    </userRemoteConfigs>
  </scm>
  <builders>
    <hudson.tasks.Shell token="@@-unknown-attribute">
      <command>make
curl https://me:@@-script@example.com/</command>
    </hudson.tasks.Shell>
    <com.example.Deploy>
      <apiKey>@@-raw</apiKey>
      <login password='@@-attribute' url="https://me:@@-attribute-url@example.com/"/>
      <com.example.PasswordEntry><value>@@-entry</value></com.example.PasswordEntry>
    </com.example.Deploy>
  </builders>
</project>"#
        .replace("@@", &format!("{MARKER}-{version}"))
}

#[derive(Clone, Default)]
struct Output(Arc<Mutex<Vec<u8>>>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Output {
    fn add(&self, source: &str, text: &str) {
        text.lines().for_each(|line| writeln!(self.clone(), "{source}: {line}").unwrap());
    }

    fn debug(&self, source: &str, value: &impl std::fmt::Debug) {
        self.add(source, &format!("{value:#?}"));
    }

    /// The exit code shows that the command got as far as it was meant to.
    #[track_caller]
    fn run(&self, shell: &Shell, code: i32, command: &str) {
        let ran = shell.run(&Vec::from_iter(command.split(' ')));
        assert_eq!(ran.code, code, "{command}: {ran:#?}");
        self.add(&command.replace(MARKER, "..."), &(ran.out + &ran.err));
    }

    fn files(&self, path: &Path) {
        match fs::read_dir(path) {
            Ok(entries) => entries.for_each(|entry| self.files(&entry.unwrap().path())),
            Err(_) => self.add(&path.to_string_lossy(), &fs::read_to_string(path).unwrap()),
        }
    }
}

fn configurations(output: &Output, shell: &Shell) {
    for json in ["", " --json"] {
        output.run(shell, 0, &format!("check old new/api.xml{json}"));
        for files in ["old/api.xml new/api.xml", "bare/api.xml new/api.xml", "old/api.xml bare/api.xml"] {
            output.run(shell, 1, &format!("diff {files}{json}"));
        }
    }
    output.run(shell, 0, "convert old --to rust");
    output.run(shell, 0, "convert old --to groovy");
    output.run(shell, 0, "convert old --to rust --out crate");
    output.files(&shell.path("crate"));
}

fn malformed_files(output: &Output, shell: &Shell) {
    for content in [
        "<project><authToken>a&@@</authToken></project>",
        "<project><authToken>a&@@;</authToken></project>",
        "<project><authToken>a<@@</authToken></project>",
        "<project><authToken>@@</auth></project>",
        "<project><authToken>@@",
        "<project password=@@/>",
        "<project password=\"a\"@@\"/>",
        "@@<project/>",
        r#"{"format": 1, "config": {"$class": "project", "disabled": "@@"}}"#,
        r#"{"format": 1, "config": {"$xml": "<a><token>a&@@</token></a>"}}"#,
        r#"{"format": 1, "config": @@}"#,
    ] {
        shell.write("broken/api.xml", content.replace("@@", MARKER));
        output.run(shell, 1, "check broken --json");
        output.run(shell, 2, "plan broken");
        output.run(shell, 2, "convert broken/api.xml --to rust");
    }
    for line in [
        "token = '@@'",
        "password = @@",
        "password = \"@@",
        "token_command = 'echo @@'",
        "token_env = '11@@'",
        "proxy = 'http://me:@@@127.0.0.1:1'",
    ] {
        let line = line.replacen("@@", MARKER, 1);
        shell.write("broken.toml", format!("[servers.a]\nurl = 'http://127.0.0.1:1'\nuser = 'me'\n{line}"));
        output.run(shell, 2, "ls --servers broken.toml");
    }
    output.run(shell, 2, "apply old --yes --plan old/api.xml");
}

fn server_commands(output: &Output, shell: &Shell, mock: &MockJenkins) {
    output.run(shell, 0, "plan old --json");
    output.run(shell, 0, "apply old --yes");
    for folder in ["new", "bare"] {
        output.run(shell, 0, &format!("plan {folder} --out saved.json"));
        output.files(&shell.path("saved.json"));
        output.run(shell, 1, &format!("validate {folder} --json --servers servers.toml"));
    }
    output.run(shell, 0, "apply new --yes --json");
    assert!(mock.config_xml("api").unwrap().contains("PLANTED-new-raw"));
    output.run(shell, 0, &format!("convert {} --to rust", mock.url()));
    output.run(shell, 0, "ls --long");
    output.run(shell, 0, "ls --json");
    output.run(shell, 0, "build api --secret PW=BUILD_SECRET --wait --json");
    output.run(shell, 2, "build api --secret TARGET=BUILD_SECRET");
    output.run(shell, 2, "build api --secret UNDECLARED=BUILD_SECRET");
    output.run(shell, 2, "ls --user nobody");
    let host = mock.url().trim_start_matches("http://");
    for command in ["ls --url", "ls", "logs", "build", "delete", "convert --to rust"] {
        for scheme in ["http://", ""] {
            output.run(shell, 2, &format!("{command} {scheme}me:{LOGIN}@{host}job/api"));
        }
    }
    output.run(shell, 2, &format!("logs {}job/missing/build?token={MARKER}", mock.url()));
    mock.inject(Fault::status(500).on("POST", "/job/api/config.xml"));
    output.run(shell, 2, "apply old --yes --json");
}

async fn libraries(output: &Output, shell: &Shell, mock: &MockJenkins) {
    output.debug("Document", &Document::parse(job("old")).unwrap());
    let config = AnyComponent::from_xml(job("old")).unwrap();
    output.debug("AnyComponent", &(&config, config.inspect()));
    let builder = Definitions::builder("default").read_folder(shell.path("old"));
    output.debug("DefinitionsBuilder", &builder);
    let definitions = builder.build().unwrap();
    output.debug("Definitions", &definitions);

    let file = ServersFile::read(shell.path("servers.toml")).unwrap();
    output.debug("ServersFile", &file.connect(|_| true, |_| Some(LOGIN.into())).unwrap());
    let jenkins = Jenkins::builder(mock.url()).password("me", LOGIN).build().unwrap();
    let plan = jenkins_sync::plan(&definitions, &Servers::from(jenkins.clone()), &Options::default()).await.unwrap();
    assert!(!plan.is_empty());
    output.debug("Plan", &(&plan, plan.save()));
    output.debug("Report", &plan.apply().await);
    output.debug("Pulled", &jenkins_sync::pull(&jenkins, None, &Options::default()).await.unwrap());
}

#[tokio::test]
async fn a_planted_secret_appears_in_no_output() {
    let output = Output::default();
    let writer = output.clone();
    let subscriber = tracing_subscriber::fmt().with_max_level(tracing::Level::TRACE);
    let spans = subscriber.with_span_events(tracing_subscriber::fmt::format::FmtSpan::CLOSE);
    // Global, because a call site first reached on another test's thread would stay switched off.
    tracing::subscriber::set_global_default(spans.with_writer(move || writer.clone()).finish()).unwrap();

    let mock = MockJenkins::builder().admin("me", LOGIN).start().await;
    let signed_in = |variable| {
        let shell = Shell::on(mock.url()).with("JENKINS_USER_ID", "me").with(variable, LOGIN);
        shell.with("OWN_TOKEN", LOGIN).with("BUILD_SECRET", "PLANTED-build")
    };
    let shell = signed_in("JENKINS_API_TOKEN");
    shell.write("old/api.xml", job("old"));
    shell.write("new/api.xml", job("new"));
    shell.write("bare/api.xml", "<project/>");
    shell.write("servers.toml", format!("[servers.a]\nurl = '{}'\nuser = 'me'\ntoken_env = 'OWN_TOKEN'", mock.url()));

    configurations(&output, &shell);
    malformed_files(&output, &shell);
    server_commands(&output, &shell, &mock);
    output.run(&signed_in("JENKINS_PASSWORD"), 2, "build missing");
    libraries(&output, &shell, &mock).await;

    let text = String::from_utf8(output.0.lock().unwrap().clone()).unwrap();
    assert!(text.contains("********") && text.contains("DEBUG"), "the output lacks masks or traces");
    let leaks = Vec::from_iter(text.lines().filter(|line| line.contains(MARKER) || line.contains(BASIC)));
    assert!(leaks.is_empty(), "{}", leaks.join("\n"));
}

#[tokio::test]
async fn commands_that_write_configurations_whole_include_their_secrets_and_logs_are_not_masked() {
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    shell.write("old/api.xml", job("old"));
    shell.write("new/api.xml", job("new"));
    shell.ok(&["apply", "old", "--yes"]);
    shell.ok(&["pull", "pulled"]);
    shell.ok(&["dump", "old", "dumped"]);
    shell.ok(&["apply", "new", "--yes", "--backup", "backup"]);
    let config = AnyComponent::from_xml(job("old")).unwrap();
    let written = ["pulled", "dumped", "backup"].map(|folder| shell.read(&format!("{folder}/jobs/api/config.xml")));
    let converted = ["xml", "json"].map(|format| shell.ok(&["convert", "old/api.xml", "--to", format]));
    for text in written.iter().chain(&converted).chain(&[config.to_xml(), config.to_json()]) {
        assert!(text.contains("PLANTED-old-raw"), "{text}");
    }

    let line = "API_TOKEN=hunter2\n";
    mock.script_builds("api", jenkins_mock::BuildScript::new().log(line).artifact("out.txt", line));
    mock.run_build("api").unwrap();
    shell.ok(&["artifacts", "api", "--out", "files"]);
    assert!(shell.ok(&["logs", "api"]).contains(line) && shell.read("files/out.txt") == line);
}

#[tokio::test]
async fn a_secret_in_text_is_recognised_only_in_the_known_forms() {
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    for (script, secret, is_masked) in [
        ("login --password abcdefghijkl", "abcdefghijkl", true),
        ("login --password abcdefghijk", "abcdefghijk", false),
        ("login --password abc1", "abc1", true),
        ("API_TOKEN=abcd", "abcd", true),
        ("curl https://me:abcd@example.com/", "abcd", true),
        ("login hunter2", "hunter2", false),
    ] {
        shell.write("d/api.xml", crate::support::job_xml(script));
        for command in [["plan", "d", "--verbose"], ["convert", "d", "--to=rust"]] {
            assert_eq!(!shell.ok(&command).contains(secret), is_masked, "{script}: {command:?}");
        }
    }
}

#[test]
fn debug_masks_an_encrypted_value_except_in_a_field_of_plain_text() {
    let ciphertext = "{AQAAABAAAAAQc2VjcmV0c2VjcmV0}";
    let shows_it = |field: &str| {
        let config = AnyComponent::from_xml(format!("<project><{field}>{ciphertext}</{field}></project>")).unwrap();
        format!("{config:?}").contains(ciphertext)
    };
    assert_eq!(["authToken", "unknownField", "description"].map(shows_it), [false, false, true]);
}

#[tokio::test]
async fn a_secret_parameter_is_read_from_its_variable() {
    let mock = MockJenkins::start().await;
    mock.add_item("api", job("old")).unwrap();
    Shell::on(mock.url()).with("KEY", "from-the-variable").ok(&["build", "api", "--secret", "PW=KEY"]);
    let requests = mock.requests().await;
    assert!(requests.iter().any(|request| request.parameter("PW").as_deref() == Some("from-the-variable")));
}
