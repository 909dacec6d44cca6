//! The `matrix` section.

use std::collections::HashSet;

use super::{context::Context, stages::Place};
use crate::{
    Rule,
    syntax::{Call, Constant, constant, span},
};

const MATRIX: &[&str] =
    &["axes", "excludes", "stages", "agent", "when", "environment", "options", "input", "tools", "post"];

impl Context<'_> {
    pub(super) fn matrix(&mut self, matrix: &Call) {
        for (name, section) in self.sections(matrix, MATRIX).0 {
            self.section(&name, &section, Place::Branch);
        }
        self.require(matrix, "axes", "axes { axis { name 'OS'; values 'linux' } }");
        self.require(matrix, "stages", "stages { stage('Build') { … } }");
    }

    pub(super) fn axes(&mut self, section: &Call) {
        self.axis_list(section, &["name", "values"]);
    }

    pub(super) fn excludes(&mut self, section: &Call) {
        for statement in self.contents(section) {
            if let Some((_, exclude)) = self.named_call(&statement, "`exclude { … }`") {
                self.axis_list(&exclude, &["name", "values", "notValues"]);
            }
        }
    }

    fn axis_list(&mut self, owner: &Call, fields: &[&str]) {
        let mut names = HashSet::new();
        for statement in self.contents(owner) {
            let Some((_, axis)) = self.named_call(&statement, "`axis { … }`") else { continue };
            for (field, call) in self.sections(&axis, fields).0 {
                if field == "name" { self.axis_name(&call, &mut names) } else { self.axis_values(&call) }
            }
            self.require(&axis, "name", "name 'OS'");
            match (axis.section("values"), axis.section("notValues")) {
                (Some(_), Some(second)) => {
                    self.error(Rule::Structure, &second.head, "an axis cannot have both `values` and `notValues`");
                }
                (None, None) => self.require(&axis, "values", "values 'linux', 'windows'"),
                _ => {}
            }
        }
    }

    fn axis_name(&mut self, field: &Call, names: &mut HashSet<String>) {
        let Some(value) = self.single_value(field) else { return };
        let Some(name) = Call::word(&value) else {
            self.error(Rule::Argument, &span(&value), "an axis needs a plain string as its name");
            return;
        };
        self.variable_name(&name, &span(&value));
        self.unique(names, "axis", &name, &span(&value));
    }

    fn axis_values(&mut self, field: &Call) {
        if field.arguments.is_empty() {
            self.error(Rule::MissingSection, &field.head, "this axis has no values");
        }
        let mut values = HashSet::new();
        for value in field.arguments.iter().map(|argument| &argument.value) {
            match constant(value) {
                Some(Constant::Text(text)) => self.unique(&mut values, "value", &text, &span(value)),
                Some(_) => {}
                None => {
                    self.error(Rule::Argument, &span(value), "a value of an axis must be a plain string");
                }
            }
        }
    }
}
