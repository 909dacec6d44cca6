use std::borrow::Cow;

use jenkins_core::internal::{UNPARSED, embedded_secrets, holds_secret, name_as_parent};

use super::{ComponentUse, Inspection, Problem, doubts, plugins};
use crate::{
    AnyComponent, SecretForm,
    cron::{CronErrorKind, Schedule},
    meaning::short_name,
    reflect::reference,
    reflect::{Field, FieldSchema, Kind, Record, Scalar, View},
    xml::Element,
};

pub(crate) fn inspect(component: &AnyComponent) -> Inspection {
    let mut walk = Walk { lists: true, ..Walk::default() };
    walk.component(component, Some(if crate::view::is_view(component) { "view" } else { "item" }));
    if !component.is_typed() && !component.is_promotion() {
        walk.problem(Problem::warning(
            "",
            format!("{:?} is not a kind of item or view that is known; it is kept as raw XML", component.class()),
        ));
    }
    walk.found.plugins = plugins(component);
    walk.found
}

#[derive(Default)]
struct Walk<'a> {
    found: Inspection,
    path: Vec<Cow<'a, str>>,
    /// The component that untyped fields are booked to, and the length of its path.
    current: Option<(usize, usize)>,
    /// False inside the copy of a referenced element, whose components are listed where the original is.
    lists: bool,
}

impl<'a> Walk<'a> {
    fn component(&mut self, component: &'a AnyComponent, slot: Option<&'static str>) {
        let outer = (self.current, self.lists);
        self.lists &= !component.source().is_some_and(reference::is_copy);
        match slot {
            Some(slot)
                if self.lists && component.source().is_none_or(|source| source.attribute("reference").is_none()) =>
            {
                let as_written = component.source().map(|source| source.attribute("class").unwrap_or(source.name()));
                let name = as_written.map_or_else(|| component.class().into_owned(), str::to_owned);
                self.current = Some((self.found.components.len(), self.path.len()));
                self.found.components.push(ComponentUse {
                    slot,
                    name,
                    typed: component.is_typed(),
                    untyped_fields: Vec::new(),
                });
            }
            None if !component.is_typed() => self.untyped(""),
            _ => {}
        }
        match (component.record(), component.raw()) {
            (Some(record), _) => self.record(record),
            (_, Some(element)) => self.element(element, ""),
            _ => {}
        }
        (self.current, self.lists) = outer;
    }

    fn record(&mut self, record: &'a dyn Record) {
        let schema = record.schema();
        for (index, (declared, field)) in record.fields().enumerate().filter(|(_, (declared, _))| !declared.runtime) {
            self.path.push(declared.xml.into());
            if record.misfit(index).is_some_and(|element| element.attribute("reference").is_none()) {
                self.problem(Problem::warning("", "the value does not fit this field's type; it is kept as it is"));
            }
            self.field(field, declared);
            self.path.pop();
        }
        for element in record.untyped() {
            self.untyped(element.name());
            self.path.push(element.name().into());
            self.element(element, schema.class());
            self.path.pop();
        }
        for problem in schema.check.map(|check| check(record)).into_iter().flatten().chain(doubts::of_record(record)) {
            self.problem(problem);
        }
    }

    fn field(&mut self, field: &'a dyn Field, declared: &FieldSchema) {
        match field.view() {
            View::Scalar(scalar) => self.scalar(scalar, declared),
            View::Optional(items) | View::List(items) => items.iter().for_each(|item| self.field(item, declared)),
            View::Pair(key, value) => [key, value].into_iter().for_each(|part| self.field(part, &FieldSchema::PLAIN)),
            View::Record(record) => self.record(record),
            View::Slot(component, _) if component.is_blank() => {}
            View::Slot(component, slot) => {
                self.path.push(match component.class() {
                    Cow::Borrowed(class) => short_name(class).into(),
                    Cow::Owned(class) => short_name(&class).to_owned().into(),
                });
                if let Some(problem) = doubts::of_placement(component, slot) {
                    self.problem(problem);
                }
                self.component(component, slot.label);
                self.path.pop();
            }
            View::Raw(element) => {
                if !element.children.is_empty() || !element.has_blank_text() {
                    self.untyped("");
                }
                self.element(element, "");
            }
        }
    }

    fn scalar(&mut self, scalar: &dyn Scalar, declared: &FieldSchema) {
        let kind = scalar.kind();
        if !kind.is_text() {
            return;
        }
        let text = scalar.text();
        self.text(&text, kind == Kind::Secret);
        if kind == Kind::Cron
            && let Err(error) = Schedule::parse(&text, None)
        {
            self.problem(match error.kind() {
                CronErrorKind::AfterAlias => {
                    Problem::warning("", format!("only an old controller loads this schedule: {error}"))
                }
                _ => Problem::error("", format!("Jenkins would not load this schedule: {error}")),
            });
        }
        if declared.jobs {
            let names = text.split(',').map(str::trim).filter(|name| !name.is_empty() && !name.contains('$'));
            self.found.jobs.extend(names.map(str::to_owned));
        }
    }

    fn text(&mut self, text: &str, is_secret: bool) {
        if text.contains('\0') {
            self.problem(Problem::error("", "Jenkins cannot read a NUL character; remove it"));
        }
        let is_variable = text.starts_with('$');
        match SecretForm::of(text) {
            SecretForm::Plain if (is_secret && !is_variable) || embedded_secrets(text).next().is_some() => {
                self.problem(Problem::warning("", Problem::PLAIN_SECRET));
            }
            SecretForm::Redacted => self.problem(Problem::warning("", Problem::UNSET_SECRET)),
            _ => {}
        }
    }

    /// Raw XML may hold secrets and further components.
    fn element(&mut self, element: &Element, parent: &str) {
        if element.name == UNPARSED {
            return self.problem(Problem::error(
                "",
                format!("raw XML is malformed: {}", element.attribute("error").unwrap_or_default()),
            ));
        }
        self.text(element.text(), holds_secret(element, parent));
        for child in
            element.children.iter().filter(|child| child.name != "actions" && child.attribute("reference").is_none())
        {
            match slot_within(element.name(), child) {
                Some(slot) => self.nested(&AnyComponent::from(child.clone()), slot),
                None => self.element(child, name_as_parent(element.name(), parent)),
            }
        }
    }

    fn nested(&mut self, component: &AnyComponent, slot: &'static str) {
        let path = self.path.iter().map(|step| Cow::Owned(step.to_string())).collect();
        let mut inner = Walk { found: std::mem::take(&mut self.found), path, current: None, lists: self.lists };
        inner.component(component, Some(slot));
        self.found = inner.found;
    }

    fn untyped(&mut self, name: &str) {
        let Some((index, depth)) = self.current.filter(|_| self.lists) else { return };
        let steps = self.path[depth..].iter().map(AsRef::as_ref).chain((!name.is_empty()).then_some(name));
        self.found.components[index].untyped_fields.push(steps.collect::<Vec<_>>().join("/"));
    }

    fn problem(&mut self, mut problem: Problem) {
        let steps =
            self.path.iter().map(AsRef::as_ref).chain((!problem.field.is_empty()).then_some(problem.field.as_str()));
        problem.field = steps.collect::<Vec<_>>().join("/");
        self.found.problems.push(problem);
    }
}

/// The slot of a component that stands in raw XML, going by the names that Jenkins' own classes give their lists.
fn slot_within(parent: &str, child: &Element) -> Option<&'static str> {
    if child.name == "scm" && child.attribute("class").is_some() {
        return Some("scm");
    }
    let slot = match parent {
        "builders" | "buildSteps" => "step",
        "publishers" => "publisher",
        "buildWrappers" => "wrapper",
        "triggers" => "trigger",
        "parameterDefinitions" => "parameter",
        "columns" => "column",
        "jobFilters" => "job-filter",
        "traits" => "trait",
        _ => return None,
    };
    crate::reflect::schema_of(child.name()).map(|_| slot)
}
