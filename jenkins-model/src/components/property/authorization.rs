use std::mem::take;

use crate::{Fits, component::Permissions, components::declare::*};

/// Declares a permission matrix. Jobs and folders each have their own class for it.
macro_rules! permission_matrix {
    ($(#[$($attribute:tt)*])* pub struct $name:ident, $normalize:ident) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// An old switch that has no effect any more.
            #[field(legacy)]
            use_project_security: bool,
            /// The old form of `inheritance`.
            #[field(legacy)]
            blocks_inheritance: bool,
            /// Which permissions from elsewhere apply as well.
            #[field(xml = "inheritanceStrategy", absent = inherit_parent(), filled)]
            inheritance: PermissionInheritance,
            /// The grants, such as `USER:hudson.model.Item.Read:alice`. One in the old spelling, without `USER:` or
            /// `GROUP:`, applies to a user and to a group of that name.
            #[field(xml = "permission", flat, set)]
            permissions: Vec<String>,
        }

        impl $name {
            /// Grants a permission, such as [`JOB_BUILD`](crate::permission::JOB_BUILD), to a user.
            #[must_use]
            pub fn user(self, user: impl Fits<String>, permission: impl Fits<String>) -> Self {
                self.permission(format!("USER:{}:{}", permission.fit(), user.fit()))
            }

            /// Grants a permission, such as [`JOB_READ`](crate::permission::JOB_READ), to a group.
            #[must_use]
            pub fn group(self, group: impl Fits<String>, permission: impl Fits<String>) -> Self {
                self.permission(format!("GROUP:{}:{}", permission.fit(), group.fit()))
            }

            /// Grants one or several [permissions](crate::permission) to a user.
            #[must_use]
            pub fn grant_user<N>(self, user: impl Fits<String>, permissions: impl Permissions<N>) -> Self {
                let user = user.fit();
                permissions.into_ids().into_iter().fold(self, |matrix, permission| matrix.user(&user, permission))
            }

            /// Grants one or several [permissions](crate::permission) to a group.
            #[must_use]
            pub fn grant_group<N>(self, group: impl Fits<String>, permissions: impl Permissions<N>) -> Self {
                let group = group.fit();
                permissions.into_ids().into_iter().fold(self, |matrix, permission| matrix.group(&group, permission))
            }

            /// Grants one or several [permissions](crate::permission) in the old spelling, to any user and any group of this name.
            #[must_use]
            pub fn grant_user_or_group<N>(self, name: impl Fits<String>, permissions: impl Permissions<N>) -> Self {
                let name = name.fit();
                permissions.into_ids().into_iter().fold(self, |matrix, permission| matrix.permission(format!("{permission}:{name}")))
            }

            fn check(&self) -> Vec<Problem> {
                super::permissions::check(&self.permissions)
            }
        }

        fn $normalize(matrix: &mut $name) {
            matrix.use_project_security = false;
            if take(&mut matrix.blocks_inheritance) && matrix.inheritance.is::<InheritParent>() {
                matrix.inheritance = inherit_nothing().into();
            }
            matrix.permissions.sort();
            matrix.permissions.dedup();
        }
    };
}

permission_matrix! {
    /// Says who may do what with a job.
    #[component(Property, class = "hudson.security.AuthorizationMatrixProperty", plugin = "matrix-auth",
        job_dsl = "authorization", normalize = normalize_job, check = Authorization::check)]
    pub struct Authorization, normalize_job
}

permission_matrix! {
    /// Says who may do what with a folder and its contents.
    #[component(Property, class = "com.cloudbees.hudson.plugins.folder.properties.AuthorizationMatrixProperty",
        plugin = "matrix-auth", job_dsl = "authorization", normalize = normalize_folder,
        check = FolderAuthorization::check)]
    pub struct FolderAuthorization, normalize_folder
}

slot! {
    /// Any rule for which permissions an item inherits.
    pub PermissionInheritance
}

/// Inherits the permissions of the enclosing folder.
#[component(
    PermissionInheritance,
    class = "org.jenkinsci.plugins.matrixauth.inheritance.InheritParentStrategy",
    plugin = "matrix-auth"
)]
pub struct InheritParent {}

/// Inherits the controller's permissions, but no folder's.
#[component(
    PermissionInheritance,
    class = "org.jenkinsci.plugins.matrixauth.inheritance.InheritGlobalStrategy",
    plugin = "matrix-auth"
)]
pub struct InheritGlobal {}

/// Inherits no permissions. Administrators keep theirs.
#[component(
    PermissionInheritance,
    class = "org.jenkinsci.plugins.matrixauth.inheritance.NonInheritingStrategy",
    plugin = "matrix-auth"
)]
pub struct InheritNothing {}

/// Lets other jobs copy this job's artifacts.
#[component(
    Property,
    class = "hudson.plugins.copyartifact.CopyArtifactPermissionProperty",
    plugin = "copyartifact",
    takes(projects)
)]
pub struct CopyArtifactPermission {
    /// Their names, in which `*` matches anything.
    #[field(xml = "projectNameList")]
    projects: Vec<String>,
}

/// Names the people who are responsible for a job.
#[component(
    Property,
    class = "com.synopsys.arc.jenkins.plugins.ownership.jobs.JobOwnerJobProperty",
    plugin = "ownership",
    job_dsl = "ownership"
)]
pub struct JobOwnership {
    /// Who they are.
    #[field(xml = "ownership")]
    owners: Option<Owners>,
    /// Permissions that depend on ownership.
    #[field(xml = "itemSpecificSecurity")]
    security: Option<OwnerSecurity>,
}

/// Names the people who are responsible for a folder.
#[component(
    Property,
    class = "org.jenkinsci.plugins.ownership.model.folders.FolderOwnershipProperty",
    plugin = "ownership"
)]
pub struct FolderOwnership {
    /// Who they are.
    #[field(xml = "ownership")]
    owners: Option<Owners>,
}

/// The owners of an item.
#[component(class = "com.synopsys.arc.jenkins.plugins.ownership.OwnershipDescription", takes(primary))]
pub struct Owners {
    /// Whether the item has owners.
    #[field(xml = "ownershipEnabled", switch, default = true)]
    enabled: bool,
    /// The user id of the main owner.
    #[field(xml = "primaryOwnerId")]
    primary: String,
    /// The user ids of the others.
    #[field(xml = "coownersIds", set, form = "sorted-set")]
    co_owners: Vec<String>,
}

/// The permissions that a job adds to its owners' roles.
#[component(
    class = "com.synopsys.arc.jenkins.plugins.ownership.security.itemspecific.ItemSpecificSecurity",
    takes(matrix)
)]
pub struct OwnerSecurity {
    /// The grants.
    #[field(xml = "permissionsMatrix")]
    matrix: Authorization,
}
