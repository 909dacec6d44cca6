use crate::components::declare::*;

/// Builds with Xcode, and may sign and package an app.
#[component(Step, class = "au.com.rayh.XCodeBuilder", plugin = "xcode-plugin", normalize = normalize)]
pub struct Xcode {
    /// Cleans first.
    #[field(absent = true, default = false)]
    clean_before_build: bool,
    /// Deletes earlier test reports first.
    clean_test_reports: bool,
    /// The configuration to build.
    #[field(default = "Release")]
    configuration: String,
    /// The target; empty for all.
    target: String,
    /// The SDK, where it is not the project's.
    sdk: String,
    /// The value of `SYMROOT`.
    sym_root: String,
    /// The value of `BUILD_DIR`.
    build_dir: Option<String>,
    /// The folder of the project, where it is not the workspace.
    #[field(xml = "xcodeProjectPath")]
    project_directory: String,
    /// The project, where there are several.
    #[field(xml = "xcodeProjectFile")]
    project_file: String,
    /// Further arguments.
    #[field(xml = "xcodebuildArguments")]
    arguments: String,
    /// The Xcode scheme to build.
    #[field(xml = "xcodeSchema")]
    scheme: String,
    /// The Xcode workspace, in place of a project.
    #[field(xml = "xcodeWorkspaceFile")]
    workspace_file: String,
    /// The value of `CFBundleVersion`.
    #[field(xml = "cfBundleVersionValue")]
    bundle_version: String,
    /// The value of `CFBundleShortVersionString`.
    #[field(xml = "cfBundleShortVersionStringValue")]
    marketing_version: String,
    /// Packages and signs an `.ipa`.
    build_ipa: bool,
    /// The method in the export options.
    #[field(absent = "app-store", default = "ad-hoc")]
    ipa_export_method: String,
    /// Makes an archive.
    generate_archive: bool,
    /// Keeps the output out of the log.
    no_console_log: bool,
    /// A folder that gets the output.
    logfile_output_directory: String,
    /// Unlocks the keychain first.
    unlock_keychain: bool,
    /// The old form of `keychain_id`.
    #[field(legacy)]
    keychain_name: String,
    /// The id of credentials that name a keychain.
    keychain_id: Option<String>,
    /// The keychain, where no credentials name it.
    keychain_path: String,
    /// The password that unlocks the keychain.
    #[field(xml = "keychainPwd")]
    keychain_password: Secret,
    /// A team in the controller's settings.
    development_team_name: String,
    /// The team's id, in place of its name.
    #[field(xml = "developmentTeamID")]
    development_team_id: String,
    /// Goes on if it fails.
    allow_failing_build_results: bool,
    /// The name of the `.ipa`, with variables.
    ipa_name: String,
    /// The folder that it goes to.
    ipa_output_directory: String,
    /// Writes the two versions into the project.
    provide_application_version: Option<bool>,
    /// Writes `bundle_id` into the project.
    #[field(xml = "changeBundleID")]
    change_bundle_id: bool,
    /// The bundle's identifier.
    #[field(xml = "bundleID")]
    bundle_id: String,
    /// The `Info.plist` that holds it.
    #[field(xml = "bundleIDInfoPlistPath")]
    info_plist: String,
    /// Builds each target that matches `target`.
    #[field(xml = "interpretTargetAsRegEx")]
    target_is_regex: bool,
    /// Where the provisioning profiles come from.
    signing_method: XcodeSigning,
    /// The profiles for signing by hand.
    provisioning_profiles: Vec<ProvisioningProfile>,
    /// The name of the Xcode installation.
    #[field(xml = "xcodeName")]
    installation: Option<String>,
    /// Includes bitcode for the App Store.
    #[field(absent = true)]
    upload_bitcode: bool,
    /// Includes symbols for the App Store.
    #[field(absent = true)]
    upload_symbols: bool,
    /// Recompiles from bitcode for other exports.
    #[field(absent = true)]
    compile_bitcode: bool,
    /// The device to thin the app for.
    thinning: String,
    /// Puts on-demand resources into the bundle.
    #[field(xml = "embedOnDemandResourcesAssetPacksInBundle", default = true)]
    embed_asset_packs: bool,
    /// Where they are served otherwise.
    #[field(xml = "onDemandResourcesAssetPacksBaseURL")]
    asset_packs_url: Option<String>,
    /// Where the app is served, for its manifest.
    #[field(xml = "appURL")]
    app_url: String,
    /// Where its small picture is served.
    #[field(xml = "displayImageURL")]
    display_image_url: String,
    /// Where its large picture is served.
    #[field(xml = "fullSizeImageURL")]
    full_size_image_url: String,
    /// Where the manifest of its asset packs is served.
    #[field(xml = "assetPackManifestURL")]
    asset_pack_manifest_url: String,
    /// Only packages what is built already.
    skip_build_step: bool,
    /// Strips the symbols of Swift's libraries.
    #[field(absent = true)]
    strip_swift_symbols: bool,
    /// Installs profiles from the workspace on the agent.
    #[field(absent = true)]
    copy_provisioning_profile: bool,
    /// Uses the build system from before Xcode 10.
    use_legacy_build_system: bool,
    /// Goes on if tests fail.
    ignore_test_results: bool,
    /// Where the result bundle goes.
    result_bundle_path: Option<String>,
    /// Deletes an earlier one first.
    #[field(absent = true)]
    clean_result_bundle_path: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    configuration_build_dir: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    embedded_profile_file: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    code_signing_identity: String,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    manual_signing: bool,
}

/// Where [`Xcode`] takes provisioning profiles from.
#[text_enum]
pub enum XcodeSigning {
    /// It lets Xcode choose.
    #[xml("automatic")]
    Automatic,
    /// The project.
    #[xml("readFromProject")]
    FromProject,
    /// The job.
    #[xml("manual")]
    Manual,
}

/// The profile that one app is signed with.
#[component(class = "au.com.rayh.ProvisioningProfile", takes(app_id, profile))]
pub struct ProvisioningProfile {
    /// The bundle's identifier.
    #[field(xml = "provisioningProfileAppId")]
    app_id: String,
    /// The profile's UUID, name or file.
    #[field(xml = "provisioningProfileUUID")]
    profile: String,
}

fn normalize(step: &mut Xcode) {
    if !step.bundle_version.is_empty() || !step.marketing_version.is_empty() {
        step.provide_application_version.get_or_insert(true);
    }
}

/// Runs Clang's static analyzer on an Xcode project.
#[component(
    Step,
    class = "jenkins.plugins.clangscanbuild.ClangScanBuildBuilder",
    plugin = "clang-scanbuild-plugin",
    job_dsl = "clangScanBuild",
    takes(installation)
)]
pub struct ClangScan {
    /// The target, where no scheme is given.
    target: Option<String>,
    /// The SDK to build against, such as `iphonesimulator`.
    #[field(default = "iphonesimulator")]
    target_sdk: String,
    /// The build configuration, such as `Debug`.
    #[field(xml = "config", default = "Debug")]
    configuration: String,
    /// The name of the analyzer's installation.
    #[field(xml = "clangInstallationName")]
    installation: String,
    /// The folder of the project, where it is not the workspace.
    #[field(xml = "xcodeProjectSubPath")]
    project_directory: Option<String>,
    /// The Xcode workspace.
    workspace: Option<String>,
    /// The Xcode scheme to build.
    scheme: Option<String>,
    /// Further arguments for `scan-build`.
    #[field(xml = "scanbuildargs", default = "--use-analyzer Xcode")]
    scan_arguments: Option<String>,
    /// Further arguments for `xcodebuild`.
    #[field(xml = "xcodebuildargs", default = "-derivedDataPath $WORKSPACE/build")]
    xcode_arguments: Option<String>,
    /// The folder that the reports go to.
    #[field(default = "clangScanBuildReports")]
    output_folder_name: Option<String>,
}
