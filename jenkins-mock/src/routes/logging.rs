//! The system log, log levels and log recorders.

use serde_json::Value;

use super::Call;
use crate::{
    Permission,
    http::{Outcome, Refusal, encode},
    state::{ItemId, Recorder, check_name, level_rank},
};

impl Call<'_> {
    pub(super) fn logging(&mut self, path: &[&str]) -> Outcome {
        self.require(ItemId::ROOT, Permission::Administer)?;
        match path {
            [] => self.page("Log Recorders"),
            ["levels"] => Ok(self.form_page("Logger Configuration")),
            ["rss"] => Ok(self.log_feed(&self.state.logging.system)),
            ["configLogger"] => self.set_log_level(),
            ["newLogRecorder"] => {
                self.require_post()?;
                let name = self.parameter("name").unwrap_or_default();
                check_name(&name)?;
                self.state.logging.recorders.entry(name.clone()).or_default();
                // Jenkins does not encode the name here.
                self.redirect(&format!("log/{name}/configure"))
            }
            [name, rest @ ..] => self.recorder(name, rest),
        }
    }

    fn set_log_level(&mut self) -> Outcome {
        self.require_post()?;
        let (name, level) = (self.parameter("name").unwrap_or_default(), self.parameter("level").unwrap_or_default());
        let level = level.to_uppercase();
        if level != "INHERIT" && level_rank(&level).is_none() {
            return Err(Refusal::exception("the level is unknown"));
        }
        if !self.state.logging.has_logger(&name) {
            return Err(Refusal::failure(format!(
                "A logger named \"{name}\" does not exist. Add a logger by this name to a log recorder before attempting \
                 to configure its level."
            )));
        }
        if level == "INHERIT" {
            self.state.logging.levels.remove(&name);
        } else {
            self.state.logging.levels.insert(name, level);
        }
        self.redirect("log/levels")
    }

    fn recorder(&mut self, name: &str, path: &[&str]) -> Outcome {
        let recorder = self.state.logging.recorders.get(name).ok_or(Refusal::NotFound)?;
        match path {
            [] => self.page(name),
            ["configure"] => Ok(self.form_page(name)),
            ["rss"] => Ok(self.log_feed(&recorder.records)),
            ["configSubmit"] => self.configure_recorder(name),
            ["clear"] => {
                self.require_post()?;
                self.state.logging.recorders.entry(name.to_owned()).or_default().records.clear();
                self.redirect_back()
            }
            ["doDelete"] => {
                self.require_post()?;
                self.state.logging.recorders.remove(name);
                self.redirect("log/")
            }
            _ => Err(Refusal::Unserved),
        }
    }

    fn configure_recorder(&mut self, name: &str) -> Outcome {
        self.form_action(ItemId::ROOT, Permission::Administer)?;
        let form = self.submitted_form()?;
        let new_name = form["name"].as_str().ok_or(Refusal::exception("name is missing"))?;
        check_name(new_name)?;
        let target =
            |logger: &Value| Some((logger["name"].as_str()?.to_owned(), level_rank(logger["level"].as_str()?)?));
        let targets: Option<Vec<_>> = match &form["loggers"] {
            Value::Array(loggers) => loggers.iter().map(target).collect(),
            Value::Null => Some(Vec::new()),
            single => target(single).map(|target| vec![target]),
        };
        let targets = targets.ok_or(Refusal::exception("a logger lacks its name or a known level"))?;
        let logging = &mut self.state.logging;
        logging.used.extend(targets.iter().map(|(logger, _)| logger.clone()));
        let old = logging.recorders.remove(name).unwrap_or_default();
        logging.recorders.insert(new_name.to_owned(), Recorder { targets, ..old });
        self.redirect(&format!("log/{}/", encode(new_name)))
    }
}
