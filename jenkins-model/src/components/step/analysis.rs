use crate::components::declare::*;

/// Analyses the sources with SonarQube.
#[component(Step, class = "hudson.plugins.sonar.SonarRunnerBuilder", plugin = "sonar")]
pub struct SonarScanner {
    /// The server in the controller's settings.
    #[field(xml = "installationName")]
    server: Option<String>,
    /// The project's settings, where they are not in `sonar-project.properties`.
    #[field(xml = "project")]
    properties_file: String,
    /// Further settings, as in a properties file.
    properties: String,
    /// Options for the JVM.
    java_opts: String,
    /// Further arguments.
    additional_arguments: String,
    /// The name of the JDK.
    #[field(default = "(Inherit From Job)")]
    jdk: String,
    /// The name of the scanner's installation.
    #[field(xml = "sonarScannerName")]
    installation: Option<String>,
    /// The old form of `installation`.
    #[field(legacy)]
    sonar_runner_name: Option<String>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    task: String,
}

/// Looks for dependencies with known vulnerabilities, with the scanner that the plugin held before version 5.
#[component(
    Step,
    class = "org.jenkinsci.plugins.DependencyCheck.DependencyCheckBuilder",
    plugin = "dependency-check-jenkins-plugin"
)]
pub struct DependencyCheckScan {
    /// Skips builds that a change to the sources started.
    skip_on_scm_change: bool,
    /// Skips builds that another job started.
    skip_on_upstream_change: bool,
    /// What to scan, separated by commas; empty for the workspace.
    #[field(xml = "scanpath")]
    scan_path: String,
    /// Where the reports go.
    #[field(xml = "outdir")]
    output_directory: String,
    /// Where the list of vulnerabilities is kept.
    #[field(xml = "datadir")]
    data_directory: String,
    /// A file of findings to ignore.
    suppression_file: String,
    /// A file that helps to identify dependencies.
    hints_file: String,
    /// Further file endings to unpack.
    zip_extensions: String,
    /// Does not refresh that list.
    #[field(xml = "isAutoupdateDisabled")]
    skip_update: bool,
    /// Also writes HTML.
    include_html_reports: bool,
    /// Also writes a summary of vulnerabilities.
    include_vuln_reports: bool,
    /// Also writes JSON.
    include_json_reports: bool,
    /// Also writes CSV.
    include_csv_reports: bool,
}

/// Starts the OWASP ZAP proxy.
#[component(Step, class = "org.jenkinsci.plugins.zapper.ZapRunner", plugin = "zapper")]
pub struct RunZap {
    /// Where it listens.
    #[field(default = "localhost:8090")]
    host: String,
    /// Where it comes from.
    #[field(xml = "zapInstallDescription")]
    installation: ZapInstallation,
}

/// Where [`RunZap`] finds ZAP.
#[component(class = "org.jenkinsci.plugins.zapper.ZapInstallDescription")]
pub struct ZapInstallation {
    /// Whether it is built or installed.
    #[field(xml = "type")]
    kind: ZapOrigin,
    /// The folder that it is installed in.
    path: Option<String>,
    /// The Subversion URL of its sources.
    #[field(xml = "repositoryURL")]
    repository_url: Option<String>,
    /// Where they are checked out.
    source_path: Option<String>,
}

/// How ZAP gets onto the agent.
#[text_enum]
pub enum ZapOrigin {
    /// It is built from its sources.
    #[xml("auto")]
    Built,
    /// It is there already.
    #[xml("manual")]
    Installed,
}
