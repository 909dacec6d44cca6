//! What a controller offers to a Jenkinsfile: steps, options, triggers and the rest, each with its arguments.

use std::{collections::BTreeMap, fmt, str::FromStr, sync::LazyLock};

/// Where a name can stand.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    Step,
    /// A step that takes a block.
    Block,
    /// A build step or wrapper that is called as if it were a step.
    Symbol,
    /// Anything else with a name, which can be an argument.
    Value,
    Option,
    StageOption,
    /// A block step that can also be an option.
    Wrapper,
    Trigger,
    Parameter,
    Agent,
    Condition,
    Tool,
}

const ROLES: [(Role, &str); 12] = [
    (Role::Step, "step"),
    (Role::Block, "block"),
    (Role::Symbol, "symbol"),
    (Role::Value, "value"),
    (Role::Option, "option"),
    (Role::StageOption, "stage-option"),
    (Role::Wrapper, "wrapper"),
    (Role::Trigger, "trigger"),
    (Role::Parameter, "parameter"),
    (Role::Agent, "agent"),
    (Role::Condition, "condition"),
    (Role::Tool, "tool"),
];

/// The fields after a name: arguments, or a tool's installations.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Signature<'a>(&'a str);

#[derive(Debug, Clone, Copy)]
pub(crate) struct Parameter<'a> {
    pub(crate) name: &'a str,
    pub(crate) is_required: bool,
    /// `text`, `int`, `number`, `bool`, `object`, `list`, `any`, or choices that each end with `|`.
    pub(crate) accepts: &'a str,
}

impl<'a> Signature<'a> {
    /// Only the name is known.
    pub(crate) fn is_open(self) -> bool {
        self.0 == "*"
    }

    pub(crate) fn fields(self) -> impl Iterator<Item = &'a str> + Clone {
        self.0.split('\t').filter(|field| !field.is_empty())
    }

    pub(crate) fn parameters(self) -> impl Iterator<Item = Parameter<'a>> + Clone {
        self.fields().filter_map(|field| {
            let (name, accepts) = field.split_once(':')?;
            Some(Parameter { name: name.trim_end_matches('!'), is_required: name.ends_with('!'), accepts })
        })
    }

    pub(crate) fn parameter(self, name: &str) -> Option<Parameter<'a>> {
        self.parameters().find(|parameter| parameter.name == name)
    }

    pub(crate) fn required(self) -> Vec<Parameter<'a>> {
        self.parameters().filter(|parameter| parameter.is_required).collect()
    }
}

/// One controller's steps, options, triggers, parameter types, agent types, conditions and tools.
///
/// Its text has a line for each: the kind, the name and the arguments, with tabs between them. `jenkinsctl steps`
/// prints it.
///
/// ```
/// use jenkins_pipeline::{Catalog, Linter};
///
/// let catalog: Catalog = "agent\tany\nstep\tdeploy\ttarget!:text\n".parse()?;
/// let source = "pipeline { agent any; stages { stage('Ship') { steps { deploy to: 'dev' } } } }";
/// assert_eq!(Linter::new().catalog(catalog).lint(source)[0].message(), "`deploy` has no argument `to`");
/// # Ok::<(), jenkins_pipeline::CatalogError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Catalog {
    entries: BTreeMap<Role, BTreeMap<String, String>>,
}

/// A text that is not a [`Catalog`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CatalogError {
    line: Option<usize>,
}

impl Catalog {
    /// A script for a controller's script console that prints its catalog, and changes nothing.
    pub const SCRIPT: &str = include_str!("describe.groovy");

    /// Completes a list of bare names: each gets the arguments that it has in the common plugins, whose steps are added.
    #[must_use]
    pub fn with_common_arguments(mut self) -> Self {
        let common = Self::common();
        for (role, named) in self.entries.iter_mut().filter(|(role, _)| **role != Role::Tool) {
            let roles =
                if matches!(role, Role::Option | Role::StageOption) { [*role, Role::Block] } else { [*role; 2] };
            for (name, fields) in named.iter_mut().filter(|(_, fields)| *fields == "*") {
                if let Some((_, Signature(known))) = common.find(&roles, name) {
                    known.clone_into(fields);
                }
            }
        }
        for role in [Role::Step, Role::Block, Role::Symbol, Role::Value] {
            self.entries.entry(role).or_insert_with(|| common.entries.get(&role).cloned().unwrap_or_default());
        }
        self
    }

    /// The common plugins.
    pub(crate) fn common() -> &'static Self {
        static COMMON: LazyLock<Catalog> =
            LazyLock::new(|| include_str!("common.tsv").parse().unwrap_or(Catalog { entries: BTreeMap::new() }));
        &COMMON
    }

    pub(crate) fn find(&self, roles: &[Role], name: &str) -> Option<(Role, Signature<'_>)> {
        roles.iter().find_map(|role| Some((*role, Signature(self.entries.get(role)?.get(name)?))))
    }

    pub(crate) fn names<'a>(&'a self, roles: &'a [Role]) -> impl Iterator<Item = &'a str> + Clone {
        roles.iter().filter_map(|role| self.entries.get(role)).flat_map(|named| named.keys().map(String::as_str))
    }
}

impl FromStr for Catalog {
    type Err = CatalogError;

    fn from_str(text: &str) -> Result<Self, CatalogError> {
        let mut entries = BTreeMap::<_, BTreeMap<_, _>>::new();
        for (index, line) in text.trim_start_matches('\u{feff}').lines().enumerate() {
            if line.trim().is_empty() || line.starts_with('#') {
                continue;
            }
            let error = CatalogError { line: Some(index + 1) };
            let (kind, rest) = line.trim_end().split_once('\t').ok_or(error.clone())?;
            let (name, fields) = rest.split_once('\t').unwrap_or((rest, ""));
            let (role, _) = ROLES.into_iter().find(|(_, word)| *word == kind).ok_or(error.clone())?;
            if role != Role::Tool && fields != "*" && !Signature(fields).fields().all(|field| field.contains(':')) {
                return Err(error);
            }
            entries.entry(role).or_default().insert(name.to_owned(), fields.to_owned());
        }
        if entries.is_empty() { Err(CatalogError { line: None }) } else { Ok(Self { entries }) }
    }
}

impl fmt::Display for Catalog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (role, kind) in ROLES {
            for (name, fields) in self.entries.get(&role).into_iter().flatten() {
                writeln!(f, "{}", format!("{kind}\t{name}\t{fields}").trim_end())?;
            }
        }
        Ok(())
    }
}

impl fmt::Display for CatalogError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line} is not a kind, a name and its arguments, with tabs between them"),
            None => f.write_str("the list of steps is empty"),
        }
    }
}

impl std::error::Error for CatalogError {}
