use crate::components::declare::*;

/// Downloads files from Artifactory before the steps, and uploads files after them.
#[component(Wrapper, class = "org.jfrog.hudson.generic.ArtifactoryGenericConfigurator", plugin = "artifactory")]
pub struct ArtifactoryGeneric {
    /// Where `upload_spec` uploads to.
    #[field(xml = "specsDeployerDetails")]
    spec_deployer: Option<ArtifactoryServer>,
    /// Where `download_spec` downloads from.
    #[field(xml = "specsResolverDetails")]
    spec_resolver: Option<ArtifactoryServer>,
    /// Where `deploy_pattern` uploads to.
    #[field(xml = "legacyDeployerDetails")]
    pattern_deployer: Option<ArtifactoryServer>,
    /// Where `resolve_pattern` downloads from.
    #[field(xml = "legacyResolverDetails")]
    pattern_resolver: Option<ArtifactoryServer>,
    /// Who uploads.
    #[field(xml = "deployerCredentialsConfig", default = artifactory_credentials())]
    deployer_credentials: Option<ArtifactoryCredentials>,
    /// Who downloads.
    #[field(xml = "resolverCredentialsConfig", default = artifactory_credentials())]
    resolver_credentials: Option<ArtifactoryCredentials>,
    /// Uses the specs, and not the patterns.
    #[field(default = true)]
    use_specs: Option<bool>,
    /// What to upload.
    upload_spec: Option<ArtifactorySpec>,
    /// What to download.
    download_spec: Option<ArtifactorySpec>,
    /// What to upload, as `pattern=>folder`, one a line.
    deploy_pattern: String,
    /// What to download, as `repository:pattern=>folder`, one a line.
    resolve_pattern: String,
    /// Applies `combination_filter`.
    multi_conf_project: bool,
    /// Properties for what is uploaded, as `a=1;b=2`.
    deployment_properties: String,
    /// Publishes a record of the build.
    #[field(default = true)]
    deploy_build_info: bool,
    /// Adds the variables to that record.
    include_env_vars: bool,
    /// Which of them.
    #[field(xml = "envVarsPatterns",
        default = artifactory_patterns().excludes("*password*,*psw*,*secret*,*key*,*token*"))]
    variable_patterns: ArtifactoryPatterns,
    /// Deletes records as the job deletes builds.
    discard_old_builds: bool,
    /// Deletes their artifacts too.
    #[field(default = true)]
    discard_build_artifacts: bool,
    /// Does not wait for that.
    async_build_retention: bool,
    /// The combinations of a matrix that upload.
    #[field(xml = "artifactoryCombinationFilter")]
    combination_filter: Option<String>,
    /// The name of the record.
    custom_build_name: String,
    /// Uses that name, and not the job's.
    override_build_name: bool,
    /// The key of the JFrog project.
    project: Option<String>,
    /// The old form of `deployer_credentials`.
    #[field(legacy)]
    overriding_deployer_credentials: Option<ArtifactoryLogin>,
    /// The old form of `resolver_credentials`.
    #[field(legacy)]
    overriding_resolver_credentials: Option<ArtifactoryLogin>,
    /// The old form of the server to upload to.
    #[field(legacy)]
    details: Option<ArtifactoryServer>,
    /// The old form of `deployment_properties`.
    #[field(legacy)]
    matrix_params: Option<String>,
    /// The old form of the server to upload to.
    #[field(legacy)]
    deployer_details: Option<ArtifactoryServer>,
    /// The old form of the server to download from.
    #[field(legacy)]
    resolver_details: Option<ArtifactoryServer>,
}

/// Connects the Artifactory Maven steps of a freestyle job to a server.
#[component(Wrapper, class = "org.jfrog.hudson.maven3.ArtifactoryMaven3Configurator", plugin = "artifactory")]
pub struct ArtifactoryMaven {
    /// Where artifacts go.
    #[field(xml = "deployerDetails")]
    deployer: Option<ArtifactoryServer>,
    /// Where dependencies come from.
    #[field(xml = "resolverDetails")]
    resolver: Option<ArtifactoryServer>,
    /// Who uploads.
    #[field(xml = "deployerCredentialsConfig", default = artifactory_credentials())]
    deployer_credentials: Option<ArtifactoryCredentials>,
    /// Who downloads.
    #[field(xml = "resolverCredentialsConfig", default = artifactory_credentials())]
    resolver_credentials: Option<ArtifactoryCredentials>,
    /// Uploads the artifacts.
    #[field(default = true)]
    deploy_artifacts: bool,
    /// Which of them.
    #[field(xml = "artifactDeploymentPatterns")]
    artifact_patterns: ArtifactoryPatterns,
    /// Adds Jira issues to the record of the build.
    enable_issue_tracker_integration: bool,
    /// Leaves artifacts that were not uploaded out of that record.
    #[field(default = true)]
    filter_excluded_artifacts_from_build: bool,
    /// Fetches dependencies from `resolver`.
    enable_resolve_artifacts: bool,
    /// Also adds the issues of earlier builds.
    aggregate_build_issues: bool,
    /// The status of the build at which those end.
    aggregation_build_status: Option<String>,
    /// Also records Maven's plugins and their dependencies.
    record_all_dependencies: bool,
    /// Properties for what is uploaded, as `a=1;b=2`.
    deployment_properties: String,
    /// Publishes a record of the build.
    #[field(default = true)]
    deploy_build_info: bool,
    /// Adds the variables to that record.
    include_env_vars: bool,
    /// Which of them.
    #[field(xml = "envVarsPatterns",
        default = artifactory_patterns().excludes("*password*,*psw*,*secret*,*key*,*token*"))]
    variable_patterns: ArtifactoryPatterns,
    /// Deletes records as the job deletes builds.
    discard_old_builds: bool,
    /// Deletes their artifacts too.
    #[field(default = true)]
    discard_build_artifacts: bool,
    /// Does not wait for that.
    async_build_retention: bool,
    /// The combinations of a matrix that upload.
    #[field(xml = "artifactoryCombinationFilter")]
    combination_filter: Option<String>,
    /// The name of the record.
    custom_build_name: String,
    /// Uses that name, and not the job's.
    override_build_name: bool,
    /// The key of the JFrog project.
    project: Option<String>,
    /// The old form of `deployer_credentials`.
    #[field(legacy)]
    overriding_deployer_credentials: Option<ArtifactoryLogin>,
    /// The old form of `resolver_credentials`.
    #[field(legacy)]
    overriding_resolver_credentials: Option<ArtifactoryLogin>,
    /// The old form of the server to upload to.
    #[field(legacy)]
    details: Option<ArtifactoryServer>,
    /// The old form of `deployment_properties`.
    #[field(legacy)]
    matrix_params: Option<String>,
}

/// Lets a Maven job fetch its dependencies from Artifactory.
#[component(
    Wrapper,
    class = "org.jfrog.hudson.maven3.ArtifactoryMaven3NativeConfigurator",
    plugin = "artifactory",
    takes(resolver)
)]
pub struct ArtifactoryResolver {
    /// Where they come from.
    #[field(xml = "resolverDetails")]
    resolver: Option<ArtifactoryServer>,
    /// The old form of `credentials`.
    #[field(legacy)]
    overriding_resolver_credentials: Option<ArtifactoryLogin>,
    /// Who downloads.
    #[field(xml = "resolverCredentialsConfig", default = artifactory_credentials())]
    credentials: Option<ArtifactoryCredentials>,
    /// The old form of `resolver`.
    #[field(legacy)]
    details: Option<ArtifactoryServer>,
}

/// Adds an action that stages a release of a Maven job in Artifactory.
#[component(Wrapper, class = "org.jfrog.hudson.release.maven.MavenReleaseWrapper", plugin = "artifactory")]
pub struct ArtifactoryRelease {
    /// What the release's tag starts with.
    tag_prefix: String,
    /// What the release's branch starts with.
    #[field(default = "REL-BRANCH-")]
    release_branch_prefix: String,
    /// The Git remote to push to.
    target_remote_name: String,
    /// The goals of a release, where they are not the job's.
    alternative_goals: String,
    /// How the form offers to set versions.
    default_versioning: ReleaseVersioning,
    /// The repository that the form offers.
    default_release_staging_repository: String,
    /// Releases on a branch of its own.
    #[field(default = true)]
    use_release_branch: bool,
    /// The modules of the last release.
    #[field(runtime)]
    maven_modules: Vec<String>,
    /// A constant that the plugin stores.
    #[field(xml = "POM__NAME", default = "pom.xml")]
    pom_name: String,
}

/// How an [`ArtifactoryRelease`] sets versions.
#[text_enum]
pub enum ReleaseVersioning {
    /// One for all modules.
    Global,
    /// One for each module.
    PerModule,
    /// It keeps them.
    #[xml("NONE")]
    Unchanged,
}

/// An Artifactory server, and the repositories to use there.
#[component(class = "org.jfrog.hudson.ServerDetails", takes(id))]
pub struct ArtifactoryServer {
    /// The server's id in the controller's settings.
    #[field(xml = "artifactoryName")]
    id: String,
    /// Its address.
    #[field(xml = "artifactoryUrl")]
    url: Option<String>,
    /// Where releases go.
    deploy_release_repository: Option<ArtifactoryRepository>,
    /// Where snapshots go, if that differs.
    deploy_snapshot_repository: Option<ArtifactoryRepository>,
    /// Where snapshots come from, if that differs.
    resolve_snapshot_repository: Option<ArtifactoryRepository>,
    /// Where releases come from.
    resolve_release_repository: Option<ArtifactoryRepository>,
    /// The old form of `deploy_release_repository`.
    #[field(legacy)]
    repository_key: Option<String>,
    /// The old form of `deploy_snapshot_repository`.
    #[field(legacy)]
    snapshots_repository_key: Option<String>,
    /// The old form of `resolve_snapshot_repository`.
    #[field(legacy)]
    download_snapshot_repository_key: Option<String>,
    /// The old form of `resolve_release_repository`.
    #[field(legacy)]
    download_release_repository_key: Option<String>,
    /// The name that the form shows for the source of snapshots.
    download_snapshot_repository_display_name: Option<String>,
    /// The name that the form shows for the source of releases.
    download_release_repository_display_name: Option<String>,
    /// A plugin on the server that proposes a release's settings.
    staging_plugin: Option<ArtifactoryStaging>,
    /// The form's copy of that plugin's name.
    user_plugin_key: Option<String>,
    /// The form's copy of its parameters.
    user_plugin_params: Option<String>,
    /// The old form of `resolve_release_repository`.
    #[field(legacy)]
    download_repository_key: Option<String>,
}

/// A repository in Artifactory.
#[component(class = "org.jfrog.hudson.RepositoryConf", takes(key))]
pub struct ArtifactoryRepository {
    /// Its key, with variables.
    #[field(xml = "keyFromText")]
    dynamic_key: String,
    /// The key that Artifactory knows the repository by.
    #[field(xml = "keyFromSelect")]
    key: String,
    /// Uses `dynamic_key`.
    dynamic_mode: bool,
}

/// A staging plugin in Artifactory.
#[component(class = "org.jfrog.hudson.PluginSettings")]
pub struct ArtifactoryStaging {
    /// The staging plugin, by its name in Artifactory.
    #[field(xml = "pluginName")]
    name: Option<String>,
    /// What the staging plugin is given.
    #[field(xml = "paramMap")]
    parameters: Option<Vec<(String, String)>>,
}

/// Who logs in to Artifactory.
#[component(class = "org.jfrog.hudson.CredentialsConfig")]
pub struct ArtifactoryCredentials {
    /// The user, where no credentials are named.
    username: Option<Secret>,
    /// That user's password.
    password: Option<Secret>,
    /// The id of the credentials to use.
    credentials_id: String,
    /// Uses these, and not the server's.
    overriding_credentials: bool,
    /// Uses `credentials_id` even if the controller is set to plain logins.
    ignore_credential_plugin_disabled: bool,
    /// The old form of `username` and `password`.
    #[field(xml = "credentials", legacy)]
    login: Option<ArtifactoryLogin>,
}

/// A login to Artifactory, as old versions stored it.
#[component(class = "org.jfrog.hudson.util.Credentials")]
pub struct ArtifactoryLogin {
    /// The user.
    username: Secret,
    /// The password that goes with the user name.
    password: Secret,
    /// A token, in place of the two.
    access_token: Option<Secret>,
}

/// A JFrog file spec.
#[component(class = "org.jfrog.hudson.SpecConfiguration", takes(json))]
pub struct ArtifactorySpec {
    /// Its text.
    #[field(xml = "spec")]
    json: Option<String>,
    /// A file that holds it.
    file_path: Option<String>,
}

/// A choice of names, by patterns with `*` that are separated by commas.
#[component(class = "org.jfrog.hudson.util.IncludesExcludes")]
pub struct ArtifactoryPatterns {
    /// Those to take; empty for all.
    #[field(xml = "includePatterns")]
    includes: String,
    /// Those to leave out.
    #[field(xml = "excludePatterns")]
    excludes: String,
}
