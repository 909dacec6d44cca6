//! XStream's `reference` attributes: relative paths to an earlier element, written where one Java object occurs twice.
//!
//! A path breaks when anything moves. So reading replaces each reference by a marked copy of what it points at, and
//! writing turns a copy back into a reference only where the old path still leads to an equal element. A reference to
//! an enclosing element has no copy; one that means the root is marked, and follows the root to any depth.

use super::Owner;
use crate::xml::Element;

/// Marks a copy. The value is the number of attributes that the referring element had, and the path.
const COPY: &str = "copy-of-reference";
/// Marks a reference to an enclosing element. The value says which; it is empty for one to the root that was read.
const OWNER: &str = "reference-to-owner";
/// References to references can double a document at each step, so copying stops at this much [`weight`].
const COPY_BUDGET: usize = 200_000;
const DEEPEST_COPY: usize = 128;

pub(crate) fn is_copy(element: &Element) -> bool {
    element.attribute(COPY).is_some()
}

/// Whether the attribute is one of the marks that this module sets.
pub(crate) fn is_mark(attribute: &str) -> bool {
    attribute == COPY || attribute == OWNER
}

/// Whether the element only points at one that encloses it, and so says nothing about the configuration.
pub fn points_back(element: &Element) -> bool {
    // A nested view that is written on its own names its owner so, in place of a reference.
    (element.name == "owner" && element.attribute("ignore") == Some("true"))
        || element.attribute("reference").is_some_and(|path| path.split('/').all(|step| step == ".."))
}

/// A new back reference. Its path and class are filled in when the document is written.
pub(crate) fn to_owner(name: &'static str, owner: Owner) -> Element {
    Element::named(name).with_attribute("reference", "..").with_attribute(OWNER, format!("{owner:?}"))
}

/// A fragment of a typed configuration as plain XML: copies stay copies.
pub fn without_marks(element: &Element) -> Element {
    let mut plain = element.clone();
    plain.walk_mut(&mut |element| element.attributes.retain(|(name, _)| !is_mark(name)));
    plain
}

pub(crate) fn expand(root: &mut Element) {
    let mut budget = COPY_BUDGET;
    for position in positions(root, &|element| element.attribute("reference").is_some()) {
        let Some(path) = at(root, &position).and_then(|element| element.attribute("reference")) else { continue };
        let path = path.to_owned();
        let Some(target) = resolve(root, &position, &path) else { continue };
        if target.is_empty() {
            if let Some(element) = at_mut(root, &position) {
                element.attributes.push((OWNER.into(), String::new()));
            }
        } else if !position.starts_with(&target) && target < position {
            let Some(original) = at(root, &target) else { continue };
            let size = original.descendants().take(budget + 1).map(weight).sum();
            if size > budget
                || position.len() + height(original) > DEEPEST_COPY
                || original.attribute("reference").is_some()
            {
                budget = budget.saturating_sub(size);
                continue;
            }
            budget -= size;
            let original = original.clone();
            if let Some(element) = at_mut(root, &position).filter(|e| e.children.is_empty() && e.text.is_empty()) {
                fill(element, original, &path);
            }
        }
    }
}

fn fill(element: &mut Element, original: Element, path: &str) {
    let own = element.attributes.len();
    for (name, value) in &mut element.attributes {
        if name == "reference" {
            (*name, *value) = (COPY.into(), format!("{own} {path}"));
        }
    }
    for (name, value) in original.attributes {
        if name != "class" && !is_mark(&name) && element.attribute(&name).is_none() {
            element.attributes.push((name, value));
        }
    }
    element.forget_tag();
    element.text = original.text;
    element.children = original.children;
}

pub(crate) fn collapse(root: &mut Element) {
    // Last first: a copy is compared with its original before the references inside the original are collapsed.
    for position in positions(root, &|element| element.attributes().any(|(name, _)| is_mark(name))).into_iter().rev() {
        let reference = still_valid(root, &position);
        let Some(element) = at_mut(root, &position) else { continue };
        match reference {
            Some((own, path)) => {
                element.attributes.truncate(own);
                for attribute in element.attributes.iter_mut().filter(|(name, _)| name == COPY) {
                    *attribute = ("reference".into(), path.clone());
                }
                element.text.clear();
                element.children.clear();
            }
            None => drop(element.remove_attribute(COPY)),
        }
        if let Some(index) = element.attributes.iter().position(|(name, _)| name == OWNER) {
            let (_, owner) = element.attributes.remove(index);
            point_at_owner(root, &position, &owner);
        }
    }
}

fn point_at_owner(root: &mut Element, position: &[usize], owner: &str) -> Option<()> {
    let above = |levels: usize| at(root, position.get(..position.len().checked_sub(levels)?)?);
    let levels = match owner {
        "Parent" => 2,
        "ViewGroup" if above(3).is_some_and(|holder| holder.name == "folderViews") => 4,
        "ViewGroup" | "Holder" => 3,
        _ => position.len(),
    };
    let Some(class) = above(levels).map(|target| target.class().into_owned()) else {
        let (&index, parent) = position.split_last()?;
        at_mut(root, parent)?.children.remove(index);
        return None;
    };
    let element = at_mut(root, position)?;
    let path = vec![".."; levels].join("/");
    if !owner.is_empty() {
        element.attributes = vec![("class".into(), class), ("reference".into(), path)];
    } else if element.attribute("reference").is_some_and(|old| old != path) {
        element.set_attribute("reference", path);
    }
    Some(())
}

/// The mark of the copy at `position`, if its path still leads back to an equal element.
fn still_valid(root: &Element, position: &[usize]) -> Option<(usize, String)> {
    let copy = at(root, position)?;
    let (own, path) = copy.attribute(COPY)?.split_once(' ')?;
    let target =
        resolve(root, position, path).filter(|target| target[..] < *position && !position.starts_with(target))?;
    let original = at(root, &target)?;
    let same_class =
        copy.attribute("class").is_none() || copy.class() == original.class() || original.attribute("class").is_none();
    (same_class && !is_copy(original) && same_content(copy, original)).then_some((own.parse().ok()?, path.to_owned()))
}

fn same_content(a: &Element, b: &Element) -> bool {
    fn attributes(element: &Element) -> impl Iterator<Item = (&str, &str)> {
        element.attributes().filter(|(name, _)| *name != "reference" && !is_mark(name))
    }
    let same = |(a, b): (&Element, &Element)| {
        // A reference inside the copy has been collapsed already, and was equal to its own original.
        a.name == b.name
            && (a.attribute("reference").is_some() || (attributes(a).eq(attributes(b)) && same_content(a, b)))
    };
    a.text == b.text && a.children.len() == b.children.len() && a.children.iter().zip(&b.children).all(same)
}

fn resolve(root: &Element, from: &[usize], path: &str) -> Option<Vec<usize>> {
    let mut position = from.to_vec();
    for step in path.split('/') {
        match step {
            "." => {}
            ".." => drop(position.pop()?),
            _ => {
                let (name, nth) = match step.strip_suffix(']').and_then(|step| step.split_once('[')) {
                    Some((name, nth)) => (name, nth.parse::<usize>().ok()?.checked_sub(1)?),
                    None => (step, 0),
                };
                let siblings = at(root, &position)?.children.iter().enumerate();
                position.push(siblings.filter(|(_, child)| child.name == name).nth(nth)?.0);
            }
        }
    }
    Some(position)
}

/// The child indices that lead to each matching element, in document order.
fn positions(root: &Element, matches: &dyn Fn(&Element) -> bool) -> Vec<Vec<usize>> {
    fn walk(element: &Element, matches: &dyn Fn(&Element) -> bool, here: &mut Vec<usize>, found: &mut Vec<Vec<usize>>) {
        for (index, child) in element.children.iter().enumerate() {
            here.push(index);
            if !child.attributes.is_empty() && matches(child) {
                found.push(here.clone());
            }
            walk(child, matches, here, found);
            here.pop();
        }
    }
    let mut found = Vec::new();
    walk(root, matches, &mut Vec::new(), &mut found);
    found
}

/// One for the element, and one more for each 64 bytes that it holds.
fn weight(element: &Element) -> usize {
    let trivia = element.trivia.iter().flat_map(|trivia| {
        trivia.before.iter().chain(&trivia.inside).chain([&trivia.tail]).chain(&trivia.tag).chain(&trivia.text)
    });
    let attributes = element.attributes().flat_map(|(name, value)| [name, value]);
    let texts = attributes.chain(trivia.map(String::as_str)).chain([element.name(), element.text()]);
    1 + texts.map(str::len).sum::<usize>() / 64
}

fn height(element: &Element) -> usize {
    element.children.iter().map(|child| height(child) + 1).max().unwrap_or(0)
}

fn at<'a>(root: &'a Element, position: &[usize]) -> Option<&'a Element> {
    position.iter().try_fold(root, |element, &index| element.children.get(index))
}

fn at_mut<'a>(root: &'a mut Element, position: &[usize]) -> Option<&'a mut Element> {
    position.iter().try_fold(root, |element, &index| element.children.get_mut(index))
}
