use crate::components::declare::*;

/// Runs a virtual X display for the length of the build.
#[component(
    Wrapper,
    class = "org.jenkinsci.plugins.xvfb.Xvfb",
    alias = "org.jenkinsci.plugins.xvfb.XvfbBuildWrapper",
    plugin = "xvfb",
    job_dsl = "xvfb",
    takes(installation)
)]
pub struct Xvfb {
    /// The name of the Xvfb installation.
    #[field(xml = "installationName")]
    installation: String,
    /// The number of the display, where it is not derived from the executor's.
    #[field(xml = "displayName")]
    display: Option<u32>,
    /// Its width, height and depth.
    #[field(default = "1024x768x24")]
    screen: String,
    /// Writes Xvfb's output to the log.
    debug: bool,
    /// How long Xvfb gets to start, in seconds.
    #[field(default = 1)]
    timeout: u64,
    /// What is added to the executor's number.
    #[field(xml = "displayNameOffset", default = 1)]
    display_offset: u32,
    /// Further arguments.
    additional_options: String,
    /// Keeps it running for the post-build actions.
    shutdown_with_build: bool,
    /// Lets Xvfb choose the number.
    #[field(xml = "autoDisplayName")]
    auto_display: bool,
    /// The only agents on which it is started.
    assigned_labels: Option<String>,
    /// Keeps numbers apart between agents on the same machine.
    parallel_build: bool,
}

/// Runs a VNC display for the length of the build.
#[component(Wrapper, class = "hudson.plugins.xvnc.Xvnc", plugin = "xvnc", job_dsl = "xvnc")]
pub struct Xvnc {
    /// Archives a picture of it at the end.
    take_screenshot: bool,
    /// Gives each build its own Xauthority file.
    #[field(absent = true)]
    use_xauthority: bool,
}

/// Runs an Android emulator for the length of the build.
#[component(Wrapper, class = "hudson.plugins.android_emulator.AndroidEmulator", plugin = "android-emulator",
    normalize = normalize_emulator)]
pub struct AndroidEmulator {
    /// A copy of the controller's settings.
    #[field(runtime)]
    descriptor: Option<Element>,
    /// An existing virtual device, in place of the settings that follow.
    avd_name: Option<String>,
    /// The version of Android.
    os_version: Option<String>,
    /// The emulated screen's dots per inch, or a name such as `hdpi`.
    screen_density: Option<String>,
    /// Its size.
    screen_resolution: Option<String>,
    /// The emulator's language and country, such as `en_US`.
    device_locale: Option<String>,
    /// The system image's architecture.
    target_abi: Option<String>,
    /// The model of device.
    device_definition: Option<String>,
    /// The size of the SD card, such as `32M`.
    sd_card_size: Option<String>,
    /// What tells this device from others with the same settings.
    avd_name_suffix: Option<String>,
    /// Further hardware settings.
    hardware_properties: Vec<EmulatorProperty>,
    /// Resets the device first.
    wipe_data: bool,
    /// Shows its window.
    show_window: bool,
    /// Starts from a snapshot.
    use_snapshots: bool,
    /// Deletes the device afterwards.
    delete_after_build: bool,
    /// How long to wait before starting it, in seconds.
    startup_delay: u32,
    /// How long it gets to boot, in seconds; 0 for the default.
    startup_timeout: u32,
    /// Further arguments.
    command_line_options: String,
    /// The emulator program, where it is not the default.
    executable: String,
    /// How long `adb` gets to answer, in seconds.
    #[field(default = 60)]
    adb_timeout: u32,
}

/// A hardware setting of an [`AndroidEmulator`].
#[component(class = "hudson.plugins.android_emulator.AndroidEmulator$HardwareProperty", takes(key, value))]
pub struct EmulatorProperty {
    /// Its name.
    key: String,
    /// What the property is set to.
    value: String,
}

fn normalize_emulator(emulator: &mut AndroidEmulator) {
    if emulator.adb_timeout == 0 {
        emulator.adb_timeout = 60;
    }
}
