//! The JSON form: each field under its Rust name, and the layout beside them as one line of XML.

mod layout;
mod read;
mod write;

use serde::{Deserialize, Deserializer, Serialize, Serializer, ser::SerializeMap};
use serde_json::Value;

use jenkins_core::internal::Frame;

use crate::{
    AnyComponent, Error, ErrorKind, Result,
    reflect::{Blank, Field},
    xml::{Document, Limits, decode_text},
};

/// The version that is written. Every earlier one stays readable.
const FORMAT: u64 = 1;

// Field names are Rust identifiers, so these cannot collide with one.
const CLASS: &str = "$class";
const LAYOUT: &str = "$layout";
const RAW: &str = "$xml";

/// Serialises any declared type.
pub fn serialize<S: Serializer>(value: &dyn Field, serializer: S) -> Result<S::Ok, S::Error> {
    write::Json(value.view()).serialize(serializer)
}

/// Deserialises any declared type.
pub fn deserialize<'de, T: Field + Blank, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut value = T::blank();
    read::field(value.view_mut(), None, &Value::deserialize(deserializer)?).map_err(serde::de::Error::custom)?;
    Ok(value)
}

struct File<'a>(&'a AnyComponent);

impl Serialize for File<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let frame = self.0.source().and_then(|root| root.trivia.as_ref()).map(|trivia| &trivia.frame);
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("format", &FORMAT)?;
        if let Some(head) = frame.and_then(|frame| frame.head.as_ref()) {
            map.serialize_entry("declaration", head)?;
        }
        if let Some(frame) = frame.filter(|frame| !frame.tail.is_empty()) {
            map.serialize_entry("ending", &frame.tail)?;
        }
        map.serialize_entry("config", &write::ComponentJson(self.0))?;
        map.end()
    }
}

pub(crate) fn write_file(component: &AnyComponent) -> String {
    // Writing to a string fails only for a key that is not text, and there is none.
    serde_json::to_string_pretty(&File(component)).unwrap_or_default() + "\n"
}

pub(crate) fn read_file(bytes: &[u8], limits: Limits) -> Result<AnyComponent> {
    limits.check_size(bytes.len())?;
    let file: Value = serde_json::from_str(&decode_text(bytes)?).map_err(|error| {
        let cause = error.to_string();
        Error::new(ErrorKind::Syntax, cause.split(" at line ").next().unwrap_or_default())
            .at(error.line(), error.column().max(1))
    })?;
    let content = |cause: String| Error::new(ErrorKind::Content, cause);
    match file.get("format").and_then(Value::as_u64) {
        Some(1..=FORMAT) => {}
        Some(later) => {
            return Err(content(format!("this is format {later}, and this release reads up to {FORMAT}; upgrade")));
        }
        None => return Err(content("no \"format\" number: this is not the JSON form of a configuration".into())),
    }
    let mut component = AnyComponent::default();
    read::component(&mut component, None, &file["config"]).map_err(|cause| content(format!("config{cause}")))?;
    let mut frame = Frame { head: None, tail: file["ending"].as_str().unwrap_or_default().to_owned() };
    frame.head = file["declaration"].as_str().map(str::to_owned);
    // Reading the XML again checks the frame, and types whatever was raw when the JSON was written.
    let xml = Document { frame, root: component.to_document().into_root() }.to_xml();
    Document::parse_text(&xml, limits)
        .map(AnyComponent::from)
        .map_err(|error| content(format!("it does not make valid XML: {}", error.reason())))
}
