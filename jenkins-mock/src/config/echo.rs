//! Jenkins copies posted XML to disk through an identity transform, which keeps the layout and
//! comments but respells the declaration, empty elements and escapes.

use std::fmt::Write;

use encoding_rs::{Encoding, UTF_8};
use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_predefined_entity,
    events::{BytesStart, Event},
};

use crate::http::{self, Outcome, Refusal};

/// Decodes a document by its byte order mark or declaration, and otherwise as UTF-8.
pub(crate) fn decode_by_declaration(bytes: &[u8]) -> Outcome<String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    if let Ok(Event::Decl(declaration)) =
        Reader::from_str(&http::latin1(bytes.get(..200).unwrap_or(bytes))).read_event()
        && let Some(Ok(charset)) = declaration.encoding()
        && !charset.eq_ignore_ascii_case("utf-8")
    {
        return http::decode(bytes, &charset).ok_or(Refusal::exception("the declared encoding is unknown"));
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes.get(mark..).unwrap_or_default());
    Ok(text.ok_or_else(|| Refusal::exception(format!("the document is not valid {}", encoding.name())))?.into_owned())
}

pub(super) fn echo(text: &str) -> Outcome<String> {
    if text.starts_with('\u{feff}') {
        return Err(Refusal::exception("content is not allowed before the root element"));
    }
    let mut echo =
        Echo { xml: String::with_capacity(text.len()), version: XmlVersion::Explicit1_0, depth: 0, is_tag_open: false };
    let mut reader = Reader::from_str(text);
    loop {
        let is_first = reader.buffer_position() == 0;
        match reader.read_event().map_err(Refusal::exception)? {
            Event::Eof => break,
            Event::Decl(declaration) if is_first => {
                echo.version = declaration.xml_version().map_err(Refusal::exception)?
            }
            Event::Decl(_) => return Err(Refusal::exception("the XML declaration must come first")),
            event => echo.copy(event)?,
        }
    }
    let version = if echo.allows_controls() { "1.1" } else { "1.0" };
    Ok(format!(r#"<?xml version="{version}" encoding="UTF-8"?>{}"#, echo.xml))
}

struct Echo {
    xml: String,
    version: XmlVersion,
    depth: usize,
    /// The last start tag still lacks its `>`, in case the element turns out to be empty.
    is_tag_open: bool,
}

impl Echo {
    fn allows_controls(&self) -> bool {
        self.version == XmlVersion::Explicit1_1
    }

    fn copy(&mut self, event: Event<'_>) -> Outcome<()> {
        let was_tag_open = std::mem::take(&mut self.is_tag_open);
        if was_tag_open && !matches!(event, Event::End(_)) {
            self.xml.push('>');
        }
        match event {
            Event::Start(tag) => {
                self.start(&tag)?;
                self.depth += 1;
                self.is_tag_open = true;
            }
            Event::Empty(tag) => {
                self.start(&tag)?;
                self.xml.push_str("/>");
            }
            Event::End(tag) => {
                self.depth = self.depth.saturating_sub(1);
                if was_tag_open { self.xml.push_str("/>") } else { self.xml.extend(["</", &tag, ">"]) }
            }
            Event::Text(text) if self.depth == 0 && text.trim().is_empty() => {}
            Event::Text(text) => self.text(&text.xml_content(self.version), false)?,
            Event::CData(data) => self.xml.extend(["<![CDATA[", &data, "]]>"]),
            Event::Comment(comment) => self.xml.extend(["<!--", &comment, "-->"]),
            Event::GeneralRef(reference) => match reference.resolve_char_ref().map_err(Refusal::exception)? {
                Some(character) => self.text(character.encode_utf8(&mut [0; 4]), false)?,
                None => self.text(
                    resolve_predefined_entity(&reference).ok_or(Refusal::exception("an entity is not declared"))?,
                    false,
                )?,
            },
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, tag: &BytesStart<'_>) -> Outcome<()> {
        self.xml.extend(["<", tag.name().as_ref()]);
        for attribute in tag.attributes() {
            let attribute = attribute.map_err(Refusal::exception)?;
            self.xml.extend([" ", attribute.key.as_ref(), "=\""]);
            self.text(&attribute.normalized_value(self.version).map_err(Refusal::exception)?, true)?;
            self.xml.push('"');
        }
        Ok(())
    }

    fn text(&mut self, text: &str, in_attribute: bool) -> Outcome<()> {
        for character in text.chars() {
            match character {
                '&' => self.xml.push_str("&amp;"),
                '<' => self.xml.push_str("&lt;"),
                '>' => self.xml.push_str("&gt;"),
                '"' if in_attribute => self.xml.push_str("&quot;"),
                '\n' | '\t' if !in_attribute => self.xml.push(character),
                '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' if !self.allows_controls() => {
                    return Err(Refusal::exception("control characters need an XML 1.1 declaration"));
                }
                '\0'..='\x1f' | '\x7f'..='\u{9f}' | '\u{2028}' | '\u{10000}'.. => {
                    write!(self.xml, "&#{};", u32::from(character)).map_err(Refusal::exception)?;
                }
                _ => self.xml.push(character),
            }
        }
        Ok(())
    }
}
