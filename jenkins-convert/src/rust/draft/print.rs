//! The text of the drafts.

use std::collections::BTreeSet;

use heck::ToLowerCamelCase;

use super::{
    Drafts, Subject,
    declaration::{Declaration, Field},
    shape::Shape,
};

/// One struct or slot.
pub(in crate::rust) struct Text {
    pub(in crate::rust) name: String,
    pub(in crate::rust) code: String,
    /// The macro and the types that it needs.
    needs: BTreeSet<String>,
    /// Those of them that are drafts too.
    drafted: BTreeSet<String>,
}

impl Drafts {
    /// Sorted by name, which puts nested values and slots after what holds them.
    pub(in crate::rust) fn texts(&self) -> Vec<Text> {
        let own: BTreeSet<_> = self.declarations.values().map(|it| &it.name).chain(self.slots.keys()).collect();
        let structs = self.declarations.iter().map(|(subject, declaration)| {
            let types = declaration.fields.iter().map(|field| &field.rust_type).chain(&declaration.slots);
            let types = types.filter(|name| name.starts_with(char::is_uppercase) && *name != "String").cloned();
            let (drafted, mut needs): (BTreeSet<_>, BTreeSet<_>) = types.partition(|name| own.contains(name));
            needs.extend(["component".into(), "jenkins_model".into()]);
            Text { name: declaration.name.clone(), code: self.structure(subject, declaration), needs, drafted }
        });
        let slots = self.slots.iter().map(|(name, holder)| Text {
            name: name.clone(),
            code: format!("\nslot! {{\n    /// Any of the kinds that `{holder}` may hold there.\n    pub {name}\n}}\n"),
            needs: ["slot".into()].into(),
            drafted: BTreeSet::new(),
        });
        let mut texts: Vec<_> = structs.chain(slots).collect();
        texts.sort_by(|a, b| a.name.cmp(&b.name));
        texts
    }

    fn structure(&self, subject: &Subject, declaration: &Declaration) -> String {
        let mut options: Vec<_> = declaration.slots.iter().cloned().collect();
        let name_of = |holder: &Subject| self.declarations.get(holder).map_or("", |holder| &holder.name);
        let summary = match subject {
            Subject::Class(class) => {
                options.extend([format!("class = {class:?}"), format!("plugin = {:?}", declaration.plugin)]);
                let doubt = if declaration.plugin == "core" {
                    "\n/// The XML names no plugin, so put its id in place of `core`."
                } else {
                    ""
                };
                format!("A draft for `{class}`.{doubt}")
            }
            Subject::Field(holder, _) if !declaration.slots.is_empty() => {
                let Declaration { name, plugin, .. } = declaration;
                options.extend([format!("class = {name:?}"), format!("plugin = {plugin:?}")]);
                let holder = name_of(holder);
                format!("What `{holder}` holds where the XML names no class. The name below is never written.")
            }
            Subject::Field(holder, _) => format!("A value that `{}` holds.", name_of(holder)),
            Subject::Entry(holder, ..) => format!("An entry of a map that `{}` holds.", name_of(holder)),
            Subject::Extras(name) => format!("The fields that `{name}` lacks. Add them with `with_fields`."),
        };
        if !declaration.is_document() && crate::names::slug(&declaration.name, 200) != declaration.builder {
            options.push(format!("builder = {}", declaration.builder));
        }
        if let Some((name, owner)) = &declaration.back_reference {
            options.push(format!("back_reference({name:?}, {owner})"));
        }
        let attribute = match options.join(", ") {
            line if line.is_empty() => "#[component]".to_owned(),
            line if line.len() <= 100 => format!("#[component({line})]"),
            _ => format!("#[component(\n    {}\n)]", options.join(",\n    ")),
        };
        let fields: String = declaration.fields.iter().map(field).collect();
        let body = if fields.is_empty() { String::new() } else { format!("\n{fields}") };
        format!("\n/// {summary}\n{attribute}\npub struct {} {{{body}}}\n", declaration.name)
    }
}

fn field(field: &Field) -> String {
    let mut options = Vec::new();
    let mut name_unless = |option: &str, name: &str, usual: &str| {
        if name != usual {
            options.push(format!("{option} = {name:?}"));
        }
    };
    name_unless("xml", &field.xml, &field.name.to_lower_camel_case());
    name_unless("form", field.form.as_deref().unwrap_or_default(), "");
    name_unless("implied", field.implied.as_deref().unwrap_or_default(), "");
    let (own, usual) = (&field.rust_type, if field.rust_type == "Secret" { "hudson.util.Secret" } else { "string" });
    let mut rust_type = match &field.shape {
        Shape::Texts(item) => {
            name_unless("item", item, usual);
            format!("Vec<{own}>")
        }
        Shape::Entries(..) => {
            name_unless("item", "entry", "");
            format!("Vec<{own}>")
        }
        Shape::TextMap(key, _) | Shape::ObjectMap(key) => {
            name_unless("key", key, "string");
            if let Shape::TextMap(_, value) = &field.shape {
                name_unless("value", value, usual);
            }
            format!("Vec<(String, {own})>")
        }
        shape if field.is_flat || *shape == Shape::Objects => format!("Vec<{own}>"),
        _ => own.clone(),
    };
    if field.is_optional {
        rust_type = format!("Option<{rust_type}>");
    }
    for (option, is_set) in [("threshold", field.shape == Shape::BuildResult), ("flat", field.is_flat)] {
        if is_set {
            options.push(option.to_owned());
        }
    }
    let methods = [("add", &field.adder), ("remove", &field.remover)].into_iter().filter(|(_, name)| !name.is_empty());
    options.extend(methods.map(|(option, name)| format!("{option} = {name}")));
    let attribute = if options.is_empty() { String::new() } else { format!("    #[field({})]\n", options.join(", ")) };
    format!("{attribute}    {}: {rust_type},\n", field.name)
}

/// The `use` lines for a file with these texts. They name each thing, so that no draft clashes with the prelude.
pub(in crate::rust) fn imports(texts: &[&Text]) -> String {
    let mut needs: BTreeSet<_> = texts.iter().flat_map(|text| &text.needs).map(String::as_str).collect();
    let is_elsewhere = |name: &&String| texts.iter().all(|text| text.name != **name);
    let others = texts.iter().flat_map(|text| &text.drafted).filter(is_elsewhere).map(String::as_str).collect();
    let item = if needs.remove("Item") { ["Item"].into() } else { BTreeSet::new() };
    let line = |from: &str, names: BTreeSet<&str>| match Vec::from_iter(names)[..] {
        [] => String::new(),
        [only] => format!("use {from}::{only};\n"),
        ref all => format!("use {from}::{{{}}};\n", all.join(", ")),
    };
    [line("jenkins_dsl::jenkins_model", item), line("jenkins_dsl::prelude", needs), line("super", others)].concat()
}
