//! Calls and their values, and how they are written in Groovy.

use crate::syntax::{escape, is_identifier, quote};

/// The JVM refuses a string constant of more than 65,535 bytes, and a character can take six.
const CHARACTERS_PER_LITERAL: usize = 10_000;

/// An argument, or the value of an environment variable. Text, numbers, flags, calls and lists convert into it.
#[derive(Debug, Clone, PartialEq)]
pub struct Value(Form);

#[derive(Debug, Clone, PartialEq)]
enum Form {
    Text(String),
    /// A number or a flag.
    Constant(String),
    Groovy(String),
    Joined(Vec<Value>),
    List(Vec<Value>),
    Map(Vec<(String, Value)>),
    Call(Box<Call>),
}

/// A step, an option, a trigger, a parameter, or a call within an argument.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Call {
    object: Option<String>,
    name: String,
    arguments: Vec<(Option<String>, Value)>,
    /// The argument that needs no name as long as it is the only one.
    main: Option<&'static str>,
    body: Option<Body>,
}

#[derive(Debug, Clone, PartialEq)]
enum Body {
    Calls(Vec<Call>),
    Groovy(String),
}

/// Any step, option or function by its name, such as a shared library's `vars/NAME.groovy`.
pub fn call(name: impl AsRef<str>) -> Call {
    Call { object: None, name: name.as_ref().to_owned(), arguments: Vec::new(), main: None, body: None }
}

/// A method of a shared library's global variable, as in `infra.deploy(…)`. It gets the `script` block that it needs.
pub fn library_call(variable: impl AsRef<str>, method: impl AsRef<str>) -> Call {
    Call { object: Some(variable.as_ref().to_owned()), ..call(method) }
}

/// A `script` step. Its text is Groovy.
pub fn script(groovy: impl AsRef<str>) -> Call {
    call("script").groovy_body(groovy.as_ref().to_owned())
}

/// A Groovy expression.
pub fn groovy(expression: impl AsRef<str>) -> Value {
    Value(Form::Groovy(expression.as_ref().to_owned()))
}

/// The value of a build parameter. In a shell step, prefer `$NAME` in the script, which the shell does not run as code.
pub fn param(name: impl AsRef<str>) -> Value {
    property("params", name.as_ref())
}

/// The value of an environment variable.
pub fn env(name: impl AsRef<str>) -> Value {
    property("env", name.as_ref())
}

/// A credential, as the value of an environment variable.
pub fn credentials(id: impl Into<Value>) -> Value {
    call("credentials").value(id).into()
}

/// The values joined into one text.
pub fn concat(parts: impl IntoIterator<Item = impl Into<Value>>) -> Value {
    Value(Form::Joined(parts.into_iter().map(Into::into).collect()))
}

/// A map.
pub fn map(entries: impl IntoIterator<Item = (impl AsRef<str>, impl Into<Value>)>) -> Value {
    Value(Form::Map(entries.into_iter().map(|(key, value)| (key.as_ref().to_owned(), value.into())).collect()))
}

fn property(object: &str, name: &str) -> Value {
    groovy(format!("{object}.{}", word(name)))
}

/// A name, in quotes if it could be taken for anything else.
pub(super) fn word(name: &str) -> String {
    if is_identifier(name) { name.to_owned() } else { quote(name) }
}

pub(super) fn block(heading: &str, lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().fold(format!("{heading} {{\n"), |text, line| text + &line + "\n") + "}"
}

impl Call {
    /// Sets a named argument.
    pub fn arg(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        let name = Some(name.as_ref().to_owned());
        self.arguments.retain(|(earlier, _)| *earlier != name);
        self.arguments.push((name, value.into()));
        self
    }

    /// Appends an argument without a name.
    pub fn value(mut self, value: impl Into<Value>) -> Self {
        self.arguments.push((None, value.into()));
        self
    }

    /// Gives it a block of steps.
    pub fn steps(self, steps: impl IntoIterator<Item = impl Into<Call>>) -> Self {
        Self { body: Some(Body::Calls(steps.into_iter().map(Into::into).collect())), ..self }
    }

    pub(super) fn groovy_body(self, groovy: String) -> Self {
        Self { body: Some(Body::Groovy(groovy)), ..self }
    }

    pub(super) fn main(self, name: Option<&'static str>) -> Self {
        Self { main: name, ..self }
    }

    pub(super) fn statement(&self) -> String {
        match (&self.object, self.sole_value()) {
            (Some(_), _) => block("script", [self.expression()]),
            // After a capital letter, Groovy would read a declaration.
            (None, Some(Value(Form::Text(text))))
                if self.body.is_none() && is_identifier(&self.name) && self.name.starts_with(char::is_lowercase) =>
            {
                format!("{} {}", self.name, literal(text))
            }
            _ => self.expression(),
        }
    }

    fn sole_value(&self) -> Option<&Value> {
        match &self.arguments[..] {
            [(None, value)] => Some(value),
            [(Some(name), value)] if self.main == Some(name) && !matches!(value.0, Form::Map(_)) => Some(value),
            _ => None,
        }
    }

    fn expression(&self) -> String {
        let object = self.object.as_deref().map(|object| {
            if is_identifier(object) { format!("{object}.") } else { format!("this.{}.", quote(object)) }
        });
        let mut text = object.unwrap_or_default() + &word(&self.name);
        if self.body.is_none() || !self.arguments.is_empty() {
            let arguments = self.arguments.iter().map(|(name, value)| entry(name.as_deref(), value));
            text += &format!("({})", self.sole_value().map_or_else(|| list(arguments), Value::expression));
        }
        match &self.body {
            Some(Body::Calls(calls)) => block(&text, calls.iter().map(Self::statement)),
            Some(Body::Groovy(groovy)) => block(&text, [groovy.trim().to_owned()]),
            None => text,
        }
    }
}

fn entry(name: Option<&str>, value: &Value) -> String {
    name.map_or_else(|| value.expression(), |name| format!("{}: {}", word(name), value.expression()))
}

/// On one line, or on one each if they are long.
fn list(entries: impl Iterator<Item = String>) -> String {
    let entries: Vec<_> = entries.collect();
    let is_long = entries.len() > 1 && entries.iter().map(String::len).sum::<usize>() > 90;
    if is_long { format!("\n{}\n", entries.join(",\n")) } else { entries.join(", ") }
}

fn literal(text: &str) -> String {
    // A build saves each plain string as XML, which cannot hold these. Of an interpolation it saves the source.
    if text.contains(['\0', '\u{fffe}', '\u{ffff}']) {
        format!("\"${{{}}}\"", quoted_parts(text).replace('\n', "\\n"))
    } else {
        quoted_parts(text)
    }
}

fn quoted_parts(mut text: &str) -> String {
    let mut parts = Vec::new();
    while let Some((end, _)) = text.char_indices().nth(CHARACTERS_PER_LITERAL) {
        parts.push(quote(&text[..end]));
        text = &text[end..];
    }
    parts.push(quote(text));
    parts.join(" + ")
}

impl Value {
    pub(super) fn expression(&self) -> String {
        match &self.0 {
            Form::Text(text) => literal(text),
            Form::Constant(source) | Form::Groovy(source) => source.clone(),
            Form::Joined(parts) => format!("\"{}\"", parts.iter().map(Self::within_string).collect::<String>()),
            Form::List(values) => format!("[{}]", list(values.iter().map(Self::expression))),
            Form::Map(entries) if entries.is_empty() => "[:]".to_owned(),
            Form::Map(entries) => format!("[{}]", list(entries.iter().map(|(key, value)| entry(Some(key), value)))),
            Form::Call(call) => call.expression(),
        }
    }

    fn within_string(&self) -> String {
        match &self.0 {
            Form::Text(text) if text.len() <= CHARACTERS_PER_LITERAL => escape(text, "\""),
            _ => format!("${{{}}}", self.expression()),
        }
    }

    /// `environment` takes no bare expression.
    pub(super) fn for_environment(&self) -> String {
        match self.0 {
            Form::Groovy(_) | Form::List(_) | Form::Map(_) => format!("\"{}\"", self.within_string()),
            _ => self.expression(),
        }
    }
}

macro_rules! values {
    ($($type:ty: $value:ident => $form:expr;)*) => {
        $(impl From<$type> for Value {
            fn from($value: $type) -> Self {
                Self($form)
            }
        })*
    };
}

values! {
    &str: text => Form::Text(text.to_owned());
    &&str: text => Form::Text((*text).to_owned());
    std::borrow::Cow<'_, str>: text => Form::Text(text.into_owned());
    &String: text => Form::Text(text.clone());
    String: text => Form::Text(text);
    bool: flag => Form::Constant(flag.to_string());
    i32: number => Form::Constant(number.to_string());
    u32: number => Form::Constant(number.to_string());
    i64: number => Form::Constant(number.to_string());
    Call: call => Form::Call(Box::new(call));
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(values: Vec<T>) -> Self {
        Self(Form::List(values.into_iter().map(Into::into).collect()))
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(values: [T; N]) -> Self {
        Vec::from(values).into()
    }
}
