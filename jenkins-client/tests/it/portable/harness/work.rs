use std::time::Duration;

use jenkins_client::jenkins_model::xml::Element;
use jenkins_mock::{BuildResult, BuildScript, TestCase};

pub(super) const HANGING: &str = "now hanging\n";

const TEST_REPORT: &str = r#"<testsuite name="a.A"><testcase classname="a.A" name="good"/>
<testcase classname="a.A" name="bad"><failure message="1 != 2"/></testcase></testsuite>"#;

/// What the builds of a job do, said once: as a shell script, as a Pipeline, and for the mock.
#[derive(Default)]
pub(in crate::portable) struct Work {
    shell: String,
    pipeline: String,
    script: BuildScript,
    is_in_stage: bool,
    artifacts: Vec<String>,
    publishers: String,
    settings: String,
}

fn shell_quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', r"'\''"))
}

fn groovy_quoted(text: &str) -> String {
    format!("'{}'", text.replace('\\', r"\\").replace('\'', r"\'").replace('\n', r"\n"))
}

fn element(name: &'static str, text: &str) -> String {
    Element::new(name).with_text(text).to_xml()
}

impl Work {
    pub(in crate::portable) fn new() -> Self {
        Self::default()
    }

    /// A step that only a Pipeline has, and what the mock does for it.
    pub(in crate::portable) fn step(mut self, groovy: &str, on_mock: impl FnOnce(BuildScript) -> BuildScript) -> Self {
        self.pipeline += &format!("{groovy}\n");
        self.script = on_mock(self.script);
        self
    }

    fn both(mut self, shell: &str, groovy: &str, on_mock: impl FnOnce(BuildScript) -> BuildScript) -> Self {
        self.shell += &format!("{shell}\n");
        self.step(groovy, on_mock)
    }

    fn write(self, path: &str, content: &str, then: &str, on_mock: impl FnOnce(BuildScript) -> BuildScript) -> Self {
        let (file, text) = (shell_quoted(path), shell_quoted(content));
        let shell = format!("mkdir -p \"$(dirname {file})\" && printf %s {text} > {file}");
        self.both(&shell, &format!("node {{ sh {}; {then} }}", groovy_quoted(&shell)), on_mock)
    }

    pub(in crate::portable) fn print(self, line: &str) -> Self {
        let shell = format!("printf '%s\\n' {}", shell_quoted(line));
        self.both(&shell, &format!("echo {}", groovy_quoted(line)), |script| script.log(format!("{line}\n")))
    }

    pub(in crate::portable) fn sleep_a_second(self) -> Self {
        self.both("sleep 1", "sleep 1", |script| script.wait(Duration::from_secs(1)))
    }

    /// Runs until it is stopped.
    pub(in crate::portable) fn hang(self) -> Self {
        self.print(HANGING.trim_end()).both("sleep 900", "sleep 900", BuildScript::pause)
    }

    /// Hangs in a Pipeline that outlasts a stop and, if it ignores two interruptions, a term.
    pub(in crate::portable) fn hang_ignoring(self, interruptions: usize) -> Self {
        let groovy = "try { sleep 900 } catch (ignored) {}\n".repeat(interruptions) + "sleep 900";
        self.print(HANGING.trim_end()).step(&groovy, |script| match interruptions {
            0 => script.pause(),
            1 => script.pause().survives_stop(),
            _ => script.pause().survives_term(),
        })
    }

    /// Has a freestyle job start the job at this path.
    pub(in crate::portable) fn then_trigger(mut self, job: &str) -> Self {
        self.script = self.script.trigger(job);
        self.publisher(&format!(
            "<hudson.tasks.BuildTrigger>{}<threshold><name>SUCCESS</name><ordinal>0</ordinal><color>BLUE</color>\
             <completeBuild>true</completeBuild></threshold></hudson.tasks.BuildTrigger>",
            element("childProjects", job)
        ))
    }

    pub(in crate::portable) fn fail(self) -> Self {
        self.both("exit 1", "error 'it failed'", |script| script.result(BuildResult::Failure))
    }

    pub(in crate::portable) fn stage(mut self, name: &str) -> Self {
        let end_of_last = if self.is_in_stage { "}\n" } else { "" };
        self.is_in_stage = true;
        self.step(&format!("{end_of_last}stage({}) {{", groovy_quoted(name)), |script| script.stage(name))
    }

    pub(in crate::portable) fn workspace_file(self, path: &str, content: &str) -> Self {
        self.write(path, content, "", |script| script.workspace_file(path, content.to_owned()))
    }

    /// Archives a file, with its fingerprint.
    pub(in crate::portable) fn artifact(mut self, path: &str, content: &str) -> Self {
        self.artifacts.push(path.to_owned());
        let archive = format!("archiveArtifacts artifacts: {}, fingerprint: true", groovy_quoted(path));
        self.write(path, content, &archive, |script| script.artifact(path, content.to_owned()))
    }

    /// Reports the tests `good` and `bad` of the class `a.A`. The second fails with `1 != 2`.
    pub(in crate::portable) fn tests(self) -> Self {
        let archiver = "<hudson.tasks.junit.JUnitResultArchiver><testResults>report.xml</testResults></hudson.tasks.junit.JUnitResultArchiver>";
        self.publisher(archiver).write("report.xml", TEST_REPORT, "junit 'report.xml'", |script| {
            script.test(TestCase::passed("a.A", "good")).test(TestCase::failed("a.A", "bad", "1 != 2"))
        })
    }

    /// Ties a freestyle job to an agent.
    pub(in crate::portable) fn on_agent(mut self, name: &str) -> Self {
        self.script = self.script.on_agent(name);
        self.setting(&format!("{}<canRoam>false</canRoam>", element("assignedNode", name)))
    }

    fn publisher(mut self, xml: &str) -> Self {
        self.publishers += xml;
        self
    }

    /// Adds XML at the top level of the configuration.
    pub(in crate::portable) fn setting(mut self, xml: &str) -> Self {
        self.settings += xml;
        self
    }

    pub(in crate::portable) fn freestyle_xml(&self) -> String {
        let Self { settings, publishers, .. } = self;
        let command = element("command", &format!("#!/bin/sh -e\n{}", self.shell));
        let archiver = match self.artifacts.as_slice() {
            [] => String::new(),
            paths => format!(
                "<hudson.tasks.ArtifactArchiver>{}<fingerprint>true</fingerprint></hudson.tasks.ArtifactArchiver>",
                element("artifacts", &paths.join(","))
            ),
        };
        format!(
            "<project>{settings}<builders><hudson.tasks.Shell>{command}</hudson.tasks.Shell></builders>\
             <publishers>{archiver}{publishers}</publishers><buildWrappers/></project>"
        )
    }

    pub(super) fn pipeline_xml(&self) -> String {
        let script = element("script", &format!("{}{}", self.pipeline, if self.is_in_stage { "}" } else { "" }));
        format!(
            "<flow-definition>{}<definition class=\"org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition\">\
             {script}<sandbox>true</sandbox></definition></flow-definition>",
            self.settings
        )
    }

    pub(in crate::portable) fn into_script(self) -> BuildScript {
        self.script
    }
}
