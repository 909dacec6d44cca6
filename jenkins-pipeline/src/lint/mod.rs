//! The linter. Its errors follow the declarative plugin's parser and validator; its warnings are our own.

mod arguments;
mod compiler;
mod context;
mod directives;
mod environment;
mod hazards;
mod matrix;
mod pattern;
mod schedule;
mod silence;
mod stages;
mod steps;
mod when;

use std::collections::HashSet;

use self::context::Context;
use crate::{Catalog, Jenkinsfile, Problem, problem::Finding, view::Pipeline};

/// Checks a Jenkinsfile against the common plugins. The problems come in the order of the source.
pub fn lint(source: &str) -> Vec<Problem> {
    Linter::new().lint(source)
}

/// Checks Jenkinsfiles with what is known of where they run.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Linter {
    catalog: Option<Catalog>,
    parameters: HashSet<String>,
}

impl Linter {
    /// A linter that knows the common plugins.
    pub fn new() -> Self {
        Self::default()
    }

    /// Checks against one controller: an option, agent type or tool that it lacks is then an error.
    pub fn catalog(mut self, catalog: Catalog) -> Self {
        self.catalog = Some(catalog);
        self
    }

    /// A parameter that the job has, even if the file does not declare it.
    pub fn parameter(mut self, name: impl Into<String>) -> Self {
        self.parameters.insert(name.into());
        self
    }

    /// The problems of one file, in the order of the source. A file with syntax errors gets only those.
    pub fn lint(&self, source: &str) -> Vec<Problem> {
        let file = Jenkinsfile::parse(source);
        if !file.errors().is_empty() {
            return file.errors().to_vec();
        }
        let root = file.root();
        let mut context = Context::new(source, &root, self.catalog.as_ref());
        context.compiler_rules(&root);
        if !context.findings.is_empty() {
            return Finding::locate(context.findings, source);
        }
        let pipelines = Pipeline::all_in(&root);
        for pipeline in &pipelines {
            context.pipeline(&pipeline.0);
        }
        if pipelines.is_empty() {
            context.misplaced_pipelines(root.children());
        }
        context.hazards(&root, &pipelines, &self.parameters);
        Finding::locate(silence::apply(context.findings, source, &root), source)
    }
}
