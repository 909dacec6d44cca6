//! From untyped XML to the calls of its draft.

use jenkins_model::{
    AnyComponent,
    reflect::{Record, points_back, without_marks},
    xml::Element,
};

use super::{
    Drafts, Subject,
    declaration::{Declaration, Field},
    shape::{self, RESULTS, Shape},
};
use crate::{
    rust::{
        expr::{Call, Expr, Label},
        lower::{Lower, then},
    },
    secrets::{is_secret_attribute, is_secret_name},
};

/// A raw component as an element that names its class, which its field may only imply.
pub(in crate::rust) fn named(component: &AnyComponent) -> Element {
    let mut xml = without_marks(&component.to_element());
    if xml.class() != component.class() {
        xml.set_attribute("class", component.class());
    }
    xml
}

/// The record's untyped children that can be fields of its extras, and the rest.
///
/// An unknown child can, unless it is a second value for one of the record's own fields. So can a subclass of the type
/// that such a field has.
pub(super) fn extras_of(record: &dyn Record) -> (Vec<Element>, Vec<Element>) {
    let is_own = |name: &str| record.fields().any(|(field, _)| field.xml == name || field.alias == Some(name));
    let misfits = (0..record.schema().fields.len()).filter_map(|index| record.misfit(index));
    let is_single = |name: &str| record.layout().unknown().all(|other| other.name() != name);
    let misfits = misfits.map(|child| (child, Shape::of(child) == Shape::Object && is_single(child.name())));
    let unknown = record.layout().unknown().map(|child| (child, !points_back(child) && !is_own(child.name())));
    let (mut extras, mut rest) = (Vec::new(), Vec::new());
    for (child, is_extra) in misfits.chain(unknown) {
        if is_extra { extras.push(without_marks(child)) } else { rest.push(child.clone()) }
    }
    (extras, rest)
}

impl<'a> Lower<'a> {
    /// A raw component by its draft, if it has one. The expression fits `slot`.
    pub(in crate::rust) fn drafted(&mut self, xml: &Element, slot: &str) -> Option<Expr> {
        let subject = Subject::Class(xml.class().into_owned());
        let draft = self.drafts.declarations.get(&subject).filter(|_| shape::is_object(xml))?;
        let expr = self.structure(&subject, draft, xml);
        Some(if draft.name == slot || draft.slots.contains(slot) { expr } else { then(expr, "to_element", "Element") })
    }

    /// The call that adds a typed component's untyped children, and those of them that it does not take.
    pub(in crate::rust) fn extras(&mut self, record: &dyn Record) -> (Option<Call>, Vec<Element>) {
        let subject = Subject::Extras(record.schema().name);
        let (extras, mut rest) = extras_of(record);
        let Some(draft) = self.drafts.declarations.get(&subject) else { return (None, [rest, extras].concat()) };
        let (calls, left) = self.fields(&subject, draft, &extras);
        let has_any = left.len() < extras.len();
        rest.extend(left.into_iter().cloned());
        (has_any.then(|| Call::new("with_fields", [chain(draft, calls)])), rest)
    }

    fn structure(&mut self, subject: &Subject, draft: &'a Declaration, xml: &Element) -> Expr {
        let (mut calls, mut attributes, label) = (Vec::new(), Vec::new(), xml.attribute("name"));
        for (name, text) in shape::own_attributes(xml) {
            match draft.fields.iter().find(|field| field.xml.strip_prefix('@') == Some(name)) {
                Some(field) => {
                    calls.push(Call::new(&field.name, [self.text_for(field, text, is_secret_attribute(name, label))]))
                }
                None => attributes.push((name, text)),
            }
        }
        let (setters, mut left) = self.fields(subject, draft, xml.children());
        calls.extend(setters);
        let is_made = |child: &Element| draft.back_reference.as_ref().is_some_and(|(name, _)| name == child.name());
        left.retain(|child| !(points_back(child) && is_made(child)));
        self.raw_parts(&xml.class(), left, attributes, label, &mut calls);
        chain(draft, calls)
    }

    /// The setters for these children, and the children that have none.
    fn fields<'x>(
        &mut self,
        subject: &Subject,
        draft: &'a Declaration,
        children: &'x [Element],
    ) -> (Vec<Call>, Vec<&'x Element>) {
        let (mut calls, mut left) = (Vec::new(), Vec::new());
        let is_entry = matches!(subject, Subject::Entry(..));
        let is_name =
            |child: &Element| matches!(child.name(), "name" | "key") || (is_entry && child.name() == "string");
        let is_named_secret = children.iter().any(|child| is_name(child) && is_secret_name(child.text()));
        for (xml, elements) in shape::fields(children) {
            let takes =
                |field: &&Field| field.xml == xml && elements.iter().all(|it| self.drafts.holds(subject, field, it));
            let Some(field) = draft.fields.iter().find(takes) else {
                left.extend(elements);
                continue;
            };
            for element in elements {
                let is_secret =
                    is_named_secret && (matches!(xml, "value" | "defaultValue") || (is_entry && xml != "string"));
                self.set(subject, field, element, is_secret, &mut calls);
            }
        }
        (calls, left)
    }

    fn set(&mut self, subject: &Subject, field: &Field, element: &Element, is_secret: bool, calls: &mut Vec<Call>) {
        let items = shape::items(element);
        let value = match &field.shape {
            shape if shape.is_list() && items.is_empty() => {
                return if field.is_optional {
                    calls.push(Call::new(&field.remover, []))
                };
            }
            Shape::Texts(_) => {
                Expr::Array(items.iter().map(|item| self.text_for(field, item.text(), is_secret)).collect())
            }
            Shape::Objects => {
                return calls.extend(items.iter().map(|item| Call::new(&field.adder, [self.object(item, field)])));
            }
            Shape::TextMap(..) | Shape::ObjectMap(_) => {
                return calls.extend(items.iter().filter_map(|entry| self.entry(field, entry)));
            }
            Shape::Entries(..) => {
                let nested = subject.entry(&field.xml, &field.shape);
                let Some(draft) = self.drafts.declarations.get(&nested) else { return };
                return calls
                    .extend(items.iter().map(|it| Call::new(&field.adder, [self.structure(&nested, draft, it)])));
            }
            Shape::Object if element.attribute("class").is_some() => self.object(element, field),
            Shape::Object | Shape::Value => {
                let nested = subject.field(&field.xml);
                match self.drafts.declarations.get(&nested) {
                    Some(draft) => self.structure(&nested, draft, element),
                    None => return self.raw_parts("", [element], [], None, calls),
                }
            }
            Shape::BuildResult => {
                let result = RESULTS.iter().find(|(name, _)| element.child_text("name") == Some(name));
                let variant = result.map_or("Failure", |(_, variant)| variant);
                Expr::Literal(format!("BuildResult::{variant}"), "BuildResult", field.name.clone().into())
            }
            _ => {
                let text = if Shape::of(element) == Shape::Empty { "" } else { element.text() };
                let zero = match field.rust_type.as_str() {
                    "bool" => "false",
                    "u32" | "i64" => "0",
                    _ => "",
                };
                if text == zero && !field.is_optional && !field.is_flat {
                    return;
                }
                self.text_for(field, text, is_secret)
            }
        };
        calls.push(Call::new(if field.is_flat { &field.adder } else { &field.name }, [value]));
    }

    fn entry(&mut self, field: &Field, entry: &Element) -> Option<Call> {
        let [key, value] = entry.children() else { return None };
        let value = match field.shape {
            Shape::TextMap(..) => self.text_for(field, value.text(), is_secret_name(key.text())),
            _ => self.object(value, field),
        };
        Some(Call::new(&field.adder, [self.text("key", "key".into(), key.text(), false, false), value]))
    }

    fn object(&mut self, element: &Element, field: &Field) -> Expr {
        let mut component = AnyComponent::from(element.clone());
        component.normalize();
        self.in_slot(&component, &field.rust_type)
    }

    fn text_for(&mut self, field: &Field, text: &str, is_secret: bool) -> Expr {
        let label = Label::from(field.name.clone());
        match ["bool", "u32", "i64"].into_iter().find(|name| *name == field.rust_type) {
            Some(rust_type) => Expr::Literal(text.to_owned(), rust_type, label),
            None => self.text(field.xml.trim_start_matches('@'), label, text, is_secret, field.rust_type == "Secret"),
        }
    }
}

impl Drafts {
    /// Whether the field writes `element` back as it is.
    fn holds(&self, subject: &Subject, field: &Field, element: &Element) -> bool {
        let shape = Shape::of(element);
        let takes_values = field.shape == Shape::Value || field.implied.is_some();
        let fits = shape.fits(&field.shape) || (takes_values && shape::can_be_value(element, &shape));
        !points_back(element)
            && fits
            && (!field.shape.is_list() || shape::can_take_form(element, field.form.as_deref()))
            && (!matches!(shape, Shape::Entries(..)) || self.holds_entries(&subject.entry(&field.xml, &shape), element))
    }

    /// A key that stayed raw would be written after its value.
    fn holds_entries(&self, entry: &Subject, map: &Element) -> bool {
        let fields = self.declarations.get(entry).map_or(&[][..], |draft| &draft.fields);
        let is_held = |part: &Element| fields.iter().any(|it| it.xml == part.name() && self.holds(entry, it, part));
        shape::items(map).iter().flat_map(Element::children).all(is_held)
    }
}

fn chain(draft: &Declaration, calls: Vec<Call>) -> Expr {
    let start = if draft.is_document() { format!("{}::default", draft.name) } else { draft.builder.clone() };
    Expr::chain(Call::new(format!("plugins::{start}"), []), calls, format!("plugins::{}", draft.name))
}
