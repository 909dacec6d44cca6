use crate::components::declare::*;

/// Gives the build a configuration for `kubectl`.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.kubernetes.cli.KubectlBuildWrapper",
    plugin = "kubernetes-cli",
    takes(credentials_id)
)]
pub struct WithKubectl {
    /// The URL of the API server, unless the credentials are a whole configuration.
    server_url: String,
    /// The id of the credentials to use.
    credentials_id: String,
    /// The certificate that the server's is checked against. Without one, it is not checked.
    ca_certificate: String,
    /// The name of the context.
    context_name: String,
    /// The name of the cluster.
    cluster_name: String,
    /// The namespace of the context.
    namespace: String,
    /// Lets only its owner read the file.
    #[field(xml = "restrictKubeConfigAccess")]
    restrict_access: bool,
}

/// Gives the build a configuration for `kubectl` with several clusters.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.kubernetes.cli.MultiKubectlBuildWrapper",
    plugin = "kubernetes-cli",
    takes(clusters)
)]
pub struct WithKubectlClusters {
    /// The clusters: at least one.
    #[field(xml = "kubectlCredentials")]
    clusters: Vec<KubectlCluster>,
    /// Lets only its owner read the files.
    #[field(xml = "restrictKubeConfigAccess")]
    restrict_access: bool,
}

/// A cluster of [`WithKubectlClusters`].
#[component(class = "org.jenkinsci.plugins.kubernetes.cli.KubectlCredential", takes(credentials_id))]
pub struct KubectlCluster {
    /// The URL of the API server, unless the credentials are a whole configuration.
    server_url: String,
    /// The id of the credentials to use.
    credentials_id: String,
    /// The certificate that the server's is checked against. Without one, it is not checked.
    ca_certificate: String,
    /// The name of the context.
    context_name: String,
    /// The name of the cluster.
    cluster_name: String,
    /// The namespace of the context.
    namespace: String,
}
