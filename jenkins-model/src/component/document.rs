//! What a component can do as the root of a file.

use std::collections::BTreeSet;

use jenkins_core::internal::Frame;

use super::AnyComponent;
use crate::{
    Diff, Inspection, ItemPath, Problem, Result, Secret, inspect, json,
    meaning::{self, Direction},
    reflect::reference,
    xml::{Document, Element, Limits},
};

/// The root, ready to be typed: references are resolved, and it remembers what stood around it.
pub(crate) fn read_document(Document { frame, mut root }: Document) -> Element {
    reference::expand(&mut root);
    if frame != Frame::default() {
        root.trivia_mut().frame = frame;
    }
    root
}

pub(crate) fn write_document(mut root: Element) -> Document {
    reference::collapse(&mut root);
    let frame = root.trivia.as_mut().map(|trivia| std::mem::take(&mut trivia.frame)).unwrap_or_default();
    Document { frame, root }
}

impl From<Document> for AnyComponent {
    fn from(document: Document) -> Self {
        read_document(document).into()
    }
}

impl AnyComponent {
    /// Reads a configuration of any kind, such as a file that may hold an item or a view.
    ///
    /// # Errors
    /// Malformed XML, with its line and column.
    pub fn from_xml(xml: impl AsRef<[u8]>) -> Result<Self> {
        Document::parse(xml).map(Self::from)
    }

    /// Reads what [`to_json`](Self::to_json) wrote, in this or an earlier release.
    ///
    /// # Errors
    /// Malformed JSON, an unknown field or a value of the wrong type, each with its place; a later format.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self> {
        json::read_file(json.as_ref(), Limits::default())
    }

    /// Reads a configuration that is either XML or JSON, within limits.
    ///
    /// # Errors
    /// As [`from_xml`](Self::from_xml) and [`from_json`](Self::from_json).
    pub fn parse(bytes: &[u8], limits: Limits) -> Result<Self> {
        // In every encoding that is read, the first character's ASCII byte comes before any other.
        match bytes.iter().find(|byte| byte.is_ascii_graphic()) {
            Some(b'{') => json::read_file(bytes, limits),
            _ => Document::parse_with(bytes, limits).map(Self::from),
        }
    }

    /// The configuration as a document.
    pub fn to_document(&self) -> Document {
        write_document(self.to_element())
    }

    /// The configuration in Jenkins' layout. All that was not changed is as it was read.
    pub fn to_xml(&self) -> String {
        self.to_document().to_xml()
    }

    /// The configuration as JSON, with a format version. Like the XML it loses nothing, so it holds the secrets too.
    pub fn to_json(&self) -> String {
        json::write_file(self)
    }

    /// What differs in meaning between this configuration and `new`.
    ///
    /// What Jenkins does when it saves is no difference: layout, the order of fields, plugin versions, defaults
    /// filled in, old forms moved to new ones.
    pub fn diff(&self, new: &Self) -> Diff {
        meaning::diff(self, new, Direction::Either)
    }

    /// What would change if `new` took the place of this configuration on a controller.
    ///
    /// Unlike [`diff`](Self::diff), it also sees a value that Jenkins could have made up, such as the id of a branch
    /// source, where only `new` has one.
    pub fn changes_to(&self, new: &Self) -> Diff {
        meaning::diff(self, new, Direction::Update)
    }

    /// What the configuration means, for a person to read: one field a line, with secrets masked.
    pub fn outline(&self) -> String {
        meaning::outline(self)
    }

    /// A text to take a digest of. Configurations that differ in meaning have different ones, unless they differ only
    /// in secrets that are not encrypted, which are left out. It may change from one release to the next.
    pub fn canonical_text(&self) -> String {
        meaning::canonical(self)
    }

    /// Makes the configuration ready to be sent as the item at `path`. Building definitions and a sync both do this.
    ///
    /// Old forms that today's plugins would drop get their current form, and parameters that were made in code get
    /// the ids that their plugins need. Those follow from the path, so they are the same in each run.
    ///
    /// ```
    /// use jenkins_model::{AnyComponent, item::Freestyle, wrapper::set_env};
    ///
    /// let mut job = AnyComponent::from(Freestyle::default().wrapper(set_env("A=1")));
    /// job.prepare(&"api".parse()?);
    /// assert!(job.to_xml().contains("<propertiesContent>A=1</propertiesContent>"));
    /// # Ok::<(), jenkins_model::Error>(())
    /// ```
    pub fn prepare(&mut self, path: &ItemPath) {
        meaning::prepare(self, path);
    }

    /// What a controller would drop on loading: components whose plugin it lacks, and fields that are newer than its
    /// plugin. `version_of` gives the version of each plugin that it has.
    pub fn unloadable(&self, version_of: impl Fn(&str) -> Option<String>) -> Vec<Problem> {
        inspect::unloadable(self, &version_of)
    }

    /// Lists the components and the plugins in the configuration, and what is wrong with it.
    pub fn inspect(&self) -> Inspection {
        inspect::inspect(self)
    }

    /// The ids of the plugins that the configuration needs.
    pub fn plugins(&self) -> BTreeSet<String> {
        inspect::plugins(self)
    }

    /// Moves old forms of settings to where Jenkins puts them when it loads the configuration.
    pub fn normalize(&mut self) {
        meaning::normalize(self);
    }

    /// Rewrites the configuration as Jenkins does when it saves: normalized, fields in order, defaults filled in, and
    /// each component marked with its plugin and the version that `version_of` gives for it.
    pub fn resave(&mut self, mut version_of: impl FnMut(&str) -> Option<String>) {
        meaning::resave(self, &mut version_of);
    }

    /// Calls `visit` with the place and the value of each secret that is not empty. In raw XML, a secret is known by
    /// its form or by its element's name.
    pub fn for_each_secret(&mut self, mut visit: impl FnMut(&str, &mut Secret)) {
        inspect::for_each_secret(self, &mut visit);
    }

    /// Takes from `live` what the controller itself owns, so that writing this in its place does not lose it: recorded
    /// actions, generated ids that are not set here, and the values of secrets that are redacted here.
    pub fn inherit(&mut self, live: &Self) {
        meaning::inherit(self, live);
    }
}
