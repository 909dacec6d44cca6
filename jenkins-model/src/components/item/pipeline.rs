use super::families::move_log_rotator;
use crate::{
    components::declare::*,
    property::{DisableConcurrentBuilds, PipelineTriggers},
    replace_or_push,
};

job! {
    /// A job that runs a Pipeline script.
    #[component(Item, class = "flow-definition", alias = "org.jenkinsci.plugins.workflow.job.WorkflowJob",
        plugin = "workflow-job", builder = pipeline, job_dsl = "pipelineJob", normalize = normalize)]
    pub struct Pipeline {
        /// Where the script comes from.
        definition: Option<PipelineDefinition>,
        /// The old place of the [`PipelineTriggers`] property.
        #[field(xml = "triggers", legacy)]
        legacy_triggers: Vec<Trigger>,
        /// Seconds that a build waits in the queue, in place of the controller's setting.
        quiet_period: Option<u32>,
        /// The token that lets a script start builds without logging in.
        auth_token: Option<Secret>,
        /// The old opposite of the [`DisableConcurrentBuilds`] property.
        #[field(xml = "concurrentBuild", legacy)]
        legacy_concurrent_build: Option<bool>,
        /// Whether new builds are refused. Left unset, a sync keeps what the controller has.
        disabled: Option<bool>,
    }
}

fn normalize(job: &mut Pipeline) {
    move_log_rotator(&mut job.log_rotator, &mut job.properties);
    job.disabled.get_or_insert(false);
    if !job.legacy_triggers.is_empty() {
        let triggers = std::mem::take(&mut job.legacy_triggers);
        replace_or_push(&mut job.properties, PipelineTriggers::default().triggers(triggers).into());
    }
    job.properties
        .retain(|property| property.get::<PipelineTriggers>().is_none_or(|own| *own != PipelineTriggers::default()));
    let is_serial = job.properties.iter().any(|property| property.is::<DisableConcurrentBuilds>());
    match job.legacy_concurrent_build.take() {
        Some(true) => job.properties.retain(|property| !property.is::<DisableConcurrentBuilds>()),
        Some(false) if !is_serial => job.properties.push(DisableConcurrentBuilds::default().into()),
        _ => {}
    }
}

slot! {
    /// Any source of a Pipeline's script.
    pub PipelineDefinition = "definition"
}

/// A script that is kept in the job.
#[component(
    PipelineDefinition,
    class = "org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition",
    plugin = "workflow-cps",
    job_dsl = "cps",
    takes(script)
)]
pub struct InlineScript {
    /// The Groovy source.
    script: String,
    /// Runs it in the sandbox. Outside it, an administrator must approve the script.
    #[field(default = true, sandbox)]
    sandbox: bool,
}

/// A Jenkinsfile that is read from source control.
#[component(
    PipelineDefinition,
    class = "org.jenkinsci.plugins.workflow.cps.CpsScmFlowDefinition",
    plugin = "workflow-cps",
    job_dsl = "cpsScm",
    takes(scm)
)]
pub struct ScriptFromScm {
    /// The repository.
    scm: Option<Scm>,
    /// The path of the script in it.
    #[field(default = "Jenkinsfile")]
    script_path: String,
    /// Fetches only the script where the SCM can, in place of a whole checkout.
    #[field(default = true)]
    lightweight: bool,
}

/// The Jenkinsfile of the branch that a multibranch project made this job for.
#[component(
    PipelineDefinition,
    class = "org.jenkinsci.plugins.workflow.multibranch.SCMBinder",
    plugin = "workflow-multibranch"
)]
pub struct BranchScript {
    /// Where the Pipeline script is in the branch.
    #[field(absent = "Jenkinsfile")]
    script_path: String,
}
