use serde_json::{Map, Value};

use super::{CLASS, LAYOUT, RAW, layout};
use crate::{
    AnyComponent,
    reflect::{self, Kind, Record, ViewMut},
    xml::Element,
};

/// The place of a fault and its cause, as in `.steps[0].command: expected a string`.
type Fault = String;

/// `implied` is the class that a component in this field has if its element names none.
pub(super) fn field(field: ViewMut<'_>, implied: Option<&'static str>, json: &Value) -> Result<(), Fault> {
    match (field, json) {
        (ViewMut::Scalar(scalar), _) => {
            let (text, expected) = match scalar.kind() {
                Kind::Bool => (json.as_bool().map(|value| value.to_string()), "true or false".into()),
                Kind::Integer(..) | Kind::Decimal => {
                    (json.as_number().map(ToString::to_string), "a number in range".into())
                }
                Kind::Enum(name, _) => (json.as_str().map(str::to_owned), format!("one of the values of {name}")),
                Kind::Text | Kind::Secret | Kind::Cron => (json.as_str().map(str::to_owned), "a string".into()),
            };
            if text.is_some_and(|mut text| scalar.take(&mut text)) {
                Ok(())
            } else {
                Err(format!(": expected {expected}"))
            }
        }
        (ViewMut::Optional(option), Value::Null) => {
            option.clear();
            Ok(())
        }
        (ViewMut::Optional(option), _) => self::field(option.push_blank().view_mut(), implied, json),
        (ViewMut::List(list), Value::Array(items)) => {
            list.clear();
            items.iter().enumerate().try_for_each(|(index, item)| {
                self::field(list.push_blank().view_mut(), implied, item).map_err(|fault| format!("[{index}]{fault}"))
            })
        }
        (ViewMut::Pair(key, value), Value::Array(pair)) if pair.len() == 2 => {
            self::field(key.view_mut(), None, &pair[0]).and_then(|()| self::field(value.view_mut(), None, &pair[1]))
        }
        (ViewMut::Record(inner), Value::Object(fields)) => record(inner, fields),
        (ViewMut::Slot(_) | ViewMut::Raw(_), Value::Null) => Ok(()),
        (ViewMut::Slot(slot), _) => component(slot, implied, json),
        (ViewMut::Raw(element), _) => xml(&json[RAW], RAW).map(|raw| *element = raw),
        (ViewMut::List(_), _) => Err(": expected a list".into()),
        (ViewMut::Pair(..), _) => Err(": expected a list of a key and a value".into()),
        (ViewMut::Record(_), _) => Err(": expected an object".into()),
    }
}

pub(super) fn component(
    component: &mut AnyComponent,
    implied: Option<&'static str>,
    json: &Value,
) -> Result<(), Fault> {
    if let Some(raw) = json.get(RAW) {
        let mut element = xml(raw, RAW)?;
        let class = json[CLASS].as_str();
        let implied = implied.filter(|implied| class == Some(implied) && element.attribute("class").is_none());
        if let Some(class) = class.filter(|class| implied.is_none() && *class != element.class()) {
            element.set_attribute("class", class);
        }
        *component = AnyComponent::read(element, implied);
        return Ok(());
    }
    let (Some(fields), Some(class)) = (json.as_object(), json[CLASS].as_str()) else {
        return Err(format!(": expected an object with \"{CLASS}\" or \"{RAW}\""));
    };
    let schema = reflect::schema_of(class)
        .ok_or_else(|| format!(": no component is declared for {class:?}; give it as \"{RAW}\""))?;
    let mut typed = schema.blank();
    record(&mut *typed, fields)?;
    *component = AnyComponent::typed(typed);
    Ok(())
}

/// A field that is left out is absent, as in the XML. Without a layout, it has the form's default instead.
fn record(record: &mut dyn Record, fields: &Map<String, Value>) -> Result<(), Fault> {
    let schema = record.schema();
    let husk = fields.get(LAYOUT).map(|text| xml(text, LAYOUT)).transpose()?;
    let start = if husk.is_some() { schema.blank() } else { schema.fresh() };
    for (index, (_, value)) in start.fields().enumerate() {
        reflect::assign(record.field_mut(index), value);
    }
    record.layout_mut().husk = husk.map(Box::new);
    for (name, value) in fields.iter().filter(|(name, _)| *name != CLASS && *name != LAYOUT) {
        let Some(index) = schema.fields.iter().position(|field| field.name == name) else {
            let known: Vec<_> = schema.fields.iter().map(|field| field.name).collect();
            return Err(format!(": {} has no field {name:?}; it has {}", schema.name, known.join(", ")));
        };
        field(record.field_mut(index).view_mut(), schema.fields[index].implied, value)
            .map_err(|fault| format!(".{name}{fault}"))?;
    }
    Ok(())
}

fn xml(json: &Value, key: &str) -> Result<Element, Fault> {
    let text = json.as_str().ok_or_else(|| format!(".{key}: expected XML in a string"))?;
    layout::from_text(text).map_err(|error| format!(".{key}: {error}"))
}
