//! Schedules. Jenkins' linter does not read them; a bad one fails the build.

use super::context::Context;
use crate::{
    Rule,
    syntax::{Call, Constant, constant, span},
};

/// Says what is wrong with a schedule.
pub(super) type ScheduleCheck = fn(&str) -> Result<(), String>;

impl Context<'_> {
    pub(super) fn schedule(&mut self, trigger: &str, call: &Call, check: ScheduleCheck) {
        let argument = match trigger {
            _ if self.defined.contains(trigger) => return,
            "cron" => "spec",
            "pollSCM" => "scmpoll_spec",
            _ => "parameterizedSpecification",
        };
        let Some(value) = call.main_argument(argument) else { return };
        let Some(Constant::Text(mut spec)) = constant(value) else { return };
        if trigger == "parameterizedCron" {
            spec = spec.lines().filter_map(|line| line.split('%').next()).collect::<Vec<_>>().join("\n");
        }
        if let Err(reason) = check(&spec) {
            let help = "a line has minute, hour, day, month and weekday, as in `H 2 * * 1-5`";
            self.warn(Rule::Cron, &span(value), format!("Jenkins cannot read this schedule: {reason}")).help(help);
        }
    }
}
