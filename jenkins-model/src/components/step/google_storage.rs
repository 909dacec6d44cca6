use crate::{components::declare::*, publisher::GcsFiles};

/// Uploads files to Google Cloud Storage.
#[component(
    Step,
    class = "com.google.jenkins.plugins.storage.ClassicUploadStep",
    plugin = "google-storage-plugin",
    takes(credentials_id, upload)
)]
pub struct GcsUploadFiles {
    /// Which, and where to.
    upload: GcsFiles,
    /// The id of the credentials to use.
    credentials_id: String,
}

/// Downloads from Google Cloud Storage.
#[component(
    Step,
    class = "com.google.jenkins.plugins.storage.DownloadStep",
    plugin = "google-storage-plugin",
    takes(credentials_id, objects)
)]
pub struct GcsDownload {
    /// The id of the credentials to use.
    credentials_id: String,
    /// Their address, starting with `gs://`. It may have one `*`.
    #[field(xml = "bucketUri")]
    objects: String,
    /// The folder of the workspace to put them in.
    local_directory: String,
    /// What is cut from the start of each object's path, ending in a slash.
    path_prefix: Option<String>,
}
