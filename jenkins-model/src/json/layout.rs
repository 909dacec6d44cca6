//! A husk as one line of XML, with what XML has no place for in attributes of our own.

use crate::{Result, reflect::Role, xml::Element};

const ROLE: &str = "layout-role";
/// How a text was escaped, where the text itself is in a field.
const SPELLING: &str = "layout-text";
/// How the start tag was spelled, where attributes have been added to it.
const TAG: &str = "layout-tag";
const NAMES: [(Role, &str); 5] = [
    (Role::Spelled, "spelled"),
    (Role::Unknown, "unknown"),
    (Role::Misfit, "misfit"),
    (Role::Shadowed, "shadowed"),
    (Role::Listed, "listed"),
];

pub(super) fn to_text(husk: &Element) -> String {
    let mut marked = husk.clone();
    mark(&mut marked);
    marked.to_one_line()
}

fn mark(element: &mut Element) {
    let role = NAMES.iter().find(|(role, _)| *role == element.role).map(|(_, name)| (ROLE, (*name).to_owned()));
    let trivia = element.trivia.as_mut();
    let (tag, spelling) =
        trivia.map_or((None, None), |trivia| (trivia.tag.take(), trivia.text.take_if(|_| element.text.is_empty())));
    let marks = [role, spelling.map(|text| (SPELLING, text)), tag.map(|tag| (TAG, tag))];
    element.attributes.extend(marks.into_iter().flatten().map(|(name, value)| (name.into(), value)));
    if matches!(element.role, Role::Taken | Role::Listed) {
        element.children.iter_mut().for_each(mark);
    }
}

pub(super) fn from_text(text: &str) -> Result<Element> {
    let mut husk: Element = text.parse()?;
    husk.walk_mut(&mut |element| {
        let [role, spelling, tag] = [ROLE, SPELLING, TAG].map(|name| element.remove_attribute(name));
        if let Some(name) = role {
            element.role = NAMES.iter().find(|(_, own)| *own == name).map_or(Role::Unknown, |(role, _)| *role);
        }
        // Both are written out as they are, so each must be XML that says no more than the element does.
        if let Some(spelling) = spelling.filter(|spelling| !spelling.contains('<')) {
            element.trivia_mut().text = Some(spelling);
        }
        let says_the_same = |tag: &String| {
            format!("<{tag}/>").parse::<Element>().is_ok_and(|read| {
                read.name == element.name
                    && read.attributes().all(|(name, value)| element.attribute(name) == Some(value))
            })
        };
        if let Some(tag) = tag.filter(says_the_same) {
            element.trivia_mut().tag = Some(tag);
        }
    });
    Ok(husk)
}
