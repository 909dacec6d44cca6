use std::str::FromStr;

use super::{Element, decode, escape, parse, print};
use crate::{Error, ErrorKind, Result};

const DECLARATION: &str = "<?xml version='1.1' encoding='UTF-8'?>\n";

/// A whole XML file: a root [`Element`], and what stands around it.
#[derive(Debug, Clone)]
pub struct Document {
    #[doc(hidden)]
    pub frame: Frame,
    #[doc(hidden)]
    pub root: Element,
}

/// What stands around the root. The default is what Jenkins writes.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Frame {
    /// The declaration with its line end, where it is not Jenkins' own. Empty if there is none.
    pub head: Option<String>,
    /// Comments and line ends after the root.
    pub tail: String,
}

/// Bounds on a document, so that hostile input is refused quickly.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    pub(crate) size: usize,
    pub(crate) depth: usize,
}

impl Default for Limits {
    /// 64 MiB and 128 levels.
    fn default() -> Self {
        Self { size: 64 << 20, depth: 128 }
    }
}

impl Limits {
    /// Sets the largest document, in bytes.
    #[must_use]
    pub fn max_size(mut self, bytes: usize) -> Self {
        self.size = bytes;
        self
    }

    /// Sets the deepest nesting. Work on a tree is recursive: allow about 8 KiB of stack for each level.
    #[must_use]
    pub fn max_depth(mut self, levels: usize) -> Self {
        self.depth = levels;
        self
    }

    /// The largest document, in bytes.
    pub fn size(&self) -> usize {
        self.size
    }

    #[doc(hidden)]
    pub fn check_size(&self, bytes: usize) -> Result<()> {
        if bytes <= self.size {
            return Ok(());
        }
        let cause = format!("the document is larger than {} bytes; raise the size limit if that is meant", self.size);
        Err(Error::new(ErrorKind::Limit, cause))
    }
}

impl Document {
    /// A document with the declaration that Jenkins writes.
    pub fn new(root: Element) -> Self {
        Self { frame: Frame::default(), root }
    }

    /// Reads XML 1.0 or 1.1, in the encoding that its byte-order mark or its declaration names, or else UTF-8.
    /// Encodings other than Unicode need the feature `code-pages`, which `jenkins-model` turns on.
    ///
    /// # Errors
    /// Malformed XML, with its line and column; a `DOCTYPE`; a document beyond the default [`Limits`].
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Self> {
        Self::parse_with(bytes.as_ref(), Limits::default())
    }

    /// As [`parse`](Self::parse), within other limits.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn parse_with(bytes: &[u8], limits: Limits) -> Result<Self> {
        limits.check_size(bytes.len())?;
        parse::document(&decode::decode_xml(bytes)?, limits)
    }

    /// Reads text that is already decoded, whatever encoding it declares.
    ///
    /// # Errors
    /// As [`parse`](Self::parse).
    pub fn parse_text(xml: &str, limits: Limits) -> Result<Self> {
        limits.check_size(xml.len())?;
        parse::document(xml.trim_start_matches('\u{feff}'), limits)
    }

    /// The root element.
    pub fn root(&self) -> &Element {
        &self.root
    }

    /// The root element, to change.
    pub fn root_mut(&mut self) -> &mut Element {
        &mut self.root
    }

    /// Gives up the document for its root element.
    pub fn into_root(self) -> Element {
        self.root
    }

    /// The document in Jenkins' layout: one element a line, two spaces a level.
    ///
    /// The declaration is the one that was read, unless the text needs XML 1.1 and it says otherwise.
    pub fn to_xml(&self) -> String {
        let head = match &self.frame.head {
            Some(head) if head.contains("1.1") || !needs_xml_1_1(&self.root) => head,
            _ => DECLARATION,
        };
        let mut xml = String::with_capacity(4096);
        xml.push_str(head);
        print::element(&self.root, &mut xml);
        xml.push_str(&self.frame.tail);
        xml
    }
}

impl Frame {
    pub(crate) fn set_head(&mut self, head: String) {
        self.head = (head != DECLARATION).then_some(head);
    }
}

/// Whether some text holds a control character, which only XML 1.1 can refer to.
fn needs_xml_1_1(root: &Element) -> bool {
    root.descendants().any(|element| {
        let texts = element.attributes().map(|(_, value)| value).chain([element.text()]);
        texts.flat_map(str::bytes).any(escape::is_illegal_in_1_0)
    })
}

impl FromStr for Document {
    type Err = Error;

    fn from_str(xml: &str) -> Result<Self> {
        Self::parse_text(xml, Limits::default())
    }
}
