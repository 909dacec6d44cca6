//! A whole crate: a module for each folder, long texts as files, and a `main` with the sync commands.

use std::{collections::BTreeMap, path::PathBuf};

use jenkins_model::ItemPath;

use super::{Factored, Lowered, expr::Expr, files::Files, name_of, print::quote, scripts::Scripts, shared, tree::Tree};
use crate::{
    Report, Source,
    names::{Names, slug},
};

/// Where a generated crate finds the libraries of this workspace.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Sdk {
    /// In a checkout at this path.
    Path(PathBuf),
    /// In the Git repository at this URL.
    Git(String),
}

/// The files of a crate.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RustCrate {
    /// The content of each file, by its relative path.
    pub files: BTreeMap<String, String>,
    /// What to know about it.
    pub report: Report,
}

/// Converts to a crate called `name`, whose definitions belong to `owner`.
///
/// Its binary has the sync commands: `cargo run -- plan`, `apply`, `dump OUT` and the rest.
pub fn to_rust_crate(sources: &[Source], name: &str, owner: &str, sdk: &Sdk) -> RustCrate {
    package(sources, name, &format!("Definitions::builder({})", quote(owner)), sdk)
}

/// As [`to_rust_crate`], for sources that are only a part of the owner's definitions: those whose full names match one of
/// the regular expressions in `part`. The crate says so, and prunes nothing else.
pub fn to_partial_rust_crate(sources: &[Source], name: &str, owner: &str, part: &[String], sdk: &Sdk) -> RustCrate {
    let patterns: Vec<_> = part.iter().map(|pattern| quote(pattern)).collect();
    let patterns = if patterns.is_empty() { "\"\"; 0".to_owned() } else { patterns.join(", ") };
    package(sources, name, &format!("Definitions::builder({}).part([{patterns}])", quote(owner)), sdk)
}

fn package(sources: &[Source], name: &str, builder: &str, sdk: &Sdk) -> RustCrate {
    let Lowered { sources, definitions, drafts, existing_folders, report } = Lowered::new(sources, true);
    let Factored { singles, mut templates, mut blocks, called, mut names } = Factored::new(&sources, definitions);
    let (mut scripts, mut parts) = (Scripts::new(), Vec::new());
    let mut shorten = |body: &mut Expr, owner: &str, folder: &str| {
        scripts.extract(body, owner, folder);
        shared::shorten(body, owner, &mut names, &mut parts);
    };
    for template in &mut templates {
        shorten(&mut template.body, &template.name, "");
    }
    for block in &mut blocks {
        shorten(&mut block.body, &block.name, "");
    }
    let mut tree = Tree::new(called, existing_folders);
    for (source, mut body) in singles {
        let name = name_of(source, &body, tree.names_beside(source));
        shorten(&mut body, &name, source.path.parent().as_ref().map_or("", ItemPath::name));
        tree.add(source, name, body);
    }
    for template in &templates {
        tree.add_rows(template, &sources);
    }
    blocks.extend(parts);

    let mut files = Files(scripts.files.into_iter().map(|(file, text)| (format!("src/{file}"), text)).collect());
    files.jobs("jobs", tree.into_members());
    let modules = [files.plugins(&drafts.texts()), files.shared(&blocks), files.templates(&templates)];
    let modules: String =
        ["jobs"].into_iter().chain(modules.into_iter().flatten()).map(|it| format!("mod {it};\n")).collect();
    let Files(mut files) = files;
    files.insert("src/main.rs".into(), main(&modules, builder));
    files.insert("Cargo.toml".into(), manifest(name, sdk));
    files.insert(
        "rustfmt.toml".into(),
        "max_width = 120\nuse_small_heuristics = \"Max\"\nshort_array_element_width_threshold = 60\n".into(),
    );
    files.insert(".gitignore".into(), "/target\n".into());
    files.insert(".gitattributes".into(), "# These are sent to Jenkins byte for byte.\nsrc/scripts/* -text\n".into());
    RustCrate { files, report }
}

fn main(modules: &str, builder: &str) -> String {
    format!(
        "//! Jenkins jobs as code. Try `cargo run -- plan`, or `cargo run -- help`.\n\n{modules}\n\
         use jenkins_dsl::Definitions;\n\n\
         fn main() -> std::process::ExitCode {{\n    \
         jenkins_sync::cli::run({builder}.apply(jobs::add))\n}}\n"
    )
}

fn manifest(name: &str, sdk: &Sdk) -> String {
    let source = |library: &str| match sdk {
        Sdk::Path(checkout) => format!("path = {}", toml_string(&checkout.join(library).to_string_lossy())),
        Sdk::Git(url) => format!("git = {}", toml_string(url)),
    };
    // Cargo refuses keywords and the names of its own folders, and a dependency's name would clash.
    let taken = ["build", "deps", "examples", "incremental", "test", "jenkins_client", "jenkins_derive"];
    let name = Names::new(taken).make(&slug(name, 60), "jobs").replace('_', "-");
    format!(
        "[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2024\"\npublish = false\n\n\
         [dependencies]\njenkins-dsl = {{ {} }}\njenkins-sync = {{ {}, features = [\"cli\"] }}\n\n\
         [profile.dev]\ndebug = false\n\n[workspace]\n",
        source("jenkins-dsl"),
        source("jenkins-sync")
    )
}

fn toml_string(text: &str) -> String {
    let escape = |c: char| {
        if c.is_control() || c == '"' || c == '\\' { format!("\\u{:04X}", u32::from(c)) } else { c.to_string() }
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
