use std::fmt;

/// An account on the fake. Its password and tokens never print.
///
/// ```
/// use jenkins_mock::{Permission, User};
///
/// let reader = User::new("reader").token("t0ken").grant([Permission::Read, Permission::JobRead]);
/// assert!(!format!("{reader:?}").contains("t0ken"));
/// ```
#[derive(Clone)]
#[must_use]
pub struct User {
    pub(crate) id: String,
    pub(crate) full_name: String,
    pub(crate) description: Option<String>,
    pub(crate) email: Option<String>,
    pub(crate) password: Option<String>,
    pub(crate) tokens: Vec<Token>,
    pub(crate) permissions: Vec<Permission>,
}

#[derive(Clone)]
pub(crate) struct Token {
    pub(crate) uuid: String,
    pub(crate) value: String,
}

impl User {
    /// A user with no way to sign in and no permission.
    pub fn new(id: impl Into<String>) -> Self {
        let id = id.into();
        Self {
            full_name: id.clone(),
            id,
            description: None,
            email: None,
            password: None,
            tokens: Vec::new(),
            permissions: Vec::new(),
        }
    }

    /// Sets the password. A POST that uses it needs a crumb.
    pub fn password(mut self, password: impl Into<String>) -> Self {
        self.password = Some(password.into());
        self
    }

    /// Adds an API token. A POST that uses it needs no crumb.
    pub fn token(mut self, token: impl Into<String>) -> Self {
        let uuid = format!("00000000-0000-4000-8000-{:012x}", self.tokens.len());
        self.tokens.push(Token { uuid, value: token.into() });
        self
    }

    /// Grants permissions on the whole controller.
    pub fn grant(mut self, permissions: impl IntoIterator<Item = Permission>) -> Self {
        self.permissions.extend(permissions);
        self
    }
}

impl fmt::Debug for User {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("User").field("id", &self.id).field("permissions", &self.permissions).finish_non_exhaustive()
    }
}

macro_rules! permissions {
    ($($variant:ident $title:literal $id:literal)*) => {
        /// A permission. It prints as Jenkins' pages name it, such as `Job/Build`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Permission {
            $(#[doc = $title] $variant,)*
        }

        impl Permission {
            pub(crate) fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id,)*
                }
            }

            pub(crate) fn from_id(id: &str) -> Option<Self> {
                match id {
                    $($id => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }

        impl fmt::Display for Permission {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(match self {
                    $(Self::$variant => $title,)*
                })
            }
        }
    };
}

permissions! {
    Administer "Overall/Administer" "hudson.model.Hudson.Administer"
    Read "Overall/Read" "hudson.model.Hudson.Read"
    JobBuild "Job/Build" "hudson.model.Item.Build"
    JobCancel "Job/Cancel" "hudson.model.Item.Cancel"
    JobConfigure "Job/Configure" "hudson.model.Item.Configure"
    JobCreate "Job/Create" "hudson.model.Item.Create"
    JobDelete "Job/Delete" "hudson.model.Item.Delete"
    JobDiscover "Job/Discover" "hudson.model.Item.Discover"
    JobExtendedRead "Job/ExtendedRead" "hudson.model.Item.ExtendedRead"
    JobMove "Job/Move" "hudson.model.Item.Move"
    JobRead "Job/Read" "hudson.model.Item.Read"
    JobWorkspace "Job/Workspace" "hudson.model.Item.Workspace"
    RunDelete "Run/Delete" "hudson.model.Run.Delete"
    RunUpdate "Run/Update" "hudson.model.Run.Update"
    ViewConfigure "View/Configure" "hudson.model.View.Configure"
    ViewCreate "View/Create" "hudson.model.View.Create"
    ViewDelete "View/Delete" "hudson.model.View.Delete"
    AgentConfigure "Agent/Configure" "hudson.model.Computer.Configure"
    AgentConnect "Agent/Connect" "hudson.model.Computer.Connect"
    AgentCreate "Agent/Create" "hudson.model.Computer.Create"
    AgentDelete "Agent/Delete" "hudson.model.Computer.Delete"
    AgentDisconnect "Agent/Disconnect" "hudson.model.Computer.Disconnect"
    CredentialsCreate "Credentials/Create" "com.cloudbees.plugins.credentials.CredentialsProvider.Create"
    CredentialsDelete "Credentials/Delete" "com.cloudbees.plugins.credentials.CredentialsProvider.Delete"
    CredentialsManageDomains "Credentials/ManageDomains" "com.cloudbees.plugins.credentials.CredentialsProvider.ManageDomains"
    CredentialsUpdate "Credentials/Update" "com.cloudbees.plugins.credentials.CredentialsProvider.Update"
    CredentialsView "Credentials/View" "com.cloudbees.plugins.credentials.CredentialsProvider.View"
    LockReserve "Lockable Resources/Reserve" "org.jenkins.plugins.lockableresources.LockableResourcesManager.Reserve"
    LockUnlock "Lockable Resources/Unlock" "org.jenkins.plugins.lockableresources.LockableResourcesManager.Unlock"
}

impl Permission {
    pub(crate) fn implies(self, wanted: Self) -> bool {
        self == wanted
            || matches!(
                (self, wanted),
                (Self::Administer, _)
                    | (Self::JobConfigure, Self::JobExtendedRead)
                    | (Self::JobRead, Self::JobDiscover)
            )
    }
}
