//! The text of one source file.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{
    expr::{Call, Expr},
    print::{flat, new_line, print, quote},
    shared::Block,
    template::Template,
};
use crate::names::Names;

/// What a module's function `add` adds.
pub(super) enum Member<'a> {
    ExistingFolder(String),
    Function(String, Expr),
    /// Some of a template's rows.
    Rows(&'a Template, Vec<usize>),
    /// A module below this one, with what it has.
    Module(String, Vec<Member<'a>>),
}

/// Collects the items of a file, and the imports that they need.
pub(super) struct Writer {
    code: String,
    /// The modules whose functions are in this file, and so are called without their path.
    local: &'static [&'static str],
    used: BTreeSet<&'static str>,
    uses_prelude: bool,
    /// What leads from this file's folder to `src`.
    up: String,
}

impl Writer {
    /// For a file that has everything.
    pub(super) fn alone() -> Self {
        Self::new("", &["shared", "templates"])
    }

    /// For the file at this path below `src`.
    pub(super) fn new(file: &str, local: &'static [&'static str]) -> Self {
        Self {
            code: String::new(),
            local,
            used: BTreeSet::new(),
            uses_prelude: false,
            up: "../".repeat(file.matches('/').count()),
        }
    }

    pub(super) fn finish(self) -> String {
        let ours = match Vec::from_iter(self.used)[..] {
            [] => String::new(),
            [only] => format!("\nuse crate::{only};\n"),
            ref all => format!("\nuse crate::{{{}}};\n", all.join(", ")),
        };
        let prelude = if self.uses_prelude { "use jenkins_dsl::prelude::*;\n" } else { "" };
        format!("{prelude}{ours}{}", self.code).trim_start().to_owned()
    }

    /// The function `add`, then the definitions' own.
    pub(super) fn members(&mut self, members: &[Member<'_>]) {
        self.code.push_str("\npub fn add(definitions: DefinitionsBuilder) -> DefinitionsBuilder {\n    definitions");
        self.uses_prelude = true;
        let mut by_type: BTreeMap<&str, Vec<Expr>> = BTreeMap::new();
        let mut later = Vec::new();
        for member in members {
            match member {
                Member::ExistingFolder(folder) => self.method("existing_folder", Expr::Code(quote(folder))),
                Member::Function(name, body) => {
                    by_type.entry(body.result()).or_default().push(Expr::Code(format!("{name}()")))
                }
                Member::Rows(template, rows) => {
                    later.push(use_of(template, rows, &self.path(format!("templates::{}", template.name))))
                }
                Member::Module(name, _) => later.push(("apply", Expr::Code(format!("{name}::add")))),
            }
        }
        for calls in by_type.into_values() {
            if calls.len() < 4 {
                for call in calls {
                    self.method("add", call);
                }
            } else {
                self.method("extend", Expr::Array(calls));
            }
        }
        for (method, argument) in later {
            self.method(method, argument);
        }
        self.code.push_str("\n}\n");
        for member in members {
            if let Member::Function(name, body) = member {
                self.function(&format!("fn {name}()"), body, false);
            }
        }
    }

    pub(super) fn template(&mut self, visibility: &str, template: &Template) {
        let parameters = template.variables.iter().map(|it| format!("{}: {}", it.name, it.rust_type.unwrap_or("&str")));
        let signature = format!("{visibility}fn {}({})", template.name, parameters.collect::<Vec<_>>().join(", "));
        self.function(&signature, &template.body, false);
    }

    pub(super) fn block(&mut self, visibility: &str, block: &Block) {
        let parameter = if block.continues { format!("it: {}", block.body.result()) } else { String::new() };
        self.function(&format!("{visibility}fn {}({parameter})", block.name), &block.body, block.continues);
    }

    fn method(&mut self, name: &str, argument: Expr) {
        new_line(8, &mut self.code);
        self.code.push('.');
        print(&Expr::chain(Call::new(name, [argument]), Vec::new(), ""), 8, 0, &mut self.code);
    }

    fn function(&mut self, signature: &str, body: &Expr, continues: bool) {
        self.uses_prelude |= !body.result().starts_with("plugins::");
        body.walk(&mut |part| self.uses_prelude |= names_the_prelude(part));
        let mut body = body.clone();
        body.walk_mut(&mut |part| match part {
            Expr::Chain(chain) => chain.start.name = self.path(std::mem::take(&mut chain.start.name)),
            Expr::Code(code) => *code = self.path(std::mem::take(code)),
            Expr::Include(file) => file.insert_str(0, &self.up),
            _ => {}
        });
        let mut text = format!("\n{signature} -> {} {{\n    ", body.result());
        let start = text.len();
        print(&body, 4, 0, &mut text);
        if continues {
            text.replace_range(start..start + "it()".len(), "it");
        }
        if body.result().contains("plugins::") {
            self.used.insert("plugins");
        }
        self.code.extend([&text, "\n}\n"]);
    }

    /// How this file names a function of the crate.
    fn path(&mut self, full: String) -> String {
        let is_in = |module: &&str| full.strip_prefix(*module).is_some_and(|rest| rest.starts_with("::"));
        match ["plugins", "shared", "templates"].into_iter().find(is_in) {
            Some(module) if self.local.contains(&module) => full[module.len() + 2..].to_owned(),
            module => {
                self.used.extend(module);
                full
            }
        }
    }
}

/// Whether this part of a draft's chain needs more than the drafts.
fn names_the_prelude(part: &Expr) -> bool {
    match part {
        Expr::Chain(chain) => {
            let is_of_component = |call: &Call| matches!(&*call.name, "configure" | "to_element" | "with_xml");
            let is_ours = ["plugins::", "shared::"].iter().any(|module| chain.start.name.starts_with(module));
            !(is_ours || chain.start.name == "it") || chain.methods.iter().any(is_of_component)
        }
        Expr::Literal(_, rust_type, _) => *rust_type == "BuildResult",
        Expr::Code(_) | Expr::Format(_) => true,
        _ => false,
    }
}

/// A template over its rows in one module. What is the same in all of them is written once.
pub(super) fn use_of(template: &Template, rows: &[usize], function: &str) -> (&'static str, Expr) {
    let varies = |values: &[String]| rows.iter().any(|&row| values[row] != values[rows[0]]);
    let varying: Vec<_> = template.variables.iter().filter(|variable| varies(&variable.values)).collect();
    let arguments = template.variables.iter().map(|variable| {
        if varies(&variable.values) { Expr::Code(variable.name.clone()) } else { variable.argument(rows[0]) }
    });
    let call = Expr::chain(Call::new(function, arguments), Vec::new(), "");
    let names: Vec<_> = varying.iter().map(|variable| variable.name.as_str()).collect();
    let tuple = |&row: &usize| Expr::Within("(".into(), varying.iter().map(|it| it.argument(row)).collect(), ")");
    let column = |index: usize| rows.iter().map(|&row| varying[index].argument(row)).collect();
    let argument = match names[..] {
        [] => return ("add", call),
        [_] if template.variables.len() == 1 => Expr::Mapped(column(0), function.to_owned()),
        [name] => Expr::Mapped(column(0), format!("|{name}| {}", flat(&call))),
        // Where the rows have every argument, plain calls say the same in less.
        _ if varying.len() == template.variables.len() => {
            let call = |&row: &usize| Call::new(function, varying.iter().map(|it| it.argument(row)));
            Expr::Array(rows.iter().map(|row| Expr::chain(call(row), Vec::new(), "")).collect())
        }
        _ => Expr::Mapped(rows.iter().map(tuple).collect(), format!("|({})| {}", names.join(", "), flat(&call))),
    };
    ("extend", argument)
}

/// The names that generated functions and variables must leave alone.
pub(super) fn called_names<'a>(exprs: impl Iterator<Item = &'a Expr>) -> Names {
    let mut called = HashSet::new();
    for expr in exprs {
        expr.walk(&mut |part| {
            if let Expr::Chain(chain) = part {
                called.insert(chain.start.name.as_str());
            }
        });
    }
    Names::new(called)
}
