use crate::components::declare::*;

/// Runs an Ansible playbook.
#[component(Step, class = "org.jenkinsci.plugins.ansible.AnsiblePlaybookBuilder", plugin = "ansible", takes(playbook))]
pub struct AnsiblePlaybook {
    /// Its file.
    playbook: String,
    /// The hosts.
    #[field(default = default_inventory())]
    inventory: AnsibleInventory,
    /// The name of the Ansible installation.
    #[field(xml = "ansibleName")]
    installation: Option<String>,
    /// A pattern that narrows the hosts.
    limit: String,
    /// The only tags to run.
    tags: String,
    /// The tags to skip.
    skipped_tags: String,
    /// The task to start at.
    start_at_task: String,
    /// The id of the SSH credentials.
    credentials_id: String,
    /// The id of the vault's password.
    vault_credentials_id: String,
    /// The folder for the temporary file with that password.
    vault_tmp_path: Option<String>,
    /// Runs tasks as `become_user`.
    #[field(xml = "become")]
    become_other_user: bool,
    /// The user that tasks run as.
    #[field(default = "root")]
    become_user: String,
    /// Changes nothing, and reports what would change.
    check_mode: bool,
    /// Runs tasks through `sudo`, for old versions of Ansible.
    sudo: bool,
    /// The user for that.
    #[field(default = "root")]
    sudo_user: String,
    /// How many hosts are handled at once.
    #[field(default = 5)]
    forks: u32,
    /// Logs output as it comes.
    #[field(default = true)]
    unbuffered_output: bool,
    /// Logs in colour.
    colorized_output: bool,
    /// Accepts any host key.
    disable_host_key_checking: bool,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    host_key_checking: bool,
    /// Further arguments.
    additional_parameters: String,
    /// Keeps the temporary key in the workspace.
    copy_credentials_in_workspace: bool,
    /// Further variables.
    #[field(xml = "extraVars")]
    variables: Vec<AnsibleVariable>,
}

/// A variable of an [`AnsiblePlaybook`].
#[component(class = "org.jenkinsci.plugins.ansible.ExtraVar", takes(key, value), normalize = normalize_variable)]
pub struct AnsibleVariable {
    /// Its name.
    key: String,
    /// The old form of `value`.
    #[field(xml = "value", legacy)]
    old_value: Option<Secret>,
    /// Its value, which the plugin always encrypts.
    #[field(xml = "secretValue")]
    value: Secret,
    /// Masks it in the log.
    #[field(default = true)]
    hidden: bool,
}

fn normalize_variable(variable: &mut AnsibleVariable) {
    if let Some(value) = variable.old_value.take() {
        variable.value = value;
    }
}

slot! {
    /// Any source of the hosts of an [`AnsiblePlaybook`].
    pub AnsibleInventory
}

/// Leaves the hosts to Ansible's settings.
#[component(AnsibleInventory, class = "org.jenkinsci.plugins.ansible.InventoryDoNotSpecify", plugin = "ansible")]
pub struct DefaultInventory {}

/// An inventory in a file.
#[component(AnsibleInventory, class = "org.jenkinsci.plugins.ansible.InventoryPath", plugin = "ansible", takes(path))]
pub struct InventoryFile {
    /// The file, or hosts separated by commas.
    path: String,
}

/// An inventory that the job holds.
#[component(
    AnsibleInventory,
    class = "org.jenkinsci.plugins.ansible.InventoryContent",
    plugin = "ansible",
    takes(content)
)]
pub struct InventoryText {
    /// Its text.
    content: String,
    /// Runs the text as a script that prints the inventory.
    dynamic: bool,
}

/// Runs a template in Ansible Tower or AWX.
#[component(
    Step,
    class = "org.jenkinsci.plugins.ansible_tower.AnsibleTower",
    plugin = "ansible-tower",
    takes(server, template)
)]
pub struct AnsibleTower {
    /// The server in the controller's settings.
    #[field(xml = "towerServer")]
    server: String,
    /// The template's name or id.
    #[field(xml = "jobTemplate")]
    template: String,
    /// The id of credentials in place of the server's.
    tower_credentials_id: String,
    /// Further variables, in YAML.
    extra_vars: String,
    /// The only tags to run.
    job_tags: String,
    /// The tags to skip.
    skip_job_tags: String,
    /// Whether it changes anything.
    job_type: TowerRun,
    /// A pattern that narrows the hosts.
    limit: String,
    /// An inventory in place of the template's.
    inventory: String,
    /// Credentials in Tower in place of the template's.
    credential: String,
    /// A branch in place of the project's.
    scm_branch: String,
    /// Logs more.
    verbose: bool,
    /// How much of Tower's log is copied.
    #[field(xml = "importTowerLogs")]
    logs: TowerLogs,
    /// Strips colours from it.
    remove_color: bool,
    /// What kind of template it is.
    template_type: TowerTemplate,
    /// Also copies the logs of a workflow's jobs.
    import_workflow_child_logs: bool,
}

/// Whether an [`AnsibleTower`] job changes anything.
#[text_enum]
pub enum TowerRun {
    /// It does.
    #[xml("run")]
    Run,
    /// It only reports what would change.
    #[xml("check")]
    Check,
}

/// How much of Tower's log is copied.
#[text_enum]
pub enum TowerLogs {
    /// None of it.
    #[xml("false")]
    Nothing,
    /// As Tower's page shows it.
    #[xml("true")]
    Truncated,
    /// All of it.
    #[xml("full")]
    Full,
    /// None, but variables are read from it.
    #[xml("vars")]
    Variables,
}

/// A kind of template in Tower.
#[text_enum]
pub enum TowerTemplate {
    /// One playbook.
    #[xml("job")]
    Job,
    /// A graph of jobs.
    #[xml("workflow")]
    Workflow,
}
