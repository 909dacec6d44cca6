use std::{collections::BTreeMap, sync::Arc};

use super::millis;
use crate::{
    BuildResult, BuildScript, Content, Input,
    config::ParameterValue,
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
    User { id: Option<String>, name: String },
    Remote { note: Option<String> },
    Code,
}

impl Cause {
    pub(crate) fn description(&self) -> String {
        match self {
            Self::User { name, .. } => format!("Started by user {name}"),
            Self::Remote { note: None } => "Started by remote host 127.0.0.1".to_owned(),
            Self::Remote { note: Some(note) } => format!("Started by remote host 127.0.0.1 with note: {note}"),
            Self::Code => "Legacy code started this job.  No cause information is available".to_owned(),
        }
    }
}

pub(crate) enum Waiting {
    Until(u64),
    Resume,
    Answer(Input),
}

pub(crate) struct Stage {
    pub(crate) name: String,
    pub(crate) started: u64,
    pub(crate) ended: Option<u64>,
    pub(crate) log: Content,
}

/// A build that plays its script.
pub(crate) struct Build {
    pub(crate) number: u32,
    pub(crate) queue_id: u64,
    pub(crate) trigger: Trigger,
    pub(crate) script: Arc<BuildScript>,
    pub(crate) started: u64,
    pub(crate) ended: Option<u64>,
    pub(crate) result: Option<BuildResult>,
    pub(crate) log: Content,
    pub(crate) stages: Vec<Stage>,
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
        let heading = trigger.causes.first().map(|cause| cause.description() + "\n").unwrap_or_default();
        Self {
            number,
            queue_id,
            trigger,
            script,
            started: now,
            ended: None,
            result: None,
            log: heading.into(),
            stages: Vec::new(),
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

    pub(crate) fn pending_input(&self) -> Option<&Input> {
        match &self.waiting {
            Some(Waiting::Answer(input)) => Some(input),
            _ => None,
        }
    }

    /// Plays the steps that are due.
    pub(crate) fn play(&mut self, now: u64) {
        // Steps happen when the wait before them ended, however late the fake looks.
        let mut time = now;
        while self.is_running() {
            match self.waiting {
                Some(Waiting::Until(due)) if due <= now => (time, self.waiting) = (due, None),
                Some(_) => return,
                None => {}
            }
            let Some(step) = self.script.steps.get(self.next_step).cloned() else {
                return self.finish(self.script.result, time);
            };
            self.next_step += 1;
            match step {
                Step::Log(content) => self.write(content),
                Step::Stage(name) => {
                    self.end_stage(time);
                    self.stages.push(Stage { name, started: time, ended: None, log: Content::default() });
                }
                Step::Wait(duration) => self.waiting = Some(Waiting::Until(time.saturating_add(millis(duration)))),
                Step::Pause => self.waiting = Some(Waiting::Resume),
                Step::Input(input) => {
                    self.write(format!("{}\nProceed or Abort\n", input.message).into());
                    self.waiting = Some(Waiting::Answer(input));
                }
                Step::EarlyResult(result) => self.result = Some(result),
            }
        }
    }

    pub(crate) fn write(&mut self, content: Content) {
        if let Some(stage) = self.stages.last_mut() {
            stage.log.append(content.clone());
        }
        self.log.append(content);
    }

    pub(crate) fn finish(&mut self, result: BuildResult, time: u64) {
        self.end_stage(time);
        self.log.append(format!("Finished: {}\n", result.name()));
        (self.result, self.ended, self.waiting) = (Some(result), Some(time), None);
    }

    fn end_stage(&mut self, time: u64) {
        if let Some(stage) = self.stages.last_mut() {
            stage.ended = Some(time);
        }
    }
}
