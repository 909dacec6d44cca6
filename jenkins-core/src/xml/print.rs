//! Writes a tree in Jenkins' layout.

use super::{Element, escape};

pub(super) fn element(element: &Element, xml: &mut String) {
    write(element, Some(0), xml);
}

/// The inside of the start tag.
pub(super) fn tag(element: &Element, xml: &mut String) {
    xml.push_str(&element.name);
    for (name, value) in &element.attributes {
        xml.push(' ');
        xml.push_str(name);
        xml.push_str("=\"");
        escape::attribute(value, xml);
        xml.push('"');
    }
}

/// `depth` is `None` inside mixed content, where a blank would change the text.
pub(super) fn write(element: &Element, depth: Option<usize>, xml: &mut String) {
    let trivia = element.trivia.as_deref();
    for comment in trivia.map_or(&[][..], |trivia| &trivia.before) {
        xml.push_str(comment);
        new_line(depth, xml);
    }
    xml.push('<');
    match trivia.and_then(|trivia| trivia.tag.as_deref()) {
        Some(spelling) => xml.push_str(spelling),
        None => tag(element, xml),
    }
    let comments = trivia.map_or(&[][..], |trivia| &trivia.inside);
    if !element.paired && element.text.is_empty() && element.children.is_empty() && comments.is_empty() {
        return xml.push_str("/>");
    }
    xml.push('>');
    let indented = !element.children.is_empty() && !element.is_mixed();
    let depth = depth.filter(|_| indented);
    if !indented {
        text(element, xml);
    }
    for child in &element.children {
        let inner = depth.map(|depth| depth + 1);
        new_line(inner, xml);
        write(child, inner, xml);
        if let Some(trivia) = &child.trivia {
            escape::text(&trivia.tail, xml);
        }
    }
    for comment in comments {
        new_line(depth.map(|depth| depth + 1), xml);
        xml.push_str(comment);
    }
    new_line(depth, xml);
    xml.push_str("</");
    xml.push_str(&element.name);
    xml.push('>');
}

fn text(element: &Element, xml: &mut String) {
    let still_reads_as_text = |spelling: &&str| {
        let mut value = String::new();
        escape::unescape(spelling, &mut value).is_ok() && value == element.text
    };
    match element.trivia.as_ref().and_then(|trivia| trivia.text.as_deref()).filter(still_reads_as_text) {
        Some(spelling) => xml.push_str(spelling),
        None => escape::text(&element.text, xml),
    }
}

fn new_line(depth: Option<usize>, xml: &mut String) {
    if let Some(depth) = depth {
        xml.push('\n');
        xml.extend(std::iter::repeat_n("  ", depth));
    }
}
