//! Schedules. Jenkins' linter does not read them; a bad one fails the build.

use jenkins_core::cron::{ParameterizedSchedule, Schedule};

use super::context::Context;
use crate::{
    Rule,
    syntax::{Call, Constant, constant, span},
};

/// `H` needs some name to hash.
const JOB: Option<&str> = Some("job");

impl Context<'_> {
    pub(super) fn schedule(&mut self, trigger: &str, call: &Call) {
        let argument = match trigger {
            _ if self.defined.contains(trigger) => return,
            "cron" => "spec",
            "pollSCM" => "scmpoll_spec",
            _ => "parameterizedSpecification",
        };
        let Some(value) = call.main_argument(argument) else { return };
        let Some(Constant::Text(spec)) = constant(value) else { return };
        let error = match trigger {
            "parameterizedCron" => ParameterizedSchedule::parse(&spec, JOB).err(),
            _ => Schedule::parse(&spec, JOB).err(),
        };
        if let Some(error) = error {
            let help = "a line has minute, hour, day, month and weekday, as in `H 2 * * 1-5`";
            self.warn(Rule::Cron, &span(value), error.to_string()).help(help);
        }
    }
}
