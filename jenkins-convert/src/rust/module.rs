//! The text of one source file.

use std::collections::BTreeMap;

use super::{
    expr::{Call, Expr},
    names::Names,
    print::{flat, new_line, print, quote},
    template::Template,
};

/// A module with a function for each definition, and one that adds them all.
#[derive(Default)]
pub(super) struct Module {
    pub(super) functions: Vec<(String, Expr)>,
    /// For each template, by its index, the rows that are in this module.
    pub(super) rows: BTreeMap<usize, Vec<usize>>,
    pub(super) children: Vec<String>,
    pub(super) existing_folders: Vec<String>,
}

pub(super) fn function(signature: &str, body: &Expr, out: &mut String) {
    out.push_str(&format!("\n{signature} -> {} {{\n    ", body.result()));
    print(body, 4, 0, out);
    out.push_str("\n}\n");
}

pub(super) fn template(template: &Template, visibility: &str, out: &mut String) {
    let parameters: Vec<_> = template
        .variables
        .iter()
        .map(|variable| format!("{}: {}", variable.name, variable.rust_type.unwrap_or("&str")))
        .collect();
    function(&format!("{visibility}fn {}({})", template.name, parameters.join(", ")), &template.body, out);
}

impl Module {
    /// The function `add`, then the definitions' own. `prefix` is the path that templates are called by.
    pub(super) fn write(&self, templates: &[Template], prefix: &str, out: &mut String) {
        out.push_str("\npub fn add(definitions: DefinitionsBuilder) -> DefinitionsBuilder {\n    definitions");
        let mut line = |method: &str, argument: Expr| {
            new_line(8, out);
            out.push('.');
            print(&Expr::chain(Call::new(method, [argument]), Vec::new(), ""), 8, 0, out);
        };
        self.existing_folders.iter().for_each(|folder| line("existing_folder", Expr::Code(quote(folder))));
        let mut by_type: BTreeMap<&str, Vec<Expr>> = BTreeMap::new();
        self.functions
            .iter()
            .for_each(|(name, body)| by_type.entry(body.result()).or_default().push(Expr::Code(name.clone())));
        for names in by_type.into_values() {
            match names.len() {
                ..4 => names.iter().for_each(|name| line("add", Expr::Code(flat(name) + "()"))),
                _ => line("extend", Expr::Mapped(names, "|defined| defined()".into())),
            }
        }
        for (&index, rows) in &self.rows {
            let (method, argument) = use_of(&templates[index], rows, prefix);
            line(method, argument);
        }
        self.children.iter().for_each(|child| line("apply", Expr::Code(format!("{child}::add"))));
        out.push_str("\n}\n");
        self.functions.iter().for_each(|(name, body)| function(&format!("fn {name}()"), body, out));
    }
}

/// A template over its rows in one module. What is the same in all of them is written once.
fn use_of(template: &Template, rows: &[usize], prefix: &str) -> (&'static str, Expr) {
    let function = format!("{prefix}{}", template.name);
    let varies = |values: &[String]| rows.iter().any(|&row| values[row] != values[rows[0]]);
    let varying: Vec<_> = template.variables.iter().filter(|variable| varies(&variable.values)).collect();
    let arguments = template.variables.iter().map(|variable| {
        if varies(&variable.values) { Expr::Code(variable.name.clone()) } else { variable.argument(rows[0]) }
    });
    let call = Expr::chain(Call::new(&function, arguments), Vec::new(), "");
    let names: Vec<_> = varying.iter().map(|variable| variable.name.as_str()).collect();
    let (items, closure): (Vec<_>, _) = match &varying[..] {
        [] => return ("add", call),
        [only] if template.variables.len() == 1 => (rows.iter().map(|&row| only.argument(row)).collect(), function),
        [only] => (rows.iter().map(|&row| only.argument(row)).collect(), format!("|{}| {}", only.name, flat(&call))),
        _ => {
            let tuple = |&row: &usize| {
                Expr::Within("(".into(), varying.iter().map(|variable| variable.argument(row)).collect(), ")")
            };
            (rows.iter().map(tuple).collect(), format!("|({})| {}", names.join(", "), flat(&call)))
        }
    };
    ("extend", Expr::Mapped(items, closure))
}

/// The `use` lines that a file needs, and no others.
pub(super) fn imports<'a>(mut bodies: impl Iterator<Item = &'a Expr>, uses_templates: bool) -> String {
    let uses_shared = bodies.any(|body| {
        let mut found = false;
        body.walk(&mut |part| found |= matches!(part, Expr::Chain(chain) if chain.start.name.starts_with("shared::")));
        found
    });
    let ours = match (uses_shared, uses_templates) {
        (false, false) => "",
        (true, false) => "\nuse crate::shared;\n",
        (false, true) => "\nuse crate::templates;\n",
        (true, true) => "\nuse crate::{shared, templates};\n",
    };
    format!("use jenkins_dsl::prelude::*;\n{ours}")
}

/// The names that generated functions and variables must leave alone.
pub(super) fn called_names<'a>(exprs: impl Iterator<Item = &'a Expr>) -> Names {
    let mut called = std::collections::HashSet::new();
    exprs.for_each(|expr| {
        expr.walk(&mut |part| {
            called.extend(if let Expr::Chain(chain) = part { Some(chain.start.name.as_str()) } else { None })
        })
    });
    Names::new(called)
}
