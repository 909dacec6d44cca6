use std::{collections::BTreeMap, sync::Arc};

use super::{millis, stages::Stages};
use crate::{
    BuildResult, BuildScript, Content, Input, TestCase,
    config::{ParameterValue, jenkinsfile},
    script::{Files, Step},
};

/// Why a build was asked for, and with which values.
#[derive(Clone)]
pub(crate) struct Trigger {
    pub(crate) causes: Vec<Cause>,
    pub(crate) parameters: Vec<ParameterValue>,
}

#[derive(Clone)]
pub(crate) enum Cause {
    User {
        id: Option<String>,
        name: String,
    },
    Remote {
        note: Option<String>,
    },
    Code,
    Polling,
    Webhook,
    Upstream {
        job: String,
        url: String,
        number: u32,
        by_step: bool,
    },
    /// `script` is `None` for a rebuild, which runs the same one.
    Replay {
        number: u32,
        script: Option<Arc<str>>,
    },
    Restart {
        number: u32,
        stage: String,
    },
}

impl Trigger {
    /// Whether it runs an earlier build again. Such a trigger joins no other in the queue.
    pub(crate) fn is_rerun(&self) -> bool {
        self.causes.iter().any(Cause::is_rerun)
    }
}

impl Cause {
    fn is_rerun(&self) -> bool {
        matches!(self, Self::Replay { .. } | Self::Restart { .. })
    }

    pub(crate) fn description(&self) -> String {
        match self {
            Self::User { name, .. } => format!("Started by user {name}"),
            Self::Remote { note: None } => "Started by remote host 127.0.0.1".to_owned(),
            Self::Remote { note: Some(note) } => format!("Started by remote host 127.0.0.1 with note: {note}"),
            Self::Webhook => "Generic Cause".to_owned(),
            Self::Polling => "Started by an SCM change".to_owned(),
            Self::Upstream { job, number, .. } => {
                format!("Started by upstream project \"{job}\" build number {number}")
            }
            Self::Replay { number, script: Some(_) } => format!("Replayed #{number}"),
            Self::Replay { number, script: None } => format!("Rebuilt #{number}"),
            Self::Restart { number, stage } => format!("Restarted from build #{number}, stage {stage}"),
            Self::Code => "Legacy code started this job.  No cause information is available".to_owned(),
        }
    }
}

pub(crate) enum Waiting {
    Until(u64),
    Resume,
    Answers(Vec<Input>),
    /// For a node that matches this label.
    Node(String),
}

/// A build that plays its script.
pub(crate) struct Build {
    pub(crate) number: u32,
    pub(crate) queue_id: u64,
    pub(crate) trigger: Trigger,
    pub(crate) script: Arc<BuildScript>,
    /// The Groovy that it stands for.
    pub(crate) jenkinsfile: Option<Arc<str>>,
    pub(crate) node: String,
    /// The jobs that it has triggered and that are not queued yet.
    pub(super) triggered: Vec<String>,
    pub(crate) started: u64,
    pub(crate) ended: Option<u64>,
    pub(crate) result: Option<BuildResult>,
    pub(crate) log: Content,
    pub(crate) stages: Stages,
    pub(crate) waiting: Option<Waiting>,
    /// The values given to each answered input, by the input's id.
    pub(crate) answers: BTreeMap<String, BTreeMap<String, String>>,
    pub(crate) description: Option<String>,
    pub(crate) display_name: Option<String>,
    pub(crate) keep: bool,
    next_step: usize,
}

impl Build {
    pub(crate) fn start(number: u32, queue_id: u64, trigger: Trigger, script: Arc<BuildScript>, now: u64) -> Self {
        let named = trigger.causes.iter().enumerate().filter(|(index, cause)| *index == 0 || cause.is_rerun());
        let heading: String = named.map(|(_, cause)| cause.description() + "\n").collect();
        Self {
            number,
            queue_id,
            trigger,
            node: script.agent.clone(),
            script,
            jenkinsfile: None,
            triggered: Vec::new(),
            started: now,
            ended: None,
            result: None,
            log: heading.into(),
            stages: Stages::default(),
            waiting: None,
            answers: BTreeMap::new(),
            description: None,
            display_name: None,
            keep: false,
            next_step: 0,
        }
    }

    pub(crate) fn is_running(&self) -> bool {
        self.ended.is_none()
    }

    pub(crate) fn final_result(&self) -> Option<BuildResult> {
        self.ended.and(self.result)
    }

    pub(crate) fn duration(&self) -> u64 {
        self.ended.map_or(0, |ended| ended - self.started)
    }

    pub(crate) fn display_name(&self) -> String {
        self.display_name.clone().unwrap_or_else(|| format!("#{}", self.number))
    }

    /// The archived files. A build archives them, and its test report, as it ends.
    pub(crate) fn artifacts(&self) -> Option<&Files> {
        self.ended.map(|_| &self.script.artifacts)
    }

    pub(crate) fn tests(&self) -> &[TestCase] {
        if self.is_running() { &[] } else { &self.script.tests }
    }

    /// The stages that a finished Declarative Pipeline can be restarted from. One whose Jenkinsfile the fake has not
    /// seen counts as Declarative.
    pub(crate) fn restartable_stages(&self) -> Vec<String> {
        let is_declarative =
            self.jenkinsfile.as_deref().is_none_or(|text| text.is_empty() || jenkinsfile::is_declarative(text));
        let top = self.stages.all.iter().filter(|stage| stage.parent.is_none());
        top.filter(|_| is_declarative && !self.is_running()).map(|stage| stage.name.clone()).collect()
    }

    pub(crate) fn pending_inputs(&self) -> &[Input] {
        match &self.waiting {
            Some(Waiting::Answers(inputs)) => inputs,
            _ => &[],
        }
    }

    pub(crate) fn answer(&mut self, id: &str, values: BTreeMap<String, String>) {
        self.answers.insert(id.to_owned(), values);
        let others: Vec<Input> = self.pending_inputs().iter().filter(|input| input.id != id).cloned().collect();
        self.waiting = (!others.is_empty()).then_some(Waiting::Answers(others));
    }

    /// Plays the steps that are due. It ends only once `of_parts`, the result of its matrix runs or modules, is known.
    pub(crate) fn play(&mut self, now: u64, of_parts: Option<BuildResult>) {
        // Steps happen when the wait before them ended, however late the fake looks.
        let mut time = now;
        while self.is_running() {
            match self.waiting {
                Some(Waiting::Until(due)) if due <= now => (time, self.waiting) = (due, None),
                Some(_) => return,
                None => {}
            }
            let Some(step) = self.script.steps.get(self.next_step).cloned() else {
                if let Some(of_parts) = of_parts {
                    self.finish(self.script.result.worse(of_parts), time);
                }
                return;
            };
            self.next_step += 1;
            match step {
                Step::Stage(name) => {
                    let is_elsewhere = |cause: &Cause| matches!(cause, Cause::Restart { stage, .. } if *stage != name);
                    let is_before_restart = self.stages.all.iter().all(|stage| stage.skipped)
                        && self.trigger.causes.iter().any(is_elsewhere);
                    self.stages.next(name, is_before_restart, time);
                }
                Step::Enter(name, placement) => self.stages.enter(name, placement, time),
                Step::Leave(result) => self.stages.leave(result, time),
                _ if self.stages.current().is_some_and(|stage| stage.skipped) => {}
                Step::Log(content) => self.write(content),
                Step::Node(label) => self.waiting = Some(Waiting::Node(label)),
                Step::Trigger(job) => self.triggered.push(job),
                Step::Wait(duration) => self.waiting = Some(Waiting::Until(time.saturating_add(millis(duration)))),
                Step::Pause => self.waiting = Some(Waiting::Resume),
                Step::Inputs(inputs) => {
                    for input in &inputs {
                        self.write(format!("{}\n{} or Abort\n", input.message, input.ok).into());
                    }
                    self.waiting = (!inputs.is_empty()).then_some(Waiting::Answers(inputs));
                }
                Step::EarlyResult(result) => self.result = Some(result),
            }
        }
    }

    pub(crate) fn write(&mut self, content: Content) {
        if let Some(stage) = self.stages.current() {
            stage.log.append(content.clone());
        }
        self.log.append(content);
    }

    pub(crate) fn finish(&mut self, result: BuildResult, time: u64) {
        self.stages.finish(result, time);
        let result = result.worse(self.stages.worst_of(None));
        self.log.append(format!("Finished: {}\n", result.as_str()));
        (self.result, self.ended, self.waiting) = (Some(result), Some(time), None);
    }
}
