use crate::{components::declare::*, step::BuildSelector};

/// The id of credentials that the user may use.
#[component(Parameter, class = "com.cloudbees.plugins.credentials.CredentialsParameterDefinition",
    plugin = "credentials", job_dsl = "credentialsParam", builder = credentials_param, takes(name))]
pub struct CredentialsParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The id when none is given.
    default_value: String,
    /// The Java type of the credentials on offer.
    #[field(default = "com.cloudbees.plugins.credentials.common.StandardCredentials")]
    credential_type: String,
    /// Refuses an empty value.
    required: bool,
}

/// A rule for which build artifacts are copied from.
#[component(Parameter, class = "hudson.plugins.copyartifact.BuildSelectorParameter", plugin = "copyartifact",
    job_dsl = "buildSelectorParam", builder = build_selector_param, takes(name),
    normalize = super::build_selector::store_as_text)]
pub struct BuildSelectorParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The rule when none is given. Jenkins turns it into `default_selector_xml` on loading.
    default_selector: Option<BuildSelector>,
    /// That rule as XML text. A new parameter has the latest successful build here.
    #[field(default = "<StatusBuildSelector/>")]
    default_selector_xml: Option<String>,
}

/// A promoted build of another job.
#[component(Parameter, class = "hudson.plugins.promoted_builds.parameters.PromotedBuildParameterDefinition",
    plugin = "promoted-builds", builder = promoted_build_param, takes(name, project_name))]
pub struct PromotedBuildParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The job.
    #[field(jobs)]
    project_name: String,
    /// The promotion that the build must have.
    #[field(xml = "promotionProcessName")]
    process: String,
}

/// The JDK that the build uses.
#[component(Parameter, class = "com.datalex.jdkparameter.JavaParameterDefinition", plugin = "JDK_Parameter_Plugin",
    builder = jdk_param, takes(name))]
pub struct JdkParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The installation when none is given.
    #[field(xml = "defaultJDK", default = "(Default)")]
    default_jdk: String,
    /// The installations on offer.
    #[field(xml = "allowedJDKs", default = ["(All)"])]
    allowed_jdks: Vec<String>,
}

/// A version of an artifact in a Maven repository.
#[component(Parameter, class = "eu.markov.jenkins.plugin.mvnmeta.MavenMetadataParameterDefinition",
    plugin = "maven-metadata-plugin", builder = maven_version_param, takes(name, group_id, artifact_id))]
pub struct MavenVersionParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The old form of `credentials_id`.
    #[field(legacy)]
    username: String,
    /// The old form of `credentials_id`.
    #[field(legacy)]
    password: Secret,
    /// Where the versions are looked up: the address of a Maven repository.
    #[field(xml = "repoBaseUrl")]
    repository_url: String,
    /// The artifact's group.
    group_id: String,
    /// The artifact's name.
    artifact_id: String,
    /// Its file ending.
    packaging: String,
    /// The classifier of the artifact whose versions are offered.
    classifier: String,
    /// A version, or `FIRST`, `LAST`, `LATEST` or `RELEASE`.
    default_value: String,
    /// A regular expression for the versions to offer.
    version_filter: String,
    /// Their order.
    sort_order: VersionOrder,
    /// The most that are offered; empty for all.
    max_versions: String,
    /// A page that says which version is in use.
    current_artifact_info_url: String,
    /// The label for that version.
    current_artifact_info_label: String,
    /// A regular expression that finds it on the page.
    current_artifact_info_pattern: String,
    /// The id of the credentials to use.
    credentials_id: String,
}

/// The order of a list of versions.
#[text_enum]
pub enum VersionOrder {
    /// The newest first.
    #[xml("DESC")]
    Descending,
    /// The oldest first.
    #[xml("ASC")]
    Ascending,
}

/// An entry of a folder on the controller or an agent.
#[component(Parameter, class = "alex.jenkins.plugins.FileSystemListParameterDefinition",
    plugin = "filesystem-list-parameter-plugin", builder = file_system_param, takes(name, path), check = check_kinds)]
pub struct FileSystemParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The machine.
    #[field(xml = "selectedNodeName")]
    node: Option<String>,
    /// The old form of `node`.
    #[field(legacy)]
    node_name: Option<String>,
    /// The folder.
    path: String,
    /// What is offered.
    #[field(xml = "selectedType")]
    kind: FileSystemEntry,
    /// How many may be picked.
    #[field(xml = "formSelectType")]
    selection: Option<FileSelection>,
    /// Sorts by time, and not by name.
    sort_by_last_modified: bool,
    /// Sorts from last to first.
    sort_reverse_order: bool,
    /// The plugin's second copy of `kind`, which must agree with it.
    #[field(xml = "selectedEnumType")]
    effective_kind: FileSystemEntry,
    /// A regular expression for the names to offer.
    #[field(xml = "regexIncludePattern")]
    includes: String,
    /// A regular expression for the names to leave out.
    #[field(xml = "regexExcludePattern")]
    excludes: String,
    /// The value last chosen.
    #[field(runtime)]
    value: Option<String>,
    /// The value when none is given.
    default_value: Option<String>,
    /// Passes the whole path.
    include_path_in_value: bool,
}

fn check_kinds(parameter: &FileSystemParameter) -> Vec<Problem> {
    let problem =
        || Problem::warning("selectedEnumType", "the list goes by effective_kind; set it to the same as kind");
    if parameter.kind == parameter.effective_kind { Vec::new() } else { vec![problem()] }
}

/// What a [`FileSystemParameter`] offers.
#[text_enum]
pub enum FileSystemEntry {
    /// Everything.
    All,
    /// Folders.
    Directory,
    /// Files.
    File,
    /// Symbolic links.
    Symlink,
}

/// How many entries of a [`FileSystemParameter`] may be picked.
#[text_enum]
pub enum FileSelection {
    /// One.
    SingleSelect,
    /// Several.
    MultiSelect,
}
