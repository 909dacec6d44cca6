//! A Jenkinsfile together with what it declares on its job.

use std::{fmt, fs, io, path::Path};

use jenkins_model::{
    AnyComponent, Fits, item,
    parameter::Parameter,
    property::{BuildDiscarder, LogRotator, Property},
    replace_or_push,
    trigger::Trigger,
};
use jenkins_pipeline::{
    Rule,
    builder::{self, Agent, Call, Outcome, Stage, Value},
};

use super::directives;
use crate::{Definition, build_script::tell, files::replace};

const HEADER: &str = "// Generated from Rust. Changes to this file are overwritten.";

/// A declarative Jenkinsfile. Give it to a job with [`Definition::declarative`], or [write](Self::write) it to a file.
#[derive(Debug, Clone)]
#[must_use]
pub struct Pipeline {
    file: builder::Pipeline,
    parameters: Vec<Parameter>,
    triggers: Vec<Trigger>,
    properties: Vec<Property>,
    quiet_period: Option<u32>,
}

/// Why a Jenkinsfile could not be made or written.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(String);

/// Starts a Jenkinsfile.
pub fn pipeline(agent: Agent) -> Pipeline {
    Pipeline {
        file: builder::pipeline(agent),
        parameters: Vec::new(),
        triggers: Vec::new(),
        properties: Vec::new(),
        quiet_period: None,
    }
}

impl Pipeline {
    /// Appends a parameter, such as `string_param("TARGET", "dev")`.
    pub fn parameter(mut self, parameter: impl Fits<Parameter>) -> Self {
        self.parameters.push(parameter.fit());
        self
    }

    /// Adds a trigger, such as `cron("H 2 * * *")`, in place of any of the same kind.
    pub fn trigger(mut self, trigger: impl Fits<Trigger>) -> Self {
        replace_or_push(&mut self.triggers, trigger.fit());
        self
    }

    /// Adds an option that is a property of the job, such as `disable_concurrent_builds()`.
    pub fn property(mut self, property: impl Fits<Property>) -> Self {
        replace_or_push(&mut self.properties, property.fit());
        self
    }

    /// Says which builds to keep, as in `keep().builds(10)`.
    pub fn discard_old_builds(self, keep: LogRotator) -> Self {
        self.property(BuildDiscarder::default().strategy(keep))
    }

    /// Lets a queued build wait this many seconds before it starts.
    pub fn quiet_period(self, seconds: u32) -> Self {
        Self { quiet_period: Some(seconds), ..self }
    }

    /// Changes the file alone, which reaches parameters and triggers that are no components. The job learns of those
    /// from its first build.
    pub fn edit(self, edit: impl FnOnce(builder::Pipeline) -> builder::Pipeline) -> Self {
        Self { file: edit(self.file), ..self }
    }

    /// Appends an option that applies to a run, such as `ci::call("timestamps")` or `ci::step::Timeout::new(limit)`.
    pub fn option(self, option: impl Into<Call>) -> Self {
        self.edit(|file| file.option(option))
    }

    /// Appends a stage.
    pub fn stage(self, stage: Stage) -> Self {
        self.edit(|file| file.stage(stage))
    }

    /// Appends stages.
    pub fn stages(self, stages: impl IntoIterator<Item = Stage>) -> Self {
        self.edit(|file| file.stages(stages))
    }

    /// Loads a shared library, by `name` or `name@version`.
    pub fn library(self, identifier: impl AsRef<str>) -> Self {
        self.edit(|file| file.library(identifier))
    }

    /// Puts a tool of the controller on the path, such as `("maven", "3.9")`.
    pub fn tool(self, kind: impl AsRef<str>, name: impl Into<Value>) -> Self {
        self.edit(|file| file.tool(kind, name))
    }

    /// Appends an environment variable.
    pub fn env(self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        self.edit(|file| file.env(name, value))
    }

    /// Appends steps that run after the stages.
    pub fn post(self, outcome: Outcome, steps: impl IntoIterator<Item = impl Into<Call>>) -> Self {
        self.edit(|file| file.post(outcome, steps))
    }

    /// Appends Groovy that goes before the `pipeline` block, such as imports and functions.
    pub fn groovy(self, groovy: impl AsRef<str>) -> Self {
        self.edit(|file| file.groovy(groovy))
    }

    /// Silences a rule of the linter for this file.
    pub fn allow(self, rule: Rule) -> Self {
        self.edit(|file| file.allow(rule))
    }

    /// The formatted file.
    ///
    /// # Errors
    /// Jenkins would refuse it, or a component has no form in a Jenkinsfile.
    pub fn render(&self) -> Result<String, Error> {
        let mut file = self.file.clone();
        for parameter in &self.parameters {
            file = file.parameter(directives::parameter(parameter).map_err(Error)?);
        }
        for trigger in &self.triggers {
            file = file.trigger(directives::trigger(trigger).map_err(Error)?);
        }
        for property in &self.properties {
            file = file.option(directives::option(property).map_err(Error)?);
        }
        if let Some(seconds) = self.quiet_period {
            file = file.option(builder::call("quietPeriod").value(seconds));
        }
        file.render().map_err(|error| Error(error.to_string()))
    }

    /// Writes the file in one step, under a line that marks it as generated. Returns whether it had to be changed.
    ///
    /// # Errors
    /// It cannot be [rendered](Self::render) or written, or a file without that line is in its place.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<bool, Error> {
        let (path, text) = (path.as_ref(), format!("{HEADER}\n{}", self.render()?));
        let cannot = |reason: &dyn fmt::Display| Error(format!("cannot write {}: {reason}", path.display()));
        match fs::read_to_string(path) {
            Ok(old) if !old.trim_start_matches('\u{feff}').starts_with(HEADER) && !old.is_empty() => {
                return Err(cannot(&"the file there was not generated; move or delete it first"));
            }
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(cannot(&error)),
            _ => {}
        }
        replace(path, text.as_bytes()).map_err(|error| cannot(&error))
    }
}

/// [Writes](Pipeline::write) a Jenkinsfile from a `build.rs`. A failure becomes one of cargo's own errors.
pub fn build_script(file: &Pipeline, path: impl AsRef<Path>) {
    if let Err(error) = file.write(&path) {
        tell("error", &error.to_string());
    }
    tell("rerun-if-changed", &path.as_ref().to_string_lossy());
}

impl Definition<item::Pipeline> {
    /// Keeps this Jenkinsfile in the job, and gives the job its parameters, triggers and properties at once. Jenkins
    /// itself would learn of them only during the first build.
    ///
    /// If the file cannot be [rendered](Pipeline::render), `build()` says why.
    pub fn declarative(mut self, file: Pipeline) -> Self {
        match file.render() {
            Ok(script) => self = self.script(script),
            Err(error) => self.placement.faults.push(error.to_string()),
        }
        for parameter in file.parameters {
            let name = AnyComponent::text(&parameter, "name").unwrap_or_default().into_owned();
            self = self.without_parameter(&name).parameter(parameter);
        }
        file.triggers.into_iter().fold(self, Self::trigger).edit(|job| {
            for property in file.properties {
                replace_or_push(&mut job.properties, property);
            }
            job.quiet_period = file.quiet_period.or(job.quiet_period);
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
