//! Builds the tree from quick-xml's events, and makes the checks that quick-xml leaves to its caller.

use std::{borrow::Cow, mem, ops::Range};

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};

use super::document::Frame;
use super::{Document, Element, Limits, decode, escape, print, xstream};
use crate::{Error, ErrorKind, Result};

pub(super) fn document(source: &str, limits: Limits) -> Result<Document> {
    let source = if source.contains('\r') {
        source.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        Cow::Borrowed(source)
    };
    Parser { source: &source, limits, ..Parser::default() }.run()
}

#[derive(Default)]
struct Parser<'a> {
    source: &'a str,
    limits: Limits,
    open: Vec<Open>,
    /// The finished children of all open elements, so that each list is allocated once at its final size.
    finished: Vec<Element>,
    /// For each of `finished`, where the blanks in front of it are: they count if the content turns out mixed.
    gaps: Vec<Range<usize>>,
    /// Character data since the last tag, where CDATA or a comment has broken it up.
    pieces: Option<String>,
    comments: Vec<String>,
    frame: Frame,
    scratch: String,
}

struct Open {
    element: Element,
    first_child: usize,
    start: usize,
    gap: Range<usize>,
    mixed: bool,
}

impl Parser<'_> {
    fn run(mut self) -> Result<Document> {
        // Said first, because the faults that another format has as XML would mislead.
        let content = self.source.trim_start_matches([' ', '\n', '\t']);
        if !content.is_empty() && !content.starts_with('<') {
            return Err(self.error(self.source.len() - content.len(), STRAY_TEXT));
        }
        let mut reader = Reader::from_str(self.source);
        self.frame.head = Some(String::new());
        let (mut text_start, mut end) = (0, 0);
        loop {
            let start = end;
            let event = reader.read_event().map_err(|error| {
                let offset = usize::try_from(reader.error_position()).unwrap_or(start);
                self.error(offset, describe(&error))
            })?;
            end = usize::try_from(reader.buffer_position()).unwrap_or(self.source.len());
            let text = text_start..start;
            match event {
                Event::Text(_) | Event::GeneralRef(_) => continue,
                Event::Start(tag) => self.start(&tag, text, true)?,
                Event::Empty(tag) => {
                    self.start(&tag, text, false)?;
                    self.end(end..end)?;
                }
                Event::End(_) => self.end(text)?,
                Event::CData(data) => self.piece(text, &data)?,
                Event::Comment(_) | Event::PI(_) => self.comment(text, start..end)?,
                Event::Decl(_) => self.declaration(start..end)?,
                Event::DocType(_) => {
                    return Err(self.error(start, "a DOCTYPE is not allowed, and Jenkins refuses it too; remove it"));
                }
                Event::Eof => return self.finish(text),
            }
            text_start = end;
        }
    }

    fn declaration(&mut self, span: Range<usize>) -> Result<()> {
        if !escape::is_blank(self.slice(0..span.start)) {
            return Err(self.error(span.start, "the XML declaration must come first; remove what is before it"));
        }
        let mut head = self.slice(span.clone()).to_owned();
        if let Some(label) = decode::declared_encoding(head.as_bytes()).filter(|l| !l.eq_ignore_ascii_case("UTF-8")) {
            let name = head.find("encoding").unwrap_or_default();
            let start = name + head[name..].find(['"', '\'']).map_or(0, |quote| quote + 1);
            head.replace_range(start..start + label.len(), "UTF-8");
        }
        if !self.slice(span.end..self.source.len()).starts_with('<') {
            head.push('\n');
        }
        self.frame.set_head(head);
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>, text: Range<usize>, paired: bool) -> Result<()> {
        let start = text.end;
        if self.open.len() >= self.limits.depth {
            let cause = format!(
                "elements are nested more than {} deep; raise the depth limit if that is meant",
                self.limits.depth
            );
            return Err(Error::new(ErrorKind::Limit, cause).at_offset(self.source, start));
        }
        if self.open.is_empty() && !self.finished.is_empty() {
            return Err(self.error(start, "a second root element; a file holds one configuration"));
        }
        let gap = self.between_children(text)?;
        let mut element = self.element(tag, start)?;
        element.paired = paired;
        if !self.comments.is_empty() {
            element.trivia_mut().before = mem::take(&mut self.comments);
        }
        self.open.push(Open { element, first_child: self.finished.len(), start, gap, mixed: false });
        Ok(())
    }

    fn element(&mut self, tag: &BytesStart<'_>, start: usize) -> Result<Element> {
        let name = tag.name().0;
        if !xstream::is_legal_name(name) {
            return Err(self.error(start, "this is not a legal element name; write a literal '<' as &lt;"));
        }
        let mut element = Element::named(name.to_owned());
        if tag.len() == name.len() {
            return Ok(element);
        }
        for attribute in tag.attributes() {
            let attribute =
                attribute.map_err(|error| self.error(start, format!("bad attribute in <{name}>: {error}")))?;
            if !xstream::is_legal_name(attribute.key.0) || attribute.value.contains('<') {
                return Err(
                    self.error(start, format!("bad attribute in <{name}>: check its name, and write '<' as &lt;"))
                );
            }
            let raw = if attribute.value.contains(['\n', '\t']) {
                attribute.value.replace(['\n', '\t'], " ").into()
            } else {
                attribute.value
            };
            let mut value = String::with_capacity(raw.len());
            escape::unescape(&raw, &mut value).map_err(|_| self.error(start, BAD_REFERENCE))?;
            let key = match attribute.key.0 {
                "class" => Cow::Borrowed("class"),
                "plugin" => Cow::Borrowed("plugin"),
                key => Cow::Owned(key.to_owned()),
            };
            element.attributes.push((key, value));
        }
        self.scratch.clear();
        print::tag(&element, &mut self.scratch);
        if self.scratch != **tag && !tag.contains(char::is_control) {
            element.trivia_mut().tag = Some(tag.to_string());
        }
        Ok(element)
    }

    fn end(&mut self, text: Range<usize>) -> Result<()> {
        let is_leaf = self.open.last().is_some_and(|open| open.first_child == self.finished.len());
        let last_gap = if is_leaf { 0..0 } else { self.between_children(text.clone())? };
        let Some(mut open) = self.open.pop() else { return Err(self.error(text.end, "an end tag with no start tag")) };
        if is_leaf {
            self.leaf_text(&mut open.element, text)?;
        } else {
            open.element.children = self.finished.split_off(open.first_child);
            if open.mixed {
                let gaps = self.gaps[open.first_child..].iter().chain([&last_gap]);
                for (index, gap) in gaps.enumerate().filter(|(_, gap)| !gap.is_empty()) {
                    *text_before(&mut open.element.text, &mut open.element.children[..index]) =
                        self.slice(gap.clone()).to_owned();
                }
            }
            self.gaps.truncate(open.first_child);
            open.element.paired = false;
        }
        if !self.comments.is_empty() {
            open.element.trivia_mut().inside = mem::take(&mut self.comments);
        }
        self.finished.push(open.element);
        self.gaps.push(open.gap);
        Ok(())
    }

    fn leaf_text(&mut self, element: &mut Element, span: Range<usize>) -> Result<()> {
        let raw = self.slice(span.clone());
        if self.pieces.is_none() && escape::is_plain(raw) {
            element.text = raw.to_owned();
            return Ok(());
        }
        let in_one_piece = self.pieces.is_none();
        element.text = self.take_text(span.clone())?;
        if in_one_piece {
            self.scratch.clear();
            escape::text(&element.text, &mut self.scratch);
            let raw = self.slice(span);
            let is_legal =
                || !raw.contains(|c: char| c.is_control() && !matches!(c, '\n' | '\t')) && !raw.contains("]]>");
            if self.scratch != raw && is_legal() {
                element.trivia_mut().text = Some(raw.to_owned());
            }
        }
        Ok(())
    }

    /// Handles the text in front of a child or after the last one. Returns its span if it is only indentation.
    fn between_children(&mut self, span: Range<usize>) -> Result<Range<usize>> {
        if self.pieces.is_none() && escape::is_blank(self.slice(span.clone())) {
            return Ok(span);
        }
        let text = self.take_text(span.clone())?;
        if escape::is_blank(&text) {
            return Ok(0..0);
        }
        let Some(open) = self.open.last_mut() else {
            let blanks = self.slice(span.clone()).len() - self.slice(span.clone()).trim_start().len();
            return Err(self.error(span.start + blanks, STRAY_TEXT));
        };
        open.mixed = true;
        *text_before(&mut open.element.text, &mut self.finished[open.first_child..]) = text;
        Ok(0..0)
    }

    fn take_text(&mut self, span: Range<usize>) -> Result<String> {
        let mut text = self.pieces.take().unwrap_or_else(|| String::with_capacity(span.len()));
        escape::unescape(self.slice(span.clone()), &mut text)
            .map_err(|offset| self.error(span.start + offset, BAD_REFERENCE))?;
        Ok(text)
    }

    fn piece(&mut self, text: Range<usize>, literal: &str) -> Result<()> {
        self.pieces = Some(self.take_text(text)? + literal);
        Ok(())
    }

    fn comment(&mut self, text: Range<usize>, span: Range<usize>) -> Result<()> {
        self.comments.push(self.slice(span).to_owned());
        self.piece(text, "")
    }

    fn finish(mut self, text: Range<usize>) -> Result<Document> {
        if let Some(open) = self.open.last() {
            let cause = format!("<{}> is never closed; the file may have been cut short", open.element.name);
            return Err(self.error(open.start, cause));
        }
        self.between_children(text.clone())?;
        let Some(root) = self.finished.pop() else {
            return Err(self.error(0, "the file is empty: there is no root element"));
        };
        self.frame.tail = self.comments.iter().flat_map(|comment| ["\n", comment]).collect();
        self.frame.tail += &"\n".repeat(self.slice(text).matches('\n').count());
        Ok(Document { frame: self.frame, root })
    }

    fn error(&self, offset: usize, cause: impl Into<String>) -> Error {
        Error::new(ErrorKind::Syntax, cause).at_offset(self.source, offset)
    }
}

impl<'a> Parser<'a> {
    fn slice(&self, span: Range<usize>) -> &'a str {
        self.source.get(span).unwrap_or_default()
    }
}

const STRAY_TEXT: &str = "text outside the root element; this is not an XML file, or it has stray text";
const BAD_REFERENCE: &str = "'&' does not start a character reference that XML defines; write a literal '&' as &amp;";

/// Where the text that follows `children` is kept.
fn text_before<'a>(parent_text: &'a mut String, children: &'a mut [Element]) -> &'a mut String {
    children.last_mut().map_or(parent_text, |previous| &mut previous.trivia_mut().tail)
}

fn describe(error: &quick_xml::Error) -> String {
    match error {
        quick_xml::Error::IllFormed(quick_xml::errors::IllFormedError::UnclosedReference) => BAD_REFERENCE.to_owned(),
        // The message quotes the document, so it is cut short and kept free of control characters.
        other => other.to_string().chars().take(200).map(|c| if c.is_control() { ' ' } else { c }).collect(),
    }
}
