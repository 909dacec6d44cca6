//! An XML tree that reads whatever Jenkins writes, and writes it back in Jenkins' layout.
//!
//! ```
//! use jenkins_core::xml::Document;
//!
//! let mut document = Document::parse("<project><quietPeriod>5</quietPeriod></project>")?;
//! document.root_mut().child_or_insert("description").set_text("a && b");
//! assert_eq!(
//!     document.to_xml(),
//!     "<project>\n  <quietPeriod>5</quietPeriod>\n  <description>a &amp;&amp; b</description>\n</project>"
//! );
//! # Ok::<(), jenkins_core::Error>(())
//! ```
//!
//! Kept as read: the declaration, elements, attributes, text, order, comments, the spelling of character references,
//! and `<a/>` against `<a></a>`. Not kept: indentation, line ends, CDATA marks and the encoding (output is UTF-8).

mod decode;
pub(crate) mod document;
pub(crate) mod element;
mod escape;
pub(crate) mod mask;
mod parse;
mod print;
pub(crate) mod xstream;

pub use decode::decode_text;
pub use document::{Document, Limits};
pub use element::Element;
pub use xstream::{class_of_element_name, element_name_of_class};

/// The name of the element that [`raw`] makes of malformed text.
#[doc(hidden)]
pub const UNPARSED: &str = "malformed-raw-xml";

/// An element from XML text, for a component or a field that has no type. It fits every slot.
///
/// It never fails, so that a chain of setters needs no `?`: malformed text becomes an element that holds it, which
/// the model's `inspect` reports as an error. Do not put a value into the text with `format!`
/// unless it has been through [`escape`].
pub fn raw(xml: impl AsRef<str>) -> Element {
    let xml = xml.as_ref();
    xml.parse().unwrap_or_else(|error: crate::Error| {
        Element::named(UNPARSED).with_attribute("error", error.to_string()).with_text(xml)
    })
}

/// Text as it must be written between tags.
pub fn escape(text: &str) -> String {
    let mut xml = String::new();
    escape::text(text, &mut xml);
    xml
}
