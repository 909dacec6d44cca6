use std::mem::take;

use crate::{
    components::declare::*,
    step::{SecureScript, classpath_entry, secure_script},
};

/// Runs Groovy on the controller, to change or decorate the build.
#[component(Publisher, class = "org.jvnet.hudson.plugins.groovypostbuild.GroovyPostbuildRecorder",
    plugin = "groovy-postbuild", job_dsl = "groovyPostBuild", takes(script), normalize = normalize_groovy)]
pub struct GroovyPostBuild {
    /// The old form of `script`.
    #[field(legacy)]
    groovy_script: Option<String>,
    /// The script.
    script: SecureScript,
    /// What happens if it fails.
    #[field(xml = "behavior")]
    on_error: GroovyErrorResult,
    /// The old form of the script's class path.
    #[field(legacy, add = classpath_entry)]
    classpath: Vec<GroovyPostBuildPath>,
    /// Also runs for a matrix build as a whole.
    run_for_matrix_parent: bool,
}

/// What a failing [`GroovyPostBuild`] does to the build.
#[text_enum]
pub enum GroovyErrorResult {
    /// Nothing.
    #[xml("0")]
    Unchanged,
    /// Makes it unstable.
    #[xml("1")]
    Unstable,
    /// Fails it.
    #[xml("2")]
    Failure,
}

/// An entry on the class path of a [`GroovyPostBuild`], in its old form.
#[component(class = "org.jvnet.hudson.plugins.groovypostbuild.GroovyScriptPath", takes(path))]
pub struct GroovyPostBuildPath {
    /// A file on the controller.
    path: String,
}

fn normalize_groovy(groovy: &mut GroovyPostBuild) {
    let Some(text) = groovy.groovy_script.take() else { return };
    groovy.script = secure_script(text).sandbox(false);
    for entry in take(&mut groovy.classpath) {
        let url = if entry.path.starts_with('/') { format!("file:{}", entry.path) } else { entry.path };
        groovy.script.classpath.get_or_insert_default().push(classpath_entry(url));
    }
}

/// Runs scripts, depending on what the log says.
#[component(
    Publisher,
    class = "hudson.plugins.postbuildtask.PostbuildTask",
    plugin = "postbuild-task",
    job_dsl = "postBuildTask"
)]
pub struct PostBuildTasks {
    /// The scripts.
    tasks: Vec<PostBuildTask>,
}

/// A script that runs if the log matches.
#[component(class = "hudson.plugins.postbuildtask.TaskProperties", job_dsl = "task", takes(script))]
pub struct PostBuildTask {
    /// What the log has to hold.
    log_texts: Vec<LogText>,
    /// Fails the build if the script fails.
    #[field(xml = "EscalateStatus")]
    escalate_status: bool,
    /// Runs only if all has gone well so far.
    #[field(xml = "RunIfJobSuccessful")]
    run_if_job_successful: bool,
    /// Only older versions of the plugin use it.
    #[field(xml = "logText", legacy)]
    old_log_text: Option<String>,
    /// A shell or batch script.
    script: String,
}

/// A text that a [`PostBuildTask`] looks for.
#[component(class = "hudson.plugins.postbuildtask.LogProperties", takes(pattern))]
pub struct LogText {
    /// A regular expression.
    #[field(xml = "logText")]
    pattern: String,
    /// How it is combined with the next.
    operator: LogTextOperator,
}

/// How a [`LogText`] is combined with the next.
#[text_enum]
pub enum LogTextOperator {
    /// Both have to match.
    And,
    /// One has to match.
    Or,
}

/// Runs scripts and steps after the build.
#[component(Publisher, class = "org.jenkinsci.plugins.postbuildscript.PostBuildScript", plugin = "postbuildscript")]
pub struct PostBuildScript {
    /// What runs.
    #[field(xml = "config")]
    actions: PostBuildActions,
    /// Only older versions of the plugin use it.
    #[field(legacy, add = old_script_file)]
    generic_script_file_list: Vec<OldPostBuildFile>,
    /// Only older versions of the plugin use it.
    #[field(legacy, add = old_groovy_file)]
    groovy_script_file_list: Vec<OldPostBuildGroovyFile>,
    /// Only older versions of the plugin use it.
    #[field(legacy, add = old_groovy_script)]
    groovy_script_content_list: Vec<OldPostBuildGroovy>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    build_steps: Vec<Step>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    script_only_if_success: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    script_only_if_failure: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    mark_build_unstable: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    execute_on: Option<PostBuildScope>,
}

/// Runs scripts and steps after a matrix build, or after its combinations.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.postbuildscript.MatrixPostBuildScript",
    plugin = "postbuildscript"
)]
pub struct MatrixPostBuildScript {
    /// What runs.
    #[field(xml = "config")]
    actions: PostBuildActions,
}

/// What runs after a build.
#[component(class = "org.jenkinsci.plugins.postbuildscript.model.Configuration")]
pub struct PostBuildActions {
    /// Scripts in files.
    script_files: Vec<PostBuildFile>,
    /// Groovy code that is kept in the job.
    groovy_scripts: Vec<PostBuildGroovy>,
    /// Groups of steps.
    #[field(xml = "buildSteps")]
    step_groups: Vec<PostBuildSteps>,
    /// Makes the build unstable, and not failed, if one of them fails.
    mark_build_unstable: bool,
}

/// Adds the fields that say when and where something runs.
macro_rules! post_build_item {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// The results after which it runs.
            #[field(set)]
            results: Vec<BuildResult>,
            /// The nodes on which it runs.
            role: PostBuildRole,
            /// The builds of a matrix job after which it runs.
            execute_on: PostBuildScope,
            $($fields)*
        }
    };
}

post_build_item! {
    /// A script file that runs after a build.
    #[component(class = "org.jenkinsci.plugins.postbuildscript.model.ScriptFile", takes(path, results))]
    pub struct PostBuildFile {
        /// Its path, and any arguments.
        #[field(xml = "filePath")]
        path: String,
        /// How it is run.
        script_type: PostBuildLanguage,
        /// Runs Groovy with restricted rights.
        sandboxed: bool,
    }
}

post_build_item! {
    /// Groovy that runs after a build.
    #[component(class = "org.jenkinsci.plugins.postbuildscript.model.Script", takes(content, results))]
    pub struct PostBuildGroovy {
        /// The code.
        content: String,
        /// Runs it with restricted rights.
        sandboxed: bool,
    }
}

post_build_item! {
    /// Steps that run after a build.
    #[component(class = "org.jenkinsci.plugins.postbuildscript.model.PostBuildStep", takes(results))]
    pub struct PostBuildSteps {
        /// The build steps that are run after the build.
        #[field(xml = "buildSteps")]
        steps: Vec<Step>,
        /// Skips the rest if one fails.
        stop_on_failure: bool,
    }
}

/// The nodes on which something runs after a build.
#[text_enum]
pub enum PostBuildRole {
    /// Any.
    Both,
    /// Only the controller.
    #[xml("MASTER")]
    Controller,
    /// Only agents.
    #[xml("SLAVE")]
    Agent,
}

/// The builds of a matrix job after which something runs.
#[text_enum]
pub enum PostBuildScope {
    /// Both kinds.
    Both,
    /// The build as a whole.
    Matrix,
    /// That of each combination.
    Axes,
}

/// How a [`PostBuildFile`] is run.
#[text_enum]
pub enum PostBuildLanguage {
    /// As a shell or batch script.
    Generic,
    /// As Groovy.
    Groovy,
}

/// The old form of a [`PostBuildFile`].
#[component(class = "org.jenkinsci.plugins.postbuildscript.GenericScript", takes(file_path))]
pub struct OldPostBuildFile {
    /// Where the script is.
    file_path: String,
}

/// The old form of a [`PostBuildFile`] in Groovy.
#[component(class = "org.jenkinsci.plugins.postbuildscript.GroovyScriptFile", takes(file_path))]
pub struct OldPostBuildGroovyFile {
    /// Where the script is.
    file_path: String,
}

/// The old form of a [`PostBuildGroovy`].
#[component(class = "org.jenkinsci.plugins.postbuildscript.GroovyScriptContent", takes(content))]
pub struct OldPostBuildGroovy {
    /// The code.
    content: String,
}
