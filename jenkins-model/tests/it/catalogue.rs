//! `docs/components.md` is made from the declarations.

use std::{collections::BTreeMap, fmt::Write, fs, path::Path};

use jenkins_model::reflect::{Schema, schemas};

const INTRODUCTION: &str = "\
# Components

Every typed component, by the slot that it fits. All of these names are in `jenkins_dsl::prelude`.

- **Builder** starts one with the defaults of Jenkins' form. Each field has a setter: see the type's API documentation,
  which also leads to the values that are nested in it. The builder of an item or a view takes its path.
- **XML name** is its element. Where XML names it in a `class` attribute, `__` is written `_` and `_-` is written `$`.
- **Plugin** is the id of the plugin that the controller needs, or `core` for Jenkins itself.
- **Job DSL** is the built-in method that makes it there. Names that only its dynamic DSL has are not listed.

A component that is not listed is kept as raw XML, and loses nothing. Declare it with `#[component]` to give it a type.

This page is generated from the declarations: `UPDATE_DOCS=1 cargo test -p jenkins-model --test it catalogue`.
";

/// These come first, in the order of a job's form. The slots inside components follow by name.
const MAIN_SLOTS: [&str; 15] = [
    "Item",
    "Property",
    "Parameter",
    "Scm",
    "Trigger",
    "Wrapper",
    "Step",
    "Publisher",
    "Axis",
    "Source",
    "Navigator",
    "Trait",
    "View",
    "Column",
    "JobFilter",
];

pub(crate) fn ours() -> impl Iterator<Item = &'static Schema> {
    schemas().filter(|schema| schema.module.starts_with("jenkins_model::"))
}

fn row(slot: &str, schema: &Schema) -> String {
    let arguments: Vec<_> = match slot {
        "Item" | "View" => vec!["path"],
        _ => schema.arguments.iter().map(|&index| schema.fields[index].name).collect(),
    };
    let builder = format!("{}({})", schema.builder, arguments.join(", "));
    let cells = [&builder, schema.name, schema.element, schema.plugin, schema.job_dsl];
    let cells = cells.map(|cell| if cell.is_empty() { String::new() } else { format!("`{cell}`") });
    format!("| {} |\n", cells.join(" | "))
}

fn page() -> String {
    let mut slots: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for schema in ours() {
        for &slot in schema.slots {
            let rank = MAIN_SLOTS.iter().position(|&main| main == slot).unwrap_or(MAIN_SLOTS.len());
            slots.entry((rank, slot)).or_default().push(row(slot, schema));
        }
    }
    let links = MAIN_SLOTS.map(|slot| format!("[{slot}](#{})", slot.to_lowercase()));
    let mut page = format!("{INTRODUCTION}\n{}. The slots inside components follow those.\n", links.join(", "));
    for ((_, slot), mut rows) in slots {
        rows.sort();
        let head = "| Builder | Type | XML name | Plugin | Job DSL |\n|---|---|---|---|---|";
        write!(page, "\n## {slot}\n\n{head}\n{}", rows.concat()).unwrap();
    }
    page
}

#[test]
fn the_page_lists_what_is_declared() {
    let (path, page) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/components.md"), page());
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &page).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap().lines().eq(page.lines()),
        "docs/components.md is out of date: run `UPDATE_DOCS=1 cargo test -p jenkins-model --test it catalogue`"
    );
}

#[test]
fn job_dsl_names_have_the_form_of_a_groovy_method() {
    let is_method = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_lowercase()) && name.chars().all(|c| c.is_ascii_alphanumeric())
    };
    let names = ours().map(|schema| schema.job_dsl).filter(|name| !name.is_empty());
    assert_eq!(names.filter(|name| !is_method(name)).collect::<Vec<_>>(), [""; 0]);
}

/// The client keeps secrets out of its errors by their names alone, since it may be built without the catalogue.
#[test]
fn every_declared_secret_is_known_by_its_name() {
    use jenkins_model::{
        reflect::{Field, Kind, ViewMut, schemas},
        xml::Element,
    };

    fn fill(field: &mut dyn Field, count: &mut usize) {
        match field.view_mut() {
            ViewMut::Scalar(value) if value.kind() == Kind::Secret => {
                *count += 1;
                value.take(&mut "hunter22".to_owned());
            }
            ViewMut::Optional(items) | ViewMut::List(items) => fill(items.push_blank(), count),
            ViewMut::Pair(_, value) => fill(value, count),
            ViewMut::Record(record) => {
                (0..record.schema().fields.len()).for_each(|at| fill(record.field_mut(at), count))
            }
            _ => {}
        }
    }
    let (mut missed, mut total) = (std::collections::BTreeSet::new(), 0);
    for schema in schemas() {
        let mut record = schema.blank();
        (0..schema.fields.len()).for_each(|at| fill(record.field_mut(at), &mut total));
        let root = jenkins_model::AnyComponent::typed(record).to_element();
        for parent in root.descendants() {
            let alone = |child: &Element| Element::new(parent.name().to_owned()).with_child(child.clone());
            let unknown =
                parent.children().iter().filter(|it| it.text() == "hunter22" && alone(it).secrets().is_empty());
            missed.extend(unknown.map(|child| format!("{}/{}", parent.name(), child.name())));
        }
    }
    assert!(total > 50 && missed.is_empty(), "{total} secrets, and these are not known: {missed:#?}");
}
