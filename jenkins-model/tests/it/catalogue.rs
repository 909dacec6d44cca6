//! `docs/components.md` is made from the declarations.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::Write,
    fs,
    path::Path,
};

use jenkins_model::reflect::{Field, Kind, Schema, View, ViewMut, schemas};

const INTRODUCTION: &str = "\
# Components

```rust
use jenkins_dsl::prelude::*;

let job = freestyle(\"api\").scm(git(\"https://git.example.com/api.git\")).step(shell(\"make\")).publisher(junit(\"*.xml\"));
```

This page lists every builder function, by the slot that its component fits. All of these names are in
`jenkins_dsl::prelude`. The functions that build a Jenkinsfile are in [Jenkinsfiles](jenkinsfiles.md).

- **Builder** starts one with the defaults of Jenkins' form. Each field has a setter: see the type's API documentation.
  An argument without a type is text, and several job names are one text with commas.
- **XML name** is its element. Where XML names it in a `class` attribute, `__` is written `_` and `_-` is written `$`.
- **Plugin** is the id of the plugin that the controller needs, or `core` for Jenkins itself.
- **Job DSL** is the built-in method that makes it there. Names that only its dynamic DSL has are not listed.

A component that is not listed is kept as raw XML, and loses nothing. `jenkinsctl declare` drafts a type for it.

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
    schemas().filter(|schema| schema.is_built_in())
}

/// What a field's setter takes, or nothing for text.
fn type_of(field: &mut dyn Field) -> Option<String> {
    if let View::Slot(_, slot) = field.view() {
        return Some(slot.name.into());
    }
    match field.view_mut() {
        ViewMut::Optional(option) => type_of(option.push_blank()),
        ViewMut::List(items) => Some(format!("[{}]", type_of(items.push_blank()).unwrap_or("text".into()))),
        ViewMut::Pair(..) => Some("(key, value)".into()),
        ViewMut::Record(record) => Some(record.schema().name.into()),
        ViewMut::Slot(_) | ViewMut::Raw(_) => Some("Element".into()),
        ViewMut::Scalar(scalar) => match scalar.kind() {
            Kind::Text | Kind::Cron => None,
            Kind::Secret => Some("Secret".into()),
            Kind::Bool => Some("bool".into()),
            Kind::Decimal => Some("f64".into()),
            Kind::Integer(_, name) => Some(name.into()),
            Kind::Enum(name, variant) => Some(format!("{name}::{variant} or another")),
        },
    }
}

fn arguments(schema: &Schema) -> Vec<String> {
    let mut record = schema.blank();
    let argument = |&index: &usize| match (schema.fields[index].name, type_of(record.field_mut(index))) {
        (name, Some(own)) => format!("{name}: {own}"),
        (name, None) => name.to_owned(),
    };
    schema.arguments.iter().map(argument).collect()
}

fn row(slot: &str, schema: &Schema) -> String {
    let arguments: Vec<_> = match slot {
        "Item" | "View" => vec!["path".to_owned()],
        _ => arguments(schema),
    };
    let builder = format!("{}({})", schema.builder, arguments.join(", "));
    let cells = [&builder, schema.name, schema.element, schema.plugin, schema.job_dsl];
    let cells = cells.map(|cell| if cell.is_empty() { String::new() } else { format!("`{cell}`") });
    format!("| {} |\n", cells.join(" | "))
}

/// The values that have a builder function and fit no slot, each with the types that hold it.
fn nested() -> BTreeMap<&'static str, (&'static Schema, BTreeSet<&'static str>)> {
    type Found = BTreeMap<&'static str, (&'static Schema, BTreeSet<&'static str>)>;
    fn in_field(field: &mut dyn Field, holder: &'static str, found: &mut Found) {
        match field.view_mut() {
            ViewMut::Optional(items) | ViewMut::List(items) => in_field(items.push_blank(), holder, found),
            ViewMut::Pair(key, value) => [key, value].into_iter().for_each(|part| in_field(part, holder, found)),
            ViewMut::Record(record) if record.schema().slots.is_empty() => {
                let schema = record.schema();
                if found.entry(schema.builder).or_insert((schema, BTreeSet::new())).1.insert(holder) {
                    in_schema(schema, found);
                }
            }
            _ => {}
        }
    }
    fn in_schema(schema: &'static Schema, found: &mut Found) {
        let mut record = schema.blank();
        (0..schema.fields.len()).for_each(|index| in_field(record.field_mut(index), schema.name, found));
    }
    let mut found = Found::new();
    ours().for_each(|schema| in_schema(schema, &mut found));
    found
}

/// A row for each function that is written by hand, from its source.
fn shortcuts(folder: &Path, rows: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            shortcuts(&path, rows);
            continue;
        }
        for item in fs::read_to_string(path).unwrap().split("\n\n").filter(|item| item.contains("#[must_use]\npub fn "))
        {
            let signature = item.split_once("pub fn ").unwrap().1.split_once(" {").unwrap().0;
            let ((name, arguments), result) =
                (signature.split_once('(').unwrap(), signature.split_once("-> ").unwrap().1);
            let arguments: Vec<_> = arguments.split(',').filter_map(|it| Some(it.split_once(": ")?.0.trim())).collect();
            let summary = item.lines().next().unwrap().trim_start_matches("/// ").replace(['[', ']'], "");
            rows.insert(format!("| `{name}({})` | `{result}` | {summary} |\n", arguments.join(", ")));
        }
    }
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
    let mut page = format!(
        "{INTRODUCTION}\n[Shortcuts](#shortcuts), {}. The slots inside components follow those, and [nested values](#nested-values) come last.\n",
        links.join(", ")
    );
    let mut rows = BTreeSet::new();
    shortcuts(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/components"), &mut rows);
    write!(page, "\n## Shortcuts\n\n| Builder | Type | Does |\n|---|---|---|\n{}", String::from_iter(rows)).unwrap();
    for ((_, slot), mut rows) in slots {
        rows.sort();
        let head = "| Builder | Type | XML name | Plugin | Job DSL |\n|---|---|---|---|---|";
        write!(page, "\n## {slot}\n\n{head}\n{}", rows.concat()).unwrap();
    }
    page.push_str("\n## Nested values\n\n| Builder | Type | Held by |\n|---|---|---|\n");
    for (builder, (schema, holders)) in nested() {
        let arguments = arguments(schema);
        let more = if holders.len() > 4 { " and others" } else { "" };
        let holders: Vec<_> = holders.iter().take(4).map(|holder| format!("`{holder}`")).collect();
        writeln!(page, "| `{builder}({})` | `{}` | {}{more} |", arguments.join(", "), schema.name, holders.join(", "))
            .unwrap();
    }
    page
}

#[test]
fn the_page_has_every_builder_function_of_the_api() {
    let listing = fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../api/jenkins-model.txt")).unwrap();
    let functions = listing.lines().filter_map(|line| {
        let (module, name) = line.split_once(": fn ")?.0.split_once("::")?;
        (name.starts_with(char::is_lowercase) && !matches!(module, "xml" | "cron") && name != "is_view").then_some(name)
    });
    let (page, functions) = (page(), functions.collect::<Vec<_>>());
    let missing: Vec<_> = functions.iter().filter(|name| !page.contains(&format!("| `{name}("))).collect();
    assert!(functions.len() > 1_000 && missing.is_empty(), "{missing:?}");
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
    use jenkins_model::xml::Element;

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
