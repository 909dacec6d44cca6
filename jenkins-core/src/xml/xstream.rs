//! How XStream, the library that Jenkins saves with, spells Java names.

use std::borrow::Cow;

/// The element name for a Java class or field: `_` is doubled and `$` becomes `_-`.
///
/// ```
/// assert_eq!(jenkins_core::xml::element_name_of_class("ws_cleanup.A$B"), "ws__cleanup.A_-B");
/// ```
pub fn element_name_of_class(class: &str) -> Cow<'_, str> {
    if class.contains(['_', '$']) { class.replace('_', "__").replace('$', "_-").into() } else { class.into() }
}

/// The Java class or field that an element name stands for. A lone `_`, as other tools write it, stays.
pub fn class_of_element_name(name: &str) -> Cow<'_, str> {
    if !name.contains('_') {
        return name.into();
    }
    let mut class = String::with_capacity(name.len());
    let mut chars = name.chars().peekable();
    while let Some(c) = chars.next() {
        let escaped = if c == '_' { chars.next_if(|next| matches!(next, '_' | '-')) } else { None };
        class.push(if escaped == Some('-') { '$' } else { c });
    }
    class.into()
}

pub(super) fn is_legal_name(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next().is_some_and(starts_name) && chars.all(continues_name)
}

pub(super) fn legal_name(name: Cow<'static, str>) -> Cow<'static, str> {
    if is_legal_name(&name) {
        return name;
    }
    let mut legal = String::from(if name.is_empty() { "_" } else { "" });
    for c in name.chars() {
        if starts_name(c) || (!legal.is_empty() && continues_name(c)) {
            legal.push(c);
        } else {
            legal.push_str(&format!("_.{:04x}", u32::from(c)));
        }
    }
    legal.into()
}

fn starts_name(c: char) -> bool {
    matches!(c, 'a'..='z' | 'A'..='Z' | '_' | ':' | '\u{c0}'..='\u{d6}' | '\u{d8}'..='\u{f6}' | '\u{f8}'..='\u{2ff}'
        | '\u{370}'..='\u{1fff}' | '\u{2070}'..='\u{218f}' | '\u{2c00}'..='\u{2fef}' | '\u{3001}'..='\u{fffd}'
        | '\u{10000}'..='\u{effff}')
}

fn continues_name(c: char) -> bool {
    starts_name(c) || matches!(c, '0'..='9' | '.' | '-' | '\u{b7}' | '\u{300}'..='\u{36f}')
}

/// Whether an element is named after a type, as the items of a list are, rather than after a field.
pub fn names_a_type(name: &str) -> bool {
    const ALIASES: &[&str] = &["string", "int", "long", "boolean", "double", "float", "entry", "null"];
    name.contains(['.', '-']) || ALIASES.contains(&name)
}

/// Whether a `class` attribute only says which kind of collection holds the items.
pub fn is_collection(class: &str) -> bool {
    const ALIASES: &[&str] = &["list", "set", "map", "vector", "hashtable", "properties"];
    const PREFIXES: &[&str] = &["java.util.", "com.google.common.collect.", "hudson.util.CopyOnWrite"];
    const SUFFIXES: &[&str] = &["-list", "-set", "-map", "-array", ".DescribableList", ".PersistedList"];
    ALIASES.contains(&class)
        || PREFIXES.iter().any(|prefix| class.starts_with(prefix))
        || SUFFIXES.iter().any(|suffix| class.ends_with(suffix))
}

/// Whether a collection of this class cannot hold just any number of items.
pub fn has_fixed_size(class: &str) -> bool {
    ["empty-", "singleton-", "java.util.Collections$Empty", "java.util.Collections$Singleton"]
        .iter()
        .any(|prefix| class.starts_with(prefix))
}
