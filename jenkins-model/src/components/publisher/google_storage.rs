use crate::components::declare::*;

/// Uploads to Google Cloud Storage.
#[component(
    Publisher,
    class = "com.google.jenkins.plugins.storage.GoogleCloudStorageUploader",
    plugin = "google-storage-plugin",
    takes(credentials_id, uploads)
)]
pub struct GcsUploader {
    /// The id of the credentials to use.
    credentials_id: String,
    /// What is done: at least one thing.
    uploads: Vec<GcsUpload>,
}

slot! {
    /// Any operation of a [`GcsUploader`].
    pub GcsUpload
}

/// Declares an operation with the fields that all have.
macro_rules! upload {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// What is cut from the start of each file's path, ending in a slash.
            path_prefix: Option<String>,
            /// The bucket and the path in it, starting with `gs://`.
            #[field(xml = "bucketNameWithVars")]
            bucket: String,
            /// Lets anyone read what is uploaded.
            shared_publicly: bool,
            /// Runs for failed builds too.
            for_failed_jobs: bool,
            /// Lets browsers show the files, and not download them.
            show_inline: bool,
            /// A helper object that today's plugin does not save.
            #[field(runtime)]
            module: Option<Element>,
            $($fields)*
        }
    };
}

upload! {
    /// Uploads files to a bucket.
    #[component(GcsUpload, class = "com.google.jenkins.plugins.storage.ClassicUpload",
        plugin = "google-storage-plugin", takes(bucket, pattern))]
    pub struct GcsFiles {
        /// An Ant pattern for the files.
        #[field(xml = "sourceGlobWithVars")]
        pattern: String,
    }
}

upload! {
    /// Uploads the build's log to a bucket.
    #[component(GcsUpload, class = "com.google.jenkins.plugins.storage.StdoutUpload", plugin = "google-storage-plugin",
        takes(bucket))]
    pub struct GcsBuildLog {
        /// The name that it gets.
        #[field(default = "build-log.txt")]
        log_name: String,
    }
}

upload! {
    /// Makes a bucket delete its objects after a time.
    #[component(GcsUpload, class = "com.google.jenkins.plugins.storage.ExpiringBucketLifecycleManager",
        plugin = "google-storage-plugin", takes(bucket, days))]
    pub struct GcsExpiry {
        /// How long they are kept.
        #[field(xml = "bucketObjectTTL")]
        days: u32,
    }
}

/// Uploads only the build's log to Google Cloud Storage.
#[component(
    Publisher,
    class = "com.google.jenkins.plugins.storage.StdoutUploadStep",
    plugin = "google-storage-plugin",
    takes(credentials_id, upload)
)]
pub struct GcsUploadLog {
    /// Where to.
    upload: GcsBuildLog,
    /// The id of the credentials to use.
    credentials_id: String,
}

/// Sets only the lifetime of the objects in a Google Cloud Storage bucket.
#[component(
    Publisher,
    class = "com.google.jenkins.plugins.storage.ExpiringBucketLifecycleManagerStep",
    plugin = "google-storage-plugin",
    takes(credentials_id, expiry)
)]
pub struct GcsSetExpiry {
    /// The bucket and the lifetime.
    #[field(xml = "upload")]
    expiry: GcsExpiry,
    /// The id of the credentials to use.
    credentials_id: String,
}
