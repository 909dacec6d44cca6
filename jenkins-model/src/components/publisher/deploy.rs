use crate::components::declare::*;

/// Deploys a WAR or EAR file to application servers.
#[component(Publisher, class = "hudson.plugins.deploy.DeployPublisher", plugin = "deploy", takes(war))]
pub struct DeployToContainer {
    /// The servers.
    #[field(xml = "adapters")]
    containers: Vec<WebContainer>,
    /// The path that the application answers under.
    context_path: String,
    /// Ant patterns of the files.
    war: String,
    /// Also deploys after a failed build.
    on_failure: bool,
    /// The one server of older versions.
    #[field(legacy)]
    adapter: Option<WebContainer>,
}

slot! {
    /// Any application server that [`DeployToContainer`] reaches.
    pub WebContainer
}

/// Adds the login and the address of a server.
macro_rules! container {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The password in Base64, before credentials.
            #[field(legacy)]
            password_scrambled: Option<Secret>,
            /// The user, before credentials.
            #[field(legacy)]
            user_name: Option<String>,
            /// The password, before credentials.
            #[field(legacy)]
            password: Option<Secret>,
            /// The id of the credentials to use.
            credentials_id: String,
            /// The address of the server.
            url: String,
            $($fields)*
        }
    };
}

container! {
    /// Tomcat 7.
    #[component(WebContainer, class = "hudson.plugins.deploy.tomcat.Tomcat7xAdapter", plugin = "deploy", takes(url,
        credentials_id))]
    pub struct Tomcat7 {
        /// A context path for this server alone.
        alternative_deployment_context: Option<String>,
        /// The path of the manager application, if it is not the usual one.
        #[field(xml = "path")]
        manager_path: String,
    }
}

container! {
    /// Tomcat 8.
    #[component(WebContainer, class = "hudson.plugins.deploy.tomcat.Tomcat8xAdapter", plugin = "deploy", takes(url,
        credentials_id))]
    pub struct Tomcat8 {
        /// A context path for this server alone.
        alternative_deployment_context: Option<String>,
        /// The path of the manager application, if it is not the usual one.
        #[field(xml = "path")]
        manager_path: String,
    }
}

container! {
    /// Tomcat 9.
    #[component(WebContainer, class = "hudson.plugins.deploy.tomcat.Tomcat9xAdapter", plugin = "deploy", takes(url,
        credentials_id))]
    pub struct Tomcat9 {
        /// A context path for this server alone.
        alternative_deployment_context: Option<String>,
        /// The path of the manager application, if it is not the usual one.
        #[field(xml = "path")]
        manager_path: String,
    }
}

container! {
    /// JBoss AS 4.
    #[component(WebContainer, class = "hudson.plugins.deploy.jboss.JBoss4xAdapter", plugin = "deploy", takes(url,
        credentials_id))]
    pub struct Jboss4 {}
}

container! {
    /// JBoss AS 7.
    #[component(WebContainer, class = "hudson.plugins.deploy.jboss.JBoss7xAdapter", plugin = "deploy", takes(url,
        credentials_id))]
    pub struct Jboss7 {}
}
