//! A whole file.

use std::fmt;

use super::{
    Agent, Call, Outcome, Stage, Value,
    call::block,
    sections::{Sections, calls, section_setters},
};
use crate::{Problem, Rule, Severity, format, lint};

/// A declarative Jenkinsfile.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Pipeline {
    allowed: Vec<Rule>,
    preamble: Vec<String>,
    libraries: Vec<Call>,
    parameters: Vec<Call>,
    triggers: Vec<Call>,
    sections: Sections,
    stages: Vec<Stage>,
}

/// Starts a Jenkinsfile.
pub fn pipeline(agent: Agent) -> Pipeline {
    Pipeline {
        allowed: Vec::new(),
        preamble: Vec::new(),
        libraries: Vec::new(),
        parameters: Vec::new(),
        triggers: Vec::new(),
        sections: Sections { agent: Some(agent), ..Sections::default() },
        stages: Vec::new(),
    }
}

impl Pipeline {
    /// Appends a stage.
    pub fn stage(self, stage: Stage) -> Self {
        self.stages([stage])
    }

    /// Appends stages.
    pub fn stages(mut self, stages: impl IntoIterator<Item = Stage>) -> Self {
        self.stages.extend(stages);
        self
    }

    /// Loads a shared library, by `name` or `name@version`.
    pub fn library(mut self, identifier: impl AsRef<str>) -> Self {
        self.libraries.push(super::call("lib").value(identifier.as_ref().to_owned()));
        self
    }

    /// Appends a parameter, such as `call("string").arg("name", "TARGET")`.
    pub fn parameter(mut self, parameter: impl Into<Call>) -> Self {
        self.parameters.push(parameter.into());
        self
    }

    /// Appends a trigger, such as `call("cron").value("H 2 * * *")`.
    pub fn trigger(mut self, trigger: impl Into<Call>) -> Self {
        self.triggers.push(trigger.into());
        self
    }

    section_setters!(sections);

    /// Appends Groovy that goes before the `pipeline` block, such as imports and functions.
    pub fn groovy(mut self, groovy: impl AsRef<str>) -> Self {
        self.preamble.push(groovy.as_ref().to_owned());
        self
    }

    /// Silences a rule of the linter for this file, as for an argument that only a newer plugin has.
    pub fn allow(mut self, rule: Rule) -> Self {
        self.allowed.push(rule);
        self
    }

    /// The formatted file.
    ///
    /// # Errors
    /// Jenkins would refuse it: two stages have one name, say, or a piece of Groovy does not parse.
    pub fn render(&self) -> Result<String, RenderError> {
        let work = [
            calls("libraries", &self.libraries),
            calls("parameters", &self.parameters),
            calls("triggers", &self.triggers),
            Some(block("stages", self.stages.iter().map(Stage::section))),
        ];
        let allowed = self.allowed.iter().map(|rule| format!("// lint: allow-file {}\n", rule.id()));
        let preamble = self.preamble.iter().map(|groovy| format!("{}\n\n", groovy.trim()));
        let draft = allowed.chain(preamble).collect::<String>() + &block("pipeline", self.sections.around(work));
        let source = format(&draft).map_err(|problem| RenderError::new(vec![problem], &draft))?;
        let errors: Vec<_> =
            lint(&source).into_iter().filter(|problem| problem.severity() == Severity::Error).collect();
        if errors.is_empty() { Ok(source) } else { Err(RenderError::new(errors, &source)) }
    }
}

/// Why Jenkins would refuse a [`Pipeline`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RenderError {
    problems: Vec<Problem>,
    /// The start of each problem's line, since no file exists to look it up in.
    lines: Vec<String>,
}

impl RenderError {
    fn new(problems: Vec<Problem>, source: &str) -> Self {
        let line = |problem: &Problem| {
            source.lines().nth(problem.line() - 1).unwrap_or_default().trim().chars().take(80).collect()
        };
        Self { lines: problems.iter().map(line).collect(), problems }
    }

    /// The errors.
    pub fn problems(&self) -> &[Problem] {
        &self.problems
    }
}

impl fmt::Display for RenderError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Jenkins would refuse the Jenkinsfile")?;
        for (problem, line) in self.problems.iter().zip(&self.lines) {
            write!(f, ". At `{line}`: {}", problem.message())?;
            problem.help().map_or(Ok(()), |help| write!(f, "; {help}"))?;
        }
        Ok(())
    }
}

impl std::error::Error for RenderError {}
