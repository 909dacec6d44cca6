//! Where a pipeline or a stage runs.

use super::call::{Value, block, word};

/// An `agent` section.
#[derive(Debug, Clone, PartialEq)]
#[must_use]
pub struct Agent {
    kind: String,
    settings: Vec<(String, Value)>,
}

/// Any agent.
pub fn any() -> Agent {
    agent("any")
}

/// No agent: each stage that needs one names its own.
pub fn none() -> Agent {
    agent("none")
}

/// An agent that matches a label expression.
pub fn label(expression: impl Into<Value>) -> Agent {
    agent("node").setting("label", expression)
}

/// A container of this image. Needs the Docker Pipeline plugin.
pub fn docker(image: impl Into<Value>) -> Agent {
    agent("docker").setting("image", image)
}

/// A container built from this file of the repository. Needs the Docker Pipeline plugin.
pub fn dockerfile(filename: impl Into<Value>) -> Agent {
    agent("dockerfile").setting("filename", filename)
}

/// A pod of this YAML. Needs the Kubernetes plugin.
pub fn kubernetes(yaml: impl Into<Value>) -> Agent {
    agent("kubernetes").setting("yaml", yaml)
}

/// Any type of agent by its name.
pub fn agent(kind: impl AsRef<str>) -> Agent {
    Agent { kind: kind.as_ref().to_owned(), settings: Vec::new() }
}

impl Agent {
    /// Sets one of the type's settings, such as `args`, `customWorkspace` or `reuseNode`.
    pub fn setting(mut self, name: impl AsRef<str>, value: impl Into<Value>) -> Self {
        let name = name.as_ref().to_owned();
        self.settings.retain(|(earlier, _)| *earlier != name);
        self.settings.push((name, value.into()));
        self
    }

    pub(super) fn section(&self) -> String {
        let settings = self.settings.iter().map(|(name, value)| setting(name, value));
        match (self.kind.as_str(), &self.settings[..]) {
            ("any" | "none", []) => format!("agent {}", self.kind),
            ("node", [(name, value)]) if name == "label" => block("agent", [setting(name, value)]),
            (kind, _) => block("agent", [block(&word(kind), settings)]),
        }
    }
}

pub(super) fn setting(name: &str, value: &Value) -> String {
    super::call(name).value(value.clone()).statement()
}
