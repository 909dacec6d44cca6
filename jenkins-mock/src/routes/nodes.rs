use hyper::Method;
use jenkins_model::xml::Element;
use serde_json::Value;

use super::Call;
use crate::{
    Permission,
    config::{xml, xml::ElementExt},
    http::{Outcome, Refusal, Reply, encode, escape_html},
    state::{ItemId, Node, check_name},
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
        let mut node = self.state.nodes.get(name).filter(|node| node.has_computer()).ok_or(Refusal::NotFound)?.clone();
        let message = self.parameter("offlineMessage").unwrap_or_default().trim().to_owned();
        let mut page = "";
        match path {
            [] => return self.page(name),
            ["log" | "configure"] => return Ok(self.form_page(name)),
            ["api", format @ ..] => return self.api(format, |scope, bean| scope.computer(bean, &node)),
            ["scriptText"] if node.connected => return self.run_script(),
            ["toggleOffline"] if node.taken_offline().is_some() => {
                self.action(ROOT, Permission::AgentConnect)?;
                node.bring_online();
            }
            ["toggleOffline" | "changeOfflineCause"] => {
                self.action(ROOT, Permission::AgentDisconnect)?;
                node.take_offline(self.caller.name(), &message, self.state.clock.now());
            }
            [list @ ("executors" | "oneOffExecutors"), position, rest @ ..] => {
                return self.executor(&node, list, position, rest);
            }
            ["logText", "progressiveText"] => {
                self.require(ROOT, Permission::AgentConnect)?;
                return self.progressive_text(&node.log.into(), true);
            }
            ["scriptText"] => return Err(Refusal::NotFound),
            ["config.xml" | "doDelete"] if node.is_built_in() => return Err(Refusal::Bare(400)),
            ["jenkins-agent.jnlp" | "slave-agent.jnlp"] if node.is_built_in() => return Err(Refusal::NotFound),
            ["doDisconnect" | "launchSlaveAgent"] if node.is_built_in() => return Err(Refusal::NotFound),
            _ if node.is_built_in() => return Err(Refusal::Unserved),
            ["config.xml"] => return self.agent_config(node),
            ["jenkins-agent.jnlp" | "slave-agent.jnlp"] => return self.agent_file(name),
            ["doDelete"] => {
                self.action(ROOT, Permission::AgentDelete)?;
                self.state.nodes.remove(name);
                return self.redirect("computer/");
            }
            ["doDisconnect"] => {
                self.action(ROOT, Permission::AgentDisconnect)?;
                if std::mem::take(&mut node.connected) {
                    node.disconnected = Some(if node.inbound { "Connection was broken".to_owned() } else { message });
                }
            }
            ["launchSlaveAgent"] => {
                self.action(ROOT, Permission::AgentConnect)?;
                if node.connected {
                    return Ok(self.page_with(name, "The agent has been already launched."));
                }
                if !node.inbound {
                    node.connect();
                }
                page = "log";
            }
            _ => return Err(Refusal::Unserved),
        }
        self.state.nodes.insert(name.to_owned(), node);
        let segment = if name.is_empty() { "(built-in)".to_owned() } else { encode(name).to_string() };
        self.redirect(&format!("computer/{segment}/{page}"))
    }

    fn agent_config(&mut self, node: Node) -> Outcome {
        self.require(ROOT, Permission::AgentConfigure)?;
        match self.request.method {
            Method::GET => Ok(Reply::xml(xml::write_live(node.config))),
            Method::POST => {
                let posted = Node::from_xml(xml::parse_posted(&self.updated_xml()?)?)?;
                let Node { name, connected, monitored, disconnected, log, slots, .. } = node;
                let mut updated = Node { connected, monitored, disconnected, log, slots, ..posted };
                updated.attempt_launch();
                updated.fit_executors();
                check_name(&updated.name)?;
                // As in Jenkins, a new name that is taken replaces the other agent.
                self.state.nodes.remove(&name);
                self.state.nodes.insert(updated.name.clone(), updated);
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
        let mut config = match self.form.get("mode") {
            Some("copy") => {
                let from = self.form.get("from").unwrap_or_default();
                let source = self.state.nodes.get(from).filter(|node| !node.is_built_in());
                source.ok_or_else(|| Refusal::failure(format!("No such agent: {from}")))?.config.clone()
            }
            None if self.has_xml_body() && self.state.version.since(539) => xml::parse_posted(&self.created_xml()?)?,
            None => return Err(Refusal::failure("No mode given")),
            Some(_) => return Err(Refusal::Unserved),
        };
        if let Some(name) = self.form.get("name") {
            config.set_field("name", Some(name.trim()));
        }
        let mut node = Node::from_xml(config)?;
        if self.form.get("mode").is_some() {
            // A copy is not launched until it is next saved.
            let page = format!("computer/{}/configure", encode(&node.name));
            return self.state.add_node(node).and_then(|()| self.redirect(&page));
        }
        if self.state.nodes.contains_key(&node.name) {
            return Err(Refusal::failure(format!("Node '{}' already exists", node.name)));
        }
        node.attempt_launch();
        self.state.add_node(node).map(|()| Reply::ok())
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
        let mut node = Node::from_xml(Node::xml(field, launcher(&form["launcher"])))?;
        if node.executors == 0 {
            return Err(Refusal::failure("Invalid agent configuration: Invalid number of executors."));
        }
        node.attempt_launch();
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
