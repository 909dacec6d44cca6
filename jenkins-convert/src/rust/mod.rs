//! Rust output: lower each configuration to calls, factor out what repeats, and lay the rest out in modules.

mod describe;
mod draft;
mod expr;
mod files;
mod grants;
mod layout;
mod lower;
mod module;
mod package;
mod print;
mod scripts;
mod shared;
mod shorthand;
mod template;
mod tree;

use std::collections::{BTreeSet, HashSet};

use draft::Drafts;
pub use draft::to_declarations;
use expr::Expr;
use jenkins_model::{ItemPath, item::Folder, view::is_view};
use lower::{Defaults, Lower};
use module::Member;
pub use package::{RustCrate, Sdk, to_partial_rust_crate, to_rust_crate};
use shared::Block;
use template::Template;

use crate::{Converted, Report, Source, names::Names, recorded::definition_in, secrets::Secrets};

/// Converts to one Rust module, whose function `add` puts the definitions into a `DefinitionsBuilder`.
pub fn to_rust(sources: &[Source]) -> Converted {
    let Lowered { sources, definitions, existing_folders, report, .. } = Lowered::new(sources, false);
    let Factored { singles, templates, blocks, mut names, .. } = Factored::new(&sources, definitions);
    let mut members: Vec<_> = existing_folders.into_iter().map(Member::ExistingFolder).collect();
    for (source, body) in singles {
        members.push(Member::Function(name_of(source, &body, &mut names), body));
    }
    members.extend(templates.iter().map(|template| Member::Rows(template, (0..template.members.len()).collect())));

    let mut code = module::Writer::alone();
    code.members(&members);
    for template in &templates {
        code.template("", template);
    }
    for block in &blocks {
        code.block("", block);
    }
    Converted { code: code.finish(), report }
}

/// Each configuration as the calls that build it.
struct Lowered<'a> {
    /// Sorted by path.
    sources: Vec<&'a Source>,
    /// One for each source.
    definitions: Vec<Expr>,
    drafts: Drafts,
    /// The folders that hold sources and are not among them.
    existing_folders: Vec<String>,
    report: Report,
}

impl<'a> Lowered<'a> {
    fn new(all: &'a [Source], with_drafts: bool) -> Self {
        let mut sources: Vec<_> = all.iter().collect();
        sources.sort_by_key(|source| (&source.path, is_view(&source.config)));
        let configs: Vec<_> = sources.iter().map(|source| definition_in(&source.config)).collect();
        let drafts = if with_drafts { Drafts::of(configs.iter().map(|(config, _)| config)) } else { Drafts::default() };
        let mut report =
            Report { drafted: drafts.classes(), raw: Default::default(), raw_in: BTreeSet::new(), ..Report::of(all) };
        let (mut secrets, mut defaults, mut definitions) = (Secrets::default(), Defaults::default(), Vec::new());
        for (Source { path, .. }, (config, declared)) in sources.iter().copied().zip(configs) {
            let mut lower =
                Lower { path, secrets: &mut secrets, defaults: &mut defaults, drafts: &drafts, raw: Vec::new() };
            definitions.push(lower.definition(&config));
            report.add_raw(path, lower.raw);
            if config.to_xml().contains("<!--") {
                report.left_behind.push(format!("the XML comments in {path}"));
            }
            if !declared.is_empty() {
                report.left_to_jenkinsfiles.push(format!("{path}: {}", declared.join(", ")));
            }
        }
        report.secrets = secrets.variables;

        let defined: HashSet<_> =
            sources.iter().filter(|source| !is_view(&source.config)).map(|source| source.path.key()).collect();
        let parents: BTreeSet<_> = sources.iter().filter_map(|source| source.path.parent()).collect();
        let existing_folders =
            parents.iter().filter(|parent| !defined.contains(&parent.key())).map(ToString::to_string).collect();
        Self { sources, definitions, drafts, existing_folders, report }
    }
}

/// The definitions, with what repeats taken out.
struct Factored<'a> {
    /// Those that no template stands for.
    singles: Vec<(&'a Source, Expr)>,
    /// Their members are indices of sources.
    templates: Vec<Template>,
    blocks: Vec<Block>,
    /// The names of the functions that the definitions call.
    called: Names,
    /// Those, and the names of the templates and blocks.
    names: Names,
}

impl<'a> Factored<'a> {
    fn new(sources: &[&'a Source], definitions: Vec<Expr>) -> Self {
        let called = module::called_names(definitions.iter());
        let mut names = called.clone();
        let definitions: Vec<(&ItemPath, Expr)> = sources.iter().map(|source| &source.path).zip(definitions).collect();
        let mut templates = template::find(&definitions, &called, &mut names);
        let templated: HashSet<_> = templates.iter().flat_map(|template| template.members.iter().copied()).collect();
        let rest = definitions.into_iter().enumerate().filter(|(index, _)| !templated.contains(index));
        let mut singles: Vec<_> = rest.map(|(index, (_, expr))| (sources[index], expr)).collect();
        let mut bodies: Vec<_> = singles.iter_mut().map(|(source, expr)| (source.path.name(), expr)).collect();
        bodies.extend(templates.iter_mut().map(|template| (template.name.as_str(), &mut template.body)));
        let blocks = shared::extract_blocks(&mut bodies, &mut names);
        Self { singles, templates, blocks, called, names }
    }
}

fn name_of(source: &Source, body: &Expr, names: &mut Names) -> String {
    let kind = match &source.config {
        config if is_view(config) => "view",
        config if config.is_promotion() => "promotion",
        config if config.is::<Folder>() => "folder",
        _ => "job",
    };
    let folder = source.path.parent().map(|folder| format!("in {}", folder.name()));
    names.make_with(source.path.name(), kind, folder.into_iter().chain(describe::traits(body)))
}
