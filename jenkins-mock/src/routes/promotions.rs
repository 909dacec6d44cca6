use hyper::Method;

use super::Call;
use crate::{
    Permission,
    config::promotions::{PLUGIN, PROCESS},
    export::Bean,
    http::{Outcome, Refusal, Reply},
    state::{ItemId, check_name},
};

impl Call<'_> {
    /// The promotion processes of a job. They are stored, and never run.
    pub(super) fn promotions(&mut self, job: ItemId, path: &[&str]) -> Outcome {
        self.require_plugin(PLUGIN)?;
        let item = &self.state.items[job];
        if item.config.facts.promotions.is_none() {
            return Err(Refusal::NotFound);
        }
        match path {
            ["api", format @ ..] => self.api(format, |scope, bean| {
                let processes = || scope.state.items[job].active_promotions();
                bean.class("hudson.plugins.promoted_builds.PromotedProjectAction");
                bean.list("processes", processes, |bean, (name, _)| describe(bean, name));
            }),
            ["createProcess"] => {
                self.action(job, Permission::JobConfigure)?;
                let name = self.parameter("name").unwrap_or_default();
                check_name(&name)?;
                self.state.create_promotion(job, &name, &self.created_xml()?).map(|()| Reply::ok())
            }
            ["process", name, rest @ ..] => {
                let (_, config) = item.active_promotions().find(|(own, _)| own == name).ok_or(Refusal::NotFound)?;
                match (rest, &self.request.method) {
                    (["api", format @ ..], _) => self.api(format, |_, bean| describe(bean.class(PROCESS), name)),
                    (["config.xml"], &Method::GET) => {
                        self.require(job, Permission::JobConfigure).map(|()| Reply::xml(config.clone()))
                    }
                    (["config.xml"], _) => {
                        self.action(job, Permission::JobConfigure)?;
                        self.state.store_promotion(job, name, &self.updated_xml()?, self.state.resave)?;
                        Ok(Reply::ok())
                    }
                    (["doDelete"], _) => {
                        self.action(job, Permission::JobDelete)?;
                        self.state.items[job].promotions.remove(*name);
                        self.redirect("")
                    }
                    _ => Err(Refusal::Unserved),
                }
            }
            _ => Err(Refusal::Unserved),
        }
    }
}

fn describe(bean: &mut Bean<'_>, name: &str) {
    bean.visibility(Bean::ALWAYS).value("name", name);
}
