//! The commonest steps, with a method for each optional argument.
//!
//! Each converts into a [`Call`]. The function of the same name in the parent module makes that call at once, from
//! the required arguments alone.

use std::time::Duration;

use super::{Call, Value, call};

/// A result that [`CatchError`] can set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Leaves the result as it is.
    Success,
    /// Marks it unstable.
    Unstable,
    /// Marks it failed.
    Failure,
}

impl From<Verdict> for Value {
    fn from(verdict: Verdict) -> Self {
        format!("{verdict:?}").to_uppercase().into()
    }
}

/// Sets `time` and `unit`, in the largest unit that loses nothing.
fn timed(call: Call, duration: Duration) -> Call {
    let millis = duration.as_millis();
    let units = [(3_600_000, "HOURS"), (60_000, "MINUTES"), (1000, "SECONDS"), (1, "MILLISECONDS")];
    let (size, unit) = units.into_iter().find(|(size, _)| millis.is_multiple_of(*size)).unwrap_or(units[3]);
    call.arg("time", i32::try_from(millis / size).unwrap_or(i32::MAX)).arg("unit", unit)
}

/// `first` is the first of the arguments that we require.
fn start(name: &str, first: Option<&'static str>) -> Call {
    match name {
        // The message is optional to Jenkins, so it needs its name.
        "slackSend" => call(name),
        // Jenkins insists on these, though they have an obvious default.
        "publishHTML" => {
            call(name).arg("keepAll", false).arg("allowMissing", false).arg("alwaysLinkToLastBuild", false)
        }
        _ => call(name).main(first),
    }
}

fn list<T: Into<Value>>(values: impl IntoIterator<Item = T>) -> Value {
    values.into_iter().map(Into::into).collect::<Vec<Value>>().into()
}

macro_rules! rust_type {
    (text) => { impl Into<Value> };
    (flag) => { bool };
    (count) => { u32 };
    (time) => { Duration };
    (verdict) => { Verdict };
    (texts) => { impl IntoIterator<Item = impl Into<Value>> };
    (calls) => { impl IntoIterator<Item = Call> };
}

macro_rules! set {
    ($call:expr, $key:literal, time, $value:ident) => {
        timed($call, $value)
    };
    ($call:expr, $key:literal, texts, $value:ident) => {
        $call.arg($key, list($value))
    };
    ($call:expr, $key:literal, calls, $value:ident) => {
        $call.arg($key, list($value))
    };
    ($call:expr, $key:literal, $other:ident, $value:ident) => {
        $call.arg($key, $value)
    };
}

macro_rules! steps {
    ($(
        #[doc = $doc:literal]
        $function:ident $type:ident $name:literal ($($required:ident $required_key:literal $required_type:ident),*) $($block:ident)?
        { $($setter:ident $key:literal $setter_type:ident),* }
    )*) => {
        $(
            #[doc = $doc]
            #[derive(Debug, Clone, PartialEq)]
            #[must_use]
            pub struct $type(Call);

            impl $type {
                #[doc = concat!("Starts a `", $name, "` step.")]
                #[allow(clippy::new_without_default)]
                pub fn new($($required: rust_type!($required_type)),*) -> Self {
                    let step = start($name, [$($required_key),*].first().copied());
                    $(let step = set!(step, $required_key, $required_type, $required);)*
                    Self(step)
                }

                $(#[doc = concat!("Sets `", $key, "`.")]
                pub fn $setter(self, value: rust_type!($setter_type)) -> Self {
                    Self(set!(self.0, $key, $setter_type, value))
                })*

                $(/// The steps within it.
                pub fn $block(self, steps: impl IntoIterator<Item = impl Into<Call>>) -> Call {
                    self.0.steps(steps)
                })?
            }

            impl From<$type> for Call {
                fn from(step: $type) -> Self {
                    step.0
                }
            }

            impl From<$type> for Value {
                fn from(step: $type) -> Self {
                    step.0.into()
                }
            }
        )*

        pub(super) mod functions {
            use super::*;

            $(#[doc = $doc]
            pub fn $function($($required: rust_type!($required_type),)* $($block: impl IntoIterator<Item = impl Into<Call>>)?) -> Call {
                $type::new($($required),*).0$(.steps($block))?
            })*
        }
    };
}

steps! {
    /// Runs a shell script.
    sh Sh "sh" (script "script" text) { label "label" text, encoding "encoding" text, return_status "returnStatus" flag, return_stdout "returnStdout" flag }
    /// Runs a Windows batch script.
    bat Bat "bat" (script "script" text) { label "label" text, encoding "encoding" text, return_status "returnStatus" flag, return_stdout "returnStdout" flag }
    /// Runs a Windows PowerShell script.
    powershell Powershell "powershell" (script "script" text) { label "label" text, return_status "returnStatus" flag, return_stdout "returnStdout" flag }
    /// Runs a PowerShell Core script.
    pwsh Pwsh "pwsh" (script "script" text) { label "label" text, return_status "returnStatus" flag, return_stdout "returnStdout" flag }
    /// Prints a message.
    echo Echo "echo" (message "message" text) {}
    /// Fails the build.
    error Error "error" (message "message" text) {}
    /// Marks the build and the stage unstable.
    unstable Unstable "unstable" (message "message" text) {}
    /// Waits.
    sleep Sleep "sleep" (duration "time" time) {}
    /// Checks out sources; `groovy("scm")` is the job's own repository.
    checkout Checkout "checkout" (scm "scm" text) { changelog "changelog" flag, poll "poll" flag }
    /// Clones a repository. Needs the Git plugin.
    git Git "git" (url "url" text) { branch "branch" text, credentials "credentialsId" text, changelog "changelog" flag, poll "poll" flag }
    /// Keeps files with the build.
    archive_artifacts ArchiveArtifacts "archiveArtifacts" (pattern "artifacts" text) {
        excludes "excludes" text, allow_empty_archive "allowEmptyArchive" flag, fingerprint "fingerprint" flag, only_if_successful "onlyIfSuccessful" flag
    }
    /// Records the checksums of files.
    fingerprint Fingerprint "fingerprint" (pattern "targets" text) { excludes "excludes" text }
    /// Records test results. Needs the JUnit plugin.
    junit Junit "junit" (pattern "testResults" text) {
        allow_empty_results "allowEmptyResults" flag, skip_marking_build_unstable "skipMarkingBuildUnstable" flag, skip_publishing_checks "skipPublishingChecks" flag
    }
    /// Publishes a report. Needs the HTML Publisher plugin.
    publish_html PublishHtml "publishHTML" (name "reportName" text, folder "reportDir" text, files "reportFiles" text) {
        keep_all "keepAll" flag, allow_missing "allowMissing" flag, always_link_to_last_build "alwaysLinkToLastBuild" flag
    }
    /// Records the warnings that tools such as `call("java")` find. Needs the Warnings plugin.
    record_issues RecordIssues "recordIssues" (tools "tools" calls) { enabled_for_failure "enabledForFailure" flag }
    /// Records coverage; each tool is a `map` with `parser` and `pattern`. Needs the Coverage plugin.
    record_coverage RecordCoverage "recordCoverage" (tools "tools" texts) { id "id" text, name "name" text }
    /// Empties the workspace. Needs the Workspace Cleanup plugin.
    clean_ws CleanWs "cleanWs" () { delete_dirs "deleteDirs" flag, not_fail_build "notFailBuild" flag, clean_when_failure "cleanWhenFailure" flag }
    /// Deletes the current folder.
    delete_dir DeleteDir "deleteDir" () {}
    /// Keeps files for a later stage.
    stash Stash "stash" (name "name" text) { includes "includes" text, excludes "excludes" text, allow_empty "allowEmpty" flag }
    /// Restores what `stash` kept.
    unstash Unstash "unstash" (name "name" text) {}
    /// Writes a file.
    write_file WriteFile "writeFile" (file "file" text, text "text" text) { encoding "encoding" text }
    /// The text of a file, as a value.
    read_file ReadFile "readFile" (file "file" text) { encoding "encoding" text }
    /// Copies another job's artifacts. Needs the Copy Artifact plugin.
    copy_artifacts CopyArtifacts "copyArtifacts" (job "projectName" text) {
        filter "filter" text, target "target" text, flatten "flatten" flag, optional "optional" flag, selector "selector" text
    }
    /// Builds another job. A parameter is a call such as `call("string").arg("name", "A").arg("value", "b")`.
    build Build "build" (job "job" text) { parameters "parameters" calls, wait "wait" flag, propagate "propagate" flag, quiet_period "quietPeriod" count }
    /// Waits for a person. A stage's own `input` does so without holding its agent.
    input Input "input" (message "message" text) { id "id" text, ok "ok" text, submitter "submitter" text, parameters "parameters" calls }
    /// Sends an email.
    mail Mail "mail" (to "to" text, subject "subject" text, body "body" text) { from "from" text, cc "cc" text, bcc "bcc" text, mime_type "mimeType" text }
    /// Sends an email, in which the plugin expands `$TOKENS`. Needs the Email Extension plugin.
    emailext Emailext "emailext" (subject "subject" text, body "body" text) {
        to "to" text, recipient_providers "recipientProviders" calls, attach_log "attachLog" flag, mime_type "mimeType" text
    }
    /// Sends a message. Needs the Slack plugin.
    slack_send SlackSend "slackSend" (message "message" text) { channel "channel" text, color "color" text, credentials "tokenCredentialId" text }
    /// Runs steps in a folder.
    dir Dir "dir" (path "path" text) steps {}
    /// Runs steps in another workspace.
    ws Ws "ws" (path "dir" text) steps {}
    /// Runs steps on an agent that matches a label expression.
    node Node "node" (label "label" text) steps {}
    /// Runs steps in a container of the pod. Needs the Kubernetes plugin.
    container Container "container" (name "name" text) steps { shell "shell" text }
    /// Stops steps that take too long.
    timeout Timeout "timeout" (limit "time" time) steps { activity "activity" flag }
    /// Tries steps up to so many times.
    retry Retry "retry" (times "count" count) steps { conditions "conditions" calls }
    /// Repeats steps until the last one gives true.
    wait_until WaitUntil "waitUntil" () steps { quiet "quiet" flag }
    /// Goes on after steps fail.
    catch_error CatchError "catchError" () steps { build_result "buildResult" verdict, stage_result "stageResult" verdict, message "message" text }
    /// Goes on after steps fail, and marks the build unstable.
    warn_error WarnError "warnError" (message "message" text) steps {}
    /// Runs steps with variables, each as `NAME=value`.
    with_env WithEnv "withEnv" (variables "overrides" texts) steps {}
    /// Runs steps with credentials, each from [`bind_text`](crate::builder::bind_text) and its like, or any other binding as a call.
    with_credentials WithCredentials "withCredentials" (bindings "bindings" calls) steps {}
    /// Runs steps with the SSH keys of these ids. Needs the SSH Agent plugin.
    sshagent Sshagent "sshagent" (ids "credentials" texts) steps { ignore_missing "ignoreMissing" flag }
    /// Runs steps with managed files, each a `call("configFile")`. Needs the Config File Provider plugin.
    config_file_provider ConfigFileProvider "configFileProvider" (files "managedFiles" calls) steps {}
    /// Runs steps with Maven set up. Needs the Pipeline Maven plugin.
    with_maven WithMaven "withMaven" () steps { maven "maven" text, jdk "jdk" text, settings "mavenSettingsConfig" text }
    /// Runs steps while holding a resource. Needs the Lockable Resources plugin.
    lock Lock "lock" (resource "resource" text) steps { skip_if_locked "skipIfLocked" flag, variable "variable" text }
    /// Puts the time before each line of the log. Needs the Timestamper plugin.
    timestamps Timestamps "timestamps" () steps {}
    /// Shows colours in the log, by a map such as `xterm`. Needs the AnsiColor plugin.
    ansi_color AnsiColor "ansiColor" (colors "colorMapName" text) steps {}
}
