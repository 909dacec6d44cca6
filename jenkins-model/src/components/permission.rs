//! The permissions that can be granted on a job or a folder, as Jenkins stores them.
//!
//! ```
//! use jenkins_model::{permission, property::folder_authorization};
//!
//! let matrix = folder_authorization()
//!     .grant_group("payments", permission::ALL_OF_JOB)
//!     .grant_user("auditor", [permission::JOB_READ, permission::CREDENTIALS_VIEW]);
//! assert!(matrix.permissions.contains(&"USER:hudson.model.Item.Read:auditor".to_owned()));
//! ```

macro_rules! permissions {
    ($($(#[$doc:meta])* $name:ident = $id:literal;)*) => {
        $($(#[$doc])* pub const $name: &str = $id;)*

        /// Each constant's name and value, for the converter.
        #[doc(hidden)]
        pub const NAMED: &[(&str, &str)] = &[$((stringify!($name), $id)),*];
    };
}

permissions! {
    /// Start a build.
    JOB_BUILD = "hudson.model.Item.Build";
    /// Cancel a queued build or stop a running one.
    JOB_CANCEL = "hudson.model.Item.Cancel";
    /// Change the configuration.
    JOB_CONFIGURE = "hudson.model.Item.Configure";
    /// Create items in a folder.
    JOB_CREATE = "hudson.model.Item.Create";
    /// Delete the item.
    JOB_DELETE = "hudson.model.Item.Delete";
    /// Be sent to the login page for an item that may not be read, in place of a 404.
    JOB_DISCOVER = "hudson.model.Item.Discover";
    /// Read the configuration. It must be switched on for the controller.
    JOB_EXTENDED_READ = "hudson.model.Item.ExtendedRead";
    /// Move the item to another folder.
    JOB_MOVE = "hudson.model.Item.Move";
    /// See the item and its builds.
    JOB_READ = "hudson.model.Item.Read";
    /// Delete the workspace. It must be switched on for the controller.
    JOB_WIPE_OUT = "hudson.model.Item.WipeOut";
    /// Read the workspace.
    JOB_WORKSPACE = "hudson.model.Item.Workspace";
    /// Download artifacts. It must be switched on for the controller.
    RUN_ARTIFACTS = "hudson.model.Run.Artifacts";
    /// Delete a build.
    RUN_DELETE = "hudson.model.Run.Delete";
    /// Replay a Pipeline with another script.
    RUN_REPLAY = "hudson.model.Run.Replay";
    /// Change a build's name and description.
    RUN_UPDATE = "hudson.model.Run.Update";
    /// Change a folder's views.
    VIEW_CONFIGURE = "hudson.model.View.Configure";
    /// Create views in a folder.
    VIEW_CREATE = "hudson.model.View.Create";
    /// Delete a folder's views.
    VIEW_DELETE = "hudson.model.View.Delete";
    /// See a folder's views.
    VIEW_READ = "hudson.model.View.Read";
    /// Tag a build's revision in its repository.
    SCM_TAG = "hudson.scm.SCM.Tag";
    /// Add credentials to a folder.
    CREDENTIALS_CREATE = "com.cloudbees.plugins.credentials.CredentialsProvider.Create";
    /// Delete a folder's credentials.
    CREDENTIALS_DELETE = "com.cloudbees.plugins.credentials.CredentialsProvider.Delete";
    /// Add, change and delete a folder's credential domains.
    CREDENTIALS_MANAGE_DOMAINS = "com.cloudbees.plugins.credentials.CredentialsProvider.ManageDomains";
    /// Change a folder's credentials.
    CREDENTIALS_UPDATE = "com.cloudbees.plugins.credentials.CredentialsProvider.Update";
    /// Use an item's credentials. It must be switched on for the controller.
    CREDENTIALS_USE_ITEM = "com.cloudbees.plugins.credentials.CredentialsProvider.UseItem";
    /// Use one's own credentials in a build. It must be switched on for the controller.
    CREDENTIALS_USE_OWN = "com.cloudbees.plugins.credentials.CredentialsProvider.UseOwn";
    /// See which credentials a folder has.
    CREDENTIALS_VIEW = "com.cloudbees.plugins.credentials.CredentialsProvider.View";
}

/// All that Jenkins offers on a job by default: to read, build, change, move and delete it and its builds.
pub const ALL_OF_JOB: [&str; 12] = [
    JOB_BUILD,
    JOB_CANCEL,
    JOB_CONFIGURE,
    JOB_DELETE,
    JOB_DISCOVER,
    JOB_MOVE,
    JOB_READ,
    JOB_WORKSPACE,
    RUN_DELETE,
    RUN_REPLAY,
    RUN_UPDATE,
    SCM_TAG,
];

/// All that Jenkins offers on a folder by default: those of a job, and to create items and manage views and credentials.
pub const ALL_OF_FOLDER: [&str; 22] = [
    JOB_BUILD,
    JOB_CANCEL,
    JOB_CONFIGURE,
    JOB_CREATE,
    JOB_DELETE,
    JOB_DISCOVER,
    JOB_MOVE,
    JOB_READ,
    JOB_WORKSPACE,
    RUN_DELETE,
    RUN_REPLAY,
    RUN_UPDATE,
    SCM_TAG,
    VIEW_CONFIGURE,
    VIEW_CREATE,
    VIEW_DELETE,
    VIEW_READ,
    CREDENTIALS_CREATE,
    CREDENTIALS_DELETE,
    CREDENTIALS_MANAGE_DOMAINS,
    CREDENTIALS_UPDATE,
    CREDENTIALS_VIEW,
];
