//! From what was seen to the names and types that are declared.

use std::collections::{BTreeMap, BTreeSet};

use heck::ToUpperCamelCase;
use jenkins_model::reflect::{schema_of, schemas};

use super::{
    Drafts, Subject,
    shape::Shape,
    survey::{Samples, Spelling, Survey, Values},
};
use crate::names::{Names, slug};

/// What the expansion of a declaration names, in snake case.
const TAKEN_TYPES: &str = "absent any_component box build_result clone component default element err f from into into_iterator \
    item none ok option partial_eq r result schema secret send sized slot some string sync value vec view as_mut new";
/// A setter of one of these names would hide a method that generated code calls.
const TAKEN_METHODS: &str =
    "apply as_mut clone configure default edit eq fit into new to_element to_xml with_fields with_xml";

pub(super) struct Declaration {
    pub(super) name: String,
    pub(super) builder: String,
    pub(super) plugin: String,
    pub(super) slots: BTreeSet<String>,
    pub(super) back_reference: Option<(String, &'static str)>,
    pub(super) fields: Vec<Field>,
}

pub(super) struct Field {
    pub(super) xml: String,
    pub(super) name: String,
    pub(super) shape: Shape,
    /// The Rust type of the value, or of the items.
    pub(super) rust_type: String,
    /// Whether some sample lacks it. Java may tell null from empty.
    pub(super) is_optional: bool,
    /// Whether its element is repeated.
    pub(super) is_flat: bool,
    pub(super) form: Option<String>,
    /// For a slot, the draft for what names no class. Java leaves out the class that the field is declared with.
    pub(super) implied: Option<String>,
    /// Empty unless it is a list.
    pub(super) adder: String,
    /// Empty unless it is an optional list.
    pub(super) remover: String,
}

impl Declaration {
    /// Items and views have no builder function, and cannot be in any other slot.
    pub(super) fn is_document(&self) -> bool {
        self.slots.iter().any(|slot| slot == "Item" || slot == "View")
    }
}

pub(super) fn decide(survey: &Survey) -> Drafts {
    let catalogue: Vec<_> =
        schemas().flat_map(|schema| schema.slots.iter().chain([&schema.name])).map(|name| slug(name, 80)).collect();
    let mut names = Names::apart_from(TAKEN_TYPES.split_whitespace().chain(catalogue.iter().map(String::as_str)));
    let mut drafts = Drafts::default();
    // A value is named after its holder, which must have its name by then.
    let needed: Vec<_> = survey.subjects.iter().filter(|(subject, _)| survey.is_needed(subject)).collect();
    let mut outermost_first = needed.clone();
    outermost_first.sort_by_key(|(subject, _)| depth(subject));
    for (subject, samples) in outermost_first {
        let builder = name_for(subject, &drafts.declarations, &mut names);
        // The setters of an item or a view are in a trait of this name.
        names.reserve(&format!("{builder}_builder"));
        let declaration = Declaration {
            name: builder.to_upper_camel_case(),
            builder,
            plugin: samples.plugin.clone().unwrap_or_else(|| "core".into()),
            slots: samples.slots.iter().map(|slot| (*slot).to_owned()).collect(),
            back_reference: samples.back_reference.clone(),
            fields: Vec::new(),
        };
        drafts.declarations.insert(subject.clone(), declaration);
    }
    for (subject, samples) in needed {
        let mut methods = Names::apart_from(TAKEN_METHODS.split_whitespace());
        let mut fields: Vec<_> =
            samples.fields.iter().filter_map(|it| field(subject, samples, it, &mut drafts, &mut names)).collect();
        name_fields(&mut fields, &mut methods, matches!(subject, Subject::Entry(..)));
        drafts.declarations.entry(subject.clone()).and_modify(|declaration| declaration.fields = fields);
    }
    drafts
}

fn depth(subject: &Subject) -> usize {
    if let Subject::Field(holder, _) | Subject::Entry(holder, ..) = subject { depth(holder) + 1 } else { 0 }
}

/// Digits are joined to the word before them, so that two names which differ also do in camel case.
fn words(text: &str) -> String {
    let is_number = |word: &str| word.starts_with(|c: char| c.is_ascii_digit());
    slug(text, 60).split('_').flat_map(|word| [if is_number(word) { "" } else { " " }, word]).collect()
}

fn name_for(subject: &Subject, named: &BTreeMap<Subject, Declaration>, names: &mut Names) -> String {
    let candidates: Vec<_> = match subject {
        Subject::Class(class) => {
            let parts: Vec<_> = class.split(['.', '$']).collect();
            // `Outer$Entry` says more than `Entry`.
            let shortest = if class.contains('$') { 2 } else { 1 };
            (shortest..=parts.len()).map(|count| parts[parts.len() - count..].join(" ")).collect()
        }
        Subject::Field(holder, xml) | Subject::Entry(holder, xml, _) => {
            let holder = named.get(holder).map_or("", |holder| &holder.builder);
            let ending = if let Subject::Entry(..) = subject { " entry" } else { "" };
            vec![format!("{holder} {}{ending}", xml.rsplit('.').next().unwrap_or(xml))]
        }
        Subject::Extras(name) => vec![format!("{name} extras")],
    };
    let candidates: Vec<_> = candidates.iter().map(|candidate| words(candidate)).collect();
    let first = candidates.first().map_or("", String::as_str);
    let lettered = (0..).map(|index| format!("drafted {first} {}", "again ".repeat(index.min(2)) + &letters(index)));
    names.choose(candidates.iter().cloned().chain(lettered)).unwrap_or_default()
}

/// Nothing for the first few, and then `d`, `e` and so on, for classes that differ only in their punctuation.
fn letters(index: usize) -> String {
    let letter = |digit: usize| char::from(b'a' + (digit % 26) as u8);
    if index < 3 {
        String::new()
    } else {
        std::iter::successors(Some(index), |it| Some(it / 26).filter(|it| *it > 0)).map(letter).collect()
    }
}

fn field(
    subject: &Subject,
    samples: &Samples,
    values: &Values,
    drafts: &mut Drafts,
    names: &mut Names,
) -> Option<Field> {
    let is_attribute = values.xml.starts_with('@');
    let shape = match values.shape() {
        Some(shape) => shape.clone(),
        None if usual_slot(&values.xml).is_some() && values.xml != "scm" => Shape::Objects,
        None if values.form().is_some() => Shape::Texts("string".into()),
        None if is_attribute || values.shapes.contains_key(&Shape::Empty) => Shape::Text(None),
        None => return None,
    };
    let is_optional = values.count < samples.count || values.shapes.keys().any(|seen| !values.fits(seen, &shape));
    // An attribute is always written, and a list cannot be repeated.
    if (is_attribute && is_optional) || (values.is_repeated && shape.is_list()) {
        return None;
    }
    let rust_type = match &shape {
        Shape::BuildResult => "BuildResult".to_owned(),
        Shape::Value => drafts.declarations.get(&subject.field(&values.xml))?.name.clone(),
        Shape::Entries(..) => drafts.declarations.get(&subject.entry(&values.xml, &shape))?.name.clone(),
        Shape::Object | Shape::Objects | Shape::ObjectMap(_) => holder_of(subject, values, &shape, drafts, names)?,
        Shape::Text(None) if !is_attribute && !is_label(&values.xml) => scalar(&values.texts).to_owned(),
        _ if values.texts.contains(&Spelling::Secret) => "Secret".to_owned(),
        _ => "String".to_owned(),
    };
    let unnamed = drafts.declarations.get_mut(&subject.field(&values.xml)).filter(|_| shape == Shape::Object);
    let implied = unnamed.map(|draft| {
        draft.slots.insert(rust_type.clone());
        draft.name.clone()
    });
    Some(Field {
        implied,
        xml: values.xml.clone(),
        name: String::new(),
        form: if let Shape::Text(class) = &shape {
            class.clone()
        } else {
            values.form().cloned().filter(|_| shape.is_list())
        },
        shape,
        rust_type,
        is_optional: is_optional && !values.is_repeated,
        is_flat: values.is_repeated,
        adder: String::new(),
        remover: String::new(),
    })
}

/// Such a field is text even if it has only held numbers so far.
fn is_label(xml: &str) -> bool {
    slug(xml, 80)
        .rsplit('_')
        .next()
        .is_some_and(|last| ["id", "name", "value", "version", "description"].contains(&last))
}

fn scalar(spellings: &BTreeSet<Spelling>) -> &'static str {
    match (spellings.first(), spellings.last()) {
        (_, Some(Spelling::Secret)) => "Secret",
        (_, Some(Spelling::Bool)) => "bool",
        (Some(Spelling::Count), Some(Spelling::Count)) => "u32",
        (Some(Spelling::Count | Spelling::Integer), Some(Spelling::Integer)) => "i64",
        _ => "String",
    }
}

/// The type for components of these classes: their slot in the catalogue, the one class of a list, or a new slot.
fn holder_of(
    subject: &Subject,
    values: &Values,
    shape: &Shape,
    drafts: &mut Drafts,
    names: &mut Names,
) -> Option<String> {
    let draft = |class: &String| drafts.declarations.get(&Subject::Class(class.clone()));
    let mut known: BTreeMap<&str, usize> = BTreeMap::new();
    for slot in values.classes.iter().filter_map(|class| schema_of(class)).flat_map(|schema| schema.slots) {
        *known.entry(slot).or_default() += 1;
    }
    let known = known.into_iter().filter(|(slot, _)| *slot != "Item").max_by_key(|(_, count)| *count);
    let slot =
        match (known.map(|(slot, _)| slot).or(usual_slot(&values.xml)), Vec::from_iter(&values.classes).as_slice()) {
            (Some(slot), _) => slot.to_owned(),
            (None, [only])
                if *shape != Shape::Object
                    && let Some(only) = draft(only) =>
            {
                return Some(only.name.clone());
            }
            (None, _) => {
                let holder = drafts.declarations.get(subject)?;
                let (own, field) = (&holder.builder, words(&values.xml));
                let candidates = (0..).map(|index| {
                    format!("{own} {} {}", singular(&field), "kind ".repeat(index.min(2)) + &letters(index))
                });
                let slot = names.choose(candidates)?.to_upper_camel_case();
                drafts.slots.insert(slot.clone(), holder.name.clone());
                slot
            }
        };
    for class in &values.classes {
        let draft = drafts.declarations.get_mut(&Subject::Class(class.clone()));
        if let Some(draft) = draft.filter(|draft| !draft.is_document()) {
            draft.slots.insert(slot.clone());
        }
    }
    Some(slot)
}

/// The slot for a field that has the name which Jenkins' own classes give it.
fn usual_slot(xml: &str) -> Option<&'static str> {
    let slots = [
        ("builders", "Step"),
        ("publishers", "Publisher"),
        ("buildWrappers", "Wrapper"),
        ("triggers", "Trigger"),
        ("scm", "Scm"),
    ];
    slots.into_iter().find(|(name, _)| *name == xml).map(|(_, slot)| slot)
}

fn singular(plural: &str) -> String {
    let endings = [
        ("ies", "y"),
        ("ches", "ch"),
        ("sses", "ss"),
        ("xes", "x"),
        ("tuses", "tus"),
        ("iases", "ias"),
        ("lves", "lf"),
        ("ss", "ss"),
        ("us", "us"),
        ("s", ""),
    ];
    let singular = endings.iter().find_map(|(from, to)| Some(format!("{}{to}", plural.strip_suffix(from)?)));
    singular.unwrap_or_else(|| plural.to_owned())
}

fn name_fields(fields: &mut [Field], methods: &mut Names, is_entry: bool) {
    for (index, field) in fields.iter_mut().enumerate() {
        let own = match (is_entry, index) {
            (true, 0) => "key",
            (true, _) if field.shape.is_list() => "values",
            (true, _) => "value",
            (false, _) => field.xml.rsplit('.').next().unwrap_or_default(),
        };
        field.name = methods.make(&if field.is_flat { format!("{own} list") } else { own.to_owned() }, "value");
    }
    for field in fields.iter_mut().filter(|field| field.is_flat || field.shape.is_list()) {
        let one = field.name.strip_suffix("_list").map_or_else(|| singular(&field.name), singular);
        field.adder = methods.choose([one]).unwrap_or_else(|| methods.make(&format!("add {}", field.name), "item"));
        if field.is_optional {
            field.remover = methods.make(&format!("without {}", field.name), "items");
        }
    }
}
