use jenkins_core::xml::Document;
use secrecy::SecretString;
use serde::de::DeserializeOwned;

use super::agent::label_string;
use super::info::BUILT_IN;
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::wait::Progress;
use crate::{Agent, ErrorKind, Jenkins, NodeInfo, Result, Script, Wait};

const ROUTES_BESIDE_NODES: [&str; 9] =
    [BUILT_IN, "(master)", "api", "checkName", "configSubmit", "createItem", "descriptor", "doCreateItem", "updateNow"];

/// An agent, or the controller's built-in node.
#[derive(Debug, Clone)]
pub struct Node {
    all: Resource,
    pub(super) resource: Resource,
    name: String,
}

#[apply(reply)]
struct Listing {
    computer: Vec<NodeInfo>,
}

#[apply(with_blocking)]
impl Jenkins {
    /// The node of this name. Letter case counts.
    pub fn node(&self, name: &str) -> Node {
        Node::new(&self.root, name)
    }

    /// The controller as a node.
    pub fn built_in_node(&self) -> Node {
        Node::new(&self.root, BUILT_IN)
    }

    /// All nodes, with what runs on them. Needs Overall/Read.
    pub async fn nodes(&self) -> Result<Vec<NodeInfo>> {
        let nodes = self.root.at("computer").called("the nodes");
        Ok(nodes
            .listing("computer", "displayName", NodeInfo::TREE)
            .await?
            .reply::<Listing>()?
            .computer
            .into_iter()
            .map(NodeInfo::with_whole_reason)
            .collect())
    }
}

#[apply(with_blocking)]
impl Node {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it exists. Needs Overall/Read.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// Its state. Needs Overall/Read.
    pub async fn info(&self) -> Result<NodeInfo> {
        self.resource.tree(NodeInfo::TREE).await.map(NodeInfo::with_whole_reason)
    }

    /// Reads the fields that `tree` names into your own type. Needs Overall/Read.
    pub async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.resource.api().tree(tree).json().await
    }

    /// Creates it. Fails with [`ErrorKind::Exists`] if the name is taken. Needs Agent/Create, and Agent/Configure on a
    /// controller that takes no XML for a new agent.
    pub async fn create(&self, agent: &Agent) -> Result<()> {
        self.create_xml(&Document::new(agent.to_element()).to_xml()).await
    }

    /// Creates it, under its own name whatever the XML says. Needs Agent/Create, and Agent/Configure on a controller
    /// that takes no XML for a new agent.
    pub async fn create_xml(&self, xml: &str) -> Result<()> {
        self.check_name()?;
        let xml = self.for_sending("create", xml)?.to_xml();
        match self.resource.create_by(self.all.post("create", "createItem").query("name", &self.name).xml(&xml)).await {
            Err(error) if error.reason().contains("No mode given") => self.create_by_form(&xml).await,
            other => other,
        }
    }

    /// Creates another agent with the same configuration. Needs Agent/Create and Agent/Configure.
    pub async fn copy_to(&self, name: &str) -> Result<Node> {
        let copy = Node::new(&self.resource, name);
        copy.check_name()?;
        let request =
            copy.all.post("create", "createItem").query("name", name).query("mode", "copy").query("from", &self.name);
        copy.resource.create_by(request).await?;
        // Jenkins holds a copy back until it is saved.
        let saving = copy.resource.edit_xml(|_| {});
        saving.await.map_err(|error| error.with_hint("the copy exists, but is not launched until it is saved"))?;
        Ok(copy)
    }

    /// Its `config.xml`. The built-in node has none. Needs Agent/ExtendedRead.
    pub async fn config_xml(&self) -> Result<String> {
        self.resource.config_xml().await
    }

    /// Replaces its whole configuration, except its name. One that was taken offline stays so. Needs Agent/Configure.
    pub async fn update_xml(&self, xml: &str) -> Result<()> {
        const OFFLINE: &str = "temporaryOfflineCause";
        let mut config = self.for_sending("update", xml)?;
        if config.root().child(OFFLINE).is_none() {
            let mut live = self.resource.parse_config("update", &self.config_xml().await?)?;
            config.root_mut().children_mut().extend(live.root_mut().remove_child(OFFLINE));
        }
        self.resource.update_xml(&config.to_xml()).await
    }

    /// Replaces its labels. Needs Agent/Configure.
    pub async fn set_labels(&self, labels: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        let labels = label_string(labels);
        self.resource.edit_xml(|node| node.child_or_insert("label").set_text(labels)).await
    }

    /// Sets how many builds it runs at once. Zero is [`ErrorKind::Invalid`]: use [`take_offline`](Self::take_offline).
    /// Needs Agent/Configure.
    pub async fn set_executors(&self, count: u32) -> Result<()> {
        let count = count.to_string();
        self.check_executors("update", &count)?;
        self.resource.edit_xml(|node| node.child_or_insert("numExecutors").set_text(count)).await
    }

    /// Deletes it. Needs Agent/Delete.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await
    }

    /// Keeps new builds off it, or changes the reason if it is offline already. Needs Agent/Disconnect.
    pub async fn take_offline(&self, reason: &str) -> Result<()> {
        let route = if self.is_taken_offline().await? { "changeOfflineCause" } else { "toggleOffline" };
        self.resource.post("take offline", route).form("offlineMessage", reason).done().await
    }

    /// Undoes [`take_offline`](Self::take_offline). Needs Agent/Connect.
    pub async fn bring_online(&self) -> Result<()> {
        if self.is_taken_offline().await? {
            self.resource.post("bring online", "toggleOffline").done().await
        } else {
            Ok(())
        }
    }

    /// Starts connecting to it, unless it is connected. An inbound agent connects by itself, so launching one that is
    /// away is [`ErrorKind::Conflict`]. Needs Agent/Connect.
    pub async fn launch(&self) -> Result<()> {
        #[apply(reply)]
        struct Launcher {
            launch_supported: Option<bool>,
        }
        // A page says that it is connected already.
        let is_connected =
            self.resource.post("launch", "launchSlaveAgent").accepting_html().send().await?.status() == 200;
        if !is_connected && self.resource.tree::<Launcher>("launchSupported").await?.launch_supported == Some(false) {
            return Err(self.resource.error(
                "launch",
                ErrorKind::Conflict,
                "it is an inbound agent; start it on its own machine",
            ));
        }
        Ok(())
    }

    /// Closes its connection, which ends its builds. Needs Agent/Disconnect.
    pub async fn disconnect(&self, reason: &str) -> Result<()> {
        self.resource.post("disconnect", "doDisconnect").form("offlineMessage", reason).done().await
    }

    /// Waits until nothing runs on it. Needs Overall/Read.
    pub async fn idle(&self, wait: Wait) -> Result<()> {
        wait.until(&self.resource, || async {
            let idle = self.resource.tree::<NodeInfo>("idle").await?.idle;
            Ok(if idle { Progress::Done(()) } else { Progress::Waiting("it is still building".to_owned()) })
        })
        .await
    }

    /// The log of its connection. Needs Agent/Connect or Agent/ExtendedRead.
    pub async fn log(&self) -> Result<String> {
        Ok(crate::logs::chunk(&self.resource, 0).await?.text)
    }

    /// The file that describes how an inbound agent connects, secret included. Needs Agent/Connect.
    pub async fn inbound_file(&self) -> Result<SecretString> {
        Ok(self.resource.get("read the inbound file of", "jenkins-agent.jnlp").text().await?.into())
    }

    /// The secret with which an inbound agent connects. Needs Agent/Connect.
    pub async fn inbound_secret(&self) -> Result<SecretString> {
        let response = self.resource.get("read the inbound secret of", "jenkins-agent.jnlp").send().await?;
        let file = Document::parse(response.bytes()).ok();
        let secret =
            file.as_ref().and_then(|file| file.root().descendants().find(|element| element.name() == "argument"));
        Ok(secret.ok_or_else(|| response.error(ErrorKind::UnexpectedReply, "the file holds no secret"))?.text().into())
    }

    /// Prepares Groovy to run on this node.
    pub fn script(&self, groovy: &str) -> Script {
        Script::new(&self.resource, groovy)
    }
}

impl Node {
    fn new(any: &Resource, name: &str) -> Self {
        let all = any.controller().at("computer").called(format!("node {name:?}"));
        Self { resource: all.clone().named(name), all, name: name.to_owned() }
    }

    async fn is_taken_offline(&self) -> Result<bool> {
        Ok(self.resource.tree::<NodeInfo>("temporarilyOffline").await?.temporarily_offline)
    }

    /// A node under one of these names could be created, but never read or deleted.
    fn check_name(&self) -> Result<()> {
        let refuse = |reason: String| self.resource.error("create", ErrorKind::Invalid, reason);
        jenkins_core::check_name(&self.name).map_err(|cause| refuse(cause.to_string()))?;
        if self.name.trim() != self.name {
            return Err(refuse("Jenkins would drop the blanks around the name; remove them".to_owned()));
        }
        if ROUTES_BESIDE_NODES.contains(&self.name.as_str()) {
            return Err(refuse("Jenkins uses this name for a page of its own; choose another".to_owned()));
        }
        Ok(())
    }

    fn check_executors(&self, verb: &str, count: &str) -> Result<()> {
        if count.parse::<i32>().is_ok_and(|count| count > 0) {
            return Ok(());
        }
        let reason =
            "it needs at least one executor, or Jenkins can no longer show or delete it; take it offline instead";
        Err(self.resource.error(verb, ErrorKind::Invalid, reason))
    }

    fn for_sending(&self, verb: &str, xml: &str) -> Result<Document> {
        let mut config = self.resource.parse_config(verb, xml)?;
        let node = config.root_mut();
        // Another `<name>` would rename the node.
        node.child_or_insert("name").set_text(&self.name);
        match node.child_text("numExecutors") {
            Some(count) => self.check_executors(verb, count.trim())?,
            None => node.child_or_insert("numExecutors").set_text("1"),
        }
        Ok(config)
    }

    /// Before Jenkins 2.539 only the web form creates a node. It makes one that takes no builds,
    /// and the XML then replaces that.
    async fn create_by_form(&self, xml: &str) -> Result<()> {
        let form = serde_json::json!({
            "nodeDescription": "", "numExecutors": 1, "remoteFS": "/", "labelString": "", "mode": "EXCLUSIVE",
            "launcher": { "stapler-class": "hudson.slaves.JNLPLauncher" },
            "retentionStrategy": { "stapler-class": "hudson.slaves.RetentionStrategy$Always" },
            "nodeProperties": { "stapler-class-bag": "true" },
        });
        let request =
            self.all.post("create", "doCreateItem").form("name", &self.name).form("type", "hudson.slaves.DumbSlave");
        self.resource.create_by(request.form("json", form.to_string())).await?;
        self.resource
            .update_xml(xml)
            .await
            .map_err(|error| error.with_hint("the node exists, but without this configuration"))
    }
}
