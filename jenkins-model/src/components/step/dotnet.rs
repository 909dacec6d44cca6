use crate::components::declare::*;

/// Runs MSBuild.
#[component(
    Step,
    class = "hudson.plugins.msbuild.MsBuildBuilder",
    plugin = "msbuild",
    job_dsl = "msBuild",
    takes(build_file)
)]
pub struct Msbuild {
    /// The name of the MSBuild installation.
    #[field(xml = "msBuildName", default = "(Default)")]
    installation: String,
    /// The project or solution.
    #[field(xml = "msBuildFile")]
    build_file: String,
    /// Further arguments.
    #[field(xml = "cmdLineArgs")]
    arguments: String,
    /// Passes the build's variables as properties.
    build_variables_as_properties: bool,
    /// Goes on if it fails.
    continue_on_build_failure: bool,
    /// Makes the build unstable if there are warnings.
    unstable_if_warnings: bool,
    /// Does not set the console's code page first.
    do_not_use_chcp_command: bool,
}

/// Runs tests with MSTest.
#[component(
    Step,
    class = "org.jenkinsci.plugins.MsTestBuilder",
    plugin = "mstestrunner",
    takes(test_files, result_file)
)]
pub struct RunMstest {
    /// The name of the MSTest installation.
    #[field(xml = "msTestName", default = "(Default)")]
    installation: String,
    /// The assemblies, one a line.
    test_files: String,
    /// A filter on the categories of tests.
    categories: String,
    /// The report to write.
    result_file: String,
    /// Further arguments.
    #[field(xml = "cmdLineArgs")]
    arguments: String,
    /// Goes on if tests fail.
    continue_on_fail: bool,
    /// Fails if no assembly is found.
    fail_if_no_tests: bool,
}

/// Writes a version into the sources of .NET assemblies.
#[component(
    Step,
    class = "org.jenkinsci.plugins.changeassemblyversion.ChangeAssemblyVersion",
    plugin = "change-assembly-version-plugin",
    takes(version)
)]
pub struct ChangeAssemblyVersion {
    /// The version that is written into the files.
    #[field(xml = "versionPattern")]
    version: String,
    /// The files to change; empty for each `AssemblyInfo.cs`.
    #[field(xml = "assemblyFile")]
    files: String,
    /// What to look for, where it is not the usual attribute.
    regex_pattern: Option<String>,
    /// What to write there, with `%s` for the version.
    replacement_pattern: Option<String>,
    /// A new title.
    assembly_title: Option<String>,
    /// A new description.
    assembly_description: Option<String>,
    /// A new company.
    assembly_company: Option<String>,
    /// A new product name.
    assembly_product: Option<String>,
    /// A new copyright notice.
    assembly_copyright: Option<String>,
    /// A new trademark notice.
    assembly_trademark: Option<String>,
    /// A new culture.
    assembly_culture: Option<String>,
}

/// Runs the Unity editor.
#[component(
    Step,
    class = "org.jenkinsci.plugins.unity3d.Unity3dBuilder",
    plugin = "unity3d-plugin",
    takes(installation, arguments)
)]
pub struct Unity {
    /// The name of the Unity installation.
    #[field(xml = "unity3dName")]
    installation: String,
    /// The command line for the Unity editor.
    #[field(xml = "argLine")]
    arguments: String,
    /// Exit codes that make the build unstable, separated by commas.
    unstable_return_codes: String,
}
