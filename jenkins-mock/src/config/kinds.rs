//! The kinds of item that the fake can hold.

/// What routes and exported fields a kind of item has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    Controller,
    Folder,
    Multibranch,
    Organization,
    /// Freestyle, and the other subclasses of `AbstractProject`.
    Project,
    Pipeline,
    External,
    /// A configuration of a matrix job, or a module of a Maven job.
    Part,
}

pub(crate) struct Kind {
    /// The root element of its `config.xml`.
    pub(crate) root: &'static str,
    pub(crate) class: &'static str,
    pub(crate) build_class: &'static str,
    pub(crate) plugin: Option<&'static str>,
    pub(crate) shape: Shape,
}

const fn job(shape: Shape, plugin: &'static str, class: &'static str, build_class: &'static str) -> Kind {
    Kind { root: class, class, build_class, plugin: Some(plugin), shape }
}

const fn folder(shape: Shape, plugin: &'static str, class: &'static str) -> Kind {
    job(shape, plugin, class, "")
}

static KINDS: &[Kind] = &[
    Kind {
        root: "project",
        plugin: None,
        ..job(Shape::Project, "", "hudson.model.FreeStyleProject", "hudson.model.FreeStyleBuild")
    },
    Kind {
        root: "flow-definition",
        ..job(
            Shape::Pipeline,
            "workflow-job",
            "org.jenkinsci.plugins.workflow.job.WorkflowJob",
            "org.jenkinsci.plugins.workflow.job.WorkflowRun",
        )
    },
    Kind {
        root: "matrix-project",
        ..job(Shape::Project, "matrix-project", "hudson.matrix.MatrixProject", "hudson.matrix.MatrixBuild")
    },
    Kind {
        root: "maven2-moduleset",
        ..job(Shape::Project, "maven-plugin", "hudson.maven.MavenModuleSet", "hudson.maven.MavenModuleSetBuild")
    },
    job(Shape::Project, "ivy", "hudson.ivy.IvyModuleSet", "hudson.ivy.IvyModuleSetBuild"),
    job(
        Shape::Project,
        "jenkins-multijob-plugin",
        "com.tikal.jenkins.plugins.multijob.MultiJobProject",
        "com.tikal.jenkins.plugins.multijob.MultiJobBuild",
    ),
    job(
        Shape::Project,
        "build-flow-plugin",
        "com.cloudbees.plugins.flow.BuildFlow",
        "com.cloudbees.plugins.flow.FlowRun",
    ),
    job(Shape::Project, "flow", "com.amdocs.hudson.plugins.flow.FlowProject", "hudson.model.Build"),
    job(Shape::External, "external-monitor-job", "hudson.model.ExternalJob", "hudson.model.ExternalRun"),
    folder(Shape::Folder, "cloudbees-folder", "com.cloudbees.hudson.plugins.folder.Folder"),
    folder(
        Shape::Multibranch,
        "workflow-multibranch",
        "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject",
    ),
    folder(
        Shape::Multibranch,
        "pipeline-multibranch-defaults",
        "org.jenkinsci.plugins.pipeline.multibranch.defaults.PipelineMultiBranchDefaultsProject",
    ),
    folder(Shape::Organization, "branch-api", "jenkins.branch.OrganizationFolder"),
];

impl Kind {
    pub(super) const CONTROLLER: Self =
        Self { root: "hudson", plugin: None, ..folder(Shape::Controller, "", "hudson.model.Hudson") };

    /// A subclass of the plain folder that a test has named.
    pub(super) const OTHER_FOLDER: Self = folder(Shape::Folder, "cloudbees-folder", "");

    pub(crate) const MATRIX_CONFIGURATION: Self =
        job(Shape::Part, "matrix-project", "hudson.matrix.MatrixConfiguration", "hudson.matrix.MatrixRun");
    pub(crate) const MAVEN_MODULE: Self =
        job(Shape::Part, "maven-plugin", "hudson.maven.MavenModule", "hudson.maven.MavenBuild");

    /// XStream takes a class by its alias or by its name.
    pub(crate) fn of_root(name: &str) -> Option<&'static Self> {
        KINDS.iter().find(|kind| kind.root == name || kind.class == name)
    }

    pub(crate) fn is_pipeline(&self) -> bool {
        self.shape == Shape::Pipeline
    }

    pub(crate) fn is_matrix(&self) -> bool {
        self.root == "matrix-project"
    }

    pub(crate) fn is_maven(&self) -> bool {
        self.root == "maven2-moduleset"
    }

    pub(crate) fn can_build(&self) -> bool {
        matches!(self.shape, Shape::Project | Shape::Pipeline)
    }

    /// Whether its children come from scans.
    pub(crate) fn is_computed(&self) -> bool {
        matches!(self.shape, Shape::Multibranch | Shape::Organization)
    }

    /// Whether clients can create items in it.
    pub(crate) fn is_modifiable(&self) -> bool {
        matches!(self.shape, Shape::Controller | Shape::Folder)
    }

    pub(crate) fn is_group(&self) -> bool {
        self.is_modifiable() || self.is_computed()
    }
}

/// The plugins that are listed as installed when a test names none.
pub(crate) fn known_plugins() -> impl Iterator<Item = &'static str> {
    const BEHIND_ROUTES: &[&str] = &[
        "configuration-as-code",
        "envinject",
        "jacoco",
        "script-security",
        "workflow-cps",
        "lockable-resources",
        "promoted-builds",
        "config-file-provider",
        "credentials",
        "git",
        "junit",
        "matrix-auth",
        "next-build-number",
        "pipeline-input-step",
        "pipeline-model-definition",
        "pipeline-rest-api",
        "plain-credentials",
        "ssh-credentials",
    ];
    let declared = jenkins_model::declared_plugins();
    let of_views = super::views::PLUGIN_VIEWS.iter().map(|(_, plugin)| *plugin);
    KINDS.iter().filter_map(|kind| kind.plugin).chain(of_views).chain(BEHIND_ROUTES.iter().copied()).chain(declared)
}
