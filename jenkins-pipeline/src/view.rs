//! A declarative pipeline, section by section. What a broken file lacks is empty or `None`.

use std::{fmt, ops::Range};

use crate::syntax::{self, Constant, Kind, Node};

/// The `pipeline` block.
#[derive(Debug, Clone)]
pub struct Pipeline(pub(crate) syntax::Call);

/// A `stage`, or the `matrix` within one.
#[derive(Debug, Clone)]
pub struct Stage(syntax::Call);

/// A step, parameter, trigger, option, tool, agent type or condition.
#[derive(Clone)]
pub struct Call(syntax::Call);

/// An argument, or the value of an environment variable. It prints as it is written.
#[derive(Clone)]
pub struct Value(Node);

/// Where a pipeline or a stage runs.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Agent {
    /// `agent any`
    Any,
    /// `agent none`
    None,
    /// `agent { label 'linux' }` and the like.
    Of(Call),
}

fn calls_in(owner: &syntax::Call, section: &str) -> Vec<Call> {
    owner.section(section).iter().flat_map(syntax::Call::calls).map(Call).collect()
}

fn stages_in(owner: &syntax::Call, section: &str) -> Vec<Stage> {
    calls_in(owner, section).into_iter().filter(|call| call.0.is("stage")).map(|call| Stage(call.0)).collect()
}

pub(crate) fn agent_in(owner: &syntax::Call) -> Option<Agent> {
    let agent = owner.section("agent")?;
    match agent.arguments.first().and_then(|argument| syntax::Call::word(&argument.value)).as_deref() {
        Some("any") => Some(Agent::Any),
        Some("none") => Some(Agent::None),
        _ => agent.calls().next().map(|call| Agent::Of(Call(call))),
    }
}

/// The name and value of `NAME = value` or `def NAME = value`, with the place of the name.
pub(crate) fn assignment(statement: &Node) -> Option<(String, Range<usize>, Node)> {
    let tokens = || statement.children_with_tokens().filter_map(|child| child.into_token());
    tokens().find(|token| token.text() == "=")?;
    let name = match statement.kind() {
        Kind::Assignment => statement.first_child().filter(|name| name.kind() == Kind::Name)?.first_token()?,
        Kind::Declaration => tokens().find(|token| token.kind() == Kind::Identifier)?,
        _ => return None,
    };
    Some((name.text().to_owned(), name.text_range().into(), statement.last_child()?))
}

pub(crate) fn environment_in(owner: &syntax::Call) -> impl Iterator<Item = (String, Node)> + use<> {
    let statements = owner.section("environment").into_iter().flat_map(|section| section.body());
    statements.filter_map(|statement| assignment(&statement)).map(|(name, _, value)| (name, value))
}

macro_rules! shared_sections {
    () => {
        /// The `agent` section.
        pub fn agent(&self) -> Option<Agent> {
            agent_in(&self.0)
        }

        /// The variables of `environment`.
        pub fn environment(&self) -> Vec<(String, Value)> {
            environment_in(&self.0).map(|(name, value)| (name, Value(value))).collect()
        }

        /// What `options` holds.
        pub fn options(&self) -> Vec<Call> {
            calls_in(&self.0, "options")
        }

        /// What `tools` holds.
        pub fn tools(&self) -> Vec<Call> {
            calls_in(&self.0, "tools")
        }

        /// The stages that run one after the other.
        pub fn stages(&self) -> Vec<Stage> {
            stages_in(&self.0, "stages")
        }

        /// The conditions of `post`. The steps of each are its [`children`](Call::children).
        pub fn post(&self) -> Vec<Call> {
            calls_in(&self.0, "post")
        }
    };
}

impl Pipeline {
    /// Where Jenkins looks: at the top, in a library's `call` method, or in a `try` at the top.
    pub(crate) fn all_in(root: &Node) -> Vec<Self> {
        let pipeline = |node: Node| {
            syntax::Call::of(&node)
                .filter(|call| call.is("pipeline") && call.block.is_some() && call.arguments.is_empty())
        };
        if let Some(top) = root.children().find_map(pipeline) {
            return vec![Self(top)];
        }
        let is_call = |node: &Node| {
            let mut tokens = node.children_with_tokens().filter_map(|child| child.into_token());
            node.kind() == Kind::Method && tokens.any(|token| token.text() == "call")
        };
        let in_call = root.children().filter(is_call).flat_map(|method| method.descendants()).filter_map(pipeline);
        let whole = in_call.filter(|call| call.section("agent").is_some() && call.section("stages").is_some());
        let tried = root.children().filter(|node| node.kind() == Kind::Try).filter_map(|node| node.first_child());
        whole.chain(tried.flat_map(|block| block.children()).filter_map(pipeline)).map(Self).collect()
    }

    shared_sections!();

    /// What `parameters` holds.
    pub fn parameters(&self) -> Vec<Call> {
        calls_in(&self.0, "parameters")
    }

    /// What `triggers` holds.
    pub fn triggers(&self) -> Vec<Call> {
        calls_in(&self.0, "triggers")
    }
}

impl Stage {
    /// The stage's name as Jenkins has it, which is `error` for an empty one. A matrix has none.
    pub fn name(&self) -> Option<String> {
        let name = syntax::Call::word(&self.0.arguments.first()?.value)?;
        Some(if name.is_empty() { "error".to_owned() } else { name })
    }

    shared_sections!();

    /// The conditions of `when`.
    pub fn when(&self) -> Vec<Call> {
        calls_in(&self.0, "when")
    }

    /// What `steps` holds.
    pub fn steps(&self) -> Vec<Call> {
        calls_in(&self.0, "steps")
    }

    /// The stages that run side by side.
    pub fn parallel(&self) -> Vec<Stage> {
        stages_in(&self.0, "parallel")
    }

    /// The `matrix`, which has stages and sections as a stage does.
    pub fn matrix(&self) -> Option<Stage> {
        self.0.section("matrix").map(Stage)
    }
}

impl Call {
    /// `None` for a call on an object.
    pub fn name(&self) -> Option<&str> {
        self.0.name.as_deref()
    }

    /// The arguments in order, each with its name if it has one. The block is not among them.
    pub fn arguments(&self) -> Vec<(Option<String>, Value)> {
        self.0.arguments.iter().map(|argument| (argument.name(), Value(argument.value.clone()))).collect()
    }

    /// The argument of this name, or else the first one without a name.
    pub fn main_argument(&self, name: &str) -> Option<Value> {
        self.0.main_argument(name).cloned().map(Value)
    }

    /// The calls directly within its block.
    pub fn children(&self) -> Vec<Call> {
        self.0.calls().map(Call).collect()
    }

    /// Its bytes in the source.
    pub fn span(&self) -> Range<usize> {
        syntax::span(&self.0.node)
    }
}

impl Value {
    /// The value of a string without interpolation.
    pub fn as_text(&self) -> Option<String> {
        if let Constant::Text(text) = syntax::constant(&self.0)? { Some(text) } else { None }
    }

    /// The value of a whole number.
    pub fn as_integer(&self) -> Option<i64> {
        if let Constant::Integer(number) = syntax::constant(&self.0)? { Some(number) } else { None }
    }

    /// The value of `true` or `false`.
    pub fn as_bool(&self) -> Option<bool> {
        if let Constant::Boolean(value) = syntax::constant(&self.0)? { Some(value) } else { None }
    }

    /// A call, such as `credentials('id')`.
    pub fn as_call(&self) -> Option<Call> {
        syntax::Call::of(&self.0).map(Call)
    }

    /// The calls directly within a closure, such as a branch of the `parallel` step.
    pub fn as_block(&self) -> Option<Vec<Call>> {
        let calls = syntax::Call::statements(&self.0).filter_map(|statement| syntax::Call::of(&statement));
        (self.0.kind() == Kind::Closure).then(|| calls.map(Call).collect())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Value").field(&syntax::span(&self.0)).finish()
    }
}

impl fmt::Debug for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Call").field("name", &self.name()).field("span", &self.span()).finish()
    }
}
