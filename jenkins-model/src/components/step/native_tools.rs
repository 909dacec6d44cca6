use crate::components::declare::*;

/// Generates a build system with CMake, and may run it.
#[component(Step, class = "hudson.plugins.cmake.CmakeBuilder", plugin = "cmakebuilder", job_dsl = "cmake",
    takes(installation), normalize = normalize_cmake)]
pub struct Cmake {
    /// The name of the CMake installation; `InSearchPath` finds it on the path.
    #[field(xml = "installationName")]
    installation: String,
    /// The folder to generate in.
    #[field(xml = "workingDir", default = "build")]
    build_directory: Option<String>,
    /// Further arguments.
    #[field(xml = "toolArgs")]
    arguments: Option<String>,
    /// The generator, such as `Ninja`.
    generator: Option<String>,
    /// The folder of `CMakeLists.txt`.
    source_dir: Option<String>,
    /// The value of `CMAKE_BUILD_TYPE`.
    build_type: Option<String>,
    /// A script that fills the cache.
    preload_script: Option<String>,
    /// Empties the build's folder first.
    clean_build: bool,
    /// The old form of `build_directory`.
    #[field(legacy)]
    build_dir: Option<String>,
    /// The old form of `arguments`.
    #[field(legacy)]
    cmake_args: Option<String>,
    /// Runs of the generated build system.
    tool_steps: Vec<CmakeToolStep>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    install_dir: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    other_build_type: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    make_command: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    install_command: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    project_cmake_path: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    clean_install_dir: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    builder_impl: String,
}

/// A run of the build system that [`Cmake`] has generated.
#[component(class = "hudson.plugins.cmake.BuildToolStep")]
pub struct CmakeToolStep {
    /// Its arguments.
    #[field(xml = "args")]
    arguments: Option<String>,
    /// Variables for it, as `NAME=value`, one a line.
    #[field(xml = "vars")]
    variables: Option<String>,
    /// Runs it through `cmake --build`.
    with_cmake: bool,
}

fn normalize_cmake(step: &mut Cmake) {
    step.build_directory = step.build_dir.take().or(step.build_directory.take());
    step.arguments = step.cmake_args.take().or(step.arguments.take());
}

/// Runs SCons.
#[component(
    Step,
    class = "com.thalesgroup.hudson.plugins.scons.SConsBuilderScriptFile",
    plugin = "scons",
    takes(targets)
)]
pub struct Scons {
    /// The name of the SCons installation.
    #[field(xml = "sconsName", default = "(Default)")]
    installation: String,
    /// Options, as on the command line.
    options: String,
    /// Variables, as `name=value`.
    variables: String,
    /// The targets to build.
    targets: String,
    /// The folder to run in, where it is not the workspace.
    #[field(xml = "rootSconsscriptDirectory")]
    directory: String,
    /// The build file, where it is not `SConstruct`.
    #[field(xml = "sconsscript")]
    build_file: String,
}

/// Runs Phing, the build tool for PHP.
#[component(Step, class = "hudson.plugins.phing.PhingBuilder", plugin = "phing", job_dsl = "phing", takes(targets))]
pub struct Phing {
    /// The build file, where it is not `build.xml`.
    build_file: Option<String>,
    /// The name of the Phing installation.
    #[field(xml = "name")]
    installation: Option<String>,
    /// The targets to build.
    targets: Option<String>,
    /// Properties, as in a properties file.
    properties: Option<String>,
    /// Runs in the root of the checkout, and not beside the build file.
    #[field(default = true)]
    use_module_root: bool,
    /// Further arguments.
    options: Option<String>,
}
