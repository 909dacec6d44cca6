//! What Jenkins accepts without a word, and then drops or never uses.

use super::{Problem, label};
use crate::{
    AnyComponent,
    meaning::short_name,
    reflect::{self, Field, FieldSchema, Record, SlotSchema, View},
    spelling,
    xml::Element,
};

/// The doubts about one component's own fields.
pub(super) fn of_record(record: &dyn Record) -> Vec<Problem> {
    let mut problems: Vec<_> = record.layout().unknown().filter_map(|child| of_unknown(record, child)).collect();
    for (index, (declared, field)) in record.fields().enumerate() {
        if !(declared.label || declared.sandbox || declared.switch || declared.off_switch) {
            continue;
        }
        let Some(View::Scalar(value)) = field.view().present() else { continue };
        let message = match &*value.text() {
            expression if declared.label => bad_label(expression),
            "false" if declared.sandbox && has_script(record) => Some(
                "the script is outside the sandbox, so it fails until an administrator has approved it; set this to \
                 true, or approve the script after each change"
                    .into(),
            ),
            "false" if declared.switch && has_settings(record, index) => Some(switched_off("true")),
            "true" if declared.off_switch && has_settings(record, index) => Some(switched_off("false")),
            _ => None,
        };
        problems.extend(message.map(|message| Problem::warning(declared.xml, message)));
    }
    problems
}

/// A component that is declared for other places than this one.
pub(super) fn of_placement(component: &AnyComponent, slot: &SlotSchema) -> Option<Problem> {
    let schema = component.record()?.schema();
    let home = schema.slots.first().filter(|_| slot.label.is_some() && !schema.slots.contains(&slot.name))?;
    let message = format!(
        "it belongs where a {home} is expected, not a {}; Jenkins refuses or ignores it here, so move it",
        slot.name
    );
    Some(Problem::warning("", message))
}

fn of_unknown(record: &dyn Record, child: &Element) -> Option<Problem> {
    if let Some(home) = reflect::schema_of(child.name()).filter(|_| child.name().contains('.')) {
        let message = format!(
            "a {} cannot stand directly in {}, so Jenkins drops it; move it to the list for its kind",
            home.slots.first()?,
            short_name(record.schema().class())
        );
        return Some(Problem::warning(short_name(home.class()), message));
    }
    // Beside the field that it resembles, it is more likely a new field than a slip.
    let is_free = |declared: &&FieldSchema| declared.xml != child.name() && !record.layout().had(declared.xml);
    let meant = spelling::meant(child.name(), record.schema().fields.iter().filter(is_free).map(|it| it.xml))?;
    Some(Problem::warning(
        child.name(),
        format!("there is no such field, so Jenkins drops it; did you mean <{meant}>?"),
    ))
}

fn bad_label(expression: &str) -> Option<String> {
    // A variable may stand for any part of an expression.
    let fault = label::fault(expression).filter(|_| !expression.trim().is_empty() && !expression.contains('$'))?;
    Some(format!(
        "{expression:?} is no label expression: {fault}. Jenkins waits for a node of just that name; correct it, or \
         put it in double quotes"
    ))
}

fn switched_off(value: &str) -> String {
    format!("this switches the component off, so its other settings have no effect; set it to {value}, or remove them")
}

fn has_script(record: &dyn Record) -> bool {
    record.by_xml::<String>("script").is_none_or(|script| !script.trim().is_empty())
}

/// Whether a field other than the switch says more than a form does that nobody has filled in.
fn has_settings(record: &dyn Record, switch: usize) -> bool {
    let fresh = record.schema().fresh();
    let mut others = record.fields().enumerate().filter(|(index, (declared, _))| *index != switch && !declared.runtime);
    others.any(|(index, (_, field))| says_something(field) && !reflect::same(field, fresh.field(index)))
}

fn says_something(field: &dyn Field) -> bool {
    match field.view() {
        View::Scalar(value) if value.kind().is_text() => !value.text().trim().is_empty(),
        View::Scalar(value) => value.text().parse::<i64>().is_ok_and(|number| number > 0),
        View::Optional(items) | View::List(items) => items.iter().any(says_something),
        View::Record(record) => record.fields().any(|(_, field)| says_something(field)),
        View::Pair(..) | View::Slot(..) | View::Raw(_) => false,
    }
}
