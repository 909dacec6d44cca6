use hyper::Method;
use jenkins_model::xml::Element;
use serde_json::Value;

use super::Call;
use crate::{
    Permission,
    config::{xml, xml::ElementExt},
    http::{Outcome, Refusal, Reply, encode, escape_html},
    state::{ItemId, Node},
};

const ROOT: ItemId = ItemId::ROOT;

impl Call<'_> {
    pub(super) fn computers(&mut self, path: &[&str]) -> Outcome {
        match path {
            ["api", format @ ("json" | "xml")] => self.api(&[format], |scope, bean| scope.computers(bean)),
            ["createItem"] => self.create_agent(),
            ["doCreateItem"] => self.create_agent_by_form(),
            ["(built-in)" | "(master)", rest @ ..] => self.computer("", rest),
            [name, rest @ ..] => self.computer(name, rest),
            [] => self.page("Nodes"),
        }
    }

    fn computer(&mut self, name: &str, path: &[&str]) -> Outcome {
        let mut node = self.state.nodes.get(name).ok_or(Refusal::NotFound)?.clone();
        let message = || self.parameter("offlineMessage").unwrap_or_default();
        match path {
            [] => return self.page(name),
            ["api", format @ ..] => return self.api(format, |scope, bean| scope.computer(bean, &node)),
            ["scriptText"] if node.connected => return self.run_script(),
            ["toggleOffline"] if node.taken_offline.is_some() => {
                self.action(ROOT, Permission::AgentConnect)?;
                node.taken_offline = None;
            }
            ["toggleOffline" | "changeOfflineCause"] => {
                self.action(ROOT, Permission::AgentDisconnect)?;
                node.taken_offline = Some(message());
            }
            ["executors", number, "stop"] => {
                self.require_post()?;
                if let Some(&(job, build)) =
                    number.parse().ok().and_then(|at: usize| self.state.running_on(name).get(at).copied()).as_ref()
                {
                    self.require(job, Permission::JobCancel)?;
                    self.state.abort(job, build, &format!("Aborted by {}\n", self.caller_name()));
                }
            }
            ["scriptText"] => return Err(Refusal::NotFound),
            _ if node.is_built_in() => return Err(Refusal::Unserved),
            ["config.xml"] => return self.agent_config(node),
            ["logText", "progressiveText"] => {
                self.require(ROOT, Permission::AgentConnect)?;
                let log = if node.connected { "Agent successfully connected and online\n" } else { "" };
                return self.progressive_text(&log.into(), true);
            }
            ["jenkins-agent.jnlp" | "slave-agent.jnlp"] => return self.agent_file(name),
            ["doDelete"] => {
                self.action(ROOT, Permission::AgentDelete)?;
                self.state.nodes.remove(name);
                return self.redirect("computer/");
            }
            ["doDisconnect"] => {
                self.action(ROOT, Permission::AgentDisconnect)?;
                node.connected = false;
            }
            ["launchSlaveAgent"] => {
                self.action(ROOT, Permission::AgentConnect)?;
                if node.connected {
                    return Ok(Reply::html("<p>This agent is already connected.</p>"));
                }
                node.connected = !node.inbound;
            }
            _ => return Err(Refusal::Unserved),
        }
        self.state.nodes.insert(name.to_owned(), node);
        self.redirect(&if name.is_empty() {
            "computer/(built-in)/".to_owned()
        } else {
            format!("computer/{}/", encode(name))
        })
    }

    fn agent_config(&mut self, node: Node) -> Outcome {
        self.require(ROOT, Permission::AgentConfigure)?;
        match self.request.method {
            Method::GET => Ok(Reply::xml(xml::write_live(node.config))),
            Method::POST => {
                let posted = Node::from_xml(xml::parse_posted(&self.updated_xml()?)?)?;
                let updated = Node { connected: node.connected, taken_offline: node.taken_offline, ..posted };
                if updated.name == node.name {
                    self.state.nodes.insert(node.name, updated);
                } else {
                    self.state.add_node(updated)?;
                    self.state.nodes.remove(&node.name);
                }
                Ok(Reply::ok())
            }
            _ => Err(Refusal::container(400, "")),
        }
    }

    fn agent_file(&self, name: &str) -> Outcome {
        self.require(ROOT, Permission::AgentConnect)?;
        let arguments = [&self.state.security.digest(name), name, "-url", &format!("{}/", self.state.root_url)]
            .map(|argument| format!("<argument>{}</argument>", escape_html(argument)));
        let jnlp = format!("<jnlp><application-desc>{}</application-desc></jnlp>", arguments.concat());
        Ok(Reply::ok().content("application/x-java-jnlp-file", jnlp))
    }

    fn create_agent(&mut self) -> Outcome {
        self.action(ROOT, Permission::AgentCreate)?;
        let (mut config, reply) = match self.form.get("mode") {
            Some("copy") => {
                let from = self.form.get("from").unwrap_or_default();
                let source = self.state.nodes.get(from).filter(|node| !node.is_built_in());
                (
                    source.ok_or_else(|| Refusal::failure(format!("No such agent: {from}")))?.config.clone(),
                    self.redirect("computer/")?,
                )
            }
            None if self.has_xml_body() && self.state.version.since(539) => {
                (xml::parse_posted(&self.created_xml()?)?, Reply::ok())
            }
            None => return Err(Refusal::failure("No mode given")),
            Some(_) => return Err(Refusal::Unserved),
        };
        if let Some(name) = self.form.get("name") {
            config.set_field("name", Some(name.trim()));
        }
        self.state.add_node(Node::from_xml(config)?).map(|()| reply)
    }

    fn create_agent_by_form(&mut self) -> Outcome {
        self.action(ROOT, Permission::AgentCreate)?;
        let form = self.submitted_form()?;
        let field = |name: &str| match name {
            "name" => self.form.get("name").map(|name| name.trim().to_owned()),
            "description" => scalar(&form["nodeDescription"]),
            "label" => scalar(&form["labelString"]),
            _ => scalar(&form[name]),
        };
        let node = Node::from_xml(Node::xml(field, launcher(&form["launcher"])))?;
        self.state.add_node(node)?;
        self.redirect("computer/")
    }
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// A launcher with the plain fields of its form.
fn launcher(form: &Value) -> Element {
    let class = form["stapler-class"].as_str().or(form["$class"].as_str()).unwrap_or(Node::INBOUND_LAUNCHER);
    let is_field = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(|c| c.is_ascii_alphanumeric())
    };
    let fields = form.as_object().into_iter().flatten().filter(|(name, _)| is_field(name));
    xml::parent(
        xml::with_class("launcher", class),
        fields.filter_map(|(name, value)| Some(xml::leaf(name, &scalar(value)?))),
    )
}
