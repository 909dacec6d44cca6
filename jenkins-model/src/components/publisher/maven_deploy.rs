use crate::{
    components::declare::*,
    wrapper::{
        ArtifactoryCredentials, ArtifactoryLogin, ArtifactoryPatterns, ArtifactoryServer, artifactory_credentials,
        artifactory_patterns,
    },
};

/// Deploys a Maven job's artifacts once all its modules are built.
#[component(Publisher, class = "hudson.maven.RedeployPublisher", plugin = "maven-plugin", job_dsl = "deployArtifacts")]
pub struct DeployArtifacts {
    /// Which `<server>` of `settings.xml` has the login.
    id: Option<String>,
    /// The repository; by default the POM's.
    url: Option<String>,
    /// Gives snapshots a timestamp.
    #[field(default = true)]
    unique_version: bool,
    /// Also deploys an unstable build.
    even_if_unstable: bool,
    /// A variable that marks a release build, which is not deployed again.
    release_env_var: Option<String>,
}

/// Links to the files that Maven deployed.
#[component(
    Publisher,
    class = "hudson.plugins.mavendeploymentlinker.MavenDeploymentLinkerRecorder",
    plugin = "maven-deployment-linker",
    job_dsl = "mavenDeploymentLinker",
    takes(regexp)
)]
pub struct LinkDeployments {
    /// A regular expression for the files; if empty, all.
    regexp: String,
}

/// Deploys a Maven job's artifacts to Artifactory.
#[component(Publisher, class = "org.jfrog.hudson.ArtifactoryRedeployPublisher", plugin = "artifactory", takes(deployer),
    normalize = normalize)]
pub struct DeployToArtifactory {
    /// Also deploys an unstable build.
    even_if_unstable: bool,
    /// The server and its repositories.
    #[field(xml = "deployerDetails")]
    deployer: Option<ArtifactoryServer>,
    /// Deploys the artifacts.
    #[field(default = true)]
    deploy_artifacts: bool,
    /// Which of them.
    #[field(xml = "artifactDeploymentPatterns")]
    artifact_patterns: ArtifactoryPatterns,
    /// A login in place of the server's.
    #[field(xml = "deployerCredentialsConfig", default = artifactory_credentials())]
    deployer_credentials: Option<ArtifactoryCredentials>,
    /// Puts variables into the build information.
    include_env_vars: bool,
    /// Which of them.
    #[field(xml = "envVarsPatterns",
        default = artifactory_patterns().excludes("*password*,*psw*,*secret*,*key*,*token*"))]
    variable_patterns: ArtifactoryPatterns,
    /// Has downstream builds resolve this build's artifacts.
    pass_identified_downstream: bool,
    /// Applies the job's build discarder in Artifactory too.
    discard_old_builds: bool,
    /// Deletes the artifacts of those builds as well.
    #[field(default = true)]
    discard_build_artifacts: bool,
    /// Does not wait for that.
    async_build_retention: bool,
    /// Properties for the artifacts, as `key=value`, separated by semicolons.
    deployment_properties: String,
    /// Records the Jira issues of the changes.
    enable_issue_tracker_integration: bool,
    /// Lets any build be promoted.
    allow_promotion_of_non_staged_builds: bool,
    /// Leaves excluded artifacts out of the build information.
    #[field(default = true)]
    filter_excluded_artifacts_from_build: bool,
    /// Also records what Maven itself needed.
    record_all_dependencies: bool,
    /// The repository that a promotion offers first.
    default_promotion_target_repository: String,
    /// Sends the build information.
    #[field(default = true)]
    deploy_build_info: bool,
    /// The status of the build from which issues are gathered.
    aggregation_build_status: Option<String>,
    /// Gathers the issues of earlier builds.
    aggregate_build_issues: bool,
    /// A name in place of the job's.
    custom_build_name: String,
    /// Uses that name.
    override_build_name: bool,
    /// The key of the project in Artifactory.
    project: Option<String>,
    /// The old form of `deployer_credentials`.
    #[field(legacy)]
    overriding_deployer_credentials: Option<ArtifactoryLogin>,
    /// The old form of `deployer`.
    #[field(legacy)]
    details: Option<ArtifactoryServer>,
    /// The old form of `deployment_properties`.
    #[field(legacy)]
    matrix_params: Option<String>,
}

fn normalize(deploy: &mut DeployToArtifactory) {
    deploy.deployer = deploy.deployer.take().or(deploy.details.take());
    if let Some(properties) = deploy.matrix_params.take().filter(|_| deploy.deployment_properties.is_empty()) {
        deploy.deployment_properties = properties;
    }
}
