use hyper::Method;

use super::Call;
use crate::{
    Permission,
    config::xml,
    export::Bean,
    http::{Outcome, Refusal, Reply},
    state::ItemId,
};

const PROCESS: &str = "hudson.plugins.promoted_builds.PromotionProcess";

impl Call<'_> {
    /// The promotion processes of a job. They are stored, and never run.
    pub(super) fn promotions(&mut self, job: ItemId, path: &[&str]) -> Outcome {
        self.require_plugin("promoted-builds")?;
        let item = &self.state.items[job];
        if !item.config.facts.properties.iter().any(|class| class == "hudson.plugins.promoted_builds.JobPropertyImpl") {
            return Err(Refusal::NotFound);
        }
        match path {
            ["api", format @ ..] => self.api(format, |scope, bean| {
                bean.class("hudson.plugins.promoted_builds.PromotedProjectAction");
                bean.list("processes", || scope.state.items[job].promotions.keys(), |bean, name| describe(bean, name));
            }),
            ["createProcess"] => {
                self.action(job, Permission::JobConfigure)?;
                let name = self.parameter("name").unwrap_or_default();
                if item.promotions.contains_key(&name) {
                    return Err(Refusal::exception(format!("{} already contains an item '{name}'", item.name)));
                }
                self.store_promotion(job, &name, &self.created_xml()?)
            }
            ["process", name, rest @ ..] => {
                let config = item.promotions.get(*name).ok_or(Refusal::NotFound)?;
                match (rest, &self.request.method) {
                    (["api", format @ ..], _) => self.api(format, |_, bean| describe(bean, name)),
                    (["config.xml"], &Method::GET) => {
                        self.require(job, Permission::JobConfigure).map(|()| Reply::xml(config.clone()))
                    }
                    (["config.xml"], _) => {
                        self.action(job, Permission::JobConfigure)?;
                        self.store_promotion(job, name, &self.updated_xml()?)
                    }
                    (["doDelete"], _) => {
                        self.action(job, Permission::JobDelete)?;
                        self.state.items[job].promotions.remove(*name);
                        self.redirect_to(job, "")
                    }
                    _ => Err(Refusal::Unserved),
                }
            }
            _ => Err(Refusal::Unserved),
        }
    }

    fn store_promotion(&mut self, job: ItemId, name: &str, text: &str) -> Outcome {
        let root = xml::parse_posted(text)?;
        if root.class() != PROCESS {
            return Err(Refusal::exception(format!("<{}> is not a promotion process", root.name())));
        }
        self.state.items[job].promotions.insert(name.to_owned(), xml::write(root));
        Ok(Reply::ok())
    }
}

fn describe(bean: &mut Bean<'_>, name: &str) {
    bean.class(PROCESS).visibility(Bean::ALWAYS).value("name", name);
}
