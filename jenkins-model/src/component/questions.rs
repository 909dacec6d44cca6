//! What can be asked of an item or a view without knowing its type.

use std::borrow::Cow;

use super::AnyComponent;
use crate::{
    item::{MatrixJob, OrganizationFolder, ViewHolder},
    property::Property,
    reflect::Record,
    view::is_view,
    xml::Element,
};

const PROMOTION: &str = "hudson.plugins.promoted_builds.PromotionProcess";
const PROMOTIONS: &str = "hudson.plugins.promoted_builds.JobPropertyImpl";

impl AnyComponent {
    /// Whether both are of one class, under whichever of its names.
    pub fn is_same_kind(&self, other: &Self) -> bool {
        match (self.record(), other.record()) {
            (Some(own), Some(other)) => own.schema().class() == other.schema().class(),
            _ => self.class() == other.class(),
        }
    }

    /// Whether this crate declares it. Of any other kind, raw or declared by the program, only the XML is known: an item
    /// may be a folder, for one.
    pub fn is_built_in(&self) -> bool {
        self.built_in().is_some()
    }

    fn built_in(&self) -> Option<&dyn Record> {
        self.record().filter(|record| record.schema().is_built_in())
    }

    fn xml(&self) -> Cow<'_, Element> {
        self.raw().map_or_else(|| Cow::Owned(self.to_element()), Cow::Borrowed)
    }

    /// What it is, for a person to read: `freestyle`, `list view`, or the class of a kind that is not declared.
    pub fn kind_name(&self) -> String {
        match self.record().map(|record| record.schema().builder) {
            Some(builder) if !builder.is_empty() => builder.replace('_', " "),
            _ => self.class().into_owned(),
        }
    }

    /// The id of the plugin that its own class comes from, or `core`. It is `None` for a class that is not declared.
    pub fn plugin(&self) -> Option<&str> {
        Some(self.record()?.schema().plugin)
    }

    /// The first property of an item whose class `is_wanted` accepts, whether or not the item is typed.
    pub fn property(&self, is_wanted: impl Fn(&str) -> bool) -> Option<AnyComponent> {
        if let Some(record) = self.built_in() {
            let mut properties = record.by_xml::<Vec<Property>>("properties")?.iter();
            return properties.find(|property| is_wanted(&property.class())).map(|property| property.clone().into());
        }
        let xml = self.xml();
        let mut properties = xml.child("properties")?.children().iter();
        properties.find(|property| is_wanted(&property.class())).map(|property| property.clone().into())
    }

    /// The names of the promotion processes that a job has switched on.
    pub fn promotion_names(&self) -> Vec<String> {
        let Some(xml) = self.property(|class| class == PROMOTIONS).map(|it| it.to_element()) else { return Vec::new() };
        let names = xml.child("activeProcessNames");
        let names = names.into_iter().flat_map(Element::children).filter(|name| name.name() == "string");
        names.map(|name| name.text().to_owned()).collect()
    }

    /// Whether it is declared as something that only occurs inside an item or a view, such as a step.
    pub fn is_part(&self) -> bool {
        self.record().is_some_and(|record| !record.schema().slots.contains(&"Item")) && !is_view(self)
    }

    /// Whether it is a promotion process, which has a `config.xml` of its own below its job.
    pub fn is_promotion(&self) -> bool {
        self.class() == PROMOTION
    }

    /// Whether it is an item that can be disabled. One that is not typed can if it has the field.
    pub fn can_be_disabled(&self) -> bool {
        self.record().is_some_and(|record| record.by_xml::<Option<bool>>("disabled").is_some())
            || (!self.is_built_in() && self.text("disabled").is_some())
    }

    /// Whether it is an item that is disabled.
    pub fn is_disabled(&self) -> bool {
        self.text("disabled").is_some_and(|disabled| disabled == "true")
    }

    /// Disables or enables an item. It does nothing to one that [cannot be](Self::can_be_disabled).
    pub fn set_disabled(&mut self, disabled: bool) {
        if let Some(field) = self.record_mut().and_then(|record| record.by_xml_mut::<Option<bool>>("disabled")) {
            *field = Some(disabled);
        } else if self.can_be_disabled() {
            self.set_text("disabled", disabled.to_string());
        }
    }

    /// Whether it is a folder of any kind, whose configuration can hold views, credentials and managed files.
    pub fn holds_views(&self) -> bool {
        match self.built_in() {
            Some(record) => record.by_xml::<Option<ViewHolder>>("folderViews").is_some(),
            None => {
                self.xml().children().iter().any(|it| matches!(it.name(), "folderViews" | "healthMetrics" | "icon"))
            }
        }
    }

    /// Whether Jenkins resets some of its settings when it creates one, so that they only hold after an update.
    pub fn is_reset_on_creation(&self) -> bool {
        self.is::<MatrixJob>() || self.is::<OrganizationFolder>()
    }
}
