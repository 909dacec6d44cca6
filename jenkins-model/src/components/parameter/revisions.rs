use crate::components::declare::*;

/// A branch, tag, commit or pull request of the job's Git repository.
#[component(Parameter, class = "net.uaznia.lukanus.hudson.plugins.gitparameter.GitParameterDefinition",
    plugin = "git-parameter", job_dsl = "gitParam", builder = git_param, takes(name, kind))]
pub struct GitParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The id by which the plugin finds the job. Left alone, it is derived from the job's path.
    #[field(generated, id = "")]
    uuid: Option<String>,
    /// What is offered.
    #[field(xml = "type")]
    kind: RefKind,
    /// The branch whose commits are offered; empty for all.
    branch: String,
    /// The tags to offer, as a glob.
    #[field(default = "*")]
    tag_filter: String,
    /// The branches to offer, as a regular expression.
    #[field(default = ".*")]
    branch_filter: String,
    /// The order of the list.
    sort_mode: RefOrder,
    /// The value when none is given.
    default_value: String,
    /// What is selected at first.
    #[field(xml = "selectedValue", absent = PreselectedRef::Top, default = PreselectedRef::Nothing)]
    preselected: PreselectedRef,
    /// A regular expression for the repository's address, where the job has several.
    use_repository: Option<String>,
    /// Adds a box that filters the list.
    quick_filter_enabled: bool,
    /// How many entries are shown at once.
    #[field(absent = 5)]
    list_size: u32,
    /// Refuses an empty value.
    #[field(xml = "requiredParameter")]
    required: bool,
}

/// A branch or tag of any Git repository.
#[component(Parameter,
    class = "com.syhuang.hudson.plugins.listgitbranchesparameter.ListGitBranchesParameterDefinition",
    plugin = "list-git-branches-parameter", builder = remote_ref_param, takes(name, url))]
pub struct RemoteRefParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The id by which the plugin finds the job. Left alone, it is derived from the job's path.
    #[field(generated, id = "")]
    uuid: Option<String>,
    /// The repository.
    #[field(xml = "remoteURL")]
    url: String,
    /// The id of the credentials to use.
    credentials_id: String,
    /// The value when none is given.
    default_value: String,
    /// What is offered: branches, tags or both.
    #[field(xml = "type")]
    kind: RefKind,
    /// The tags to offer.
    #[field(default = "*")]
    tag_filter: String,
    /// The branches to offer, as a regular expression.
    #[field(default = ".*")]
    branch_filter: String,
    /// The order of the list.
    sort_mode: RefOrder,
    /// What is selected at first.
    #[field(xml = "selectedValue", absent = PreselectedRef::Top, default = PreselectedRef::Nothing)]
    preselected: PreselectedRef,
    /// Adds a box that filters the list.
    quick_filter_enabled: bool,
    /// How many entries are shown at once.
    #[field(absent = 5)]
    list_size: u32,
}

/// What a Git parameter offers.
#[text_enum]
pub enum RefKind {
    /// Branches.
    #[xml("PT_BRANCH")]
    Branch,
    /// Tags.
    #[xml("PT_TAG")]
    Tag,
    /// Branches and tags.
    #[xml("PT_BRANCH_TAG")]
    BranchOrTag,
    /// Commits.
    #[xml("PT_REVISION")]
    Revision,
    /// Pull requests.
    #[xml("PT_PULL_REQUEST")]
    PullRequest,
}

/// The order of a Git parameter's list.
#[text_enum]
pub enum RefOrder {
    /// As Git gives it.
    #[xml("NONE")]
    Unsorted,
    /// Ascending, with digits compared as numbers.
    AscendingSmart,
    /// Descending, with digits compared as numbers.
    DescendingSmart,
    /// Ascending, as text.
    Ascending,
    /// Descending, as text.
    Descending,
}

/// What a Git parameter selects at first.
#[text_enum]
pub enum PreselectedRef {
    /// Nothing.
    #[xml("NONE")]
    Nothing,
    /// The first entry.
    Top,
    /// The default value.
    #[xml("DEFAULT")]
    DefaultValue,
}

/// One of the folders at a Subversion URL.
#[component(Parameter, class = "hudson.scm.listtagsparameter.ListSubversionTagsParameterDefinition",
    plugin = "subversion", job_dsl = "listTagsParam", builder = svn_tag_param, takes(name, url))]
pub struct SvnTagParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: String,
    /// The URL that holds the tags or branches.
    #[field(xml = "tagsDir")]
    url: String,
    /// The id of the credentials to use.
    credentials_id: Option<String>,
    /// A regular expression for those to offer.
    #[field(xml = "tagsFilter")]
    filter: String,
    /// Puts the newest first.
    reverse_by_date: bool,
    /// Sorts from Z to A.
    reverse_by_name: bool,
    /// The value when none is given.
    default_value: String,
    /// The most that are offered. Anything but a number means all.
    max_tags: String,
    /// An id that old versions made up.
    #[field(generated)]
    uuid: Option<String>,
}
