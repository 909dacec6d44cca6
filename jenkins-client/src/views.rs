use jenkins_core::ItemPath;
use jenkins_core::xml::Element;
use serde::de::DeserializeOwned;
use url::Url;

use crate::items::{Listed, child_path, confirm_disabled};
use crate::macros::{apply, reply, with_blocking};
use crate::transport::Resource;
use crate::{Error, ErrorKind, Folder, IntoItemPath, ItemSummary, Jenkins, Result, wire};

/// A view at the root, in a folder or in another view.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let mock = jenkins_mock::MockJenkins::start().await;
/// # mock.add_job("team/api")?;
/// # let jenkins = jenkins_client::Jenkins::builder(mock.url()).build()?;
/// let view = jenkins.view("team/Services");
/// view.create_xml("<hudson.model.ListView/>").await?;
/// view.add_job("team/api").await?;
/// assert_eq!(view.jobs().await?.len(), 1);
/// # Ok(()) }
/// ```
#[derive(Debug, Clone)]
pub struct View {
    pub(crate) resource: Resource,
    owner: Resource,
    folder: Folder,
    name: String,
}

/// The state of a view.
#[apply(reply)]
pub struct ViewInfo {
    /// Its Java class, such as `hudson.model.ListView`.
    #[serde(rename = "_class")]
    pub class: String,
    /// Its name.
    pub name: String,
    /// Its description.
    #[serde(deserialize_with = "wire::non_empty")]
    pub description: Option<String>,
    /// The names of the views nested in it.
    #[serde(deserialize_with = "wire::names", serialize_with = "crate::written::names")]
    pub views: Vec<String>,
}

const INFO_TREE: &str = "name,description,views[name]";
const LIST_VIEW_LISTS: [&str; 3] = ["jobNames", "jobFilters", "columns"];
const PLUGIN_LISTS: [&str; 6] =
    ["sections", "leftPortlets", "rightPortlets", "topPortlets", "bottomPortlets", "categorizationCriteria"];
const STANDARD_COLUMNS: [&str; 7] =
    ["Status", "Weather", "Job", "LastSuccess", "LastFailure", "LastDuration", "BuildButton"];

/// The list as a new view has it.
fn initial_list(name: &'static str) -> Element {
    let list = Element::new(name);
    match name {
        "jobNames" => list.with_child(
            Element::new("comparator").with_attribute("class", "java.lang.String$CaseInsensitiveComparator"),
        ),
        "columns" => STANDARD_COLUMNS
            .map(|column| Element::new(format!("hudson.views.{column}Column")))
            .into_iter()
            .fold(list, Element::with_child),
        _ => list,
    }
}

async fn views_of(owner: &Resource) -> Result<Vec<ViewInfo>> {
    #[apply(reply)]
    struct Listing {
        views: Vec<ViewInfo>,
    }
    Ok(owner.get("list the views of", "api/json").tree(&format!("views[{INFO_TREE}]")).reply::<Listing>().await?.views)
}

#[apply(with_blocking)]
impl Jenkins {
    /// The view at `path`: its name, after the path of its folder if it has one.
    pub fn view(&self, path: impl IntoItemPath) -> View {
        match path.into_item_path() {
            Ok(path) => Folder::new(&self.root, path.parent().map(Ok)).view(path.name()),
            Err(error) => Folder::new(&self.root, Some(Err(error))).view(""),
        }
    }
}

#[apply(with_blocking)]
impl Folder {
    /// Its view of this name. Letter case counts.
    pub fn view(&self, name: &str) -> View {
        View::new(&self.resource, self, name)
    }

    /// Its views. Needs View/Read for each view to be listed.
    pub async fn views(&self) -> Result<Vec<ViewInfo>> {
        views_of(&self.resource).await
    }
}

#[apply(with_blocking)]
impl View {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its page, below the URL that the client was given.
    pub fn url(&self) -> Result<Url> {
        self.resource.url()
    }

    /// The view of this name nested in it. Needs the nested-view plugin.
    pub fn view(&self, name: &str) -> View {
        View::new(&self.resource, &self.folder, name)
    }

    /// The views nested in it. Needs View/Read and the nested-view plugin.
    pub async fn views(&self) -> Result<Vec<ViewInfo>> {
        views_of(&self.resource).await
    }

    /// Whether it exists and this user may see it. Needs Overall/Read.
    pub async fn exists(&self) -> Result<bool> {
        self.resource.exists().await
    }

    /// Its state. Needs View/Read.
    pub async fn info(&self) -> Result<ViewInfo> {
        self.resource.tree(INFO_TREE).await
    }

    /// Reads the fields that `tree` names into your own type. Needs View/Read.
    pub async fn tree<T: DeserializeOwned>(&self, tree: &str) -> Result<T> {
        self.resource.api().tree(tree).json().await
    }

    /// The items that it shows. Needs View/Read, and Job/Read for each item to be listed.
    pub async fn jobs(&self) -> Result<Vec<ItemSummary>> {
        let listed: Listed = self
            .resource
            .listing("jobs", "url", &format!("fullName,url,{},jobs[name]{{0,1}}", Listed::FIELDS))
            .await?
            .json()?;
        let folder = self.folder.item_path()?;
        let summarize = |item: Listed| {
            let path = match (&item.full_name, item.url.as_deref().and_then(crate::page_url::item_in)) {
                (Some(full_name), _) => full_name.parse().map_err(Error::invalid)?,
                (None, Some(path)) => path,
                (None, None) => child_path(folder.as_ref(), &item.name)?,
            };
            Ok(item.into_summary(path).0)
        };
        let mut items = listed.jobs.unwrap_or_default().into_iter().map(summarize).collect::<Result<Vec<_>>>()?;
        confirm_disabled(&self.resource, &mut items).await?;
        Ok(items)
    }

    /// Its `config.xml`. Needs View/Read.
    pub async fn config_xml(&self) -> Result<String> {
        self.resource.config_xml().await
    }

    /// Creates it, under its own name whatever the XML says. Fails with [`ErrorKind::Exists`] if the name is taken.
    /// Needs View/Create.
    pub async fn create_xml(&self, xml: &str) -> Result<()> {
        self.resource.url()?;
        jenkins_core::check_name(&self.name)
            .map_err(|cause| self.resource.error("create", ErrorKind::Invalid, cause))?;
        self.resource.create_by(self.owner.post("create", "createView").query("name", &self.name).xml(xml)).await
    }

    /// Replaces its whole configuration, except its name. A list that the XML leaves out becomes empty, but for the
    /// columns, which become the standard ones. Needs View/Configure.
    pub async fn update_xml(&self, xml: &str) -> Result<()> {
        let mut config = self.resource.parse_config("update", xml)?;
        let view = config.root_mut();
        // A nested view takes whatever name is posted.
        view.child_or_insert("name").set_text(&self.name);
        for list in self.required_lists(view).await? {
            if view.child(list).is_none() {
                view.children_mut().push(initial_list(list));
            }
        }
        self.resource.update_xml(&config.to_xml()).await
    }

    /// Replaces its description. Needs View/Configure.
    pub async fn set_description(&self, description: &str) -> Result<()> {
        self.resource.set_description(description).await
    }

    /// Deletes it and leaves its jobs. Jenkins refuses to delete the last view. Needs View/Delete.
    pub async fn delete(&self) -> Result<()> {
        self.resource.delete().await
    }

    /// Adds a job, by its full name, to a list view. One from a subfolder shows only if the view recurses. Needs
    /// View/Configure.
    pub async fn add_job(&self, job: impl IntoItemPath) -> Result<()> {
        let name = self.relative_name(&job.into_item_path()?)?;
        self.resource.post("add a job to", "addJobToView").form("name", name).done().await
    }

    /// Removes a job, by its full name, from a list view. Fails with [`ErrorKind::Conflict`] if the view's regular
    /// expression or a filter keeps it there. Needs View/Configure.
    pub async fn remove_job(&self, job: impl IntoItemPath) -> Result<()> {
        let job = job.into_item_path()?;
        self.resource
            .post("remove a job from", "removeJobFromView")
            .form("name", self.relative_name(&job)?)
            .done()
            .await?;
        if self.jobs().await?.iter().any(|shown| shown.path.key() == job.key()) {
            let reason =
                format!("its regular expression or a filter still selects \"{job}\"; change its configuration");
            return Err(self.resource.error("remove a job from", ErrorKind::Conflict, reason));
        }
        Ok(())
    }
}

impl View {
    fn new(owner: &Resource, folder: &Folder, name: &str) -> Self {
        let owner = owner.clone().called(format!("view {name:?} of {}", owner.label()));
        Self { resource: owner.at("view").named(name), owner, folder: folder.clone(), name: name.to_owned() }
    }

    /// An update sets each field that is left out to null, and the view then answers 500 for a list.
    async fn required_lists(&self, posted: &Element) -> Result<Vec<&'static str>> {
        if matches!(posted.name(), "hudson.model.ListView" | "listView") {
            return Ok(LIST_VIEW_LISTS.to_vec());
        }
        let live = self.resource.parse_config("update", &self.config_xml().await?)?;
        let has = |list: &&str| live.root().child(list).is_some();
        let inherited = LIST_VIEW_LISTS.into_iter().filter(|_| has(&"jobNames") || posted.child("jobNames").is_some());
        Ok(inherited.chain(PLUGIN_LISTS.into_iter().filter(has)).collect())
    }

    fn relative_name(&self, job: &ItemPath) -> Result<String> {
        let Some(folder) = self.folder.item_path()? else { return Ok(job.to_string()) };
        if !job.is_inside(&folder) {
            return Err(self.resource.error(
                "change",
                ErrorKind::Invalid,
                format!("\"{job}\" is not inside \"{folder}\""),
            ));
        }
        Ok(job.segments().skip(folder.segments().count()).collect::<Vec<_>>().join("/"))
    }
}
