use jenkins_core::internal;

use crate::{
    AnyComponent, Secret, SecretForm,
    meaning::{label_of, short_name},
    reflect::{Field, Kind, Record, ViewMut},
    xml::Element,
};

type Visit<'a> = dyn FnMut(&str, &mut Secret) + 'a;

pub(crate) fn for_each_secret(component: &mut AnyComponent, visit: &mut Visit<'_>) {
    in_component(component, &mut String::new(), visit);
}

fn within(path: &mut String, step: &str, walk: impl FnOnce(&mut String)) {
    let length = path.len();
    path.extend([if length == 0 { "" } else { "/" }, step]);
    walk(path);
    path.truncate(length);
}

fn in_component(component: &mut AnyComponent, path: &mut String, visit: &mut Visit<'_>) {
    if let Some(record) = component.record_mut() {
        in_record(record, path, visit);
    } else if let Some(element) = component.raw_mut() {
        in_element(element, "", path, visit);
    }
}

fn in_record(record: &mut dyn Record, path: &mut String, visit: &mut Visit<'_>) {
    let schema = record.schema();
    for (index, declared) in schema.fields.iter().enumerate() {
        within(path, declared.xml, |path| in_field(record.field_mut(index), path, visit));
    }
    for element in record.layout_mut().kept_mut() {
        within(path, &element.name.clone(), |path| in_element(element, schema.class(), path, visit));
    }
}

fn in_field(field: &mut dyn Field, path: &mut String, visit: &mut Visit<'_>) {
    match field.view_mut() {
        ViewMut::Scalar(scalar) => {
            let form = if scalar.kind().is_text() { SecretForm::of(&scalar.text()) } else { SecretForm::Empty };
            if form != SecretForm::Empty && (scalar.kind() == Kind::Secret || form != SecretForm::Plain) {
                let mut secret = Secret::from(&*scalar.text());
                visit(path, &mut secret);
                scalar.take(&mut secret.expose().to_owned());
            }
        }
        ViewMut::Optional(items) | ViewMut::List(items) => items.for_each_mut(&mut |item| in_field(item, path, visit)),
        ViewMut::Pair(_, value) => in_field(value, path, visit),
        ViewMut::Record(record) => in_record(record, path, visit),
        ViewMut::Slot(component) => {
            let name = component.record().and_then(label_of).map(|name| format!("[{name}]")).unwrap_or_default();
            let step = format!("{}{name}", short_name(&component.class()));
            within(path, &step, |path| in_component(component, path, visit));
        }
        ViewMut::Raw(element) => in_element(element, "", path, visit),
    }
}

fn in_element(element: &mut Element, parent: &str, path: &str, visit: &mut Visit<'_>) {
    internal::for_each_secret(element, parent, &mut |holder| {
        let mut secret = Secret::from(holder.text());
        let place = if path.ends_with(holder.name()) { path.to_owned() } else { format!("{path}/{}", holder.name()) };
        visit(&place, &mut secret);
        holder.text = secret.expose().to_owned();
    });
}
