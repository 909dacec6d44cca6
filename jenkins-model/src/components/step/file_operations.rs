use crate::{SecretForm, components::declare::*};

/// Works on files in the workspace, in the same way on every system.
#[component(Step, class = "sp.sd.fileoperations.FileOperationsBuilder", plugin = "file-operations")]
pub struct FileOperations {
    /// What is done, in order.
    #[field(xml = "fileOperations")]
    operations: Vec<FileOperation>,
}

slot! {
    /// Any operation of [`FileOperations`].
    pub FileOperation
}

/// Copies files.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileCopyOperation",
    plugin = "file-operations",
    takes(includes, target)
)]
pub struct FileCopy {
    /// Ant patterns for the files, separated by commas.
    includes: String,
    /// Ant patterns for those to leave alone.
    excludes: String,
    /// The folder to copy them to.
    #[field(xml = "targetLocation")]
    target: String,
    /// Leaves out the folders that they are in.
    #[field(xml = "flattenFiles")]
    flatten: bool,
    /// Renames them while flattening.
    #[field(xml = "renameFiles")]
    rename: bool,
    /// For `rename`, a regular expression for their paths.
    #[field(xml = "sourceCaptureExpression")]
    source_pattern: String,
    /// For `rename`, the new name, in which `$1` is the first group.
    #[field(xml = "targetNameExpression")]
    target_name: String,
    /// Leaves alone what Ant does by default, such as `.git`.
    #[field(absent = true)]
    use_default_excludes: bool,
}

/// Writes a file.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileCreateOperation",
    plugin = "file-operations",
    takes(path, content)
)]
pub struct FileCreate {
    /// The file.
    #[field(xml = "fileName")]
    path: String,
    /// Its text, in which variables are expanded.
    #[field(xml = "fileContent")]
    content: String,
}

/// Deletes files.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileDeleteOperation",
    plugin = "file-operations",
    takes(includes)
)]
pub struct FileDelete {
    /// Ant patterns for the files, separated by commas.
    includes: String,
    /// Ant patterns for those to leave alone.
    excludes: String,
    /// Leaves alone what Ant does by default, such as `.git`.
    #[field(absent = true)]
    use_default_excludes: bool,
}

/// Downloads a file.
#[component(FileOperation, class = "sp.sd.fileoperations.FileDownloadOperation", plugin = "file-operations",
    takes(url, file_name, password), check = check_download)]
pub struct FileDownload {
    /// Its address.
    url: String,
    /// The user name, if the server asks for a login.
    #[field(xml = "userName")]
    username: String,
    /// The folder to put it in.
    #[field(xml = "targetLocation")]
    target: String,
    /// The name that it gets.
    #[field(xml = "targetFileName")]
    file_name: String,
    /// The password as the controller has encrypted it. The plugin needs that form even of an empty one.
    password: Secret,
    /// The host of a proxy.
    proxy_host: String,
    /// Its port.
    proxy_port: String,
}

fn check_download(download: &FileDownload) -> Vec<Problem> {
    warn_if(
        matches!(download.password.form(), SecretForm::Empty | SecretForm::Plain),
        "password",
        "the download fails unless this is a value that the controller has encrypted, even for an empty password",
    )
}

/// Appends one file to another.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileJoinOperation",
    plugin = "file-operations",
    takes(source, target)
)]
pub struct FileJoin {
    /// The file that is appended.
    #[field(xml = "sourceFile")]
    source: String,
    /// The file that grows.
    #[field(xml = "targetFile")]
    target: String,
}

/// Converts a properties file to JSON.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FilePropertiesToJsonOperation",
    plugin = "file-operations",
    takes(source, target)
)]
pub struct FilePropertiesToJson {
    /// The properties file.
    #[field(xml = "sourceFile")]
    source: String,
    /// The JSON file.
    #[field(xml = "targetFile")]
    target: String,
}

/// Renames or moves a file.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileRenameOperation",
    plugin = "file-operations",
    takes(source, destination)
)]
pub struct FileRename {
    /// Its path.
    source: String,
    /// Its new path.
    destination: String,
}

/// Expands the build's variables in files.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileTransformOperation",
    plugin = "file-operations",
    takes(includes)
)]
pub struct FileTransform {
    /// Ant patterns for the files, separated by commas.
    includes: String,
    /// Ant patterns for those to leave alone.
    excludes: String,
    /// Leaves alone what Ant does by default, such as `.git`.
    #[field(absent = true)]
    use_default_excludes: bool,
}

/// Unpacks a tar file.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileUnTarOperation",
    plugin = "file-operations",
    takes(archive)
)]
pub struct FileUntar {
    /// The file.
    #[field(xml = "filePath")]
    archive: String,
    /// The folder to unpack it into.
    #[field(xml = "targetLocation")]
    target: String,
    /// Whether it is compressed with gzip.
    #[field(xml = "isGZIP")]
    gzip: bool,
}

/// Unpacks a ZIP file.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FileUnZipOperation",
    plugin = "file-operations",
    takes(archive)
)]
pub struct FileUnzip {
    /// The file.
    #[field(xml = "filePath")]
    archive: String,
    /// The folder to unpack it into.
    #[field(xml = "targetLocation")]
    target: String,
}

/// Packs a folder into a ZIP file of its name.
#[component(FileOperation, class = "sp.sd.fileoperations.FileZipOperation", plugin = "file-operations", takes(folder))]
pub struct FileZip {
    /// The folder.
    #[field(xml = "folderPath")]
    folder: String,
    /// The folder to put the file in.
    #[field(xml = "outputFolderPath")]
    target: String,
}

/// Copies what a folder of the workspace holds.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FolderCopyOperation",
    plugin = "file-operations",
    takes(source, destination)
)]
pub struct FolderCopy {
    /// The folder.
    #[field(xml = "sourceFolderPath")]
    source: String,
    /// The folder to copy to.
    #[field(xml = "destinationFolderPath")]
    destination: String,
}

/// Creates a folder in the workspace.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FolderCreateOperation",
    plugin = "file-operations",
    takes(path)
)]
pub struct FolderCreate {
    /// The folder.
    #[field(xml = "folderPath")]
    path: String,
}

/// Deletes a folder of the workspace, with all that it holds.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FolderDeleteOperation",
    plugin = "file-operations",
    takes(path)
)]
pub struct FolderDelete {
    /// The folder.
    #[field(xml = "folderPath")]
    path: String,
}

/// Renames or moves a folder of the workspace.
#[component(
    FileOperation,
    class = "sp.sd.fileoperations.FolderRenameOperation",
    plugin = "file-operations",
    takes(source, destination)
)]
pub struct FolderRename {
    /// Its path.
    source: String,
    /// Its new path.
    destination: String,
}
