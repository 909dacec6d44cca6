use crate::components::declare::*;

/// Attaches a tree of named values to the job.
#[component(
    Property,
    class = "job-metadata",
    alias = "com.sonyericsson.hudson.plugins.metadata.model.MetadataJobProperty",
    plugin = "metadata",
    normalize = drop_generated
)]
pub struct JobMetadata {
    /// The top level of the tree.
    #[field(form = "linked-list")]
    values: Vec<MetadataEntry>,
}

/// The plugin makes these anew on each save, with the time and the user.
fn drop_generated(metadata: &mut JobMetadata) {
    metadata.values.retain(|entry| entry.get::<MetadataTree>().is_none_or(|it| !it.generated || it.name != "job-info"));
}

slot! {
    /// Any entry of [`JobMetadata`].
    pub MetadataEntry
}

/// Declares an entry with the fields that all kinds have.
macro_rules! entry {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// What the entry is looked up by.
            name: String,
            /// What it is for.
            description: Option<String>,
            /// Whether Jenkins made it.
            generated: bool,
            /// Gives it to builds as a variable.
            exposed_to_environment: bool,
            $($fields)*
        }
    };
}

entry! {
    /// A group of entries.
    #[component(MetadataEntry, class = "metadata-tree",
        alias = "com.sonyericsson.hudson.plugins.metadata.model.values.TreeNodeMetadataValue",
        plugin = "metadata", back_reference("parent", Holder), takes(name))]
    pub struct MetadataTree {
        /// The entries.
        #[field(form = "linked-list", add = child)]
        children: Vec<MetadataEntry>,
    }
}

entry! {
    /// A text.
    #[component(MetadataEntry, class = "metadata-string",
        alias = "com.sonyericsson.hudson.plugins.metadata.model.values.StringMetadataValue",
        plugin = "metadata", back_reference("parent", Holder), takes(name, value))]
    pub struct MetadataText {
        /// The text.
        value: String,
    }
}

entry! {
    /// A number.
    #[component(MetadataEntry, class = "metadata-number",
        alias = "com.sonyericsson.hudson.plugins.metadata.model.values.NumberMetadataValue",
        plugin = "metadata", back_reference("parent", Holder), takes(name, value))]
    pub struct MetadataNumber {
        /// The number.
        value: i64,
    }
}

entry! {
    /// A date.
    #[component(MetadataEntry, class = "metadata-date",
        alias = "com.sonyericsson.hudson.plugins.metadata.model.values.DateMetadataValue", plugin = "metadata",
        back_reference("parent", Holder), takes(name, value))]
    pub struct MetadataDate {
        /// The date.
        value: MetadataMoment,
        /// Whether its time of day counts.
        #[field(xml = "checked")]
        has_time: bool,
    }
}

/// The value of a [`MetadataDate`].
#[component(takes(millis, timezone))]
pub struct MetadataMoment {
    /// Milliseconds since 1970.
    #[field(xml = "time")]
    millis: i64,
    /// The id of its time zone.
    timezone: String,
}
