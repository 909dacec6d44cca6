use crate::components::declare::*;

/// Sends files to Amazon S3.
#[component(Publisher, class = "hudson.plugins.s3.S3BucketPublisher", plugin = "s3", takes(profile),
    normalize = normalize_s3)]
pub struct UploadToS3 {
    /// The account, as the controller's settings name it.
    #[field(xml = "profileName")]
    profile: String,
    /// What is sent.
    #[field(xml = "entries")]
    uploads: Vec<S3Upload>,
    /// Does not wait for earlier builds that are still running.
    dont_wait_for_concurrent_build_completion: bool,
    /// Leaves the build's result alone if sending fails.
    dont_set_build_result_on_failure: bool,
    /// The old form of `log_level`.
    #[field(xml = "consoleLogLevel", legacy)]
    old_log_level: Option<S3OldLogLevel>,
    /// How much is logged.
    #[field(xml = "consoleLogLevelString", default = S3LogLevel::Info)]
    log_level: Option<S3LogLevel>,
    /// The worst result that a failure to send may cause.
    #[field(xml = "pluginFailureResultConstraint", threshold, absent = BuildResult::Failure)]
    result_on_failure: BuildResult,
    /// Metadata for all the files.
    #[field(xml = "userMetadata", add = add_metadata)]
    metadata: Vec<S3Metadata>,
}

fn normalize_s3(s3: &mut UploadToS3) {
    s3.log_level.get_or_insert(s3.old_log_level.take().map_or(S3LogLevel::Info, |old| old.name));
}

/// How much [`UploadToS3`] logs.
#[text_enum]
pub enum S3LogLevel {
    /// Everything.
    Info,
    /// Warnings and errors.
    Warning,
    /// Errors.
    Severe,
}

/// An [`S3LogLevel`], as Java's logging saves it.
#[component]
pub struct S3OldLogLevel {
    /// The level.
    name: S3LogLevel,
    /// Its rank.
    value: i32,
    /// Where its translations are.
    resource_bundle_name: Option<String>,
}

/// Files to send to Amazon S3.
#[component(class = "hudson.plugins.s3.Entry", takes(source_file, bucket))]
pub struct S3Upload {
    /// The bucket, and any path in it.
    bucket: String,
    /// Ant patterns of the files.
    source_file: String,
    /// Ant patterns of files to leave out.
    excluded_file: String,
    /// Amazon's name of the storage class.
    #[field(default = "STANDARD")]
    storage_class: String,
    /// The bucket's region, such as `eu-west-1`.
    #[field(xml = "selectedRegion")]
    region: String,
    /// Sends nothing after a failed build.
    no_upload_on_failure: bool,
    /// Sends from the agent, and not through the controller.
    #[field(xml = "uploadFromSlave")]
    upload_from_agent: bool,
    /// Treats them as artifacts, which go with their build.
    managed_artifacts: bool,
    /// Has Amazon encrypt them.
    use_server_side_encryption: bool,
    /// Drops their folders.
    flatten: bool,
    /// Compresses them.
    gzip_files: bool,
    /// Has browsers show them, and not download them.
    show_directly_in_browser: bool,
    /// Keeps them when their build is deleted.
    keep_forever: bool,
    /// Metadata for these files.
    #[field(xml = "userMetadata", add = add_metadata)]
    metadata: Vec<S3Metadata>,
}

/// An entry of metadata in Amazon S3.
#[component(class = "hudson.plugins.s3.MetadataPair", takes(key, value))]
pub struct S3Metadata {
    /// Its name.
    key: String,
    /// Its value.
    value: String,
}

/// Sends files to a server over SCP.
#[component(
    Publisher,
    class = "be.certipost.hudson.plugin.SCPRepositoryPublisher",
    plugin = "scp",
    job_dsl = "publishScp",
    takes(site)
)]
pub struct PublishScp {
    /// The server, as the controller's settings name it.
    #[field(xml = "siteName")]
    site: String,
    /// What is sent.
    #[field(xml = "entries")]
    uploads: Vec<ScpUpload>,
}

/// Files to send over SCP.
#[component(class = "be.certipost.hudson.plugin.Entry", job_dsl = "entry", takes(source))]
pub struct ScpUpload {
    /// The folder that they go to.
    #[field(xml = "filePath")]
    destination: String,
    /// Ant patterns of the files.
    #[field(xml = "sourceFile")]
    source: String,
    /// Keeps their folders.
    keep_hierarchy: bool,
    /// Sends the log instead.
    copy_console_log: bool,
    /// Also sends after a failed build.
    copy_after_failure: bool,
}

/// Sends files to a server with the FTP Publisher plugin.
#[component(Publisher, class = "com.zanox.hudson.plugins.FTPPublisher", plugin = "ftppublisher", takes(site))]
pub struct UploadToFtpSite {
    /// The server, as the controller's settings name it.
    #[field(xml = "siteName")]
    site: String,
    /// What is sent.
    #[field(xml = "entries")]
    uploads: Vec<FtpSiteUpload>,
    /// Puts them in a folder named after the time.
    use_timestamps: bool,
    /// Drops their folders.
    #[field(default = true)]
    flatten: bool,
    /// Sends nothing.
    skip: bool,
}

/// Files that [`UploadToFtpSite`] sends.
#[component(class = "com.zanox.hudson.plugins.Entry", takes(source))]
pub struct FtpSiteUpload {
    /// The folder that they go to.
    #[field(xml = "filePath")]
    destination: String,
    /// Ant patterns of the files.
    #[field(xml = "sourceFile")]
    source: String,
}

/// Pushes NuGet packages.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.nuget.publishers.NugetPublisher",
    plugin = "nuget",
    takes(publication, packages_pattern)
)]
pub struct PublishNuget {
    /// A name for the log.
    name: String,
    /// Ant patterns of the packages.
    packages_pattern: String,
    /// What is added to the feed's address.
    publish_path: String,
    /// The feed, as the controller's settings name it.
    #[field(xml = "nugetPublicationName")]
    publication: String,
    /// Ant patterns of packages to leave out.
    packages_exclusion_pattern: String,
    /// Does not fail the build if there is no package.
    #[field(xml = "doNotFailIfNoPackagesArePublished")]
    allow_empty: bool,
}
