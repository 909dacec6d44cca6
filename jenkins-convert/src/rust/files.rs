//! The source files of a crate. A module that would be too long is divided into parts below it.

use std::collections::BTreeMap;

use super::{
    draft::{self, Text},
    layout::{Unit, divide, fits},
    module::{Member, Writer, use_of},
    print::line_count,
    shared::Block,
    template::Template,
};
use crate::names::{Names, slug};

/// The lines that a function has beside its body.
const FRAME: usize = 3;
const DRAFTS: &str = "\
//! Declarations drafted from the XML of plugins and fields that the library has no types for.
//!
//! They know only what the converted jobs have. A field that some of those lack is an `Option`. Rename and document them
//! as you like: `#[field(xml = \"...\")]` keeps a field's name in the XML.

// A draft has a setter for each field, used or not.
#![allow(dead_code)]
";

/// By their path in the crate.
pub(super) struct Files(pub(super) BTreeMap<String, String>);

impl Files {
    /// `file` is the module's path below `src`, without its ending.
    pub(super) fn jobs(&mut self, file: &str, members: Vec<Member<'_>>) {
        let mut units: Vec<_> = members.into_iter().map(unit).collect();
        while !fits(&units) {
            let modules = units.iter().filter(|unit| matches!(unit.content, Member::Module(..)));
            let mut names = Names::new(modules.map(|unit| unit.name.as_str()));
            // The modules of folders stay where they are, unless they alone are too many.
            let (mut folders, mut rest): (Vec<_>, Vec<_>) = units.into_iter().partition(|unit| unit.lines < FRAME);
            if !fits(&folders) || rest.is_empty() {
                rest.append(&mut folders);
            }
            folders.extend(divide(rest, &mut names).into_iter().map(|(name, part)| unit(Member::Module(name, part))));
            units = folders;
        }
        let members: Vec<_> = units.into_iter().map(|unit| unit.content).collect();
        let mut writer = Writer::new(file, &[]);
        writer.members(&members);
        let mut children = Vec::new();
        for member in members {
            if let Member::Module(name, members) = member {
                self.jobs(&format!("{file}/{name}"), members);
                children.push(format!("mod {name};\n"));
            }
        }
        children.sort();
        let gap = if children.is_empty() { "" } else { "\n" };
        self.0.insert(format!("src/{file}.rs"), format!("{}{gap}{}", children.concat(), writer.finish()));
    }

    pub(super) fn shared(&mut self, blocks: &[Block]) -> Option<&'static str> {
        let units =
            blocks.iter().map(|it| Unit { name: it.name.clone(), lines: line_count(&it.body) + FRAME, content: it });
        let head = "//! What several definitions have in common, and the parts of very long ones.\n";
        self.library("shared", head, units.collect(), |file, blocks| {
            let mut writer = Writer::new(file, if file == "shared" { &["shared"] } else { &[] });
            blocks.iter().for_each(|block| writer.block("pub ", block));
            writer.finish()
        })
    }

    pub(super) fn templates(&mut self, templates: &[Template]) -> Option<&'static str> {
        let lines = |template: &Template| line_count(&template.body) + FRAME + template.variables.len() / 2;
        let units = templates.iter().map(|it| Unit { name: it.name.clone(), lines: lines(it), content: it });
        self.library(
            "templates",
            "//! Definitions that differ only in a few values.\n",
            units.collect(),
            |file, templates| {
                let mut writer = Writer::new(file, &[]);
                templates.iter().for_each(|template| writer.template("pub ", template));
                writer.finish()
            },
        )
    }

    pub(super) fn plugins(&mut self, texts: &[Text]) -> Option<&'static str> {
        let units =
            texts.iter().map(|it| Unit { name: slug(&it.name, 200), lines: it.code.lines().count(), content: it });
        self.library("plugins", DRAFTS, units.collect(), |_, texts| {
            draft::imports(texts) + &texts.iter().map(|text| text.code.as_str()).collect::<String>()
        })
    }

    /// A module whose items are used as `module::item`, however it is divided. Returns its name, unless it is empty.
    fn library<T>(
        &mut self,
        module: &'static str,
        head: &str,
        units: Vec<Unit<T>>,
        write: impl Fn(&str, &[T]) -> String,
    ) -> Option<&'static str> {
        units.first()?;
        let code = if fits(&units) {
            write(module, &units.into_iter().map(|unit| unit.content).collect::<Vec<_>>())
        } else {
            let (mut modules, mut uses) = (String::new(), String::new());
            for (name, part) in divide(units, &mut Names::new([])) {
                let file = format!("{module}/{name}");
                self.0.insert(format!("src/{file}.rs"), write(&file, &part));
                modules.push_str(&format!("mod {name};\n"));
                uses.push_str(&format!("pub use {name}::*;\n"));
            }
            format!("{modules}\n{uses}")
        };
        self.0.insert(format!("src/{module}.rs"), format!("{head}\n{code}"));
        Some(module)
    }
}

fn unit(member: Member<'_>) -> Unit<Member<'_>> {
    let (name, lines) = match &member {
        Member::ExistingFolder(folder) => (slug(folder, 60), 1),
        Member::Function(name, body) => (name.clone(), line_count(body) + FRAME + 1),
        Member::Rows(template, rows) => {
            let (_, call) = use_of(template, rows, &format!("templates::{}", template.name));
            (template.first_name(rows), line_count(&call) * 9 / 8 + FRAME)
        }
        Member::Module(name, _) => (name.clone(), 2),
    };
    Unit { name, lines, content: member }
}
