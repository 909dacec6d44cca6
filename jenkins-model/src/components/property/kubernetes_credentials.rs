use crate::{
    components::declare::*,
    property::{Credential, CredentialScope},
};

credential! {
    /// The token of the Kubernetes service account that the controller's pod runs as.
    #[component(Credential, class = "org.jenkinsci.plugins.kubernetes.credentials.FileSystemServiceAccountCredential",
        plugin = "kubernetes-credentials", takes(id))]
    pub struct KubernetesServiceAccount {}
}

credential! {
    /// A login that is exchanged for an OpenShift token.
    #[component(Credential, class = "org.jenkinsci.plugins.kubernetes.credentials.OpenShiftBearerTokenCredentialImpl",
        plugin = "kubernetes-credentials", takes(id, username, password))]
    pub struct OpenshiftLogin {
        /// The user name.
        username: String,
        /// The password.
        password: Secret,
        /// Masks the user name in logs too.
        #[field(absent = true, default = false)]
        username_secret: bool,
    }
}
