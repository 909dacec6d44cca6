//! A whole crate: a module for each folder, long texts as files, and a `main` with the sync commands.

use std::{
    collections::{BTreeMap, HashMap},
    path::PathBuf,
};

use jenkins_model::{ItemPath, item::Folder};

use super::{
    Factored, kind_of,
    module::{self, Module},
    names::{Names, slug},
    print::quote,
    shared::Scripts,
};
use crate::{Report, Source};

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
    let Factored { sources, singles, mut templates, mut blocks, names, existing_folders, report } =
        Factored::new(sources, "shared::");
    let mut tree = Tree { modules: BTreeMap::new(), files: HashMap::new(), called: names };
    let mut scripts = Scripts::default();
    tree.module(None).0.existing_folders = existing_folders;
    for (source, mut body) in singles {
        let home = home_of(source);
        let (module, names, file) = tree.module(home.as_ref());
        let name = names.make(source.path.name(), kind_of(source));
        scripts.extract(&mut body, &name, &"../".repeat(file.matches('/').count()));
        module.functions.push((name, body));
    }
    for (index, template) in templates.iter_mut().enumerate() {
        scripts.extract(&mut template.body, &template.name, "");
        for (row, &member) in template.members.iter().enumerate() {
            tree.module(home_of(sources[member]).as_ref()).0.rows.entry(index).or_default().push(row);
        }
    }
    blocks.iter_mut().for_each(|(name, body)| scripts.extract(body, name, ""));

    let mut files: BTreeMap<_, _> =
        scripts.files.into_iter().map(|(file, text)| (format!("src/{file}"), text)).collect();
    for (file, (module, _)) in &tree.modules {
        let mut code: String = module.children.iter().map(|child| format!("mod {child};\n")).collect();
        code.push_str(if code.is_empty() { "" } else { "\n" });
        code.push_str(&module::imports(module.functions.iter().map(|(_, body)| body), !module.rows.is_empty()));
        module.write(&templates, "templates::", &mut code);
        files.insert(format!("src/{file}.rs"), code);
    }
    let mut modules = String::from("mod jobs;\n");
    if !blocks.is_empty() {
        let mut code =
            format!("//! What several definitions have in common.\n\n{}", module::imports([].into_iter(), false));
        blocks.iter().for_each(|(name, body)| module::function(&format!("pub fn {name}()"), body, &mut code));
        files.insert("src/shared.rs".into(), code);
        modules.push_str("mod shared;\n");
    }
    if !templates.is_empty() {
        let imports = module::imports(templates.iter().map(|template| &template.body), false);
        let mut code = format!("//! Definitions that differ only in a few values.\n\n{imports}");
        templates.iter().for_each(|template| module::template(template, "pub ", &mut code));
        files.insert("src/templates.rs".into(), code);
        modules.push_str("mod templates;\n");
    }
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

/// A folder is defined in its own module, and anything else in its folder's.
fn home_of(source: &Source) -> Option<ItemPath> {
    match &source.config {
        config if config.is::<Folder>() => Some(source.path.clone()),
        config if config.is_promotion() => source.path.parent()?.parent(),
        _ => source.path.parent(),
    }
}

struct Tree {
    /// By their file below `src`, without its ending; each with the names that are taken in it.
    modules: BTreeMap<String, (Module, Names)>,
    /// The file for each folder's key.
    files: HashMap<String, String>,
    called: Names,
}

impl Tree {
    fn module(&mut self, folder: Option<&ItemPath>) -> (&mut Module, &mut Names, String) {
        let file = match folder {
            None => "jobs".to_owned(),
            Some(folder) => self.files.get(&folder.key()).cloned().unwrap_or_else(|| {
                let (parent, _, parent_file) = self.module(folder.parent().as_ref());
                let name = Names::new(parent.children.iter().map(String::as_str)).make(folder.name(), "folder");
                parent.children.push(name.clone());
                self.files.entry(folder.key()).or_insert(format!("{parent_file}/{name}")).clone()
            }),
        };
        let (module, names) =
            self.modules.entry(file.clone()).or_insert_with(|| (Module::default(), self.called.clone()));
        (module, names, file)
    }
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
