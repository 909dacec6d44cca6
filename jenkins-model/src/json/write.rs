use serde::{Serialize, Serializer, ser::SerializeMap};

use super::{CLASS, LAYOUT, RAW, layout};
use crate::{
    AnyComponent,
    reflect::{self, Kind, Record, View, write},
};

pub(super) struct Json<'a>(pub(super) View<'a>);

pub(super) struct ComponentJson<'a>(pub(super) &'a AnyComponent);

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            View::Scalar(scalar) => {
                let text = scalar.text();
                match (scalar.kind(), text.parse::<serde_json::Number>()) {
                    (Kind::Bool, _) => to.serialize_bool(text == "true"),
                    (Kind::Integer(..) | Kind::Decimal, Ok(number)) => number.serialize(to),
                    _ => to.serialize_str(&text),
                }
            }
            View::Optional(option) => option.get(0).map(|inner| Json(inner.view())).serialize(to),
            View::List(items) => to.collect_seq(items.iter().map(|item| Json(item.view()))),
            View::Pair(key, value) => (Json(key.view()), Json(value.view())).serialize(to),
            View::Record(inner) => record(inner, None, to),
            View::Slot(component, _) => ComponentJson(component).serialize(to),
            View::Raw(element) if element.name().is_empty() => to.serialize_none(),
            View::Raw(element) => to.collect_map([(RAW, layout::to_text(element))]),
        }
    }
}

impl Serialize for ComponentJson<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match (self.0.record(), self.0.raw()) {
            (Some(inner), _) => record(inner, Some(inner.schema().class()), to),
            (_, Some(element)) => {
                to.collect_map([(CLASS, self.0.class().into_owned()), (RAW, layout::to_text(element))])
            }
            _ => to.serialize_none(),
        }
    }
}

fn record<S: Serializer>(record: &dyn Record, class: Option<&str>, to: S) -> Result<S::Ok, S::Error> {
    let mut map = to.serialize_map(None)?;
    if let Some(class) = class {
        map.serialize_entry(CLASS, class)?;
    }
    let schema = record.schema();
    for (index, (declared, field)) in record.fields().enumerate() {
        if record.layout().had(declared.xml) || !reflect::same(field, schema.absent(index)) {
            map.serialize_entry(declared.name, &Json(field.view()))?;
        }
    }
    // A new component has its layout written down too, or a field that a later release adds would appear in it.
    let text = match &record.layout().husk {
        Some(husk) => layout::to_text(husk),
        None => {
            let mut twin = schema.blank();
            reflect::read::record(&mut *twin, write::record(record));
            twin.layout().husk.as_deref().map(layout::to_text).unwrap_or_default()
        }
    };
    map.serialize_entry(LAYOUT, &text)?;
    map.end()
}
