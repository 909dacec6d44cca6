use jenkins_model::{Defined, view::is_view, xml::element_name_of_class};

use super::Controller;
use crate::{
    Content, Error,
    config::xml,
    http::{Outcome, Refusal},
    state::{Cause, ItemId, Lock, Node, State, Trigger},
};

const FOLDER: &str = "<com.cloudbees.hudson.plugins.folder.Folder/>";
const FREESTYLE: &str = "<project><builders/><publishers/><buildWrappers/></project>";
const PIPELINE: &str = r#"<flow-definition><properties/><definition class="org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition"><script/><sandbox>true</sandbox></definition></flow-definition>"#;

/// Preloading. Each method fails, naming the cause, where Jenkins would refuse the name or the XML.
impl Controller {
    /// Creates an item as if a client had posted `xml`, and any folders above it that are missing. Unlike a client's,
    /// the XML may leave out the empty lists that Jenkins needs.
    pub fn add_item(&self, path: &str, xml: impl AsRef<str>) -> Result<(), Error> {
        let mut state = self.state();
        let added = make_parents(&mut state, path).and_then(|(parent, name)| {
            let name = state.free_name(parent, name)?;
            state.create_item(parent, name, xml.as_ref())
        });
        added.map(drop).map_err(|refusal| Error::new("add the item", path, refusal))
    }

    /// Checks a definition of `jenkins-dsl`, or takes an entry of built definitions, and creates its job, folder or view.
    /// Folders above it that are missing are created too.
    pub fn add(&self, definition: &dyn Defined) -> Result<(), Error> {
        let (path, config) = definition.resolve().map_err(Error::of_definition)?;
        if is_view(&config) {
            self.add_view(path.as_str(), config.to_xml())
        } else {
            self.add_item(path.as_str(), config.to_xml())
        }
    }

    /// Creates an empty freestyle job.
    pub fn add_job(&self, path: &str) -> Result<(), Error> {
        self.add_item(path, FREESTYLE)
    }

    /// Creates an empty Pipeline.
    pub fn add_pipeline(&self, path: &str) -> Result<(), Error> {
        self.add_item(path, PIPELINE)
    }

    /// Creates an empty folder.
    pub fn add_folder(&self, path: &str) -> Result<(), Error> {
        self.add_item(path, FOLDER)
    }

    /// Creates an empty folder of a class that the fake does not know, as a plugin's subclass of the plain folder.
    /// From then on, XML with that class as its root is accepted from clients too.
    pub fn add_folder_of_class(&self, path: &str, class: &str) -> Result<(), Error> {
        self.state().folder_classes.push(class.to_owned());
        self.add_item(path, format!("<{0}><properties/></{0}>", element_name_of_class(class)))
    }

    /// Creates a view. `team/Services` is the view `Services` of the folder `team`.
    pub fn add_view(&self, path: &str, xml: impl AsRef<str>) -> Result<(), Error> {
        let mut state = self.state();
        let added =
            make_parents(&mut state, path).and_then(|(owner, name)| state.create_view(owner, &[], name, xml.as_ref()));
        added.map_err(|refusal| Error::new("add the view", path, refusal))
    }

    /// Adds what a scan would find: a branch job to a multibranch project, or a repository's
    /// multibranch project to an organization folder. The name is encoded as Jenkins does it.
    pub fn add_branch(&self, project: &str, branch: &str) -> Result<(), Error> {
        self.with_item("add a branch to", project, |state, parent| state.add_branch(parent, branch))
    }

    /// Adds a connected inbound agent. `labels` are separated by spaces.
    pub fn add_agent(&self, name: &str, labels: &str) -> Result<(), Error> {
        let field = |field: &str| match field {
            "name" => Some(name.to_owned()),
            "label" => Some(labels.to_owned()),
            _ => None,
        };
        let config = Node::xml(field, xml::with_class("launcher", Node::INBOUND_LAUNCHER));
        let added = Node::from_xml(config).and_then(|mut node| {
            node.connect();
            self.state().add_node(node)
        });
        added.map_err(|refusal| Error::new("add the agent", name, refusal))
    }

    /// Adds a free lockable resource. `labels` are separated by spaces.
    pub fn add_lock(&self, name: impl Into<String>, labels: &str) {
        let labels = labels.split_whitespace().map(str::to_owned).collect();
        let (name, locks) = (name.into(), &mut self.state().locks);
        locks.retain(|other| other.name != name);
        locks.push(Lock { name, labels, reserved_by: None, held_by: None, since: 0 });
    }

    /// Puts a file under `userContent/`, replacing any of that path.
    pub fn add_user_content(&self, path: impl Into<String>, content: impl Into<Content>) {
        self.state().user_content.insert(path.into(), content.into());
    }

    /// Removes a file from `userContent/`. Tells whether there was one.
    pub fn remove_user_content(&self, path: &str) -> bool {
        self.state().user_content.remove(path).is_some()
    }

    /// Starts a build with default parameters at once, past the queue, and gives its number.
    pub fn run_build(&self, job: &str) -> Result<u32, Error> {
        self.with_item("build", job, |state, id| {
            let config = &state.items[id].config;
            if config.kind.is_group() {
                return Err(Refusal::failure("it is a folder"));
            }
            let parameters = state.default_parameters(id);
            let queue_id = state.queue.new_id();
            Ok(state.start_build(id, queue_id, Trigger { causes: vec![Cause::Code], parameters }))
        })
    }

    /// Replaces an item's configuration, as a Jenkinsfile that declares properties does. Unlike a client, it can change
    /// a branch job.
    pub fn update_item(&self, path: &str, xml: impl AsRef<str>) -> Result<(), Error> {
        self.with_item("update", path, |state, id| state.update_item(id, state.load(xml.as_ref())?))
    }

    /// Saves an item as Jenkins does after any change of its own, which rewrites its `config.xml`.
    pub fn save_item(&self, path: &str) -> Result<(), Error> {
        self.with_item("save", path, |state, id| {
            state.save(id);
            Ok(())
        })
    }
}

fn make_parents<'p>(state: &mut State, path: &'p str) -> Outcome<(ItemId, &'p str)> {
    let (folders, name) = path.rsplit_once('/').unwrap_or(("", path));
    let parent = folders.split_terminator('/').try_fold(ItemId::ROOT, |parent, folder| {
        match state.items[parent].child(folder) {
            Some(id) if state.items[id].config.kind.is_modifiable() => Ok(id),
            Some(_) => Err(Refusal::failure(format!("{folder:?} is not a plain folder"))),
            None => state.create_item(parent, state.free_name(parent, folder)?, FOLDER),
        }
    })?;
    Ok((parent, name))
}
