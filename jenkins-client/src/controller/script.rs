use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};
use secrecy::{ExposeSecret, SecretString};

use crate::macros::{apply, with_blocking};
use crate::transport::Resource;
use crate::{ErrorKind, Jenkins, Result};

/// Bytes that encode to a string constant below the JVM's limit of 65,535.
const BYTES_PER_LITERAL: usize = 45_000;

/// Groovy for the script console. Needs Overall/Administer.
///
/// ```no_run
/// # async fn example(jenkins: jenkins_client::Jenkins) -> jenkins_client::Result<()> {
/// let output = jenkins.script("println name.toUpperCase()").arg("name", "it's ${safe}").run().await?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
#[must_use = "nothing runs until `run` is called"]
pub struct Script {
    host: Resource,
    source: SecretString,
    arguments: Vec<(String, SecretString)>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// Prepares Groovy to run on the controller.
    pub fn script(&self, groovy: &str) -> Script {
        Script::new(&self.root, groovy)
    }
}

#[apply(with_blocking)]
impl Script {
    /// Gives the script a string variable. The value travels encoded, so it is never read as code.
    pub fn arg(mut self, name: &str, value: impl Into<String>) -> Self {
        self.arguments.push((name.to_owned(), value.into().into()));
        self
    }

    /// Runs it and returns what it printed, then `Result: ...` unless it ends in `null`. Jenkins reports an exception
    /// the same way, as a stack trace in the output. Needs Overall/Administer.
    pub async fn run(self) -> Result<String> {
        let mut bindings = String::new();
        for (name, value) in &self.arguments {
            if name.is_empty() || !name.chars().all(|character| character.is_ascii_alphanumeric() || character == '_') {
                return Err(self.host.error(
                    "run a script on",
                    ErrorKind::Invalid,
                    format!("{name:?} is not a variable name"),
                ));
            }
            let pieces = value.expose_secret().as_bytes().chunks(BYTES_PER_LITERAL);
            let literals: Vec<_> = pieces.map(|piece| format!("'{}'", BASE64_STANDARD.encode(piece))).collect();
            let _ = write!(
                bindings,
                "binding.setVariable('{name}', new String(java.util.Base64.decoder.decode([{}].join('')), 'UTF-8')); ",
                literals.join(",")
            );
        }
        let script = with_first_statements(self.source.expose_secret(), &bindings);
        let secrets = self.arguments.into_iter().map(|(_, value)| value);
        self.host.post("run a script on", "scriptText").form("script", script).hiding(secrets).text().await
    }
}

impl Script {
    pub(crate) fn new(host: &Resource, groovy: &str) -> Self {
        Self { host: host.clone(), source: groovy.into(), arguments: Vec::new() }
    }

    /// Runs one of our own scripts, which print `done` last. Anything else is an exception.
    pub(crate) async fn run_for(self, verb: &str, subject: &Resource) -> Result<()> {
        let output = self.run().await.map_err(|error| error.with_action(&format!("{verb} {}", subject.label())))?;
        if output.trim() == "done" {
            return Ok(());
        }
        let exception = output.lines().next().unwrap_or("no output");
        Err(subject.error(verb, ErrorKind::Server, format!("the script failed: {exception:.300}")))
    }
}

/// Puts `statements` after a `#!` line and a `package`, which must come first. It adds no line, so
/// that the line numbers in a stack trace are the caller's.
fn with_first_statements(source: &str, statements: &str) -> String {
    if statements.is_empty() {
        return source.to_owned();
    }
    let source = source.trim_start_matches('\u{feff}');
    let code = if source.starts_with("#!") { after(source, "\n") } else { source };
    let (rest, separator) = match after_package(code) {
        Some(rest) => (rest, "; "),
        None => (code, ""),
    };
    let head = &source[..source.len() - rest.len()];
    format!("{head}{separator}{statements}{}", rest.trim_start_matches([' ', '\t', ';']))
}

fn after_package(mut code: &str) -> Option<&str> {
    loop {
        code = code.trim_start();
        if code.starts_with("//") {
            code = after(code, "\n");
        } else if let Some(comment) = code.strip_prefix("/*") {
            code = after(comment, "*/");
        } else {
            let name = code.strip_prefix("package")?.strip_prefix([' ', '\t'])?.trim_start();
            return Some(
                name.trim_start_matches(|character: char| character.is_alphanumeric() || "_$.".contains(character)),
            );
        }
    }
}

fn after<'a>(text: &'a str, end: &str) -> &'a str {
    text.split_once(end).map_or("", |(_, rest)| rest)
}
