use std::borrow::Cow;

use serde::{Serialize, Serializer};

use crate::http::escape_html;

/// An exported value. Unlike JSON maps, its objects keep their fields in Jenkins' order.
pub(crate) enum Value {
    Null,
    Bool(bool),
    Integer(i64),
    Float(f64),
    Text(String),
    List(Vec<Value>),
    Object(Vec<(Cow<'static, str>, Value)>),
}

impl Value {
    /// An object that is written whole, whatever the request selects in it.
    pub(crate) fn object(fields: impl IntoIterator<Item = (&'static str, Self)>) -> Self {
        Self::Object(fields.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    pub(super) fn to_xml(&self) -> String {
        let simple_name = self.class().and_then(|class| class.rsplit(['.', '$']).next()).unwrap_or("object");
        let mut letters = simple_name.chars();
        let name: String = letters.next().map(|first| first.to_ascii_lowercase()).into_iter().chain(letters).collect();
        let mut xml = String::new();
        self.write_xml(&name, &mut xml);
        xml
    }

    fn class(&self) -> Option<&str> {
        match self {
            Self::Object(fields) => match fields.first()? {
                (name, Self::Text(class)) if name == "_class" => Some(class),
                _ => None,
            },
            _ => None,
        }
    }

    fn write_xml(&self, name: &str, xml: &mut String) {
        let content = match self {
            Self::Null => return,
            Self::List(values) => {
                let singular = match name.strip_suffix("ies") {
                    Some(stem) => format!("{stem}y"),
                    None => name.strip_suffix('s').unwrap_or(name).to_owned(),
                };
                return values.iter().for_each(|value| value.write_xml(&singular, xml));
            }
            Self::Bool(value) => value.to_string(),
            Self::Integer(value) => value.to_string(),
            Self::Float(value) => value.to_string(),
            Self::Text(text) => escape_html(text),
            Self::Object(fields) => {
                let mut content = String::new();
                for (name, value) in fields.iter().filter(|(name, _)| name != "_class") {
                    value.write_xml(name, &mut content);
                }
                content
            }
        };
        let class = self.class().map(|class| format!(" _class='{class}'")).unwrap_or_default();
        xml.push_str(&format!("<{name}{class}>{content}</{name}>"));
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_unit(),
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Integer(value) => serializer.serialize_i64(*value),
            Self::Float(value) => serializer.serialize_f64(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(values) => serializer.collect_seq(values),
            Self::Object(fields) => serializer.collect_map(fields.iter().map(|(name, value)| (name, value))),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => |$value:ident| $converted:expr;)*) => {$(
        impl From<$source> for Value {
            fn from($value: $source) -> Self {
                $converted
            }
        }
    )*};
}

value_from! {
    bool => |value| Self::Bool(value);
    i32 => |value| Self::Integer(value.into());
    u32 => |value| Self::Integer(value.into());
    u64 => |value| Self::Integer(value.try_into().unwrap_or(i64::MAX));
    usize => |value| Self::Integer(value.try_into().unwrap_or(i64::MAX));
    f64 => |value| Self::Float(value);
    String => |value| Self::Text(value);
    &str => |value| Self::Text(value.to_owned());
    &String => |value| Self::Text(value.clone());
    &Vec<String> => |value| Self::List(value.iter().map(Self::from).collect());
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
