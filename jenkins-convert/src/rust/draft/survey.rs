//! Collects what the untyped XML of all the sources looks like.

use std::collections::{BTreeMap, BTreeSet};

use jenkins_model::{
    AnyComponent, SecretForm,
    reflect::{Field, Record, View, has_fixed_size, holds_secret, points_back, schema_of},
    view::is_view,
    xml::Element,
};

use super::{
    Subject,
    shape::{self, Shape},
};
use crate::secrets::is_secret_name;

/// A declaration holds no more.
const MOST_FIELDS: usize = 250;

#[derive(Default)]
pub(super) struct Survey {
    pub(super) subjects: BTreeMap<Subject, Samples>,
}

#[derive(Default)]
pub(super) struct Samples {
    pub(super) count: usize,
    pub(super) plugin: Option<String>,
    /// The catalogue's slots that it was found in.
    pub(super) slots: BTreeSet<&'static str>,
    pub(super) fields: Vec<Values>,
    /// The child that points at an enclosing element, and the name that a declaration has for that element.
    pub(super) back_reference: Option<(String, &'static str)>,
}

/// The values of one field.
#[derive(Default)]
pub(super) struct Values {
    /// With `@` in front for an attribute.
    pub(super) xml: String,
    /// How many samples have the field.
    pub(super) count: usize,
    pub(super) shapes: BTreeMap<Shape, usize>,
    pub(super) is_repeated: bool,
    pub(super) texts: BTreeSet<Spelling>,
    pub(super) classes: BTreeSet<String>,
    /// How many of its lists have each form.
    forms: BTreeMap<Option<String>, usize>,
}

/// The narrowest type that writes a text back as it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spelling {
    Bool,
    Count,
    Integer,
    Text,
    Secret,
}

impl Spelling {
    fn of(element: &Element, parent: &str) -> Self {
        let text = element.text();
        match text.parse::<i64>().ok().filter(|number| number.to_string() == text) {
            _ if matches!(text, "true" | "false") => Self::Bool,
            _ if holds_secret(element, parent) || is_secret_name(element.name()) => Self::Secret,
            Some(number) if u32::try_from(number).is_ok() => Self::Count,
            Some(_) => Self::Integer,
            None => Self::Text,
        }
    }
}

/// Where an element stands.
#[derive(Clone, Copy)]
struct Place<'a> {
    /// Jenkins names a plugin only where it differs from that of the enclosing element.
    plugin: Option<&'a str>,
    /// How many levels it is below the root, where that is known.
    depth: Option<usize>,
}

impl Place<'_> {
    fn below(self, levels: usize) -> Self {
        Self { depth: self.depth.map(|depth| depth + levels), ..self }
    }
}

impl Survey {
    pub(super) fn root(&mut self, config: &AnyComponent) {
        let slot = if is_view(config) { "View" } else { "Item" };
        self.component(config, Some(slot), Place { plugin: None, depth: Some(0) });
    }

    /// Whether some field is declared to hold it. Whatever might be a value is sampled as one, in case it is.
    pub(super) fn is_needed(&self, subject: &Subject) -> bool {
        let (Subject::Field(holder, xml) | Subject::Entry(holder, xml, _)) = subject else { return true };
        let field = self.subjects.get(holder).and_then(|samples| samples.fields.iter().find(|it| it.xml == *xml));
        let is_held =
            field.and_then(|field| Some((field, field.shape()?))).is_some_and(|(field, shape)| match subject {
                Subject::Entry(.., own) => own == shape,
                _ => field.has_values(shape),
            });
        is_held && self.is_needed(holder)
    }

    fn component(&mut self, component: &AnyComponent, slot: Option<&'static str>, place: Place<'_>) {
        if let Some(record) = component.record() {
            return if record.schema().is_built_in() {
                self.record(record, place)
            };
        }
        let xml = super::calls::named(component);
        if !component.is_blank() && shape::is_object(&xml) {
            let subject = Subject::Class(component.class().into_owned());
            self.subjects.entry(subject.clone()).or_default().slots.extend(slot);
            self.sample(&subject, &xml, place);
        }
    }

    fn record(&mut self, record: &dyn Record, place: Place<'_>) {
        let schema = record.schema();
        let place = Place { plugin: Some(schema.plugin).filter(|it| !it.is_empty()).or(place.plugin), ..place };
        for (declared, field) in record.fields().filter(|(declared, _)| !declared.runtime) {
            self.field(field, place.below(usize::from(!declared.flat)));
        }
        let (extras, _) = super::calls::extras_of(record);
        if !extras.is_empty() {
            let subject = Subject::Extras(schema.name);
            self.subjects.entry(subject.clone()).or_default().count += 1;
            self.children(&subject, &extras, schema.class(), place);
        }
    }

    fn field(&mut self, field: &dyn Field, place: Place<'_>) {
        match field.view() {
            View::Record(record) => self.record(record, place),
            View::Slot(component, slot) => self.component(component, Some(slot.name), place),
            View::Optional(items) => items.iter().for_each(|item| self.field(item, place)),
            View::List(items) => items.iter().for_each(|item| self.field(item, place.below(1))),
            View::Pair(_, value) => self.field(value, place.below(1)),
            View::Scalar(_) | View::Raw(_) => {}
        }
    }

    fn sample(&mut self, subject: &Subject, element: &Element, place: Place<'_>) {
        let own = element.attribute("plugin").and_then(|plugin| plugin.split('@').next());
        let samples = self.subjects.entry(subject.clone()).or_default();
        samples.count += 1;
        samples.plugin = own.or(samples.plugin.as_deref()).or(place.plugin).map(str::to_owned);
        for (name, text) in shape::own_attributes(element) {
            let Some(values) = samples.field(&format!("@{name}")) else { continue };
            let is_secret = is_secret_name(name) || SecretForm::of(text) != SecretForm::Plain;
            values.count += 1;
            values.texts.insert(if is_secret { Spelling::Secret } else { Spelling::Text });
        }
        for child in element.children() {
            let owner = match shape::levels_up(child) {
                Some(levels) if Some(levels) == place.depth.map(|depth| depth + 1) => "Root",
                Some(2) => "Parent",
                Some(3) => "Holder",
                _ => continue,
            };
            samples.back_reference.get_or_insert_with(|| (child.name().to_owned(), owner));
        }
        self.children(subject, element.children(), &element.class(), Place { plugin: own.or(place.plugin), ..place });
    }

    fn children(&mut self, subject: &Subject, children: &[Element], parent: &str, place: Place<'_>) {
        for (name, elements) in shape::fields(children.iter().filter(|child| !points_back(child))) {
            let Some(values) = self.subjects.entry(subject.clone()).or_default().field(name) else { continue };
            values.count += 1;
            values.is_repeated |= elements.len() > 1;
            let shapes: Vec<_> = elements.iter().map(|element| values.add(element, parent)).collect();
            for (element, shape) in elements.into_iter().zip(shapes) {
                let below = match shape {
                    Shape::Objects => 2,
                    Shape::ObjectMap(_) => 3,
                    Shape::Entries(..) => 2,
                    _ => 1,
                };
                let plugin = element.attribute("plugin").and_then(|plugin| plugin.split('@').next()).or(place.plugin);
                let place = Place { plugin, ..place.below(below) };
                if shape::can_be_value(element, &shape) {
                    self.sample(&subject.field(name), element, place);
                }
                if let Shape::Entries(..) = shape {
                    for entry in shape::items(element) {
                        self.sample(&subject.entry(name, &shape), entry, place);
                    }
                }
                for object in objects(element, &shape) {
                    self.component(&object.clone().into(), None, place);
                }
            }
        }
    }
}

impl Samples {
    fn field(&mut self, xml: &str) -> Option<&mut Values> {
        if self.fields.len() < MOST_FIELDS && self.fields.iter().all(|field| field.xml != xml) {
            self.fields.push(Values { xml: xml.to_owned(), ..Values::default() });
        }
        self.fields.iter_mut().find(|field| field.xml == xml)
    }
}

impl Values {
    fn add(&mut self, element: &Element, parent: &str) -> Shape {
        let shape = Shape::of(element);
        *self.shapes.entry(shape.clone()).or_default() += 1;
        let items = shape::items(element).iter();
        match &shape {
            Shape::Empty | Shape::Text(_) => drop(self.texts.insert(Spelling::of(element, parent))),
            Shape::Texts(_) => self.texts.extend(items.map(|item| Spelling::of(item, element.name()))),
            Shape::TextMap(..) => {
                let values = items.filter_map(|entry| entry.children().last());
                self.texts.extend(values.map(|value| Spelling::of(value, element.name())));
            }
            _ => {}
        }
        let class = |object: &Element| {
            schema_of(&object.class()).map_or_else(|| object.class().into_owned(), |schema| schema.class().to_owned())
        };
        self.classes.extend(objects(element, &shape).into_iter().map(class));
        let form = shape::form(element).filter(|form| !has_fixed_size(form));
        if shape.is_list() || (shape == Shape::Empty && form.is_some()) {
            *self.forms.entry(form.map(Into::into)).or_default() += 1;
        }
        shape
    }

    /// The form that most of its lists have.
    pub(super) fn form(&self) -> Option<&String> {
        self.forms.iter().max_by_key(|(_, count)| **count)?.0.as_ref()
    }

    /// The shape that holds most of its values, unless none of them tells.
    pub(super) fn shape(&self) -> Option<&Shape> {
        let told = self.shapes.keys().filter(|shape| !matches!(shape, Shape::Empty | Shape::Other));
        let held =
            |declared| self.shapes.iter().filter(move |(seen, _)| self.fits(seen, declared)).map(|(_, count)| count);
        told.max_by_key(|declared| held(declared).sum::<usize>())
    }

    /// Whether a field of the shape `declared` has a draft for the values that name no class.
    pub(super) fn has_values(&self, declared: &Shape) -> bool {
        matches!(declared, Shape::Value | Shape::Object) && self.shapes.contains_key(&Shape::Value)
    }

    pub(super) fn fits(&self, seen: &Shape, declared: &Shape) -> bool {
        let is_value = matches!(seen, Shape::Value | Shape::BuildResult | Shape::Empty);
        seen.fits(declared) || (is_value && self.has_values(declared))
    }
}

fn objects<'a>(field: &'a Element, shape: &Shape) -> Vec<&'a Element> {
    match shape {
        Shape::Object => vec![field],
        Shape::Objects => shape::items(field).iter().collect(),
        Shape::ObjectMap(_) => shape::items(field).iter().filter_map(|entry| entry.children().last()).collect(),
        _ => Vec::new(),
    }
}
