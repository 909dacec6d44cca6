//! Rust output: lower each configuration to calls, factor out what repeats, and lay the rest out in modules.

mod expr;
mod lower;
mod module;
mod names;
mod package;
mod print;
mod shared;
mod shorthand;
mod template;

use std::collections::{BTreeSet, HashSet};

use expr::Expr;
use jenkins_model::{ItemPath, view::is_view};
use lower::{Defaults, Lower};
use module::Module;
use names::Names;
pub use package::{RustCrate, Sdk, to_partial_rust_crate, to_rust_crate};
use template::Template;

use crate::{Converted, Report, Source, secrets::Secrets};

/// Converts to one Rust module, whose function `add` puts the definitions into a `DefinitionsBuilder`.
pub fn to_rust(sources: &[Source]) -> Converted {
    let Factored { singles, templates, blocks, mut names, existing_folders, report, .. } = Factored::new(sources, "");
    let mut module = Module { existing_folders, ..Module::default() };
    module.rows =
        templates.iter().enumerate().map(|(index, template)| (index, (0..template.members.len()).collect())).collect();
    module.functions =
        singles.into_iter().map(|(source, body)| (names.make(source.path.name(), kind_of(source)), body)).collect();

    let mut code = module::imports([].into_iter(), false);
    module.write(&templates, "", &mut code);
    templates.iter().for_each(|template| module::template(template, "", &mut code));
    blocks.iter().for_each(|(name, body)| module::function(&format!("fn {name}()"), body, &mut code));
    Converted { code, report }
}

/// The definitions, with what repeats taken out.
struct Factored<'a> {
    /// Sorted by path. A template's members are indices into this.
    sources: Vec<&'a Source>,
    /// Those that no template stands for.
    singles: Vec<(&'a Source, Expr)>,
    templates: Vec<Template>,
    blocks: Vec<(String, Expr)>,
    /// The names that the code calls, and if it is one module those of the templates and blocks too.
    names: Names,
    /// The folders that hold sources and are not among them.
    existing_folders: Vec<String>,
    report: Report,
}

impl<'a> Factored<'a> {
    /// `shared` is the path that blocks are called by.
    fn new(all: &'a [Source], shared: &str) -> Self {
        let mut sources: Vec<_> = all.iter().collect();
        sources.sort_by_key(|source| (&source.path, is_view(&source.config)));
        let (mut secrets, mut defaults) = (Secrets::default(), Defaults::default());
        let lower = |source: &&'a Source| {
            (
                &source.path,
                Lower { path: &source.path, secrets: &mut secrets, defaults: &mut defaults }.definition(&source.config),
            )
        };
        let definitions: Vec<(&ItemPath, Expr)> = sources.iter().map(lower).collect();

        let called = module::called_names(definitions.iter().map(|(_, expr)| expr));
        let mut names = called.clone();
        let mut templates = template::find(&definitions, &called, &mut names);
        let templated: HashSet<_> = templates.iter().flat_map(|template| template.members.iter().copied()).collect();
        let rest = definitions.into_iter().enumerate().filter(|(index, _)| !templated.contains(index));
        let mut singles: Vec<_> = rest.map(|(index, (_, expr))| (sources[index], expr)).collect();
        let mut bodies: Vec<_> = singles
            .iter_mut()
            .map(|(_, expr)| expr)
            .chain(templates.iter_mut().map(|template| &mut template.body))
            .collect();
        let blocks = shared::extract_blocks(&mut bodies, &mut names, shared);

        let defined: HashSet<_> =
            sources.iter().filter(|source| !is_view(&source.config)).map(|source| source.path.key()).collect();
        let parents: BTreeSet<_> = sources.iter().filter_map(|source| source.path.parent()).collect();
        let existing_folders =
            parents.iter().filter(|parent| !defined.contains(&parent.key())).map(ToString::to_string).collect();
        let report = Report { secrets: secrets.variables, ..Report::of(all) };
        Self {
            sources,
            singles,
            templates,
            blocks,
            names: if shared.is_empty() { names } else { called },
            existing_folders,
            report,
        }
    }
}

fn kind_of(source: &Source) -> &'static str {
    match &source.config {
        config if is_view(config) => "view",
        config if config.is_promotion() => "promotion",
        config if config.is::<jenkins_model::item::Folder>() => "folder",
        _ => "job",
    }
}
