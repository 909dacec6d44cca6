//! From a typed configuration to the calls that build it. It works from the declarations, so it knows no component.

use std::collections::HashMap;

use jenkins_model::{
    AnyComponent, ItemPath,
    reflect::{self, Field, FieldSchema, Kind, Record, Scalar, Sequence, View},
    view::is_view,
    xml::Element,
};

use super::{
    draft::{Drafts, named},
    expr::{Call, Expr, Label, Piece},
    print::quote,
};
use crate::secrets::{Part, Secrets, is_secret_attribute, is_secret_name};

pub(super) struct Lower<'a> {
    pub(super) path: &'a ItemPath,
    pub(super) secrets: &'a mut Secrets,
    pub(super) defaults: &'a mut Defaults,
    pub(super) drafts: &'a Drafts,
    /// What had to be written as XML.
    pub(super) raw: Vec<String>,
}

/// For each declaration, a new component as it is made and as Jenkins would load it.
#[derive(Default)]
pub(super) struct Defaults(HashMap<(&'static str, &'static str), [AnyComponent; 2]>);

impl Defaults {
    fn of(&mut self, record: &dyn Record) -> &[AnyComponent; 2] {
        let schema = record.schema();
        self.0.entry((schema.module, schema.name)).or_insert_with(|| {
            let mut forms = [schema.fresh(), schema.fresh()].map(AnyComponent::typed);
            forms[1].normalize();
            forms
        })
    }

    pub(super) fn is_default(&mut self, record: &dyn Record, index: usize) -> bool {
        let is_empty = |field: &dyn Field| {
            field.view().present().is_none_or(|view| matches!(view, View::Scalar(text) if text.text().is_empty()))
        };
        let field = record.field(index);
        let mut defaults = self.of(record).iter().filter_map(AnyComponent::record).map(|new| new.field(index));
        defaults.any(|default| reflect::same(field, default) || (is_empty(field) && is_empty(default)))
    }

    fn starts_filled(&mut self, record: &dyn Record, index: usize) -> bool {
        let new = self.of(record)[0].record().and_then(|new| new.field(index).view().present());
        matches!(new, Some(View::List(items)) if items.get(0).is_some())
    }
}

/// A declaration from the user's own crate cannot be named in generated code.
fn is_ours(record: &&dyn Record) -> bool {
    record.schema().is_built_in()
}

impl Lower<'_> {
    pub(super) fn definition(&mut self, config: &AnyComponent) -> Expr {
        let path = Expr::Text(self.path.to_string(), "path".into());
        let Some(record) = config.record().filter(is_ours) else {
            let config = self.in_slot(config, if is_view(config) { "View" } else { "Item" });
            let result = format!("Definition<{}>", config.result());
            return Expr::chain(Call::new("define", [path, config]), Vec::new(), result);
        };
        let schema = record.schema();
        let start = match schema.builder {
            "" => Call::new("define", [path, Expr::Code(format!("{}::default()", schema.name))]),
            builder => Call::new(builder, [path]),
        };
        let mut methods = Vec::new();
        for index in 0..schema.fields.len() {
            if !self.shorthand(record, index, &mut methods) {
                self.setter(record, index, &mut methods);
            }
        }
        self.untyped(record, &mut methods);
        Expr::chain(start, methods, format!("Definition<{}>", schema.name))
    }

    pub(super) fn record(&mut self, record: &dyn Record) -> Expr {
        let schema = record.schema();
        let is_document = schema.slots.iter().any(|slot| matches!(*slot, "Item" | "View"));
        let can_be_argument = |&index: &usize| match record.field(index).view().present() {
            Some(View::List(items)) => items.get(0).is_some_and(|first| {
                matches!(first.view(), View::Scalar(_))
                    || (items.get(1).is_none() && !matches!(first.view(), View::Pair(..)))
            }),
            Some(View::Slot(component, _)) => !component.is_blank(),
            present => present.is_some(),
        };
        let (start, taken) = match self.short_start(record) {
            Some(short) => short,
            None if is_document || !schema.arguments.iter().all(can_be_argument) => {
                (vec![Call::new(format!("{}::default", schema.name), [])], Vec::new())
            }
            None => {
                let arguments: Vec<_> = schema.arguments.iter().map(|&index| self.field(record, index)).collect();
                (vec![Call::new(schema.builder, arguments)], schema.arguments.to_vec())
            }
        };
        let mut calls = start;
        (0..schema.fields.len())
            .filter(|index| !taken.contains(index))
            .for_each(|index| self.setter(record, index, &mut calls));
        self.undo_what_follows(record, &mut calls);
        self.untyped(record, &mut calls);
        Expr::chain(calls.remove(0), calls, schema.name)
    }

    /// Some setters also set a second field. Where this component has another value there, that is set afterwards.
    fn undo_what_follows(&mut self, record: &dyn Record, calls: &mut Vec<Call>) {
        let schema = record.schema();
        let is_called = |name: &str| calls.iter().any(|call| call.name == name);
        if !schema.fields.iter().any(|field| field.leads && (is_called(field.name) || is_called(field.adder))) {
            return;
        }
        let mut followed = record.boxed();
        reflect::follow(&mut *followed);
        for (index, (declared, own)) in record.fields().enumerate() {
            if !reflect::same(own, followed.field(index)) {
                calls.retain(|call| call.name != declared.name);
                calls.push(Call::new(declared.name, [self.field(record, index)]));
            }
        }
    }

    /// Appends the calls that give a field its value, if it has not got that already.
    pub(super) fn setter(&mut self, record: &dyn Record, index: usize, calls: &mut Vec<Call>) {
        let declared = &record.schema().fields[index];
        if declared.runtime || record.misfit(index).is_some() || self.defaults.is_default(record, index) {
            return;
        }
        let name = declared.name;
        let edit = |change: &str| Call::new("edit", [Expr::Code(format!("|it| it.{name}{change}"))]);
        let remove =
            |change: &str| if declared.remover.is_empty() { edit(change) } else { Call::new(declared.remover, []) };
        match record.field(index).view().present() {
            // For a list, the remover makes an empty one.
            None if !declared.adder.is_empty() => calls.push(edit(" = None")),
            None => calls.push(remove(" = None")),
            // A controller fills in nothing here that an empty list would keep out.
            Some(View::List(items)) if items.get(0).is_none() && declared.stock == Some("") => {}
            Some(View::Slot(component, _)) if component.is_blank() => calls.push(edit(" = Default::default()")),
            Some(View::List(items)) if items.get(0).is_none_or(|first| !matches!(first.view(), View::Scalar(_))) => {
                let is_optional = matches!(record.field(index).view(), View::Optional(_));
                if items.get(0).is_none() || (!declared.provisional && self.defaults.starts_filled(record, index)) {
                    calls.push(remove(if is_optional { " = Some(Vec::new())" } else { ".clear()" }));
                }
                self.adders(items, declared, is_optional, calls);
            }
            Some(_) => calls.push(Call::new(name, [self.field(record, index)])),
        }
    }

    fn adders(&mut self, items: &dyn Sequence, declared: &FieldSchema, is_optional: bool, calls: &mut Vec<Call>) {
        let mut classes = Vec::new();
        for item in items.iter() {
            calls.push(match item.view() {
                View::Pair(key, value) => {
                    let is_secret = matches!(key.view(), View::Scalar(key) if is_secret_name(&key.text()));
                    Call::new(
                        declared.adder,
                        [self.value(key.view(), declared, false), self.value(value.view(), declared, is_secret)],
                    )
                }
                view => {
                    let value = self.value(view, declared, false);
                    let class = if let View::Slot(component, _) = view {
                        component.class().into_owned()
                    } else {
                        String::new()
                    };
                    // These adders replace a component of the same class, and this list has two.
                    let is_second = (declared.unique || declared.adder == "wrapper") && classes.contains(&class);
                    classes.push(class);
                    if is_second { push(declared.name, is_optional, value) } else { Call::new(declared.adder, [value]) }
                }
            });
        }
    }

    /// The argument for a field's setter.
    pub(super) fn field(&mut self, record: &dyn Record, index: usize) -> Expr {
        let declared = &record.schema().fields[index];
        let is_named_secret =
            || ["name", "key"].iter().any(|key| record.by_xml::<String>(key).is_some_and(|name| is_secret_name(name)));
        let is_secret =
            is_secret_name(declared.xml) || (matches!(declared.xml, "defaultValue" | "value") && is_named_secret());
        match record.field(index).view().present() {
            Some(View::List(items)) => {
                Expr::Array(items.iter().map(|item| self.value(item.view(), declared, false)).collect())
            }
            Some(view) => self.value(view, declared, is_secret),
            None => Expr::Code("None".into()),
        }
    }

    pub(super) fn value(&mut self, view: View<'_>, declared: &FieldSchema, is_secret: bool) -> Expr {
        match view {
            View::Scalar(scalar) => self.scalar(scalar, declared, is_secret),
            View::Record(record) => self.nested(record, declared),
            View::Slot(component, slot) => self.in_slot(component, slot.name),
            View::Raw(element) => self.raw(element, ""),
            View::Optional(option) => match option.get(0) {
                Some(inner) => Expr::Within("Some(".into(), vec![self.owned(inner.view(), declared)], ")"),
                None => Expr::Code("None".into()),
            },
            View::List(items) => {
                Expr::Within("vec![".into(), items.iter().map(|item| self.owned(item.view(), declared)).collect(), "]")
            }
            View::Pair(key, value) => Expr::Within(
                "(".into(),
                vec![self.owned(key.view(), declared), self.owned(value.view(), declared)],
                ")",
            ),
        }
    }

    pub(super) fn in_slot(&mut self, component: &AnyComponent, slot: &str) -> Expr {
        match component.record().filter(is_ours) {
            Some(record) if record.schema().slots.contains(&slot) => self.record(record),
            // Jenkins allows it here, but it is declared for another place.
            Some(record) => then(self.record(record), "to_element", "Element"),
            None => {
                let xml = named(component);
                self.drafted(&xml, slot).unwrap_or_else(|| self.raw(&xml, ""))
            }
        }
    }

    /// A value of just the field's type, for where there is no setter to convert it.
    fn owned(&mut self, view: View<'_>, declared: &FieldSchema) -> Expr {
        match self.value(view, declared, false) {
            exact @ (Expr::Literal(..) | Expr::Within(..)) => exact,
            other => Expr::Within("jenkins_model::Fits::fit(".into(), vec![other], ")"),
        }
    }

    /// A nested value that is only a text is accepted as that text.
    fn nested(&mut self, record: &dyn Record, declared: &FieldSchema) -> Expr {
        let schema = record.schema();
        let takes_text = schema.slots.is_empty()
            && matches!(schema.arguments, [only] if record.by_xml::<String>(schema.fields[*only].xml).is_some());
        match self.record(record) {
            Expr::Chain(mut chain) if takes_text && chain.methods.is_empty() && chain.start.arguments.len() == 1 => {
                match chain.start.arguments.remove(0) {
                    Expr::Text(text, _) => {
                        Expr::Text(text, if declared.adder.is_empty() { declared.name } else { declared.adder }.into())
                    }
                    other => other,
                }
            }
            other => other,
        }
    }

    fn scalar(&mut self, scalar: &dyn Scalar, declared: &FieldSchema, is_secret: bool) -> Expr {
        let (text, name) = (scalar.text(), Label::from(declared.name));
        match scalar.kind() {
            Kind::Bool => Expr::Literal(text.into_owned(), "bool", name),
            Kind::Integer(_, rust) => Expr::Literal(text.into_owned(), rust, name),
            Kind::Decimal => Expr::Literal(text.into_owned(), "f64", name),
            Kind::Enum(rust, variant) => Expr::Literal(format!("{rust}::{variant}"), rust, name),
            kind => self.text(declared.xml, name, &text, is_secret, kind == Kind::Secret),
        }
    }

    /// A text, with look-ups for the secrets in it. `takes_secret` says that the field's type is `Secret`.
    pub(super) fn text(&mut self, xml: &str, label: Label, text: &str, is_secret: bool, takes_secret: bool) -> Expr {
        match &self.secrets.split(self.path, xml, text, is_secret || takes_secret)[..] {
            [Part::Secret(variable)] => {
                let name = Expr::Text(variable.clone(), format!("{label}_variable").into());
                let methods = if takes_secret { Vec::new() } else { vec![Call::new("expose", [])] };
                Expr::chain(Call::new("env_secret", [name]), methods, "")
            }
            parts => joined(parts, label, |variable| format!("{}.expose()", look_up(variable))),
        }
    }

    fn raw(&mut self, element: &Element, parent: &str) -> Expr {
        self.raw.push(if parent.is_empty() { element.class().into() } else { format!("{parent}/{}", element.name()) });
        let parts = self.secrets.split_xml(self.path, &reflect::without_marks(element), parent);
        let xml = joined(&parts, "xml".into(), |variable| {
            format!("jenkins_model::xml::escape({}.expose())", look_up(variable))
        });
        Expr::chain(Call::new("raw", [xml]), Vec::new(), "Element")
    }

    fn untyped(&mut self, record: &dyn Record, calls: &mut Vec<Call>) {
        let schema = record.schema();
        let is_made = |child: &&Element| schema.back_reference.is_some_and(|(name, _)| name == child.name());
        let (extras, rest) = self.extras(record);
        calls.extend(extras);
        let children = rest.iter().filter(|child| !is_made(child));
        let label = record.untyped_attributes().find(|(name, _)| *name == "name").map(|(_, label)| label);
        self.raw_parts(schema.class(), children, record.untyped_attributes(), label, calls);
    }

    /// Appends the calls that add children and attributes which have no field.
    pub(super) fn raw_parts<'x>(
        &mut self,
        class: &str,
        children: impl IntoIterator<Item = &'x Element>,
        attributes: impl IntoIterator<Item = (&'x str, &'x str)>,
        label: Option<&str>,
        calls: &mut Vec<Call>,
    ) {
        let mut seen = Vec::new();
        for child in children {
            let xml = self.raw(child, class);
            calls.push(match seen.contains(&child.name()) {
                true => Call::new("configure", [Expr::Within("|xml| xml.children_mut().push(".into(), vec![xml], ")")]),
                false => Call::new("with_xml", [xml]),
            });
            seen.push(child.name());
        }
        for (name, value) in attributes {
            let parts = self.secrets.split(self.path, name, value, is_secret_attribute(name, label));
            let value = joined(&parts, "attribute".into(), |variable| format!("{}.expose()", look_up(variable)));
            calls.push(Call::new(
                "configure",
                [Expr::Within(format!("|xml| xml.set_attribute({}, ", quote(name)), vec![value], ")")],
            ));
        }
    }
}

/// Appends to a list without going through its adder.
pub(super) fn push(field: &str, is_optional: bool, value: Expr) -> Call {
    let list = if is_optional { ".get_or_insert_default()" } else { "" };
    Call::new("edit", [Expr::Within(format!("|it| it.{field}{list}.push("), vec![then(value, "into", "")], ")")])
}

pub(super) fn then(mut expr: Expr, method: &str, result: &str) -> Expr {
    if let Expr::Chain(chain) = &mut expr {
        chain.methods.push(Call::new(method, []));
        chain.result = result.into();
    }
    expr
}

fn look_up(variable: &str) -> String {
    format!("env_secret({})", quote(variable))
}

fn joined(parts: &[Part], field: Label, code: impl Fn(&str) -> String) -> Expr {
    let piece = |part: &Part| match part {
        Part::Text(text) => Piece::Text(text.clone()),
        Part::Secret(variable) => Piece::Code(code(variable)),
    };
    if let [Part::Text(text)] = parts {
        Expr::Text(text.clone(), field)
    } else {
        Expr::Format(parts.iter().map(piece).collect())
    }
}
